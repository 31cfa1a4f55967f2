#include "files/command_text.h"

#include "support/files.h"
#include "support/text.h"

namespace larmor {

std::string engine_flags(const PosteriorOptions& options) {
    std::string flags = options.engine == Engine::Particles ? " --engine smc" : "";
    if (options.particles > 0) flags += filled(" --particles %1", options.particles);
    if (options.kernel != Kernel::Modes)
        flags += " --kernel " + kernel_names()[static_cast<std::size_t>(options.kernel)];
    return flags;
}

std::string train_command(const std::string& environment, const TrainingOptions& options,
                          const std::string& out, const std::string& start_from) {
    std::string command =
        filled("larmor-cli train %1 --method %2", shell_word(environment), method_name(options.method));
    command += options.recipe == Recipe::Paper ? " --recipe paper" : " --policy " + kind_name(options.kind);
    if (!options.teacher.name.empty()) command += " --pretrain " + shell_word(options.teacher.name);
    if (options.epochs > 0) command += filled(" --epochs %1", options.epochs);
    if (!start_from.empty()) command += " --start-from " + shell_word(start_from);
    if (options.iterations > 0) command += filled(" --iterations %1", options.iterations);
    if (options.minutes > 0) command += " --minutes " + exact(options.minutes);
    if (options.runs > 0) command += filled(" --runs %1", options.runs);
    if (options.batch != PaperBatch::Episodes) command += " --batch " + batch_name(options.batch);
    if (options.adaptive_variance) command += " --adaptive-variance";
    if (options.warm_up_experiments > 0)
        command += filled(" --warm-up %1 --warm-up-with %2", options.warm_up_experiments, options.warm_up);
    if (options.derivatives != Derivatives::Automatic)
        command += options.derivatives == Derivatives::Torch ? " --learner torch" : " --learner native";
    if (options.threads > 0) command += filled(" --threads %1", options.threads);
    return command + engine_flags(options.posterior) +
           filled(" --seed %1 --out %2", options.seed, shell_word(out));
}

std::string evaluate_command(const std::string& environment, const std::vector<std::string>& heuristics,
                             const EvaluationOptions& options) {
    return "larmor-cli evaluate " + shell_word(environment) + evaluation_flags(heuristics, options);
}

std::string evaluation_flags(const std::vector<std::string>& heuristics, const EvaluationOptions& options) {
    std::string command;
    for (const std::string& heuristic : heuristics) command += " --heuristic " + shell_word(heuristic);
    return command + filled(" --episodes %1", options.episodes) + engine_flags(options.posterior) +
           filled(" --seed %1", options.seed);
}

}  // namespace larmor
