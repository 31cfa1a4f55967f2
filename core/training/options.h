#pragma once

#include <optional>

#include "heuristics/policy.h"

namespace larmor {

enum class Method { Trpo, Cem };
enum class Recipe { Default, Paper };

/// The two readings of a batch of the paper's TRPO.
enum class PaperBatch {
    Episodes,  ///< about 1000 episodes, as its main text says
    Steps,     ///< 1024 steps, the default of its library, which its appendix does not list as changed
};

/// Who works out the derivatives: LibTorch, unless it is missing or the hand-written ones are twice as fast.
enum class Derivatives { Automatic, Torch, Native };

/// Zeros stand for the recipe's own values.
struct TrainingOptions {
    Method method = Method::Trpo;
    Recipe recipe = Recipe::Default;
    PolicyKind kind = PolicyKind::Fast;  ///< the paper recipe has its own
    int iterations = 0;                  ///< of each run
    double minutes = 0;                  ///< of all runs together
    int runs = 0;
    std::uint64_t seed = 1;
    int threads = 0;
    PosteriorOptions posterior;
    Contender teacher;                 ///< imitated before reinforcement starts
    std::optional<Policy> start_from;  ///< continue with this network as it is
    bool adaptive_variance = false;    ///< for the paper's CEM; the default recipe always adapts
    std::string warm_up;
    int warm_up_experiments = 0;
    std::string command;  ///< recorded in the policy
    PaperBatch batch = PaperBatch::Episodes;
    int epochs = 0;              ///< of imitation
    bool until_plateau = false;  ///< set by `resolved` if no budget was given
    Derivatives derivatives = Derivatives::Automatic;

    /// Checks the options against each other and the environment, and fills in the recipe's values.
    [[nodiscard]] TrainingOptions resolved(const Environment& environment) const;
    /// Of the policy that they train.
    [[nodiscard]] FormTraits traits(const Environment& environment) const;
};

/// The method that suits the other options best.
Method default_method(const Environment& environment, const TrainingOptions& options);

std::string method_name(Method method);
std::string recipe_name(Recipe recipe);
std::string batch_name(PaperBatch batch);
std::string kind_name(PolicyKind kind);

}  // namespace larmor
