#include "model/ramsey/ramsey.h"

#include "model/likelihood_kernels.h"
#include "support/text.h"

namespace larmor {

void Ramsey::describe(const DisplayUnits& units, std::int64_t shots) {
    constexpr double kPi = std::numbers::pi;
    // Times have no upper end, so plots and random choices take the range in which a fringe is of use.
    constexpr double kUsefulDecays = 2;
    constexpr double kUsefulRadians = 100;
    const double useful =
        typical_rate() > 0 ? kUsefulDecays / typical_rate() : kUsefulRadians / omega.width();
    parameters = {{.name = "omega", .range = omega, .unit = units.frequency}};
    targets = {{"omega", kOmega, omega_weight, units.frequency}};
    wanted = {kOmega};
    if (rate) {
        parameters.push_back({.name = "rate", .range = *rate, .unit = units.rate()});
        targets.push_back({"rate", kRate, rate_weight, units.rate()});
        wanted.push_back(kRate);
    }
    controls = {{.name = "time",
                 .range = {timing.shortest, timing.fit(timing.shortest + useful)},
                 .step = timing.clock,
                 .unit = units.time}};
    oscillation = {.time = kTime, .slope = {1}, .reach = {1, 1}};
    protocols = {{.readout = shot_readout,
                  .controls = {kTime},
                  .fewest_shots = shots,
                  .most_shots = shots,
                  .value_name = "ones"}};
    if (diffusion > 0) motions = {{.parameter = kOmega}};
    estimates_at_end = true;
    if (!phase_control) return;
    protocols.front().controls.push_back(kPhase);
    controls.push_back({.name = "phase", .range = {-kPi, kPi}, .periodic = true, .unit = {"rad"}});
    oscillation->phase = kPhase;
}

double Ramsey::contrast(double decay_rate, double time) const {
    const double decay = decay_rate * time;
    if (decay == 0) return 1;
    return std::exp(decay_exponent == 1 ? -decay : -std::pow(decay, decay_exponent));
}

void Ramsey::predict(const Columns& points, const Design& design, Prediction& prediction) const {
    const Design actual = felt(design);
    prediction.value.resize(points[kOmega].size());
    kernels::fringe(prediction.value, points[kOmega].data(), actual[kTime], actual[kPhase],
                    rate ? 1 : contrast(known_rate, actual[kTime]));
    if (rate) kernels::damp(prediction.value, points[kRate].data(), actual[kTime], decay_exponent);
}

Signal Ramsey::signal(const Parameters& point, const Design& design) const {
    const Design actual = felt(design);
    const double visible = contrast(rate ? point[kRate] : known_rate, actual[kTime]);
    return {visible == 0 ? 0 : visible * std::cos(point[kOmega] * actual[kTime] + actual[kPhase])};
}

Parameters Ramsey::draw(Random& random) const {
    return {omega.draw(random), rate ? rate->draw(random) : known_rate};
}

void Ramsey::evolve(Parameters& state, double duration, Random& random) const {
    state[kOmega] = omega.reflect(state[kOmega] + std::sqrt(diffusion * duration) * random.normal());
}

Design Ramsey::fit(const Design& design) const {
    return {timing.fit(design[kTime]),
            phase_control ? std::remainder(design[kPhase], 2 * std::numbers::pi) : 0};
}

void Ramsey::check_design(const Design& design) const {
    if (!(design[kTime] >= 0 && design[kTime] <= limits::kMagnitude))
        refuse(Text::tr("the time must lie between 0 and %1, but is %2"), limits::kMagnitude, design[kTime]);
    if (!(std::abs(design[kPhase]) <= 1e6)) refuse(Text::tr("the phase %1 is out of range"), design[kPhase]);
}

void Ramsey::check(const Experiment& experiment) const {
    Model::check(experiment);
    const auto& [design, outcome] = experiment;
    if (design[kTime] + delay > 0) return;
    const double mean = mean_count({}, design);
    if (readout().noise().at(mean) <= 0 && outcome.value != mean * static_cast<double>(outcome.shots)) {
        refuse(
            Text::tr("this outcome is impossible at time 0; if the readout makes errors, set them in the "
                     "environment"));
    }
}

std::vector<double> Ramsey::fingerprint() const {
    std::vector<double> numbers{decay_exponent,  diffusion,      delay,        phase_offset,
                                timing.shortest, timing.longest, timing.clock, timing.dead_time,
                                omega_weight,    rate_weight};
    for (const Prior& prior : {omega, rate.value_or(Prior{known_rate, known_rate})})
        numbers.insert(numbers.end(), {prior.min, prior.max, prior.centre, 1 / prior.sd});
    numbers.insert(numbers.end(), {readout().response().offset, readout().response().slope});
    for (const bool flag : {readout().binary(), phase_control, timing.per_shot})
        numbers.push_back(flag ? 1 : 0);
    return numbers;
}

}  // namespace larmor
