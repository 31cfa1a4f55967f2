#include "judging/expression.h"

#include <iterator>

#include "support/text.h"

namespace larmor {
namespace {

enum class Binding { Comparison, Sum, Product, Negation, Power, Operand };

Binding binding_of(const Expression& expression) {
    if (expression.kind == FormulaToken::Kind::Negation) return Binding::Negation;
    if (expression.kind != FormulaToken::Kind::Operator) return Binding::Operand;
    if (expression.text == "^") return Binding::Power;
    if (expression.text == "*" || expression.text == "/") return Binding::Product;
    return expression.text == "+" || expression.text == "-" ? Binding::Sum : Binding::Comparison;
}

std::string bracketed_if(bool needed, const Expression& expression) {
    return needed ? filled("(%1)", formula_of(expression)) : formula_of(expression);
}

}  // namespace

Expression expression_of(const std::string& formula, const std::map<std::string, Expression>& parts) {
    using enum FormulaToken::Kind;
    std::vector<Expression> stack;
    for (const FormulaToken& token : parse_formula({}, formula)) {
        const std::size_t count = token.kind == Operator ? 2 : (token.kind == Negation ? 1 : token.arguments);
        const auto first = stack.end() - static_cast<std::ptrdiff_t>(count);
        Expression node{token.kind, token.kind == Negation ? "-" : token.text};
        std::move(first, stack.end(), std::back_inserter(node.operands));
        stack.erase(first, stack.end());
        if (node.is_name() && parts.contains(node.text)) node = parts.at(node.text);
        stack.push_back(std::move(node));
    }
    return stack.back();
}

std::string formula_of(const Expression& expression) {
    const std::vector<Expression>& operands = expression.operands;
    const Binding own = binding_of(expression);
    if (operands.empty()) return expression.text;
    if (own == Binding::Negation)
        return filled("-%1", bracketed_if(binding_of(operands[0]) <= own, operands[0]));
    if (own == Binding::Operand) {
        std::vector<std::string> arguments;
        arguments.reserve(operands.size());
        for (const Expression& operand : operands) arguments.push_back(formula_of(operand));
        return expression.text + "(" + joined(arguments, ", ") + ")";
    }
    const bool chains = own == Binding::Sum || own == Binding::Product;
    const Binding left = binding_of(operands[0]);
    return filled(own == Binding::Power ? "%1%2%3" : "%1 %2 %3",
                  bracketed_if(chains ? left < own : left <= own, operands[0]), expression.text,
                  bracketed_if(binding_of(operands[1]) <= own, operands[1]));
}

}  // namespace larmor
