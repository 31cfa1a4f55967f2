#include "heuristics/design_search.h"

#include "heuristics/signal_kernels.h"
#include "inference/sketch_kernels.h"
#include "support/statistics.h"

namespace larmor {
namespace {

/// To the six digits that a ranking needs, in a third of the time of `std::log1p`.
double log_one_plus(double x) {
    constexpr double kSmall = 1e-6;
    return std::abs(x) < kSmall ? x : std::log(1 + x);
}

/// The gain of designs on a sketch.
class DesignJudge {
public:
    DesignJudge(const Episode& episode, const Goal& goal, std::size_t points)
        : episode_(episode),
          model_(episode.model()),
          goal_(goal),
          sketch_(episode.posterior().sketch(points)),
          scratch_(shared_scratch()) {
        target_variance_ +=
            kernels::winsorise(sketch_, goal.horizon * sketch_.peak_width, scratch_.far, scratch_.deviations);
        const Budget& budget = episode.environment().budget;
        if (episode.environment().tracks()) {
            fair_share_ = 1 / limits::kMagnitude;
        } else if (budget.time_limited() && !episode.done()) {
            fair_share_ = (budget.time - episode.elapsed()) / (budget.experiments - episode.experiments());
        }
    }

    struct Appraisal {
        double explained;  ///< the share of the targets' variance
        double gain;
    };

    [[nodiscard]] Appraisal appraise(Design design) const {
        design.clock = episode_.elapsed();
        try {
            model_.predict(sketch_.points, design, scratch_.prediction);
        } catch (const InputError&) {
            return {0, -1};  // a pocket in which the formula makes no sense is passed over
        }
        const Readout& readout = model_.readout(design);
        const kernels::SignalSums sums =
            kernels::sum_signal(scratch_.prediction.value,
                                readout.law() == OutcomeLaw::Normal ? scratch_.prediction.sd.data() : nullptr,
                                sketch_.weight.data(), scratch_.deviations);
        const NoiseLaw law = readout.noise();
        const double noise = std::max(law.at(sums.mean) + law.quadratic * sums.spread + sums.noise,
                                      1e-6 * sums.spread + 1e-200) /
                             (static_cast<double>(model_.shots(design)) * goal_.repeats);
        const std::size_t targets = sketch_.offsets.size();
        double explained = 0;
        for (std::size_t k = 0; k < targets; ++k) explained += square(sums.covariance[k]);
        explained = std::min(explained / ((sums.spread + noise) * target_variance_), 1 - 1e-9);
        // Two normal outcomes whose means differ by d overlap by exp(−d² / 8σ²) (Bhattacharyya).
        const double separation = kernels::sum_separation(scratch_.prediction.value, scratch_.far.data(),
                                                          sums.mean, 8 * (noise + sums.spread));
        return {explained, -log_one_plus(-explained) + goal_.information * log_one_plus(sums.spread / noise) +
                               goal_.separation * separation};
    }

    /// An experiment costs its duration, and a short one at least its share of the time left, since
    /// experiments run out too.
    [[nodiscard]] double worth(const Design& design) const {
        if (fair_share_ > 0 && !episode_.affords(design)) return -1;
        double worth = appraise(design).gain;
        if (fair_share_ > 0)
            worth /= std::max(episode_.environment().duration(design) + episode_.environment().calls.overhead,
                              fair_share_);
        for (std::size_t i = 0; i < model_.controls.size(); ++i) {
            const Prior& range = model_.controls[i].range;
            if (goal_.bias[i] != 0)
                worth *= std::pow(static_cast<float>(kFinestShare + (design[i] - range.min) / range.width()),
                                  static_cast<float>(goal_.bias[i]));
        }
        return worth;
    }

    [[nodiscard]] const Sketch& sketch() const { return sketch_; }

private:
    struct Scratch {
        Columns deviations;
        Lanes<double> far;  ///< each point's share of the risk beyond the horizon
        Prediction prediction;
    };
    static Scratch& shared_scratch() {
        thread_local Scratch scratch;
        return scratch;
    }

    const Episode& episode_;
    const Model& model_;
    const Goal& goal_;
    const Sketch& sketch_;
    Scratch& scratch_;
    double target_variance_ = 1e-200;
    double fair_share_ = 0;
};

/// Proposes designs. Good ones change slowly, so the recent past is where a search starts, and the search of
/// each step carries on that of the last.
class DesignProposer {
public:
    DesignProposer(const Episode& episode, const Sketch& sketch, double stride, double step_spread,
                   Random& random)
        : model_(episode.model()),
          record_(episode.record()),
          random_(random),
          usual_step_(kUsualStep * stride),
          log_spread_(std::log(step_spread)) {
        if (!model_.oscillation) return;
        thread_local Lanes<double> scratch;
        Parameters mean{};
        double variance = 1e-200;
        for (std::size_t i = 0; i < model_.parameters.size(); ++i) {
            const Variable& parameter = model_.parameters[i];
            const Lanes<double>& values = sketch.points[i];
            const PlaneMoments own = parameter.periodic
                                         ? circular_moments(parameter, sketch.weight, values, scratch)
                                         : plane_moments(sketch.weight, values.data(), nullptr, {values[0]});
            mean[i] = own.mean.x;
            variance += square(model_.oscillation->reach[i]) * own.covariance.xx;
        }
        frequency_ = model_.oscillation->frequency(mean);
        coherence_time_ = 1 / (std::sqrt(variance) * std::sqrt(std::min(1.0, sketch.peak_width)));
    }

