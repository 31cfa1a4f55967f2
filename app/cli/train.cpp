#include <filesystem>

#include "cli/command.h"
#include "cli/terminal.h"
#include "evaluation/wording.h"
#include "files/checkpoint_file.h"
#include "files/command_text.h"
#include "files/known_rules.h"
#include "files/policy_file.h"
#include "support/files.h"
#include "support/input_limits.h"
#include "support/json.h"

namespace larmor::cli {
namespace {

struct TrainArguments {
    std::string environment;
    std::string method;
    std::string learner;
    std::string out;
    std::string recipe = "default";
    std::string kind = "fast";
    std::string batch = "episodes";
    std::string teacher;
    std::string start_from;
    TrainingOptions options{.warm_up = "sigma-inverse"};
    bool resume = false;
    bool verbose = false;
    bool json = false;
};

TrainingOptions training_options(const TrainArguments& arguments, const Environment& environment) {
    TrainingOptions options = arguments.options;
    options.recipe = arguments.recipe == "paper" ? Recipe::Paper : Recipe::Default;
    options.kind = arguments.kind == "guided" ? PolicyKind::Guided : PolicyKind::Fast;
    options.batch = arguments.batch == "steps" ? PaperBatch::Steps : PaperBatch::Episodes;
    if (!arguments.teacher.empty())
        options.teacher = named_heuristic(arguments.teacher, environment, options.threads);
    if (!arguments.start_from.empty()) options.start_from = load_policy(arguments.start_from);
    options.method = arguments.method.empty()    ? default_method(environment, options)
                     : arguments.method == "cem" ? Method::Cem
                                                 : Method::Trpo;
    if (!arguments.learner.empty())
        options.derivatives = arguments.learner == "torch" ? Derivatives::Torch : Derivatives::Native;
    options.command = train_command(arguments.environment, options, arguments.out, arguments.start_from);
    return options;
}

void print_trained(const TrainArguments& arguments, const Environment& environment, const Policy& policy,
                   bool interrupted, std::optional<Ending> ending) {
    const Provenance& made = policy.provenance;
    if (!arguments.json) {
        return print_line(
            filled(Text::tr("Saved %1: risk %2 over %3 fresh episodes, from iteration %4, trained for %5."),
                   arguments.out,
                   labelled(describe_risk(made.risk, environment.units.risk()), environment.units.risk()),
                   made.episodes, made.iterations, duration_text(made.seconds)));
    }
    Json json{{"environment", environment.name},
              {"out", arguments.out},
              {"method", made.method},
              {"recipe", made.recipe},
              {"policy", kind_name(policy.kind)},
              {"seed", made.seed},
              {"iterations", made.iterations},
              {"seconds", made.seconds},
              {"episodes", made.episodes},
              {"interrupted", interrupted},
              {"ended_by", ending ? Json(ending_name(*ending)) : Json()}};
    put_estimate(json, "risk", made.risk);
    print_line(json_text(json));
}

/// Whether the policy file is the outcome of this very command, on its input files as they are now.
bool already_finished(const TrainArguments& arguments, const Environment& environment,
                      const TrainingOptions& options) {
    if (!file_exists(arguments.out)) return false;
    const auto changed_since = [&](const std::string& input) {
        return file_exists(input) &&
               std::filesystem::last_write_time(input) > std::filesystem::last_write_time(arguments.out);
    };
    const Policy policy = load_policy(arguments.out);
    return policy.provenance.command == options.command && policy.environment == environment.settings &&
           !changed_since(arguments.teacher) && !changed_since(arguments.start_from);
}

void run_train(const TrainArguments& arguments) {
    const std::stop_token stop = stop_on_interrupt();
    const Environment environment = named_environment(arguments.environment);
    check_spares_inputs(arguments.out, {arguments.environment, arguments.teacher});
    const TrainingOptions options = training_options(arguments, environment);
    if (arguments.resume && !file_exists(checkpoint_path(arguments.out))) {
        if (already_finished(arguments, environment, options)) {
            note(Text::tr("This training has already finished."));
            return print_trained(arguments, environment, load_policy(arguments.out), false, {});
        }
        note(Text::tr("There is no checkpoint yet, so training starts from the beginning."));
    }

    if (!arguments.resume && file_exists(checkpoint_path(arguments.out))) {
        refuse(Text::tr("'%1' holds an unfinished training; give --resume to go on with it, or delete it"),
               checkpoint_path(arguments.out));
    }

    ProgressLine line;
    std::string validation;
    std::optional<Ending> ending;
    const Diagnostics diagnostics = diagnostics_of(environment, options);
    int epochs = 0;
    const auto on_imitation = [&](const Imitation& imitation) {
        epochs = imitation.epochs;
        if (imitation.pupil.proposer) return;  // its epochs are reported with a validation
        const std::string status = filled(Text::tr("imitation, epoch %1"), imitation.epochs);
        if (arguments.verbose && imitation.finished) {
            line.clear();
            note(imitation.last_gain == 0
                     ? status
                     : status + filled(Text::tr(", held-out loss %1"), rounded(imitation.lowest_loss, 3)));
        }
        line.show(0, status);
    };
    const auto on_iteration = [&](const TrainingReport& report) {
        ending = report.ending;
        const bool validated = report.validation.value > 0;
        const Unit unit = diagnostics.time_to_goal ? Unit() : environment.units.risk();
        if (validated) validation = describe_risk(report.validation, unit);
        const bool imitating = report.phase == Phase::Imitation;
        const std::string status =
            diagnostics.time_to_goal
                ? filled(Text::tr("iteration %1, time to the goal %2"), report.iteration, validation)
            : imitating ? filled(Text::tr("imitation, epoch %1, validation risk %2"), epochs, validation)
                        : filled(Text::tr("iteration %1, validation risk %2"), report.iteration, validation);
        if (arguments.verbose && validated) {
            std::string details;
            if (imitating && epochs > 0) details = filled(Text::tr(", loss %1"), rounded(report.loss, 3));
            if (!imitating && diagnostics.trust_region) {
                details = filled(Text::tr(", KL %1, entropy %2, explained variance %3"),
                                 rounded(report.stats.kl, 2), rounded(report.stats.entropy, 3),
                                 rounded(report.stats.explained_variance, 4));
            }
            line.clear();
            note(status + details);
        }
        line.show(report.progress, status);
    };
    const Policy policy = train_to_file(environment, options, arguments.out, arguments.resume, stop,
                                        {.on_iteration = on_iteration, .on_imitation = on_imitation});
    line.clear();
    if (stop.stop_requested()) {
        ending.reset();
        note(Text::tr("Stopped early. The same command with --resume goes on from here."));
    }
    if (ending == Ending::Plateau || ending == Ending::Entropy) note(ending_text(*ending));
    for (const std::string& warning : better_rules(policy, environment, options, stop)) warn(warning);
    print_trained(arguments, environment, policy, stop.stop_requested(), ending);
}

}  // namespace

void add_train(CLI::App& parent) {
    static TrainArguments arguments;
    TrainingOptions& options = arguments.options;
    Command command(parent, "train", Text::tr("Train a policy; Ctrl-C saves the best one so far"),
                    "ideal-t --method trpo --minutes 1 --out policy.json");
    command.environment(arguments.environment);
    command.choice("--method", arguments.method, {"trpo", "cem"},
                   Text::tr("Trust region policy optimisation or the cross-entropy method"));
    command.choice("--learner", arguments.learner, {"torch", "native"},
                   Text::tr("Who works out the derivatives"));
    command.text("--out", arguments.out, Text::tr("The policy file to write"), true);
    command.choice("--recipe", arguments.recipe, {"default", "paper"},
                   Text::tr("Larmor's features, outputs and reward, or the paper's"));
    command.choice(
        "--policy", arguments.kind, {"fast", "guided"},
        Text::tr("Fast decides in microseconds; guided steers a thorough look-ahead and has the lower risk"));
    command.text("--pretrain", arguments.teacher, Text::tr("A heuristic or policy to imitate first"));
    command.whole("--epochs", options.epochs, 1, 10'000'000,
                  Text::tr("Imitate for this many epochs, instead of until the loss settles"));
    command.text("--start-from", arguments.start_from,
                 Text::tr("A policy file whose network is trained further as it is"));
    command.whole("--iterations", options.iterations, 1, 10'000'000, Text::tr("Iterations of each run"));
    command.number("--minutes", options.minutes, 1e-3, 1e6, Text::tr("The time budget of all runs together"));
    command.whole("--runs", options.runs, 1, 1000, Text::tr("Independent runs, of which the best is kept"));
    command.choice("--batch", arguments.batch, {"episodes", "steps"},
                   Text::tr("A batch of the paper's TRPO: 1000 episodes, or 1024 steps"));
    command.flag("--adaptive-variance", options.adaptive_variance,
                 Text::tr("Let the paper's CEM adapt its variance"));
    command.whole("--warm-up", options.warm_up_experiments, 0, limits::kExperiments,
                  Text::tr("Experiments that a conventional heuristic picks before the network takes over"));
    command.choice("--warm-up-with", options.warm_up, warm_up_names(),
                   Text::tr("The heuristic of the warm-up"));
    command.flag("--resume", arguments.resume, Text::tr("Go on from the last checkpoint"));
    command.flag("--verbose", arguments.verbose, Text::tr("Log each validation to standard error"));
    command.engine(options.posterior);
    command.seed(options.seed);
    command.threads(options.threads);
    command.json(arguments.json);
    command.run([] { run_train(arguments); });
}

}  // namespace larmor::cli
