#include "report/report.h"

#include <QCryptographicHash>
#include <QString>
#include <span>

#include "figures/svg_figure.h"
#include "support/text.h"

namespace larmor {
namespace {

/// Takes the title, the subtitle, the verdict's class, the verdict and the sections.
constexpr const char* kReportPage = R"(<!DOCTYPE html>
<html><head><meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>%1</title>
<style>
body { max-width: 800px; margin: 48px auto; padding: 0 24px; color: #1c2127; background: white;
       font: 15px/1.5 system-ui, sans-serif; overflow-wrap: anywhere; }
h1 { font-size: 28px; line-height: 1.2; margin: 0; }
h2 { font-size: 18px; margin: 36px 0 12px; padding-bottom: 4px; border-bottom: 1px solid #d5d9de; break-after: avoid; }
p { margin: 8px 0; }
.warning { white-space: pre-wrap; }
.subtitle, figcaption, th { color: #5a6470; }
.sound, .doubtful, .warning { padding: 9px 14px; border-left: 4px solid #c77700; background: #fdf5e6; }
.sound, .doubtful { margin-top: 20px; font-size: 17px; }
.sound { border-color: #00805c; background: #ecf7f3; }
table { width: 100%; border-collapse: collapse; margin: 12px 0; font-variant-numeric: tabular-nums; }
th, td { text-align: left; vertical-align: top; padding: 5px 16px 5px 0; border-bottom: 1px solid #eceef1; }
th { font-weight: 500; font-size: 13px; white-space: nowrap; }
td:first-child { width: 1%; min-width: 130px; padding-right: 32px; font-weight: 600; white-space: nowrap; }
figure { display: inline-block; vertical-align: top; max-width: 100%; margin: 8px 0; }
figure, tr { break-inside: avoid; }
figcaption { font-size: 13px; padding: 0 12px; }
svg { display: block; width: 100%; height: auto; }
pre { padding: 12px; background: #f5f6f8; font-size: 12px; white-space: pre-wrap; }
summary { cursor: pointer; }
a { color: #0b62a8; }
@media print { body { margin: 0 auto; print-color-adjust: exact; } }
</style></head>
<body>
<h1>%1</h1>
<p class="subtitle">%2</p>
<p class="%3">%4</p>
%5</body></html>
)";

std::string html_text(const std::string& text) {
    return QString::fromStdString(text).toHtmlEscaped().toStdString();
}

std::string html_row(std::span<const std::string> cells, const char* tag) {
    std::string row = "<tr>";
    for (const std::string& cell : cells) row += filled("<%1>%2</%1>", tag, html_text(cell));
    return row + "</tr>\n";
}

/// A browser would choke on a much longer link.
std::string html_attachment(const Attachment& attachment) {
    constexpr std::size_t kMostEmbeddedBytes = 16U << 20U;
    std::string description = html_text(attachment.description());
    if (attachment.bytes.size() <= kMostEmbeddedBytes) {
        description += filled(R"( <a download="%1" href="data:application/octet-stream;base64,%2">%3</a>)",
                              html_text(attachment.name),
                              QByteArray::fromStdString(attachment.bytes).toBase64().toStdString(),
                              html_text(Text::tr("Save")));
    }
    return filled("<tr><td>%1</td><td>%2</td></tr>\n", html_text(attachment.role), description);
}

std::string html_section(const ReportSection& section) {
    std::string html = filled("<h2>%1</h2>\n", html_text(section.heading));
    for (const std::string& text : section.warnings)
        html += filled("<p class=\"warning\">%1</p>\n", html_text(text));
    for (const std::string& text : section.paragraphs) html += filled("<p>%1</p>\n", html_text(text));
    std::string rows;
    for (const std::vector<std::string>& row : section.table)
        rows += html_row(row, rows.empty() && section.table_has_header ? "th" : "td");
    for (const Attachment& attachment : section.attachments) rows += html_attachment(attachment);
    if (!rows.empty()) html += "<table>\n" + rows + "</table>\n";
    for (const auto& [figure, caption, width, row_heights] : section.figures) {
        html += filled("<figure style=\"width: %1%\">%2<figcaption>%3</figcaption></figure>",
                       100 * width / kReportWidth, figures::figure_svg(figure, width, row_heights),
                       html_text(caption));
    }
    for (const Attachment& attachment : section.attachments) {
        if (attachment.shown)
            html += filled("<details><summary>%1</summary><pre>%2</pre></details>\n",
                           html_text(attachment.name), html_text(attachment.bytes));
    }
    return html;
}

}  // namespace

std::string Attachment::description() const {
    const QByteArray hash =
        QCryptographicHash::hash(QByteArray::fromStdString(bytes), QCryptographicHash::Sha256);
    constexpr qsizetype kHashDigits = 16;
    return filled("%1 (%2 kB, SHA-256 %3…)", name, rounded(static_cast<double>(bytes.size()) / 1000, 3),
                  hash.toHex().left(kHashDigits).toStdString());
}

std::string report_html(const Report& report) {
    std::string sections;
    for (const ReportSection& section : report.sections) sections += html_section(section);
    return filled(kReportPage, html_text(report.title), html_text(report.subtitle),
                  report.doubtful ? "doubtful" : "sound", html_text(report.verdict), sections);
}

}  // namespace larmor
