#include "figures/drawing.h"

#include <algorithm>
#include <array>
#include <unordered_set>

#include "figures/outline.h"
#include "figures/palette.h"

namespace larmor::figures {
namespace {

using Path = std::vector<Point>;

constexpr double kFillOpacity = 0.27;
constexpr double kBandOpacity = 0.22;
constexpr double kRegionTint = 0.13;
constexpr double kResolution = 0.5;  // pixels; finer detail of a long curve is dropped
constexpr double kColourBarWidth = 13;

/// One side of a panel; what is inside has a positive depth.
struct Border {
    double Point::*coordinate;
    double at;
    double inward;

    [[nodiscard]] double depth(Point point) const { return inward * (point.*coordinate - at); }
    [[nodiscard]] Point crossing(Point from, Point to) const {
        const double share = depth(from) / (depth(from) - depth(to));
        Point point{std::lerp(from.x, to.x, share), std::lerp(from.y, to.y, share)};
        point.*coordinate = at;
        return point;
    }
};

/// Of each run of points within one column of pixels, keeps the ends and the extremes.
Path thinned(const Path& path) {
    Path kept;
    for (auto first = path.begin(); first != path.end();) {
        const auto end =
            std::find_if(first, path.end(), [&](Point p) { return std::abs(p.x - first->x) > kResolution; });
        if (end - first > 4) {
            const auto [low, high] =
                std::minmax_element(first, end, [](Point a, Point b) { return a.y < b.y; });
            kept.insert(kept.end(), {*first, *std::min(low, high), *std::max(low, high), *(end - 1)});
        } else {
            kept.insert(kept.end(), first, end);
        }
        first = end;
    }
    return kept;
}

bool is_symbol(Shape shape) {
    return shape == Shape::Dots || shape == Shape::Rings || shape == Shape::Diamonds || shape == Shape::Cross;
}

Ink ink_of(const Layer& layer) {
    Ink ink{.colour = layer.colour, .width = layer.shape == Shape::Line ? 2.0 : 1.0};
    if (layer.shape == Shape::Dashed || layer.shape == Shape::DashedOutline) ink.dashes = {6, 4};
    if (layer.shape == Shape::Dotted) ink.dashes = {2, 3};
    return ink;
}

class LayerDrawing {
public:
    LayerDrawing(Surface& surface, const Layer& layer, const Scales& scales)
        : surface_(surface),
          layer_(layer),
          x_(scales.x),
          y_(layer.right_axis ? scales.right : scales.y),
          right_(scales.right),
          ink_(ink_of(layer)),
          borders_{{{&Point::x, x_.start, 1},
                    {&Point::x, x_.end, -1},
                    {&Point::y, y_.end, 1},
                    {&Point::y, y_.start, -1}}} {}

    void draw() {
        switch (layer_.kind) {
            case Layer::Kind::Curve:
                return is_symbol(layer_.shape) ? symbols() : curve();
            case Layer::Kind::Level:
                return line({{x_.start, place(0).y}, {x_.end, place(0).y}}, ink_);
            case Layer::Kind::Marker:
                return line({{place(0).x, y_.start}, {place(0).x, y_.end}}, ink_);
            case Layer::Kind::Cloud:
                return cloud();
            case Layer::Kind::Patches:
                return patches({});
            case Layer::Kind::Region:
                return region();
            case Layer::Kind::Heat:
                return heat();
        }
    }

private:
    [[nodiscard]] Point place(std::size_t i, double errors = 0) const {
        return {x_.pixel(layer_.points.x[i]),
                y_.pixel(layer_.points.y[i] + (errors == 0 ? 0 : errors * layer_.values[i]))};
    }

    [[nodiscard]] bool inside(Point point) const {
        constexpr double kSlack = 0.01;
        return point.x > x_.start - kSlack && point.x < x_.end + kSlack && point.y > y_.end - kSlack &&
               point.y < y_.start + kSlack;
    }

    [[nodiscard]] Path path(double errors = 0) const {
        Path points;
        for (std::size_t i = 0; i < layer_.points.x.size(); ++i) points.push_back(place(i, errors));
        return thinned(points);
    }

