#include "environment/track.h"

namespace larmor {
namespace {

template <class Value>
void keep_every_other(std::vector<Value>& values) {
    for (std::size_t i = 0; 2 * i < values.size(); ++i) values[i] = values[2 * i];
    values.resize((values.size() + 1) / 2);
}

}  // namespace

void Track::add(const Episode& episode, const Update& update, const Parameters* true_parameters) {
    const double now = episode.environment().tracks() ? episode.posterior_clock() : episode.elapsed();
    if (update.lost && lost.size() == found.size() && lost.size() < most_points) lost.push_back(now);
    if (update.found && found.size() < lost.size()) found.push_back(now);
    if (updates++ % stride != 0) return;
    clock.push_back(now);
    mean.push_back(episode.moments().mean);
    sd.emplace_back();
    for (std::size_t i = 0; i < episode.model().parameters.size(); ++i)
        sd.back()[i] = episode.moments().sigma(i);
    if (true_parameters != nullptr) truth.push_back(*true_parameters);
    if (clock.size() <= most_points) return;
    keep_every_other(clock);
    for (std::vector<Parameters>* values : {&mean, &sd, &truth}) keep_every_other(*values);
    stride *= 2;
}

}  // namespace larmor
