#pragma once

#include <array>
#include <bitset>

#include "inference/cloud.h"

namespace larmor {

/// Keeps what is known of the parameters that stand still beside a drift, without a record.
///
/// Each resampling shifts such a parameter by a Monte Carlo error, which nothing ever undoes. So the cloud is
/// inflated each time, and forgets those errors. It would then forget the data too, and stop narrowing. Here
/// the information that inflation takes out is summed as a normal factor, and the posterior is the cloud
/// times that factor. In effect the means of many wide clouds are averaged (Polyak and Juditsky, 1992).
class StaticInformation {
public:
    using Choice = std::bitset<limits::kParameters>;

    /// Whether the parameter stands still, and is narrow enough for one peak of it to be a normal law.
    [[nodiscard]] static bool narrow_and_still(const Model& model, const Moments& moments,
                                               std::size_t parameter);
    /// Inflates a cloud of `count` particles that has just been resampled, and had the moments `before`. The
    /// factor gains only on the `normal_ones`.
    void inflate(const Model& model, Cloud& cloud, std::size_t count, const Moments& before,
                 Choice normal_ones);
    /// Whether the factor would narrow a cloud with these moments notably.
    [[nodiscard]] bool matters(const Moments& moments) const;
    /// Multiplies the cloud by the factor, through a linear map of its points. If the two contradict each
    /// other, a parameter did not stand still, and the factor is dropped.
    void restore(const Model& model, Columns& points, const Moments& moments);

private:
    void recentre(const Model& model, const Parameters& centre);

    /// The factor is exp(gradient · d − d · precision · d / 2), where d is the offset from the centre.
    Parameters centre_{};
    Parameters gradient_{};
    std::array<Parameters, limits::kParameters> precision_{};
};

}  // namespace larmor
