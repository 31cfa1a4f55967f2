#include "figures/svg_figure.h"

#include <QString>
#include <algorithm>

#include "figures/drawing.h"
#include "support/text.h"

namespace larmor::figures {
namespace {

constexpr double kSvgLine = 16;
constexpr double kSvgKey = 28;      // the sample in the legend, and the gap after it
constexpr double kSvgLetter = 7.5;  // a generous width, since the viewer chooses the font

class SvgSurface final : public Surface {
public:
    void line(const std::vector<Point>& points, const Ink& ink) override {
        body += filled("<polyline points='%1' %2/>\n", listed(points), stroke(ink));
    }

    void area(const std::vector<Point>& corners, const Ink& ink) override {
        body += filled("<polygon points='%1' %2/>\n", listed(corners), fill(ink));
    }

    void tile(const Patch& pixels, const std::string& colour) override { patches({pixels}, colour); }

    void circles(const std::vector<Point>& centres, double radius, bool solid, const Ink& ink) override {
        for (const auto [x, y] : centres)
            body += filled("<circle cx='%1' cy='%2' r='%3' %4/>\n", x, y, radius,
                           solid ? fill(ink) : stroke(ink));
    }

    void patches(const std::vector<Patch>& patches, const std::string& colour) override {
        for (const Patch& patch : patches) {
            body += filled("<path d='M%1 %2H%3V%4H%1z' %5 shape-rendering='crispEdges'/>\n", patch.left,
                           patch.top, patch.right, patch.bottom, fill({colour, patch.opacity}));
        }
    }

    void particles(const std::vector<Point>& points, const std::vector<double>& opacities,
                   const std::string& colour) override {
        for (std::size_t i = 0; i < points.size(); ++i)
            circles({points[i]}, kParticleSize / 2, true, {colour, opacities[i]});
    }

    void text(Point at, const char* anchor, const std::string& words, const char* extra = "") {
        body += filled("<text x='%1' y='%2' text-anchor='%3'%4>%5</text>\n", at.x, at.y, anchor, extra,
                       QString::fromStdString(words).toHtmlEscaped().toStdString());
    }

    std::string body;

private:
    static std::string listed(const std::vector<Point>& points) {
        std::string list;
        for (const auto [x, y] : points) list += filled("%1,%2 ", rounded(x), rounded(y));
        return list;
    }

    static std::string fill(const Ink& ink) {
        return filled("fill='%1' fill-opacity='%2'", ink.colour.empty() ? "black" : ink.colour,
                      rounded(ink.opacity, 2));
    }

