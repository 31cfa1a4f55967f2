#include "environment/setting_reader.h"
#include "environment/settings_layout.h"
#include "model/formula/formula_model.h"
#include "model/formula/scope.h"
#include "model/outcome_laws.h"
#include "support/statistics.h"
#include "support/text.h"

#include <tuple>

namespace larmor {
namespace {

class FormulaReader {
public:
    FormulaReader(const SettingReader& in, const Settings& settings)
        : in_(in), settings_(settings), third_(version_of(settings) >= 3), scope_(formulas_.tape) {}

    void read(const MeanFunction& mean, Environment& environment) {
        std::vector<Variable> parameters =
            read_variables("parameters", third_ ? limits::kParameters : kParametersOfVersion2);
        std::vector<Variable> controls =
            read_variables("controls", third_ ? limits::kControls : kControlsOfVersion2);
        for (const std::string& name : names_under(settings_, "constants")) {
            const Measure constant = measure("constants." + name);
            scope_.define("constants." + name, name,
                          Term{formulas_.tape.constant(constant.value), constant.powers});
        }
        for (const std::string& name : names_under(settings_, "formulas"))
            scope_.define("formulas." + name, name, in_.required("formulas." + name));
        read_time_budget(environment);
        formulas_.supplied_mean = mean;
        read_protocols(environment);
        environment.shots = formulas_.protocols.front().fewest_shots;
        if (in_.has("model.prior"))
            formulas_.prior = of_parameters("model.prior", in_.text("model.prior")).first;
        std::vector<Target> targets = read_targets();
        if (third_) {
            read_motions(parameters);
            if (in_.has("calls.overhead")) environment.calls.overhead = time_span("calls.overhead", true);
            environment.calls.experiments = in_.whole("calls.experiments", 1, limits::kExperimentsInCall);
        }
        scope_.check_unused();

        const auto model =
            std::make_shared<FormulaModel>(std::move(parameters), std::move(controls), formulas_);
        for (std::size_t i = 0; i < targets.size(); ++i) targets[i].column = model->targets[i].column;
        model->targets = std::move(targets);
        environment.model = model;
        environment.risk_scale = prior_risk(*model);
        SettingReader::require(environment.risk_scale > 0, "model.targets",
                               Text::tr("they do not vary under the prior"));
        if (!environment.budget.time_limited()) return;
        environment.budget.quickest = model->quickest();
        const double least = environment.duration(Call{model->quickest()});
        SettingReader::require(
            least > 0 || in_.has("budget.experiments") || !third_, "budget.experiments",
            Text::tr("is missing: some experiments take no time, so the time alone would not end a run"));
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
    /// A parameter that moves may leave its prior far behind.
    static constexpr double kReachOfMovingPrior = 1e4;

    static double prior_risk(const Model& model) {
        constexpr std::size_t kPoints = 256;
        Columns points;
        Random random;
        model.spread_over_prior(points, kPoints, random);
        double risk = 0;
        for (const Target& target : model.targets) {
            Tally tally;
            const double first = points[target.column].front();
            for (const double value : points[target.column]) tally.add(value - first);
            risk += target.weight_at(std::abs(first + tally.mean().value) + tally.mean().error) *
                    square(tally.mean().error) * kPoints;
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
            const bool moves = third_ && (in_.has(stem + ".drift.sd") || in_.has(stem + ".jumps.sd"));
            variable.range =
                checked_prior(variable.range, stem, moves ? kReachOfMovingPrior : kReachOfNormalPrior);
            variable.range.logarithmic = third_ && in_.text(stem + ".scale") == "log";
            SettingReader::require(
                !variable.range.logarithmic || (variable.range.min > 0 && !normal && !variable.periodic),
                stem + ".scale",
                Text::tr("a logarithmic prior needs a range above 0, and no mean, sd or period"));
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
            const bool column_of_records =
                name == "shots" || name == "value" || (third_ && (name == "protocol" || name == "call"));
            SettingReader::require(!control || !column_of_records, key,
                                   filled(Text::tr("the name '%1' is taken"), name));
            const auto [variable, powers] = read_variable(section, name);
            Tape& tape = formulas_.tape;
            scope_.define(
                key, name,
                Term{control ? tape.control(variables.size()) : tape.parameter(variables.size()), powers});
            variables.push_back(variable);
            if (control) continue;
            parameter_powers_.push_back(powers);
            parameter_units_.push_back(variable.unit);
        }
        return variables;
    }

    Formula with_dimension(const std::string& key, const Powers& powers) {
        const Term term = scope_.compile(key, in_.required(key));
        SettingReader::require(scope_.has_dimension(term, powers), key, mismatch(key, term.powers, powers));
        return {term.node, key, in_.text(key)};
    }

    std::pair<Formula, Powers> of_parameters(const std::string& key, const std::string& text) {
        const Term term = scope_.compile(key, text);
        SettingReader::require(formulas_.tape[term.node].controls == 0, key,
                               filled(Text::tr("\"%1\" must not depend on a control"), excerpt(text)));
        return {{term.node, key, text}, term.powers};
    }

    void read_time_budget(Environment& environment) {
        const Measure time = measure("budget.time", true);
        SettingReader::require(
            time.value > 0, "budget.time",
            filled(Text::tr("must be positive, but is %1"), excerpt(in_.text("budget.time"))));
        environment.budget.time = std::min(time.value, Budget::kEndless);
        if (!environment.budget.time_limited()) return;
        time_powers_ = time.powers;
        environment.units.budget = time.unit;
    }

    /// The first time that is read sets the dimension of all others.
    double time_span(const std::string& key, bool may_be_zero = false) {
        const Measure time = measure(key);
        SettingReader::require(time.value > 0 || (may_be_zero && time.value == 0), key,
                               filled(Text::tr("must be positive, but is %1"), excerpt(in_.text(key))));
        const Powers wanted = time_powers_.value_or(physical() ? kSeconds : Powers{});
        SettingReader::require(time.value == 0 || time.powers == wanted, key,
                               mismatch(key, time.powers, wanted));
        return time.value;
    }

    [[nodiscard]] std::string mismatch(const std::string& key, const Powers& given,
                                       const Powers& wanted) const {
        return filled(Text::tr("the dimensions do not match: \"%1\" is %2, but must be %3"),
                      excerpt(in_.text(key)), given.text(), wanted.text());
    }

    /// Version 2 has a fixed number of shots, and its files may use that name for something else.
    void define_inputs() {
        Tape& tape = formulas_.tape;
        if (!third_) {
            if (!scope_.defines("shots"))
                scope_.define("model.shots", "shots",
                              Term{tape.constant(in_.whole("model.shots", 1, limits::kShots))});
            return;
        }
        for (const char* section : {"parameters", "controls", "constants", "formulas"}) {
            for (const char* name : {"shots", "clock"})
                SettingReader::require(std::ranges::count(names_under(settings_, section), name) == 0,
                                       filled("%1.%2", section, name),
                                       filled(Text::tr("the name '%1' is taken"), name));
        }
        scope_.define("version", "shots", Term{tape.control(Tape::kShots)});
        scope_.define(
            "version", "clock",
            Term{tape.control(Tape::kClock), time_powers_.value_or(physical() ? kSeconds : Powers{})});
    }

    void read_protocols(Environment& environment) {
        define_inputs();
        const std::vector<std::string> names =
            third_ ? names_under(settings_, "protocols") : std::vector<std::string>{};
        SettingReader::require(names.size() <= limits::kProtocols, "protocols",
                               filled(Text::tr("there are more than %1 entries"), limits::kProtocols));
        if (names.empty()) formulas_.protocols.push_back(read_protocol("model", "model", environment));
        for (const std::string& name : names)
            formulas_.protocols.push_back(read_protocol(name, "protocols." + name, environment));
        SettingReader::require(!formulas_.supplied_mean || names.size() <= 1, "protocols",
                               Text::tr("a supplied mean serves only one protocol"));
    }

    ProtocolFormulas read_protocol(const std::string& name, const std::string& stem,
                                   Environment& environment) {
        const std::string& outcome = in_.text(stem + ".outcome");
        ProtocolFormulas own{.name = name, .outcome = outcome, .law = outcome_law(outcome).values};
        own.fewest_shots = own.most_shots = in_.whole(stem + ".shots", 1, limits::kShots);
        if (third_ && (in_.has(stem + ".shots.min") || in_.has(stem + ".shots.max"))) {
            const auto one_number = settings_.find(stem + ".shots");
            SettingReader::require(one_number == settings_.end() || one_number->second.empty(),
                                   stem + ".shots", Text::tr("is either one number or a range"));
            const int fewest = in_.whole(stem + ".shots.min", 1, limits::kShots);
            own.fewest_shots = fewest;
            own.most_shots = in_.whole(stem + ".shots.max", fewest, limits::kShots);
        }
        Powers powers;
        if (own.law == OutcomeLaw::Normal) {
            const std::string key = stem + (formulas_.supplied_mean ? ".sd" : ".mean");
            powers = scope_.compile(key, in_.required(key)).powers;
            own.sd = with_dimension(stem + ".sd", powers);
        }
        SettingReader::require(
            own.sd || !in_.has(stem + ".sd"), stem + ".sd",
            filled(Text::tr("applies only with %1 = \"%2\""), stem + ".outcome", "normal"));
        own.mean = formulas_.supplied_mean ? Formula{formulas_.tape.constant(0), stem + ".mean",
                                                     Text::tr("the supplied function")}
                                           : with_dimension(stem + ".mean", powers);
        own.duration = read_duration(stem + ".duration", environment);
        return own;
    }

    std::optional<Formula> read_duration(const std::string& key, Environment& environment) {
        if (!in_.has(key)) {
            SettingReader::require(!environment.budget.time_limited(), key,
                                   Text::tr("is missing: a time budget needs the duration of an experiment"));
            return std::nullopt;
        }
        std::optional<Formula> duration = third_ ? as_quantity(key, time_powers_) : std::nullopt;
        if (!time_powers_) {
            time_powers_ = duration ? measure(key).powers : scope_.compile(key, in_.text(key)).powers;
            environment.units.budget = unit_for(*time_powers_);
        }
        if (!duration) duration = with_dimension(key, *time_powers_);
        const Tape::Node& node = formulas_.tape[duration->node];
        SettingReader::require(
            node.parameters == 0 && !node.reads(Tape::kClock), key,
            filled(
                Text::tr(
                    "\"%1\" must not depend on a parameter, since the cost of an experiment must be known"),
                excerpt(in_.text(key))));
        return duration;
    }

    /// Nothing if the setting is a formula instead of a quantity such as "2 kHz".
    std::optional<Formula> as_quantity(const std::string& key, const std::optional<Powers>& powers) {
        Measure given;
        try {
            given = parse_measure(in_.text(key));
        } catch (const InputError&) {
            return std::nullopt;
        }
        SettingReader::require(std::isfinite(given.value), key, Text::tr("must be finite"));
        if (powers)
            SettingReader::require(given.value == 0 || given.powers == *powers, key,
                                   mismatch(key, given.powers, *powers));
        return Formula{formulas_.tape.constant(given.value), key, in_.text(key)};
    }

    Formula size_of_motion(const std::string& key, std::size_t parameter) {
        std::ignore = in_.required(key);
        if (const auto quantity = as_quantity(key, parameter_powers_[parameter])) return *quantity;
        std::ignore = of_parameters(key, in_.text(key));
        return with_dimension(key, parameter_powers_[parameter]);
    }

    void read_motions(const std::vector<Variable>& parameters) {
        for (std::size_t i = 0; i < parameters.size(); ++i) {
            const std::string drift = "parameters." + parameters[i].name + ".drift";
            const std::string jumps = "parameters." + parameters[i].name + ".jumps";
            MotionFormulas moving{{.parameter = i, .reverts = in_.has(drift + ".memory")}};
            if (in_.has(drift + ".sd") || in_.has(drift + ".per") || moving.motion.reverts) {
                SettingReader::require(in_.has(drift + ".per") != moving.motion.reverts, drift + ".per",
                                       Text::tr("a drift needs either per or memory"));
                moving.drift_sd = size_of_motion(drift + ".sd", i);
                moving.motion.drift_time = time_span(drift + (moving.motion.reverts ? ".memory" : ".per"));
            }
            if (in_.has(jumps + ".every") || in_.has(jumps + ".sd"))
                moving.motion.jump_rate = 1 / time_span(jumps + ".every");
            if (in_.has(jumps + ".sd")) moving.jump_sd = size_of_motion(jumps + ".sd", i);
            if (moving.drift_sd || moving.motion.jump_rate > 0)
                formulas_.motions.push_back(std::move(moving));
        }
    }

    void read_precision(const std::string& stem, const Powers& powers, Target& target) {
        target.relative = in_.has(stem + ".relative_precision");
        SettingReader::require(!target.relative || !in_.has(stem + ".precision"), stem + ".precision",
                               Text::tr("give either a precision or a relative one"));
        const std::string key = stem + (target.relative ? ".relative_precision" : ".precision");
        if (!in_.has(key)) return;
        const std::string_view text = trimmed(in_.text(key));
        const bool percent = text.ends_with('%');
        const Measure given = SettingReader::about(
            key, [&] { return parse_measure(text.substr(0, text.size() - (percent ? 1 : 0))); });
        const Powers wanted = target.relative ? Powers{} : powers;
        SettingReader::require(given.powers == wanted, key, mismatch(key, given.powers, wanted));
        SettingReader::require(given.value > 0 && std::isfinite(given.value), key,
                               filled(Text::tr("must be positive, but is %1"), excerpt(text)));
        target.precision = given.value / (percent ? 100 : 1);
    }

    std::vector<Target> read_targets() {
        const std::vector<std::string> parameters = names_under(settings_, "parameters");
        const bool tabled = third_ && !names_under(settings_, "targets").empty();
        const std::string section = tabled ? "targets" : "model.targets";
        const std::vector<std::string> names = tabled             ? names_under(settings_, section)
                                               : in_.has(section) ? split_list(in_.text(section))
                                                                  : parameters;
        const std::size_t most = third_ ? limits::kParameters : kParametersOfVersion2;
        SettingReader::require(names.size() <= most, section,
                               filled(Text::tr("there are more than %1 entries"), most));
        std::vector<Target> targets;
        for (const std::string& name : names) {
            const std::string stem = tabled ? "targets." + name : section;
            const bool derived = tabled && in_.has(stem + ".formula");
            const std::string key = derived ? stem + ".formula" : stem;
            const auto parameter = std::ranges::find(parameters, name);
            SettingReader::require(!derived || parameter == parameters.end(), key,
                                   filled(Text::tr("the name '%1' is taken"), name));
            const auto [formula, powers] = of_parameters(key, derived ? in_.text(key) : name);
            SettingReader::require(formulas_.tape[formula.node].parameters != 0, key,
                                   filled(Text::tr("\"%1\" depends on no parameter"), excerpt(formula.text)));
            formulas_.targets.push_back(formula);
            target_powers_ =
                targets.empty() || target_powers_ == powers ? std::optional(powers) : std::nullopt;
            Target& target = targets.emplace_back(Target{.name = name, .unit = unit_for(powers)});
            if (!tabled) continue;
            if (parameter != parameters.end())
                target.unit = parameter_units_[static_cast<std::size_t>(parameter - parameters.begin())];
            read_precision(stem, powers, target);
            SettingReader::require((target.precision > 0) == (targets.front().precision > 0), stem,
                                   Text::tr("give a precision for all targets or for none"));
            if (target.precision > 0) target.weight = 1 / static_cast<double>(names.size());
        }
        if (targets.front().precision > 0) target_powers_.reset();  // the risk is a plain number
        return targets;
    }

    const SettingReader& in_;
    const Settings& settings_;
    bool third_;  ///< whether it is version 3
    FormulaSet formulas_;
    Scope scope_;
    std::vector<Measure> measures_;  ///< those that have a dimension
    std::vector<Powers> parameter_powers_;
    std::vector<Unit> parameter_units_;
    std::optional<Powers> time_powers_;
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
