#pragma once

#include "evaluation/bounds.h"

namespace larmor {

/// Adds the Van Trees limit of any model, if it has one that is worth stating.
///
/// Take a prior q that vanishes at the ends of parameter j, and of which ours holds the share α. Someone who
/// is told the other parameters still has, for a target g, a variance of at least α (E_q ∂g)² / (E_q I + J),
/// where I is the most Fisher information on j that the budget can buy, and J that of q. Averages are over a
/// lattice, derivatives are differences, and the best design is searched for, so the result has a margin.
void add_van_trees_bound(const Environment& environment, Bounds& bounds);

}  // namespace larmor
