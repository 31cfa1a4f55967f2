#include "heuristics/conventional.h"

#include "support/statistics.h"

namespace larmor {
namespace {

template <class Rule>
HeuristicPtr from_time_rule(Rule rule) {
    return from_rule([rule](const Episode& episode, Random& random) {
        const Model& model = episode.model();
        const double time = rule(episode, random);
        if (model.controls.size() == 1) return Design{time};
        Design design = resting_design(model);
        design[model.main_control()] = time;
        return design;
    });
}

/// The inverse of a spread, which a collapsed filter may report as zero.
double inverse(double spread, const Episode& episode) {
    return 1 / std::max(spread, 1e-15 * frequency_range(episode.model()));
}

/// The length of a vector of parameters, as a frequency.
template <class Squared>
double frequency_norm(const Model& model, const Squared& squared) {
    double sum = 0;
    for (std::size_t i = 0; i < model.parameters.size(); ++i)
        sum += square(model.oscillation->reach[i]) * squared(i);
    return std::sqrt(sum);
}

double total_sigma(const Episode& episode) {
    return frequency_norm(episode.model(), [&](std::size_t i) { return episode.moments().variance(i); });
}

}  // namespace

Design resting_design(const Model& model) {
    Design design{};
    std::ranges::transform(model.controls, design.controls.begin(), [](const Variable& control) {
        return control.periodic ? 0 : (control.range.min + control.range.max) / 2;
    });
    return design;
}

double frequency_range(const Model& model) {
    double range = 0;
    for (std::size_t i = 0; i < model.parameters.size(); ++i)
        range += std::abs(model.oscillation->slope[i]) * model.parameters[i].range.width();
    return range;
}

Design uniform_design(const Model& model, Random& random) {
    Design design{};
    for (std::size_t i = 0; i < model.controls.size(); ++i) {
        const Variable& control = model.controls[i];
        // Half a step beyond each end gives the ends their share.
        design[i] = std::lerp(control.range.min - control.step / 2, control.range.max + control.step / 2,
                              random.uniform());
    }
    return design;
}

HeuristicPtr random_designs() {
    return from_rule(
        [](const Episode& episode, Random& random) { return uniform_design(episode.model(), random); });
}

HeuristicPtr exp_sparse() {
    return from_time_rule([](const Episode& episode, Random&) {
        return std::pow(9.0 / 8, episode.experiments() + 1) / frequency_range(episode.model());
    });
}

HeuristicPtr sigma_inverse() {
    return from_time_rule(
        [](const Episode& episode, Random&) { return inverse(total_sigma(episode), episode); });
}

HeuristicPtr particle_guess() {
    return from_time_rule([](const Episode& episode, Random& random) {
        const Model& model = episode.model();
        const Parameters first = episode.posterior().draw(random);
        for (int attempt = 0; attempt < 10; ++attempt) {
            const Parameters second = episode.posterior().draw(random);
            const double distance = frequency_norm(model, [&](std::size_t i) {
                return square(model.parameters[i].difference(first[i], second[i]));
            });
            if (distance > 0) return inverse(distance, episode);
        }
        return inverse(total_sigma(episode), episode);
    });
}

}  // namespace larmor
