#include "export/onnx_proposer.h"

#include "heuristics/design_search.h"

namespace larmor::tensors {

Tensors ProposerGraph::fit(Tensors designs) const {
    for (std::size_t i = 0; i < designs.size(); ++i) {
        const Variable& control = graph_.model.controls[i];
        const Prior& range = control.range;
        Tensor& x = designs[i];
        if (control.periodic) x = x - range.width() * apply("Floor", {(x - range.min) / range.width()});
        if (control.step > 0)
            x = range.min + control.step * apply("Floor", {(x - range.min) / control.step + 0.5});
        Variable straight = control;
        straight.periodic = false;
        x = lesser(greater(x, range.min), straight.fit(range.max));
    }
    return designs;
}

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
    return fit(designs);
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
    designs = fit(designs);
    if (!graph_.model.oscillation || !graph_.model.oscillation->phase) return designs;
    const Oscillation& oscillation = *graph_.model.oscillation;
    Tensor& phase = designs[*oscillation.phase];
    phase = phase -
            sketch_.frequency * (designs[oscillation.time] - centre[oscillation.time]) / oscillation.shift;
    return fit(designs);
}

Tensors ProposerGraph::explore() {
    constexpr auto kQuarter = static_cast<std::size_t>(kFastEffort.explorations) / 4;
    const Tensor previous = graph_.input("previous", {"remembered", graph_.model.controls.size()});
    Tensors past;
    for (std::size_t i = 0; i < graph_.model.controls.size(); ++i) past.push_back(slice(previous, 1, i));
    // A 1 for each row of "previous", so the sum counts its rows.
    const Tensor given = row_sums(apply("Transpose", {where(is_finite(past.front()), 1, 1)}));
    const Tensor known =
        greater(lesser(lesser(given, graph_.experiments), static_cast<double>(kRememberedDesigns)), 1);
    const auto ages = [&] { return lesser(apply("Floor", {graph_.uniform(kQuarter) * known}), known - 1); };
    const Tensors repeated = fit(picked(past, 0, ages() * lesser(graph_.counting(kQuarter), 1)));
    Tensors recalled = stacked(repeated, near(picked(past, 0, ages()), kQuarter));
    const Tensors at_first = anywhere(2 * kQuarter);
    for (std::size_t i = 0; i < recalled.size(); ++i)
        recalled[i] = where(graph_.experiments < 1, at_first[i], recalled[i]);
    return stacked(recalled, anywhere(2 * kQuarter));
}

}  // namespace larmor::tensors
