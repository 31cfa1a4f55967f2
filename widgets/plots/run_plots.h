#pragma once

#include <QCoreApplication>

#include "live/run_view.h"
#include "plots/plot.h"

namespace larmor::ui {

/// Draws how a live run has gone so far.
class RunPlots {
    Q_DECLARE_TR_FUNCTIONS(RunPlots)

public:
    RunPlots(const RunView& view, bool with_truth);

    /// Each target's error against its precision, or else in its own unit.
    void draw_progress(Plot& plot) const;
    /// A row for each parameter that moves.
    void draw_track(Plot& plot) const;
    void draw_allan(Plot& plot) const;

private:
    [[nodiscard]] QString time_label() const;

    const RunView& view_;
    const RunSnapshot& run_;
    const Environment& environment_;
    bool with_truth_;
    Unit time_;  ///< of the environment's budget, or of its calls
};

}  // namespace larmor::ui
