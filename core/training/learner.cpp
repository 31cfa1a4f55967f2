#include "training/learner.h"

namespace larmor {
namespace {

constexpr double kOutputGain = 0.01;

}  // namespace

Policy initial_policy(const IterationContext& context, const Architecture& architecture) {
    const TrainingOptions& options = context.options;
    Policy policy = options.start_from.value_or(Policy{});
    policy.kind = options.kind;
    if (!options.start_from) {
        const PolicyForm& form = form_of(policy.kind, context.environment);
        const auto actions = static_cast<int>(form.actions(context.environment));
        std::vector<int> sizes{static_cast<int>(form.features(context.environment).size())};
        sizes.insert(sizes.end(), architecture.hidden.begin(), architecture.hidden.end());
        sizes.push_back(architecture.noise_from_network ? 2 * actions : actions);
        Random random = context.random.branch(0);
        policy.actor.network = orthogonal_network(sizes, architecture.activation, kOutputGain, random);
        const bool unit_noise = context.environment.is_ramsey() && policy.kind != PolicyKind::Fast;
        policy.actor.log_std.assign(form.actions(context.environment), unit_noise ? 0.0F : -1.0F);
        // A network that picks the time itself needs its noise to escape from aliases; a search sees them.
        policy.noisy = !form.searches();
    }
    if (options.warm_up_experiments > 0) {
        policy.warm_up = options.warm_up;
        policy.warm_up_experiments = options.warm_up_experiments;
    }
    policy.environment = context.environment.settings;
    return policy;
}

}  // namespace larmor
