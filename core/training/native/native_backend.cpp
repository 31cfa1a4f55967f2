#include <Eigen/Core>

#include "heuristics/network_kernels.h"
#include "training/backend.h"
#include "training/native/network_pass.h"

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

class NativeSurrogate final : public Surrogate {
public:
    NativeSurrogate(Actor actor, const Samples& samples, int fisher_stride);
    [[nodiscard]] Value evaluate(const std::vector<double>& step) const override;
    [[nodiscard]] std::vector<double> fisher_product(const std::vector<double>& direction) const override;

private:
    Actor actor_;
    const Samples& samples_;
    std::vector<float> outputs_;  ///< of the actor's network, for every sample
    std::vector<NetworkPass> fisher_blocks_;
    std::size_t fisher_rows_ = 0;
};

NativeSurrogate::NativeSurrogate(Actor actor, const Samples& samples, int fisher_stride)
    : actor_(std::move(actor)), samples_(samples) {
    gradient.resize(actor_.network.weights.size() + actor_.actions());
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
            entropy += share * normal_entropy(noise.log_sigma);
            return NoiseSlopes{.by_mean = weight * z * noise.inverse_sigma,
                               .by_log_sigma = weight * (z * z - 1)};
        };
        backpropagate(actor_, pass, slopes, gradient);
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

Surrogate::Value NativeSurrogate::evaluate(const std::vector<double>& step) const {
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

std::vector<double> NativeSurrogate::fisher_product(const std::vector<double>& direction) const {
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

/// The loss of one row under `Loss::Likelihood`; `slopes` gets its derivatives by the outputs.
float mixture_slopes(const Mixture& mixture, const float* outputs, const float* target, float* slopes) {
    const std::size_t count = mixture.periodic.size();
    const std::size_t stride = mixture.stride();
    Eigen::Array<float, Mixture::kComponents, 1> prior;
    Eigen::Array<float, Mixture::kComponents, 1> posterior;
    for (Eigen::Index m = 0; m < prior.size(); ++m, outputs += stride, slopes += stride) {
        posterior[m] = prior[m] = outputs[0];
        for (std::size_t i = 0; i < count; ++i) {
            float miss = target[i] - outputs[1 + i];
            if (mixture.periodic[i]) miss -= 2 * std::floor(miss / 2 + 0.5F);
            const float wanted = outputs[1 + count + i];
            const float scale = Mixture::scale(wanted);
            const float tail = std::abs(miss) / scale;
            const float odds = std::exp(-std::min(tail, Mixture::kLargestLogit));
            const float steepness = (1 - odds) / (1 + odds);
            posterior[m] -= tail + std::log(scale * (1 + odds) * (1 + odds));
            slopes[1 + i] = -std::copysign(steepness, miss) / scale;
            slopes[1 + count + i] = wanted > Mixture::kLargestOutput
                                        ? 0
                                        : (1 - tail * steepness) * (1 - Mixture::kLeastScale / scale);
        }
    }
    const auto normalise = [](auto& logs) {
        const float peak = logs.maxCoeff();
        logs = (logs - peak).max(-Mixture::kLargestLogit).exp();
        const float sum = logs.sum();
        logs /= sum;
        return peak + std::log(sum);
    };
    const float loss = normalise(prior) - normalise(posterior);
    for (Eigen::Index m = prior.size(); m-- > 0;) {
        slopes -= stride;
        slopes[0] = prior[m] - posterior[m];
        for (std::size_t i = 1; i < stride; ++i) slopes[i] *= posterior[m];
    }
    return loss;
}

class NativeDescent final : public Descent {
public:
    NativeDescent(Network network, AdamMoments moments, Loss loss, Mixture mixture)
        : network_(std::move(network)),
          moments_(std::move(moments)),
          loss_(loss),
          mixture_(std::move(mixture)) {}

    double step(std::span<const float> features, std::span<const float> targets, std::size_t batch,
                double learning_rate) override {
        const double loss = find_slopes(pass_.forward(features), targets);
        for (float& slope : slopes_) slope /= static_cast<float>(batch);
        gradient_.assign(network_.weights.size(), 0);
        pass_.add_gradient(slopes_, gradient_);

        using kernels::AdamStep;
        const auto steps = static_cast<double>(++moments_.steps);
        const double mean_bias = 1 - std::pow(AdamStep::kMeanDecay, steps);
        const double spread_bias = std::sqrt(1 - std::pow(AdamStep::kSquareDecay, steps));
        kernels::adam_step(network_.weights, gradient_.data(), moments_.means.data(), moments_.squares.data(),
                           {.size = static_cast<float>(learning_rate * spread_bias / mean_bias),
                            .epsilon = static_cast<float>(kAdamEpsilon * spread_bias)});
        return loss;
    }

    void store(Network& network, AdamMoments& moments) override {
        network = network_;
        moments = moments_;
    }

private:
    static constexpr double kAdamEpsilon = 1e-8;

    double find_slopes(std::span<const float> outputs, std::span<const float> targets) {
        slopes_.resize(outputs.size());
        double loss = 0;
        if (loss_ == Loss::Likelihood) {
            for (std::size_t i = 0, at = 0; i < outputs.size();
                 i += network_.outputs(), at += mixture_.periodic.size())
                loss += mixture_slopes(mixture_, &outputs[i], &targets[at], &slopes_[i]);
            return loss;
        }
        for (std::size_t i = 0; i < outputs.size(); ++i) {
            const float miss = targets[i] - outputs[i];
            slopes_[i] = loss_ == Loss::Squared ? -2 * miss : 1 - std::exp(std::min(miss, kLargestLogMiss));
            loss += loss_ == Loss::Squared ? miss * miss : 1 - slopes_[i] + outputs[i];
        }
        return loss;
    }

    Network network_;
    AdamMoments moments_;
    Loss loss_;
    Mixture mixture_;
    NetworkPass pass_{network_};
    std::vector<float> slopes_;
    std::vector<float> gradient_;
};

class NativeBackend final : public Backend {
public:
    [[nodiscard]] std::unique_ptr<Descent> descent(const Network& network, const AdamMoments& moments,
                                                   Loss loss, const Mixture& mixture) const override {
        return std::make_unique<NativeDescent>(network, moments, loss, mixture);
    }

    [[nodiscard]] std::unique_ptr<Surrogate> surrogate(const Actor& actor, const Samples& samples,
                                                       int fisher_stride) const override {
        return std::make_unique<NativeSurrogate>(actor, samples, fisher_stride);
    }
};

}  // namespace

const Backend& native_backend() {
    static const NativeBackend backend;
    return backend;
}

}  // namespace larmor
