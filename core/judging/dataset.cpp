#include "judging/dataset.h"

#include <algorithm>
#include <map>
#include <numeric>
#include <set>
#include <tuple>

namespace larmor {
namespace {

template <class Row>
std::vector<Row> share_of(const std::vector<Row>& rows, double share) {
    // A short trace beside a long one stays whole.
    constexpr double kFewestKept = 50;
    const auto size = static_cast<double>(rows.size());
    const double count = std::floor(std::max(share * size, kFewestKept));
    if (count >= size) return rows;
    std::vector<Row> kept;
    for (std::size_t i = 0; static_cast<double>(i) < count; ++i) {
        const auto first = static_cast<std::size_t>(static_cast<double>(i) * size / count);
        const auto end = static_cast<std::size_t>(static_cast<double>(i + 1) * size / count);
        kept.push_back(
            rows[first + static_cast<std::size_t>(even_sequence(i, 0) * static_cast<double>(end - first))]);
    }
    return kept;
}

}  // namespace

void Dataset::add(const Recording& recording) {
    in_order = in_order && (counts.empty() || recording.counts.empty());
    counts.insert(counts.end(), recording.counts.begin(), recording.counts.end());
    warnings.insert(warnings.end(), recording.warnings.begin(), recording.warnings.end());
    std::map<std::size_t, AnalogueTrace> by_protocol;
    for (std::size_t row = 0; row < recording.sweep.size(); ++row) {
        AnalogueTrace& trace = by_protocol[recording.sweep[row].design.protocol];
        trace.points.push_back(recording.sweep[row]);
        trace.rows.push_back(row < recording.lines.size() ? recording.lines[row] : row + 1);
    }
    for (auto& entry : by_protocol) traces.push_back(std::move(entry.second));
}

std::size_t Dataset::size() const {
    std::size_t rows = counts.size();
    for (const AnalogueTrace& trace : traces) rows += trace.points.size();
    return rows;
}

std::vector<Design> Dataset::designs() const {
    std::vector<Design> all;
    all.reserve(size());
    for (const Experiment& experiment : counts) all.push_back(experiment.design);
    for (const AnalogueTrace& trace : traces) {
        for (const SweepPoint& point : trace.points) all.push_back(point.design);
    }
    return all;
}

std::vector<Parameters> starts_for(const Model& model, const Dataset& data) {
    std::vector<Parameters> starts = data.starts;
    for (Parameters& start : starts) {
        for (std::size_t i = 0; i < model.parameters.size(); ++i)
            start[i] = model.parameters[i].fit(start[i]);
    }
    return starts;
}

Dataset thinned(const Dataset& data, std::size_t rows) {
    const double share =
        static_cast<double>(rows) / static_cast<double>(std::max<std::size_t>(data.size(), 1));
    Dataset kept{.counts = share_of(data.counts, share), .in_order = data.in_order};
    for (const AnalogueTrace& trace : data.traces)
        kept.traces.push_back({share_of(trace.points, share), share_of(trace.rows, share), trace.has_offset});
    return kept;
}

Layout layout_of(const Model& model, const std::vector<SweepPoint>& points) {
    constexpr std::size_t kFewestRowsOfAStep = 4;
    constexpr std::size_t kEnoughValues = 5000;
    std::vector<std::size_t> values;
    for (std::size_t control = 0; control < model.controls.size(); ++control) {
        std::set<double> seen;
        for (std::size_t i = 0; i < points.size() && seen.size() < kEnoughValues; ++i)
            seen.insert(points[i].design[control]);
        values.push_back(seen.size());
    }
    Layout layout{.along = model.main_control(), .order = std::vector<std::size_t>(points.size())};
    // A phase that is set anew for each row is no axis. Where designs are scattered, the control that is most
    // peculiar to the protocol says most.
    const auto scatters = [&](std::size_t count) { return count * kFewestRowsOfAStep > points.size(); };
    const auto merit = [&](std::size_t control) {
        const auto names_it = [&](const Protocol& protocol) {
            return std::ranges::count(protocol.controls, control) > 0;
        };
        return std::tuple(values[control] > 1, !model.controls[control].periodic,
                          model.protocols.size() > 1 && std::ranges::count_if(values, scatters) > 1
                              ? -std::ranges::count_if(model.protocols, names_it)
                              : 0,
                          values[control]);
    };
    for (std::size_t control = 0; control < values.size(); ++control) {
        if (merit(control) > merit(layout.along)) layout.along = control;
    }
    for (std::size_t control = 0; control < values.size(); ++control) {
        if (control == layout.along || values[control] <= 1) continue;
        if (values[control] < kEnoughValues && values[control] * kFewestRowsOfAStep <= points.size()) {
            layout.stepped.push_back(control);
        } else {
            layout.scattered = true;
        }
    }
    std::iota(layout.order.begin(), layout.order.end(), 0);
    const auto before = [&](std::size_t a, std::size_t b) {
        for (const std::size_t control : layout.stepped) {
            if (points[a].design[control] != points[b].design[control])
                return points[a].design[control] < points[b].design[control];
        }
        return points[a].design[layout.along] < points[b].design[layout.along];
    };
    if (!std::ranges::is_sorted(layout.order, before)) std::ranges::stable_sort(layout.order, before);
    return layout;
}

}  // namespace larmor