    Design explore(int index) {
        if (index % 2 == 1 || record_.empty()) return anywhere();
        const std::size_t age = index == 0 ? 0 : random_() % std::min(record_.size(), kRememberedDesigns);
        const Design past{record_[record_.size() - 1 - age].design.controls};
        return index % 4 == 0 ? model_.fit(past) : near(past);
    }

    /// Moves one control, or all, by a step of random size.
    Design near(const Design& centre) {
        Design design = centre;
        const std::size_t count = model_.controls.size();
        const std::size_t only = random_() % (count + 1);
        const double size =
            std::min(kLongestStep, usual_step_ * std::exp(log_spread_ * (0.5 - random_.uniform())));
        for (std::size_t i = 0; i < count; ++i) {
            if (only != i && only != count) continue;
            const Variable& control = model_.controls[i];
            const double sign = 2 * random_.uniform() - 1;
            const bool is_time = model_.oscillation && model_.oscillation->time == i;
            const double reach =
                is_time ? std::min(control.range.width(), 3 * std::abs(centre[i]) + coherence_time_ / 3)
                        : control.range.width();
            design[i] += std::copysign(
                std::max(std::abs(sign) * size * reach * (control.periodic ? 2 : 1), control.step), sign);
        }
        design = model_.fit(design);
        if (!model_.oscillation || !model_.oscillation->phase) return design;
        // The phase follows the time, so that the design stays at its point on the fringe.
        const Oscillation& oscillation = *model_.oscillation;
        design[*oscillation.phase] -=
            frequency_ * (design[oscillation.time] - centre[oscillation.time]) / oscillation.shift;
        return model_.fit(design);
    }

private:
    Design anywhere() {
        Design design{};
        for (std::size_t i = 0; i < model_.controls.size(); ++i) {
            const Variable& control = model_.controls[i];
            const double share = random_.uniform();
            const bool is_time = model_.oscillation && model_.oscillation->time == i;
            const bool by_decades = !control.periodic && random_() % 3 < (is_time ? 2U : 1U) &&
                                    control.range.min >= 0 && control.range.min < control.range.max / 10;
            const double top =
                is_time ? std::min(control.range.width(), 4 * coherence_time_) : control.range.width();
            design[i] = control.range.min + (by_decades ? top * std::pow(is_time ? 0.02 : kFinestShare, share)
                                                        : share * control.range.width());
        }
        return model_.fit(design);
    }

    const Model& model_;
    const Record& record_;
    Random& random_;
    double usual_step_;
    double log_spread_;
    double frequency_ = 0;
    double coherence_time_ = 0;  ///< over which the posterior's frequencies stay in step
};

}  // namespace

double planning_progress(const Episode& episode) {
    return episode.environment().tracks() ? kTrackingProgress : episode.progress();
}

Goal default_goal(const Episode& episode) {
    return {.information = kFirstInformation * (1 - planning_progress(episode)),
            .separation = kUsualSeparation,
            .horizon = kUsualHorizon};
}

Goal lookahead_goal(const Episode& episode) {
    // For one binary shot the linear drop is exact, and counts the aliases as it should. Separation would
    // only reward the quickest experiments there, since it does not grow with their length.
    constexpr double kInformationBesideExactDrop = 0.2;
    const Goal usual = default_goal(episode);
    const Environment& environment = episode.environment();
    if (!environment.single_binary_shot() || !environment.budget.time_limited() || environment.tracks())
        return usual;
    return {.information = kInformationBesideExactDrop * usual.information};
}

Design search_design(const Episode& episode, const Goal& goal, const Effort& effort, Random& random,
                     std::span<const Design> proposals) {
    struct Candidate {
        Design design{};
        double worth = -2;
    };
    const DesignJudge judge(episode, goal, effort.points);
    std::array<Candidate, 3> best;
    const auto place = [&](std::size_t rank, const Candidate& candidate) {
        if (!(candidate.worth > best[rank].worth)) return;
        for (best[rank] = candidate; rank > 0 && best[rank].worth > best[rank - 1].worth; --rank)
            std::swap(best[rank], best[rank - 1]);
    };
    for (const Design& design : proposals) place(best.size() - 1, {design, judge.worth(design)});
    if (effort.explorations == 0) return best.front().design;
    DesignProposer proposer(episode, judge.sketch(), goal.stride, effort.step_spread, random);
    for (int index = 0; index < effort.explorations; ++index) {
        const Design design = proposer.explore(index);
        if (std::ranges::find(best, design, &Candidate::design) == best.end() || index == 0)
            place(best.size() - 1, {design, judge.worth(design)});
    }
    // The three best climb side by side, and then the winner alone.
    for (int index = 0; index < effort.refinements; ++index) {
        const std::size_t rank =
            2 * index < effort.refinements ? static_cast<std::size_t>(index) % best.size() : 0;
        const Design design = proposer.near(best[rank].design);
        place(rank, {design, judge.worth(design)});
    }
    return best.front().design;
}

std::vector<double> linear_drops(const Episode& episode, std::span<const Design> designs) {
    const Goal plain;
    const DesignJudge judge(episode, plain, kGuidedEffort.points);
    std::vector<double> drops;
    for (const Design& design : designs) drops.push_back(judge.appraise(design).explained);
    return drops;
}

}  // namespace larmor
