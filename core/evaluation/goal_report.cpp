#include "evaluation/goal_report.h"

#include <cmath>

#include "evaluation/wording.h"
#include "heuristics/call_planner.h"
#include "support/text.h"

namespace larmor {

std::vector<std::string> describe_shortfall(const Episode& episode) {
    const Environment& environment = episode.environment();
    std::vector<std::string> sentences;
    if (environment.tracks()) return sentences;
    const std::vector<double> times = times_to_precision(episode);
    for (std::size_t i = 0; i < times.size(); ++i) {
        const std::string name = excerpt(episode.model().targets[i].name);
        if (std::isinf(times[i])) {
            sentences.push_back(filled(
                Text::tr("the precision of %1 is out of reach: no experiment tells enough of it."), name));
        } else if (times[i] > 0) {
            const Unit unit = environment.units.budget.name.empty() ? Unit{} : natural_time_unit(times[i]);
            const bool timed = episode.elapsed() > 0 || environment.budget.time_limited();
            sentences.push_back(
                filled(Text::tr("%1 lacks its precision, and would need about %2 more."), name,
                       timed ? std::string(trimmed(readable(times[i] / unit.scale, 2) + " " + unit.name))
                             : filled(Text::tr("%1 experiments"), std::ceil(times[i]))));
        }
    }
    return sentences;
}

}  // namespace larmor
