#include "inference/liu_west.h"

#include <algorithm>
#include <cmath>

#include "inference/cloud_kernels.h"
#include "inference/move_kernels.h"
#include "inference/whitening.h"
#include "model/likelihood_kernels.h"

namespace larmor {
namespace {

/// One pass for each parameter, if there are at most two, with the same h and no period.
void renew_in_a_plane(const Model& model, Cloud& cloud, std::size_t count, const Moments& moments,
                      double bandwidth, Random& random) {
    thread_local Lanes<std::int32_t> parents;
    thread_local Lanes<float> noise;
    thread_local Lanes<double> children;
    const Cholesky root(model, moments);
    parents.resize(padded(count + 1, 16));
    kernels::choose_parents(cloud.weight, cloud.total, random.uniform(), count, parents);
    noise.resize(padded(model.parameters.size() * padded(count), 32));
    kernels::fill_normal(noise, random());
    const double keep = std::sqrt(1 - bandwidth * bandwidth);
    for (std::size_t i = 0; i < model.parameters.size(); ++i) {
        children.resize(padded(count));
        kernels::jitter_children(
            children, cloud.columns[i].data(), parents.data(), noise.data(), &noise[i * padded(count)],
            {keep, (1 - keep) * moments.mean[i], bandwidth * root(i, 0), bandwidth * root(i, 1)},
            model.parameters[i].range);
        cloud.columns[i].swap(children);
    }
}

void renew_in_any_space(const Model& model, Cloud& cloud, std::size_t count, const Moments& moments,
                        const Parameters& bandwidths, Random& random, Lanes<double>* carried) {
    thread_local Columns whitened;
    thread_local Lanes<double> change;
    thread_local Lanes<float> noise;
    const std::size_t size = model.parameters.size();
    const Cholesky root(model, moments);
    resample_columns(cloud.weight, count, random, std::span(cloud.columns).first(size), carried);
    whiten(model, moments, cloud.columns, whitened, change);
    noise.resize(padded(padded(count), 32));
    for (std::size_t k = 0; k < size; ++k) {
        if (bandwidths[k] == 0) continue;
        kernels::fill_normal(noise, random());
        kernels::widen(change, noise.data());
        kernels::add_multiple(change, whitened[k].data(),
                              (std::sqrt(1 - bandwidths[k] * bandwidths[k]) - 1) / bandwidths[k]);
        for (std::size_t j = k; j < size; ++j)
            kernels::add_multiple(cloud.columns[j], change.data(), bandwidths[k] * root(j, k));
    }
    for (std::size_t j = 0; j < size; ++j) confine(model.parameters[j], cloud.columns[j]);
}

}  // namespace

void LiuWest::renew(const Model& model, Cloud& cloud, std::size_t count, const Moments& moments,
                    const Parameters& bandwidths, Random& random, Lanes<double>* carried) {
    const std::size_t size = model.parameters.size();
    if (carried == nullptr && size <= 2 && bandwidths[size - 1] == bandwidths[0] &&
        std::ranges::none_of(model.parameters, &Variable::periodic)) {
        renew_in_a_plane(model, cloud, count, moments, bandwidths[0], random);
    } else {
        renew_in_any_space(model, cloud, count, moments, bandwidths, random, carried);
    }
    model.derive(cloud.columns);
    cloud.weigh_equally(count);
    const double* prior = model.joint_prior(cloud.columns);
    for (std::size_t i = 0; prior != nullptr && i < count; ++i) cloud.weight[i] = prior[i] > 0 ? 1 : 1e-100;
}

}  // namespace larmor
