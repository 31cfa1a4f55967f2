#include "training/rollouts.h"

#include "environment/simulator.h"
#include "support/parallel.h"
#include "training/native/network_pass.h"

namespace larmor {
namespace {

class RolloutWorker {
public:
    RolloutWorker(const LearnerState& state, const IterationContext& context, double lambda, Rollouts& out)
        : state_(state),
          context_(context),
          lambda_(lambda),
          out_(out),
          form_(form_of(state.policy, context.environment)),
          warm_up_(warm_up_heuristic(state.policy)),
          episode_(context.environment, context.options.posterior),
          twin_(episode_) {}

    void run(const Random& stream) {
        Simulator simulator(context_.environment, stream);
        episode_.start(stream);
        while (!episode_.done() && episode_.experiments() < state_.policy.warm_up_experiments) {
            episode_.observe(simulator.measure(warm_up_->next(episode_)));
        }
        if (context_.recipe.reward == Reward::DropOfRisk) {
            run_for_drops(simulator);
        } else {
            run_for_ratios(simulator);
        }
        ++out_.episodes;
    }

private:
    struct Appraisal {
        Features features{};
        float prediction = 0;
        double value = 0;
    };

    [[nodiscard]] bool running() const { return !episode_.done() && !context_.interruption.due(); }

    [[nodiscard]] Appraisal appraise(const Episode& episode) const {
        if (episode.done()) return {.value = episode.final_risk() + 1e-200};
        Appraisal appraisal{.features = form_.observe(episode)};
        state_.critic.forward(appraisal.features.data(), &appraisal.prediction);
        appraisal.value = episode.risk() * std::exp(limited<double>(appraisal.prediction, -60, 10)) + 1e-200;
        return appraisal;
    }

    Actor::Action act(const Features& features, Random& random) {
        const Actor& actor = state_.policy.actor;
        const Actor::Action action = actor.act(features.data(), &random);
        Samples& samples = out_.samples;
        samples.features.insert(samples.features.end(), features.data(),
                                features.data() + actor.network.inputs());
        samples.actions.insert(samples.actions.end(), action.data(), action.data() + actor.actions());
        return action;
    }

    [[nodiscard]] Design design_for(const Actor::Action& action, Random& random) const {
        return realisable(form_.design(state_.policy, action, episode_, random), episode_);
    }

    void perform(const Actor::Action& action, Random& random, Simulator& simulator) {
        const auto wish = [&](const Episode& episode, Random&) {
            return form_.call(state_.policy, action, episode, random);
        };
        context_.environment.plans_calls()
            ? episode_.observe(simulator.measure(from_call_rule(wish)->next_call(episode_)))
            : episode_.observe(simulator.measure(design_for(action, random)));
    }

    void run_for_drops(Simulator& simulator) {
        const double unit = form_.traits(context_.environment).reward_unit;
        std::vector<double> rewards;
        const std::size_t first = out_.samples.features.size();
        while (running()) {
            const double before = episode_.risk();
            const double spent = episode_.progress();
            Random random = episode_.decision_stream();
            perform(act(form_.observe(episode_), random), random, simulator);
            // While tracking, the risk counts for as long as it lasts.
            const double lasting = episode_.risk() * (episode_.progress() - spent);
            rewards.push_back((context_.environment.tracks() ? -lasting : before - episode_.risk()) / unit);
        }
        const std::vector<float> predictions =
            forward_rows(state_.critic, std::span(out_.samples.features).subspan(first));
        out_.predictions.insert(out_.predictions.end(), predictions.begin(), predictions.end());
        const std::vector<double> values(predictions.begin(), predictions.end());
        const std::vector<double> advantages = generalised_advantages(rewards, values, lambda_);
        for (std::size_t k = 0; k < values.size(); ++k) {
            out_.samples.advantages.push_back(static_cast<float>(advantages[k]));
            out_.targets.push_back(static_cast<float>(advantages[k] + values[k]));
        }
    }

    [[nodiscard]] Experiment imagine(const Design& design, Random& random) const {
        return episode_.model().measure(episode_.posterior().draw(random), design, context_.environment.shots,
                                        random);
    }

