#pragma once

#include <string>
#include <vector>

namespace larmor {

/// One step of a formula in postfix order: the operands come before what acts on them.
struct FormulaToken {
    enum class Kind { Number, Name, Negation, Operator, Call };

    Kind kind;
    std::string text;
    std::size_t position;       ///< in the formula, from 0
    std::size_t arguments = 0;  ///< of a call
};

/// Throws SettingError for `key`, with the place of a syntax error.
std::vector<FormulaToken> parse_formula(const std::string& key, const std::string& formula);

/// The parts of a list between the commas that no bracket encloses, trimmed.
std::vector<std::string> split_list(std::string_view list);

bool is_formula_name(std::string_view text);

/// Throws SettingError, quoting the formula with a mark at `position`.
[[noreturn]] void refuse_formula(const std::string& key, const std::string& formula, std::size_t position,
                                 const std::string& cause);

}  // namespace larmor
