#include "live/log_follower.h"

#include <utility>

#include "records/record_file.h"
#include "support/files.h"
#include "support/text.h"

namespace larmor {

std::optional<Record> LogFollower::news() {
    const std::optional<std::string> before = std::exchange(seen_, std::nullopt);
    std::string text = read_text(path_, limits::kRecordBytes);
    text.resize(text.rfind('\n') + 1);
    seen_ = text;
    if (before == text) return std::nullopt;
    const std::string header = record_header(environment_);
    if (header.starts_with(text)) return Record{};
    if (!text.starts_with(header))
        refuse(Text::tr("'%1' is no log of this environment: its first line is not '%2'"), path_,
               trimmed(header));
    return within(path_, [&] { return parse_log(text, environment_); });
}

}  // namespace larmor
