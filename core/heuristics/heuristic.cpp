#include "heuristics/heuristic.h"

#include "support/text.h"

namespace larmor {

Design Heuristic::next(const Episode& episode) const {
    Random random = episode.decision_stream();
    return realisable(choose(episode, random), episode.environment());
}

Design realisable(Design design, const Environment& environment) {
    if (std::isnan(design.time + design.phase))
        refuse(Text::tr("the heuristic chose a time that is not a number"));
    return {environment.timing.fit(design.time),
            environment.phase_control ? std::remainder(design.phase, 2 * std::numbers::pi) : 0};
}

std::vector<Design> plan_ahead(const Heuristic& heuristic, const Episode& episode, int count) {
    std::vector<Design> designs;
    if (episode.done()) return designs;
    designs.push_back(heuristic.next(episode));
    if (count == 1) return designs;
    const Environment& environment = episode.environment();
    Random random = episode.decision_stream().branch(0);
    const Parameters guess = episode.posterior().draw(random);
    Episode imagined = episode;
    while (std::ssize(designs) < count) {
        const double signal = environment.model.signal(guess, designs.back());
        imagined.observe(
            {designs.back(), environment.model.readout->draw(signal, environment.shots, random)});
        if (imagined.done()) break;
        designs.push_back(heuristic.next(imagined));
    }
    return designs;
}

}  // namespace larmor