    /// Moves `episode_` and `now` on by one experiment, and returns the expected value after it.
    double branch(const Design& design, Appraisal& now, Random& random) {
        const bool both = context_.environment.single_binary_shot();
        twin_ = episode_;
        const Update update = twin_.observe(both ? Experiment{design, {1, 1}} : imagine(design, random));
        const double probability = both ? std::clamp(update.probability, 0.0, 1.0) : 0.5;
        episode_.observe(both ? Experiment{design, {1, 0}} : imagine(design, random));
        const Appraisal of_twin = appraise(twin_);
        now = appraise(episode_);
        const double expected = std::lerp(now.value, of_twin.value, probability);
        if (random.uniform() * expected < probability * of_twin.value) {
            std::swap(episode_, twin_);
            now = of_twin;
        }
        return expected;
    }

    void run_for_ratios(Simulator& simulator) {
        const bool branching = episode_.posterior().engine() == Engine::Grid;
        const std::size_t first = out_.predictions.size();
        ratios_.clear();
        for (Appraisal now = appraise(episode_); running();) {
            Random random = episode_.decision_stream();
            const Actor::Action action = act(now.features, random);
            out_.predictions.push_back(now.prediction);
            const double before = now.value;
            if (branching) {
                ratios_.push_back(branch(design_for(action, random), now, random) / before);
            } else {
                perform(action, random, simulator);
                now = appraise(episode_);
                if (episode_.done())
                    now.value = episode_cost(episode_, episode_.squared_error(simulator.true_targets()));
                ratios_.push_back(now.value / before);
            }
        }
        // The λ-return relative to the state's value: g_k = ratio_k · (1 − λ + λ · g_{k+1}).
        out_.targets.resize(out_.predictions.size());
        out_.samples.advantages.resize(out_.predictions.size());
        double relative = 1;
        for (std::size_t k = ratios_.size(); k-- > 0;) {
            relative = std::clamp(ratios_[k] * std::lerp(1.0, relative, lambda_), 1e-20, 1e20);
            out_.targets[first + k] = out_.predictions[first + k] + static_cast<float>(std::log(relative));
            out_.samples.advantages[first + k] = static_cast<float>(1 - std::min(relative, 5.0));
        }
    }

    const LearnerState& state_;
    const IterationContext& context_;
    double lambda_;
    Rollouts& out_;
    const PolicyForm& form_;
    HeuristicPtr warm_up_;
    Episode episode_;
    Episode twin_;
    std::vector<double> ratios_;
};

}  // namespace

void Rollouts::append(const Rollouts& other) {
    const auto extend = [](std::vector<float>& to, const std::vector<float>& from) {
        to.insert(to.end(), from.begin(), from.end());
    };
    extend(samples.features, other.samples.features);
    extend(samples.actions, other.samples.actions);
    extend(samples.advantages, other.samples.advantages);
    extend(predictions, other.predictions);
    extend(targets, other.targets);
    episodes += other.episodes;
}

double Rollouts::explained_variance() const {
    Tally all;
    Tally missed;
    for (std::size_t i = 0; i < targets.size(); ++i) {
        all.add(targets[i]);
        missed.add(targets[i] - predictions[i]);
    }
    return all.mean().error > 0 ? 1 - square(missed.mean().error / all.mean().error) : 0;
}

std::vector<double> generalised_advantages(const std::vector<double>& rewards,
                                           const std::vector<double>& values, double lambda) {
    std::vector<double> advantages(rewards.size());
    double later = 0;
    for (std::size_t k = rewards.size(); k-- > 0;) {
        const double next_value = k + 1 < values.size() ? values[k + 1] : 0;
        advantages[k] = later = rewards[k] + next_value - values[k] + lambda * later;
    }
    return advantages;
}

Rollouts collect_rollouts(const LearnerState& state, const IterationContext& context, double lambda,
                          std::size_t steps, std::size_t episodes) {
    // A piece of work is long enough to be worth sharing out, and too short to overfill a batch by much.
    const double piece_steps = std::min(400.0, static_cast<double>(steps) / 64);
    const auto block = static_cast<std::size_t>(std::clamp(piece_steps / state.episode_length, 1.0, 20.0));
    std::vector<Rollouts> slots(pieces_in_flight(context.options.threads));
    Rollouts all;
    const auto work = [&](std::size_t piece) {
        Rollouts part;
        RolloutWorker worker(state, context, lambda, part);
        for (std::size_t i = piece * block; i < std::min(episodes, (piece + 1) * block); ++i)
            worker.run(context.random.branch(0).branch(i));
        slots[piece % slots.size()] = std::move(part);
    };
    const auto merge = [&](std::size_t piece) {
        all.append(slots[piece % slots.size()]);
        return all.targets.size() < steps && !context.interruption.due();
    };
    run_in_order((episodes + block - 1) / block, context.options.threads, work, merge);
    return all;
}

}  // namespace larmor
