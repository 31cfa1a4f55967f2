#pragma once

#include <optional>
#include <string>
#include <vector>

#include "support/series.h"

// What a figure shows, as plain data. The window, its exports and the study's SVG all draw from this.

namespace larmor::figures {

struct Range {
    double low = 0;
    double high = 1;
};

struct Axis {
    std::string label;
    bool logarithmic = false;
    std::optional<Range> frame;    ///< instead of the range that holds all data
    std::optional<Range> zoom;     ///< the user's choice, which beats the frame
    bool from_zero = false;        ///< or a nearly flat curve would be magnified to fill the panel
    bool negative_labels = true;   ///< false where the room below zero holds something else
    std::string first_label = {};  ///< if `label` was reworded or emptied for print

    /// Shared axes go by this.
    [[nodiscard]] const std::string& quantity() const { return first_label.empty() ? label : first_label; }
};

struct Patch {
    double left, right, bottom, top, opacity;
};

enum class Shape { Line, Thin, Dashed, Dotted, Filled, Dots, Rings, Diamonds, Cross, Outline, DashedOutline };

struct Layer {
    enum class Kind {
        Curve,    ///< `points`; errors in `values` are a band about a line, and bars on symbols
        Level,    ///< a line across the panel at the y of the one point
        Marker,   ///< a line up the panel at the x of the one point
        Cloud,    ///< `points`, with opacities in `values`
        Patches,  ///< `patches`
        Region,   ///< the union of `patches`, tinted and outlined
        Heat      ///< `patches`, coloured by `values` along the right axis, which becomes a colour bar
    };

    Kind kind = Kind::Curve;
    std::string name;
    std::string colour;  ///< "#rrggbb"; the text's if empty
    Shape shape = Shape::Line;
    bool in_legend = true;
    bool right_axis = false;
    bool hidden = false;
    Series points;
    std::vector<double> values;
    std::vector<Patch> patches;
};

struct Panel {
    int row = 0;
    int column = 0;
    std::string title;
    Axis x, y;
    Axis right;  ///< absent without a label
    std::vector<Layer> layers;

    [[nodiscard]] bool has_colour_bar() const;
};

/// `Rows` run above the panels and `Beside` stands to their right, so neither covers any data.
enum class Legend { Rows, Beside, None };

/// Shared axes with the same label have one range, and are labelled only at the rim of the grid.
struct Sharing {
    bool x = false;
    bool y = false;
};

struct Figure {
    std::string title;
    std::vector<Panel> panels;
    Sharing shared;
    Legend legend = Legend::Rows;
    std::vector<double> row_weights = {};  ///< of the rows' heights on the screen; equal if empty
};

/// How a panel's axes turn out.
struct PanelView {
    Range x, y, right;
    bool x_labelled = true;
    bool y_labelled = true;
};

/// Finite, and positive on a logarithmic axis.
inline bool drawable(double value, bool logarithmic) {
    constexpr double kLargest = 1e200;
    return value < kLargest && value > (logarithmic ? 1 / kLargest : -kLargest);
}

std::vector<PanelView> panel_views(const Figure& figure);
/// Zooms one of the figure's axes, and all that share its range.
void zoom_axis(Figure& figure, Axis& axis, Range range);
/// The first layer of each name that wants a place in the legend.
std::vector<const Layer*> legend_entries(const Figure& figure);
/// Every number in the layers that are not hidden.
std::string figure_csv(const Figure& figure);

}  // namespace larmor::figures
