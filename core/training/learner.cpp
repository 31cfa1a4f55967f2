#include "training/learner.h"

namespace larmor {
namespace {

constexpr double kOutputGain = 0.01;

}  // namespace

Policy initial_policy(const IterationContext& context, const Architecture& architecture) {
    const TrainingOptions& options = context.options;
    Policy policy = options.start_from.value_or(Policy{});
    if (!options.start_from) {
        policy.kind = options.kind;
        const auto actions = static_cast<int>(action_count(policy.kind));
        std::vector<int> sizes{static_cast<int>(feature_count(policy.kind, context.environment))};
        sizes.insert(sizes.end(), architecture.hidden.begin(), architecture.hidden.end());
        sizes.push_back(architecture.noise_from_network ? 2 * actions : actions);
        Random random = context.random.branch(0);
        policy.actor.network = orthogonal_network(sizes, architecture.activation, kOutputGain, random);
        policy.actor.log_std.assign(action_count(policy.kind),
                                    policy.kind == PolicyKind::Fast ? -1.0F : 0.0F);
        // A fast policy needs its noise to escape from aliases; the look-ahead sees them.
        policy.noisy = policy.kind != PolicyKind::Guided;
    }
    if (options.warm_up_experiments > 0) {
        policy.warm_up = options.warm_up;
        policy.warm_up_experiments = options.warm_up_experiments;
    }
    policy.environment = context.environment.settings;
    return policy;
}

}  // namespace larmor
