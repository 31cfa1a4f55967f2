#include "heuristics/published.h"

#include <Eigen/Eigenvalues>
#include <complex>

#include "support/statistics.h"
#include "support/text.h"

namespace larmor {
namespace {

bool has_steered_bits(const Environment& environment) {
    return environment.is_ramsey() && environment.ramsey().phase_control && environment.single_binary_shot();
}

/// The phase to set so that the qubit feels `phase` at this frequency and time.
double phase_for(const Ramsey& ramsey, double phase, double omega, double time) {
    return phase - omega * (time + ramsey.delay) - ramsey.phase_offset;
}

/// Berritta et al., arXiv 2506.09576.
Design relaxation_rule(const Episode& episode, Random& /*random*/) {
    constexpr double kDecays = 0.51;
    return {kDecays / episode.moments().mean[0]};
}

/// Higgins et al., Nature 450, 393: six shots at each of 32, 16, … 1 passes. The phase makes the expected
/// |E exp(i · passes · φ)| after the shot as large as it can be.
Design multipass_rule(const Episode& episode, Random& /*random*/) {
    constexpr int kShotsEach = 6;
    constexpr int kPhasesTried = 64;
    const double passes = std::max(1.0, std::ldexp(32.0, -(episode.experiments() / kShotsEach)));
    const Cloud& cloud = episode.posterior().cloud();
    std::complex<double> once, twice;
    for (std::size_t i = 0; i < cloud.weight.size(); ++i) {
        const std::complex<double> turn = std::polar(1.0, passes * cloud.columns[0][i]);
        once += cloud.weight[i] / cloud.total * turn;
        twice += cloud.weight[i] / cloud.total * turn * turn;
    }
    Design best{passes};
    double sharpest = 0;
    for (int step = 0; step < kPhasesTried; ++step) {
        const double theta = kTurn / 2 * step / kPhasesTried;
        const std::complex<double> swing = (twice * std::polar(1.0, -theta) + std::polar(1.0, theta)) / 2.0;
        const double sharpness = std::abs(once + swing) + std::abs(once - swing);
        if (sharpness > sharpest) std::tie(sharpest, best[1]) = std::pair(sharpness, theta);
    }
    return best;
}

/// After Bagan, Baig and Muñoz-Tapia, quant-ph/0205026: the axis across the mean along which the posterior is
/// widest.
Design widest_axis_rule(const Episode& episode, Random& /*random*/) {
    const Cloud& cloud = episode.posterior().cloud();
    Eigen::Vector3d mean = Eigen::Vector3d::Zero();
    Eigen::Matrix3d scatter = Eigen::Matrix3d::Zero();
    for (std::size_t i = 0; i < cloud.weight.size(); ++i) {
        const double z = cloud.columns[0][i];
        const std::complex<double> across = std::polar(std::sqrt(1 - z * z), cloud.columns[1][i]);
        const Eigen::Vector3d state(across.real(), across.imag(), z);
        mean += cloud.weight[i] * state;
        scatter += cloud.weight[i] * state * state.transpose();
    }
    const Eigen::Matrix3d project =
        Eigen::Matrix3d::Identity() - mean.normalized() * mean.normalized().transpose();
    Eigen::SelfAdjointEigenSolver<Eigen::Matrix3d> solver;
    const Eigen::Vector3d axis = solver.computeDirect(project * scatter * project).eigenvectors().col(2);
    return {axis.z(), std::atan2(axis.y(), axis.x())};
}

}  // namespace

HeuristicPtr fourier_protocol(const Environment& environment) {
    // The bits count through a range a quarter wider than the prior, so that its ends are not neighbours.
    constexpr double kMargin = 1.25;
    constexpr double kMostBits = 14;  // whose fringes the grid resolves
    if (!has_steered_bits(environment)) return nullptr;
    const Ramsey& sensor = environment.ramsey();
    const double shortest = kTurn / (kMargin * sensor.omega.width());
    const double longest =
        std::min({1 / sensor.typical_rate(), sensor.timing.longest, environment.budget.time / 2});
    const int bits =
        std::min(environment.budget.experiments,
                 static_cast<int>(std::clamp(std::log2(longest / shortest) + 1, 1.0, kMostBits)));
    return from_rule([bits, shortest](const Episode& episode, Random&) {
        const Ramsey& ramsey = episode.environment().ramsey();
        const int read = episode.experiments() % bits;
        double turns = 0;
        for (const Experiment& past : std::span(episode.record()).last(static_cast<std::size_t>(read)))
            turns = (turns + past.outcome.value / 2) / 2;
        const double time = ramsey.timing.fit(std::ldexp(shortest, bits - 1 - read) - ramsey.delay);
        return Design{time, phase_for(ramsey, -kTurn * turns, ramsey.omega.min, time)};
    });
}

HeuristicPtr binary_search(const Environment& environment) {
    if (!has_steered_bits(environment)) return nullptr;
    return from_rule([](const Episode& episode, Random&) {
        const Ramsey& ramsey = episode.environment().ramsey();
        const Prior& prior = ramsey.omega;
        const Response response = ramsey.readout->response();
        const double rate = ramsey.typical_rate();
        double mean = prior.uniform() ? (prior.min + prior.max) / 2 : prior.centre;
        double variance = std::min(square(prior.sd), square(prior.width()) / 12);
        for (const auto& [design, outcome] : episode.record()) {
            // The exact mean and variance after a shot at the steepest point, for a normal density before it.
            const double time = ramsey.felt(design)[kTime];
            const double covariance = -response.slope * ramsey.contrast(rate, time) * variance * time *
                                      std::exp(-variance * time * time / 2);
            const double shift = covariance / (outcome.value == 1 ? response.offset : response.offset - 1);
            mean += shift;
            variance -= shift * shift;
        }
        const double time =
            ramsey.timing.fit(2 / (std::sqrt(4 * variance + rate * rate) + rate) - ramsey.delay);
        return Design{time, phase_for(ramsey, kTurn / 4, mean, time)};
    });
}

HeuristicPtr benchmark_rule(const Environment& environment) {
    std::vector<std::string> names = environment.parameter_names();
    for (const Variable& control : environment.model->controls) names.push_back(control.name);
    const std::string signature = joined(names, " ");
    if (signature == "gamma t") return from_rule(relaxation_rule);
    if (signature == "phi passes theta") return from_rule(multipass_rule);
    return signature == "z phi axis_z axis_phi" && environment.model->parameters[0].range == Prior{-1, 1}
               ? from_rule(widest_axis_rule)
               : nullptr;
}

}  // namespace larmor
