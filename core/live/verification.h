#pragma once

#include "environment/episode.h"
#include "judging/contest.h"

namespace larmor {

/// A sequential test of the model, with experiments chosen to catch it out. An adaptive run measures where
/// its model is least sure, which says little about whether that model is right.
///
/// What counts against the model are the posterior odds of a large error: each rival's evidence relative to
/// the model's, times its probability that the estimate is far off. The test ends when a rival is decisive,
/// or when those odds are small.
class Verification {
public:
    /// The environment must outlive it.
    Verification(const Episode& episode, const Random& random);

    /// The next experiment; none once the test is decided, or half as much has been spent again.
    std::optional<Design> next(const Episode& episode);
    /// With all the episode's outcomes taken in.
    const Contest& contest(const Episode& episode);
    /// Says so if the test has run out before it could clear the model or name a suspect.
    std::optional<std::string> doubt(const Episode& episode);

private:
    /// The part of one rival's posterior in which the estimate is far off.
    struct Alternative {
        const Contest::Entrant* entrant;
        Lanes<double> weight;
        double odds;
    };

    [[nodiscard]] std::vector<Alternative> alternatives() const;
    [[nodiscard]] Design most_telling(const Episode& episode, const std::vector<Alternative>& open) const;
    [[nodiscard]] bool affordable(const Episode& episode, const Design& design) const;

    Contest contest_;
    double most_experiments_;
    double most_time_;
    std::int64_t usual_shots_ = 1;  ///< of the run's experiments
};

}  // namespace larmor
