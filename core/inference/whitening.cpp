#include "inference/whitening.h"

#include <cmath>
#include <numeric>

#include "inference/cloud_kernels.h"
#include "inference/move_kernels.h"
#include "model/likelihood_kernels.h"

namespace larmor {

void whiten(const Model& model, const Moments& moments, const Columns& points, Columns& whitened,
            Lanes<double>& distance) {
    const Cholesky root(model, moments);
    whitened.resize(model.parameters.size());
    distance.assign(points.front().size(), 0);
    for (std::size_t j = 0; j < whitened.size(); ++j) {
        const Variable& parameter = model.parameters[j];
        whitened[j].resize(distance.size());
        kernels::scaled_offsets(whitened[j], points[j].data(), moments.mean[j],
                                parameter.periodic ? parameter.range.width() : 0, 1 / root(j, j));
        for (std::size_t k = 0; k < j; ++k)
            kernels::add_multiple(whitened[j], whitened[k].data(), -root(j, k) / root(j, j));
        kernels::add_products(distance, whitened[j].data(), whitened[j].data(), 1);
    }
}

double log_volume(const Model& model, const Moments& moments) {
    const Cholesky root(model, moments);
    double sum = 0;
    for (std::size_t j = 0; j < model.parameters.size(); ++j) sum += std::log(root(j, j));
    return sum;
}

double effective_count(const Lanes<double>& weights) {
    const kernels::MomentSums sums = kernels::sum_moments(weights, weights.data(), nullptr, {});
    return sums.ww > 0 ? sums.w * sums.w / sums.ww : 0;
}

void resample_columns(const Lanes<double>& weights, std::size_t count, Random& random,
                      std::span<Lanes<double>> columns, Lanes<double>* carried) {
    thread_local Lanes<std::int32_t> parents;
    thread_local Lanes<double> children;
    parents.resize(padded(count + 1, 16));
    kernels::choose_parents(weights, std::reduce(weights.begin(), weights.end()), random.uniform(), count,
                            parents);
    std::fill(parents.begin() + static_cast<std::ptrdiff_t>(count), parents.end(), parents.front());
    const auto inherit = [&](Lanes<double>& column) {
        children.resize(padded(count));
        const std::int32_t* from = parents.data();
        for (double& child : children) child = column[static_cast<std::size_t>(*from++)];
        column.swap(children);
    };
    for (Lanes<double>& column : columns) inherit(column);
    if (carried != nullptr) inherit(*carried);
}

void confine(const Variable& parameter, Lanes<double>& values) {
    for (double& value : values) {
        if (value < parameter.range.min || value > parameter.range.max)
            value = parameter.periodic ? parameter.fit(value) : parameter.range.reflect(value);
    }
}

}  // namespace larmor
