#include "records/array_file.h"

#include <dlfcn.h>
#include <fcntl.h>
#include <unistd.h>

#include <QDeadlineTimer>
#include <QFileInfo>
#include <QProcess>
#include <QScopeGuard>
#include <csignal>
#include <cstring>
#include <filesystem>

#include "support/input_limits.h"
#include "support/text.h"

namespace larmor {
namespace {

/// Says what a file is that no reader takes.
void refuse_foreign(std::string_view start) {
    static const std::vector<std::pair<std::string_view, const char*>> signatures{
        {"\xD0\xCF\x11\xE0", "Excel 97"},
        {"%PDF-", "PDF"},
        {"\x89PNG", "PNG"},
        {"\xFF\xD8\xFF", "JPEG"},
        {"\x1F\x8B", "gzip"},
        {"PAR1\x15", "Parquet"},
        {"ARROW1", "Arrow"},
        {"TDSm", "TDMS"},
        {"CPYA ", "Origin"},
        {"\x80\x02", "Python pickle"},
        {"\x80\x03", "Python pickle"},
        {"\x80\x04", "Python pickle"},
        {"\x80\x05", "Python pickle"},
        {"\x0E\x03\x13\x01", "HDF4"},
        {"<?xml", "XML"}};
    std::string kind =
        start.find("opendocument") != std::string_view::npos && start.starts_with("PK") ? "OpenDocument" : "";
    for (const auto& [signature, name] : signatures) {
        if (start.starts_with(signature)) kind = name;
    }
    if (!kind.empty())
        refuse(Text::tr("this file's format is %1, which Larmor cannot read; save the data as CSV"), kind);
}

/// The name by which larmor-arrays knows the format; empty for text.
std::string binary_format(const QFileInfo& info, const std::string& path) {
    // Looking into a pipe would use up its start.
    QFile file(info.filePath());
    if (!info.isFile() || !file.open(QIODevice::ReadOnly)) return {};
    const std::string start = file.read(128).toStdString();
    refuse_foreign(start);
    static const std::vector<std::pair<std::string_view, const char*>> signatures{
        {"MATLAB 7.3", "MATLAB 7.3"}, {"\x93NUMPY", "npy"},  {"PK\x03\x04", "zip"},
        {"CDF\x01", "netCDF"},        {"CDF\x02", "netCDF"}, {"CDF\x05", "netCDF"},
        {"SQLite format 3", "SQLite"}};
    for (const auto& [signature, name] : signatures) {
        if (start.starts_with(signature)) return name;
    }
    // HDF5 may begin after a user's block of 512 bytes, or twice that, and so on.
    for (qint64 offset = 0; offset < file.size(); offset = std::max<qint64>(512, 2 * offset)) {
        if (file.seek(offset) && file.read(8) == "\x89HDF\r\n\x1A\n") return "HDF5";
    }
    // Version 4 of MATLAB's format has no signature.
    const bool matlab = start.starts_with("MATLAB") || lowered(path).ends_with(".mat");
    return matlab && start.find('\0') != std::string::npos ? "MATLAB" : "";
}

std::string reader_program() {
    // It lies beside this library, in the build tree and under any prefix.
    static const char anchor = 0;
    Dl_info library{};
    dladdr(&anchor, &library);
    return std::filesystem::path(library.dli_fname).parent_path() / "larmor" / "larmor-arrays";
}

[[noreturn]] void refuse_damaged(const std::string& format) {
    refuse(Text::tr("this %1 file is damaged or cut short"), format);
}

struct PipeReader {
    std::string_view rest;
    const std::string& format;

    void take(void* target, std::size_t bytes) {
        if (bytes > rest.size()) refuse_damaged(format);
        if (bytes > 0) std::memcpy(target, rest.data(), bytes);
        rest.remove_prefix(bytes);
    }

    void operator()(ArrayState& state) { take(&state, sizeof state); }