    static std::string stroke(const Ink& ink) {
        std::string dashes;
        for (const double dash : ink.dashes) dashes += filled("%1 ", dash * ink.width);
        return filled("fill='none' stroke='%1' stroke-width='%2' stroke-dasharray='%3'",
                      ink.colour.empty() ? "black" : ink.colour, ink.width,
                      dashes.empty() ? "none" : trimmed(dashes));
    }
};

double svg_width(const std::string& words) {
    return kSvgLetter * static_cast<double>(QString::fromStdString(words).size());
}

enum class SvgSide { Bottom, Left, Right };

/// `rim` is where the axis lies, and `across` how far its grid reaches into the panel.
void draw_svg_axis(SvgSurface& svg, const Scale& scale, SvgSide side, double rim, double across,
                   bool labelled) {
    const bool upright = side != SvgSide::Bottom;
    const auto at = [&](double value, double outward) {
        return upright ? Point{rim + (side == SvgSide::Left ? -outward : outward), scale.pixel(value)}
                       : Point{scale.pixel(value), rim + outward};
    };
    const auto size = [&](const std::string& label) { return upright ? kSvgLine : svg_width(label); };
    const Ticks ticks = choose_ticks(scale, {.line_height = kSvgLine, .overhang = kSvgLine, .size = size});
    const char* anchor = !upright ? "middle" : side == SvgSide::Left ? "end" : "start";
    for (std::size_t i = 0; i < ticks.major.size(); ++i) {
        const double tick = ticks.major[i];
        svg.line({at(tick, 0), at(tick, -across)}, {"#e9e9e9"});
        svg.line({at(tick, 0), at(tick, 5)}, {});
        if (labelled) svg.text(at(tick, upright ? 8 : 15), anchor, ticks.labels[i], " dy='4'");
    }
    for (const double tick : ticks.minor) svg.line({at(tick, 0), at(tick, 2.5)}, {});
    svg.line({at(scale.range.low, 0), at(scale.range.high, 0)}, {});
}

void draw_svg_panel(SvgSurface& svg, const Panel& panel, const PanelView& view, const Patch& cell) {
    constexpr double kSideRoom = 88;
    const bool has_right = !panel.right.label.empty();
    const double bar = panel.has_colour_bar() ? kColourBarRoom : 0;
    const Patch frame{.left = cell.left + (view.y_labelled ? kSideRoom : kSvgLine),
                      .right = cell.right - (has_right ? kSideRoom + bar : kSvgLine),
                      .bottom = cell.bottom - (view.x_labelled ? 3 * kSvgLine : kSvgLine / 2),
                      .top = cell.top + (panel.title.empty() ? kSvgLine / 2 : 2 * kSvgLine)};
    const Scales scales = scales_of(panel, view, frame);
    draw_svg_axis(svg, scales.x, SvgSide::Bottom, frame.bottom, frame.bottom - frame.top, view.x_labelled);
    if (view.y_labelled)
        draw_svg_axis(svg, scales.y, SvgSide::Left, frame.left, frame.right - frame.left, true);
    if (has_right) draw_svg_axis(svg, scales.right, SvgSide::Right, frame.right + bar, 0, true);
    draw_panel(svg, panel, scales);
    const double middle = (frame.left + frame.right) / 2;
    const auto upright = [&](double x, const std::string& label) {
        svg.text({-(frame.top + frame.bottom) / 2, x}, "middle", label, " transform='rotate(-90)'");
    };
    svg.text({middle, cell.top + kSvgLine + 4}, "middle", panel.title, " font-weight='bold'");
    if (view.x_labelled) svg.text({middle, frame.bottom + 2.5 * kSvgLine}, "middle", panel.x.label);
    if (view.y_labelled) upright(cell.left + kSvgLine, panel.y.label);
    if (has_right) upright(cell.right - kSvgLine / 2, panel.right.label);
}

/// Takes the room that the legend needs from `room`.
void draw_svg_legend(SvgSurface& svg, const Figure& figure, Patch& room) {
    constexpr double kBesideWidth = 200;
    constexpr double kRow = kSvgLine + 4;
    const std::vector<const Layer*> entries = legend_entries(figure);
    if (entries.empty() || figure.legend == Legend::None) return;
    const bool beside = figure.legend == Legend::Beside;
    const Point start = beside ? Point{room.right - kBesideWidth, 2 * kSvgLine} : Point{kSvgLine, 2};
    Point at = start;
    for (const Layer* entry : entries) {
        const double width = kSvgKey + svg_width(entry->name) + kSvgLine;
        if (at.x > start.x && (beside || at.x + width > room.right)) at = {start.x, at.y + kRow};
        draw_key(svg, *entry, {at.x, at.x + kSvgKey - 6, at.y + kSvgLine, at.y});
        svg.text({at.x + kSvgKey, at.y + 12}, "start", entry->name);
        at.x += width;
    }
    beside ? room.right = start.x : room.top = at.y + kRow;
}

}  // namespace

std::string figure_svg(const Figure& figure, int width, const std::vector<int>& row_heights) {
    SvgSurface svg;
    Patch room{.right = static_cast<double>(width)};
    draw_svg_legend(svg, figure, room);
    int columns = 1;
    std::vector<double> edges{room.top};
    for (const Panel& panel : figure.panels) {
        columns = std::max(columns, panel.column + 1);
        while (std::ssize(edges) < panel.row + 2)
            edges.push_back(edges.back() + row_heights[std::min(edges.size(), row_heights.size()) - 1]);
    }
    const std::vector<PanelView> views = panel_views(figure);
    for (std::size_t i = 0; i < views.size(); ++i) {
        const Panel& panel = figure.panels[i];
        const auto row = static_cast<std::size_t>(panel.row);
        draw_svg_panel(svg, panel, views[i],
                       {room.right * panel.column / columns, room.right * (panel.column + 1) / columns,
                        edges[row + 1], edges[row]});
    }
    return filled(
        "<svg xmlns='http://www.w3.org/2000/svg' width='%1' height='%2' viewBox='0 0 %1 %2' "
        "font-family='sans-serif' "
        "font-size='12'>\n<rect width='100%' height='100%' fill='white'/>\n%3</svg>\n",
        width, edges.back(), svg.body);
}

std::string panel_svg(const Panel& panel) {
    const Figure figure{.panels = {panel}, .legend = Legend::Beside};
    return figure_svg(figure, legend_entries(figure).empty() ? 580 : 780, {430});
}

}  // namespace larmor::figures