    [[nodiscard]] std::optional<Patch> visible_part(const Patch& patch) const {
        const Patch cut{std::max(x_.pixel(patch.left), x_.start), std::min(x_.pixel(patch.right), x_.end),
                        std::min(y_.pixel(patch.bottom), y_.start), std::max(y_.pixel(patch.top), y_.end),
                        patch.opacity};
        return cut.left <= cut.right && cut.top <= cut.bottom ? std::optional(cut) : std::nullopt;
    }

    void line(const Path& points, const Ink& ink) {
        Path run;
        const auto finish = [&] {
            if (run.size() > 1) surface_.line(run, ink);
            run.clear();
        };
        for (std::size_t i = 1; i < points.size(); ++i) {
            Point from = points[i - 1];
            Point to = points[i];
            const bool seen = std::ranges::all_of(borders_, [&](const Border& border) {
                if (border.depth(from) < 0 && border.depth(to) < 0) return false;
                if (border.depth(from) < 0) from = border.crossing(from, to);
                if (border.depth(to) < 0) to = border.crossing(from, to);
                return true;
            });
            if (seen && run.empty()) run.push_back(from);
            if (seen) run.push_back(to);
            if (!seen || !inside(points[i])) finish();
        }
        finish();
    }

    /// Clips as Sutherland and Hodgman do.
    void area(Path corners, double opacity) {
        for (const Border& border : borders_) {
            Path kept;
            for (std::size_t i = 0; i < corners.size(); ++i) {
                const Point from = corners[i];
                const Point to = corners[(i + 1) % corners.size()];
                if (border.depth(from) >= 0) kept.push_back(from);
                if ((border.depth(from) < 0) != (border.depth(to) < 0))
                    kept.push_back(border.crossing(from, to));
            }
            corners = std::move(kept);
        }
        if (corners.size() > 2) surface_.area(corners, {.colour = ink_.colour, .opacity = opacity});
    }

    void curve() {
        const Path points = path();
        if (points.empty()) return;
        if (!layer_.values.empty()) {
            Path band = path(1);
            const Path lower = path(-1);
            band.insert(band.end(), lower.rbegin(), lower.rend());
            area(band, kBandOpacity);
        }
        if (layer_.shape == Shape::Filled) {
            Path under = points;
            under.insert(under.end(), {{points.back().x, y_.pixel(0)}, {points.front().x, y_.pixel(0)}});
            area(under, kFillOpacity);
        }
        line(points, ink_);
    }

    void symbols() {
        constexpr double kCap = 3, kDot = 2.2, kRing = 2.6, kDiamond = 4.5, kCross = 7;  // half sizes
        Path centres;
        std::unordered_set<long> taken;  // a long record has many points on each pixel
        for (std::size_t i = 0; i < layer_.points.x.size(); ++i) {
            const Point at = place(i);
            if (inside(at) && taken.insert(std::lround(at.x) * 65536 + std::lround(at.y)).second)
                centres.push_back(at);
            if (layer_.values.empty() || layer_.values[i] == 0) continue;
            line({place(i, -1), place(i, 1)}, ink_);
            for (const Point end : {place(i, -1), place(i, 1)})
                line({{end.x - kCap, end.y}, {end.x + kCap, end.y}}, ink_);
        }
        if (layer_.shape == Shape::Dots)
            return surface_.circles(centres, layer_.values.empty() ? kDot : kCap, true, ink_);
        if (layer_.shape == Shape::Rings) return surface_.circles(centres, kRing, false, ink_);
        for (const auto [x, y] : centres) {
            if (layer_.shape == Shape::Diamonds) {
                surface_.area({{x - kDiamond, y}, {x, y - kDiamond}, {x + kDiamond, y}, {x, y + kDiamond}},
                              ink_);
            } else {
                surface_.line({{x - kCross, y}, {x + kCross, y}}, {.colour = ink_.colour, .width = 2});
                surface_.line({{x, y - kCross}, {x, y + kCross}}, {.colour = ink_.colour, .width = 2});
            }
        }
    }

