#include "plots/paper.h"

#include <QPdfWriter>
#include <QSvgGenerator>

#include "plots/canvas.h"
#include "support/files.h"
#include "support/text.h"

namespace larmor::ui {
namespace {

/// A pixel of the layout is half a point, so lines are 0.5 and 1 pt wide, as journals ask.
constexpr int kPixelsPerInch = 144;
constexpr double kMillimetresPerInch = 25.4;

QSize pixels_of(const Paper& paper, double per_inch = kPixelsPerInch) {
    return (paper.millimetres * per_inch / kMillimetresPerInch).toSize();
}

void paint_on_paper(figures::Figure figure, const Paper& paper, QPaintDevice& device, double zoom = 1) {
    for (figures::Panel& panel : figure.panels)
        std::erase_if(panel.layers, [](const auto& layer) { return layer.hidden; });
    if (!paper.environment.isEmpty())
        figure.title += (figure.title.empty() ? "" : " · ") + paper.environment.toStdString();
    QFont font = paper.font_family.isEmpty() ? QApplication::font() : QFont(paper.font_family);
    font.setPixelSize(qRound(paper.font_points * kPixelsPerInch / 72));
    font.setHintingPreference(QFont::PreferNoHinting);
    font.setStyleStrategy(QFont::NoSubpixelAntialias);
    Canvas canvas(figure, {.font = font,
                           .ground = Qt::white,
                           .text = Qt::black,
                           .quiet_text = Qt::black,
                           .axes = Qt::black,
                           .grid = QColor(0xEAEAEA)});
    QCPPainter painter(&device);
    if (!painter.isActive()) throw std::runtime_error(Text::tr("the figure is too large to draw"));
    painter.setMode(QCPPainter::pmVectorized);
    painter.scale(zoom, zoom);
    canvas.toPainter(&painter, pixels_of(paper).width(), pixels_of(paper).height());
}

}  // namespace

QImage figure_image(const figures::Figure& figure, const Paper& paper, double dots_per_inch) {
    QImage image(pixels_of(paper, dots_per_inch), QImage::Format_RGB32);
    image.fill(Qt::white);
    paint_on_paper(figure, paper, image, dots_per_inch / kPixelsPerInch);
    image.setDotsPerMeterX(qRound(1000 * dots_per_inch / kMillimetresPerInch));
    image.setDotsPerMeterY(image.dotsPerMeterX());
    return image;
}

void write_figure(const figures::Figure& figure, const Paper& paper, const QString& path) {
    const QString suffix = QFileInfo(path).suffix().toLower();
    QBuffer bytes;
    bytes.open(QIODevice::WriteOnly);
    if (suffix == "csv") {
        bytes.write(QByteArray::fromStdString(figure_csv(figure)));
    } else if (suffix == "png") {
        figure_image(figure, paper, paper.dots_per_inch).save(&bytes, "png");
    } else if (suffix == "svg") {
        QSvgGenerator svg;
        svg.setOutputDevice(&bytes);
        svg.setResolution(kPixelsPerInch);
        svg.setSize(pixels_of(paper));
        svg.setViewBox(QRect(QPoint(), pixels_of(paper)));
        svg.setTitle("Larmor");
        paint_on_paper(figure, paper, svg);
    } else if (suffix == "pdf") {
        QPdfWriter pdf(&bytes);
        pdf.setResolution(kPixelsPerInch);
        pdf.setPageSize(QPageSize(paper.millimetres, QPageSize::Millimeter, {}, QPageSize::ExactMatch));
        pdf.setPageMargins({});
        pdf.setCreator("Larmor");
        paint_on_paper(figure, paper, pdf);
    } else {
        refuse(Text::tr("%1: a figure's name must end in .pdf, .svg, .png or .csv"), path.toStdString());
    }
    write_atomically(path.toStdString(), bytes.data().toStdString());
}

}  // namespace larmor::ui
