#include "export/formula/policy_graph.h"

#include "heuristics/design_search.h"

namespace larmor::tensors {

namespace {

/// Candidates of one round are scored together, so the search climbs in a few wide steps.
constexpr int kRounds = 3;
constexpr std::size_t kCandidatesPerRound = 4;

/// As the `DesignProposer` of design_search.cpp, but many designs at a time.
class ProposerGraph {
public:
    ProposerGraph(FormulaGraph& graph, const SketchTensors& sketch, Tensor stride)
        : graph_(graph), sketch_(sketch), stride_(std::move(stride)) {}

    /// Half of the designs come from anywhere. The others are recent ones, or near those.
    Tensors explore();
    Tensors near(const Tensors& centre, std::size_t count);

private:
    Tensors anywhere(std::size_t count);
    [[nodiscard]] bool is_time(std::size_t control) const;

    FormulaGraph& graph_;
    const SketchTensors& sketch_;
    Tensor stride_;
};

bool ProposerGraph::is_time(std::size_t control) const {
    return graph_.model.oscillation && graph_.model.oscillation->time == control;
}

Tensors ProposerGraph::anywhere(std::size_t count) {
    Tensors designs;
    for (std::size_t i = 0; i < graph_.model.controls.size(); ++i) {
        const Prior& range = graph_.model.controls[i].range;
        const Tensor share = graph_.uniform(count);
        Tensor offset = share * range.width();
        if (!graph_.model.controls[i].periodic && range.min >= 0 && range.min < range.max / 10) {
            const Tensor top = is_time(i) ? lesser(4 * sketch_.coherence_time, range.width()) : range.width();
            const Tensor by_decades =
                top * apply("Exp", {share * std::log(is_time(i) ? 0.02 : kFinestShare)});
            offset = where(graph_.uniform(count) < (is_time(i) ? 2.0 : 1.0) / 3, by_decades, offset);
        }
        designs.push_back(range.min + offset);
    }
    return fitted(designs, graph_.model);
}

Tensors ProposerGraph::near(const Tensors& centre, std::size_t count) {
    const auto controls = static_cast<double>(centre.size());
    const Tensor only = apply("Floor", {graph_.uniform(count) * (controls + 1)});
    const Tensor size =
        lesser(kUsualStep * stride_ *
                   apply("Exp", {(0.5 - graph_.uniform(count)) * std::log(kFastEffort.step_spread)}),
               kLongestStep);
    Tensors designs;
    for (std::size_t i = 0; i < centre.size(); ++i) {
        const Variable& control = graph_.model.controls[i];
        const Tensor sign = 2 * graph_.uniform(count) - 1;
        Tensor reach = control.range.width();
        if (is_time(i)) reach = lesser(3 * apply("Abs", {centre[i]}) + sketch_.coherence_time / 3, reach);
        const Tensor step =
            greater(apply("Abs", {sign}) * size * reach * (control.periodic ? 2 : 1), control.step);
        const Tensor moves = squared((only - static_cast<double>(i)) * (only - controls)) < 0.5;
        designs.push_back(centre[i] + where(moves, where(sign < 0, 0 - step, step), 0));
    }
    designs = fitted(designs, graph_.model);
    if (!graph_.model.oscillation || !graph_.model.oscillation->phase) return designs;
    const Oscillation& oscillation = *graph_.model.oscillation;
    Tensor& phase = designs[*oscillation.phase];
    phase = phase -
            sketch_.frequency * (designs[oscillation.time] - centre[oscillation.time]) / oscillation.shift;
    return fitted(designs, graph_.model);
}

Tensors ProposerGraph::explore() {
    constexpr auto kQuarter = static_cast<std::size_t>(kFastEffort.explorations) / 4;
    Tensors recalled =
        stacked(fitted(graph_.recent(kQuarter), graph_.model), near(graph_.recent(kQuarter), kQuarter));
    const Tensors at_first = anywhere(2 * kQuarter);
    for (std::size_t i = 0; i < recalled.size(); ++i)
        recalled[i] = where(graph_.experiments < 1, at_first[i], recalled[i]);
    return stacked(recalled, anywhere(2 * kQuarter));
}

}  // namespace

std::pair<Tensors, Tensor> version_2_search(FormulaGraph& graph, const SketchTensors& sketch,
                                            const Tensor& stride, const Judge& worth) {
    ProposerGraph proposer(graph, sketch, stride);
    Tensors designs = proposer.explore();
    Tensor worths = worth(designs);
    for (int round = 0; round < kRounds; ++round) {
        const Tensors fresh =
            proposer.near(picked(designs, 0, place_of_largest(worths, 0)), kCandidatesPerRound);
        worths = apply("Concat", {worths, worth(fresh)}, {{"axis", 0}});
        designs = stacked(designs, fresh);
    }
    return {designs, worths};
}

}  // namespace larmor::tensors
