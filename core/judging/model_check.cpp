#include "judging/model_check.h"

#include "judging/estimate_text.h"
#include "judging/gain_fit.h"
#include "judging/residuals.h"
#include "support/statistics.h"
#include "support/text.h"

namespace larmor {
namespace {

/// Rivals are weighed on at most this many rows.
constexpr std::size_t kMostContestedRows = 1000;

template <class Row>
std::vector<Row> thinned(const std::vector<Row>& rows) {
    const std::size_t count = std::min(rows.size(), kMostContestedRows);
    std::vector<Row> kept;
    // Unevenly, since every n-th row of a sweep would alias.
    for (std::size_t i = 0; i < count; ++i)
        kept.push_back(
            rows[static_cast<std::size_t>((static_cast<double>(i) + even_sequence(i, 0)) *
                                          static_cast<double>(rows.size()) / static_cast<double>(count))]);
    return kept;
}

template <class Row>
bool has_phases(const std::vector<Row>& rows) {
    return std::ranges::any_of(rows, [](const Row& row) { return row.design[kPhase] != 0; });
}

/// A narrow posterior that falls away from an end of the range. Zero is an end by nature, not by choice.
bool presses_on_end(const Prior& prior, double mean, double sigma) {
    const auto near = [&](double end) { return end != 0 && std::abs(mean - end) < 1.5 * sigma; };
    return 20 * sigma < prior.width() && (near(prior.min) || near(prior.max));
}

/// The design at which the two peaks that look most alike differ most, if there is one at which they differ.
std::optional<Design> telling_design(const Environment& environment, const std::vector<Mode>& modes) {
    constexpr std::size_t kDesignsTried = 2000;
    constexpr double kLeastSeparation = 0.01;  // in squared standard deviations of one experiment
    const Model& model = *environment.model;
    std::optional<Design> best;
    double widest = kLeastSeparation;
    for (std::size_t index = 0; index < kDesignsTried; ++index) {
        Design design{};
        for (std::size_t i = 0; i < model.controls.size(); ++i)
            design[i] =
                model.controls[i].range.quantile(std::pow(even_sequence(index, i), index % 2 == 0 ? 1 : 3));
        design = model.fit(design);
        std::vector<Estimate> means;
        for (const Mode& mode : std::span(modes).first(std::min<std::size_t>(modes.size(), 4))) {
            Parameters edge = mode.moments.mean;
            const std::size_t main = model.wanted.front();
            edge[main] = model.parameters[main].fit(edge[main] + 2 * mode.moments.sigma(main));
            const double mean = model.mean_count(mode.moments.mean, design);
            const double noise = model.readout().variance(model.signal(mode.moments.mean, design)) /
                                 static_cast<double>(environment.shots);
            means.push_back({mean, std::sqrt(noise + square(model.mean_count(edge, design) - mean))});
        }
        double separation = limits::kMagnitude;
        for (std::size_t a = 0; a < means.size(); ++a) {
            for (std::size_t b = 0; b < a; ++b)
                separation =
                    std::min(separation, square(means[a].value - means[b].value) /
                                             (square(means[a].error) + square(means[b].error) + 1e-200));
        }
        if (separation > widest) std::tie(widest, best) = std::pair(separation, design);
    }
    return best;
}

void warn_of_posterior(const Environment& environment, const Moments& moments, ModelCheck& check) {
    const Model& model = *environment.model;
    for (std::size_t i = 0; i < model.parameters.size(); ++i) {
        const Variable& parameter = model.parameters[i];
        if (parameter.periodic || !presses_on_end(parameter.range, moments.mean[i], moments.sigma(i)))
            continue;
        check.warnings.push_back(
            filled(Text::tr("%1 lies at an end of the prior's range, and the true value may lie outside it"),
                   parameter_symbol(environment, i)));
    }
    // Light far peaks are the usual remains of a run; they are listed, but no cause for a warning.
    constexpr double kClearLead = 0.9;
    if (check.modes.front().probability < kClearLead) {
        const auto design = telling_design(environment, check.modes);
        check.warnings.push_back(
            design ? filled(Text::tr("the data leave %1 peaks, and their mean is no estimate. To tell them "
                                     "apart, measure at %2."),
                            check.modes.size(), describe_design(environment, *design))
                   : filled(Text::tr("the data leave %1 peaks, and their mean is no estimate. No experiment "
                                     "that this environment allows tells them apart: narrow the prior, or "
                                     "add a control such as the phase."),
                            check.modes.size()));
    }
    if (check.fits) return;
    check.warnings.push_back(
        environment.is_ramsey()
            ? Text::tr("the model does not fit the data, so the uncertainty cannot be trusted. Check the "
                       "time unit, the prior's range, T2 and the readout.")
            : Text::tr("the model does not fit the data, so the uncertainty cannot be trusted. Check the "
                       "units, the ranges and the formula."));
}

/// `rival_fits` says whether the data scatter about a suspect as they should.
template <class Fits>
void name_suspects(const Contest& contest, const Fits& rival_fits, ModelCheck& check) {
    check.suspects = contest.suspects();
    if (check.suspects.empty()) return;
    // The other warnings describe the posterior of a model that is now known to be wrong.
    check.fits = false;
    check.warnings = {Text::tr("the model does not fit the data, so its estimate cannot be trusted.")};
    for (const Suspect& suspect : check.suspects) {
        const Environment& rival = suspect.rival.environment;
        std::string text = filled(Text::tr("by %1 in log evidence, the data favour %2. Allowing for it, %3."),
                                  rounded(std::round(suspect.log_ratio), 9),
                                  explain_rival(suspect.rival, suspect.moments.mean),
                                  describe_parameter(rival, suspect.moments, rival.model->wanted.front()));
        if (!rival_fits(suspect))
            text = filled("%1 %2", text,
                          Text::tr("Even then the model does not fit, so something else is wrong too."));
        check.warnings.push_back(std::move(text));
    }
}

/// The contest's own run of the model is a second particle filter, with other random numbers.
void compare_filters(const Environment& environment, const Moments& moments, const Contest& contest,
                     ModelCheck& check) {
    if (environment.is_ramsey()) return;
    const Moments& second = contest.entrants().front().filter.moments();
    for (const std::size_t i : environment.model->wanted) {
        const double gap = environment.model->parameters[i].difference(second.mean[i], moments.mean[i]);
        if (square(gap) <= std::max(moments.variance(i), second.variance(i))) continue;
        check.warnings.push_back(
            Text::tr("two runs of the particle filter disagree on these data, so it may have lost the true "
                     "peak. Use more particles, or narrow the ranges."));
        return;
    }
}

/// The parameters at which the residuals are taken: a drifting frequency is followed from one outcome to the
/// next.
std::vector<Parameters> points_to_test(const Episode& episode, const Record& record) {
    const Environment& environment = episode.environment();
    Random random;
    if (!environment.is_ramsey()) return {episode.posterior().draw(random)};
    if (environment.ramsey().diffusion == 0)
        return {best_point(episode.model(), episode.posterior().cloud())};
    std::vector<Parameters> points;
    const auto follower = make_posterior(environment, {.particles = environment.particles});
    for (const Experiment& experiment : record) {
        follower->update(experiment);
        points.push_back(follower->draw(random));
        follower->drift(environment.duration(experiment));
    }
    return points;
}

}  // namespace

ModelCheck check_counts(const Episode& episode, const Record& record, const Contest* contest,
                        const std::stop_token& stop) {
    const Environment& environment = episode.environment();
    const Model& model = episode.model();
    ModelCheck check{.modes = find_modes(episode.posterior())};
    if (record.empty()) return check;
    const bool drifts = environment.is_ramsey() && environment.ramsey().diffusion > 0;
    const Record sums = drifts ? record : pooled(record, model);
    if (episode.unresolved() > 0) {
        // Those outcomes have not shaped the posterior, so they cannot be held against its best point.
        check.warnings.push_back(
            filled(Text::tr("experiments left out because their fringes are too fine for the grid: %1. The "
                            "fit is not checked. Narrow the prior or use the engine smc."),
                   episode.unresolved()));
    } else {
        check.fits = counts_fit(model, sums, points_to_test(episode, record));
    }
    warn_of_posterior(environment, episode.moments(), check);
    if (drifts || episode.unresolved() > 0) return check;

    const bool whole = contest != nullptr || record.size() <= kMostContestedRows;
    const Record rows = whole ? record : thinned(sums);
    std::optional<Contest> own;
    if (contest == nullptr) {
        contest = &own.emplace(environment, RecordTraits{.phases = has_phases(rows), .ordered = whole},
                               rows.size(), Random());
        own->absorb(rows, stop);
    }
    if (stop.stop_requested()) return check;
    if (whole) compare_filters(environment, episode.moments(), *contest, check);
    name_suspects(
        *contest,
        [&](const Suspect& suspect) {
            Record seen;
            for (const Experiment& row : rows)
                seen.push_back(contest->as_seen_by(suspect.rival, row, seen.size()));
            return counts_fit(*suspect.rival.environment.model, seen, {&suspect.draw, 1});
        },
        check);
    return check;
}

ModelCheck check_sweep(const Environment& environment, const std::vector<SweepPoint>& points,
                       const SweepFit& fit, const std::stop_token& stop) {
    const Model& model = *environment.model;
    ModelCheck check{
        .fits = sweep_fits(model, points, fit.best, fit.unexplained),
        .modes = find_modes(model, fit.cloud, environment.is_ramsey() ? fit.density.cell : Point{})};
    if (environment.is_ramsey() && environment.ramsey().diffusion > 0)
        check.warnings.push_back(Text::tr("the fit of an analogue signal ignores drift"));
    constexpr double kFittedParameters = 5;
    constexpr double kLeastLogEvidence = 5;
    // Noise alone explains about this much at the luckiest of the values tried.
    const double tried = environment.is_ramsey()
                             ? environment.ramsey().omega.width() * points.back().design[kTime]
                             : static_cast<double>(points.size());
    if (-(static_cast<double>(points.size()) - kFittedParameters) / 2 * std::log(fit.unexplained) <
        std::log(1 + tried) + kLeastLogEvidence) {
        check.fits = false;
        check.warnings.push_back(Text::tr("no fringe within the prior's range stands out from the noise"));
    }
    warn_of_posterior(environment, fit.moments, check);

    const std::vector<SweepPoint> rows = thinned(points);
    constexpr std::size_t kLeastContestedPoints = 12;
    if (rows.size() < kLeastContestedPoints) return check;
    Contest contest(environment, {.analogue = true, .phases = has_phases(rows)}, rows.size(), Random());
    contest.absorb(rows, stop);
    if (stop.stop_requested()) return check;
    if (rows.size() == points.size()) compare_filters(environment, fit.moments, contest, check);
    name_suspects(
        contest,
        [&](const Suspect& suspect) {
            const Model& rival = *suspect.rival.environment.model;
            const auto [fringe, unexplained] = best_gain(rival, suspect.draw, rows);
            return sweep_fits(rival, rows, fringe, unexplained);
        },
        check);
    return check;
}

void refuse_unresolved(double time) {
    refuse(Text::tr("the fringe at time %1 is too fine for the grid; check the time, narrow the "
                    "prior or use the engine smc"),
           time);
}

Parameters best_point(const Model& model, const Cloud& cloud) {
    return point_at(cloud.columns, model.parameters.size(),
                    static_cast<std::size_t>(std::ranges::max_element(cloud.weight) - cloud.weight.begin()));
}

}  // namespace larmor
