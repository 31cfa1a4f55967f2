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

/// The name by which larmor-arrays knows the format; empty for text.
std::string binary_format(const QFileInfo& info, const std::string& path) {
    // Looking into a pipe would use up its start.
    QFile file(info.filePath());
    if (!info.isFile() || !file.open(QIODevice::ReadOnly)) return {};
    const QByteArray start = file.read(128);
    if (start.startsWith("\x89HDF") || start.startsWith("MATLAB 7.3")) return "HDF5";
    if (start.startsWith("\x93NUMPY")) return "npy";
    if (start.startsWith("PK\x03\x04")) return "npz";
    // Version 4 of MATLAB's format has no signature.
    const bool matlab = start.startsWith("MATLAB") || lowered(path).ends_with(".mat");
    return matlab && start.contains('\0') ? "MATLAB" : "";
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

QByteArray run_reader(const std::string& format, const QFileInfo& file, const std::stop_token& stop) {
    // The reader limits its own processor time; this limit is for a disk that does not answer.
    const QDeadlineTimer deadline(std::chrono::seconds(60));
    constexpr int kPollMilliseconds = 50;
    QProcess reader;
    reader.setStandardErrorFile(QProcess::nullDevice());
    reader.start(QString::fromStdString(reader_program()),
                 {QString::fromStdString(format), file.absoluteFilePath()});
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
    if (crashed || reader.exitCode() != static_cast<int>(ArrayExit::Done)) refuse_damaged(format);
    return reader.readAllStandardOutput();
}

}  // namespace

std::optional<std::vector<NamedArray>> load_arrays(const std::string& path, const std::stop_token& stop) {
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
    if (static_cast<std::size_t>(file.size()) > limits::kRecordBytes)
        refuse(Text::tr("%1: the file is larger than the limit of %2 KiB"), path,
               limits::kRecordBytes / 1024);
    return within(path, [&] {
        const QByteArray bytes = run_reader(format, file, stop);
        PipeReader reader{{bytes.constData(), static_cast<std::size_t>(bytes.size())}, format};
        std::vector<NamedArray> arrays;
        while (!reader.rest.empty()) transfer_members(arrays.emplace_back(), reader);
        if (arrays.empty())
            refuse(Text::tr("the file holds no arrays of numbers; save a spreadsheet as CSV first"));
        return arrays;
    });
}

}  // namespace larmor
