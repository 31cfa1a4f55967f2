#include "training/fit.h"

#include <algorithm>
#include <numeric>

namespace larmor {

double fit_network(const Backend& backend, Network& network, AdamMoments& moments, const Examples& examples,
                   const FitOptions& options, Random random, const Interruption& interruption) {
    std::vector<std::size_t> order(examples.features.size() / network.inputs());
    std::iota(order.begin(), order.end(), std::size_t{0});
    Network fitted = network;
    AdamMoments adam = moments;
    adam.means.resize(fitted.weights.size());
    adam.squares.resize(fitted.weights.size());
    const auto descent = backend.descent(fitted, adam, options.loss, options.mixture);

    const auto batch = static_cast<std::size_t>(options.batch);
    const auto count = static_cast<double>(order.size());
    std::vector<float> features;
    std::vector<float> targets;
    double loss = 0;
    for (int epoch = 0; epoch < options.epochs; ++epoch) {
        std::shuffle(order.begin(), order.end(), random);
        loss = 0;
        for (std::size_t first = 0; first < order.size(); first += batch) {
            if (interruption.due()) return 0;
            const auto rows = std::span(order).subspan(first, std::min(batch, order.size() - first));
            const auto gather = [&](std::span<const float> from, std::vector<float>& to) {
                const std::size_t width = from.size() / order.size();
                to.resize(rows.size() * width);
                for (std::size_t i = 0; i < rows.size(); ++i)
                    std::copy_n(&from[rows[i] * width], width, &to[i * width]);
            };
            gather(examples.features, features);
            gather(examples.targets, targets);
            const double done =
                options.annealed ? (epoch + static_cast<double>(first) / count) / options.epochs : 0;
            // Dividing by the full batch size keeps a short last batch from weighing more than its share.
            loss += descent->step(features, targets, batch, options.learning_rate * (1 - done)) / count;
        }
    }
    descent->store(fitted, adam);
    const auto all_finite = [](const std::vector<float>& values) {
        return std::ranges::all_of(values, [](float value) { return std::isfinite(value); });
    };
    const bool finite = all_finite(fitted.weights);
    if (finite) network = std::move(fitted);
    moments = finite && all_finite(adam.squares) ? std::move(adam) : AdamMoments{};
    return finite ? loss : 0;
}

}  // namespace larmor
