#pragma once

#include <stop_token>

#include "environment/track.h"

namespace larmor {

// A run that tracks resumes from the end of its log alone. These give its plot the beginning back.

/// The first `outcomes` of a log, which a run may be adding to. Throws InputError.
Record start_of_log(const std::string& path, const Environment& environment, std::int64_t outcomes);
/// Has the episode take in the record, call by call.
Track follow_record(const Record& record, Episode& episode, const std::stop_token& stop = {});
Track track_of(const Environment& environment, const Record& record, const std::stop_token& stop = {});
/// `earlier` takes the place of all that `track` has up to its end.
void prepend(const Track& earlier, Track& track);
/// The first point at which the search for this parameter is over: its error is near the usual one.
std::size_t settled_from(const Track& track, std::size_t parameter);

}  // namespace larmor
