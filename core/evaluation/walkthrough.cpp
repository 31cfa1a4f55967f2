#include "evaluation/walkthrough.h"

#include <array>
#include <numeric>

#include "environment/family.h"
#include "evaluation/evaluation.h"
#include "evaluation/plotting.h"
#include "heuristics/lookahead.h"
#include "judging/model_check.h"

namespace larmor {
namespace {

Box focus_on(const Picture& picture, const Model& model) {
    const Box all = picture.region.bounds();
    const auto widen = [&](double low, double high, double point, const Variable& parameter) {
        const double margin = 0.6 * (high - low);
        const double rim = parameter.range.width() * (parameter.periodic ? 0.5 : 0.02);
        return std::pair(std::max(std::min(low, point) - margin, parameter.range.min - rim),
                         std::min(std::max(high, point) + margin, parameter.range.max + rim));
    };
    Box focus;
    std::tie(focus.low.x, focus.high.x) =
        widen(all.low.x, all.high.x, picture.truth.x, model.parameters[picture.view.x]);
    if (picture.view.y)
        std::tie(focus.low.y, focus.high.y) =
            widen(all.low.y, all.high.y, picture.truth.y, model.parameters[*picture.view.y]);
    return focus;
}

Series fringe_along(const Model& model, Parameters point, const Design& design, const Picture& picture) {
    constexpr int kPoints = 600;
    const std::size_t x = picture.view.x;
    const Variable& parameter = model.parameters[x];
    const double radians =
        model.oscillation ? model.oscillation->reach[x] * std::abs(design[model.main_control()]) : 0;
    const Box& focus = picture.focus;
    const std::array edges{std::min(parameter.range.min, focus.low.x), focus.low.x, focus.high.x,
                           std::max(parameter.range.max, focus.high.x)};
    Series fringe;
    for (std::size_t part = 0; part < 3; ++part) {
        const double span = edges[part + 1] - edges[part];
        if (span <= 0 || span * radians > kPoints) continue;  // too fine to draw without aliasing
        for (int i = 0; i <= kPoints; ++i) {
            const double value = edges[part] + span * i / kPoints;
            point[x] = parameter.fit(value);
            if (point[x] == value || parameter.periodic) fringe.add(value, model.mean_count(point, design));
        }
    }
    return fringe;
}

/// The design with another value of the main control. A phase follows, and stays at its point on the mean's
/// fringe.
Design moved_along(const Episode& episode, Design design, double value) {
    const Model& model = episode.model();
    const std::size_t along = model.main_control();
    if (const auto& oscillation = model.oscillation; oscillation && oscillation->phase)
        design[*oscillation->phase] +=
            oscillation->frequency(episode.moments().mean) * (design[along] - value) / oscillation->shift;
    design[along] = value;
    return design;
}

Series gain_along(const Episode& episode, const Design& chosen) {
    const std::size_t along = episode.model().main_control();

    std::vector<Design> designs{chosen};
    for (const double value : episode.environment().family->plotting.gain_axis(episode, chosen[along]))
        designs.push_back(moved_along(episode, chosen, value));
    std::ranges::sort(designs, {}, [&](const Design& design) { return design[along]; });
    Series gain{{}, expected_drops(episode, designs)};
    for (const Design& design : designs) gain.x.push_back(design[along]);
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
        fine_ = make_posterior(environment_, {.real_data = true});
    steps_.clear();
    track_ = {};
    note_step({}, false);
}

void Walkthrough::note_step(const Experiment& experiment, bool resampled) {
    steps_.push_back({experiment, episode_.elapsed(), episode_.moments(), episode_.risk(),
                      episode_.squared_error(simulator_.true_targets()), resampled, false,
                      episode_.posterior().targets()});
}

void Walkthrough::absorb(std::span<const Experiment> call) {
    std::vector<bool> high;
    for (const auto& [design, outcome] : call)
        high.push_back(environment_.model->readout(design).per_shot(outcome) >
                       environment_.family->plotting.middle_outcome(episode_, design));
    const Update update = episode_.observe(call);
    if (fine_ && !update.unresolved && fine_->update(call).unresolved)
        fine_.reset();  // too fine for it: show the deciding grid from here on
    const Parameters true_parameters = truth();
    if (environment_.model->drifts()) track_.add(episode_, update, &true_parameters);
    const std::span<const Experiment> stamped = std::span(episode_.record()).last(call.size());
    for (std::size_t i = 0; i < call.size(); ++i) {
        note_step(stamped[i], update.resampled);
        steps_.back().high = high[i];
    }
}

Design Walkthrough::upcoming() const {
    return position() < std::ssize(record_) ? record_[steps_.size() - 1].design : heuristic_->next(episode_);
}

void Walkthrough::seek(int position, const std::stop_token& stop) {
    if (position < this->position()) restart();
    while (this->position() < position && !stop.stop_requested()) {
        const std::size_t index = steps_.size() - 1;
        const bool fresh = index == record_.size();
        if (fresh && episode_.done()) break;
        const std::span<const Experiment> past = std::span(record_).subspan(index);
        Call call = fresh ? heuristic_->next_call(episode_) : Call{};
        for (const Experiment& experiment : past.first(first_call(past))) call.push_back(experiment.design);
        Record simulated = simulator_.measure(call);
        if (fresh) {
            episode_.stamp(simulated);
            record_.insert(record_.end(), simulated.begin(), simulated.end());
        }
        absorb(std::span(record_).subspan(index, call.size()));
    }
}

void Walkthrough::intervene(const Overrides& controls) {
    const Model& model = *environment_.model;
    const bool steered =
        std::ranges::any_of(controls, [](const auto& control) { return control.has_value(); });
    Design design = upcoming();
    if (const auto& main = controls[model.main_control()]) design = moved_along(episode_, design, *main);
    for (std::size_t i = 0; i < controls.size(); ++i) design[i] = controls[i].value_or(design[i]);
    if (steered) {
        Design wrapped = design;
        for (std::size_t i = 0; i < model.controls.size(); ++i) {
            if (model.controls[i].periodic) wrapped[i] = model.controls[i].fit(design[i]);
        }
        model.check_design(wrapped);
        design = realisable(design, episode_);
    }
    Simulator moved = simulator_;
    Experiment experiment = moved.measure(design);
    if (steered && fine_ && Episode(episode_).observe(experiment).unresolved)
        refuse_unresolved(design[model.main_control()]);
    const std::size_t index = steps_.size() - 1;
    absorb({&experiment, 1});
    simulator_ = moved;
    record_.resize(index);
    record_.push_back(episode_.record().back());
}

Cloud particles_to_draw(const Model& model, Cloud cloud, const Moments& moments) {
    cloud.columns.resize(model.parameters.size());
    const double heaviest = std::ranges::max(cloud.weight);
    for (double& weight : cloud.weight) weight /= heaviest;
    for (std::size_t i = 0; i < model.parameters.size(); ++i) {
        if (!model.parameters[i].periodic) continue;
        const double mean = moments.mean[i];
        for (double& value : cloud.columns[i]) value = mean + model.parameters[i].difference(value, mean);
    }
    return cloud;
}

Picture picture_of(const Model& model, const View& view, Density density, const Moments& moments,
                   const Parameters& truth) {
    Picture picture{
        .view = view, .density = std::move(density), .truth = seen_in(view, model, moments, truth)};
    picture.marginal = picture.density.along_x();
    picture.region = highest_density_region(picture.density);
    picture.focus = focus_on(picture, model);
    if (view.y) {
        picture.hull = convex_hull(picture.region);
        picture.enclosing_ellipse = enclosing_ellipse(picture.hull).outline();
        picture.covariance_ellipse = covariance_ellipse(moments.plane(view.x, *view.y)).outline();
        picture.hull.push_back(picture.hull.front());
    }
    return picture;
}

Frame Walkthrough::frame(std::vector<View> views) const {
    const Model& model = *environment_.model;
    const Posterior& posterior = shown();
    if (views.empty()) views.push_back(main_view(model));
    Frame frame{.steps = steps_,
                .record = record_,
                .done = episode_.done() && position() == std::ssize(record_),
                .truth = truth(),
                .next = upcoming(),
                .track = track_};
    for (const View& view : views)
        frame.pictures.push_back(
            picture_of(model, view, posterior.density(view), posterior.moments(), truth()));
    if (posterior.engine() == Engine::Particles)
        frame.particles = particles_to_draw(model, posterior.cloud(), posterior.moments());
    frame.fringe = fringe_along(model, episode_.moments().mean, frame.next, frame.pictures.front());
    frame.gain = gain_along(episode_, frame.next);
    return frame;
}

}  // namespace larmor
