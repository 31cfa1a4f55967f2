#include "environment/simulator.h"

#include <numeric>
#include <utility>

#include "model/formula/dimension.h"
#include "support/text.h"

namespace larmor {
namespace {

std::optional<std::size_t> place_of(const std::string& name, const std::vector<Variable>& variables) {
    const auto short_name = [](const std::string& full) { return full == "time" ? "t" : full; };
    for (std::size_t i = 0; i < variables.size(); ++i) {
        if (short_name(variables[i].name) == short_name(name)) return i;
    }
    return std::nullopt;
}

}  // namespace

Mismatch::Mismatch(const Environment& believed, Environment actual) : actual_(std::move(actual)) {
    const Model& ours = *believed.model;
    const Model& theirs = *actual_.model;
    for (const Protocol& protocol : ours.protocols) {
        const bool alone = ours.protocols.size() == 1 && theirs.protocols.size() == 1;
        const auto same = alone ? theirs.protocols.begin()
                                : std::ranges::find(theirs.protocols, protocol.name, &Protocol::name);
        if (same == theirs.protocols.end())
            refuse(Text::tr("'%1' has no protocol '%2'"), excerpt(actual_.name), protocol.name);
        if (same->readout->law() != protocol.readout->law())
            refuse(Text::tr("the two environments give different kinds of outcome"));
        protocols_.push_back(static_cast<std::size_t>(same - theirs.protocols.begin()));
    }
    if (believed.units.physical() != actual_.units.physical())
        refuse(Text::tr("only one of the two environments has units"));
    for (std::size_t i = 0; i < ours.controls.size(); ++i) {
        const auto place = place_of(ours.controls[i].name, theirs.controls);
        if (!place)
            refuse(Text::tr("'%1' has no control '%2'"), excerpt(actual_.name), ours.controls[i].name);
        controls_.emplace_back(i, *place);
    }
    for (const Variable& control : theirs.controls) {  // a phase that nobody sets stays at 0
        if (!control.periodic && !place_of(control.name, ours.controls))
            refuse(Text::tr("'%1' has no control '%2'"), excerpt(believed.name), control.name);
    }
    for (std::size_t i = 0; i < ours.parameters.size(); ++i) {
        const auto link = find_link(ours, i);
        if (!link && std::ranges::count(ours.wanted, i) > 0)
            refuse(Text::tr("'%1' has no parameter or constant '%2', so the error cannot be measured"),
                   excerpt(actual_.name), ours.parameters[i].name);
        links_.push_back(link.value_or(Link{.offset = ours.parameters[i].range.quantile(0.5)}));
    }
}

std::optional<Mismatch::Link> Mismatch::find_link(const Model& believed, std::size_t index) const {
    const Model& theirs = *actual_.model;
    const std::string& name = believed.parameters[index].name;
    Link link;
    if (const auto place = place_of(name, theirs.parameters)) {
        link.factors[*place] = 1;
        return link;
    }
    const auto constant = [&](const std::string& key) {
        const auto found = actual_.settings.find("constants." + key);
        return found != actual_.settings.end() ? std::optional(parse_measure(found->second).value)
                                               : std::nullopt;
    };
    if (const auto value = constant(name)) return Link{.offset = *value};
    if (const auto value = theirs.known_value(name)) return Link{.offset = *value};
    if (const auto t2 = constant("t2"); t2 && name == "rate") return Link{.offset = 1 / *t2};
    if (!believed.oscillation || !theirs.oscillation) return std::nullopt;
    const Parameters& slope = believed.oscillation->slope;
    if (slope[index] == 0 || std::ranges::count(slope, 0) != std::ssize(slope) - 1) return std::nullopt;
    std::ranges::transform(theirs.oscillation->slope, link.factors.begin(),
                           [&](double other) { return other / slope[index]; });
    link.offset = (theirs.oscillation->offset - believed.oscillation->offset) / slope[index];
    return link;
}

Design Mismatch::actual_design(const Design& believed) const {
    Design design{.protocol = protocols_[believed.protocol]};
    for (const auto& [from, to] : controls_) design[to] = believed[from];
    return design;
}

Parameters Mismatch::as_believed(const Parameters& actual) const {
    Parameters point{};
    std::ranges::transform(links_, point.begin(), [&](const Link& link) {
        return std::inner_product(actual.begin(), actual.end(), link.factors.begin(), link.offset);
    });
    return point;
}

Simulator::Simulator(const Environment& environment, const Random& stream, const Mismatch* mismatch)
    : environment_(&environment),
      mismatch_(mismatch),
      sensor_((mismatch != nullptr ? mismatch->actual() : environment).model.get()),

      random_(stream.branch(2)),
      state_(sensor_->draw(random_)),
      targets_(environment.model->target_values(truth())) {}

void Simulator::set_truth(const Parameters& truth) {
    Columns point;
    for (std::size_t i = 0; i < sensor_->parameters.size(); ++i) {
        const auto& [name, range, periodic, step, unit] = sensor_->parameters[i];
        if (!(truth[i] >= range.min && truth[i] <= range.max)) {
            refuse(Text::tr("the truth %1 lies outside the prior, which runs from %2 to %3"),
                   with_unit(truth[i], unit), with_unit(range.min, unit), with_unit(range.max, unit));
        }
        point.emplace_back(kLanes, truth[i]);
    }
    sensor_->derive(point);
    if (const double* prior = sensor_->joint_prior(point); prior != nullptr && *prior == 0)
        refuse(Text::tr("the joint prior rules this truth out"));
    std::copy_n(truth.begin(), sensor_->parameters.size(), state_.begin());
    targets_ = environment_->model->target_values(this->truth());
}

Experiment Simulator::perform(const Design& design) {
    const auto move_on = [&](double duration) {
        sensor_->evolve(state_, duration, random_);
        targets_ = environment_->model->target_values(truth());
    };
    // Only drift and the clock of version 3 need it.
    const bool timed = sensor_->drifts() || environment_->version >= 3 || mismatch_ != nullptr;
    const double duration = timed ? environment_->duration(design) : 0;
    if (sensor_->drifts() && !sensor_->estimates_at_end)
        move_on(clock_ - std::exchange(state_clock_, clock_));
    Design felt = mismatch_ != nullptr ? mismatch_->actual_design(design) : design;
    felt.shots = environment_->model->shots(design);
    felt.clock = clock_;
    const Experiment experiment{
        design, sensor_->readout(felt).draw(sensor_->signal(state_, felt), felt.shots, random_)};
    if (sensor_->drifts() && sensor_->estimates_at_end) move_on(duration);
    clock_ += duration;
    return experiment;
}

Experiment Simulator::measure(const Design& design) {
    const Experiment experiment = perform(design);
    clock_ += environment_->calls.overhead;
    return experiment;
}

Record Simulator::measure(const Call& call) {
    Record outcomes;
    outcomes.reserve(call.size());
    for (const Design& design : call) outcomes.push_back(perform(design));
    clock_ += environment_->calls.overhead;
    return outcomes;
}

}  // namespace larmor
