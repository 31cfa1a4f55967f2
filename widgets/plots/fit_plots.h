#pragma once

#include <span>

#include "figures/figure.h"
#include "judging/fit_view.h"

namespace larmor::ui {

/// Each panel's data with its fit, side by side, and the residuals underneath.
figures::Figure fits_with_residuals(const Environment& environment, std::span<const FitPanel> panels);
/// Without residuals, and in as many rows as they need.
figures::Figure fits_alone(const Environment& environment, std::span<const FitPanel> panels);

}  // namespace larmor::ui