    void cloud() {
        Path points;
        std::vector<double> opacities;
        points.reserve(layer_.values.size());
        opacities.reserve(layer_.values.size());
        for (std::size_t i = 0; i < layer_.values.size(); ++i) {
            const Point at = place(i);
            if (!inside(at)) continue;
            points.push_back(at);
            opacities.push_back(std::clamp(layer_.values[i], 0.0, 1.0));
        }
        surface_.particles(points, opacities, ink_.colour);
    }

    void patches(std::optional<double> opacity) {
        std::vector<Patch> seen;
        for (const Patch& patch : layer_.patches) {
            if (const auto part = visible_part(patch))
                seen.emplace_back(*part).opacity = std::clamp(opacity.value_or(patch.opacity), 0.0, 1.0);
        }
        surface_.patches(seen, ink_.colour);
    }

    void region() {
        patches(kRegionTint);
        for (const auto& [from, to] : union_outline(layer_.patches))
            line({{x_.pixel(from.x), y_.pixel(from.y)}, {x_.pixel(to.x), y_.pixel(to.y)}}, ink_);
    }

    /// Each tile reaches a little under the next ones, or viewers of PDF would show seams.
    void tile(const Patch& pixels, double share, double rightmost) {
        constexpr double kOverlap = 0.5;
        const double right = std::min(pixels.right + kOverlap, rightmost);
        const double top = std::max(pixels.top - kOverlap, y_.end);
        surface_.tile({pixels.left, right, pixels.bottom, top, 1}, heat_colour(share));
    }

    void heat() {
        const Scale shares{right_.range, right_.logarithmic};
        for (std::size_t i = 0; i < layer_.patches.size(); ++i) {
            if (const auto part = visible_part(layer_.patches[i]))
                tile(*part, shares.pixel(layer_.values[i]), x_.end);
        }
        constexpr double kSteps = 96;
        const double right = x_.end + kColourBarRoom;
        for (int step = 0; step < kSteps; ++step) {
            tile({right - kColourBarWidth, right, std::lerp(y_.start, y_.end, step / kSteps),
                  std::lerp(y_.start, y_.end, (step + 1) / kSteps)},
                 (step + 0.5) / kSteps, right);
        }
    }

    Surface& surface_;
    const Layer& layer_;
    const Scale &x_, &y_, &right_;
    Ink ink_;
    std::array<Border, 4> borders_;
};

}  // namespace

Scales scales_of(const Panel& panel, const PanelView& view, const Patch& pixels) {
    return {.x = {view.x, panel.x.logarithmic, pixels.left, pixels.right},
            .y = {view.y, panel.y.logarithmic, pixels.bottom, pixels.top},
            .right = {view.right, panel.right.logarithmic, pixels.bottom, pixels.top}};
}

void draw_panel(Surface& surface, const Panel& panel, const Scales& scales) {
    for (const Layer& layer : panel.layers) {
        if (!layer.hidden) LayerDrawing(surface, layer, scales).draw();
    }
}

void draw_key(Surface& surface, const Layer& layer, const Patch& pixels) {
    Layer sample{.colour = layer.colour, .shape = layer.shape};
    if (layer.kind == Layer::Kind::Cloud) {
        sample.shape = Shape::Dots;
        sample.points = {{0.2, 0.5, 0.8}, {0.35, 0.7, 0.4}};
    } else if (!layer.patches.empty()) {
        sample.kind = layer.kind == Layer::Kind::Region ? layer.kind : Layer::Kind::Patches;
        sample.patches = {{0.05, 0.95, 0.15, 0.85,
                           std::max(0.2, std::ranges::max(layer.patches, {}, &Patch::opacity).opacity)}};
    } else if (is_symbol(layer.shape)) {
        sample.points = {{0.5}, {0.5}};
        if (!layer.values.empty()) sample.values = {0.4};
    } else {
        // A line is sharp where it covers whole pixels.
        const double room = pixels.bottom - pixels.top;
        const double height =
            (std::floor(room * (layer.shape == Shape::Filled ? 0.7 : 0.5)) + ink_of(layer).width / 2) / room;
        sample.points = {{0, 1}, {height, height}};
    }
    LayerDrawing(surface, sample, scales_of({}, {}, pixels)).draw();
}

}  // namespace larmor::figures
