#pragma once

#include "heuristics/policy.h"

namespace larmor {

/// The paper's policy for any formula: the posterior's mean and covariance, the past designs and the spent
/// budget go in, and the controls come out. Each quantity is a share of its range.
const PolicyForm& formula_paper_form();

/// An action of 1 moves a control by this share of its range, which makes TRPO's first noise of 1 a useful
/// size.
inline constexpr double kPaperActionShare = 0.05;

/// The value of a control for an action, before it is fitted to the range. An action of 0 is the middle.
template <class T>
T paper_control(T action, const Variable& control) {
    return (action * kPaperActionShare + 0.5) * control.range.width() + control.range.min;
}

}  // namespace larmor
