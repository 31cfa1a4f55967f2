// An Excel workbook is a zip archive of XML (ECMA-376). xl/workbook.xml names the sheets, its relationships
// say where they lie, and cells with texts refer to xl/sharedStrings.xml. A formula's cell holds its last
// value.

#include <zip.h>

#include <QHash>
#include <QXmlStreamReader>
#include <algorithm>
#include <memory>

#include "arrays/readers.h"

namespace larmor::arrays {
namespace {

constexpr std::size_t kMostSheetRows = 1U << 20U;  // Excel's own limits
constexpr qsizetype kMostSheetColumns = 1U << 14U;

/// Empty if the archive lacks it.
QByteArray part_of(zip_t* archive, const QString& name, const ArraySink& sink) {
    constexpr std::uint64_t kBytesPerCell = 20;
    zip_stat_t entry;
    if (zip_stat(archive, name.toUtf8().constData(), ZIP_FL_NOCASE, &entry) != 0) return {};
    if (entry.size > kBytesPerCell * sink.numbers_left()) give_up(ArrayExit::TooLarge);
    const std::unique_ptr<zip_file_t, int (*)(zip_file_t*)> file(zip_fopen_index(archive, entry.index, 0),
                                                                 zip_fclose);
    QByteArray bytes(static_cast<qsizetype>(entry.size), '\0');
    char beyond = 0;  // libzip tests the checksum when it meets the end
    expect(file != nullptr && zip_fread(file.get(), bytes.data(), entry.size) == bytes.size() &&
           zip_fread(file.get(), &beyond, 1) == 0);
    return bytes;
}

template <class Action>
void for_each_element(const QByteArray& bytes, const Action& action) {
    if (bytes.isEmpty()) return;
    QXmlStreamReader xml(bytes);
    while (!xml.atEnd()) {
        if (xml.readNext() == QXmlStreamReader::StartElement) action(xml);
    }
    expect(!xml.hasError());
}

/// The value or the runs of text within a cell or a shared string, without formulas and phonetic guides.
QString content_of(QXmlStreamReader& xml) {
    QString text;
    while (xml.readNextStartElement()) {
        if (xml.name() == u"v" || xml.name() == u"t") {
            text += xml.readElementText();
        } else if (xml.name() == u"is" || xml.name() == u"r") {
            text += content_of(xml);
        } else {
            xml.skipCurrentElement();
        }
    }
    return text;
}

/// From a reference such as "AB7", counted from 1.
qsizetype column_of(QStringView reference) {
    qsizetype column = 0;
    for (const QChar letter : reference) {
        if (letter < u'A' || letter > u'Z') break;
        column = 26 * column + (letter.unicode() - 'A' + 1);
        expect(column <= kMostSheetColumns);
    }
    return column;
}

/// A line for each row, with tabs between the cells. None if the sheet has no digit.
std::vector<std::string> sheet_lines(const QByteArray& bytes, const QStringList& shared) {
    std::vector<QStringList> rows;
    qsizetype width = 0;
    bool has_numbers = false;
    for_each_element(bytes, [&](QXmlStreamReader& xml) {
        const QXmlStreamAttributes attributes = xml.attributes();
        if (xml.name() == u"row") {
            const std::size_t row =
                std::max<std::size_t>(attributes.value("r").toULongLong(), rows.size() + 1);
            expect(row <= kMostSheetRows);
            rows.resize(row);
        }
        if (xml.name() != u"c" || rows.empty()) return;
        const QStringView type = attributes.value("t");
        QString text = content_of(xml);
        if (type == u"s") text = shared.value(text.toLongLong());
        text = text.remove(u'"').simplified();
        // A fourth decimal keeps 1.125 from passing for grouped thousands.
        if ((type.isEmpty() || type == u"n") && text.size() > 4 && text[text.size() - 4] == u'.' &&
            !text.contains(u'e', Qt::CaseInsensitive))
            text += u'0';
        has_numbers |= !text.isEmpty() && text.front().isDigit() && text.back().isDigit();
        rows.back().resize(std::max(column_of(attributes.value("r")) - 1, rows.back().size()));
        rows.back().push_back(text);
        if (!text.isEmpty()) width = std::max(width, rows.back().size());
    });
    std::vector<std::string> lines;
    for (std::size_t i = 0; has_numbers && i < rows.size(); ++i) {
        QStringList cells = std::move(rows[i]);
        if (!cells.isEmpty()) cells.resize(width);
        lines.push_back(cells.join(u'\t').toStdString());
    }
    return lines;
}

}  // namespace

void read_xlsx(zip* archive, ArraySink& sink) {
    QStringList shared;
    for_each_element(part_of(archive, "xl/sharedStrings.xml", sink), [&](QXmlStreamReader& xml) {
        if (xml.name() == u"si") shared.push_back(content_of(xml));
    });
    QHash<QString, QString> places;
    for_each_element(part_of(archive, "xl/_rels/workbook.xml.rels", sink), [&](QXmlStreamReader& xml) {
        const QString target = xml.attributes().value("Target").toString();
        places[xml.attributes().value("Id").toString()] =
            target.startsWith(u'/') ? target.mid(1) : "xl/" + target;
    });
    for_each_element(part_of(archive, "xl/workbook.xml", sink), [&](QXmlStreamReader& xml) {
        if (xml.name() != u"sheet") return;
        const QXmlStreamAttributes attributes = xml.attributes();
        NamedArray sheet{.name = attributes.value("name").toString().toStdString(),
                         .state = ArrayState::Sheet};
        for (const QXmlStreamAttribute& attribute : attributes) {
            if (attribute.name() == u"id")
                sheet.texts =
                    sheet_lines(part_of(archive, places.value(attribute.value().toString()), sink), shared);
        }
        sheet.shape = {sheet.texts.size()};
        if (!sheet.texts.empty()) sink.send(sheet);
    });
}

}  // namespace larmor::arrays
