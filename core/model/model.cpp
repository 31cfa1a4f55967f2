#include "model/model.h"

#include <algorithm>
#include <numeric>
#include <tuple>

#include "support/statistics.h"
#include "support/text.h"

namespace larmor {

double Variable::fit(double value) const {
    if (periodic) value -= range.width() * std::floor((value - range.min) / range.width());
    value = std::clamp(value, range.min, range.max);
    if (step == 0) return value;
    const double last = std::floor(range.width() / step + 1e-9);
    return std::min(range.min + step * std::min(std::floor((value - range.min) / step + 0.5), last),
                    range.max);
}

double Oscillation::frequency(const Parameters& parameters) const {
    return std::inner_product(slope.begin(), slope.end(), parameters.begin(), offset);
}

Design Model::fit(const Design& design) const {
    Design fitted = design;
    fitted.controls = {};
    for (const std::size_t i : protocols[design.protocol].controls) fitted[i] = controls[i].fit(design[i]);
    return fitted;
}

Design Model::essential_design(const Experiment& experiment) const {
    const Protocol& protocol = protocols[experiment.design.protocol];
    return {.controls = experiment.design.controls,
            .protocol = experiment.design.protocol,
            .shots = protocol.signal_reads_shots ? experiment.outcome.shots : 0,
            .clock = protocol.signal_reads_clock ? experiment.design.clock : Design::kUnstatedClock};
}

void Model::check_design(const Design& design) const {
    for (std::size_t i = 0; i < controls.size(); ++i) {
        if (!(std::abs(design[i]) <= limits::kMagnitude))
            refuse(Text::tr("%1 is out of range: %2"), controls[i].name, design[i]);
    }
}

void Model::check(const Experiment& experiment) const {
    const auto [shots, value] = experiment.outcome;
    check_design(experiment.design);
    if (shots < 1 || shots > limits::kShots)
        refuse(Text::tr("shots must lie between 1 and %1, but is %2"), limits::kShots, shots);
    const std::string& name = protocols[experiment.design.protocol].value_name;
    if (!(std::abs(value) <= limits::kMagnitude)) refuse(Text::tr("%1 is out of range: %2"), name, value);
    if (readout(experiment.design).law() == OutcomeLaw::Normal) return;
    if (value < 0 || value != std::floor(value))
        refuse(Text::tr("%1 is a count, so it must be a whole number and not negative, but is %2"), name,
               value);
    if (readout(experiment.design).binary() && value > static_cast<double>(shots))
        refuse(Text::tr("%1 (%2) is above shots (%3)"), name, exact(value), shots);
}

double Model::squared_error(const Parameters& estimate, const Parameters& truth) const {
    double sum = 0;
    for (std::size_t i = 0; i < targets.size(); ++i) {
        const std::size_t column = targets[i].column;
        sum += targets[i].weight_at(truth[i]) *
               square(column < parameters.size() ? parameters[column].difference(estimate[i], truth[i])
                                                 : estimate[i] - truth[i]);
    }
    return sum;
}

void Model::spread_over_prior(Columns& points, std::size_t count, Random& random) const {
    // A randomly shifted lattice: equal steps in the first parameter, an even sequence in the others. A joint
    // prior thins it out, by one more coordinate of that sequence, and further lattices make up the number.
    const std::size_t dimensions = parameters.size();
    points.resize(std::max(points.size(), dimensions));
    Columns kept;
    while (kept.empty() || kept.front().size() < count) {
        for (std::size_t axis = 0; axis < dimensions; ++axis) {
            const Prior& prior = parameters[axis].range;
            const double shift = random.uniform();
            Lanes<double>& column = points[axis];
            column.resize(padded(count));
            for (std::size_t i = 0; i < count; ++i) {
                column[i] =
                    prior.quantile(axis == 0 ? (static_cast<double>(i) + shift) / static_cast<double>(count)
                                             : even_sequence(i, axis - 1, shift));
            }
            std::fill(column.begin() + static_cast<std::ptrdiff_t>(count), column.end(), column.front());
        }
        derive(points);
        const double* factors = joint_prior(points);
        if (factors == nullptr) return;
        kept.resize(dimensions);
        const double shift = random.uniform();
        for (std::size_t i = 0; i < count; ++i) {
            if (even_sequence(i, dimensions - 1, shift) >= factors[i]) continue;
            for (std::size_t axis = 0; axis < dimensions; ++axis) kept[axis].push_back(points[axis][i]);
        }
    }
    const double stride = static_cast<double>(kept.front().size()) / static_cast<double>(count);
    for (std::size_t axis = 0; axis < dimensions; ++axis) {
        for (std::size_t i = 0; i < padded(count); ++i)
            points[axis][i] = kept[axis][static_cast<std::size_t>(static_cast<double>(i % count) * stride)];
    }
    derive(points);
}

Record pooled(Record record, const Model& model) {
    for (Experiment& experiment : record) experiment.design = model.essential_design(experiment);
    // Experiments are too large to be sorted themselves.
    std::vector<std::pair<double, std::size_t>> order(record.size());
    for (std::size_t i = 0; i < record.size(); ++i) order[i] = {record[i].design[0], i};
    const auto before = [&](const auto& a, const auto& b) {
        return a.first != b.first ? a.first < b.first
                                  : std::tie(record[a.second].design, a.second) <
                                        std::tie(record[b.second].design, b.second);
    };
    if (!std::ranges::is_sorted(order, before)) std::ranges::sort(order, before);
    Record fewer;
    fewer.reserve(record.size());
    for (const auto& [first_control, i] : order) {
        const Experiment& experiment = record[i];
        const bool repeats = !fewer.empty() && fewer.back().design == experiment.design;
        if (const auto both =
                repeats ? model.readout(experiment.design).pool(fewer.back().outcome, experiment.outcome)
                        : std::nullopt) {
            fewer.back().outcome = *both;
        } else {
            fewer.push_back(experiment);
        }
    }
    return fewer;
}

Parameters point_at(const Columns& points, std::size_t parameters, std::size_t index) {
    Parameters point{};
    for (std::size_t i = 0; i < parameters; ++i) point[i] = points[i][index];
    return point;
}

double even_sequence(std::size_t index, std::size_t axis, double shift) {
    // Kronecker's sequence, whose steps are the golden ratio and the roots of primes.
    constexpr std::array kSteps{
        0.6180339887498949, 0.4142135623730951, 0.7320508075688772, 0.6457513110645907, 0.3166247903553998,
        0.6055512754639891, 0.1231056256176606, 0.3588989435406740, 0.7958315233127191, 0.3851648071345037,
        0.5677643628300215, 0.0827625302982193, 0.4031242374328485, 0.5574385243020004, 0.8556546004010439,
        0.2801098892805181, 0.6811457478686078, 0.8102496759066540, 0.1853527718724495, 0.4261497731763591,
        0.5440037453175304};
    const double position = shift + static_cast<double>(index + 1) * kSteps.at(axis);
    return position - static_cast<double>(static_cast<std::int64_t>(position));
}

}  // namespace larmor
