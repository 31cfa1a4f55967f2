#include "training/recipe.h"

namespace larmor {
namespace {

constexpr double kCheapStep = 25;  ///< µs; dearer steps make the default recipe's batches smaller …
constexpr double kSmallestBatchShare = 0.125;  ///< … down to this share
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
    if (environment.is_ramsey()) return recipe;
    // A formula's members afford only a few episodes. An elite would then favour a good typical episode over
    // the rare bad ones that make up the risk, and chance would carry the weights away from the look-ahead.
    recipe.elite = 0;
    recipe.steps = 7'000 * share;
    recipe.spread = 0.25F;
    recipe.adaptation = 0;
    recipe.decay = 0.02F;
    return recipe;
}

TrainingRecipe default_recipe(const Environment& environment, const TrainingOptions& options, double cost) {
    const double share = std::clamp(kCheapStep / cost, kSmallestBatchShare, 1.0);
    return {
        .reward = Reward::FinalRisk,
        .imitation = {.episodes = 5000,
                      .most_samples = static_cast<std::size_t>(50'000 * share),
                      .epochs = 10,
                      .fit = {.learning_rate = 3e-3, .batch = 256}},
        .trpo = {.actor = {.hidden = {32, 32},
                           .noise_from_network = options.kind == PolicyKind::Fast && environment.is_ramsey()},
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
        .validation_steps = validation_steps(cost),
    };
}

/// Appendix D of the paper, and where that is silent, the defaults of Stable Baselines 2.9.
TrainingRecipe paper_recipe(const Environment& environment, const TrainingOptions& options, double cost) {
    // A shortened training also has less imitation, and smaller batches of episodes.
    const int full = default_budget(Recipe::Paper, options.method).iterations;
    const double share = options.iterations > 0 ? std::min(1.0, 1.0 * options.iterations / full) : 1;
    const bool long_episodes = environment.ramsey().rate && environment.budget.time_limited();
    const double full_imitation = long_episodes ? 1e3 : 1e4;
    const bool by_steps = options.batch == PaperBatch::Steps;
    return {
        .reward = Reward::DropOfRisk,
        .imitation = {.episodes = std::max(3, static_cast<int>(full_imitation * share)),
                      .most_samples = 2'000'000,  // 300 MB
                      .held_out = 0.3,
                      .epochs = std::max(3, static_cast<int>(full_imitation * std::pow(share, 1.5))),
                      .fit = {.learning_rate = 1e-4, .batch = long_episodes ? 10 : 100}},
        .trpo = {.actor = {.hidden = {64, 64}},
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
        .validation_steps = validation_steps(cost),
        .shortest_episode = environment.budget.experiments / 4.0,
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
    return options.recipe == Recipe::Paper ? paper_recipe(environment, options, cost)
                                           : default_recipe(environment, options, cost);
}

double step_cost(const Environment& environment, const TrainingOptions& options) {
    constexpr double kLineOfCells = 2;
    constexpr double kPlaneOfCells = 10;
    constexpr double kParticle = 0.002;
    if (resolve_engine(environment, options.posterior) == Engine::Grid)
        return environment.ramsey().rate ? kPlaneOfCells : kLineOfCells;
    const int particles =
        options.posterior.particles > 0 ? options.posterior.particles : environment.particles;
    if (environment.is_ramsey()) return kLineOfCells + kParticle * particles;
    constexpr double kFormulaParticle = 0.03;  // with its share of the Metropolis steps
    constexpr double kFastSearch = 50;
    constexpr double kGuidedSearch = 300;
    return kFormulaParticle * particles + (options.kind == PolicyKind::Fast ? kFastSearch : kGuidedSearch);
}

}  // namespace larmor
