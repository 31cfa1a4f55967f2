#pragma once

#include <string>
#include <vector>

#include "model/readout.h"

namespace larmor {

/// A law of outcomes that a formula can name.
struct NamedLaw {
    std::string name;
    /// Which kind its values are: counts up to the shots, any counts, or readings with an sd.
    OutcomeLaw values;
    /// `known_sd` says that the sd of a reading does not depend on the parameters.
    ReadoutPtr (*readout)(bool known_sd);
    double lowest_mean;  ///< of one shot
    double highest_mean;
    std::string rule;  ///< those limits in words
};

/// Every law, with its limits for an experiment of this many shots. A new one goes last, since saved policies
/// know a law by its place.
std::vector<NamedLaw> outcome_laws(std::int64_t shots = 1);
/// `name` is one of them.
NamedLaw outcome_law(const std::string& name, std::int64_t shots = 1);

}  // namespace larmor
