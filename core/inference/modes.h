#pragma once

#include "inference/posterior.h"

namespace larmor {

/// One peak of a posterior.
struct Mode {
    double probability = 1;
    Moments moments;
};

/// The peaks that deep valleys in the wanted parameters separate, the likeliest first. One below 1% stays
/// with its neighbour. `cell` is the spacing of the first two parameters if the points lie on a grid.
std::vector<Mode> find_modes(const Model& model, const Cloud& cloud, Point cell = {});
std::vector<Mode> find_modes(const Posterior& posterior);

}  // namespace larmor
