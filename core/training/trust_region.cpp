#include "training/trust_region.h"

#include <numeric>
#include <utility>

namespace larmor {
namespace {

constexpr double kKlTolerance = 1.5;  ///< a step may exceed the KL limit by this factor

double dot(const std::vector<double>& a, const std::vector<double>& b) {
    return std::inner_product(a.begin(), a.end(), b.begin(), 0.0);
}

void add_multiple(std::vector<double>& to, double factor, const std::vector<double>& values) {
    for (std::size_t i = 0; i < to.size(); ++i) to[i] += factor * values[i];
}

}  // namespace

std::vector<double> conjugate_gradient(const LinearMap& product, const std::vector<double>& b, int steps) {
    std::vector<double> x(b.size(), 0);
    std::vector<double> residual = b;
    std::vector<double> direction = b;
    double norm = dot(b, b);
    const double converged = 1e-20 * norm;
    for (int step = 0; step < steps && norm > converged; ++step) {
        const std::vector<double> image = product(direction);
        const double curvature = dot(direction, image);
        if (!(curvature > 0)) break;
        add_multiple(x, norm / curvature, direction);
        add_multiple(residual, -norm / curvature, image);
        const double previous = std::exchange(norm, dot(residual, residual));
        for (std::size_t i = 0; i < x.size(); ++i)
            direction[i] = residual[i] + norm / previous * direction[i];
    }
    return x;
}

TrustRegionStep improve_actor(Actor& actor, const Surrogate& surrogate, const TrustRegionOptions& options,
                              const Interruption& interruption) {
    TrustRegionStep result{.entropy = surrogate.entropy};
    const LinearMap damped_fisher = [&](const std::vector<double>& direction) {
        if (interruption.due()) return std::vector<double>(direction.size());  // which ends the search
        std::vector<double> image = surrogate.fisher_product(direction);
        add_multiple(image, options.damping, direction);
        return image;
    };
    std::vector<double> step = conjugate_gradient(damped_fisher, surrogate.gradient, options.conjugate_steps);
    double scale = std::sqrt(2 * options.max_kl / dot(step, damped_fisher(step)));
    if (!std::isfinite(scale)) return result;  // no gradient, negative curvature, or a NaN

    for (int halving = 0; halving < options.halvings && !interruption.due(); ++halving) {
        for (double& value : step) value *= scale;
        scale = 0.5;
        const Surrogate::Value value = surrogate.evaluate(step);
        if (std::isfinite(value.gain) && value.gain >= 0 && value.kl <= kKlTolerance * options.max_kl) {
            move_actor(actor, step);
            return {.accepted = true, .kl = value.kl, .entropy = result.entropy};
        }
    }
    return result;
}

void standardise(std::vector<float>& advantages) {
    const auto count = static_cast<double>(advantages.size());
    const double mean = std::accumulate(advantages.begin(), advantages.end(), 0.0) / count;
    double variance = 0;
    for (const float advantage : advantages) variance += square(advantage - mean) / count;
    const double scale = variance > 1e-12 * mean * mean ? 1 / std::sqrt(variance) : 0;
    for (float& advantage : advantages) advantage = static_cast<float>((advantage - mean) * scale);
}

}  // namespace larmor
