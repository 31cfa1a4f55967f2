#pragma once

#include "figures/figure.h"
#include "judging/fit_view.h"

// Figures of an analysis, in the environment's own units.

namespace larmor {

/// The data with their fit in row 0 and the residuals in row 1; or, over two controls, the data beside the
/// fit.
figures::Figure fit_figure(const Environment& environment, const FitPanel& panel);
/// For a panel without a curve: the same, and beside it the data against their fit.
figures::Figure scattered_fit_figure(const Environment& environment, const FitPanel& panel);
/// The distribution of each parameter, in rows of `columns`.
figures::Figure marginals_figure(const RecordAnalysis& analysis, int columns);
/// The density in the plane of the two main parameters, with its 95% region.
figures::Figure plane_figure(const RecordAnalysis& analysis);
/// A row for each moving parameter.
figures::Figure track_figure(const RecordAnalysis& analysis);

}  // namespace larmor
