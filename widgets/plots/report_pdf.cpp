#include "plots/report_pdf.h"

#include <QAbstractTextDocumentLayout>
#include <QBuffer>
#include <QPainter>
#include <QPdfWriter>
#include <QSvgRenderer>
#include <QTextDocument>
#include <span>

#include "common/controls.h"
#include "figures/svg_figure.h"

namespace larmor::ui {
namespace {

// In pixels of a page that is `kReportWidth` wide.
constexpr int kReportTextSize = 14;
constexpr int kBlockGap = 10;
constexpr int kRoomUnderHeading = 90;
/// Tables and listings break across pages after this many lines.
constexpr std::size_t kLinesInBlock = 24;

QString as_html(const std::string& text) {
    return qs(text).toHtmlEscaped().replace('\n', "<br>");
}

QString tinted(const std::string& text, const char* colour) {
    return QString("<table width='100%' cellpadding='8' bgcolor='%1'><tr><td>%2</td></tr></table>")
        .arg(colour, as_html(text));
}

/// Sets blocks one under the other, and starts a new page for one that does not fit.
class PdfPages {
public:
    explicit PdfPages(QPdfWriter& pdf)
        : pdf_(pdf), painter_(&pdf), height_(1.0 * pdf.height() * kReportWidth / pdf.width()) {
        painter_.scale(1.0 * pdf.width() / kReportWidth, 1.0 * pdf.width() / kReportWidth);
    }

    /// `kept` is the room that must be left under it.
    void add_text(const QString& html, double kept = 0) {
        QTextDocument text;
        set(text, html, kReportWidth);
        make_room(text.size().height() + kept);
        draw(text, {0, y_});
        y_ += text.size().height() + kBlockGap;
    }

    void add_table(const std::vector<std::vector<std::string>>& rows, bool has_header) {
        for (std::size_t first = 0; first < rows.size(); first += kLinesInBlock) {
            QString html = "<table width='100%' cellspacing='0' cellpadding='4'>";
            for (std::size_t row = first; row < std::min(rows.size(), first + kLinesInBlock); ++row) {
                html += row % 2 == 0 ? "<tr bgcolor='#F2F3F5'>" : "<tr>";
                for (const std::string& cell : rows[row])
                    html += QString(has_header && row == 0 ? "<td><b>%1</b></td>" : "<td>%1</td>")
                                .arg(as_html(cell));
                html += "</tr>";
            }
            add_text(html + "</table>");
        }
    }

    /// Side by side, with their captions. `heading` stays on the same page.
    void add_figures(std::span<const ReportFigure> figures, const QString& heading) {
        double height = 0;
        std::vector<QTextDocument> captions(figures.size());
        std::vector<QSvgRenderer> pictures(figures.size());
        for (std::size_t i = 0; i < figures.size(); ++i) {
            pictures[i].load(QByteArray::fromStdString(
                figure_svg(figures[i].figure, figures[i].width, figures[i].row_heights)));
            set(captions[i], "<span style='color: #5F6772'>" + as_html(figures[i].caption) + "</span>",
                figures[i].width - kBlockGap);
            height = std::max(height, pictures[i].viewBoxF().height() + captions[i].size().height());
        }
        if (!heading.isEmpty()) add_text(heading, height + kBlockGap);
        make_room(height);
        double x = 0;
        for (std::size_t i = 0; i < figures.size(); ++i) {
            const QRectF place({x, y_}, pictures[i].viewBoxF().size());
            pictures[i].render(&painter_, place);
            draw(captions[i], place.bottomLeft());
            x += figures[i].width;
        }
        y_ += height + kBlockGap;
    }

private:
    static void set(QTextDocument& text, const QString& html, double width) {
        QFont font;
        font.setPixelSize(kReportTextSize);
        font.setHintingPreference(QFont::PreferNoHinting);
        text.setDefaultFont(font);
        text.setUseDesignMetrics(true);
        text.setDocumentMargin(0);
        text.setHtml(html);
        text.setTextWidth(width);
    }

    void draw(const QTextDocument& text, QPointF corner) {
        QAbstractTextDocumentLayout::PaintContext context;
        context.palette.setColor(QPalette::Text, Qt::black);
        painter_.save();
        painter_.translate(corner);
        text.documentLayout()->draw(&painter_, context);
        painter_.restore();
    }

    void make_room(double height) {
        if (y_ == 0 || y_ + height <= height_) return;
        pdf_.newPage();
        y_ = 0;
    }

    QPdfWriter& pdf_;
    QPainter painter_;
    double height_;
    double y_ = 0;
};

void add_attachment(PdfPages& pages, const Attachment& file) {
    pages.add_text(QString("<b>%1</b>: %2").arg(as_html(file.role), as_html(file.description())));
    const QStringList lines = file.shown ? qs(file.bytes).trimmed().split('\n') : QStringList();
    for (qsizetype first = 0; first < lines.size(); first += kLinesInBlock)
        pages.add_text("<pre style='font-size: 11px; white-space: pre-wrap'>" +
                       lines.mid(first, kLinesInBlock).join('\n').toHtmlEscaped() + "</pre>");
}

void add_section(PdfPages& pages, const ReportSection& section) {
    QString heading =
        "<br><span style='font-size: 19px; font-weight: bold'>" + as_html(section.heading) + "</span>";
    if (section.figures.empty() || !section.warnings.empty() || !section.paragraphs.empty() ||
        !section.table.empty())
        pages.add_text(std::exchange(heading, {}), kRoomUnderHeading);
    for (const std::string& warning : section.warnings) pages.add_text(tinted(warning, "#FDEBD7"));
    for (const std::string& paragraph : section.paragraphs) pages.add_text(as_html(paragraph));
    pages.add_table(section.table, section.table_has_header);
    for (std::span rest(section.figures); !rest.empty();) {
        std::size_t count = 1;
        for (int width = rest[0].width; count < rest.size() && width + rest[count].width <= kReportWidth;
             ++count)
            width += rest[count].width;
        pages.add_figures(rest.first(count), std::exchange(heading, {}));
        rest = rest.subspan(count);
    }
    for (const Attachment& file : section.attachments) add_attachment(pages, file);
}

}  // namespace

std::string report_pdf(const Report& report) {
    QBuffer bytes;
    bytes.open(QIODevice::WriteOnly);
    QPdfWriter pdf(&bytes);
    pdf.setPageSize(QPageSize::A4);
    pdf.setPageMargins({18, 16, 18, 16}, QPageLayout::Millimeter);
    pdf.setCreator("Larmor");
    pdf.setTitle(qs(report.title));
    {
        PdfPages pages(pdf);
        pages.add_text("<span style='font-size: 27px; font-weight: bold'>" + as_html(report.title) +
                       "</span>");
        pages.add_text("<span style='color: #5F6772'>" + as_html(report.subtitle) + "</span>");
        if (!report.verdict.empty())
            pages.add_text(tinted(report.verdict, report.doubtful ? "#FDEBD7" : "#E6EFF8"));
        for (const ReportSection& section : report.sections) add_section(pages, section);
    }
    return bytes.data().toStdString();
}

}  // namespace larmor::ui
