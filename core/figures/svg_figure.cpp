#include "figures/svg_figure.h"

#include <QString>
#include <algorithm>
#include <cmath>

#include "support/text.h"

namespace larmor {
namespace {

constexpr double kLeft = 80, kRight = 560, kTop = 40, kBottom = 380;

std::string svg_text(double x, double y, const char* anchor, const std::string& text,
                     const char* extra = "") {
    return filled("<text x='%1' y='%2' text-anchor='%3'%4>%5</text>\n", x, y, anchor, extra,
                  QString::fromStdString(text).toHtmlEscaped().toStdString());
}

}  // namespace

double SvgFigure::Scale::share(double value) const {
    return std::clamp(logarithmic ? std::log(std::max(value, low) / low) / std::log(high / low)
                                  : (value - low) / (high - low),
                      0.0, 1.0);
}

std::vector<double> SvgFigure::Scale::ticks() const {
    const double from = logarithmic ? std::log10(low) : low;
    const double to = logarithmic ? std::log10(high) : high;
    double step = std::pow(10, std::floor(std::log10((to - from) / 3)));
    for (const double factor : {2.0, 2.5, 2.0}) step *= (to - from) / step > 7 ? factor : 1;
    if (logarithmic) step = std::ceil(step);
    std::vector<double> values;
    for (auto i = static_cast<long>(std::ceil(from / step - 1e-9));
         static_cast<double>(i) <= to / step + 1e-9; ++i) {
        const double value = static_cast<double>(i) * step;
        values.push_back(logarithmic ? std::pow(10, value) : value);
    }
    return values;
}

double SvgFigure::across(double value) const {
    return std::round(10 * std::lerp(kLeft, kRight, x_.share(value))) / 10;
}
double SvgFigure::down(double value) const {
    return std::round(10 * std::lerp(kBottom, kTop, y_.share(value))) / 10;
}

std::string SvgFigure::points(const std::vector<double>& x, const std::vector<double>& y) const {
    std::string text;
    for (std::size_t i = 0; i < x.size(); ++i) text += filled("%1,%2 ", across(x[i]), down(y[i]));
    return text;
}

void SvgFigure::line(const std::vector<double>& x, const std::vector<double>& y, const std::string& colour,
                     bool dashed) {
    const auto below =
        std::find_if(y.begin(), y.end(), [this](double value) { return value < y_.low; }) - y.begin();
    body_ +=
        filled("<polyline points='%1' fill='none' stroke='%2' stroke-width='1.8'%3/>\n",
               points({x.begin(), x.begin() + below}, y), colour, dashed ? " stroke-dasharray='6 4'" : "");
}

void SvgFigure::band(std::vector<double> x, std::vector<double> low, const std::vector<double>& high,
                     const std::string& colour) {
    const std::string upper = points(x, high);
    std::reverse(x.begin(), x.end());
    std::reverse(low.begin(), low.end());
    body_ += filled("<polygon points='%1%2' fill='%3' fill-opacity='0.2'/>\n", upper, points(x, low), colour);
}

void SvgFigure::box(double left, double bottom, double right, double top, const std::string& colour,
                    double opacity) {
    body_ += filled(
        "<rect x='%1' y='%2' width='%3' height='%4' fill='%5' fill-opacity='%6' "
        "shape-rendering='crispEdges'/>\n",
        across(left), down(top), across(right) - across(left), down(bottom) - down(top), colour,
        rounded(opacity, 2));
}

void SvgFigure::legend(const std::string& name, const std::string& colour) {
    const double y = kTop + 12 + 20 * legend_rows_++;
    legend_ += filled("<rect x='%1' y='%2' width='16' height='5' fill='%3'/>\n", kRight + 12, y - 7, colour) +
               svg_text(kRight + 34, y, "start", name);
}

std::string SvgFigure::svg() const {
    std::string text = filled(
        "<svg xmlns='http://www.w3.org/2000/svg' width='%1' height='430' font-family='sans-serif' "
        "font-size='13'>\n"
        "<rect width='100%' height='100%' fill='white'/>\n",
        legend_.empty() ? 590 : 780);
    for (const double tick : x_.ticks()) {
        text += filled("<path d='M%1 %2V%3' stroke='#e4e4e4'/>\n", across(tick), kTop, kBottom) +
                svg_text(across(tick), kBottom + 18, "middle", rounded(tick));
    }
    for (const double tick : y_.ticks()) {
        text += filled("<path d='M%1 %2H%3' stroke='#e4e4e4'/>\n", kLeft, down(tick), kRight) +
                svg_text(kLeft - 6, down(tick) + 4, "end", rounded(tick));
    }
    const double middle = (kLeft + kRight) / 2;
    return text + body_ + legend_ +
           filled("<path d='M%1 %2V%3H%4' fill='none' stroke='#444'/>\n", kLeft, kTop, kBottom, kRight) +
           svg_text(middle, 24, "middle", title_, " font-weight='bold'") +
           svg_text(middle, kBottom + 40, "middle", x_.label) +
           svg_text(-(kTop + kBottom) / 2, 18, "middle", y_.label, " transform='rotate(-90)'") + "</svg>\n";
}

}  // namespace larmor
