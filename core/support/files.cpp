#include "support/files.h"

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include <QFile>
#include <QStringDecoder>
#include <QUuid>
#include <filesystem>

#include "support/text.h"

namespace larmor {
namespace {

// A file's name is bytes, and a QString would change those that are not UTF-8. So Qt opens only resources.
bool names_a_resource(const std::string& path) {
    return path.starts_with(":/");
}

std::string last_system_error() {
    return std::generic_category().message(errno);
}

void open_for_reading(QFile& file, const std::string& path) {
    if (path.empty()) refuse(Text::tr("the file name is empty"));
    std::error_code error;
    if (names_a_resource(path)) {
        file.setFileName(QString::fromStdString(path));
        if (file.open(QIODevice::ReadOnly)) return;
        errno = ENOENT;
    } else if (std::filesystem::is_directory(path, error)) {
        errno = EISDIR;
    } else if (const int descriptor = ::open(path.c_str(), O_RDONLY | O_CLOEXEC); descriptor >= 0) {
        if (file.open(descriptor, QIODevice::ReadOnly, QFile::AutoCloseHandle)) return;
    }
    const std::string cause = last_system_error();
    refuse(Text::tr("cannot read '%1': %2"), path, cause);
}

/// A file beside the target that takes its place when it is whole, or else vanishes.
class Replacement {
public:
    explicit Replacement(const std::string& path) : target_(path) {
        constexpr int kMostLinks = 40;
        std::error_code error;
        for (int link = 0; link < kMostLinks && std::filesystem::is_symlink(target_, error); ++link)
            target_ = target_.parent_path() / std::filesystem::read_symlink(target_, error);
        struct stat old {};
        const bool exists = ::lstat(target_.c_str(), &old) == 0;
        const bool reachable = exists ? ::access(target_.c_str(), W_OK) == 0 : errno == ENOENT;
        if (path.empty() || (exists && !S_ISREG(old.st_mode)))
            refuse(Text::tr("cannot write '%1': it is not a regular file"), path);
        if (reachable) create();
        if (descriptor_ < 0) {
            const std::string cause = last_system_error();
            refuse(Text::tr("cannot write '%1': %2"), path, cause);
        }
        if (exists) ::fchmod(descriptor_, old.st_mode & ACCESSPERMS);
    }
    Replacement(const Replacement&) = delete;
    Replacement& operator=(const Replacement&) = delete;
    ~Replacement() {
        ::close(descriptor_);
        ::unlink(scratch_.c_str());
    }

    /// False, with errno set, if the target is still the old one.
    bool commit(std::string_view bytes) {
        while (!bytes.empty()) {
            const ssize_t written = ::write(descriptor_, bytes.data(), bytes.size());
            if (written < 0 && errno != EINTR) return false;
            if (written > 0) bytes.remove_prefix(static_cast<std::size_t>(written));
        }
        const std::string handle = filled("/proc/self/fd/%1", descriptor_);
        return ::fsync(descriptor_) == 0 &&
               (named_ ||
                ::linkat(AT_FDCWD, handle.c_str(), AT_FDCWD, scratch_.c_str(), AT_SYMLINK_FOLLOW) == 0) &&
               ::rename(scratch_.c_str(), target_.c_str()) == 0;
    }

private:
    /// Without a name where the file system can do that, so that a kill leaves nothing behind.
    void create() {
        const std::filesystem::path directory = target_.has_parent_path() ? target_.parent_path() : ".";
        scratch_ = directory / (".larmor-" + QUuid::createUuid().toString(QUuid::Id128).toStdString());
        if (::access("/proc/self/fd", F_OK) == 0)
            descriptor_ = ::open(directory.c_str(), O_WRONLY | O_TMPFILE | O_CLOEXEC, DEFFILEMODE);
        named_ = descriptor_ < 0;
        if (named_)
            descriptor_ = ::open(scratch_.c_str(), O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, DEFFILEMODE);
    }

    std::filesystem::path target_;
    std::filesystem::path scratch_;
    int descriptor_ = -1;
    bool named_ = false;
};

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
    QFile file;
    open_for_reading(file, path);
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
    Replacement file(path);
    if (file.commit(bytes)) return;
    const std::string cause = last_system_error();
    throw std::runtime_error(filled(Text::tr("cannot write '%1': %2"), path, cause));
}

void check_writable(const std::string& path) {
    const Replacement file(path);
}

void check_spares_inputs(const std::string& output, const std::vector<std::string>& inputs) {
    std::error_code missing;
    for (const std::string& input : inputs) {
        if (std::filesystem::equivalent(output, input, missing))
            refuse(Text::tr("writing '%1' would replace a file that this command reads"), output);
    }
}

bool file_exists(const std::string& path) {
    return names_a_resource(path) ? QFile::exists(QString::fromStdString(path))
                                  : ::access(path.c_str(), F_OK) == 0;
}

std::string path_as_text(const std::string& path) {
    return QByteArray::fromStdString(path).toPercentEncoding("/: ").toStdString();
}

std::string path_from_text(const std::string& text) {
    return QByteArray::fromPercentEncoding(QByteArray::fromStdString(text)).toStdString();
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
