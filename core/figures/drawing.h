#pragma once

#include "figures/ticks.h"

// Turns layers into a few kinds of marks, already cut to the panel, since Qt's SVG writer cannot clip.

namespace larmor::figures {

struct Point {
    double x, y;
};

struct Ink {
    std::string colour;  ///< the text's if empty
    double opacity = 1;
    double width = 1;
    std::vector<double> dashes;  ///< on and off, in widths
};

/// Something to draw on, in pixels, with y running down.
class Surface {
public:
    static constexpr double kParticleSize = 2;

    virtual ~Surface() = default;
    virtual void line(const std::vector<Point>& points, const Ink& ink) = 0;
    virtual void area(const std::vector<Point>& corners, const Ink& ink) = 0;
    /// Opaque, with sharp edges.
    virtual void tile(const Patch& pixels, const std::string& colour) = 0;
    virtual void circles(const std::vector<Point>& centres, double radius, bool solid, const Ink& ink) = 0;
    /// Those that touch show no seam.
    virtual void patches(const std::vector<Patch>& patches, const std::string& colour) = 0;
    virtual void particles(const std::vector<Point>& points, const std::vector<double>& opacities,
                           const std::string& colour) = 0;
};

struct Scales {
    Scale x, y, right;
};

/// A colour bar fills the outer part of this many pixels between a panel and its right axis.
constexpr int kColourBarRoom = 22;

Scales scales_of(const Panel& panel, const PanelView& view, const Patch& pixels);
void draw_panel(Surface& surface, const Panel& panel, const Scales& scales);
/// The sample beside a name in the legend.
void draw_key(Surface& surface, const Layer& layer, const Patch& pixels);

}  // namespace larmor::figures
