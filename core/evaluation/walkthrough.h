#pragma once

#include <optional>

#include "environment/simulator.h"
#include "environment/track.h"
#include "heuristics/heuristic.h"
#include "inference/credible_region.h"
#include "inference/modes.h"

namespace larmor {

struct WalkthroughOptions {
    std::uint64_t seed = 1;
    int index = 0;  ///< with the seed, this names one episode of an evaluation
    std::optional<Parameters> truth;
    PosteriorOptions posterior;
};

/// One experiment, and the state after its call; the first has no experiment and describes the prior.
struct Step {
    Experiment experiment;
    double elapsed = 0;
    Moments moments;
    double risk = 0;
    double squared_error = 0;
    bool resampled = false;
    bool high = false;  ///< whether the outcome was 1, or more than the posterior before it expected
    TargetMoments targets;
};

/// What is drawn of a posterior in one view.
struct Picture {
    View view;
    Density density;
    Series marginal;  ///< of x
    CredibleRegion region;
    std::vector<Point> hull, enclosing_ellipse, covariance_ellipse;
    Point truth;  ///< or the mean, where there is none
    Box focus;    ///< a frame that shows the region and the truth
};

Picture picture_of(const Model& model, const View& view, Density density, const Moments& moments,
                   const Parameters& truth);

/// As a Frame holds them.
Cloud particles_to_draw(const Model& model, Cloud cloud, const Moments& moments);

/// Everything that is drawn of one moment of an episode.
struct Frame {
    std::vector<Step> steps;  ///< up to this moment
    Record record;            ///< may run on past it
    bool done = false;
    Parameters truth{};
    Design next{};
    Track track;                    ///< empty unless a parameter drifts
    std::vector<Picture> pictures;  ///< one for each view that was asked for
    /// The parameters' columns, with periodic ones taken near their mean. Empty for the grid; the heaviest
    /// has weight 1.
    Cloud particles;
    Series fringe;  ///< the next experiment's mean against the first view's x, with the other parameters at
                    ///< their means
    Series gain;    ///< the expected relative drop of the risk against the main control
};

/// One episode that can be stepped forwards and backwards, and steered by hand.
class Walkthrough {
public:
    using Overrides = std::array<std::optional<double>, limits::kControls>;

    /// `record` is what has happened already; stepping repeats it before it asks the heuristic.
    Walkthrough(Environment environment, HeuristicPtr heuristic, const WalkthroughOptions& options,
                Record record = {});
    Walkthrough(const Walkthrough&) = delete;
    Walkthrough& operator=(const Walkthrough&) = delete;
    ~Walkthrough() = default;

    /// To the end of the call that holds experiment number `position`, or to the end if that comes first.
    void seek(int position, const std::stop_token& stop = {});
    /// Replaces the future by one experiment: with these controls, or the heuristic's where they are left
    /// out.
    void intervene(const Overrides& controls);

    [[nodiscard]] int position() const { return episode_.experiments(); }
    [[nodiscard]] const Episode& episode() const { return episode_; }
    [[nodiscard]] const std::vector<Step>& steps() const { return steps_; }
    [[nodiscard]] Parameters truth() const { return simulator_.truth(); }
    [[nodiscard]] CredibleRegion region() const { return highest_density_region(shown().density()); }
    [[nodiscard]] std::vector<Mode> modes() const { return find_modes(shown()); }
    /// Without views, it has the main one.
    [[nodiscard]] Frame frame(std::vector<View> views = {}) const;

private:
    void restart();
    void absorb(std::span<const Experiment> call);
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
    Track track_;
};

}  // namespace larmor
