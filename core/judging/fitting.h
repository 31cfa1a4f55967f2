#pragma once

#include "environment/episode.h"
#include "judging/fit.h"

namespace larmor {

/// A posterior as an analysis shows it.
struct SweepFit {
    Cloud cloud;
    Density density;
    Moments moments;
    std::vector<Mode> modes;
    Engine engine = Engine::Particles;
};

/// What a record may hold beyond the environment's own experiments.
struct RecordTraits {
    bool analogue = false;  ///< it has no counts, so its gain and offset are unknown anyway
    bool ordered = true;    ///< its rows are in the order in which they were measured
    /// Its designs, from which follows what it can show. Empty for a run whose designs are still open.
    std::vector<Design> designs = {};
};

/// How one family of sensors is fitted. These are a formula's ways.
class Fitting {
public:
    virtual ~Fitting() = default;

    /// The model as formulas, for rivals to change. Parameters and controls keep their places, and a phase
    /// that `fringe_at` fits follows the parameters.
    [[nodiscard]] virtual Environment as_formulas(const Environment& environment,
                                                  const RecordTraits& traits) const;
    /// A parameter's value in the environment's own terms, over its value in `as_formulas`.
    [[nodiscard]] virtual double own_scale(const Environment& environment, std::size_t parameter) const;
    /// What the keys of a parameter's range begin with.
    [[nodiscard]] virtual std::string range_key(const Variable& parameter) const;
    /// Whether a value in Hz counts turns of this variable, which is in rad/s.
    [[nodiscard]] virtual bool is_angular(const Variable& variable) const;
    [[nodiscard]] virtual std::string misfit_advice() const;
    /// The family's own sensor for a fringe with these steps of time, if it has one. It lacks a budget.
    [[nodiscard]] virtual std::optional<Settings> sensor_for_sampling(double step, double longest) const;

    /// Whether `fit_traces` takes this dataset. If not, `as_formulas` is fitted.
    [[nodiscard]] virtual bool takes(const Dataset& data) const;
    [[nodiscard]] virtual SweepFit fit_traces(const Environment& environment, const Dataset& data,
                                              const PosteriorOptions& options, std::uint64_t seed,
                                              const std::stop_token& stop) const;
    /// The parameters at which a mode's curve is drawn.
    [[nodiscard]] virtual Parameters point_of(const Model& model, const Dataset& data, const Cloud& cloud,
                                              const Mode& mode) const;
    /// The best gain and offset at these parameters.
    [[nodiscard]] virtual Fringe fringe_at(const Model& model, const Parameters& point,
                                           const AnalogueTrace& trace) const;
    [[nodiscard]] virtual double signal(const Model& model, const Fringe& fringe, const Design& design) const;
    [[nodiscard]] virtual std::string describe(const Fringe& fringe) const;
};

}  // namespace larmor
