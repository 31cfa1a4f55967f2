#include <filesystem>

#include "cli/command.h"
#include "cli/terminal.h"
#include "files/environment_file.h"
#include "study/ramsey/report.h"
#include "study/ramsey/slurm.h"
#include "support/json.h"
#include "support/parallel.h"

namespace larmor::cli {
namespace {

struct StudyArguments {
    Study study{.scale = 0, .seed = 0};
    std::string only;
    std::string batch;
    int task = -1;
    int threads = 0;
    bool plan = false;
    bool merge = false;
    bool json = false;
};

void run_tasks(const Study& study, const std::vector<Task>& tasks, int threads, const std::stop_token& stop) {
    for (std::size_t i = 0; i < tasks.size(); ++i) {
        note(filled("[%1/%2] %3", i + 1, tasks.size(), tasks[i].id()));
        run_task(study, tasks[i], threads, stop);
        if (stop.stop_requested())
            throw std::runtime_error(Text::tr("stopped; the same command goes on from here"));
    }
}

void print_verdicts(const Study& study, const std::vector<Verdict>& verdicts, bool as_json) {
    Json json{{"report", study.path("report.md")}, {"scale", study.scale}, {"episodes", study.episodes()}};
    for (const Verdict& verdict : verdicts) {
        json["claims"].push_back(
            {{"claim", verdict.claim}, {"verdict", verdict.summary()}, {"evidence", verdict.evidence}});
        if (!as_json) print_line(verdict.claim + ": " + verdict.summary());
    }
    print_line(as_json ? json_text(json) : filled(Text::tr("Saved %1."), study.path("report.md")));
}

void run_study(StudyArguments arguments) {
    const std::stop_token stop = stop_on_interrupt();
    if (!arguments.only.empty()) arguments.study.environments = {arguments.only};
    if (!arguments.batch.empty())
        arguments.study.batch = arguments.batch == "steps" ? PaperBatch::Steps : PaperBatch::Episodes;
    const Study study = open_study(arguments.study);
    std::vector<Task> tasks = study_tasks(study);
    if (arguments.task >= std::ssize(tasks))
        refuse(Text::tr("this study has only the tasks 0 to %1"), tasks.size() - 1);
    if (arguments.task >= 0) tasks = {Task(tasks[static_cast<std::size_t>(arguments.task)])};
    std::erase_if(tasks, [&](const Task& task) { return task_finished(study, task); });
    if (arguments.task >= 0) return run_tasks(study, tasks, arguments.threads, stop);

    if (!arguments.merge) {
        write_slurm_scripts(study, std::filesystem::read_symlink("/proc/self/exe"));
        constexpr double kSpeedUpExponent = 0.7;  // n threads are about n^0.7 times as fast as one
        const double seconds =
            estimate_core_seconds(study, tasks) / std::pow(worker_count(arguments.threads), kSpeedUpExponent);
        note(filled(
            Text::tr("%1 tasks are left, roughly %2 on this machine. On a Slurm cluster, run %3 instead."),
            tasks.size(), duration_text(seconds), study.path("submit.sh")));
        if (arguments.plan && arguments.json)
            print_line(json_text({{"tasks", tasks.size()}, {"seconds", seconds}}));
        if (arguments.plan) return;
        run_tasks(study, tasks, arguments.threads, stop);
    }
    print_verdicts(study, merge_study(study), arguments.json);
}

}  // namespace

void add_study(CLI::App& parent) {
    static StudyArguments arguments;
    Command command(parent, "study",
                    Text::tr("Repeat the paper's programme as resumable tasks, and judge its claims"),
                    "--out study --scale 0.01");
    command.text("--out", arguments.study.directory, Text::tr("The study's directory"), true);
    command.number("--scale", arguments.study.scale, 1e-4, 10,
                   Text::tr("The amount of training; 1, the default, is the paper's"));
    command.choice("--only", arguments.only, paper_environment_names(),
                   Text::tr("Study just this environment"));
    command.choice("--batch", arguments.batch, {"episodes", "steps"},
                   Text::tr("A batch of the paper's TRPO: 1000 episodes, or 1024 steps"));
    command.flag("--plan", arguments.plan, Text::tr("Only estimate the time and write the Slurm scripts"));
    command.whole("--task", arguments.task, 0, 10000, Text::tr("Run only the task with this number"));
    command.flag("--merge", arguments.merge, Text::tr("Only write the report from finished tasks"));
    command.seed(arguments.study.seed);
    command.threads(arguments.threads);
    command.json(arguments.json);
    command.run([] { run_study(arguments); });
}

}  // namespace larmor::cli
