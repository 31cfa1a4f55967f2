#pragma once

#include <QPointer>
#include <QWidget>
#include <set>

#include "figures/figure.h"

class QLabel;

namespace larmor::ui {

class Canvas;
using figures::Legend;
using figures::Patch;
using figures::Sharing;

struct Axes {
    QString x;
    QString y;
    bool log_x = false;
    bool log_y = false;
    QString right;                 ///< a second, linear y axis if not empty
    bool positive_y = false;       ///< no labels below zero
    Legend legend = Legend::Rows;  ///< a grid has its own
};

struct Stroke {
    using Shape = figures::Shape;
    using enum figures::Shape;

    QString name;   ///< in the legend, the readout and the CSV
    QColor colour;  ///< the text's if invalid
    Shape shape = Line;
    bool in_legend = true;
    bool right_axis = false;
};

struct HeatMap {
    QString label;                ///< of the colour bar
    std::vector<double> x_edges;  ///< ascending, and one more than there are columns
    std::vector<double> y_edges;
    std::vector<double> values;  ///< row by row from the bottom; a NaN leaves its cell blank
    bool logarithmic = false;
    std::optional<figures::Range> range;  ///< of the colour bar; that of the values if empty
};

/// Every plot in Larmor: one panel, or a grid of them with one legend. It zooms, pans, reads out values under
/// a crosshair, and exports itself. Draw between `begin` and `end`. Points that are not finite, or not
/// positive on a log axis, are left out.
class Plot : public QWidget {
    Q_OBJECT

public:
    Plot(const QString& title, const char* id);
    ~Plot() override;

    /// The exports of all plots in `window` carry this name.
    static void name_environment(QWidget* window, const QString& name);
    void set_title(const QString& title);

    /// Empties the plot and makes it a grid. Then draw each panel after `select_panel`, as if it were a plot.
    void begin_grid(Sharing shared, Legend legend = Legend::Rows);
    void select_panel(int row, int column, const QString& title = {});

    void begin(const Axes& axes);
    void add(const Stroke& stroke, const Series& series);
    /// A band about a line, or bars on dots, rings and diamonds.
    void add_with_errors(const Stroke& stroke, const Series& series, const std::vector<double>& errors);
    /// A line across the whole plot; it does not affect the x range.
    void add_level(const Stroke& stroke, double y);
    void add_marker(const Stroke& stroke, double x);
    /// Rectangles, or a cloud if none has a width.
    void add_patches(const Stroke& stroke, std::vector<Patch> patches);
    void add_cloud(const Stroke& stroke, Series points, std::vector<double> opacities);
    /// The outline of the boxes' union with a faint tint, so that several regions can overlap.
    void add_region(const Stroke& stroke, std::vector<Patch> boxes);
    /// Its colour bar takes the place of the right axis.
    void add_heat_map(const HeatMap& map);
    /// Overrides the range that would hold all data.
    void frame_x(double low, double high);
    void frame_y(double low, double high);
    /// Shows the frame, unless the user has zoomed or panned.
    void end();
    /// Takes the panels of a figure from core as its grid, and keeps the user's zoom.
    void show_figure(figures::Figure figure);
    /// Instead of an empty plot or grid.
    void show_hint(const QString& text);

    void reset_view();
    /// Zooming either plot's x axis zooms the other's, and either's legend serves both.
    void link_x(Plot* other);

    [[nodiscard]] const figures::Figure& figure() const { return figure_; }
    [[nodiscard]] QString csv() const;
    /// On the default paper. The suffix chooses among PDF, SVG, PNG and CSV. Throws if the file cannot be
    /// written.
    void export_to(const QString& path);
    /// The points that are really drawn under that name, in all panels.
    [[nodiscard]] Series drawn(const QString& name) const;

Q_SIGNALS:
    /// With the panel's place in the grid.
    void picked(double x, double y, int row, int column);

protected:
    void changeEvent(QEvent* event) override;
    void hideEvent(QHideEvent* event) override;
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    figures::Panel& panel() { return figure_.panels[selected_]; }
    figures::Layer& add_layer(figures::Layer::Kind kind, const Stroke& stroke);
    void add_boxes(figures::Layer::Kind kind, const Stroke& stroke, std::vector<Patch> boxes);
    void add_points(figures::Layer::Kind kind, const Stroke& stroke, Series points,
                    std::vector<double> values);
    [[nodiscard]] bool drawable(double x, double y, bool right_axis = false) const;

    QLayout* make_header();
    void add_actions();
    void follow_mouse();
    void click_at(QPoint pixel);
    bool press_key(const QKeyEvent& event);
    void hide_curve(const std::string& name, bool hide);
    void switch_scale(figures::Axis figures::Panel::*axis, bool& switched);
    void maximise(bool on);
    void open_export(const QString& suffix);
    void apply_palette();
    void show_title();
    [[nodiscard]] figures::Figure titled_figure() const;
    [[nodiscard]] QString environment_name() const;

    figures::Figure figure_{.panels = {{}}};
    std::vector<figures::Panel> previous_;  ///< the grid's last panels, for their zoom
    std::size_t selected_ = 0;
    bool grid_ = false;
    bool blank_grid_ = false;
    Axes axes_;

    // What the user has changed.
    bool switched_x_ = false;
    bool switched_y_ = false;
    std::set<std::string> hidden_;

    std::vector<QPointer<Plot>> linked_;
    QPointer<QWidget> sheet_;  ///< holds all that shows, and moves onto the page when maximised
    Canvas* canvas_;
    QLabel *title_, *hint_;
    QAction *log_x_ = nullptr, *log_y_ = nullptr, *maximise_ = nullptr, *export_ = nullptr;
};

/// Each x and y over its unit's scale.
Series in_units(Series series, double x_scale, double y_scale = 1);

}  // namespace larmor::ui
