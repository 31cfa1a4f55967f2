#include "heuristics/published.h"

#include <Eigen/Eigenvalues>
#include <complex>

#include "support/statistics.h"
#include "support/text.h"

namespace larmor {
namespace {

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
