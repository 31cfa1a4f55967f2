#include "judging/formula_editor.h"

#include "environment/formula_edits.h"
#include "model/formula/scope.h"
#include "support/text.h"

namespace larmor {
namespace {

constexpr int kWrittenDigits = 12;

Expression name_node(const std::string& name) {
    return {FormulaToken::Kind::Name, name};
}

/// Durations and the sizes of drifts may be quantities such as "2 kHz" instead of formulas.
bool is_quantity(const std::string& text) {
    try {
        parse_measure(text);
        return true;
    } catch (const InputError&) {
        return false;
    }
}

Powers dimension_of_setting(const Environment& environment, const std::string& key) {
    const Settings& settings = environment.settings;
    Tape tape;
    Scope scope(tape);
    for (const auto* variables : {&environment.model->parameters, &environment.model->controls}) {
        for (const Variable& variable : *variables)
            scope.define({}, variable.name,
                         Term{tape.parameter(0), parse_measure("1 " + variable.unit.name).powers});
    }
    for (const std::string& name : names_under(settings, "constants")) {
        const Measure constant = parse_measure(settings.at("constants." + name));
        scope.define({}, name, Term{tape.constant(constant.value), constant.powers});
    }
    for (const std::string& name : names_under(settings, "formulas"))
        scope.define({}, name, settings.at("formulas." + name));
    if (!scope.defines("shots")) scope.define({}, "shots", Term{tape.parameter(0)});
    if (!scope.defines("clock"))
        scope.define({}, "clock",
                     Term{tape.parameter(0), environment.units.physical() ? kSeconds : Powers{}});
    return scope.compile(key, settings.at(key)).powers;
}

}  // namespace

std::string protocol_key(const Environment& environment, std::size_t protocol, const std::string& part) {
    const std::string stem = "protocols." + environment.model->protocols[protocol].name + ".";
    return (environment.settings.contains(stem + "mean") ? stem : "model.") + part;
}

FormulaEditor::FormulaEditor(const Environment& base) : settings(base.settings), base_(base) {
    for (const std::string& name : names_under(settings, "formulas"))
        named_[name] = expression_of(settings.at("formulas." + name));
    for (std::size_t protocol = 0; protocol < base.model->protocols.size(); ++protocol)
        means_.push_back(expression_of(settings.at(protocol_key(base, protocol, "mean"))));
    // What is added is a nuisance.
    const auto is_target = [](const auto& entry) { return entry.first.starts_with("targets"); };
    if (!settings.contains("model.targets") && std::ranges::none_of(settings, is_target))
        settings["model.targets"] = joined(base.parameter_names(), ", ");
}

void FormulaEditor::visit(const Expression& expression,
                          const std::function<void(const Expression&)>& action) const {
    std::set<std::string> entered;
    for (std::vector<const Expression*> open{&expression}; !open.empty();) {
        const Expression& node = *open.back();
        open.pop_back();
        action(node);
        if (node.is_name() && named_.contains(node.text) && entered.insert(node.text).second)
            open.push_back(&named_.at(node.text));
        for (const Expression& operand : node.operands) open.push_back(&operand);
    }
}

std::set<std::string> FormulaEditor::inputs(const Expression& expression) const {
    std::set<std::string> names;
    visit(expression, [&](const Expression& node) {
        if (node.is_name() && !named_.contains(node.text)) names.insert(node.text);
    });
    return names;
}

std::vector<Expression> FormulaEditor::arguments_of(const std::string& function,
                                                    const Expression& expression) const {
    std::vector<Expression> arguments;
    visit(expression, [&](const Expression& node) {
        if (node.calls(function)) arguments.push_back(node.operands.front());
    });
    return arguments;
}

Expression FormulaEditor::rewritten(const Expression& expression, const Rule& rule) {
    std::map<std::string, Expression> copies;
    return rewritten(expression, rule, copies);
}

Expression FormulaEditor::rewritten(const Expression& expression, const Rule& rule,
                                    std::map<std::string, Expression>& copies) {
    if (auto replacement = rule(expression)) return std::move(*replacement);
    if (expression.is_name() && named_.contains(expression.text)) {
        if (!copies.contains(expression.text)) {
            const Expression& definition = named_.at(expression.text);
            const Expression changed = rewritten(definition, rule, copies);
            copies[expression.text] =
                changed == definition ? expression : add_formula(expression.text, changed);
        }
        return copies.at(expression.text);
    }
    Expression result{expression.kind, expression.text};
    for (const Expression& operand : expression.operands)
        result.operands.push_back(rewritten(operand, rule, copies));
    return result;
}

Expression FormulaEditor::substituted(const Expression& expression, const std::string& name,
                                      const Expression& by) {
    return rewritten(expression, [&](const Expression& node) {
        return node.is_name() && node.text == name ? std::optional(by) : std::nullopt;
    });
}

Expression FormulaEditor::add_parameter(const std::string& wish, const Prior& prior, const Unit& unit) {
    const std::string name = free_name(settings, wish);
    settings["parameters"] += "," + name;
    set_prior(name, prior, unit);
    return name_node(name);
}

Expression FormulaEditor::copy_parameter(const std::string& wish, const std::string& original) {
    const std::string name = free_name(settings, wish);
    settings["parameters"] += "," + name;
    for (const char* part : {"min", "max", "mean", "sd", "periodic", "scale"}) {
        if (const auto found = settings.find(filled("parameters.%1.%2", original, part));
            found != settings.end())
            settings[filled("parameters.%1.%2", name, part)] = found->second;
    }
    return name_node(name);
}

Expression FormulaEditor::add_control(const std::string& wish, const Prior& range) {
    const std::string name = free_name(settings, wish);
    settings["controls"] += "," + name;
    settings["controls." + name + ".min"] = exact(range.min);
    settings["controls." + name + ".max"] = exact(range.max);
    return name_node(name);
}

Expression FormulaEditor::add_formula(const std::string& wish, const Expression& formula) {
    for (const auto& [name, definition] : named_) {
        if (definition == formula) return name_node(name);
    }
    const std::string name = free_name(settings, wish);
    settings["formulas." + name] = formula_of(named_[name] = formula);
    return name_node(name);
}

Expression FormulaEditor::add_level(const std::string& wish, double value, std::size_t protocol) {
    const bool reading = base_.model->protocols[protocol].readout->law() == OutcomeLaw::Normal;
    const Powers powers =
        reading ? dimension_of_setting(base_, protocol_key(base_, protocol, "mean")) : Powers{};
    const std::string name = free_name(settings, wish);
    settings["constants." + name] = with_unit(value, {powers.plain() ? "" : powers.text()}, 6);
    return name_node(name);
}

Expression FormulaEditor::as_plain_number(std::size_t protocol) {
    if (dimension_of_setting(base_, protocol_key(base_, protocol, "mean")).plain()) return means_[protocol];
    return expression_of("x / u", {{"x", means_[protocol]}, {"u", add_level("unit", 1, protocol)}});
}

void FormulaEditor::free_constant(const std::string& name, const Prior& factors) {
    const Measure known = parse_measure(settings.extract("constants." + name).mapped());
    add_parameter(name, {factors.min * known.value, factors.max * known.value}, known.unit);
}

void FormulaEditor::set_prior(const std::string& name, const Prior& prior, const Unit& unit) {
    const auto put = [&](const char* part, double value) {
        settings[filled("parameters.%1.%2", name, part)] = with_unit(value, unit, kWrittenDigits);
    };
    put("min", prior.min);
    put("max", prior.max);
    if (std::isinf(prior.sd)) return;
    put("mean", prior.centre);
    put("sd", prior.sd);
}

void FormulaEditor::multiply_prior(const Expression& factor) {
    std::string& prior = settings["model.prior"];
    prior = formula_of(prior.empty() ? factor
                                     : expression_of("a * b", {{"a", expression_of(prior)}, {"b", factor}}));
}

void FormulaEditor::set_bounded_mean(std::size_t protocol, const Expression& formula) {
    const OutcomeLaw law = base_.model->protocols[protocol].readout->law();
    means_[protocol] =
        law == OutcomeLaw::Normal
            ? formula
            : expression_of(law == OutcomeLaw::Binomial ? "min(max(x, 1e-9), 1 - 1e-9)" : "max(x, 1e-12)",
                            {{"x", formula}});
}

Settings FormulaEditor::finished() const {
    Settings result = with_needed_version(settings);
    for (std::size_t protocol = 0; protocol < means_.size(); ++protocol)
        result[protocol_key(base_, protocol, "mean")] = formula_of(means_[protocol]);
    std::set<std::string> used;
    for (const SettingSpec& spec : specs_of(result)) {
        const bool formulas = spec.type == SettingType::Formula || spec.type == SettingType::List;
        if (!formulas || spec.key.starts_with("formulas.") || !result.contains(spec.key)) continue;
        if (is_quantity(result.at(spec.key))) continue;
        for (const std::string& formula : split_list(result.at(spec.key)))
            visit(expression_of(formula), [&](const Expression& node) { used.insert(node.text); });
    }
    for (const auto& entry : named_) {
        if (!used.contains(entry.first)) result.erase("formulas." + entry.first);
    }
    return result;
}

}  // namespace larmor
