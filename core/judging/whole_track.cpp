#include "judging/whole_track.h"

#include <algorithm>

#include "records/record_file.h"
#include "support/files.h"
#include "support/input_limits.h"
#include "support/text.h"

namespace larmor {

Record start_of_log(const std::string& path, const Environment& environment, std::int64_t outcomes) {
    std::string text = read_text(path, limits::kRecordBytes);
    text.resize(text.rfind('\n') + 1);
    Record record = within(path, [&] { return parse_log(text, environment); });
    record.resize(std::min(record.size(), static_cast<std::size_t>(outcomes)));
    return record;
}

Track follow_record(const Record& record, Episode& episode, const std::stop_token& stop) {
    Track track;
    for (std::span<const Experiment> left = record; !left.empty() && !stop.stop_requested();
         left = left.subspan(first_call(left)))
        track.add(episode, episode.observe(left.first(first_call(left))));
    return track;
}

Track track_of(const Environment& environment, const Record& record, const std::stop_token& stop) {
    Episode episode(environment, {.real_data = true});
    episode.start(Random());
    return follow_record(record, episode, stop);
}

void prepend(const Track& earlier, Track& track) {
    if (earlier.clock.empty()) return;
    const auto covered = [&](const std::vector<double>& clocks) {
        return std::ranges::upper_bound(clocks, earlier.clock.back()) - clocks.begin();
    };
    const auto replace_start = [](auto& values, std::ptrdiff_t count, const auto& start) {
        values.insert(values.erase(values.begin(), values.begin() + count), start.begin(), start.end());
    };
    const std::ptrdiff_t points = covered(track.clock);
    replace_start(track.clock, points, earlier.clock);
    replace_start(track.mean, points, earlier.mean);
    replace_start(track.sd, points, earlier.sd);
    replace_start(track.lost, covered(track.lost), earlier.lost);
    replace_start(track.found, covered(track.found), earlier.found);
}

std::size_t settled_from(const Track& track, std::size_t parameter) {
    constexpr double kNearUsual = 2;
    if (track.sd.empty()) return 0;
    std::vector<double> errors;
    errors.reserve(track.sd.size());
    for (const Parameters& sd : track.sd) errors.push_back(sd[parameter]);
    const auto median = errors.begin() + std::ssize(errors) / 2;
    std::ranges::nth_element(errors, median);
    const auto is_settled = [&](const Parameters& sd) { return sd[parameter] <= kNearUsual * *median; };
    return static_cast<std::size_t>(std::ranges::find_if(track.sd, is_settled) - track.sd.begin());
}

}  // namespace larmor
