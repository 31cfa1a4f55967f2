#pragma once

#include <memory>

#include "inference/cloud.h"
#include "inference/marginal.h"
#include "model/model.h"

namespace larmor {

enum class Engine { Automatic, Grid, Particles };

/// How particles move after resampling.
enum class Kernel {
    Modes,      ///< Liu–West, narrowed while the posterior has several modes
    Paper,      ///< Liu–West with a = 0.98 throughout
    Metropolis  ///< against the whole record, which is exact
};

/// The names in flags and files, in the order of `Kernel`.
const std::vector<std::string>& kernel_names();

struct PosteriorOptions {
    Engine engine = Engine::Automatic;  ///< the grid, unless the frequency drifts
    int particles = 0;                  ///< 0 stands for the environment's number
    Kernel kernel = Kernel::Modes;
    /// For one run on data that may not follow the model: finer cells, and hardly any pruning.
    bool careful = false;
    bool operator==(const PosteriorOptions&) const = default;
};

/// What happened in one Bayes update.
struct Update {
    double probability = 1;   ///< of the outcome; meaningful for a single binary shot only
    bool resampled = false;   ///< particles were resampled, or cells split
    bool unresolved = false;  ///< the fringe was too fine for the grid, and the experiment is left out
};

/// Probability on rectangles of equal size, in ascending rows of ascending ω. With a known rate there is one
/// row.
struct Density {
    std::vector<double> omega;  ///< centres; there may be gaps
    std::vector<double> rate;
    std::vector<double> mass;  ///< [row · omega.size() + column]
    Parameters cell;           ///< the size of a rectangle
};

class Posterior {
public:
    virtual ~Posterior() = default;

    /// Back to the prior; `random` feeds whatever the engine draws later.
    virtual void reset(Random random) = 0;
    /// Leaves the posterior as it was if it throws.
    virtual Update update(const Experiment& experiment) = 0;
    /// Lets ω drift for the given time.
    virtual void drift(double /*duration*/) {}
    /// After the last outcome: makes up for the shortcuts that assumed the data to follow the model.
    virtual void settle() {}
    [[nodiscard]] virtual Parameters draw(Random& random) const = 0;
    [[nodiscard]] virtual Density density() const = 0;
    [[nodiscard]] virtual Engine engine() const = 0;
    [[nodiscard]] virtual std::unique_ptr<Posterior> clone() const = 0;
    /// Becomes a copy of a posterior of the same engine, reusing its memory.
    virtual void assign(const Posterior& other) = 0;

    [[nodiscard]] const Cloud& cloud() const { return cloud_; }
    [[nodiscard]] const Moments& moments() const { return moments_; }
    /// Worked out when first asked for, so two threads must not share a posterior.
    [[nodiscard]] const Marginal& marginal() const;

protected:
    explicit Posterior(Model model) : model_(std::move(model)) {}

    virtual void marginalise(Marginal& marginal) const = 0;
    /// Takes `weights` as the cloud's, and hands back the old ones.
    void adopt(Lanes<double>& weights, const Moments& moments);
    /// To be called after the cloud was changed in place.
    void refresh();

    Model model_;
    Cloud cloud_;
    Moments moments_;

private:
    mutable Marginal marginal_;
    mutable bool marginal_current_ = false;
};

/// The engine that `options` stand for. Throws InputError if it cannot treat the model.
Engine resolve_engine(const Model& model, const PosteriorOptions& options);
std::unique_ptr<Posterior> make_posterior(const Model& model, const PosteriorOptions& options);

}  // namespace larmor
