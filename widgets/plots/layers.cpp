#include "plots/layers.h"

namespace larmor::ui {

PatchLayer::PatchLayer(QCustomPlot* plot, std::vector<Patch> patches, const QColor& colour)
    : QCPLayerable(plot, "grid"), patches_(std::move(patches)), colour_(colour) {}

void PatchLayer::draw(QCPPainter* painter) {
    // Summing coverage in one image is many times quicker than thousands of translucent shapes.
    const QRect area = clipRect();
    if (area.isEmpty()) return;
    const double zoom = mParentPlot->bufferDevicePixelRatio();
    QImage image(area.size() * zoom, QImage::Format_Indexed8);
    QList<QRgb> shades;
    for (int alpha = 0; alpha < 256; ++alpha)
        shades.push_back(qRgba(colour_.red(), colour_.green(), colour_.blue(), alpha));
    image.setColorTable(shades);
    image.fill(0);
    // An edge in the middle of the view can fall on half a pixel, where two neighbours would round apart.
    const auto whole = [&](double pixel) { return qRound(std::clamp(pixel * zoom + 0.0123, -9.0, 1e5)); };
    const auto column = [&](double x) { return whole(mParentPlot->xAxis->coordToPixel(x) - area.left()); };
    const auto row = [&](double y) { return whole(mParentPlot->yAxis->coordToPixel(y) - area.top()); };
    uchar* pixels = image.bits();
    const int dot = qRound(2 * zoom);
    for (const Patch& patch : patches_) {
        const bool is_dot = patch.left == patch.right;
        const int left = column(patch.left);
        const int top = row(patch.top);
        const int right =
            std::min(is_dot ? left + dot : std::max(column(patch.right), left + 1), image.width());
        const int bottom =
            std::min(is_dot ? top + dot : std::max(row(patch.bottom), top + 1), image.height());
        const int alpha = qRound(255 * std::clamp(patch.opacity, 0.0, 1.0));
        for (int y = std::max(top, 0); y < bottom; ++y) {
            uchar* line = pixels + y * image.bytesPerLine();
            for (int x = std::max(left, 0); x < right; ++x) {
                line[x] = static_cast<uchar>(is_dot ? line[x] + (255 - line[x]) * alpha / 255
                                                    : std::max<int>(line[x], alpha));
            }
        }
    }
    painter->drawImage(area, image.convertToFormat(QImage::Format_ARGB32_Premultiplied));
}

}  // namespace larmor::ui
