#include "plots/canvas.h"

#include <numeric>

#include "common/controls.h"
#include "support/notation.h"
#include "support/text.h"

namespace larmor::ui {
namespace {

constexpr double kSnapDistance = 14;  // pixels

/// With the digits that a pixel of the axis resolves.
QString read_value(double value, const figures::Scale& scale) {
    const double width = scale.range.high - scale.range.low;
    const int last = decade_of(scale.logarithmic ? std::min(width, std::abs(value)) : width) - 3;
    const int decade = std::max(last, decade_of(value));
    if (value == 0 || (decade >= -2 && decade <= 4))
        return qs(with_decimals(value, std::clamp(-last, 0, 15)));
    return qs(with_decimals(value / std::pow(10, decade), std::min(decade - last, 15)) + "·" +
              power_of_ten(decade));
}

}  // namespace

Canvas::Canvas(figures::Figure& figure, Look look) : figure_(figure), look_(std::move(look)) {
    setInteractions(QCP::iRangeDrag | QCP::iRangeZoom);
    layer("overlay")->setMode(QCPLayer::lmLogical);
    setBackground(look_.ground);
}

void Canvas::set_look(const Look& look) {
    look_ = look;
    setBackground(look_.ground);
    layout_key_.clear();
    refresh();
}

void Canvas::refresh() {
    stale_ = true;
    update();
}

void Canvas::settle() {
    if (std::exchange(stale_, false)) replot(rpQueuedRefresh);
}

const std::vector<PanelElement*>& Canvas::panels() {
    settle();
    return panels_;
}

std::vector<LegendEntry> Canvas::legend_entries() {
    settle();
    return legend_->entries();
}

std::optional<std::size_t> Canvas::panel_at(QPoint pixel) {
    for (std::size_t index = 0; index < panels().size(); ++index) {
        if (panels_[index]->rect().contains(pixel)) return index;
    }
    return std::nullopt;
}

void Canvas::follow_zoom(QCPAxis* shown, std::size_t index, figures::Axis figures::Panel::*axis) {
    connect(shown, qOverload<const QCPRange&>(&QCPAxis::rangeChanged), this,
            [=, this](const QCPRange& range) {
                constexpr double kFinest = 1e-12;  // of the values; doubles resolve little more
                if (index >= figure_.panels.size()) return;
                if (range.size() > kFinest * std::abs(range.lower)) {
                    zoom_axis(figure_, figure_.panels[index].*axis, {range.lower, range.upper});
                    if (axis == &figures::Panel::x && on_x_zoomed) on_x_zoomed({range.lower, range.upper});
                }
                update();
            });
}

void Canvas::build_layout() {
    plotLayout()->clear();
    qDeleteAll(findChildren<QCPMarginGroup*>());
    panels_.clear();
    auto* body = new QCPLayoutGrid;
    grid_ = new QCPLayoutGrid;
    legend_ = new LegendElement(this, look_, figure_);
    plotLayout()->addElement(0, 0, new TitleElement(this, look_, figure_));
    plotLayout()->addElement(1, 0, body);
    const bool beside = figure_.legend == figures::Legend::Beside;
    body->addElement(0, beside ? 1 : 0, legend_);
    body->addElement(beside ? 0 : 1, 0, grid_);
    for (QCPLayoutGrid* layout : {plotLayout(), body, grid_}) {
        layout->setRowSpacing(0);
        layout->setColumnSpacing(0);
    }
    std::map<int, QCPMarginGroup*> rows;
    std::map<int, QCPMarginGroup*> columns;
    const auto group = [this](QCPMarginGroup*& made) {
        return made != nullptr ? made : made = new QCPMarginGroup(this);
    };
    for (const figures::Panel& panel : figure_.panels) {
        auto* element = new PanelElement(this, look_);
        grid_->addElement(panel.row, panel.column, element);
        element->setMarginGroup(QCP::msTop | QCP::msBottom, group(rows[panel.row]));
        element->setMarginGroup(QCP::msLeft | QCP::msRight, group(columns[panel.column]));
        follow_zoom(element->axis(QCPAxis::atBottom), panels_.size(), &figures::Panel::x);
        follow_zoom(element->axis(QCPAxis::atLeft), panels_.size(), &figures::Panel::y);
        panels_.push_back(element);
    }
}

/// The grid shares out its room with the margins included, but only the panels at its rim have labels.
void Canvas::equalise_panels() {
    std::vector<int> across(static_cast<std::size_t>(grid_->columnCount()));
    std::vector<int> down(static_cast<std::size_t>(grid_->rowCount()));
    for (std::size_t i = 0; i < panels_.size(); ++i) {
        const QMargins margins = panels_[i]->margins();
        across[static_cast<std::size_t>(figure_.panels[i].column)] = margins.left() + margins.right();
        down[static_cast<std::size_t>(figure_.panels[i].row)] = margins.top() + margins.bottom();
    }
    const auto stretches = [](const std::vector<int>& margins, int room, std::vector<double> weights = {}) {
        weights.resize(margins.size(), 1);
        const double inner = (room - std::reduce(margins.begin(), margins.end())) /
                             std::reduce(weights.begin(), weights.end());
        QList<double> outer;
        for (std::size_t i = 0; i < margins.size(); ++i)
            outer.push_back(std::max(1.0, inner * weights[i]) + margins[i]);
        return outer;
    };
    grid_->setColumnStretchFactors(stretches(across, grid_->rect().width()));
    grid_->setRowStretchFactors(stretches(down, grid_->rect().height(), figure_.row_weights));
    grid_->update(QCPLayoutElement::upLayout);
}

void Canvas::updateLayout() {
    std::vector<int> key{static_cast<int>(figure_.legend == figures::Legend::Beside)};
    for (const figures::Panel& panel : figure_.panels) key.insert(key.end(), {panel.row, panel.column});
    if (std::exchange(layout_key_, key) != key) build_layout();
    const std::vector<figures::PanelView> views = panel_views(figure_);
    for (std::size_t i = 0; i < panels_.size(); ++i) panels_[i]->show_panel(figure_.panels[i], views[i]);
    legend_->least_height = 0;
    for (const Canvas* other : neighbours_) {
        if (other != nullptr && other->isVisible() &&
            other->parentWidget()->height() == parentWidget()->height())
            legend_->least_height =
                std::max(legend_->least_height, legend_->needed_size(other->figure_).height());
    }
    // Ticks depend on the lengths of the axes, and those on the ticks' labels.
    constexpr int kMostPasses = 4;
    for (int pass = 0; pass < kMostPasses; ++pass) {
        std::vector<QRect> before;
        before.reserve(panels_.size());
        for (const PanelElement* panel : panels_) before.push_back(panel->rect());
        QCustomPlot::updateLayout();
        equalise_panels();
        if (std::ranges::equal(before, panels_, {}, {}, &PanelElement::rect)) break;
    }
    for (PanelElement* panel : panels_) panel->fit_labels();
}

void Canvas::paintEvent(QPaintEvent* event) {
    settle();
    QCustomPlot::paintEvent(event);
    paint_crosshair();
}

void Canvas::mouseMoveEvent(QMouseEvent* event) {
    pointer_ = event->buttons() == Qt::NoButton ? std::optional(event->pos()) : std::nullopt;
    const bool on_entry = std::ranges::any_of(
        legend_entries(), [&](const LegendEntry& entry) { return entry.place.contains(event->pos()); });
    setCursor(on_entry ? Qt::PointingHandCursor : Qt::ArrowCursor);
    update();
    QCustomPlot::mouseMoveEvent(event);
}

void Canvas::leaveEvent(QEvent* /*event*/) {
    pointer_.reset();
    update();
}

std::optional<Canvas::Reading> Canvas::reading() {
    if (!pointer_) return std::nullopt;
    const QPointF pointer = *pointer_;
    const auto index = panel_at(pointer.toPoint());
    if (!index) return std::nullopt;
    const PanelElement& element = *panels_[*index];
    const figures::Scales scales = element.scales();
    const double x = element.axis(QCPAxis::atBottom)->pixelToCoord(pointer.x());
    const double y = element.axis(QCPAxis::atLeft)->pixelToCoord(pointer.y());
    Reading reading{pointer, read_value(x, scales.x) + ",  " + read_value(y, scales.y), element.rect()};
    double nearest = kSnapDistance;
    for (const figures::Layer& layer : figure_.panels[*index].layers) {
        if (layer.hidden) continue;
        for (std::size_t i = 0; layer.kind == figures::Layer::Kind::Heat && i < layer.patches.size(); ++i) {
            const figures::Patch& cell = layer.patches[i];
            if (x >= cell.left && x < cell.right && y >= cell.bottom && y < cell.top)
                reading.text += ":  " + read_value(layer.values[i], scales.right);
        }
        const figures::Scale& up = layer.right_axis ? scales.right : scales.y;
        for (std::size_t i = 0; layer.kind == figures::Layer::Kind::Curve && i < layer.points.x.size(); ++i) {
            const QPointF pixel(scales.x.pixel(layer.points.x[i]), up.pixel(layer.points.y[i]));
            const double distance = (pixel - pointer).manhattanLength();
            if (!(distance < nearest)) continue;
            nearest = distance;
            reading.pixel = pixel;
            reading.text = (layer.name.empty() ? "" : qs(excerpt(layer.name)) + ":  ") +
                           read_value(layer.points.x[i], scales.x) + ",  " +
                           read_value(layer.points.y[i], up);
        }
    }
    return reading;
}

QString Canvas::readout() {
    return reading().value_or(Reading{}).text;
}

void Canvas::paint_crosshair() {
    const auto found = reading();
    if (!found) return;
    const QPoint at = found->pixel.toPoint();
    QPainter painter(this);
    painter.setPen(QPen(look_.quiet_text, 1, Qt::DotLine));
    painter.drawLine(at.x(), found->panel.top(), at.x(), found->panel.bottom());
    painter.drawLine(found->panel.left(), at.y(), found->panel.right(), at.y());
    constexpr int kClearance = 8;
    QRect label(QPoint(), QFontMetrics(look_.font).size(0, found->text) + QSize(kClearance, 4));
    label.moveTo(std::max(0, std::min(at.x() + kClearance, width() - label.width() - 1)),
                 at.y() > label.height() + kClearance ? at.y() - label.height() - kClearance
                                                      : at.y() + 2 * kClearance);
    painter.setPen(look_.axes);
    painter.setBrush(look_.ground);
    painter.drawRect(label);
    painter.setPen(look_.text);
    painter.setFont(look_.font);
    painter.drawText(label, Qt::AlignCenter, found->text);
}

}  // namespace larmor::ui
