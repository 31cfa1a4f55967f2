#include "environment/setting_reader.h"
#include "model/formula/formula_model.h"
#include "model/formula/scope.h"
#include "support/statistics.h"
#include "support/text.h"

namespace larmor {
namespace {

class FormulaReader {
public:
    FormulaReader(const SettingReader& in, const Settings& settings)
        : in_(in), settings_(settings), scope_(formulas_.tape) {}

    void read(const MeanFunction& mean, Environment& environment) {
        std::vector<Variable> parameters = read_variables("parameters", 8);
        std::vector<Variable> controls = read_variables("controls", 3);
        for (const std::string& name : names_under(settings_, "constants")) {
            const Measure constant = measure("constants." + name);
            scope_.define("constants." + name, name,
                          Term{formulas_.tape.constant(constant.value), constant.powers});
        }
        for (const std::string& name : names_under(settings_, "formulas"))
            scope_.define("formulas." + name, name, in_.required("formulas." + name));
        formulas_.shots = environment.shots = in_.whole("model.shots", 1, limits::kShots);
        formulas_.supplied_mean = mean;
        read_signal();
        if (in_.has("model.prior"))
            formulas_.prior = of_parameters("model.prior", in_.text("model.prior")).first;
        const std::vector<Unit> target_units = read_targets();
        read_time(environment);
        scope_.check_unused();

        const auto model =
            std::make_shared<FormulaModel>(std::move(parameters), std::move(controls), formulas_);
        for (std::size_t i = 0; i < target_units.size(); ++i) model->targets[i].unit = target_units[i];
        environment.model = model;
        environment.risk_scale = prior_risk(*model);
        SettingReader::require(environment.risk_scale > 0, "model.targets",
                               Text::tr("they do not vary under the prior"));
        if (!environment.budget.time_limited()) return;
        environment.budget.quickest = model->quickest();
        const double least = environment.duration(model->quickest());
        SettingReader::require(least <= environment.budget.time, "budget.time",
                               filled(Text::tr("is shorter than the quickest experiment, which takes %1"),
                                      with_unit(least, environment.units.budget)));
    }

    /// The units that the file has used, in the order of their first appearance.
    [[nodiscard]] Unit unit_for(const Powers& powers) const {
        if (powers.plain()) return {};
        const auto used = std::ranges::find(measures_, powers, &Measure::powers);
        return used != measures_.end() ? used->unit : Unit{powers.text()};
    }
    [[nodiscard]] bool physical() const { return !measures_.empty(); }
    [[nodiscard]] Unit common_target_unit() const {
        return target_powers_ ? unit_for(*target_powers_) : Unit{};
    }

private:
    static double prior_risk(const Model& model) {
        constexpr std::size_t kPoints = 256;
        Columns points;
        Random random;
        model.spread_over_prior(points, kPoints, random);
        double risk = 0;
        for (const Target& target : model.targets) {
            Tally tally;
            for (const double value : points[target.column]) tally.add(value - points[target.column].front());
            risk += square(tally.mean().error) * kPoints;
        }
        return risk;
    }

    Measure measure(const std::string& key, bool may_be_infinite = false) {
        const std::string& text = in_.required(key);
        Measure result = SettingReader::about(key, [&] { return parse_measure(text); });
        SettingReader::require(may_be_infinite || std::isfinite(result.value), key,
                               Text::tr("must be finite"));
        if (!result.powers.plain()) measures_.push_back(result);
        return result;
    }

    std::pair<Variable, Powers> read_variable(const std::string& section, const std::string& name) {
        const std::string stem = section + "." + name;
        const bool normal = section == "parameters" && (in_.has(stem + ".mean") || in_.has(stem + ".sd"));
        std::optional<Measure> model;  // the first quantity that shows the dimension
        const auto value = [&](const char* part, std::optional<double> fallback = {}) {
            const std::string key = stem + "." + part;
            if (fallback && !in_.has(key)) return *fallback;
            const Measure given = measure(key);
            if (given.value == 0 && given.unit.name.empty()) return 0.0;
            if (!model) model = given;
            SettingReader::require(
                given.powers == model->powers, key,
                filled(Text::tr("the dimensions do not match: this is %1, but the range is %2"),
                       given.powers.text(), model->powers.text()));
            return given.value;
        };
        const auto unless_normal = [&](double end) { return normal ? std::optional(end) : std::nullopt; };
        Variable variable{.name = name, .periodic = in_.flag(stem + ".periodic")};
        variable.range.max = value("max", unless_normal(limits::kMagnitude));
        variable.range.min = value("min", unless_normal(-limits::kMagnitude));
        if (normal) {
            SettingReader::require(
                !variable.periodic, stem + ".periodic",
                Text::tr("a periodic parameter has a uniform prior; shape it with a joint prior"));
            variable.range.centre = value("mean");
            variable.range.sd = value("sd");
            SettingReader::require(
                variable.range.sd > 0, stem + ".sd",
                filled(Text::tr("must be positive, but is %1"), excerpt(in_.text(stem + ".sd"))));
        }
        if (section == "controls") {
            SettingReader::require(variable.range.width() > 0, stem + ".max",
                                   Text::tr("the highest value must be above the lowest"));
            variable.step = value("step", 0);
            SettingReader::require(variable.step >= 0 && variable.step <= variable.range.width(),
                                   stem + ".step",
                                   Text::tr("must be positive, and no larger than the range"));
        } else {
            variable.range = checked_prior(variable.range, stem);
        }
        variable.unit = model.value_or(Measure{}).unit;
        return {variable, model.value_or(Measure{}).powers};
    }

