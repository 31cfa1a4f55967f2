#include "heuristics/heuristic.h"

#include "support/text.h"

namespace larmor {
namespace {

/// Goes towards the quickest design until the time suffices, but only in the controls that cost time.
Design shortened(const Design& design, const Design& quickest, const Episode& episode) {
    const Model& model = episode.model();
    Design near = quickest;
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

[[noreturn]] void refuse_wish() {
    refuse(Text::tr("the heuristic chose a value that is not a number"));
}

}  // namespace

Design realisable(const Design& wish, const Episode& episode) {
    if (std::ranges::any_of(wish, [](double value) { return std::isnan(value); })) refuse_wish();
    Design design = episode.model().fit(wish);
    const std::optional<Design>& quickest = episode.environment().budget.quickest;
    if (quickest && !episode.done() && !episode.affords(design))
        design = shortened(design, *quickest, episode);
    return design;
}

Design Heuristic::next(const Episode& episode) const {
    Random random = episode.decision_stream();
    return realisable(choose(episode, random), episode);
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
