#pragma once

#include <stop_token>

#include "heuristics/policy.h"

namespace larmor {

struct CatalogueEntry {
    std::string name;
    std::string description;
};

std::vector<std::string> heuristic_names();
/// The named heuristics that work on `environment`, the shipped policies included if it has any.
std::vector<CatalogueEntry> heuristic_catalogue(const Environment& environment);

bool is_shipped_name(const std::string& name);
/// "trained" or "trained-fast" for the built-in environment that poses the same problem.
Policy shipped_policy(const std::string& name, const Environment& environment);

struct FoundHeuristic {
    Contender contender;
    std::string warning = {};
    std::string same_as = {};  ///< a name that gives the same heuristic without fitting it again
};

/// A name from the catalogue, "lookahead:POWER", "sweep:SETTINGS", "fixed:SETTINGS" or a policy file.
/// "fixed" and "sweep-tuned" are optimised first, which takes seconds unless their settings ship.
FoundHeuristic find_heuristic(const std::string& name, const Environment& environment, int threads = 0,
                              const std::stop_token& stop = {});

}  // namespace larmor
