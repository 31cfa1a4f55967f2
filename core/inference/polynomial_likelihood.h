#pragma once

#include "inference/cloud.h"
#include "inference/likelihood.h"

namespace larmor {

/// A polynomial that stands in for a costly log-likelihood near a cloud with one peak. It is fitted to the
/// true values at a few particles, so the cost of a move hardly grows with the record. Far from the cloud the
/// true likelihood is used, which keeps light aliases right.
///
/// Returns nothing if the polynomial misses those values by more than a few hundredths. The result refers to
/// the model and to `exact`.
LogLikelihood polynomial_likelihood(const Model& model, const Columns& points, std::size_t count,
                                    const Moments& shape, const LogLikelihood& exact);

/// How many true values such a fit takes.
std::size_t polynomial_fit_points(const Model& model);

}  // namespace larmor
