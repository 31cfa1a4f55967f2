#include "files/workspace_file.h"

#include "files/policy_json.h"
#include "files/results.h"
#include "support/files.h"
#include "support/input_limits.h"
#include "support/text.h"

namespace larmor {
namespace {

constexpr const char* kWorkspaceFormat = "larmor-workspace";
constexpr int kWorkspaceVersion = 3;
constexpr std::size_t kMostEntries = 1000;
constexpr std::size_t kLongestKeptRecord = 16U << 20U;
constexpr std::size_t kValuesOfReport = 20;

const std::vector<std::string>& stored_engines() {
    static const std::vector<std::string> names{"automatic", "grid", "smc"};
    return names;
}

Json posterior_json(const PosteriorOptions& options) {
    return {{"engine", stored_engines()[static_cast<std::size_t>(options.engine)]},
            {"particles", options.particles},
            {"kernel", kernel_names()[static_cast<std::size_t>(options.kernel)]}};
}

PosteriorOptions read_posterior_options(const Field& field) {
    return {static_cast<Engine>(field["engine"].choice(stored_engines())),
            field["particles"].count(limits::kParticles),
            static_cast<Kernel>(field["kernel"].choice(kernel_names()))};
}

template <class Values>
Values read_values(const Field& field) {
    Values values{};
    std::ranges::transform(field.items(values.size()), values.begin(),
                           [](const Field& item) { return item.number(); });
    return values;
}

Experiment read_row(const Field& row) {
    const std::int64_t shots = row["shots"].whole(1, limits::kShots);
    // Version 1 names its two controls.
    if (!row.has("design"))
        return {{{row["time"].number(), row["phase"].number()}}, {shots, row["ones"].number(0)}};
    Design design{read_values<Controls>(row["design"])};
    if (row.has("protocol")) {
        design.protocol = static_cast<std::size_t>(row["protocol"].count(limits::kProtocols - 1));
        design.shots = row["asked_shots"].whole(0, limits::kShots);
        design.clock = row["clock"].number(Design::kUnstatedClock, limits::kMagnitude);
        design.call = row["call"].count();
    }
    return {design, {shots, row["value"].number()}};
}

Record read_rows(const Field& field) {
    Record record;
    for (const Field& row : field.items(limits::kRecordRows)) record.push_back(read_row(row));
    return record;
}

Json rows_json(const Record& record) {
    Json rows = Json::array();
    for (const auto& [design, outcome] : record) {
        Json& row = rows.emplace_back(
            Json{{"design", design.controls}, {"shots", outcome.shots}, {"value", outcome.value}});
        if (design != Design{design.controls})
            row.update({{"protocol", design.protocol},
                        {"asked_shots", design.shots},
                        {"clock", design.clock},
                        {"call", design.call}});
    }
    return rows;
}

const std::vector<std::string>& stored_sources() {
    static const std::vector<std::string> names{"simulated", "program", "typed", "log"};
    return names;
}

Json measure_json(const MeasureSetup& setup) {
    return {{"source", stored_sources()[static_cast<std::size_t>(setup.source)]},
            {"heuristic", setup.heuristic},
            {"command", setup.command},
            {"log", path_as_text(setup.log)},
            {"seed", setup.seed},
            {"typed", rows_json(setup.typed)}};
}

MeasureSetup read_measure(const Field& field) {
    return {static_cast<MeasureSetup::Source>(field["source"].choice(stored_sources())),
            field["heuristic"].text(),
            field["command"].text(),
            path_from_text(field["log"].text()),
            field["seed"].seed(),
            read_rows(field["typed"])};
}

/// Up to version 2, typed outcomes are those of an episode that is `measured`.
bool holds_typed_outcomes(const Field& episode) {
    return episode.has("measured") && episode["measured"].flag();
}

void move_typed_outcomes(Workspace& workspace) {
    EpisodeState& episode = workspace.episode;
    if (episode.lanes.empty()) return;
    workspace.measure = {.source = MeasureSetup::Source::Typed,
                         .heuristic = episode.lanes.front().heuristic,
                         .seed = episode.options.seed,
                         .typed = episode.lanes.front().record};
    for (EpisodeLane& lane : episode.lanes) lane.record.clear();
    episode.position = 0;
}

Json episode_json(const EpisodeState& episode) {
    Json json{{"seed", episode.options.seed},
              {"index", episode.options.index},
              {"posterior", posterior_json(episode.options.posterior)},
              {"position", episode.position},
              {"lanes", Json::array()}};
    if (const auto& truth = episode.options.truth) json["truth"] = *truth;
    for (const EpisodeLane& lane : episode.lanes)
        json["lanes"].push_back({{"heuristic", lane.heuristic}, {"record", rows_json(lane.record)}});
    return json;
}

EpisodeState read_episode(const Field& field, const Environment& environment) {
    EpisodeState episode{
        {},
        {field["seed"].seed(), field["index"].count(), {}, read_posterior_options(field["posterior"])},
        field["position"].count()};
    if (field.has("truth")) {
        const Field truth = field["truth"];
        episode.options.truth = truth.json().is_array()
                                    ? read_values<Parameters>(truth)
                                    : Parameters{truth["omega"].number(), truth["rate"].number()};
    }
    for (const Field& entry : field["lanes"].items(limits::kEpisodeLanes)) {
        episode.lanes.push_back({entry["heuristic"].text(), read_rows(entry["record"])});
        if (holds_typed_outcomes(field)) continue;
        for (const Experiment& experiment : episode.lanes.back().record) {
            if (experiment.design.protocol >= environment.model->protocols.size())
                refuse(Text::tr("%1 is out of range: %2"), "episode: protocol", experiment.design.protocol);
            within("episode", [&] { environment.model->check(experiment); });
        }
    }
    return episode;
}

std::vector<Evaluation> read_results(const Field& field) {
    std::vector<Evaluation> results;
    for (const Field& result : field.items(kMostEntries)) {
        results.push_back(read_evaluation(result));
        if (!result.has("targets")) continue;
        for (const Field& target : result["targets"].items(limits::kParameters))
            results.back().target_errors.push_back(target.estimate("error"));
    }
    return results;
}

Comparison read_comparison(const Field& field) {
    Comparison comparison;
    comparison.options.episodes = static_cast<int>(field["episodes"].whole(1, limits::kEpisodes));
    comparison.options.seed = field["seed"].seed();
    comparison.options.posterior = read_posterior_options(field["posterior"]);
    for (const Field& name : field["heuristics"].items(kMostEntries))
        comparison.heuristics.push_back(name.text());
    comparison.results = read_results(field["results"]);
    return comparison;
}

Environment environment_in(const Field& settings) {
    return within("environment", [&] { return make_environment(settings.settings()); });
}

Json training_options_json(const TrainingOptions& options) {
    Json json{{"method", method_name(options.method)},
              {"recipe", recipe_name(options.recipe)},
              {"kind", kind_name(options.kind)},
              {"iterations", options.iterations},
              {"minutes", options.minutes},
              {"runs", options.runs},
              {"seed", options.seed},
              {"posterior", posterior_json(options.posterior)},
              {"teacher", options.teacher.name},
              {"adaptive_variance", options.adaptive_variance},
              {"warm_up", options.warm_up},
              {"warm_up_experiments", options.warm_up_experiments},
              {"command", options.command}};
    if (options.batch != PaperBatch::Episodes) json["batch"] = batch_name(options.batch);
    if (options.start_from) json["start_from"] = policy_json(*options.start_from);
    return json;
}

TrainingOptions read_training_options(const Field& field) {
    return {.method = field["method"].choice({"trpo", "cem"}) == 0 ? Method::Trpo : Method::Cem,
            .recipe = field["recipe"].choice({"default", "paper"}) == 0 ? Recipe::Default : Recipe::Paper,
            .kind = field["kind"].choice({"fast", "guided"}) == 0 ? PolicyKind::Fast : PolicyKind::Guided,
            .iterations = field["iterations"].count(),
            .minutes = field["minutes"].number(0, 1e9),
            .runs = field["runs"].count(),
            .seed = field["seed"].seed(),
            .posterior = read_posterior_options(field["posterior"]),
            .teacher = {field["teacher"].text(), nullptr},
            .start_from =
                field.has("start_from") ? std::optional(read_policy(field["start_from"])) : std::nullopt,
            .adaptive_variance = field["adaptive_variance"].flag(),
            .warm_up = field["warm_up"].text(),
            .warm_up_experiments = field["warm_up_experiments"].count(limits::kExperiments),
            .command = field["command"].text(),
            .batch = field.has("batch") && field["batch"].choice({"episodes", "steps"}) == 1
                         ? PaperBatch::Steps
                         : PaperBatch::Episodes};
}

Json training_report_json(const TrainingReport& report) {
    const auto finite = [](double value) { return std::isfinite(value) ? value : 0; };  // JSON has no NaN
    Json json{{"run", report.run},
              {"iteration", report.iteration},
              {"seconds", report.seconds},
              {"progress", report.progress},
              {"kl", finite(report.stats.kl)},
              {"entropy", finite(report.stats.entropy)},
              {"explained_variance", finite(report.stats.explained_variance)},
              {"validation_episodes", report.validation_episodes}};
    put_estimate(json, "validation", {finite(report.validation.value), finite(report.validation.error)});
    if (report.phase == Phase::Imitation) json["imitation_loss"] = finite(report.loss);
    return json;
}

TrainingReport read_training_report(const Field& field) {
    return {.run = field["run"].count(),
            .iteration = field["iteration"].count(),
            .seconds = field["seconds"].number(0, 1e12),
            .progress = field["progress"].number(),
            .stats = {.kl = field["kl"].number(),
                      .entropy = field["entropy"].number(),
                      .explained_variance = field["explained_variance"].number()},
            .validation = field.estimate("validation"),
            .validation_episodes = field["validation_episodes"].count(),
            .phase = field.has("imitation_loss") ? Phase::Imitation : Phase::Reinforcement,
            .loss = field.has("imitation_loss") ? field["imitation_loss"].number() : 0};
}

/// From `Training::State::Interrupted` on.
const std::vector<std::string>& resting_states() {
    static const std::vector<std::string> names{"interrupted", "stopped", "finished", "failed"};
    return names;
}
constexpr auto kFirstRestingState = static_cast<std::size_t>(Training::State::Interrupted);

Json training_json(const Training& training) {
    const std::size_t state = std::max(static_cast<std::size_t>(training.state), kFirstRestingState);
    Json json{{"name", training.name},
              {"state", resting_states()[state - kFirstRestingState]},
              {"environment", training.environment.settings},
              {"options", training_options_json(training.options)},
              {"teacher", training.teacher},
              {"reports", Json::array()}};
    if (training.teacher_policy) json["teacher_policy"] = policy_json(*training.teacher_policy);
    for (const TrainingReport& report : training.reports)
        json["reports"].push_back(training_report_json(report));
    if (training.checkpoint.seconds > 0) json["checkpoint"] = checkpoint_json(training.checkpoint);
    return json;
}

Training read_training(const Field& field) {
    Training training{
        .name = field["name"].text(),
        .environment = environment_in(field["environment"]),
        .options = read_training_options(field["options"]),
        .teacher = field["teacher"].text(),
        .state = static_cast<Training::State>(kFirstRestingState + field["state"].choice(resting_states()))};
    if (field.has("teacher_policy")) training.teacher_policy = read_policy(field["teacher_policy"]);
    for (const Field& report : field["reports"].items(limits::kJsonValues / kValuesOfReport))
        training.reports.push_back(read_training_report(report));
    if (field.has("checkpoint"))
        training.checkpoint = read_checkpoint(field["checkpoint"], training.environment, training.options);
    return training;
}

const std::vector<std::string>& stored_decimal_marks() {
    static const std::vector<std::string> names{"unknown", "point", "comma"};
    return names;
}

Json opened_record_json(const OpenedRecord& record) {
    Json json{{"path", path_as_text(record.path)},
              {"time_unit", record.options.time_unit},
              {"decimal", stored_decimal_marks()[static_cast<std::size_t>(record.options.decimal)]},
              {"columns", record.options.columns},
              {"shots", record.options.shots},
              {"arrays", record.options.arrays},
              {"qubit", record.options.qubit},
              {"axis", record.options.axis},
              {"protocol", record.options.protocol},
              {"ticked", record.ticked},
              {"calibration_rows", record.options.calibration_rows}};
    if (record.source && record.source->arrays.empty() && record.source->text.size() <= kLongestKeptRecord)
        json["text"] = record.source->text;
    return json;
}

OpenedRecord read_opened_record(const Field& field) {
    OpenedRecord record{
        .path = path_from_text(field["path"].text()),
        .options = {.time_unit = field["time_unit"].text(),
                    .decimal = static_cast<DecimalMark>(field["decimal"].choice(stored_decimal_marks())),
                    .columns = field["columns"].text(),
                    .shots = field["shots"].count(limits::kShots),
                    .arrays = field["arrays"].text(),
                    .qubit = field["qubit"].text(),
                    .axis = field["axis"].text(),
                    .calibration_rows = static_cast<int>(field["calibration_rows"].whole(
                        RecordOptions::kFindCalibration, limits::kRecordRows))}};
    if (field.has("protocol")) record.options.protocol = field["protocol"].text();
    record.ticked = !field.has("ticked") || field["ticked"].flag();
    if (field.has("text")) {
        record.source = std::make_shared<const RecordSource>(
            RecordSource{.path = record.path, .text = field["text"].text()});
    }
    return record;
}

/// Up to version 2 there is one record, which is fitted with the open environment.
void read_records(const Field& field, Workspace& workspace) {
    if (field.has("record")) {
        workspace.records = {read_opened_record(field["record"])};
        workspace.fit.model = FitChoice::kSensor;
    }
    if (field.has("records")) {
        for (const Field& entry : field["records"].items(kMostEntries))
            workspace.records.push_back(read_opened_record(entry));
    }
    if (!field.has("fit")) return;
    const Field fit = field["fit"];
    workspace.fit = {.model = fit["model"].text(), .peak = static_cast<std::size_t>(fit["peak"].count())};
    if (fit.has("amended")) workspace.fit.amended = environment_in(fit["amended"]).settings;
}

Json scan_curves_json(const ScanCurves& scan) {
    Json json{{"key", scan.key},
              {"truth_only", scan.truth_only},
              {"episodes", scan.episodes},
              {"unit", scan.unit},
              {"low", scan.low},
              {"high", scan.high},
              {"logarithmic", scan.logarithmic},
              {"curves", Json::array()}};
    for (const auto& [heuristic, points] : scan.curves) {
        Json rows = Json::array();
        for (const ScanCurves::Point& point : points) {
            Json& row = rows.emplace_back(Json{{"value", point.value}, {"claimed", point.claimed}});
            put_estimate(row, "error", point.error);
            put_estimate(row, "coverage", point.coverage);
        }
        json["curves"].push_back({{"heuristic", heuristic}, {"points", rows}});
    }
    return json;
}

ScanCurves read_scan_curves(const Field& field) {
    ScanCurves scan{.key = field["key"].text(),
                    .truth_only = field["truth_only"].flag(),
                    .episodes = field["episodes"].count(),
                    .unit = field["unit"].text(),
                    .logarithmic = field["logarithmic"].flag()};
    const double least = scan.logarithmic ? 1e-300 : -1e300;
    scan.low = field["low"].number(least);
    scan.high = field["high"].number(least);
    for (const Field& entry : field["curves"].items(kMostEntries)) {
        ScanCurves::Curve& curve = scan.curves.emplace_back(ScanCurves::Curve{entry["heuristic"].text()});
        for (const Field& row : entry["points"].items(kMostEntries))
            curve.points.push_back({row["value"].number(least), row.estimate("error"),
                                    row["claimed"].number(0), row.estimate("coverage")});
    }
    return scan;
}

Json results_json(const std::vector<Evaluation>& results) {
    Json json = Json::array();
    for (const Evaluation& result : results) {
        Json& entry = json.emplace_back(stored_evaluation_json(result));
        for (const Estimate error : result.target_errors)
            put_estimate(entry["targets"].emplace_back(), "error", error);
    }
    return json;
}

Json comparison_settings_json(const Comparison& comparison) {
    return {{"heuristics", comparison.heuristics},
            {"episodes", comparison.options.episodes},
            {"seed", comparison.options.seed},
            {"posterior", posterior_json(comparison.options.posterior)},
            {"results", results_json(comparison.results)}};
}

Json shelved_json(const ShelvedResults& shelved) {
    Json json{{"environment", shelved.environment.settings},
              {"comparison", comparison_settings_json(shelved.comparison)}};
    if (!shelved.scan.curves.empty()) json["scan"] = scan_curves_json(shelved.scan);
    return json;
}

ShelvedResults read_shelved(const Field& field) {
    return {environment_in(field["environment"]), read_comparison(field["comparison"]),
            field.has("scan") ? read_scan_curves(field["scan"]) : ScanCurves{}};
}

}  // namespace

std::vector<std::string> Comparison::unfinished() const {
    std::vector<std::string> names = heuristics;
    for (const Evaluation& result : results) {
        if (result.episodes >= options.episodes) std::erase(names, result.heuristic);
    }
    return names;
}

std::string workspace_text(const Workspace& workspace) {
    Json json = file_header(kWorkspaceFormat, kWorkspaceVersion);
    json.update({{"environment", workspace.environment},
                 {"environments", workspace.environments},
                 {"policies", Json::array()},
                 {"episode", episode_json(workspace.episode)},
                 {"comparison", comparison_settings_json(workspace.comparison)}});
    for (const LibraryEntry& entry : workspace.policies)
        json["policies"].push_back({{"name", entry.name}, {"policy", policy_json(entry.policy)}});
    for (const Training& training : workspace.trainings) json["trainings"].push_back(training_json(training));
    for (const OpenedRecord& record : workspace.records)
        json["records"].push_back(opened_record_json(record));
    json["fit"] = {{"model", workspace.fit.model}, {"peak", workspace.fit.peak}};
    if (workspace.fit.amended) json["fit"]["amended"] = *workspace.fit.amended;
    if (!workspace.scan.curves.empty()) json["scan"] = scan_curves_json(workspace.scan);
    for (const auto& [environment, results] : workspace.panels)
        json["panels"].push_back({{"environment", environment.settings}, {"results", results_json(results)}});
    for (const ShelvedResults& shelved : workspace.shelved) json["shelved"].push_back(shelved_json(shelved));
    json["measure"] = measure_json(workspace.measure);
    return json_text(json) + "\n";
}

Workspace parse_workspace(std::string_view text) {
    const Json json = parse_json(text);
    const Field field(json);
    field.expect_header(kWorkspaceFormat, kWorkspaceVersion);
    const Environment environment = environment_in(field["environment"]);
    Workspace workspace{environment.settings,
                        {},
                        {},
                        read_comparison(field["comparison"]),
                        read_episode(field["episode"], environment)};
    for (const Field& settings : field["environments"].items(kMostEntries))
        workspace.environments.push_back(environment_in(settings).settings);
    for (const Field& entry : field["policies"].items(kMostEntries))
        workspace.policies.push_back({entry["name"].text(), read_policy(entry["policy"])});
    if (field.has("trainings")) {
        for (const Field& entry : field["trainings"].items(kMostEntries))
            workspace.trainings.push_back(read_training(entry));
    }
    read_records(field, workspace);
    if (field.has("scan")) workspace.scan = read_scan_curves(field["scan"]);
    if (field.has("panels")) {
        for (const Field& entry : field["panels"].items(kMostEntries))
            workspace.panels.push_back(
                {environment_in(entry["environment"]), read_results(entry["results"])});
    }
    if (field.has("measure")) workspace.measure = read_measure(field["measure"]);
    if (holds_typed_outcomes(field["episode"])) move_typed_outcomes(workspace);
    if (field.has("shelved")) {
        for (const Field& entry : field["shelved"].items(kMostEntries))
            workspace.shelved.push_back(read_shelved(entry));
    }
    return workspace;
}

Workspace load_workspace(const std::string& path) {
    const std::string text = read_text(path, limits::kWorkspaceBytes);
    return within(path, [&] { return parse_workspace(text); });
}

void save_workspace(const Workspace& workspace, const std::string& path) {
    // What could not be opened again must not replace a good file.
    std::size_t values = 0;
    const auto count_values = [&](const std::vector<Evaluation>& results) {
        for (const Evaluation& result : results) values += result.finals.size() + 3 * result.curve.size();
    };
    count_values(workspace.comparison.results);
    for (const ShelvedResults& shelved : workspace.shelved) count_values(shelved.comparison.results);
    for (const RiskPanel& panel : workspace.panels) count_values(panel.results);
    for (const Training& training : workspace.trainings) values += kValuesOfReport * training.reports.size();
    const std::string text = values < limits::kJsonValues / 2 ? workspace_text(workspace) : "";
    if (text.empty() || text.size() > limits::kWorkspaceBytes ||
        std::max({workspace.policies.size(), workspace.environments.size(), workspace.trainings.size()}) >
            kMostEntries) {
        refuse(
            Text::tr("the workspace is too large to be saved; compare fewer episodes, or delete policies"));
    }
    write_atomically(path, text);
}

}  // namespace larmor
