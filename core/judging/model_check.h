#pragma once

#include "environment/episode.h"
#include "judging/contest.h"
#include "judging/residuals.h"

namespace larmor {

/// Whether real data follow the model, and what else casts doubt on their posterior.
struct ModelCheck {
    bool fits = true;
    std::vector<std::string> warnings;
    std::vector<Suspect> suspects;
    std::vector<Mode> modes;
    std::vector<std::size_t> undetermined;  ///< the parameters that the data leave at their prior
    Scatter scatter;
    /// An ordinary fault that would move the estimate, if the data hint at it too weakly for a warning.
    std::vector<Suspect> hints;
    std::vector<std::string> notes;  ///< on those hints
    /// The model itself, as the contest fitted its formulas.
    std::optional<Suspect> as_formulas;
};

/// The best fit within one mode.
struct Solution {
    Parameters point{};
    std::vector<Fringe> fringes;  ///< one for each trace
};

/// `record` holds the episode's outcomes in the order of their measurement. `contest`, if there is one, has
/// taken them all in already.
ModelCheck check_counts(const Episode& episode, const Record& record, const Contest* contest = nullptr,
                        const std::stop_token& stop = {});
/// The same for a dataset, whose counts the episode has taken in with their effective shots.
ModelCheck check_counts(const Episode& episode, const Dataset& data, const std::stop_token& stop);
/// `solutions` are those of the fit's modes.
ModelCheck check_traces(const Environment& environment, const Dataset& data, const SweepFit& fit,
                        const std::vector<Solution>& solutions, const std::stop_token& stop = {});
[[noreturn]] void refuse_unresolved(double time);

}  // namespace larmor
