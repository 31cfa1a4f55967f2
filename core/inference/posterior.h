#pragma once

#include <memory>
#include <span>
#include <stop_token>

#include "inference/density.h"
#include "inference/marginal.h"
#include "inference/sketch.h"

namespace larmor {

enum class Engine { Automatic, Grid, Particles };

/// How particles move after resampling.
enum class Kernel {
    Modes,      ///< Liu–West, narrowed while the posterior has several modes; Metropolis for a formula
    Paper,      ///< Liu–West with a = 0.98 throughout
    Metropolis  ///< against the whole record, which is exact
};

/// The names in flags and files, in the order of `Kernel`.
const std::vector<std::string>& kernel_names();

struct PosteriorOptions {
    Engine engine = Engine::Automatic;  ///< the grid where there is one
    int particles = 0;                  ///< 0 stands for the environment's number
    Kernel kernel = Kernel::Modes;
    /// For one run on data that may not follow the model: a grid then has finer cells, and hardly any
    /// pruning.
    bool real_data = false;
    bool operator==(const PosteriorOptions&) const = default;
};

/// What happened in one Bayes update.
struct Update {
    double probability = 1;   ///< of the outcome; meaningful for a single binary shot only
    bool resampled = false;   ///< particles were resampled, or cells split
    bool unresolved = false;  ///< the fringe was too fine for the grid, and the experiment is left out
    bool lost = false;        ///< the filter noticed that it had lost the truth, and searches again
    bool found = false;       ///< that search has ended
};

/// What is known of the targets.
struct TargetMoments {
    Parameters mean{};
    Parameters variance{};
    double risk = 0;  ///< the weighted sum of the variances
};

/// Some results are worked out when first asked for, so two threads must not share a posterior.
class Posterior {
public:
    virtual ~Posterior() = default;

    /// Back to the prior; `random` feeds whatever the engine draws later.
    virtual void reset(Random random) = 0;
    /// Leaves the posterior as it was if the experiment makes no sense.
    virtual Update update(const Experiment& experiment) = 0;
    /// The outcomes of one call: all of them or none.
    virtual Update update(std::span<const Experiment> call);
    /// A whole record at once, in whichever order suits the engine. Returns how many experiments it left out.
    virtual int update_all(const Record& record, const std::stop_token& stop);
    /// Lets the parameters move for the given time.
    virtual void drift(double /*duration*/) {}
    /// After the last outcome: makes up for the shortcuts that assumed the data to follow the model.
    virtual void settle() {}
    /// Not empty while the engine doubts its own result.
    [[nodiscard]] virtual std::vector<std::string> warnings() const { return {}; }
    [[nodiscard]] virtual Parameters draw(Random& random) const = 0;
    /// Of the model's `main_view`.
    [[nodiscard]] virtual Density density() const = 0;
    /// Whether the 95% region of the wanted parameters holds the point.
    [[nodiscard]] virtual bool covers(const Parameters& point) const = 0;
    [[nodiscard]] virtual Engine engine() const = 0;
    [[nodiscard]] virtual std::unique_ptr<Posterior> clone() const = 0;
    /// Becomes a copy of a posterior of the same engine, reusing its memory.
    virtual void assign(const Posterior& other) = 0;

    [[nodiscard]] const Model& model() const { return *model_; }
    [[nodiscard]] const Cloud& cloud() const { return cloud_; }
    [[nodiscard]] double effective_count() const { return lead_.effective_count; }
    [[nodiscard]] const TargetMoments& targets() const { return targets_; }
    [[nodiscard]] const Moments& moments() const {
        if (!moments_current_) complete_moments();
        return moments_;
    }
    [[nodiscard]] Density density(const View& view) const;
    [[nodiscard]] const Marginal& marginal() const;
    [[nodiscard]] const Sketch& sketch(std::size_t points) const;

protected:
    explicit Posterior(ModelPtr model);

    virtual void marginalise(Marginal& marginal) const = 0;
    /// The moments of the first two targets under other weights.
    [[nodiscard]] PlaneMoments lead_moments(const Lanes<double>& weights) const;
    /// Takes `weights` as the cloud's, and hands back the old ones.
    void adopt(Lanes<double>& weights, const PlaneMoments& lead);
    /// To be called after the cloud was changed in place.
    void refresh() { adopt(cloud_.weight, lead_moments(cloud_.weight)); }

    ModelPtr model_;
    Cloud cloud_;
    PlaneMoments lead_;  ///< the moments of the first two targets

private:
    void complete_moments() const;
    void measure_other_targets();

    /// Whether the first two targets are all the parameters, and not periodic. Then `lead_` says everything.
    bool plain_;
    TargetMoments targets_;
    mutable Moments moments_;
    mutable Marginal marginal_;
    mutable Sketch sketch_;
    mutable bool moments_current_ = false;
    mutable bool marginal_current_ = false;
    mutable bool sketch_current_ = false;
};

/// The posteriors that a family of sensors has. These are a formula's.
class Inference {
public:
    virtual ~Inference() = default;

    /// The options with the engine and the kernel that they stand for. Throws InputError if those cannot
    /// treat the model.
    [[nodiscard]] virtual PosteriorOptions resolve(const Model& model, PosteriorOptions options) const;
    /// `options` are resolved.
    [[nodiscard]] virtual std::unique_ptr<Posterior> make(const ModelPtr& model,
                                                          const PosteriorOptions& options) const;
};

}  // namespace larmor
