#include "training/learner.h"

#include "training/imitation.h"

namespace larmor {

double episode_cost(const Episode& episode, double squared_error) {
    const double risk = guarded_risk(episode.final_risk(), squared_error);
    if (!ends_at_precisions(episode.environment())) return risk;
    // The risk is 1 at the precisions, and falls about as 1/time.
    return (episode.elapsed() > 0 ? episode.elapsed() : episode.experiments()) * std::max(1.0, risk);
}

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
        const FormTraits traits = form.traits(context.environment);
        policy.actor.network = orthogonal_network(sizes, architecture.activation,
                                                  traits.corrects_goal ? 0 : kOutputGain, random);
        policy.actor.log_std.assign(form.actions(context.environment), traits.first_log_std);
        // A network that picks the time itself needs its noise to escape from aliases; a search sees them.
        policy.noisy = !traits.searches;
        if (traits.proposes) policy.proposer = initial_proposer(context);
    }
    if (options.warm_up_experiments > 0) {
        policy.warm_up = options.warm_up;
        policy.warm_up_experiments = options.warm_up_experiments;
    }
    policy.environment = context.environment.settings;
    return policy;
}

}  // namespace larmor
