#pragma once

#include <functional>

#include "training/learner.h"

namespace larmor {

/// How far imitation has come; part of a checkpoint.
struct Imitation {
    Policy pupil;
    AdamMoments moments;
    int epochs = 0;
    double lowest_loss = 0;  ///< an actor's mean squared miss on the held-out samples, with its noise
    int last_gain = 0;       ///< the epoch in which that last fell
    bool finished = false;
    double loss = 0;  ///< a proposer's −log likelihood in the last epoch
};

/// Teaches the pupil until the recipe's epochs are over or it is interrupted.
///
/// An actor's mean is fitted to the teacher's episodes by least squares, and that also ends once the held-out
/// loss no longer falls, unless the options ask for a number of epochs. A proposer is fitted by maximum
/// likelihood, and each epoch adds the teacher's choices in the pupil's own episodes (DAgger: Ross, Gordon
/// and Bagnell, arXiv 1011.0686).
void imitate(Imitation& imitation, const IterationContext& context, const std::function<void()>& after_epoch);

/// A proposer that has learnt nothing yet, with scales that suit the teacher's designs.
Proposer initial_proposer(const IterationContext& context);

}  // namespace larmor
