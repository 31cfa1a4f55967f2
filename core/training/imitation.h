#pragma once

#include <functional>

#include "training/learner.h"

namespace larmor {

/// How far imitation has come; part of a checkpoint.
struct Imitation {
    Policy pupil;
    AdamMoments moments;
    int epochs = 0;
    double lowest_loss = 0;  ///< the mean squared miss of the pupil's noisy action on the held-out samples
    int last_gain = 0;       ///< the epoch in which that last fell
    bool finished = false;
};

/// Fits the pupil's mean to the teacher's designs by least squares, until the recipe's epochs are over, the
/// held-out loss no longer falls, or it is interrupted. Epochs that the options ask for are all done.
void imitate(Imitation& imitation, const IterationContext& context, const std::function<void()>& after_epoch);

}  // namespace larmor
