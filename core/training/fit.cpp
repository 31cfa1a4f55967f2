#include "training/fit.h"

#include <algorithm>
#include <numeric>

#include "support/statistics.h"
#include "training/network_kernels.h"
#include "training/network_pass.h"

namespace larmor {
namespace {

constexpr double kAdamEpsilon = 1e-8;
constexpr float kLargestLogMiss = 3;  ///< caps the exponential against rare, huge targets

/// The derivative of the loss by the output.
float loss_slope(Loss loss, float output, float target) {
    const float miss = target - output;
    return loss == Loss::Squared ? -2 * miss : 1 - std::exp(std::min(miss, kLargestLogMiss));
}

void take_adam_step(std::vector<float>& weights, AdamMoments& moments, const std::vector<float>& gradient,
                    double learning_rate) {
    using kernels::AdamStep;
    const auto steps = static_cast<double>(++moments.steps);
    const double mean_bias = 1 - std::pow(AdamStep::kMeanDecay, steps);
    const double spread_bias = std::sqrt(1 - std::pow(AdamStep::kSquareDecay, steps));
    kernels::adam_step(weights, gradient.data(), moments.means.data(), moments.squares.data(),
                       {.size = static_cast<float>(learning_rate * spread_bias / mean_bias),
                        .epsilon = static_cast<float>(kAdamEpsilon * spread_bias)});
}

bool all_finite(const std::vector<float>& values) {
    return std::ranges::all_of(values, [](float value) { return std::isfinite(value); });
}

}  // namespace

void fit_network(Network& network, AdamMoments& moments, const Examples& examples, const FitOptions& options,
                 Random random, const Interruption& interruption) {
    const std::size_t inputs = network.inputs();
    const std::size_t outputs = network.outputs();
    const auto batch = static_cast<std::size_t>(options.batch);
    Network fitted = network;
    AdamMoments adam = moments;
    adam.means.resize(fitted.weights.size());
    adam.squares.resize(fitted.weights.size());
    std::vector<std::size_t> order(examples.features.size() / inputs);
    std::iota(order.begin(), order.end(), std::size_t{0});

    NetworkPass pass(fitted);
    std::vector<float> features;
    std::vector<float> slopes;
    std::vector<float> gradient;
    for (int epoch = 0; epoch < options.epochs; ++epoch) {
        std::shuffle(order.begin(), order.end(), random);
        for (std::size_t first = 0; first < order.size(); first += batch) {
            if (interruption.due()) return;
            const auto rows = std::span(order).subspan(first, std::min(batch, order.size() - first));
            features.resize(rows.size() * inputs);
            slopes.resize(rows.size() * outputs);
            for (std::size_t i = 0; i < rows.size(); ++i) {
                std::copy_n(&examples.features[rows[i] * inputs], inputs, &features[i * inputs]);
                std::copy_n(&examples.targets[rows[i] * outputs], outputs, &slopes[i * outputs]);
            }
            const std::span<const float> results = pass.forward(features);
            // Dividing by the full batch size keeps a short last batch from weighing more than its share.
            for (std::size_t i = 0; i < slopes.size(); ++i)
                slopes[i] = loss_slope(options.loss, results[i], slopes[i]) / static_cast<float>(batch);
            gradient.assign(fitted.weights.size(), 0);
            pass.add_gradient(slopes, gradient);
            take_adam_step(fitted.weights, adam, gradient, options.learning_rate);
        }
    }
    const bool finite = all_finite(fitted.weights);
    if (finite) network = std::move(fitted);
    moments = finite && all_finite(adam.squares) ? std::move(adam) : AdamMoments{};
}

double mean_squared_miss(const Network& network, const Examples& examples) {
    const std::vector<float> outputs = forward_rows(network, examples.features);
    Tally squares;
    for (std::size_t i = 0; i < outputs.size(); ++i)
        squares.add(square(static_cast<double>(outputs[i]) - examples.targets[i]));
    return squares.mean().value;
}

}  // namespace larmor
