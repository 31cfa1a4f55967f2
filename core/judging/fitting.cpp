#include "judging/fitting.h"

#include "judging/likelihood.h"
#include "support/text.h"

namespace larmor {

Environment Fitting::as_formulas(const Environment& environment, const RecordTraits& /*traits*/) const {
    return environment;
}

double Fitting::own_scale(const Environment& /*environment*/, std::size_t /*parameter*/) const {
    return 1;
}

std::string Fitting::range_key(const Variable& parameter) const {
    return "parameters." + parameter.name;
}

std::string Fitting::misfit_advice() const {
    return Text::tr("Check the units, the ranges and the formula.");
}

bool Fitting::is_angular(const Variable& /*variable*/) const {
    return false;
}

std::optional<Settings> Fitting::sensor_for_sampling(double /*step*/, double /*longest*/) const {
    return std::nullopt;
}

bool Fitting::takes(const Dataset& /*data*/) const {
    return true;
}

SweepFit Fitting::fit_traces(const Environment& environment, const Dataset& data,
                             const PosteriorOptions& options, std::uint64_t seed,
                             const std::stop_token& stop) const {
    constexpr int kSweepParticles = 4000;
    const Model& model = *environment.model;
    const Engine engine = resolve_engine(environment, options);
    Fit fit = fit_model(environment.model, data,
                        {.particles = options.particles > 0 ? options.particles : kSweepParticles,
                         .starts = starts_for(model, data),
                         .random = stream(Purpose::Evaluation, seed)},
                        stop);
    if (stop.stop_requested()) return {};
    SweepFit result{.density = smoothed_density(model, fit.cloud, fit.moments, main_view(model)),
                    .moments = fit.moments,
                    .modes = find_modes(model, fit.cloud),
                    .engine = engine};
    result.cloud = std::move(fit.cloud);
    return result;
}

Parameters Fitting::point_of(const Model& model, const Dataset& data, const Cloud& cloud,
                             const Mode& mode) const {
    return best_point(model, data, cloud, mode);
}

Fringe Fitting::fringe_at(const Model& model, const Parameters& point, const AnalogueTrace& trace) const {
    GainFit line(model, trace);
    line.fit(columns_of(model, {&point, 1}));
    return {.parameters = point, .offset = line.offset(0), .amplitude = line.gain(0)};
}

double Fitting::signal(const Model& model, const Fringe& fringe, const Design& design) const {
    return fringe.offset + fringe.amplitude * model.signal(fringe.parameters, design).value;
}

std::string Fitting::describe(const Fringe& fringe) const {
    return filled(Text::tr("Signal: offset %1, gain %2"), rounded(fringe.offset), rounded(fringe.amplitude));
}

}  // namespace larmor
