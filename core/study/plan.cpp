#include "study/plan.h"

#include <filesystem>

#include "evaluation/evaluation.h"
#include "files/environment_file.h"
#include "heuristics/lookahead.h"
#include "support/files.h"
#include "support/input_limits.h"
#include "support/json.h"
#include "support/text.h"

namespace larmor {
namespace {

constexpr const char* kStudyFormat = "larmor-study";
constexpr int kStudyVersion = 1;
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
        Study study{directory, field["scale"].number(1e-4, 10), field["seed"].seed(), {}};
        const std::vector<std::string> known = paper_environment_names();
        for (const Field& name : field["environments"].items(known.size()))
            study.environments.push_back(known[name.choice(known)]);
        return study;
    });
}

void write_script(const std::string& path, const std::string& body) {
    write_atomically(path, "#!/bin/sh\n" + body);
    std::filesystem::permissions(path, std::filesystem::perms::owner_exec,
                                 std::filesystem::perm_options::add);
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
    options.iterations = scaled_count(task.from_paper() ? options.paper_iterations() : 500, study.scale, 1);
    options.runs = task.from_paper() ? scaled_count(5, study.scale, 1) : 1;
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
    json.update({{"scale", wanted.scale}, {"seed", wanted.seed}, {"environments", wanted.environments}});
    write_atomically(path, json_text(json, 1) + "\n");
    return wanted;
}

double estimate_core_seconds(const Study& study, const std::vector<Task>& tasks) {
    constexpr double kAdamStepSeconds = 4e-4;
    constexpr int kPilot = 4;
    std::map<std::string, Evaluation> pilots;
    double seconds = 0;
    for (const Task& task : tasks) {
        if (!pilots.contains(task.environment)) {
            pilots[task.environment] = evaluate(load_environment(task.environment), {"", lookahead()},
                                                {.episodes = kPilot, .threads = 1});
        }
        const Evaluation& pilot = pilots[task.environment];
        const double length = static_cast<double>(pilot.steps) / kPilot;
        const double step = pilot.seconds / kPilot / length *
                            (task.name == "lookahead" || task.name == "ours-guided" ? 1.5 : 0.4);
        seconds += study.episodes() * length * step + (task.name == "fixed" ? 8 : 0);
        if (!task.trains()) continue;
        const TrainingOptions options = task_training(study, task);
        const double iterations = 1.0 * options.runs * options.iterations;
        const double share = std::min(1.0, study.scale);
        seconds += 1.2e6 * step;  // validation and the final measurement
        if (!task.from_paper()) {
            seconds += iterations * (0.15 + 6e4 * step);
        } else if (options.method == Method::Cem) {
            seconds += iterations * 100 * length * step;
        } else {
            const double samples = 1000 * std::max(0.1, share) * length;
            const double imitation_steps = 7e3 * share * length / 100 * 1e4 * std::pow(share, 1.5);
            seconds += iterations * samples * (step + 3 * kAdamStepSeconds / 128) +
                       options.runs * imitation_steps * kAdamStepSeconds;
        }
    }
    return seconds;
}

void write_slurm_scripts(const Study& study, const std::string& program) {
    // The scripts find the directory by themselves, so its name never passes through Slurm's own parser.
    const std::string common = "#SBATCH --time=7-00:00:00\n#SBATCH --requeue\n";
    write_script(
        study.path("tasks.sbatch"),
        filled(
            "#SBATCH --job-name=larmor-task\n#SBATCH --array=0-%1\n#SBATCH --output=logs/task-%a.log\n%2"
            "exec %3 study --out . --task \"$SLURM_ARRAY_TASK_ID\" --threads \"${SLURM_CPUS_PER_TASK:-1}\"\n",
            study_tasks(study).size() - 1, common, shell_word(program)));
    write_script(study.path("merge.sbatch"),
                 filled("#SBATCH --job-name=larmor-merge\n#SBATCH --output=logs/merge.log\nexec %1 study "
                        "--out . --merge\n",
                        shell_word(program)));
    write_script(
        study.path("submit.sh"),
        "# Arguments go to sbatch, such as --partition or --cpus-per-task. Run it again to finish what is "
        "left.\n"
        "set -eu\ncd -- \"$(dirname -- \"$0\")\"\ntasks=$(sbatch --parsable \"$@\" tasks.sbatch)\n"
        "sbatch --dependency=\"afterok:${tasks%%;*}\" --kill-on-invalid-dep=yes \"$@\" merge.sbatch\n");
}

}  // namespace larmor
