#include "evaluation/walkthrough.h"

#include <array>
#include <numeric>

#include "evaluation/evaluation.h"
#include "heuristics/lookahead.h"
#include "records/model_check.h"

namespace larmor {
namespace {

Box focus_on(const CredibleRegion& region, Parameters truth, const Model& model) {
    const Box all = region.bounds();
    const auto widen = [](double low, double high, double point, const Prior& prior) {
        const double margin = 0.6 * (high - low);
        const double rim = 0.02 * prior.width();
        return std::pair(std::max(std::min(low, point) - margin, prior.min - rim),
                         std::min(std::max(high, point) + margin, prior.max + rim));
    };
    Box focus;
    std::tie(focus.low.omega, focus.high.omega) =
        widen(all.low.omega, all.high.omega, truth.omega, model.omega);
    if (model.rate)
        std::tie(focus.low.rate, focus.high.rate) =
            widen(all.low.rate, all.high.rate, truth.rate, *model.rate);
    return focus;
}

Series fringe_over_omega(const Model& model, double rate, Design design, const Box& focus) {
    constexpr int kPoints = 600;
    const std::array edges{std::min(model.omega.min, focus.low.omega), focus.low.omega, focus.high.omega,
                           std::max(model.omega.max, focus.high.omega)};
    Series fringe;
    for (std::size_t part = 0; part < 3; ++part) {
        const double span = edges[part + 1] - edges[part];
        if (span <= 0 || span * design.time > kPoints) continue;  // too fine to draw without aliasing
        for (int i = 0; i <= kPoints; ++i) {
            const double omega = edges[part] + span * i / kPoints;
            fringe.add(omega, model.mean_count({omega, rate}, design));
        }
    }
    return fringe;
}

Series gain_over_time(const Episode& episode, Design chosen) {
    constexpr int kPoints = 800;
    const double mean = episode.moments().mean.omega;
    const double top = std::max(longest_useful_time(episode), 1.15 * chosen.time);
    const bool steered = episode.environment().phase_control;
    std::vector<Design> designs{chosen};
    for (int i = 1; i < kPoints; ++i) {  // with phase control, each at the chosen point of the mean's fringe
        const double time = top * i / kPoints;
        designs.push_back({time, steered ? chosen.phase + mean * (chosen.time - time) : 0});
    }
    std::sort(designs.begin(), designs.end(), [](Design a, Design b) { return a.time < b.time; });
    Series gain{{}, expected_drops(episode, designs)};
    for (const Design design : designs) gain.x.push_back(design.time);
    return gain;
}

}  // namespace

Walkthrough::Walkthrough(Environment environment, HeuristicPtr heuristic, const WalkthroughOptions& options,
                         Record record)
    : environment_(std::move(environment)),
      heuristic_(std::move(heuristic)),
      options_(options),
      stream_(
          EvaluationOptions{.seed = options.seed}.episode_stream(static_cast<std::size_t>(options.index))),
      simulator_(environment_, stream_),
      episode_(environment_, options.posterior),
      record_(std::move(record)) {
    restart();
}

void Walkthrough::restart() {
    simulator_ = Simulator(environment_, stream_);
    if (options_.truth) simulator_.set_truth(*options_.truth);
    episode_.start(stream_);
    if (episode_.posterior().engine() == Engine::Grid)
        fine_ = make_posterior(environment_.model, {.careful = true});
    steps_.clear();
    note_step({}, false);
}

void Walkthrough::note_step(const Experiment& experiment, bool resampled) {
    steps_.push_back({experiment, episode_.elapsed(), episode_.moments(), episode_.risk(),
                      environment_.squared_error(episode_.moments().mean, truth()), resampled});
}

void Walkthrough::absorb(const Experiment& experiment) {
    const Update update = episode_.observe(experiment);
    if (fine_ && !update.unresolved && fine_->update(experiment).unresolved)
        fine_.reset();  // too fine for it: show the deciding grid from here on
    note_step(experiment, update.resampled);
}

Design Walkthrough::upcoming() const {
    return position() < std::ssize(record_) ? record_[episode_.record().size()].design
                                            : heuristic_->next(episode_);
}

void Walkthrough::seek(int position, const std::stop_token& stop) {
    if (position < this->position()) restart();
    while (this->position() < position && !stop.stop_requested()) {
        const std::size_t index = episode_.record().size();
        if (index == record_.size() && (episode_.done() || options_.measured)) break;
        const Experiment simulated = simulator_.measure(upcoming());
        if (index == record_.size()) record_.push_back(simulated);
        absorb(record_[index]);
    }
}

void Walkthrough::intervene(std::optional<double> time, std::optional<std::int64_t> ones) {
    Design design = upcoming();
    if (time) {
        Model::check_design({*time});
        if (environment_.phase_control) design.phase += episode_.moments().mean.omega * (design.time - *time);
        design = realisable({*time, design.phase}, environment_);
    }
    Simulator moved = simulator_;
    Experiment experiment = moved.measure(design);
    if (ones) experiment.outcome.ones = *ones;
    if (time && Episode(episode_).observe(experiment).unresolved) refuse_unresolved(design.time);
    absorb(experiment);
    simulator_ = moved;
    record_ = episode_.record();
}

Frame posterior_frame(const Model& model, Density density, const Moments& moments, Parameters point) {
    Frame frame{.density = std::move(density)};
    frame.marginal = omega_density(frame.density);
    frame.region = highest_density_region(frame.density);
    frame.focus = focus_on(frame.region, point, model);
    if (model.rate) {
        frame.hull = convex_hull(frame.region);
        frame.enclosing_ellipse = enclosing_ellipse(frame.hull).outline();
        frame.covariance_ellipse = covariance_ellipse(moments).outline();
        frame.hull.push_back(frame.hull.front());
    }
    return frame;
}

Frame Walkthrough::frame() const {
    const Model& model = environment_.model;
    Frame frame = posterior_frame(model, shown().density(), shown().moments(),
                                  options_.measured ? shown().moments().mean : truth());
    frame.steps = steps_;
    frame.record = record_;
    frame.budget_spent = episode_.done();
    frame.done = episode_.done() && position() == std::ssize(record_) && !options_.measured;
    frame.truth = truth();
    frame.next = upcoming();
    if (shown().engine() == Engine::Particles) {
        frame.particles = shown().cloud();
        const double heaviest =
            *std::max_element(frame.particles.weight.begin(), frame.particles.weight.end());
        for (double& weight : frame.particles.weight) weight /= heaviest;
    }
    frame.fringe = fringe_over_omega(model, episode_.moments().mean.rate, frame.next, frame.focus);
    frame.gain = gain_over_time(episode_, frame.next);
    return frame;
}

Preview preview(const Environment& environment) {
    const Model& model = environment.model;
    constexpr int kCells = 200;
    Density prior{{}, {0}, {}, {model.omega.width() / kCells, 0}};
    for (int i = 0; i < kCells; ++i) {
        prior.omega.push_back(model.omega.min + (i + 0.5) * prior.cell.omega);
        prior.mass.push_back(std::exp(model.omega.log_density(prior.omega.back())));
    }
    const double total = std::accumulate(prior.mass.begin(), prior.mass.end(), 0.0);
    for (double& mass : prior.mass) mass /= total;
    Preview result{omega_density(prior), {}};
    const double reach = std::max(std::abs(model.omega.min), std::abs(model.omega.max));
    const double rate = model.typical_rate();
    const double end = std::min({rate > 0 ? 3 / rate : 60 / reach, 400 / reach, environment.timing.longest});
    for (const double probability : {0.25, 0.75}) {
        Series fringe;
        const double omega = model.omega.quantile(probability);
        for (int i = 0; i <= 1500; ++i)
            fringe.add(end * i / 1500, model.mean_count({omega, rate}, {end * i / 1500}));
        result.fringes.emplace_back(omega, std::move(fringe));
    }
    return result;
}

}  // namespace larmor
