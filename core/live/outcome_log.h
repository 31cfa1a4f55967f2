#pragma once

#include "environment/environment.h"

namespace larmor {

/// A record file that grows by one row for each outcome. A row is with the operating system when `append`
/// returns, so it survives the death of the process.
class OutcomeLog {
public:
    /// Refuses a file that holds outcomes unless `resume` is set, and one that another process is writing.
    OutcomeLog(std::string path, const Environment& environment, bool resume);
    OutcomeLog(const OutcomeLog&) = delete;
    OutcomeLog& operator=(const OutcomeLog&) = delete;
    ~OutcomeLog();

    /// The start of a long log of a run that tracks, which is not read: drift has undone what it tells.
    struct Skipped {
        std::int64_t outcomes = 0;
        std::int64_t calls = 0;
    };

    /// What the file held when it was opened, but for what was skipped. Only the first call has it.
    [[nodiscard]] Record take_earlier() { return std::move(earlier_); }
    [[nodiscard]] Skipped skipped() const { return skipped_; }
    /// A last line without its end, which was never acknowledged and has been moved to PATH.torn.
    [[nodiscard]] const std::string& torn_line() const { return torn_line_; }
    /// How many finished runs lie beside it as PATH.1, PATH.2, …
    [[nodiscard]] std::uint64_t archived_runs() const;

    /// All rows of a call go in one write.
    void append(std::span<const Experiment> call);
    void undo_append();
    /// Moves the rows to the next free PATH.N and starts again.
    void archive();

private:
    void take_over(bool resume);
    std::string read_what_counts(const std::string& header, std::size_t size);
    void write_text(const std::string& text);
    void cut_to(std::size_t size);

    std::string path_;
    const Environment& environment_;
    int descriptor_ = -1;
    std::size_t size_ = 0;
    std::size_t size_before_ = 0;
    Record earlier_;
    Skipped skipped_;
    std::string torn_line_;
};

}  // namespace larmor
