#pragma once

#include "environment/episode.h"
#include "judging/contest.h"

namespace larmor {

/// A sequential test of the model, with experiments chosen to catch it out. An adaptive run measures where
/// its model is least sure, which says little about whether that model is right.
///
/// What counts against the model is a rival's danger: its evidence relative to the model's, times its
/// probability that the estimate is far off. The test ends when a rival is decisive, or when little danger is
/// left.
class Verification {
public:
    /// The environment must outlive it.
    Verification(const Episode& episode, const Random& random);

    /// The next experiment; none once the test is decided, or half the budget has been spent again.
    std::optional<Design> next(const Episode& episode);
    /// With all the episode's outcomes taken in.
    const Contest& contest(const Episode& episode);
    /// Says so if the test has run out before it could clear the model or name a suspect.
    std::optional<std::string> doubt(const Episode& episode);

private:
    /// The far-off particles of one rival, weighted by their danger.
    struct Threat {
        const Contest::Entrant* entrant;
        Lanes<double> weight;
        double danger;
    };

    [[nodiscard]] std::vector<Threat> threats() const;
    [[nodiscard]] Design most_telling(const Episode& episode, const std::vector<Threat>& threats) const;

    Contest contest_;
};

}  // namespace larmor
