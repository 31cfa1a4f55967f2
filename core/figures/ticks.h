#pragma once

#include <cmath>
#include <functional>

#include "figures/figure.h"

namespace larmor::figures {

/// Maps an axis onto the pixels from `start` to `end`.
struct Scale {
    Range range;
    bool logarithmic = false;
    double start = 0;
    double end = 1;

    /// What is too low for a logarithmic axis lands far below its start.
    [[nodiscard]] double pixel(double value) const {
        constexpr double kFarBelow = -1e3;
        if (!logarithmic) return start + (end - start) * (value - range.low) / (range.high - range.low);
        return start +
               (end - start) *
                   (value > 0 ? std::log(value / range.low) / std::log(range.high / range.low) : kFarBelow);
    }
};

/// The space that labels have along an axis, in pixels.
struct LabelRoom {
    double line_height = 14;
    double overhang = 14;                            ///< how far a label may reach past either end
    std::function<double(const std::string&)> size;  ///< of a label, along the axis
};

struct Ticks {
    std::vector<double> major;
    std::vector<std::string> labels;  ///< one for each major tick; some may be empty
    std::vector<double> minor;
};

/// Round values, as many as can be labelled without crowding.
Ticks choose_ticks(const Scale& scale, const LabelRoom& room);

}  // namespace larmor::figures
