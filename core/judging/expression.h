#pragma once

#include <map>

#include "model/formula/parser.h"

namespace larmor {

/// A parsed formula as a tree.
struct Expression {
    FormulaToken::Kind kind = FormulaToken::Kind::Number;
    std::string text;  ///< the number, name, operator or function
    std::vector<Expression> operands = {};

    [[nodiscard]] bool is_name() const { return kind == FormulaToken::Kind::Name; }
    [[nodiscard]] bool calls(std::string_view function) const {
        return kind == FormulaToken::Kind::Call && text == function;
    }
    bool operator==(const Expression&) const = default;
};

/// The tree of `formula`, with each of the `parts` in the place of its name. The names inside a part stay as
/// they are. Throws SettingError.
Expression expression_of(const std::string& formula, const std::map<std::string, Expression>& parts = {});
/// A formula that parses to this tree, with no needless brackets.
std::string formula_of(const Expression& expression);

}  // namespace larmor
