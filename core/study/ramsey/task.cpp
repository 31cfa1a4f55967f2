#include "study/ramsey/task.h"

#include "evaluation/walkthrough.h"
#include "files/catalogue.h"
#include "files/checkpoint_file.h"
#include "files/command_text.h"
#include "files/environment_file.h"
#include "files/policy_file.h"
#include "files/results.h"
#include "support/files.h"
#include "support/input_limits.h"
#include "support/stopwatch.h"
#include "support/text.h"

namespace larmor {
namespace {

constexpr const char* kTaskFormat = "larmor-task";
constexpr int kTaskVersion = 1;

std::string task_path(const Study& study, const Task& task, const std::string& part) {
    return study.path(filled("tasks/%1.%2.json", task.id(), part));
}

bool training_finished(const std::string& path) {
    return file_exists(path) && !file_exists(checkpoint_path(path));
}

Policy trained_policy(const Study& study, const Task& task, const std::string& path, int threads,
                      const std::stop_token& stop) {
    if (training_finished(path)) return load_policy(path);
    const Environment environment = load_environment(task.environment);
    TrainingOptions options = task_training(study, task);
    if (task.teacher() == "cem") {
        // If the CEM task has not finished, its seed makes the same network here, so this task need not wait.
        const Task cem{task.environment, "paper-cem"};
        const std::string shared = task_path(study, cem, "policy");
        const std::string own = task_path(study, task, "teacher");
        const std::string teacher = training_finished(shared) && !training_finished(own) ? shared : own;
        options.teacher = {teacher, as_heuristic(trained_policy(study, cem, teacher, threads, stop))};
    } else if (!task.teacher().empty()) {
        options.teacher = find_heuristic(task.teacher(), environment).contender;
    }
    if (stop.stop_requested()) return {};
    options.command = train_command(task.environment, options, path);
    options.threads = threads;
    return train_to_file(environment, options, path, true, stop);
}

/// Adds the median credible region at the study's truth, and the cost of a particle update on its record.
void add_region(Json& json, const Environment& environment, const HeuristicPtr& heuristic,
                std::uint64_t seed) {
    constexpr int kEpisodes = 5;
    std::vector<CredibleRegion> regions;
    Record record;
    for (int index = 0; index < kEpisodes; ++index) {
        Walkthrough walk(environment, heuristic, {seed, index, kStudyTruth, {}});
        walk.seek(limits::kExperiments);
        regions.push_back(walk.region());
        record = walk.episode().record();
    }
    std::sort(regions.begin(), regions.end(), [](const auto& a, const auto& b) { return a.size < b.size; });
    json["region_size"] = regions[kEpisodes / 2].size;
    for (const Box& box : regions[kEpisodes / 2].boxes)
        json["region"].push_back({box.low.x, box.low.y, box.high.x, box.high.y});

    Episode episode(environment, {.engine = Engine::Particles});
    const Stopwatch stopwatch;
    for (const Experiment& experiment : record) episode.observe(experiment);
    json["update_seconds"] = stopwatch.seconds() / episode.experiments();
}

}  // namespace

bool task_finished(const Study& study, const Task& task) {
    return file_exists(task_path(study, task, "result"));
}

void run_task(const Study& study, const Task& task, int threads, const std::stop_token& stop) {
    const Environment environment = load_environment(task.environment);
    Json json = file_header(kTaskFormat, kTaskVersion);
    json["selection_risk"] = 0;
    HeuristicPtr heuristic;
    if (task.trains()) {
        const Policy policy = trained_policy(study, task, task_path(study, task, "policy"), threads, stop);
        json["selection_risk"] = policy.provenance.risk.value;
        heuristic = as_heuristic(policy);
    } else {
        heuristic = find_heuristic(task.name, environment, threads, stop).contender.heuristic;
    }
    if (stop.stop_requested()) return;
    const Evaluation evaluation = evaluate(
        environment, {task.name, heuristic},
        {.episodes = study.episodes(), .seed = study.seed, .threads = threads, .detailed = true}, stop);
    if (stop.stop_requested()) return;
    json["evaluation"] = stored_evaluation_json(evaluation);
    add_region(json, environment, heuristic, study.seed);
    write_atomically(task_path(study, task, "result"), json_text(json));
}

TaskResult load_task_result(const Study& study, const Task& task) {
    const std::string path = task_path(study, task, "result");
    const std::string text = read_text(path, limits::kPolicyBytes);
    return within(path, [&] {
        const Json json = parse_json(text);
        const Field field(json);
        field.expect_header(kTaskFormat, kTaskVersion);
        TaskResult result{task,
                          read_evaluation(field["evaluation"]),
                          field["selection_risk"].number(0),
                          field["region_size"].number(0),
                          {},
                          field["update_seconds"].number(0)};
        for (const Field& box : field["region"].items(limits::kRecordRows)) {
            const std::vector<double> corners = box.numbers();
            if (corners.size() != 4) box.fail(Text::tr("its parts do not fit together"));
            result.region.push_back({{corners[0], corners[1]}, {corners[2], corners[3]}});
        }
        return result;
    });
}

}  // namespace larmor
