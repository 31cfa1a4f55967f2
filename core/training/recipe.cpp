#include "training/recipe.h"

namespace larmor {
namespace {

constexpr double kCheapStep = 25;  ///< µs; dearer steps make the default recipe's batches smaller …
constexpr double kSmallestBatchShare = 0.125;  ///< … down to this share
/// µs, added to a step's cost if particles move by Metropolis steps, which makes their validations smaller.
constexpr double kValidationSurcharge = 80;
constexpr std::size_t kUnlimited = 10'000'000;

double validation_steps(double cost) {
    constexpr double kMicroseconds = 2e6;
    return std::clamp(kMicroseconds / cost, 10'000.0, 200'000.0);
}

CemRecipe default_cem(const Environment& environment, const TrainingOptions& options, double share) {
    CemRecipe recipe{.actor = {.hidden = {}},
                     .population = 32,
                     .elite = 8,
                     .steps = 15'000 * share,
                     .fewest_episodes = std::max(4.0, 16 * share),
                     .most_episodes = 1000,
                     .same_truths = true,
                     .spread = options.start_from ? 0.02F : 0.12F,
                     .adaptation = 0.2F,
                     .last_step = 0.2};
    if (!options.traits(environment).corrects_goal) return recipe;
    // A formula's members afford only a few episodes. An elite would then favour a good typical episode over
    // the rare bad ones that make up the risk, and chance would carry the weights away from the look-ahead.
    recipe.elite = 0;
    recipe.steps = 7'000 * share;
    recipe.spread = 0.25F;
    recipe.adaptation = 0;
    recipe.decay = 0.02F;
    recipe.power = 0.5;  // so that one lost episode does not decide a step
    return recipe;
}

ProposerRecipe default_proposer(const TrainingOptions& options) {
    constexpr int kEpochs = 10;
    // A training of a few iterations is meant to be short.
    const int epochs = options.iterations > 0 ? std::min(options.iterations, kEpochs) : kEpochs;
    return {.hidden = {32, 32},
            .epochs = options.epochs > 0 ? options.epochs : epochs,
            .first_steps = 2000,
            .most_steps = 40'000,
            .fitted_rows = 500'000,
            .fewest_passes = 4,
            .most_passes = 30,
            .fit = {.loss = Loss::Likelihood, .learning_rate = 5e-3, .batch = 256, .annealed = true}};
}

TrainingRecipe default_recipe(const Environment& environment, const TrainingOptions& options, double cost) {
    const double share = std::clamp(kCheapStep / cost, kSmallestBatchShare, 1.0);
    return {
        .reward = Reward::FinalRisk,
        .imitation = {.episodes = 5000,
                      .most_samples = static_cast<std::size_t>(50'000 * share),
                      .epochs = 10,
                      .fit = {.learning_rate = 3e-3, .batch = 256}},
        .proposer = default_proposer(options),
        .trpo = {.actor = {.hidden = {32, 32}, .noise_from_network = !options.traits(environment).searches},
                 .critic_hidden = {48, 48},
                 .steps = static_cast<std::size_t>(30'000 * share),
                 .episodes = kUnlimited,
                 .lambda = 0.75,
                 .horizon_share = 0.15,
                 .region = {.max_kl = 0.02, .damping = 0.02},
                 .fisher_stride = 10,
                 .critic = {.loss = Loss::LogOfMean, .learning_rate = 4e-3, .epochs = 1, .batch = 384},
                 .critic_head_start = 4,  // outcomes are sampled by the critic's values
                 .head_start_epochs = 3,
                 .cooling = 0.05},
        .cem = default_cem(environment, options, share),
    };
}

/// Appendix D of the paper, and where that is silent, the defaults of Stable Baselines 2.9.
TrainingRecipe paper_recipe(const Environment& environment, const TrainingOptions& options) {
    // A shortened training also has less imitation, and smaller batches of episodes.
    const int full = default_budget(Recipe::Paper, options.method).iterations;
    const double share = options.iterations > 0 ? std::min(1.0, 1.0 * options.iterations / full) : 1;
    const bool long_episodes = environment.model->parameters.size() > 1 && environment.budget.time_limited();
    const double full_imitation = long_episodes ? 1e3 : 1e4;
    const bool varying_noise = options.traits(environment).noise_follows_state;
    const bool by_steps = options.batch == PaperBatch::Steps;
    return {
        .reward = Reward::DropOfRisk,
        .imitation = {.episodes = std::max(3, static_cast<int>(full_imitation * share)),
                      .most_samples = 2'000'000,  // 300 MB
                      .held_out = 0.3,
                      .epochs = std::max(3, static_cast<int>(full_imitation * std::pow(share, 1.5))),
                      .fit = {.learning_rate = 1e-4, .batch = long_episodes ? 10 : 100},
                      .fits_noise = varying_noise},
        .trpo = {.actor = {.hidden = {64, 64}, .noise_from_network = varying_noise},
                 .critic_hidden = {64, 64},
                 .steps = by_steps ? 1024 : kUnlimited,
                 .episodes = by_steps ? kUnlimited : static_cast<std::size_t>(1000 * std::max(0.1, share)),
                 .lambda = 0.92,
                 .region = {.max_kl = 0.01, .damping = 0.01, .conjugate_steps = 10, .halvings = 10},
                 .fisher_stride = 5,
                 .critic = {.loss = Loss::Squared, .learning_rate = 0.0044, .epochs = 3, .batch = 128},
                 .lowest_entropy = 0.005},
        .cem = {.actor = {.hidden = {16}, .activation = Activation::Relu},
                .population = 100,
                .elite = 10,
                .spread = std::sqrt(0.5F),
                .random_start = !options.start_from,
                .adaptation = options.adaptive_variance ? 0.2F : 0},
        .shortest_episode = std::min(environment.budget.experiments, limits::kExperiments) / 4.0,
    };
}

}  // namespace

DefaultBudget default_budget(Recipe recipe, Method method) {
    const bool cem = method == Method::Cem;
    if (recipe == Recipe::Paper) return {.iterations = cem ? 1000 : 500, .runs = 5};
    return {.iterations = cem ? 60 : 200, .minutes = 4.5, .until_plateau = true};
}

TrainingRecipe recipe_for(const Environment& environment, const TrainingOptions& options) {
    const double cost = step_cost(environment, options);
    TrainingRecipe recipe = options.recipe == Recipe::Paper ? paper_recipe(environment, options)
                                                            : default_recipe(environment, options, cost);
    const bool metropolis = resolve_posterior(environment, options.posterior).kernel == Kernel::Metropolis;
    recipe.validation_steps = validation_steps(cost + (metropolis ? kValidationSurcharge : 0));
    // LibTorch's cost for each operation more than doubles a training in the paper's tiny batches.
    const bool small_work = options.recipe == Recipe::Paper;
    recipe.torch = options.derivatives == Derivatives::Automatic ? !small_work && has_torch()
                                                                 : options.derivatives == Derivatives::Torch;
    return recipe;
}

std::size_t ProposerRecipe::steps_until(int epoch) const {
    std::size_t all = 0;
    for (std::size_t steps = first_steps; epoch-- >= 0; steps = std::min(2 * steps, most_steps)) all += steps;
    return all;
}

double step_cost(const Environment& environment, const TrainingOptions& options) {
    constexpr double kLineOfCells = 2;
    constexpr double kPlaneOfCells = 10;
    constexpr double kLiuWestParticle = 0.002;
    constexpr double kMetropolisParticle = 0.015;
    const PosteriorOptions posterior = resolve_posterior(environment, options.posterior);
    if (posterior.engine == Engine::Grid)
        return environment.model->parameters.size() > 1 ? kPlaneOfCells : kLineOfCells;
    const int particles = posterior.particles > 0 ? posterior.particles : environment.particles;
    return options.traits(environment).decision_cost +
           particles * (posterior.kernel == Kernel::Metropolis ? kMetropolisParticle : kLiuWestParticle);
}

}  // namespace larmor
