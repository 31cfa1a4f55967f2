#include "plots/plot.h"

#include <QAction>

#include "common/controls.h"
#include "plots/canvas.h"

// The half of Plot that describes the figure.

namespace larmor::ui {

using LayerKind = figures::Layer::Kind;

Series in_units(Series series, double x_scale, double y_scale) {
    for (double& x : series.x) x /= x_scale;
    for (double& y : series.y) y /= y_scale;
    return series;
}

void Plot::begin_grid(Sharing shared, Legend legend) {
    for (figures::Panel& old : figure_.panels) old.layers.clear();
    previous_ = std::exchange(figure_.panels, {figures::Panel{}});
    figure_.shared = shared;
    figure_.legend = legend;
    grid_ = blank_grid_ = true;
    selected_ = 0;
    canvas_->refresh();
}

void Plot::select_panel(int row, int column, const QString& title) {
    const auto here = [&](const figures::Panel& other) { return other.row == row && other.column == column; };
    std::vector<figures::Panel>& panels = figure_.panels;
    // A figure is never without a panel, so a new grid starts with a blank one.
    if (std::exchange(blank_grid_, false)) panels.clear();
    selected_ = static_cast<std::size_t>(std::ranges::find_if(panels, here) - panels.begin());
    if (selected_ == panels.size()) {
        const auto old = std::ranges::find_if(previous_, here);
        panels.push_back(old == previous_.end() ? figures::Panel{.row = row, .column = column} : *old);
    }
    panel().title = title.toStdString();
    canvas_->refresh();
}

void Plot::begin(const Axes& axes) {
    axes_ = axes;
    const auto renew = [](figures::Axis& axis, const QString& label, bool logarithmic) {
        const bool same = axis.label == label.toStdString() && axis.logarithmic == logarithmic;
        axis = {.label = label.toStdString(),
                .logarithmic = logarithmic,
                .zoom = same ? axis.zoom : std::nullopt};
    };
    renew(panel().x, axes.x, axes.log_x != switched_x_);
    renew(panel().y, axes.y, axes.log_y != switched_y_);
    renew(panel().right, axes.right, false);
    panel().right.from_zero = true;
    panel().y.negative_labels = !axes.positive_y;
    panel().layers.clear();
    if (!grid_) figure_.legend = axes.legend;
    canvas_->refresh();
}

bool Plot::drawable(double x, double y, bool right_axis) const {
    return figures::drawable(x, axes_.log_x) && figures::drawable(y, axes_.log_y && !right_axis);
}

figures::Layer& Plot::add_layer(LayerKind kind, const Stroke& stroke) {
    const std::string name = stroke.name.toStdString();
    return panel().layers.emplace_back(
        figures::Layer{.kind = kind,
                       .name = name,
                       .colour = stroke.colour.isValid() ? stroke.colour.name().toStdString() : "",
                       .shape = stroke.shape,
                       .in_legend = stroke.in_legend,
                       .right_axis = stroke.right_axis,
                       .hidden = hidden_.contains(name)});
}

void Plot::add_points(LayerKind kind, const Stroke& stroke, Series points, std::vector<double> values) {
    Q_ASSERT(points.y.size() == points.x.size() && (values.empty() || values.size() == points.x.size()));
    std::size_t kept = 0;
    for (std::size_t i = 0; i < points.x.size(); ++i) {
        if (!drawable(points.x[i], points.y[i], stroke.right_axis)) continue;
        points.x[kept] = points.x[i];
        points.y[kept] = points.y[i];
        if (!values.empty()) values[kept] = figures::drawable(values[i], false) ? values[i] : 0;
        ++kept;
    }
    if (kept == 0) return;
    points.x.resize(kept);
    points.y.resize(kept);
    values.resize(std::min(kept, values.size()));
    figures::Layer& layer = add_layer(kind, stroke);
    layer.points = std::move(points);
    layer.values = std::move(values);
}

void Plot::add_boxes(LayerKind kind, const Stroke& stroke, std::vector<Patch> boxes) {
    std::erase_if(boxes, [this](const Patch& box) {
        return !drawable(box.left, box.bottom) || !drawable(box.right, box.top) || std::isnan(box.opacity) ||
               box.top < box.bottom;
    });
    if (!boxes.empty()) add_layer(kind, stroke).patches = std::move(boxes);
}

void Plot::add(const Stroke& stroke, const Series& series) {
    add_points(LayerKind::Curve, stroke, series, {});
}

void Plot::add_with_errors(const Stroke& stroke, const Series& series, const std::vector<double>& errors) {
    add_points(LayerKind::Curve, stroke, series, errors);
}

void Plot::add_level(const Stroke& stroke, double y) {
    if (drawable(1, y)) add_layer(LayerKind::Level, stroke).points = {{0}, {y}};
}

void Plot::add_marker(const Stroke& stroke, double x) {
    if (drawable(x, 1)) add_layer(LayerKind::Marker, stroke).points = {{x}, {0}};
}

void Plot::add_patches(const Stroke& stroke, std::vector<Patch> patches) {
    add_boxes(LayerKind::Patches, stroke, std::move(patches));
}

void Plot::add_cloud(const Stroke& stroke, Series points, std::vector<double> opacities) {
    Q_ASSERT(opacities.size() == points.x.size());
    add_points(LayerKind::Cloud, stroke, std::move(points), std::move(opacities));
}

void Plot::add_region(const Stroke& stroke, std::vector<Patch> boxes) {
    add_boxes(LayerKind::Region, stroke, std::move(boxes));
}

void Plot::add_heat_map(const HeatMap& map) {
    panel().right = {.label = map.label.toStdString(), .logarithmic = map.logarithmic, .frame = map.range};
    figures::Layer& layer = add_layer(LayerKind::Heat, {.name = map.label, .in_legend = false});
    std::size_t cell = 0;
    for (std::size_t row = 1; row < map.y_edges.size(); ++row) {
        for (std::size_t column = 1; column < map.x_edges.size(); ++column) {
            const double value = map.values.at(cell++);
            const Patch patch{map.x_edges[column - 1], map.x_edges[column], map.y_edges[row - 1],
                              map.y_edges[row], 1};
            if (!figures::drawable(value, map.logarithmic) || !drawable(patch.left, patch.bottom) ||
                !drawable(patch.right, patch.top))
                continue;
            layer.patches.push_back(patch);
            layer.values.push_back(value);
        }
    }
}

void Plot::frame_x(double low, double high) {
    panel().x.frame = {low, high};
}

void Plot::frame_y(double low, double high) {
    panel().y.frame = {low, high};
}

void Plot::end() {
    hint_->hide();
    for (QAction* action : actions()) action->setEnabled(true);
    log_x_->setChecked(panel().x.logarithmic);
    log_y_->setChecked(panel().y.logarithmic);
    canvas_->refresh();
}

void Plot::show_figure(figures::Figure figure) {
    begin_grid(figure.shared, figure.legend);
    figure_.row_weights = figure.row_weights;
    for (figures::Panel& given : figure.panels) {
        select_panel(given.row, given.column);
        given.x.logarithmic ^= switched_x_;
        given.y.logarithmic ^= switched_y_;
        for (const auto axis : {&figures::Panel::x, &figures::Panel::y}) {
            const figures::Axis& old = panel().*axis;
            if (old.label == (given.*axis).label && old.logarithmic == (given.*axis).logarithmic)
                (given.*axis).zoom = old.zoom;
        }
        for (figures::Layer& layer : given.layers) layer.hidden = hidden_.contains(layer.name);
        panel() = std::move(given);
    }
    end();
}

void Plot::show_hint(const QString& text) {
    for (figures::Panel& emptied : figure_.panels) emptied.layers.clear();
    for (QAction* action : actions()) action->setEnabled(action == maximise_);
    hint_->setText(text);
    hint_->show();
    canvas_->refresh();
}

Series Plot::drawn(const QString& name) const {
    Series series;
    for (const figures::Panel& shown : figure_.panels) {
        for (const figures::Layer& layer : shown.layers) {
            if (layer.hidden || qs(layer.name) != name) continue;
            for (std::size_t i = 0; i < layer.points.x.size(); ++i)
                series.add(layer.points.x[i], layer.points.y[i]);
        }
    }
    return series;
}

QString Plot::csv() const {
    return qs(figure_csv(figure_));
}

}  // namespace larmor::ui
