#include "model/formula/scope.h"

#include <algorithm>
#include <numbers>

#include "support/text.h"

namespace larmor {
namespace {

/// tan has no operation of its own; it becomes sin/cos.
const std::map<std::string, Tape::Op>& formula_functions() {
    using enum Tape::Op;
    static const std::map<std::string, Tape::Op> known{
        {"sin", Sin}, {"cos", Cos}, {"tan", Div}, {"exp", Exp},   {"log", Log},  {"sqrt", Sqrt},
        {"abs", Abs}, {"min", Min}, {"max", Max}, {"tanh", Tanh}, {"sinc", Sinc}};
    return known;
}

template <class Map>
std::vector<std::string> keys_of(const Map& map) {
    std::vector<std::string> keys;
    keys.reserve(map.size());
    for (const auto& entry : map) keys.push_back(entry.first);
    return keys;
}

}  // namespace

Scope::Scope(Tape& tape) : tape_(tape) {
    names_["pi"].term = Term{tape.constant(std::numbers::pi)};
}

Scope::Definition& Scope::claim(const std::string& key, const std::string& name) {
    if (!is_formula_name(name))
        throw SettingError(key,
                           filled(Text::tr("'%1' is no name: use letters, digits and _, with no digit first"),
                                  excerpt(name)));
    if (names_.contains(name) || formula_functions().contains(name))
        throw SettingError(key, filled(Text::tr("the name '%1' is taken"), name));
    return names_[name] = {key};
}

void Scope::define(const std::string& key, const std::string& name, const Term& term) {
    claim(key, name).term = term;
}

void Scope::define(const std::string& key, const std::string& name, const std::string& formula) {
    claim(key, name).formula = formula;
}

void Scope::check_unused() {
    for (const std::string& name : keys_of(names_)) look_up(name);
}

Term Scope::look_up(const std::string& name) {
    const auto found = names_.find(name);
    if (found == names_.end())
        refuse(Text::tr("'%1' is unknown. %2"), excerpt(name), suggestion(name, keys_of(names_)));
    Definition& definition = found->second;
    if (definition.term) return *definition.term;
    if (const auto first = std::ranges::find(compiling_, name); first != compiling_.end())
        refuse(Text::tr("these formulas depend on each other in a cycle: %1"),
               joined({first, compiling_.end()}, " → ") + " → " + name);
    if (std::ssize(compiling_) >= limits::kNesting)
        refuse(Text::tr("nested deeper than the limit of %1"), limits::kNesting);
    compiling_.push_back(name);
    const Term term = compile(definition.key, definition.formula);
    compiling_.pop_back();
    definition.term = term;
    return term;
}

Term Scope::compile(const std::string& key, const std::string& formula) {
    using enum FormulaToken::Kind;
    std::vector<Term> stack;
    const auto result_of = [&](const FormulaToken& token, std::span<const Term> operands) -> Term {
        if (token.kind == Name) return look_up(token.text);
        if (token.kind == Negation) return combine("*", {tape_.constant(-1)}, operands[0]);
        if (token.kind == Operator) return combine(token.text, operands[0], operands[1]);
        if (token.kind == Call) return call(token.text, operands);
        const auto number = parse_number(token.text);
        if (!number) refuse(Text::tr("'%1' is too large or too small"), excerpt(token.text));
        return {tape_.constant(*number)};
    };
    for (const FormulaToken& token : parse_formula(key, formula)) {
        const std::size_t count = token.kind == Operator ? 2 : (token.kind == Negation ? 1 : token.arguments);
        try {
            const Term result = result_of(token, std::span(stack).last(count));
            if (tape_.nodes().size() > limits::kFormulaOperations)
                refuse(Text::tr("the formulas have more than the limit of %1 operations"),
                       limits::kFormulaOperations);
            stack.resize(stack.size() - count);
            stack.push_back(result);
        } catch (const SettingError&) {
            throw;  // it names the formula at fault
        } catch (const InputError& error) {
            refuse_formula(key, formula, token.position, error.what());
        }
    }
    return stack.back();
}

bool Scope::has_dimension(const Term& term, const Powers& powers) const {
    return term.powers == powers ||
           (tape_[term.node].op == Tape::Op::Constant && tape_[term.node].constant == 0);
}

Powers Scope::common_dimension(const std::string& symbol, const Term& a, const Term& b) const {
    if (has_dimension(b, a.powers)) return a.powers;
    if (has_dimension(a, b.powers)) return b.powers;
    refuse(Text::tr("the dimensions do not match: '%1' joins %2 and %3"), symbol, a.powers.text(),
           b.powers.text());
}

Term Scope::combine(const std::string& symbol, const Term& a, const Term& b) {
    using enum Tape::Op;
    if (symbol == "*") return {tape_.apply(Mul, a.node, b.node), a.powers.times(b.powers)};
    if (symbol == "/") return {tape_.apply(Div, a.node, b.node), a.powers.times(b.powers, -1)};
    if (symbol == "^" || symbol == "**") {
        if (!b.powers.plain())
            refuse(Text::tr("an exponent must be a plain number, but this is %1"), b.powers.text());
        if (a.powers.plain()) return {tape_.power(a.node, b.node)};
        if (tape_[b.node].op != Constant)
            refuse(Text::tr("a quantity in %1 needs a constant exponent"), a.powers.text());
        return {tape_.power(a.node, b.node), Powers{}.times(a.powers, tape_[b.node].constant)};
    }
    const Powers powers = common_dimension(symbol, a, b);
    const auto minus = [&](std::size_t from, std::size_t node) {
        return tape_.apply(Add, from, tape_.apply(Mul, tape_.constant(-1), node));
    };
    if (symbol == "+") return {tape_.apply(Add, a.node, b.node), powers};
    if (symbol == "-") return {minus(a.node, b.node), powers};
    const std::size_t test = symbol == "==" || symbol == "!="  ? tape_.apply(Equal, a.node, b.node)
                             : symbol == "<" || symbol == ">=" ? tape_.apply(Less, a.node, b.node)
                                                               : tape_.apply(Less, b.node, a.node);
    return {symbol == "<" || symbol == ">" || symbol == "==" ? test : minus(tape_.constant(1), test)};
}

Term Scope::call(const std::string& function, std::span<const Term> arguments) {
    using enum Tape::Op;
    const auto found = formula_functions().find(function);
    if (found == formula_functions().end())
        refuse(Text::tr("'%1' is no function. %2"), excerpt(function),
               suggestion(function, keys_of(formula_functions())));
    const Tape::Op op = found->second;
    Term result = arguments.front();
    if (op == Min || op == Max) {
        if (arguments.size() < 2) refuse(Text::tr("%1 takes two or more arguments"), function);
        for (const Term& next : arguments.subspan(1))
            result = {tape_.apply(op, result.node, next.node), common_dimension(function, result, next)};
        return result;
    }
    if (arguments.size() > 1) refuse(Text::tr("%1 takes one argument"), function);
    if (op == Abs || op == Sqrt)
        return {tape_.apply(op, result.node), Powers{}.times(result.powers, op == Abs ? 1 : 0.5)};
    if (!has_dimension(result, {}))
        refuse(Text::tr("the dimensions do not match: %1 needs a plain number, but gets %2"), function,
               result.powers.text());
    if (op != Div) return {tape_.apply(op, result.node)};
    const std::size_t sine = tape_.apply(Sin, result.node);
    return {tape_.apply(Div, sine, tape_.apply(Cos, result.node))};
}

}  // namespace larmor
