#pragma once

#include <optional>

#include "heuristics/policy.h"

namespace larmor {

enum class Method { Trpo, Cem };
enum class Recipe { Default, Paper };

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
    Contender teacher;                 ///< imitated before TRPO starts
    std::optional<Policy> start_from;  ///< continue with this network as it is
    bool adaptive_variance = false;    ///< for the paper's CEM; the default recipe always adapts
    std::string warm_up;
    int warm_up_experiments = 0;
    std::string command;  ///< recorded in the policy

    /// Checks the options against each other and the environment, and fills in the recipe's values.
    [[nodiscard]] TrainingOptions resolved(const Environment& environment) const;
    [[nodiscard]] bool paper() const { return recipe == Recipe::Paper; }
    /// The iterations that the paper runs for this method.
    [[nodiscard]] int paper_iterations() const { return method == Method::Cem ? 1000 : 500; }
};

std::string method_name(Method method);
std::string recipe_name(Recipe recipe);
std::string kind_name(PolicyKind kind);

}  // namespace larmor
