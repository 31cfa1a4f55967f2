#include "study/ramsey/plan.h"

#include <filesystem>

#include "evaluation/evaluation.h"
#include "files/environment_file.h"
#include "heuristics/lookahead.h"
#include "support/files.h"
#include "support/input_limits.h"
#include "support/json.h"
#include "support/text.h"
#include "training/recipe.h"

namespace larmor {
namespace {

constexpr const char* kStudyFormat = "larmor-study";
constexpr int kStudyVersion = 2;
constexpr int kOurIterations = 500;
constexpr std::string_view kTrpoPrefix = "paper-trpo-";

int scaled_count(double full, double scale, int least) {
    return std::max(least, static_cast<int>(std::lround(full * scale)));
}

Study read_study(const std::string& directory, const std::string& path) {
    const std::string text = read_text(path, limits::kEnvironmentBytes);
    return within(path, [&] {
        const Json json = parse_json(text);
        const Field field(json);
        field.expect_header(kStudyFormat, kStudyVersion);
        Study study{.directory = directory,
                    .scale = field["scale"].number(1e-4, 10),
                    .seed = field["seed"].seed(),
                    .batch = PaperBatch::Episodes};
        if (field.has("batch") && field["batch"].choice({"episodes", "steps"}) == 1)
            study.batch = PaperBatch::Steps;
        const std::vector<std::string> known = paper_environment_names();
        for (const Field& name : field["environments"].items(known.size()))
            study.environments.push_back(known[name.choice(known)]);
        return study;
    });
}

// Seconds on one core, for the estimate.
constexpr double kFitSeconds = 6e-7;       ///< of one sample in one epoch, with the paper's networks
constexpr double kTrpoSeconds = 5e-6;      ///< of one sample in one iteration, apart from its simulation
constexpr double kImitationSeconds = 300;  ///< if the held-out loss never settles
constexpr double kScheduleSeconds = 8;     ///< of optimising the fixed schedule
constexpr double kValidations = 17;        ///< of one run

/// For episodes of `length` steps that take `step` seconds each.
double training_seconds(const Environment& environment, const TrainingOptions& options, double length,
                        double step) {
    const TrainingRecipe recipe = recipe_for(environment, options);
    const double iterations = 1.0 * options.runs * options.iterations;
    const double validation =
        options.runs * std::min(kValidations, options.iterations / 3.0 + 5) * recipe.validation_steps * step;
    if (options.method == Method::Cem)
        return validation + iterations * static_cast<double>(recipe.cem.population) * length * step;
    const double samples =
        std::min(static_cast<double>(recipe.trpo.steps), static_cast<double>(recipe.trpo.episodes) * length);
    if (options.recipe == Recipe::Default)
        return validation + iterations * samples * (2 * step + kTrpoSeconds / 2);
    const double shown =
        std::min(static_cast<double>(recipe.imitation.most_samples), recipe.imitation.episodes * length);
    const double imitation =
        shown * step + std::min(kImitationSeconds, shown * recipe.imitation.epochs * kFitSeconds);
    return validation + imitation + iterations * samples * (step + kTrpoSeconds);
}

}  // namespace

int Study::episodes() const {
    return scaled_count(1e4, std::sqrt(scale), 100);
}

std::string Task::teacher() const {
    return name.starts_with(kTrpoPrefix) ? name.substr(kTrpoPrefix.size()) : "";
}

std::vector<Task> study_tasks(const Study& study) {
    std::vector<Task> tasks;
    for (const std::string& environment : study.environments) {
        for (const char* name :
             {"exp-sparse", "sigma-inverse", "pgh", "sigma-t2", "fixed", "lookahead", "paper-cem",
              "paper-trpo-sigma-inverse", "paper-trpo-pgh", "paper-trpo-cem", "ours-fast", "ours-guided"}) {
            tasks.push_back({environment, name});
        }
    }
    return tasks;
}

TrainingOptions task_training(const Study& study, const Task& task) {
    TrainingOptions options;
    options.method = task.name == "paper-cem" ? Method::Cem : Method::Trpo;
    options.recipe = task.from_paper() ? Recipe::Paper : Recipe::Default;
    options.kind = task.name == "ours-guided" ? PolicyKind::Guided : PolicyKind::Fast;
    const DefaultBudget full = task.from_paper() ? default_budget(Recipe::Paper, options.method)
                                                 : DefaultBudget{.iterations = kOurIterations};
    options.iterations = scaled_count(full.iterations, study.scale, 1);
    options.runs = task.from_paper() ? scaled_count(full.runs, study.scale, 1) : 1;
    if (!task.teacher().empty()) options.batch = study.batch.value_or(PaperBatch::Episodes);
    options.seed = study.seed;
    return options;
}

Study open_study(Study wanted) {
    const std::string path = wanted.path("study.json");
    if (file_exists(path)) {
        Study found = read_study(wanted.directory, path);
        if ((wanted.scale != 0 && wanted.scale != found.scale) ||
            (wanted.seed != 0 && wanted.seed != found.seed) ||
            (!wanted.environments.empty() && wanted.environments != found.environments)) {
            refuse(Text::tr("'%1' holds another study (scale %2, seed %3, %4); choose a new directory"),
                   wanted.directory, found.scale, found.seed, joined(found.environments, ", "));
        }
        if (wanted.batch && wanted.batch != found.batch)
            refuse(Text::tr("'%1' holds a study with the other --batch; choose a new directory"),
                   wanted.directory);
        check_writable(path);
        return found;
    }
    if (wanted.scale == 0) wanted.scale = 1;
    if (wanted.seed == 0) wanted.seed = 1;
    if (wanted.environments.empty()) wanted.environments = paper_environment_names();
    for (const char* folder : {"tasks", "figures", "logs"}) {
        std::error_code error;
        if (!wanted.directory.empty()) std::filesystem::create_directories(wanted.path(folder), error);
        if (error || wanted.directory.empty())
            refuse(Text::tr("cannot write '%1': %2"), wanted.directory, error.message());
    }
    Json json = file_header(kStudyFormat, kStudyVersion);
    json.update({{"scale", wanted.scale},
                 {"seed", wanted.seed},
                 {"environments", wanted.environments},
                 {"batch", batch_name(wanted.batch.value_or(PaperBatch::Episodes))}});
    write_atomically(path, json_text(json, 1) + "\n");
    return wanted;
}

double estimate_core_seconds(const Study& study, const std::vector<Task>& tasks) {
    constexpr int kPilot = 4;
    std::map<std::string, Evaluation> pilots;
    double seconds = 0;
    for (const Task& task : tasks) {
        if (!pilots.contains(task.environment)) {
            pilots[task.environment] = evaluate(load_environment(task.environment),
                                                {"", lookahead(load_environment(task.environment))},
                                                {.episodes = kPilot, .threads = 1});
        }
        const Evaluation& pilot = pilots[task.environment];
        const double length = static_cast<double>(pilot.steps) / kPilot;
        const double step = pilot.seconds / kPilot / length *
                            (task.name == "lookahead" || task.name == "ours-guided" ? 1.5 : 0.4);
        seconds += study.episodes() * length * step + (task.name == "fixed" ? kScheduleSeconds : 0);
        if (task.trains())
            seconds += training_seconds(load_environment(task.environment), task_training(study, task),
                                        length, step);
    }
    return seconds;
}

}  // namespace larmor
