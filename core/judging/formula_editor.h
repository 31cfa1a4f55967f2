#pragma once

#include <functional>
#include <set>

#include "environment/environment.h"
#include "judging/expression.h"

namespace larmor {

/// Changes the parsed formulas of an environment. Whatever it adds gets a name that is still free.
class FormulaEditor {
public:
    /// What is to take the place of a part, if anything.
    using Rule = std::function<std::optional<Expression>(const Expression&)>;

    /// The environment must have formulas, and must outlive the editor.
    explicit FormulaEditor(const Environment& base);

    [[nodiscard]] Expression& mean(std::size_t protocol) { return means_[protocol]; }
    [[nodiscard]] const Expression& mean(std::size_t protocol) const { return means_[protocol]; }
    /// The parameters, controls and constants on which it depends, also through named formulas.
    [[nodiscard]] std::set<std::string> inputs(const Expression& expression) const;
    /// The arguments of all calls of `function` that it depends on.
    [[nodiscard]] std::vector<Expression> arguments_of(const std::string& function,
                                                       const Expression& expression) const;
    /// With the rule applied from the root down. A named formula that changes is copied, so that its other
    /// uses stay as they are.
    Expression rewritten(const Expression& expression, const Rule& rule);
    Expression substituted(const Expression& expression, const std::string& name, const Expression& by);

    // Each returns the new name, which is `wish` if that is free.
    Expression add_parameter(const std::string& wish, const Prior& prior, const Unit& unit = {});
    Expression copy_parameter(const std::string& wish, const std::string& original);
    Expression add_control(const std::string& wish, const Prior& range);
    Expression add_formula(const std::string& wish, const Expression& formula);
    /// A constant with the dimension of the protocol's mean.
    Expression add_level(const std::string& wish, double value, std::size_t protocol);

    /// The protocol's mean in SI units, without its dimension.
    Expression as_plain_number(std::size_t protocol);
    /// Makes a parameter of a constant, with a range of these multiples of its value.
    void free_constant(const std::string& name, const Prior& factors);
    void set_prior(const std::string& name, const Prior& prior, const Unit& unit);
    void multiply_prior(const Expression& factor);
    /// Takes `formula` as the protocol's mean, cut to what its law of outcomes allows.
    void set_bounded_mean(std::size_t protocol, const Expression& formula);

    /// Without the named formulas that have fallen out of use, and in version 3 if only that can hold it.
    [[nodiscard]] Settings finished() const;

    Settings settings;  ///< all but the formulas

private:
    void visit(const Expression& expression, const std::function<void(const Expression&)>& action) const;
    Expression rewritten(const Expression& expression, const Rule& rule,
                         std::map<std::string, Expression>& copies);

    const Environment& base_;
    std::map<std::string, Expression> named_;
    std::vector<Expression> means_;
};

/// "model.mean" or "protocols.NAME.mean", for the `part` "mean".
std::string protocol_key(const Environment& environment, std::size_t protocol, const std::string& part);

}  // namespace larmor
