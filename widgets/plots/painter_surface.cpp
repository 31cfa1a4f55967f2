#include "plots/painter_surface.h"

#include <QPaintEngine>
#include <QPainterPath>
#include <cmath>
#include <map>

namespace larmor::ui {
namespace {

/// Qt takes a time that grows with the square of the length to stroke a wide line that doubles back.
constexpr qsizetype kLongestSmoothLine = 64;
/// A circle in a PDF is four curves, so a large cloud is drawn with squares.
constexpr std::size_t kMostRoundParticles = 5000;

QPolygonF polygon_of(const std::vector<figures::Point>& points) {
    QPolygonF polygon;
    polygon.reserve(static_cast<qsizetype>(points.size()));
    for (const auto [x, y] : points) polygon.emplace_back(x, y);
    return polygon;
}

int alpha_of(double opacity) {
    return qRound(255 * opacity);
}

}  // namespace

PainterSurface::PainterSurface(QPainter& painter, const QRect& panel, const QColor& text)
    : painter_(painter),
      panel_(panel),
      text_(text),
      raster_(painter.paintEngine()->type() == QPaintEngine::Raster),
      zoom_(painter.deviceTransform().m11()) {
    painter_.save();
    painter_.setRenderHint(QPainter::Antialiasing);
}

QColor PainterSurface::colour_for(const std::string& colour, double opacity) const {
    QColor result = colour.empty() ? text_ : QColor(colour.c_str());
    result.setAlpha(alpha_of(opacity));
    return result;
}

void PainterSurface::line(const std::vector<figures::Point>& points, const figures::Ink& ink) {
    QPen pen(colour_for(ink.colour, ink.opacity), ink.width, Qt::SolidLine, Qt::FlatCap, Qt::RoundJoin);
    if (!ink.dashes.empty()) pen.setDashPattern({ink.dashes.begin(), ink.dashes.end()});
    const QPolygonF polygon = polygon_of(points);
    const bool in_pieces =
        raster_ && ink.dashes.empty() && ink.width * zoom_ > 1 && polygon.size() > kLongestSmoothLine;
    if (in_pieces) pen.setCapStyle(Qt::SquareCap);
    painter_.setPen(pen);
    painter_.setBrush(Qt::NoBrush);
    if (!in_pieces) return painter_.drawPolyline(polygon);
    for (qsizetype i = 1; i < polygon.size(); ++i) painter_.drawLine(polygon[i - 1], polygon[i]);
}

void PainterSurface::area(const std::vector<figures::Point>& corners, const figures::Ink& ink) {
    // Smoothing is slow, and the edge of a faint area hardly shows.
    painter_.setRenderHint(QPainter::Antialiasing, !raster_ || ink.opacity == 1);
    painter_.setPen(Qt::NoPen);
    painter_.setBrush(colour_for(ink.colour, ink.opacity));
    painter_.drawPolygon(polygon_of(corners));
    painter_.setRenderHint(QPainter::Antialiasing);
}

void PainterSurface::tile(const figures::Patch& pixels, const std::string& colour) {
    QRectF rectangle(QPointF(pixels.left, pixels.top), QPointF(pixels.right, pixels.bottom));
    if (raster_) {
        // Edges between the device's pixels would let the ground shine through.
        const QTransform to_device = painter_.deviceTransform();
        rectangle = to_device.inverted().mapRect(QRectF(to_device.mapRect(rectangle).toAlignedRect()));
    }
    painter_.fillRect(rectangle, colour_for(colour));
}

void PainterSurface::circles(const std::vector<figures::Point>& centres, double radius, bool solid,
                             const figures::Ink& ink) {
    const QColor colour = colour_for(ink.colour, ink.opacity);
    painter_.setPen(solid ? QPen(Qt::NoPen) : QPen(colour, ink.width));
    painter_.setBrush(solid ? QBrush(colour) : QBrush());
    for (const auto [x, y] : centres) painter_.drawEllipse(QPointF(x, y), radius, radius);
}

// Summing coverage in one image is many times quicker than thousands of translucent shapes.
QImage PainterSurface::blank_coverage() const {
    QImage coverage(panel_.size() * zoom_, QImage::Format_Indexed8);
    coverage.fill(0);
    return coverage;
}

void PainterSurface::paint_coverage(QImage coverage, const std::string& colour) {
    const QColor solid = colour_for(colour);
    QList<QRgb> shades;
    for (int alpha = 0; alpha < 256; ++alpha)
        shades.push_back(qRgba(solid.red(), solid.green(), solid.blue(), alpha));
    coverage.setColorTable(shades);
    painter_.drawImage(panel_, coverage.convertToFormat(QImage::Format_ARGB32_Premultiplied));
}

void PainterSurface::patches(const std::vector<figures::Patch>& patches, const std::string& colour) {
    if (!raster_) {
        std::map<int, QPainterPath> by_alpha;
        for (const figures::Patch& patch : patches) {
            by_alpha[alpha_of(patch.opacity)].addRect(patch.left, patch.top, patch.right - patch.left,
                                                      patch.bottom - patch.top);
        }
        by_alpha.erase(0);
        for (auto& [alpha, path] : by_alpha) {
            path.setFillRule(Qt::WindingFill);
            painter_.fillPath(path, colour_for(colour, alpha / 255.0));
        }
        return;
    }
    QImage coverage = blank_coverage();
    // An edge in the middle of the view can fall on half a pixel, where two neighbours would round apart.
    constexpr double kOffHalfPixel = 0.0123;
    const auto whole = [&](double pixel) { return qRound(pixel * zoom_ + kOffHalfPixel); };
    for (const figures::Patch& patch : patches) {
        const int left = std::max(0, whole(patch.left - panel_.left()));
        const int top = std::max(0, whole(patch.top - panel_.top()));
        const int right = std::min(std::max(whole(patch.right - panel_.left()), left + 1), coverage.width());
        const int bottom = std::min(std::max(whole(patch.bottom - panel_.top()), top + 1), coverage.height());
        const auto alpha = static_cast<uchar>(alpha_of(patch.opacity));
        for (int y = top; y < bottom; ++y) {
            uchar* line = coverage.scanLine(y);
            for (int x = left; x < right; ++x) line[x] = std::max(line[x], alpha);
        }
    }
    paint_coverage(std::move(coverage), colour);
}

void PainterSurface::particles(const std::vector<figures::Point>& points,
                               const std::vector<double>& opacities, const std::string& colour) {
    if (!raster_) {
        // Each change of the brush costs an SVG file some 400 bytes.
        std::map<int, std::vector<figures::Point>> by_alpha;
        for (std::size_t i = 0; i < points.size(); ++i) by_alpha[alpha_of(opacities[i])].push_back(points[i]);
        by_alpha.erase(0);
        const bool squares =
            points.size() > kMostRoundParticles && painter_.paintEngine()->type() == QPaintEngine::Pdf;
        for (const auto& [alpha, centres] : by_alpha) {
            painter_.setPen(Qt::NoPen);
            painter_.setBrush(colour_for(colour, alpha / 255.0));
            for (const auto [x, y] : centres) {
                const QRectF spot(x - kParticleSize / 2, y - kParticleSize / 2, kParticleSize, kParticleSize);
                squares ? painter_.drawRect(spot) : painter_.drawEllipse(spot);
            }
        }
        return;
    }
    QImage coverage = blank_coverage();
    const int size = std::max(1, qRound(kParticleSize * zoom_));
    std::vector<qsizetype> disc;
    for (int y = 0; y < size; ++y) {
        for (int x = 0; x < size; ++x) {
            if (std::hypot(2 * x + 1 - size, 2 * y + 1 - size) <= size)
                disc.push_back(y * coverage.bytesPerLine() + x);
        }
    }
    const int last_column = coverage.width() - size;
    const int last_row = coverage.height() - size;
    if (last_column < 0 || last_row < 0) return;
    uchar* const pixels = coverage.bits();
    const qsizetype stride = coverage.bytesPerLine();
    const QPointF origin = QPointF(panel_.topLeft()) + QPointF(size - 1, size - 1) / (2 * zoom_);
    for (std::size_t i = 0; i < points.size(); ++i) {
        const int x = std::clamp(static_cast<int>((points[i].x - origin.x()) * zoom_), 0, last_column);
        const int y = std::clamp(static_cast<int>((points[i].y - origin.y()) * zoom_), 0, last_row);
        const int alpha = alpha_of(opacities[i]);
        for (const qsizetype offset : disc) {
            uchar& pixel = pixels[y * stride + x + offset];
            pixel = static_cast<uchar>(pixel + (255 - pixel) * alpha / 255);
        }
    }
    paint_coverage(std::move(coverage), colour);
}

}  // namespace larmor::ui
