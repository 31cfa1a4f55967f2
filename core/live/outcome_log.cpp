#include "live/outcome_log.h"

#include <fcntl.h>
#include <sys/file.h>
#include <unistd.h>

#include <cstring>
#include <filesystem>
#include <fstream>
#include <iterator>

#include "records/record_file.h"
#include "support/files.h"
#include "support/input_limits.h"
#include "support/text.h"

namespace larmor {

OutcomeLog::OutcomeLog(std::string path, const Environment& environment, bool resume)
    : path_(std::move(path)), environment_(environment) {
    check_writable(path_);
    descriptor_ = ::open(path_.c_str(), O_WRONLY | O_CREAT | O_APPEND | O_CLOEXEC, 0666);
    if (descriptor_ < 0) refuse(Text::tr("cannot write '%1': %2"), path_, std::strerror(errno));
    try {
        take_over(resume);
    } catch (...) {
        ::close(descriptor_);
        throw;
    }
}

OutcomeLog::~OutcomeLog() {
    ::close(descriptor_);
}

std::string OutcomeLog::read_what_counts(const std::string& header, std::size_t size) {
    constexpr std::size_t kReplayedBytes = 1U << 19U;  // some 8000 outcomes
    if (!environment_.tracks() || size <= kReplayedBytes + header.size())
        return read_text(path_, limits::kRecordBytes);
    std::ifstream file(path_, std::ios::binary);
    std::string text, line;
    std::getline(file, text);
    for (std::size_t passed = text.size(); passed < size - kReplayedBytes && std::getline(file, line);
         passed += line.size() + 1)
        ++skipped_.outcomes;
    return text + "\n" + std::string(std::istreambuf_iterator<char>(file), {});
}

void OutcomeLog::take_over(bool resume) {
    if (::flock(descriptor_, LOCK_EX | LOCK_NB) != 0 && errno == EWOULDBLOCK)
        refuse(Text::tr("another process is writing to '%1'"), path_);
    const std::string header = record_header(environment_);
    const auto size = static_cast<std::size_t>(::lseek(descriptor_, 0, SEEK_END));
    std::string text = read_what_counts(header, size);
    if (header.starts_with(text)) {
        cut_to(0);
        return write_text(header);
    }
    if (!resume)
        refuse(Text::tr("'%1' already holds data; give --resume to go on with it, or choose another name"),
               path_);
    const bool wide_encoding = skipped_.outcomes == 0 && size >= 2 * text.size();
    if (wide_encoding || !text.starts_with(header))
        refuse(Text::tr("'%1' cannot be resumed: its first line is not '%2'"), path_, trimmed(header));
    torn_line_ = text.substr(text.rfind('\n') + 1);
    text.resize(text.size() - torn_line_.size());
    earlier_ = within(path_, [&] { return parse_log(text, environment_); });
    if (skipped_.outcomes > 0 && !earlier_.empty())
        skipped_.calls = std::max<std::int64_t>(0, earlier_.front().design.call - 1);
    if (!torn_line_.empty()) write_atomically(path_ + ".torn", torn_line_);
    cut_to(size - torn_line_.size());
}

std::uint64_t OutcomeLog::archived_runs() const {
    std::uint64_t runs = 0;
    while (file_exists(filled("%1.%2", path_, runs + 1))) ++runs;
    return runs;
}

void OutcomeLog::cut_to(std::size_t size) {
    if (::ftruncate(descriptor_, static_cast<off_t>(size)) != 0) {
        throw std::runtime_error(filled(Text::tr("cannot write '%1': %2"), path_, std::strerror(errno)));
    }
    size_ = size;
}

void OutcomeLog::write_text(const std::string& text) {
    errno = ENOSPC;  // what a short write means
    if (::write(descriptor_, text.data(), text.size()) != std::ssize(text)) {
        const std::string cause = std::strerror(errno);
        cut_to(size_);
        throw std::runtime_error(filled(Text::tr("cannot write '%1': %2"), path_, cause));
    }
    size_before_ = size_;
    size_ += text.size();
}

void OutcomeLog::append(std::span<const Experiment> call) {
    std::string rows;
    for (const Experiment& experiment : call) rows += record_row(environment_, experiment);
    write_text(rows);
}

void OutcomeLog::undo_append() {
    cut_to(size_before_);
}

void OutcomeLog::archive() {
    const std::string archive = filled("%1.%2", path_, archived_runs() + 1);
    // A copy, since the lock belongs to this file. It may be too long to hold in memory.
    std::filesystem::copy_file(path_, archive + ".part", std::filesystem::copy_options::overwrite_existing);
    std::filesystem::rename(archive + ".part", archive);
    cut_to(0);
    write_text(record_header(environment_));
}

}  // namespace larmor
