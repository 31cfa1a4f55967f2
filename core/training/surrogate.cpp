#include "training/surrogate.h"

namespace larmor {
namespace {

/// The distribution of one action in one sample.
struct ActionNoise {
    double mean;
    double log_sigma;
    double inverse_sigma;
    bool clamped;  ///< log σ is at a limit, so the parameters do not move it
};

bool noise_depends_on_state(const Actor& actor) {
    return actor.network.outputs() > actor.actions();
}

ActionNoise action_noise(const Actor& actor, const float* outputs, std::size_t action) {
    const float wanted =
        actor.log_std[action] + (noise_depends_on_state(actor) ? outputs[actor.actions() + action] : 0);
    const auto log_sigma = limited(wanted, kLowestLogStd, kHighestLogStd);
    return {.mean = outputs[action],
            .log_sigma = log_sigma,
            .inverse_sigma = std::exp(-log_sigma),
            .clamped = log_sigma != wanted};
}

struct NoiseSlopes {
    double by_mean;
    double by_log_sigma;
};

/// The chain rule from each action's distribution back to the actor's parameters, which `total` sums.
template <class Slopes>
void backpropagate(const Actor& actor, const NetworkPass& pass, const Slopes& slopes_of,
                   std::vector<double>& total) {
    const std::size_t width = actor.network.outputs();
    const std::size_t weights = actor.network.weights.size();
    std::vector<float> by_output(pass.outputs().size());
    for (std::size_t row = 0; row * width < by_output.size(); ++row) {
        for (std::size_t action = 0; action < actor.actions(); ++action) {
            const ActionNoise noise = action_noise(actor, &pass.outputs()[row * width], action);
            const NoiseSlopes slopes = slopes_of(row, action, noise);
            by_output[row * width + action] = static_cast<float>(slopes.by_mean);
            if (noise.clamped) continue;
            total[weights + action] += slopes.by_log_sigma;
            if (noise_depends_on_state(actor))
                by_output[row * width + actor.actions() + action] = static_cast<float>(slopes.by_log_sigma);
        }
    }
    std::vector<float> by_weight(weights);
    pass.add_gradient(by_output, by_weight);
    for (std::size_t i = 0; i < weights; ++i) total[i] += by_weight[i];
}

}  // namespace

Surrogate::Surrogate(Actor actor, const Samples& samples, int fisher_stride)
    : actor_(std::move(actor)),
      samples_(samples),
      gradient_(actor_.network.weights.size() + actor_.actions()) {
    const std::size_t inputs = actor_.network.inputs();
    const std::size_t count = samples.advantages.size();
    const double share = 1 / static_cast<double>(count);
    NetworkPass pass(actor_.network);
    for (std::size_t first = 0; first < count; first += NetworkPass::kBlockRows) {
        const std::size_t rows = std::min(NetworkPass::kBlockRows, count - first);
        const auto outputs = pass.forward(std::span(samples.features).subspan(first * inputs, rows * inputs));
        outputs_.insert(outputs_.end(), outputs.begin(), outputs.end());
        // With z = (action − mean) / σ, the log density is −z²/2 − log σ.
        const auto slopes = [&](std::size_t row, std::size_t action, const ActionNoise& noise) {
            const double taken = samples.actions[(first + row) * actor_.actions() + action];
            const double z = (taken - noise.mean) * noise.inverse_sigma;
            const double weight = share * samples.advantages[first + row];
            entropy_ += share * normal_entropy(noise.log_sigma);
            return NoiseSlopes{.by_mean = weight * z * noise.inverse_sigma,
                               .by_log_sigma = weight * (z * z - 1)};
        };
        backpropagate(actor_, pass, slopes, gradient_);
    }

    const auto stride = static_cast<std::size_t>(fisher_stride);
    std::vector<float> block;
    for (std::size_t row = 0; row < count; row += stride) {
        const float* features = &samples.features[row * inputs];
        block.insert(block.end(), features, features + inputs);
        if (++fisher_rows_ % NetworkPass::kBlockRows != 0 && row + stride < count) continue;
        fisher_blocks_.emplace_back(actor_.network).forward(block);
        block.clear();
    }
}

Surrogate::Value Surrogate::evaluate(const std::vector<double>& step) const {
    Actor moved = actor_;
    move_actor(moved, step);
    const std::vector<float> outputs = forward_rows(moved.network, samples_.features);
    const std::size_t width = actor_.network.outputs();
    const std::size_t count = samples_.advantages.size();
    Value sum{};
    for (std::size_t row = 0; row < count; ++row) {
        double log_ratio = 0;
        for (std::size_t action = 0; action < actor_.actions(); ++action) {
            const ActionNoise before = action_noise(actor_, &outputs_[row * width], action);
            const ActionNoise after = action_noise(moved, &outputs[row * width], action);
            const double taken = samples_.actions[row * actor_.actions() + action];
            const double widening = after.log_sigma - before.log_sigma;
            log_ratio += square((taken - before.mean) * before.inverse_sigma) / 2 -
                         square((taken - after.mean) * after.inverse_sigma) / 2 - widening;
            sum.kl += widening + (square(after.inverse_sigma / before.inverse_sigma) +
                                  square((after.mean - before.mean) * after.inverse_sigma) - 1) /
                                     2;
        }
        sum.gain += std::exp(log_ratio) * samples_.advantages[row];
    }
    return {.gain = sum.gain / static_cast<double>(count), .kl = sum.kl / static_cast<double>(count)};
}

std::vector<double> Surrogate::fisher_product(const std::vector<double>& direction) const {
    const std::size_t width = actor_.network.outputs();
    const std::size_t weights = actor_.network.weights.size();
    const double share = 1 / static_cast<double>(fisher_rows_);
    std::vector<float> narrowed(weights);
    for (std::size_t i = 0; i < weights; ++i) narrowed[i] = static_cast<float>(direction[i]);
    std::vector<double> product(direction.size());
    for (const NetworkPass& pass : fisher_blocks_) {
        const std::vector<float> change = pass.tangent(narrowed);
        // A normal distribution's Fisher information is 1/σ² for its mean, and 2 for log σ.
        const auto slopes = [&](std::size_t row, std::size_t action, const ActionNoise& noise) {
            const float* changes = &change[row * width];
            const double widening = direction[weights + action] +
                                    (noise_depends_on_state(actor_) ? changes[actor_.actions() + action] : 0);
            return NoiseSlopes{.by_mean = share * changes[action] * square(noise.inverse_sigma),
                               .by_log_sigma = share * 2 * widening};
        };
        backpropagate(actor_, pass, slopes, product);
    }
    return product;
}

void move_actor(Actor& actor, const std::vector<double>& step) {
    const double* next = step.data();
    for (float& weight : actor.network.weights) weight += static_cast<float>(*next++);
    for (float& log_std : actor.log_std) log_std += static_cast<float>(*next++);
}

}  // namespace larmor
