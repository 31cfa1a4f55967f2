#pragma once

#include <optional>

#include "environment/simulator.h"
#include "heuristics/heuristic.h"
#include "records/record_analysis.h"

namespace larmor {

struct WalkthroughOptions {
    std::uint64_t seed = 1;
    int index = 0;  ///< with the seed, this names one episode of an evaluation
    std::optional<Parameters> truth;
    PosteriorOptions posterior;
    bool measured =
        false;  ///< outcomes come from a real experiment: none is simulated, and there is no truth
};

/// The state after one experiment; the first has no experiment and describes the prior.
struct Step {
    Experiment experiment;
    double elapsed = 0;
    Moments moments;
    double risk = 0;
    double squared_error = 0;
    bool resampled = false;
};

/// Everything that is drawn of one moment of an episode.
struct Frame {
    std::vector<Step> steps;  ///< up to this moment
    Record record;            ///< may run on past it
    bool budget_spent = false;
    bool done = false;  ///< never with real outcomes, which may go on past the budget
    Parameters truth;
    Design next;
    Density density;
    Series marginal;
    Cloud particles;  ///< empty for the grid; the heaviest has weight 1
    CredibleRegion region;
    std::vector<Parameters> hull, enclosing_ellipse, covariance_ellipse;
    Box focus;      ///< a view that shows the region and the truth
    Series fringe;  ///< the next experiment's mean count against ω
    Series gain;    ///< the expected relative drop of the risk against time
};

/// The parts of a frame that need only a posterior. The focus includes `point`.
Frame posterior_frame(const Model& model, Density density, const Moments& moments, Parameters point);

/// One episode that can be stepped forwards and backwards, and steered by hand.
class Walkthrough {
public:
    /// `record` is what has happened already; stepping repeats it before it asks the heuristic.
    Walkthrough(Environment environment, HeuristicPtr heuristic, const WalkthroughOptions& options,
                Record record = {});
    Walkthrough(const Walkthrough&) = delete;
    Walkthrough& operator=(const Walkthrough&) = delete;
    ~Walkthrough() = default;

    /// To the moment after `position` experiments, or to the end if that comes first.
    void seek(int position, const std::stop_token& stop = {});
    /// Replaces the future by one experiment: at `time` or the heuristic's, with `ones` or a simulated
    /// outcome.
    void intervene(std::optional<double> time, std::optional<std::int64_t> ones);

    [[nodiscard]] int position() const { return episode_.experiments(); }
    [[nodiscard]] const Episode& episode() const { return episode_; }
    [[nodiscard]] const std::vector<Step>& steps() const { return steps_; }
    [[nodiscard]] Parameters truth() const { return simulator_.truth(); }
    [[nodiscard]] CredibleRegion region() const { return highest_density_region(shown().density()); }
    [[nodiscard]] Frame frame() const;

private:
    void restart();
    void absorb(const Experiment& experiment);
    void note_step(const Experiment& experiment, bool resampled);
    [[nodiscard]] Design upcoming() const;
    [[nodiscard]] const Posterior& shown() const { return fine_ ? *fine_ : episode_.posterior(); }

    Environment environment_;
    HeuristicPtr heuristic_;
    WalkthroughOptions options_;
    Random stream_;
    Simulator simulator_;
    Episode episode_;                  ///< decides, exactly as in an evaluation
    std::unique_ptr<Posterior> fine_;  ///< a finer grid, for looking at
    Record record_;
    std::vector<Step> steps_;
};

/// The prior's density against ω, and the mean count against time at the prior's quartiles.
struct Preview {
    Series prior;
    std::vector<std::pair<double, Series>> fringes;
};

Preview preview(const Environment& environment);

}  // namespace larmor
