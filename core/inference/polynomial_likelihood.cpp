#include "inference/polynomial_likelihood.h"

#include <Eigen/Cholesky>
#include <algorithm>
#include <cmath>
#include <numeric>

#include "inference/move_kernels.h"
#include "inference/whitening.h"
#include "model/likelihood_kernels.h"
#include "support/statistics.h"

namespace larmor {
namespace {

/// The root mean square miss in the logarithm. It lies mostly in the far tails, and is orthogonal to the low
/// powers, so the cloud's mean moves by less than a tenth of σ.
constexpr double kToleratedMiss = 0.2;
constexpr std::size_t kPointsPerTerm = 4;
constexpr std::size_t kFewestFitPoints = 64;
/// A normal law has about 0.1% of its mass more than this beyond the root of its dimension.
constexpr double kTrustedMargin = 2.3;

/// A monomial is an earlier one times a coordinate. Number 0 is the constant.
struct Monomial {
    std::size_t parent;
    std::size_t axis;
};

std::vector<Monomial> monomials(std::size_t dimensions) {
    // At most 56 terms, up to 9 parameters.
    const int degree = dimensions <= 2 ? 6 : dimensions == 3 ? 4 : dimensions <= 5 ? 3 : 2;
    std::vector<Monomial> terms{{0, 0}};
    std::size_t first = 0;
    for (int power = 1; power <= degree; ++power) {
        for (const std::size_t end = terms.size(); first < end; ++first) {
            for (std::size_t axis = terms[first].axis; axis < dimensions; ++axis)
                terms.push_back({first, axis});
        }
    }
    return terms;
}

class PolynomialLikelihood {
public:
    PolynomialLikelihood(const Model& model, const Moments& shape, const LogLikelihood& exact)
        : model_(model), shape_(shape), exact_(exact), terms_(monomials(model.parameters.size())) {}

    /// The points fill the whole region in which it is trusted, so that a valley between two peaks spoils the
    /// fit.
    bool fit(Random& random) {
        const std::size_t wanted = polynomial_fit_points(model_);
        const std::size_t size = model_.parameters.size();
        const Cholesky root(model_, shape_);
        std::vector<Parameters> sample(wanted);
        for (std::size_t i = 0; i < wanted; ++i) {
            Parameters direction{};
            for (std::size_t j = 0; j < size; ++j) direction[j] = random.normal();
            const double squared_radius =
                trusted_distance(model_) * (static_cast<double>(i) + 0.5) / static_cast<double>(wanted);
            const double scale =
                std::sqrt(squared_radius /
                          std::inner_product(direction.begin(), direction.end(), direction.begin(), 0.0));
            for (std::size_t j = 0; j < size; ++j) {
                double value = shape_.mean[j];
                for (std::size_t k = 0; k <= j; ++k) value += scale * root(j, k) * direction[k];
                const Variable& parameter = model_.parameters[j];
                sample[i][j] = parameter.periodic ? parameter.fit(value) : parameter.range.reflect(value);
            }
        }
        const Columns columns = columns_of(model_, sample);
        Columns whitened;
        Lanes<double> distance, values;
        whiten(model_, shape_, columns, whitened, distance);
        exact_(columns, values);
        // Rows of points beyond the trusted distance stay zero.
        const auto terms = static_cast<Eigen::Index>(terms_.size());
        Eigen::MatrixXd basis = Eigen::MatrixXd::Zero(terms, static_cast<Eigen::Index>(wanted));
        Eigen::VectorXd heights = Eigen::VectorXd::Zero(basis.cols());
        const double reference =
            values[static_cast<std::size_t>(std::ranges::min_element(distance) - distance.begin())];
        const double* joint = model_.joint_prior(columns);
        Eigen::Index used = 0;
        for (std::size_t i = 0; i < wanted; ++i) {
            if (distance[i] > trusted_distance(model_) || (joint != nullptr && joint[i] == 0)) continue;
            double* row = basis.col(used).data();
            row[0] = 1;
            for (std::size_t t = 1; t < terms_.size(); ++t)
                row[t] = row[terms_[t].parent] * whitened[terms_[t].axis][i];
            heights(used++) = values[i] - reference;
        }
        if (used < 2 * terms) return false;
        const Eigen::MatrixXd normal_matrix = basis * basis.transpose();
        const Eigen::VectorXd solution = normal_matrix.ldlt().solve(basis * heights);
        const double miss =
            (basis.transpose() * solution - heights).squaredNorm() / static_cast<double>(used - terms);

        coefficients_.assign(solution.begin(), solution.end());
        coefficients_.front() += reference;
        return miss < square(kToleratedMiss);
    }

    void operator()(const Columns& points, Lanes<double>& result) const {
        thread_local Lanes<double> distance;
        evaluate(points, result, distance);
        std::vector<std::size_t> places;
        std::vector<Parameters> outside;
        const double trusted = trusted_distance(model_);
        for (std::size_t i = 0; i < distance.size(); ++i) {
            if (distance[i] <= trusted) continue;
            places.push_back(i);
            outside.push_back(point_at(points, model_.parameters.size(), i));
        }
        if (outside.empty()) return;
        Lanes<double> values;
        exact_(columns_of(model_, outside), values);
        for (std::size_t i = 0; i < places.size(); ++i) result[places[i]] = values[i];
    }

private:
    void evaluate(const Columns& points, Lanes<double>& result, Lanes<double>& distance) const {
        constexpr std::size_t kBlock = 128;  // points whose monomials fit into the nearest caches
        thread_local Columns whitened;
        thread_local Lanes<double> powers;
        whiten(model_, shape_, points, whitened, distance);
        result.assign(distance.size(), coefficients_.front());
        const std::size_t parents = terms_.back().parent + 1;
        powers.assign(parents * kBlock, 1);
        for (std::size_t start = 0; start < result.size(); start += kBlock) {
            const std::size_t size = std::min(kBlock, result.size() - start);
            for (std::size_t t = 1; t < terms_.size(); ++t) {
                const double* parent = &powers[terms_[t].parent * kBlock];
                const double* coordinate = &whitened[terms_[t].axis][start];
                if (t < parents) kernels::multiply({&powers[t * kBlock], size}, parent, coordinate);
                kernels::add_products({&result[start], size}, parent, coordinate, coefficients_[t]);
            }
        }
    }

    const Model& model_;
    Moments shape_;
    const LogLikelihood& exact_;
    std::vector<Monomial> terms_;
    std::vector<double> coefficients_;
};

}  // namespace

double trusted_distance(const Model& model) {
    return square(std::sqrt(static_cast<double>(model.parameters.size())) + kTrustedMargin);
}

std::size_t polynomial_fit_points(const Model& model) {
    return padded(std::max(kFewestFitPoints, kPointsPerTerm * monomials(model.parameters.size()).size()));
}

LogLikelihood polynomial_likelihood(const Model& model, const Moments& shape, const LogLikelihood& exact,
                                    Random& random) {
    PolynomialLikelihood polynomial(model, shape, exact);
    return polynomial.fit(random) ? LogLikelihood(std::move(polynomial)) : nullptr;
}

}  // namespace larmor
