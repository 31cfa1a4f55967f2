#include "figures/figure.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <limits>

#include "support/files.h"
#include "support/text.h"

namespace larmor::figures {
namespace {

using Kind = Layer::Kind;

enum Side : std::size_t { kAlongX, kAlongY, kAlongRight };
constexpr std::array kAxisOf{&Panel::x, &Panel::y, &Panel::right};
constexpr std::array kRangeOf{&PanelView::x, &PanelView::y, &PanelView::right};
constexpr std::array kRimOf{0.02, 0.06, 0.06};  // shares of the range left free on either side
// How far down a logarithmic axis reaches. The tails of a density would span hundreds of decades.
constexpr double kDeepestLog = 1e-100;
constexpr double kDeepestLogOfDensity = 1e-12;
constexpr double kEndless = std::numeric_limits<double>::infinity();

struct Extent {
    bool logarithmic = false;
    bool exact = false;
    Range range{kEndless, -kEndless};

    void include(double value) {
        if (drawable(value, logarithmic)) range = {std::min(range.low, value), std::max(range.high, value)};
    }
};

void include_layer(Extent& extent, const Layer& layer, Side side) {
    if (layer.kind == Kind::Heat) extent.exact = true;
    if (side == kAlongRight && layer.kind == Kind::Heat) {
        for (const double value : layer.values) extent.include(value);
        return;
    }
    if (side == kAlongX ? layer.kind == Kind::Level : layer.right_axis != (side == kAlongRight)) return;
    if (layer.kind == Kind::Marker) return;
    for (const double value : side == kAlongX ? layer.points.x : layer.points.y) extent.include(value);
    for (const Patch& patch : layer.patches) {
        extent.include(side == kAlongX ? patch.left : patch.bottom);
        extent.include(side == kAlongX ? patch.right : patch.top);
    }
    for (std::size_t i = 0; side != kAlongX && layer.kind == Kind::Curve && i < layer.values.size(); ++i) {
        extent.include(layer.points.y[i] + layer.values[i]);
        // On a logarithmic axis the lower end of a large error lies arbitrarily far down.
        if (!extent.logarithmic || layer.values[i] < 0.9 * layer.points.y[i])
            extent.include(layer.points.y[i] - layer.values[i]);
    }
}

Extent extent_of(const Panel& panel, Side side) {
    const Axis& axis = panel.*kAxisOf[side];
    Extent extent{.logarithmic = axis.logarithmic};
    for (const auto& given : {axis.zoom, axis.frame}) {
        if (given && drawable(given->low, axis.logarithmic) && drawable(given->high, axis.logarithmic))
            return {axis.logarithmic,
                    true,
                    {std::min(given->low, given->high), std::max(given->low, given->high)}};
    }
    if (axis.from_zero) extent.include(0);
    for (const Layer& layer : panel.layers) {
        if (!layer.hidden) include_layer(extent, layer, side);
    }
    const bool density =
        side == kAlongY && std::ranges::count(panel.layers, Shape::Filled, &Layer::shape) > 0;
    const double deepest = (density ? kDeepestLogOfDensity : kDeepestLog) * extent.range.high;
    if (axis.logarithmic) extent.range.low = std::max(extent.range.low, deepest);
    return extent;
}

Range with_rim(const Extent& extent, double share) {
    if (extent.range.low > extent.range.high) return {extent.logarithmic ? 0.1 : 0, 1};
    const double low = extent.logarithmic ? std::log(extent.range.low) : extent.range.low;
    const double high = extent.logarithmic ? std::log(extent.range.high) : extent.range.high;
    const bool flat = high - low <= 1e-13 * std::abs(low);
    if (extent.exact && !flat) return extent.range;
    double rim = share * (high - low);
    if (flat) rim = extent.logarithmic || low == 0 ? 1 : std::abs(low) / 2;
    return extent.logarithmic ? Range{std::exp(low - rim), std::exp(high + rim)}
                              : Range{low - rim, high + rim};
}

bool is_shared(const Figure& figure, const Panel& panel, Side side) {
    return (side == kAlongX ? figure.shared.x : figure.shared.y) &&
           !(panel.*kAxisOf[side]).quantity().empty();
}

bool same_quantity(const Axis& a, const Axis& b) {
    return a.quantity() == b.quantity() && a.logarithmic == b.logarithmic;
}

/// The panels and sides whose axes have the same range as this one, itself among them.
std::vector<std::pair<std::size_t, Side>> partners(const Figure& figure, std::size_t index, Side side) {
    if (!is_shared(figure, figure.panels[index], side)) return {{index, side}};
    std::vector<std::pair<std::size_t, Side>> found;
    for (std::size_t other = 0; other < figure.panels.size(); ++other) {
        for (const Side its : {kAlongX, kAlongY, kAlongRight}) {
            if (is_shared(figure, figure.panels[other], its) &&
                same_quantity(figure.panels[other].*kAxisOf[its], figure.panels[index].*kAxisOf[side]))
                found.emplace_back(other, its);
        }
    }
    return found;
}

void append_rows(std::string& text, const std::string& start, const Layer& layer) {
    const auto add = [&](const std::string& name, double x, double y, const std::string& weight = {}) {
        text += filled("%1%2,%3,%4,%5\n", start, name, exact(x), exact(y), weight);
    };
    const std::string name = csv_field(layer.name);
    const Series& points = layer.points;
    for (std::size_t i = 0; i < points.x.size(); ++i)
        add(name, points.x[i], points.y[i], layer.kind == Kind::Cloud ? exact(layer.values[i]) : "");
    for (std::size_t i = 0; i < layer.patches.size(); ++i) {
        const Patch& patch = layer.patches[i];
        add(name, (patch.left + patch.right) / 2, (patch.bottom + patch.top) / 2,
            exact(layer.kind == Kind::Heat ? layer.values[i] : patch.opacity));
    }
    if (layer.kind != Kind::Curve) return;
    for (const double sign : {-1, 1}) {
        const std::string edge = csv_field(
            filled(sign < 0 ? Text::tr("%1 − standard error") : Text::tr("%1 + standard error"), layer.name));
        for (std::size_t i = 0; i < layer.values.size(); ++i)
            add(edge, points.x[i], points.y[i] + sign * layer.values[i]);
    }
}

}  // namespace

bool Panel::has_colour_bar() const {
    return std::ranges::any_of(layers, [](const Layer& layer) { return layer.kind == Kind::Heat; });
}

std::vector<PanelView> panel_views(const Figure& figure) {
    std::vector<std::array<Extent, 3>> extents;
    extents.reserve(figure.panels.size());
    for (const Panel& panel : figure.panels)
        extents.push_back(
            {extent_of(panel, kAlongX), extent_of(panel, kAlongY), extent_of(panel, kAlongRight)});

    std::vector<PanelView> views(figure.panels.size());
    for (std::size_t index = 0; index < views.size(); ++index) {
        const Panel& panel = figure.panels[index];
        PanelView& view = views[index];
        view.y_labelled = views.size() == 1 || !panel.y.quantity().empty();
        for (const Side side : {kAlongX, kAlongY, kAlongRight}) {
            // Framed axes decide for their partners, whose data may reach far beyond.
            Extent all{.logarithmic = extents[index][side].logarithmic};
            Extent framed{.logarithmic = all.logarithmic};
            double rim = kRimOf[side];
            for (const auto& [other, its] : partners(figure, index, side)) {
                const Extent& extent = extents[other][its];
                Extent& merged = extent.exact ? framed : all;
                merged.include(extent.range.low);
                merged.include(extent.range.high);
                merged.exact = extent.exact;
                rim = std::min(rim, kRimOf[its]);
                const Panel& partner = figure.panels[other];
                if (side == kAlongX && its == side && partner.column == panel.column &&
                    partner.row > panel.row)
                    view.x_labelled = false;
                if (side == kAlongY && its == side && partner.row == panel.row &&
                    partner.column < panel.column)
                    view.y_labelled = false;
            }
            view.*kRangeOf[side] = with_rim(framed.exact ? framed : all, rim);
        }
    }
    return views;
}

void zoom_axis(Figure& figure, Axis& axis, Range range) {
    for (std::size_t index = 0; index < figure.panels.size(); ++index) {
        for (const Side side : {kAlongX, kAlongY}) {
            if (&(figure.panels[index].*kAxisOf[side]) != &axis) continue;
            for (const auto& [other, its] : partners(figure, index, side))
                (figure.panels[other].*kAxisOf[its]).zoom = range;
        }
    }
}

std::vector<const Layer*> legend_entries(const Figure& figure) {
    std::vector<const Layer*> entries;
    for (const Panel& panel : figure.panels) {
        for (const Layer& layer : panel.layers) {
            if (layer.in_legend && !layer.name.empty() &&
                std::ranges::none_of(entries, [&](const Layer* entry) { return entry->name == layer.name; }))
                entries.push_back(&layer);
        }
    }
    return entries;
}

std::string figure_csv(const Figure& figure) {
    const bool single = figure.panels.size() == 1;
    std::string text = "panel,x label,y label,series,x,y,weight\n";
    for (const Panel& panel : figure.panels) {
        const std::string labels = csv_field(panel.x.label) + "," + csv_field(panel.y.label);
        if (single)
            text = filled("series,%1,%2\n", labels,
                          panel.has_colour_bar() ? csv_field(panel.right.label) : "weight");
        const std::string place =
            panel.title.empty() ? filled("row %1 column %2", panel.row + 1, panel.column + 1) : panel.title;
        for (const Layer& layer : panel.layers) {
            if (!layer.hidden)
                append_rows(text, single ? "" : filled("%1,%2,", csv_field(place), labels), layer);
        }
    }
    return text;
}

}  // namespace larmor::figures
