#pragma once

#include <qcustomplot.h>

#include "figures/drawing.h"

// The parts of a Canvas that QCustomPlot lays out. They draw what the figure holds at that moment.

namespace larmor::ui {

struct Look {
    QFont font;
    QColor ground, text, quiet_text, axes, grid;
};

/// Asks the core for ticks that fit the axis's length and font.
class FittingTicker final : public QCPAxisTicker {
public:
    explicit FittingTicker(const QCPAxis& axis) : axis_(axis) {}

    void generate(const QCPRange& range, const QLocale& locale, QChar format, int precision,
                  QVector<double>& major, QVector<double>* minor, QVector<QString>* labels) override;

    bool negative_labels = true;

private:
    const QCPAxis& axis_;
};

class PanelElement final : public QCPAxisRect {
public:
    PanelElement(QCustomPlot* plot, const Look& look);

    void show_panel(const figures::Panel& panel, const figures::PanelView& view);
    /// Shortens the names of the axes to the room that the layout has given.
    void fit_labels();
    [[nodiscard]] figures::Scales scales() const;

private:
    void draw(QCPPainter* painter) override;

    const Look& look_;
    const figures::Panel* panel_ = nullptr;
    figures::PanelView view_;
};

/// A heading that wraps.
class TitleElement final : public QCPLayoutElement {
public:
    TitleElement(QCustomPlot* plot, const Look& look, const figures::Figure& figure);

private:
    [[nodiscard]] QSize minimumOuterSizeHint() const override;
    [[nodiscard]] QSize maximumOuterSizeHint() const override;
    void draw(QCPPainter* painter) override;
    [[nodiscard]] QFont bold() const;

    const Look& look_;
    const figures::Figure& figure_;
};

struct LegendEntry {
    const figures::Layer* layer;
    QString text;
    QRect place;
};

/// Entries from the top left, in rows no wider than `room`, or in columns no higher.
std::vector<LegendEntry> lay_out_legend(const figures::Figure& figure, const QFont& font, QSize room);

/// It has a cell of the layout to itself, so it covers no data.
class LegendElement final : public QCPLayoutElement {
public:
    LegendElement(QCustomPlot* plot, const Look& look, const figures::Figure& figure);

    /// Where they are on the canvas.
    [[nodiscard]] std::vector<LegendEntry> entries() const;
    [[nodiscard]] QSize needed_size(const figures::Figure& figure) const;

    int least_height = 0;

private:
    [[nodiscard]] QSize minimumOuterSizeHint() const override;
    [[nodiscard]] QSize maximumOuterSizeHint() const override;
    void draw(QCPPainter* painter) override;
    [[nodiscard]] QSize room() const;

    const Look& look_;
    const figures::Figure& figure_;
};

}  // namespace larmor::ui
