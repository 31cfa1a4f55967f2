#pragma once

#include <QWidget>

#include "support/series.h"

class QCustomPlot;
class QCPLayerable;
class QCPTextElement;
class QLabel;

namespace larmor::ui {

struct Patch {
    double left, right, bottom, top, opacity;
};

/// `Beside` stands to the right of all data. `Rows` run along the top, clear of a peak anywhere below.
enum class Legend { TopRight, Beside, Rows, None };

struct Axes {
    QString x;
    QString y;
    bool log_x = false;
    bool log_y = false;
    QString right;            ///< a second, linear y axis if not empty
    bool positive_y = false;  ///< no labels below zero
    Legend legend = Legend::TopRight;
    bool operator==(const Axes&) const = default;
};

struct Stroke {
    enum Shape { Line, Thin, Dashed, Dotted, Filled, Dots, Rings, Diamonds, Cross, Outline, DashedOutline };

    QString name;   ///< in the readout and the CSV
    QColor colour;  ///< the text's if invalid
    Shape shape = Line;
    bool in_legend = true;
    bool right_axis = false;
};

/// Every plot in Larmor: it zooms, pans, reads out values under the cursor, and exports itself.
/// Draw between `begin` and `end`. Points that are not finite, or not positive on a log axis, are left out.
class Plot : public QWidget {
    Q_OBJECT

public:
    Plot(const QString& title, const char* id);

    void set_title(const QString& title);
    void begin(const Axes& axes);
    void add(const Stroke& stroke, const Series& series);
    void add_with_errors(const Stroke& stroke, const Series& series, const std::vector<double>& errors);
    /// A line across the whole plot; it does not affect the x range.
    void add_level(const Stroke& stroke, double y);
    void add_marker(const Stroke& stroke, double x);
    void add_patches(const Stroke& stroke, std::vector<Patch> patches);
    /// Overrides the range that would hold all data.
    void frame_x(double low, double high);
    void frame_y(double low, double high);
    /// Shows the frame, unless the user has zoomed or panned.
    void end();
    /// Instead of an empty plot.
    void show_hint(const QString& text);

    void reset_view();
    /// Zooming either plot's x axis zooms the other's.
    void link_x(Plot* other);

    [[nodiscard]] QString csv() const;
    /// The suffix chooses among PDF, PNG and CSV. Throws if the file cannot be written.
    void export_to(const QString& path);
    /// What is really drawn under that name.
    [[nodiscard]] Series drawn(const QString& name) const;

Q_SIGNALS:
    void picked(double x, double y);
    void zoomed(double low, double high);

protected:
    void changeEvent(QEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;

private:
    struct Span {
        double low = std::numeric_limits<double>::infinity();
        double high = -std::numeric_limits<double>::infinity();
        bool exact = false;

        void include(double value);
    };

    void add_actions();
    void apply_palette();
    void apply_frame();
    void arrange_legend();
    void note_user_view();
    void read_out(QPoint position);
    [[nodiscard]] bool drawable(double x, double y, bool right_axis = false) const;
    [[nodiscard]] QPen pen_for(const Stroke& stroke) const;

    QCustomPlot* canvas_;
    QCPTextElement* title_;
    QLabel* hint_;
    Axes axes_;
    Span x_, y_, right_;
    bool user_view_ = false;
    std::vector<QCPLayerable*> layers_;
    std::vector<std::pair<Stroke, Series>> series_;
    std::vector<std::pair<QString, std::vector<Patch>>> patches_;
};

/// Each x and y over its unit's scale.
Series in_units(Series series, double x_scale, double y_scale = 1);

}  // namespace larmor::ui
