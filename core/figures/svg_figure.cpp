#include "figures/svg_figure.h"

#include <QString>

#include "figures/drawing.h"
#include "support/text.h"

namespace larmor::figures {
namespace {

constexpr Patch kSvgFrame{.left = 80, .right = 560, .bottom = 380, .top = 40};
constexpr double kSvgLine = 16;
constexpr double kSvgLetter = 8;  // a generous width, since the viewer chooses the font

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

void draw_svg_axis(SvgSurface& svg, const Scale& scale, bool upright) {
    const auto at = [&](double value, double outward) {
        return upright ? Point{kSvgFrame.left - outward, scale.pixel(value)}
                       : Point{scale.pixel(value), kSvgFrame.bottom + outward};
    };
    const auto size = [&](const std::string& label) {
        return upright ? kSvgLine : kSvgLetter * static_cast<double>(QString::fromStdString(label).size());
    };
    const Ticks ticks =
        choose_ticks(scale, {.line_height = kSvgLine, .overhang = 2 * kSvgLine, .size = size});
    const double across = upright ? kSvgFrame.right - kSvgFrame.left : kSvgFrame.bottom - kSvgFrame.top;
    for (std::size_t i = 0; i < ticks.major.size(); ++i) {
        const double tick = ticks.major[i];
        svg.line({at(tick, 0), at(tick, -across)}, {"#e4e4e4"});
        svg.line({at(tick, 0), at(tick, 5)}, {});
        svg.text(at(tick, upright ? 8 : 15), upright ? "end" : "middle", ticks.labels[i], " dy='4'");
    }
    for (const double tick : ticks.minor) svg.line({at(tick, 0), at(tick, 2.5)}, {});
    svg.line({at(scale.range.low, 0), at(scale.range.high, 0)}, {});
}

}  // namespace

std::string panel_svg(const Panel& panel) {
    const Figure figure{.panels = {panel}};
    const Scales scales = scales_of(panel, panel_views(figure).front(), kSvgFrame);
    SvgSurface svg;
    draw_svg_axis(svg, scales.x, false);
    draw_svg_axis(svg, scales.y, true);
    draw_panel(svg, panel, scales);

    const std::vector<const Layer*> entries = legend_entries(figure);
    double top = kSvgFrame.top;
    for (const Layer* entry : entries) {
        draw_key(svg, *entry, {kSvgFrame.right + 14, kSvgFrame.right + 36, top + kSvgLine, top});
        svg.text({kSvgFrame.right + 42, top + 12}, "start", entry->name);
        top += kSvgLine + 4;
    }
    const double middle = (kSvgFrame.left + kSvgFrame.right) / 2;
    svg.text({middle, 24}, "middle", panel.title, " font-weight='bold'");
    svg.text({middle, kSvgFrame.bottom + 40}, "middle", panel.x.label);
    svg.text({-(kSvgFrame.top + kSvgFrame.bottom) / 2, 18}, "middle", panel.y.label,
             " transform='rotate(-90)'");
    return filled(
        "<svg xmlns='http://www.w3.org/2000/svg' width='%1' height='430' font-family='sans-serif' "
        "font-size='13'>\n<rect width='100%' height='100%' fill='white'/>\n%2</svg>\n",
        entries.empty() ? 600 : 780, svg.body);
}

}  // namespace larmor::figures
