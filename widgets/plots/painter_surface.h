#pragma once

#include <QPainter>

#include "figures/drawing.h"

namespace larmor::ui {

/// Draws a figure's marks with Qt: as shapes on a page of PDF or SVG, and by quicker means on pixels.
class PainterSurface final : public figures::Surface {
public:
    /// Patches and particles lie within `panel`.
    PainterSurface(QPainter& painter, const QRect& panel, const QColor& text);
    ~PainterSurface() override { painter_.restore(); }

    void line(const std::vector<figures::Point>& points, const figures::Ink& ink) override;
    void area(const std::vector<figures::Point>& corners, const figures::Ink& ink) override;
    void tile(const figures::Patch& pixels, const std::string& colour) override;
    void circles(const std::vector<figures::Point>& centres, double radius, bool solid,
                 const figures::Ink& ink) override;
    void patches(const std::vector<figures::Patch>& patches, const std::string& colour) override;
    void particles(const std::vector<figures::Point>& points, const std::vector<double>& opacities,
                   const std::string& colour) override;

private:
    [[nodiscard]] QColor colour_for(const std::string& colour, double opacity = 1) const;
    [[nodiscard]] QImage blank_coverage() const;
    void paint_coverage(QImage coverage, const std::string& colour);

    QPainter& painter_;
    QRect panel_;
    QColor text_;
    bool raster_;
    double zoom_;  ///< the device's pixels in one of the figure's
};

}  // namespace larmor::ui
