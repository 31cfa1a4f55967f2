#include "heuristics/heuristic.h"

#include "support/text.h"

namespace larmor {

Design Heuristic::next(const Episode& episode) const {
    Random random = episode.decision_stream();
    return realisable(choose(episode, random), episode);
}

Design realisable(const Design& wish, const Episode& episode) {
    if (std::isnan(wish[0] + wish[1] + wish[2]))
        refuse(Text::tr("the heuristic chose a time that is not a number"));
    const Model& model = episode.model();
    const Design design = model.fit(wish);
    const std::optional<Design>& quickest = episode.environment().budget.quickest;
    if (!quickest || episode.done() || episode.affords(design)) return design;
    // Towards the quickest design, but only in the controls that change the duration.
    Design near = *quickest;
    for (std::size_t i = 0; i < near.size(); ++i) {
        Design other = near;
        other[i] = design[i];
        if (episode.affords(other)) near = other;
    }
    Design far = design;
    for (int halving = 0; halving < 50; ++halving) {
        Design middle{};
        std::ranges::transform(near, far, middle.begin(), [](double a, double b) { return (a + b) / 2; });
        (episode.affords(model.fit(middle)) ? near : far) = middle;
    }
    return model.fit(near);
}

std::vector<Design> plan_ahead(const Heuristic& heuristic, const Episode& episode, int count) {
    std::vector<Design> designs;
    if (episode.done()) return designs;
    designs.push_back(heuristic.next(episode));
    if (count == 1) return designs;
    Random random = episode.decision_stream().branch(0);
    const Parameters guess = episode.posterior().draw(random);
    Episode imagined = episode;
    while (std::ssize(designs) < count) {
        imagined.observe(episode.model().measure(guess, designs.back(), episode.environment().shots, random));
        if (imagined.done()) break;
        designs.push_back(heuristic.next(imagined));
    }
    return designs;
}

}  // namespace larmor
