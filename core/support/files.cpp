#include "support/files.h"

#include <QFileInfo>
#include <QSaveFile>
#include <QStringDecoder>
#include <filesystem>

#include "support/text.h"

namespace larmor {
namespace {

void open_for_saving(QSaveFile& file, const std::string& path) {
    const QFileInfo target(file.fileName());
    if (path.empty() || (target.exists() && !target.isFile()))
        refuse(Text::tr("cannot write '%1': it is not a regular file"), path);
    if (!file.open(QIODevice::WriteOnly))
        refuse(Text::tr("cannot write '%1': %2"), path, file.errorString().toStdString());
}

std::string quoted_with(std::string_view text, char quote, std::string_view escaped_quote) {
    std::string result(1, quote);
    for (const char& letter : text) result += letter == quote ? escaped_quote : std::string_view(&letter, 1);
    return result + quote;
}

}  // namespace

std::string decode_text(std::string_view bytes, OtherBytes other) {
    const QByteArrayView view(bytes.data(), static_cast<qsizetype>(bytes.size()));
    auto encoding = QStringConverter::encodingForData(view);
    if (!encoding && bytes.size() >= 4) {  // without a mark, UTF-16 shows by the zero halves of ASCII letters
        if (bytes[0] != 0 && bytes[1] == 0 && bytes[3] == 0) encoding = QStringConverter::Utf16LE;
        if (bytes[0] == 0 && bytes[1] != 0 && bytes[2] == 0) encoding = QStringConverter::Utf16BE;
    }
    QStringDecoder decoder(encoding.value_or(QStringConverter::Utf8));
    QString decoded = decoder(view);
    if (decoder.hasError()) {
        if (encoding || other == OtherBytes::Refuse) {
            refuse(Text::tr("line %1 is in an unknown encoding; save the file as UTF-8"),
                   decoded.left(decoded.indexOf(QChar::ReplacementCharacter)).count(u'\n') + 1);
        }
        decoded = QString::fromLatin1(view);
    }
    // DOS marks the end of a text with Ctrl-Z.
    if (decoded.endsWith(QChar(0x1A))) decoded.chop(1);
    if (decoded.contains(QChar(0)))
        refuse(Text::tr("this is not a text file; save a spreadsheet as CSV first"));
    return decoded.replace(QLatin1String("\r\n"), QLatin1String("\n")).replace(u'\r', u'\n').toStdString();
}

std::string read_text(const std::string& path, std::size_t most_bytes, OtherBytes other) {
    QFile file(QString::fromStdString(path));
    if (path.empty()) refuse(Text::tr("the file name is empty"));
    if (!file.open(QIODevice::ReadOnly))
        refuse(Text::tr("cannot read '%1': %2"), path, file.errorString().toStdString());
    QByteArray bytes;
    const auto too_large = [&] {
        return static_cast<std::size_t>(std::max<qint64>(file.size(), bytes.size())) > most_bytes;
    };
    for (qsizetype before = -1;
         bytes.size() != before && !too_large();) {  // in pieces, since a pipe has no size
        before = bytes.size();
        bytes += file.read(1 << 20);
    }
    if (too_large())
        refuse(Text::tr("%1: the file is larger than the limit of %2 KiB"), path, most_bytes / 1024);
    return within(path, [&] {
        return decode_text({bytes.constData(), static_cast<std::size_t>(bytes.size())}, other);
    });
}

void write_atomically(const std::string& path, std::string_view bytes) {
    QSaveFile file(QString::fromStdString(path));
    open_for_saving(file, path);
    const auto size = static_cast<qint64>(bytes.size());
    // Qt 6.4 commits even if its last flush fails, so a full disk has to be caught before.
    if (file.write(bytes.data(), size) != size || !file.flush() || !file.commit()) {
        throw std::runtime_error(
            filled(Text::tr("cannot write '%1': %2"), path, file.errorString().toStdString()));
    }
}

void check_writable(const std::string& path) {
    QSaveFile file(QString::fromStdString(path));
    open_for_saving(file, path);
}

void check_spares_inputs(const std::string& output, const std::vector<std::string>& inputs) {
    std::error_code missing;
    for (const std::string& input : inputs) {
        if (std::filesystem::equivalent(output, input, missing))
            refuse(Text::tr("writing '%1' would replace a file that this command reads"), output);
    }
}

bool file_exists(const std::string& path) {
    return QFileInfo::exists(QString::fromStdString(path));
}

std::string newer_format_message(const std::string& format, std::int64_t version, int newest) {
    return filled(
        Text::tr("this is version %1 of the format %2, from a newer Larmor; this one reads up to version %3"),
        version, format, newest);
}

std::string csv_field(std::string_view text) {
    const bool formula =
        !text.empty() && std::string_view("=+-@\t\r").find(text.front()) != std::string_view::npos;
    const std::string safe = std::string(formula ? 1 : 0, '\'').append(text);
    return safe.find_first_of(",;\"\n\r") == std::string::npos ? safe : quoted_with(safe, '"', "\"\"");
}

std::string shell_word(std::string_view text) {
    constexpr std::string_view kPlain =
        "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_-+./:,";
    if (!text.empty() && text.find_first_not_of(kPlain) == std::string_view::npos) return std::string(text);
    return quoted_with(text, '\'', "'\\''");
}

}  // namespace larmor
