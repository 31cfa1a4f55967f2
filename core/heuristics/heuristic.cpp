#include "heuristics/heuristic.h"

#include "support/text.h"

namespace larmor {
namespace {

/// Goes towards the quickest design until the time suffices, but only in the controls that cost time.
Design shortened(const Design& design, const Design& quickest, const Episode& episode) {
    const Model& model = episode.model();
    Design near = quickest;
    for (std::size_t i = 0; i < near.controls.size(); ++i) {
        Design other = near;
        other[i] = design[i];
        if (episode.affords(other)) near = other;
    }
    Design far = design;
    for (int halving = 0; halving < 50; ++halving) {
        Design middle = near;
        std::ranges::transform(near.controls, far.controls, middle.controls.begin(),
                               [](double a, double b) { return (a + b) / 2; });
        (episode.affords(model.fit(middle)) ? near : far) = middle;
    }
    return model.fit(near);
}

[[noreturn]] void refuse_wish() {
    refuse(Text::tr("the heuristic chose a value that is not a number"));
}

}  // namespace

Design realisable(const Design& wish, const Episode& episode) {
    if (std::ranges::any_of(wish.controls, [](double value) { return std::isnan(value); })) refuse_wish();
    Design design = episode.model().fit(wish);
    const Protocol& protocol = episode.model().protocols[design.protocol];
    if (design.shots != 0)
        design.shots = std::clamp(design.shots, protocol.fewest_shots, protocol.most_shots);
    while (design.shots > protocol.fewest_shots && !episode.done() && !episode.affords(design))
        design.shots = std::max(protocol.fewest_shots, design.shots * 3 / 4);
    const std::optional<Design>& quickest = episode.environment().budget.quickest;
    if (quickest && !episode.done() && !episode.affords(design))
        design = shortened(design, *quickest, episode);
    return design;
}

Design Heuristic::next(const Episode& episode) const {
    Random random = episode.decision_stream();
    return realisable(choose(episode, random), episode);
}

Call Heuristic::next_call(const Episode& episode) const {
    const Environment& environment = episode.environment();
    Random random = episode.decision_stream();
    Call call = plan(episode, random);
    const int left = std::max(1, environment.budget.experiments - episode.experiments());
    call.resize(
        std::min(call.size(), static_cast<std::size_t>(std::min(environment.calls.experiments, left))));
    call.front() = realisable(call.front(), episode);
    double spent = environment.duration(call.front());
    for (std::size_t i = 1; i < call.size(); ++i) {
        call[i] = realisable(call[i], episode);
        if (!episode.affords(call[i], spent)) {
            call.resize(i);
            break;
        }
        spent += environment.duration(call[i]);
    }
    return call;
}

HeuristicPtr from_call_rule(std::function<Call(const Episode&, Random&)> rule) {
    class CallHeuristic final : public Heuristic {
    public:
        explicit CallHeuristic(std::function<Call(const Episode&, Random&)> rule) : rule_(std::move(rule)) {}
        [[nodiscard]] Design choose(const Episode& episode, Random& random) const override {
            return rule_(episode, random).front();
        }
        [[nodiscard]] Call plan(const Episode& episode, Random& random) const override {
            return rule_(episode, random);
        }

    private:
        std::function<Call(const Episode&, Random&)> rule_;
    };
    return std::make_shared<CallHeuristic>(std::move(rule));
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
