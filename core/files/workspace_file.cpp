#include "files/workspace_file.h"

#include "files/policy_json.h"
#include "files/results.h"
#include "support/files.h"
#include "support/input_limits.h"
#include "support/text.h"

namespace larmor {
namespace {

constexpr const char* kWorkspaceFormat = "larmor-workspace";
constexpr int kWorkspaceVersion = 1;
constexpr std::size_t kMostEntries = 1000;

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

Json episode_json(const EpisodeState& episode) {
    Json json{{"seed", episode.options.seed},
              {"index", episode.options.index},
              {"posterior", posterior_json(episode.options.posterior)},
              {"measured", episode.options.measured},
              {"position", episode.position},
              {"lanes", Json::array()}};
    if (const auto& truth = episode.options.truth)
        json["truth"] = {{"omega", truth->omega}, {"rate", truth->rate}};
    for (const EpisodeLane& lane : episode.lanes) {
        Json rows = Json::array();
        for (const auto& [design, outcome] : lane.record) {
            rows.push_back({{"time", design.time},
                            {"phase", design.phase},
                            {"shots", outcome.shots},
                            {"ones", outcome.ones}});
        }
        json["lanes"].push_back({{"heuristic", lane.heuristic}, {"record", rows}});
    }
    return json;
}

EpisodeState read_episode(const Field& field, const Environment& environment) {
    EpisodeState episode{{},
                         {field["seed"].seed(),
                          field["index"].count(),
                          {},
                          read_posterior_options(field["posterior"]),
                          field["measured"].flag()},
                         field["position"].count()};
    if (field.has("truth"))
        episode.options.truth = {field["truth"]["omega"].number(), field["truth"]["rate"].number()};
    for (const Field& entry : field["lanes"].items(limits::kEpisodeLanes)) {
        EpisodeLane& lane = episode.lanes.emplace_back(EpisodeLane{entry["heuristic"].text(), {}});
        for (const Field& row : entry["record"].items(limits::kRecordRows)) {
            lane.record.push_back(
                {{row["time"].number(), row["phase"].number()},
                 {row["shots"].whole(1, limits::kShots), row["ones"].whole(0, limits::kShots * 10'000)}});
            within("episode", [&] { environment.model.check(lane.record.back()); });
        }
    }
    return episode;
}

Comparison read_comparison(const Field& field) {
    Comparison comparison;
    comparison.options.episodes = static_cast<int>(field["episodes"].whole(1, limits::kEpisodes));
    comparison.options.seed = field["seed"].seed();
    comparison.options.posterior = read_posterior_options(field["posterior"]);
    for (const Field& name : field["heuristics"].items(kMostEntries))
        comparison.heuristics.push_back(name.text());
    for (const Field& result : field["results"].items(kMostEntries))
        comparison.results.push_back(read_evaluation(result));
    return comparison;
}

}  // namespace

std::string workspace_text(const Workspace& workspace) {
    const Comparison& comparison = workspace.comparison;
    Json json = file_header(kWorkspaceFormat, kWorkspaceVersion);
    json.update({{"environment", workspace.environment},
                 {"environments", workspace.environments},
                 {"policies", Json::array()},
                 {"episode", episode_json(workspace.episode)},
                 {"comparison",
                  {{"heuristics", comparison.heuristics},
                   {"episodes", comparison.options.episodes},
                   {"seed", comparison.options.seed},
                   {"posterior", posterior_json(comparison.options.posterior)},
                   {"results", Json::array()}}}});
    for (const LibraryEntry& entry : workspace.policies)
        json["policies"].push_back({{"name", entry.name}, {"policy", policy_json(entry.policy)}});
    for (const Evaluation& result : comparison.results)
        json["comparison"]["results"].push_back(stored_evaluation_json(result));
    return json_text(json) + "\n";
}

Workspace parse_workspace(std::string_view text) {
    const Json json = parse_json(text);
    const Field field(json);
    field.expect_header(kWorkspaceFormat, kWorkspaceVersion);
    const auto environment_in = [](const Field& settings) {
        return within("environment", [&] { return make_environment(settings.settings()); });
    };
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
    return workspace;
}

Workspace load_workspace(const std::string& path) {
    const std::string text = read_text(path, limits::kWorkspaceBytes);
    return within(path, [&] { return parse_workspace(text); });
}

void save_workspace(const Workspace& workspace, const std::string& path) {
    // What could not be opened again must not replace a good file.
    std::size_t values = 0;
    for (const Evaluation& result : workspace.comparison.results)
        values += result.finals.size() + 3 * result.curve.size();
    const std::string text = values < limits::kJsonValues / 2 ? workspace_text(workspace) : "";
    if (text.empty() || text.size() > limits::kWorkspaceBytes ||
        std::max(workspace.policies.size(), workspace.environments.size()) > kMostEntries) {
        refuse(
            Text::tr("the workspace is too large to be saved; compare fewer episodes, or delete policies"));
    }
    write_atomically(path, text);
}

}  // namespace larmor