    std::vector<Variable> read_variables(const std::string& section, std::size_t most) {
        const std::vector<std::string> names = names_under(settings_, section);
        SettingReader::require(
            !names.empty() && names.size() <= most, section,
            filled(Text::tr("there must be between 1 and %1, but there are %2"), most, names.size()));
        std::vector<Variable> variables;
        for (const std::string& name : names) {
            const std::string key = filled("%1.%2", section, name);
            const bool control = section == "controls";
            SettingReader::require(!control || (name != "shots" && name != "value"), key,
                                   filled(Text::tr("the name '%1' is taken"), name));
            const auto [variable, powers] = read_variable(section, name);
            Tape& tape = formulas_.tape;
            scope_.define(
                key, name,
                Term{control ? tape.control(variables.size()) : tape.parameter(variables.size()), powers});
            variables.push_back(variable);
        }
        return variables;
    }

    Formula with_dimension(const std::string& key, const Powers& powers) {
        const Term term = scope_.compile(key, in_.required(key));
        SettingReader::require(scope_.has_dimension(term, powers), key,
                               filled(Text::tr("the dimensions do not match: \"%1\" is %2, but must be %3"),
                                      excerpt(in_.text(key)), term.powers.text(), powers.text()));
        return {term.node, key, in_.text(key)};
    }

    std::pair<Formula, Powers> of_parameters(const std::string& key, const std::string& text) {
        const Term term = scope_.compile(key, text);
        SettingReader::require(formulas_.tape[term.node].controls == 0, key,
                               filled(Text::tr("\"%1\" must not depend on a control"), excerpt(text)));
        return {{term.node, key, text}, term.powers};
    }

    void read_signal() {
        const std::string& outcome = in_.text("model.outcome");
        formulas_.law = outcome == "normal"
                            ? OutcomeLaw::Normal
                            : (outcome == "poisson" ? OutcomeLaw::Poisson : OutcomeLaw::Binomial);
        Powers powers;
        if (formulas_.law == OutcomeLaw::Normal) {
            const std::string key = formulas_.supplied_mean ? "model.sd" : "model.mean";
            powers = scope_.compile(key, in_.required(key)).powers;
            formulas_.sd = with_dimension("model.sd", powers);
        }
        SettingReader::require(formulas_.sd || !in_.has("model.sd"), "model.sd",
                               filled(Text::tr("applies only with %1 = \"%2\""), "model.outcome", "normal"));
        formulas_.mean = formulas_.supplied_mean ? Formula{formulas_.tape.constant(0), "model.mean",
                                                           Text::tr("the supplied function")}
                                                 : with_dimension("model.mean", powers);
    }

    std::vector<Unit> read_targets() {
        const std::vector<std::string> texts = in_.has("model.targets")
                                                   ? split_list(in_.text("model.targets"))
                                                   : names_under(settings_, "parameters");
        SettingReader::require(texts.size() <= limits::kParameters, "model.targets",
                               filled(Text::tr("there are more than %1 entries"), limits::kParameters));
        std::vector<Unit> units;
        for (const std::string& text : texts) {
            const auto [target, powers] = of_parameters("model.targets", text);
            SettingReader::require(formulas_.tape[target.node].parameters != 0, "model.targets",
                                   filled(Text::tr("\"%1\" depends on no parameter"), excerpt(text)));
            formulas_.targets.push_back(target);
            target_powers_ = units.empty() || target_powers_ == powers ? std::optional(powers) : std::nullopt;
            units.push_back(unit_for(powers));
        }
        return units;
    }

    void read_time(Environment& environment) {
        const Measure time = measure("budget.time", true);
        SettingReader::require(
            time.value > 0, "budget.time",
            filled(Text::tr("must be positive, but is %1"), excerpt(in_.text("budget.time"))));
        environment.budget.time = std::min(time.value, Budget::kEndless);
        const bool limited = environment.budget.time_limited();
        if (!in_.has("model.duration")) {
            SettingReader::require(!limited, "model.duration",
                                   Text::tr("is missing: a time budget needs the duration of an experiment"));
            return;
        }
        const Powers powers =
            limited ? time.powers : scope_.compile("model.duration", in_.text("model.duration")).powers;
        formulas_.duration = with_dimension("model.duration", powers);
        SettingReader::require(
            formulas_.tape[formulas_.duration->node].parameters == 0, "model.duration",
            filled(
                Text::tr(
                    "\"%1\" must not depend on a parameter, since the cost of an experiment must be known"),
                excerpt(in_.text("model.duration"))));
        environment.units.budget = limited ? time.unit : unit_for(powers);
    }

    const SettingReader& in_;
    const Settings& settings_;
    FormulaSet formulas_;
    Scope scope_;
    std::vector<Measure> measures_;        ///< those that have a dimension
    std::optional<Powers> target_powers_;  ///< if all targets share them
};

}  // namespace

void read_formulas(const SettingReader& in, const Settings& settings, const MeanFunction& mean,
                   Environment& environment) {
    FormulaReader reader(in, settings);
    reader.read(mean, environment);
    if (!reader.physical()) return;
    environment.units.time = reader.unit_for(kSeconds);
    environment.units.frequency = reader.unit_for(Powers{}.times(kSeconds, -1));
    environment.units.target = reader.common_target_unit();
}

}  // namespace larmor
