#pragma once

#include <qcustomplot.h>

#include "plots/plot.h"

// Drawings with too many parts to be one QCustomPlot item each.

namespace larmor::ui {

/// Patches are drawn as rectangles, or as dots where they have no width.
class PatchLayer final : public QCPLayerable {
public:
    PatchLayer(QCustomPlot* plot, std::vector<Patch> patches, const QColor& colour);

protected:
    void applyDefaultAntialiasingHint(QCPPainter* painter) const override { painter->setAntialiasing(false); }
    [[nodiscard]] QRect clipRect() const override { return mParentPlot->axisRect()->rect(); }
    void draw(QCPPainter* painter) override;

private:
    std::vector<Patch> patches_;
    QColor colour_;
};

}  // namespace larmor::ui
