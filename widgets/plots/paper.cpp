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

QSize pixels_of(const Paper& paper, double per_inch = kPixelsPerInch) {
    return (paper.millimetres * per_inch / kMillimetresPerInch).toSize();
}

}  // namespace

Printout::Printout(figures::Figure figure, Paper paper)
    : figure_(std::move(figure)), paper_(std::move(paper)) {
    for (figures::Panel& panel : figure_.panels)
        std::erase_if(panel.layers, [](const auto& layer) { return layer.hidden; });
    if (!paper_.environment.isEmpty())
        figure_.title += (figure_.title.empty() ? "" : " · ") + paper_.environment.toStdString();
    QFont font = paper_.font_family.isEmpty() ? QApplication::font() : QFont(paper_.font_family);
    font.setPixelSize(qRound(paper_.font_points * kPixelsPerInch / 72));
    font.setHintingPreference(QFont::PreferNoHinting);
    font.setStyleStrategy(QFont::NoSubpixelAntialias);
    canvas_ = std::make_unique<Canvas>(figure_, Look{.font = font,
                                                     .ground = Qt::white,
                                                     .text = Qt::black,
                                                     .quiet_text = Qt::black,
                                                     .axes = Qt::black,
                                                     .grid = QColor(0xEAEAEA)});
    // The canvas must make its parts on this thread, but need not draw the data for that.
    std::vector<std::vector<figures::Layer>> layers;
    for (figures::Panel& panel : figure_.panels) layers.push_back(std::exchange(panel.layers, {}));
    canvas_->panels();
    for (std::size_t i = 0; i < layers.size(); ++i) figure_.panels[i].layers = std::move(layers[i]);
}

Printout::~Printout() = default;

void Printout::paint(QPaintDevice& device, double zoom) {
    QCPPainter painter(&device);
    if (!painter.isActive()) throw std::runtime_error(Text::tr("the figure is too large to draw"));
    painter.setMode(QCPPainter::pmVectorized);
    painter.scale(zoom, zoom);
    canvas_->toPainter(&painter, pixels_of(paper_).width(), pixels_of(paper_).height());
}

QImage Printout::image(double dots_per_inch) {
    QImage image(pixels_of(paper_, dots_per_inch), QImage::Format_RGB32);
    image.fill(Qt::white);
    paint(image, dots_per_inch / kPixelsPerInch);
    image.setDotsPerMeterX(qRound(1000 * dots_per_inch / kMillimetresPerInch));
    image.setDotsPerMeterY(image.dotsPerMeterX());
    return image;
}

void Printout::write(const QString& path) {
    const QString suffix = QFileInfo(path).suffix().toLower();
    QBuffer bytes;
    bytes.open(QIODevice::WriteOnly);
    if (suffix == "csv") {
        bytes.write(QByteArray::fromStdString(figure_csv(figure_)));
    } else if (suffix == "png") {
        image(paper_.dots_per_inch).save(&bytes, "png");
    } else if (suffix == "svg") {
        QSvgGenerator svg;
        svg.setOutputDevice(&bytes);
        svg.setResolution(kPixelsPerInch);
        svg.setSize(pixels_of(paper_));
        svg.setViewBox(QRect(QPoint(), pixels_of(paper_)));
        svg.setTitle("Larmor");
        paint(svg);
    } else if (suffix == "pdf") {
        QPdfWriter pdf(&bytes);
        pdf.setResolution(kPixelsPerInch);
        pdf.setPageSize(QPageSize(paper_.millimetres, QPageSize::Millimeter, {}, QPageSize::ExactMatch));
        pdf.setPageMargins({});
        pdf.setCreator("Larmor");
        paint(pdf);
    } else {
        refuse(Text::tr("%1: a figure's name must end in .pdf, .svg, .png or .csv"), path.toStdString());
    }
    write_atomically(path.toStdString(), bytes.data().toStdString());
}

}  // namespace larmor::ui
