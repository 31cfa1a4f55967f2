#include "evaluation/wording.h"
#include "export/c_source.h"
#include "export/exporters.h"
#include "heuristics/search_policy.h"
#include "heuristics/tracking_rules.h"
#include "model/formula/formula_model.h"
#include "support/text.h"

namespace larmor {
namespace {

std::string c_operation(const Tape::Node& node) {
    using enum Tape::Op;
    const auto as = [&](const char* pattern) { return filled(pattern, node.a, node.b); };
    // clang-format off
    switch (node.op) {
    case Constant: return c_number(node.constant);
    case Parameter: return as("p[%1]");
    case Control: return as(node.a < Tape::kShots ? "c[%1]" : "shots");
    case Add: return as("v%1 + v%2");
    case Mul: return as("v%1 * v%2");
    case Div: return as("v%1 / v%2");
    case Pow: return as("pow(v%1, v%2)");
    case Min: return as("isunordered(v%1, v%2) ? v%1 + v%2 : fmin(v%1, v%2)");
    case Max: return as("isunordered(v%1, v%2) ? v%1 + v%2 : fmax(v%1, v%2)");
    case Less: return as("v%1 < v%2 ? 1 : 0");
    case Equal: return as("v%1 == v%2 ? 1 : 0");
    case Sin: return as("sin(v%1)");
    case Cos: return as("cos(v%1)");
    case Exp: return as("exp(v%1)");
    case Log: return as("log(v%1)");
    case Sqrt: return as("sqrt(v%1)");
    case Abs: return as("fabs(v%1)");
    case Tanh: return as("tanh(v%1)");
    case Sinc: return as("v%1 == 0 ? 1 : sin(v%1) / v%1");
    case Copy: break;
    }
    // clang-format on
    return as("v%1");
}

/// The body of a function from the parameters `p` and the controls `c` to `out`.
std::string c_formulas(const Tape& tape, const std::vector<std::size_t>& results) {
    std::string body = "    (void)p;\n    (void)c;\n";
    for (const std::size_t step : tape.needed_for(results))
        body += filled("    const double v%1 = %2;\n", step, c_operation(tape[step]));
    for (std::size_t i = 0; i < results.size(); ++i) body += filled("    out[%1] = v%2;\n", i, results[i]);
    return body;
}

std::string c_list(std::span<const double> numbers) {
    std::vector<std::string> parts;
    for (const double number : numbers) parts.push_back(c_number(number));
    return joined(parts, ", ");
}

std::string c_range(const Variable& variable) {
    const Prior& range = variable.range;
    return filled(
        "\n    {%1},",
        c_list(std::array{range.min, range.max, variable.periodic ? range.width() : 0, variable.step,
                          range.centre, 1 / square(range.sd), range.logarithmic ? 1.0 : 0.0}));
}

void add_formulas(TemplateValues& values, const FormulaSet& formulas) {
    Tape tape = formulas.tape;
    const auto node_or = [&](const std::optional<Formula>& formula, double otherwise) {
        return formula ? formula->node : tape.constant(otherwise);
    };
    const std::vector signal{formulas.protocols.front().mean.node, node_or(formulas.protocols.front().sd, 0)};
    std::vector<std::size_t> targets;
    for (const Formula& target : formulas.targets) targets.push_back(target.node);
    values["SIGNAL"] = c_formulas(tape, signal);
    values["TARGET_FORMULAS"] = c_formulas(tape, targets);
    values["PRIOR"] = c_formulas(tape, {node_or(formulas.prior, 1)});
    values["DURATION"] = c_formulas(tape, {node_or(formulas.protocols.front().duration, 0)});
    int operations = 0;
    int calls = 0;
    for (const std::size_t step : tape.needed_for(signal)) {
        const Tape::Op op = tape[step].op;
        operations += tape[step].leaf() ? 0 : 1;
        calls += op == Tape::Op::Pow || (op >= Tape::Op::Sin && op != Tape::Op::Abs) ? 1 : 0;
    }
    values["OPERATIONS"] = std::to_string(operations);
    values["CALLS"] = std::to_string(calls);
}

void add_variables(TemplateValues& values, const Model& model) {
    const auto list = [&](const char* array, const auto& variables) {
        for (std::size_t i = 0; i < variables.size(); ++i)
            values["VARIABLES"] +=
                filled(" *     %1[%2] is \"%3\"\n", array, i, comment_safe(variables[i].name));
    };
    list("design.control", model.controls);
    list("result.mean", model.parameters);
    list("result.target", model.targets);
    for (const Variable& control : model.controls) values["CONTROL_RANGES"] += c_range(control);
    for (const Variable& parameter : model.parameters) values["COLUMN_RANGES"] += c_range(parameter);
    for (const Target& target : model.targets) {
        values["COLUMN_RANGES"] +=
            c_range(target.column < model.parameters.size() ? model.parameters[target.column] : Variable());
    }
    values["PARAMETERS"] = std::to_string(model.parameters.size());
    values["CONTROLS"] = std::to_string(model.controls.size());
    values["TARGETS"] = std::to_string(model.targets.size());
}

void add_oscillation(TemplateValues& values, const Model& model) {
    const Oscillation oscillation = model.oscillation.value_or(Oscillation());
    values["TIME_CONTROL"] = model.oscillation ? std::to_string(oscillation.time) : "-1";
    values["PHASE_CONTROL"] = oscillation.phase ? std::to_string(*oscillation.phase) : "-1";
    values["PHASE_SHIFT"] = c_number(oscillation.shift);
    values["FREQUENCY_OFFSET"] = c_number(oscillation.offset);
    values["FREQUENCY_SLOPE"] = c_list(std::span(oscillation.slope).first(model.parameters.size()));
    values["FREQUENCY_REACH"] = c_list(std::span(oscillation.reach).first(model.parameters.size()));
}

void add_proposer(TemplateValues& values, const Proposer& proposer, const Model& model,
                  const std::string& prefix) {
    std::vector<double> floors;
    for (std::size_t i = 0; i < model.controls.size(); ++i)
        floors.push_back(proposer.logarithmic[i] ? logarithmic_floor(model.controls[i]) : 0);
    for (const Variable& parameter : model.parameters)
        floors.push_back(spans_decades(parameter) ? logarithmic_floor(parameter) : 0);
    values.merge(TemplateValues{{"PROPOSER", c_network(proposer.network, "proposer", prefix)},
                                {"FLOORS", c_list(floors)},
                                {"INPUTS", std::to_string(proposer.network.inputs())},
                                {"COMPONENTS", std::to_string(Mixture::kComponents)},
                                {"COORDINATES", std::to_string(mixture_for(model).periodic.size())},
                                {"DRAWS", std::to_string(kCareful.draws)},
                                {"REPEATS", std::to_string(kCareful.repeats)},
                                {"LEAST_WIDTH", c_number(kLeastWidth)},
                                {"FINE_TUNING", c_number(kLongestFineTuning)},
                                {"SPREAD_POWER", c_number(kSpreadPerCorrection)},
                                {"SHIFT", c_number(kShiftPerCorrection)},
                                {"LARGEST_LOGIT", c_number(Mixture::kLargestLogit)},
                                {"LARGEST_OUTPUT", c_number(Mixture::kLargestOutput)},
                                {"LEAST_SCALE", c_number(Mixture::kLeastScale)},
                                {"FIRST_SCALE", c_number(Mixture::kFirstScale)}});
}

/// The part of the header that follows drift and jumps.
std::string c_tracker(const Environment& environment, const FormulaSet& formulas, const std::string& prefix) {
    Tape tape = formulas.tape;
    std::vector<std::size_t> sizes;
    std::string list;
    for (const auto& [motion, drift_sd, jump_sd] : formulas.motions) {
        for (const auto& size : {drift_sd, jump_sd}) sizes.push_back(size ? size->node : tape.constant(0));
        const Prior& range = environment.model->parameters[motion.parameter].range;
        const double centre = std::isinf(range.sd) ? range.quantile(0.5) : range.centre;
        const double drift_time = drift_sd ? motion.drift_time : std::numeric_limits<double>::infinity();
        list += filled("\n    {%1, %2, %3, %4},", motion.parameter, motion.reverts ? 1 : 0, jump_sd ? 0 : 1,
                       c_list(std::array{drift_time, centre, motion.jump_rate}));
    }
    return filled_template("formula_tracker.h.in",
                           {{"MOTIONS", std::to_string(formulas.motions.size())},
                            {"MOTION_LIST", list},
                            {"MOTION_SIZES", c_formulas(tape, sizes)},
                            {"ODDS_WORTH_A_TEST", c_number(odds_that_call_for_test({}, environment.shots))}},
                           prefix);
}

constexpr const char* kAboutTracking =
    "\n * Tracking: only the first search, and a search after a loss, keep a record. Otherwise the cost of a "
    "step and the"
    "\n * memory stay flat, and larmor_next never ends the run. Each experiment starts when the last one "
    "ends; call"
    "\n * larmor_wait(&state, seconds) for any pause. The estimate is for the start of the last experiment, "
    "and"
    "\n * result.lost is 1 while the filter doubts it.";

/// How many experiments the header's record holds.
int record_capacity(const Environment& environment) {
    constexpr int kLongestSearch = 256;
    return environment.tracks() ? kLongestSearch : environment.budget.experiments;
}

/// The sizes of the template's structs.
void add_memory(TemplateValues& values, const Environment& environment, std::size_t points) {
    constexpr std::size_t kScalarBytes = 128;
    const Model& model = *environment.model;
    const std::size_t particle = 8 * (model.parameters.size() + model.targets.size() + 5) + 4;
    const std::size_t fixed =
        8 * (model.controls.size() + 4) * static_cast<std::size_t>(record_capacity(environment)) +
        (8 * (model.targets.size() + 4) + 4) * points + 8 * (model.controls.size() + 1) * kRememberedDesigns +
        kScalarBytes + (environment.tracks() ? 8 * (model.parameters.size() + 6) : 0);
    values["PARTICLES"] = std::to_string(std::max(environment.particles, 16));
    values["PARTICLE_BYTES"] = std::to_string(particle);
    values["FIXED_BYTES"] = std::to_string(fixed);
    values["STATE_BYTES"] = std::to_string(fixed + particle * std::stoul(values["PARTICLES"]));
}

}  // namespace

std::string Exporters::header(const Policy& policy, const Environment& environment,
                              const std::string& prefix) const {
    constexpr std::array kLaws{"LARMOR_BINOMIAL", "LARMOR_POISSON", "LARMOR_NORMAL"};
    constexpr std::array kValues{"the number of shots that gave 1", "the count over all shots",
                                 "the mean reading of the shots"};
    const auto& model = dynamic_cast<const FormulaModel&>(*environment.model);
    const auto law = static_cast<std::size_t>(model.readout().law());
    const std::size_t points = policy.proposer ? kCareful.points : kFastEffort.points;
    const std::size_t candidates =
        policy.proposer ? kCareful.draws + kCareful.repeats
                        : static_cast<std::size_t>(kFastEffort.explorations) + kFastEffort.refinements;
    const bool tracks = environment.tracks();
    const std::vector<double> log_std(policy.actor.log_std.begin(), policy.actor.log_std.end());
    TemplateValues values{
        {"RISK", describe_risk(policy.provenance.risk, {})},
        {"LAW", with_prefix(kLaws.at(law), prefix)},
        {"VALUE", kValues.at(law)},
        {"EXPERIMENTS", std::to_string(record_capacity(environment))},
        {"TIMED", environment.budget.time_limited() && !tracks ? "1" : "0"},
        {"TRACKS", tracks ? "1" : "0"},
        {"TRACKING_PROGRESS", c_number(kTrackingProgress)},
        {"TRACKER", tracks ? c_tracker(environment, model.formulas(), prefix) : ""},
        {"ABOUT_TRACKING", tracks ? with_prefix(kAboutTracking, prefix) : ""},
        {"TOTAL_TIME", c_number(environment.budget.time)},
        {"QUICKEST", c_list(std::span(model.quickest().controls).first(model.controls.size()))},
        {"SHOTS", std::to_string(environment.shots)},
        {"PRIOR_RISK", c_number(environment.risk_scale)},
        {"POINTS", std::to_string(points)},
        {"EXPLORATIONS", std::to_string(kFastEffort.explorations)},
        {"REFINEMENTS", std::to_string(kFastEffort.refinements)},
        {"LONGEST_STEP", c_number(kLongestStep)},
        {"USUAL_STEP", c_number(kUsualStep)},
        {"STEP_SPREAD", c_number(kFastEffort.step_spread)},
        {"SEARCH_SIGNALS", std::to_string(candidates * points)},
        {"NOISY", policy.noisy ? "1" : "0"},
        {"LOG_STD", c_list(log_std)},
        {"LOG_STD_LIMITS", filled("%1, %2", kLowestLogStd, kHighestLogStd)}};
    const Episode start(environment);
    const Goal goal = (policy.proposer ? lookahead_goal : default_goal)(start);
    values.merge(TemplateValues{{"INFORMATION", c_number(goal.information / (1 - planning_progress(start)))},
                                {"SEPARATION", c_number(goal.separation)},
                                {"HORIZON", c_number(goal.horizon)}});
    add_formulas(values, model.formulas());
    add_variables(values, model);
    add_oscillation(values, model);
    add_memory(values, environment, points);
    if (policy.proposer) add_proposer(values, *policy.proposer, model, prefix);
    values["SEARCH"] =
        filled_template(policy.proposer ? "formula_draws.h.in" : "formula_version_2.h.in", values, prefix);
    return policy_header("formula_policy.h.in", std::move(values), policy, environment, prefix);
}

}  // namespace larmor