    template <class Sequence>
    void operator()(Sequence& sequence) {
        std::uint64_t size = 0;
        take(&size, sizeof size);
        if (size > rest.size()) refuse_damaged(format);
        sequence.resize(size);
        if constexpr (std::is_arithmetic_v<typename Sequence::value_type>) {
            take(sequence.data(), size * sizeof sequence[0]);
        } else {
            for (auto& item : sequence) (*this)(item);
        }
    }
};

QByteArray run_reader(const std::string& format, const QFileInfo& file, const std::string& run,
                      const std::stop_token& stop) {
    // The reader limits its own processor time; this limit is for a disk that does not answer.
    const QDeadlineTimer deadline(std::chrono::seconds(60));
    constexpr int kPollMilliseconds = 50;
    QProcess reader;
    reader.setStandardErrorFile(QProcess::nullDevice());
    reader.start(QString::fromStdString(reader_program()),
                 {QString::fromStdString(format), file.absoluteFilePath(), QString::fromStdString(run)});
    if (!reader.waitForStarted()) {
        throw std::runtime_error(
            filled(Text::tr("cannot start '%1': %2"), reader_program(), reader.errorString().toStdString()));
    }
    bool overdue = false;
    while (reader.state() != QProcess::NotRunning && !reader.waitForFinished(kPollMilliseconds)) {
        overdue = deadline.hasExpired() || stop.stop_requested();
        if (overdue) reader.kill();
    }
    const bool crashed = reader.exitStatus() == QProcess::CrashExit;
    if (overdue || (crashed && reader.exitCode() == SIGXCPU))
        refuse(Text::tr("this %1 file takes too long to unpack; it may be damaged"), format);
    if (!crashed && reader.exitCode() == static_cast<int>(ArrayExit::TooLarge))
        refuse(Text::tr("this %1 file unpacks to more than the limit; save the sweep in a file of its own"),
               format);
    if (!crashed && reader.exitCode() == static_cast<int>(ArrayExit::InUse))
        refuse(Text::tr("a program has this %1 file open for writing, or ended without closing it"), format);
    if (crashed || reader.exitCode() != static_cast<int>(ArrayExit::Done)) refuse_damaged(format);
    return reader.readAllStandardOutput();
}

}  // namespace

std::optional<std::vector<NamedArray>> load_arrays(const std::string& path, const std::stop_token& stop,
                                                   const std::string& run) {
    // Qt would change a name that is not UTF-8, so it gets the name of a descriptor.
    const int descriptor = ::open(path.c_str(), O_PATH | O_CLOEXEC);
    if (descriptor < 0) return std::nullopt;
    const auto closer = qScopeGuard([descriptor] { ::close(descriptor); });
    const std::string absolute = std::filesystem::absolute(path);
    const bool survives = QString::fromStdString(absolute).toStdString() == absolute;
    const QFileInfo file(
        QString::fromStdString(survives ? absolute : filled("/proc/%1/fd/%2", ::getpid(), descriptor)));
    const std::string format = binary_format(file, path);
    if (format.empty()) return std::nullopt;
    if (format != "SQLite" && static_cast<std::size_t>(file.size()) > limits::kRecordBytes)
        refuse(Text::tr("the file is larger than the limit of %1 KiB"), limits::kRecordBytes / 1024);
    const QByteArray bytes = run_reader(format, file, run, stop);
    PipeReader reader{{bytes.constData(), static_cast<std::size_t>(bytes.size())}, format};
    std::vector<NamedArray> arrays;
    while (!reader.rest.empty()) transfer_members(arrays.emplace_back(), reader);
    if (!arrays.empty()) return arrays;
    if (format == "SQLite") refuse(Text::tr("this SQLite database holds no sweep that QCoDeS has saved"));
    refuse(Text::tr("this %1 file holds no arrays or sheets of numbers"), format);
}

}  // namespace larmor
