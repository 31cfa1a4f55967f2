#pragma once

#include <string>
#include <vector>

namespace larmor {

/// A plain plot as SVG. A study runs on machines without a display, where the window's plots are not to be
/// had.
class SvgFigure {
public:
    struct Scale {
        std::string label;
        double low;
        double high;
        bool logarithmic = false;

        [[nodiscard]] double share(double value) const;
        [[nodiscard]] std::vector<double> ticks() const;
    };

    SvgFigure(std::string title, Scale x, Scale y)
        : title_(std::move(title)), x_(std::move(x)), y_(std::move(y)) {}

    void line(const std::vector<double>& x, const std::vector<double>& y, const std::string& colour,
              bool dashed = false);
    void band(std::vector<double> x, std::vector<double> low, const std::vector<double>& high,
              const std::string& colour);
    void box(double left, double bottom, double right, double top, const std::string& colour, double opacity);
    void legend(const std::string& name, const std::string& colour);
    [[nodiscard]] std::string svg() const;

private:
    [[nodiscard]] double across(double value) const;
    [[nodiscard]] double down(double value) const;
    [[nodiscard]] std::string points(const std::vector<double>& x, const std::vector<double>& y) const;

    std::string title_;
    Scale x_;
    Scale y_;
    std::string body_;
    std::string legend_;
    int legend_rows_ = 0;
};

}  // namespace larmor
