#include "evaluation/ramsey/quantum_limit.h"

#include <Eigen/Eigenvalues>
#include <cmath>
#include <numbers>
#include <utility>

namespace larmor {

double quantum_limit(double time) {
    using Eigen::MatrixXd;
    constexpr double kPriorVariance = 1.0 / 12;
    if (time <= 0) return kPriorVariance;
    // The probe is a state ψ on equally spaced levels whose phases run from 0 to ω·time. With x = ω − ½,
    // the mean state is ψψᵀ ∘ E[cos xΔ], and its first moment i · ψψᵀ ∘ E[x sin xΔ].
    const auto levels = static_cast<Eigen::Index>(std::ceil(time / 1.8)) + 3;
    MatrixXd even = MatrixXd::Ones(levels, levels);
    MatrixXd odd = MatrixXd::Zero(levels, levels);
    Eigen::VectorXd state(levels);
    for (Eigen::Index j = 0; j < levels; ++j) {
        state(j) =
            std::sin(std::numbers::pi * (static_cast<double>(j) + 1) / (static_cast<double>(levels) + 1));
        for (Eigen::Index k = 0; k < levels; ++k) {
            if (j == k) continue;
            const double half = static_cast<double>(j - k) * time / static_cast<double>(levels - 1) / 2;
            even(j, k) = std::sin(half) / half;
            odd(j, k) = (std::sin(half) - half * std::cos(half)) / (2 * half * half);
        }
    }
    state.normalize();

    // Alternate between the best estimator iA for the state, and the best state for the estimator.
    double risk = kPriorVariance;
    for (int iteration = 0; iteration < 400; ++iteration) {
        const MatrixXd outer = state * state.transpose();
        const Eigen::SelfAdjointEigenSolver<MatrixXd> mean_state(outer.cwiseProduct(even));
        const MatrixXd& basis = mean_state.eigenvectors();
        const MatrixXd sums = mean_state.eigenvalues().replicate(1, levels) +
                              mean_state.eigenvalues().transpose().replicate(levels, 1);
        const MatrixXd moment = basis.transpose() * outer.cwiseProduct(odd) * basis;
        const MatrixXd solved = (2 * moment.array() / (sums.array().abs() + 1e-13)).matrix();
        const MatrixXd estimator = basis * solved * basis.transpose();
        const MatrixXd squared = estimator.transpose() * estimator;
        const Eigen::SelfAdjointEigenSolver<MatrixXd> cost(squared.cwiseProduct(even) -
                                                           2 * estimator.cwiseProduct(odd));
        state = cost.eigenvectors().col(0);
        const double previous = std::exchange(risk, kPriorVariance + cost.eigenvalues()(0));
        if (previous - risk < 2e-5 * risk) break;
    }
    return risk;
}

}  // namespace larmor
