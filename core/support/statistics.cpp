#include "support/statistics.h"

#include <boost/math/special_functions/erf.hpp>
#include <boost/math/special_functions/gamma.hpp>

namespace larmor {
namespace {

namespace policies = boost::math::policies;
/// Results out of range are infinite or NaN, as in <cmath>.
using PlainDoubles =
    policies::policy<policies::promote_double<false>, policies::domain_error<policies::ignore_error>,
                     policies::overflow_error<policies::ignore_error>,
                     policies::evaluation_error<policies::ignore_error>>;

}  // namespace

double inverse_erf(double value) {
    return boost::math::erf_inv(value, PlainDoubles());
}

double chi_squared_tail(double value, double freedom) {
    return boost::math::gamma_q(freedom / 2, std::max(value, 0.0) / 2, PlainDoubles());
}

}  // namespace larmor
