#pragma once

#include "plots/layers.h"

namespace larmor::ui {

/// Lays out and paints a figure, on the screen or on paper. Dragging and scrolling change the figure's zoom.
class Canvas final : public QCustomPlot {
public:
    /// The figure must outlive the canvas.
    Canvas(figures::Figure& figure, Look look);

    void set_look(const Look& look);
    /// Call it when the figure has changed. Only the last change before a paint costs any time.
    void refresh();
    /// Leaves as much room for the legend as `other` needs, so that plots side by side stay level.
    void keep_level_with(Canvas* other) { neighbours_.emplace_back(other); }

    /// In the order of the figure's panels.
    const std::vector<PanelElement*>& panels();
    std::vector<LegendEntry> legend_entries();
    /// The index of the panel under a pixel.
    std::optional<std::size_t> panel_at(QPoint pixel);
    /// The values at the crosshair, or at the nearest point with its name.
    QString readout();

    std::function<void(figures::Range)> on_x_zoomed;

private:
    struct Reading {
        QPointF pixel;
        QString text;
        QRect panel;
    };

    void updateLayout() override;
    void paintEvent(QPaintEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void leaveEvent(QEvent* event) override;

    void settle();
    void build_layout();
    void equalise_panels();
    void follow_zoom(QCPAxis* shown, std::size_t index, figures::Axis figures::Panel::*axis);
    std::optional<Reading> reading();
    void paint_crosshair();

    figures::Figure& figure_;
    Look look_;
    bool stale_ = true;
    std::vector<int> layout_key_;  ///< the layout is built anew when this changes
    std::vector<PanelElement*> panels_;
    QCPLayoutGrid* grid_ = nullptr;
    LegendElement* legend_ = nullptr;
    std::vector<QPointer<Canvas>> neighbours_;
    std::optional<QPoint> pointer_;
};

}  // namespace larmor::ui
