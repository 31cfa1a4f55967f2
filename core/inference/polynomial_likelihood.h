#pragma once

#include "inference/cloud.h"
#include "inference/likelihood.h"

namespace larmor {

/// A polynomial that stands in for a costly log-likelihood near a cloud with one peak. It is fitted to the
/// true values at a few points, so the cost of a move hardly grows with the record. Far from the cloud the
/// true likelihood is used, which keeps light aliases right.
///
/// Returns nothing if the polynomial misses those values . The result refers to
/// the model and to `exact`.
LogLikelihood polynomial_likelihood(const Model& model, const Moments& shape, const LogLikelihood& exact,
                                    Random& random);

/// The squared Mahalanobis distance up to which it stands in. A normal cloud has a thousandth of its
/// particles beyond.
double trusted_distance(const Model& model);

/// How many true values such a fit takes.
std::size_t polynomial_fit_points(const Model& model);

}  // namespace larmor
