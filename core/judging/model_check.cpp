#include "judging/model_check.h"

#include "environment/family.h"
#include "judging/close_lines.h"
#include "judging/estimate_text.h"
#include "support/statistics.h"
#include "support/text.h"

namespace larmor {
namespace {

/// Rivals are weighed on at most this many rows.
constexpr std::size_t kMostContestedRows = 2000;
/// Light far peaks are the usual remains of a run. They are listed, but are no cause for a warning unless the
/// first has less than this.
constexpr double kClearLead = 0.9;
/// The shares of clean records that get a warning of an ordinary fault, and a note on one.
constexpr double kWarningLevel = 0.007;
constexpr double kHintLevel = 0.1;
/// Only the heaviest aliases are told apart.
constexpr std::size_t kModesCompared = 4;

/// A narrow posterior that falls away from an end of the range. Zero is an end by nature, not by choice.
bool presses_on_end(const Prior& prior, double mean, double sigma, bool wanted) {
    // The mean lies 1.3σ from an end that cuts a normal law at its top, and 1.1σ from one 2σ down its side.
    constexpr double kSigmasOfWanted = 1.5;
    constexpr double kSigmasOfNuisance = 1.1;
    constexpr double kNarrow = 20;
    const double reach = (wanted ? kSigmasOfWanted : kSigmasOfNuisance) * sigma;
    const auto near = [&](double end) { return end != 0 && std::abs(mean - end) < reach; };
    const double width = prior.logarithmic ? mean * std::log(prior.max / prior.min) : prior.width();
    return kNarrow * sigma < width && (near(prior.min) || near(prior.max));
}

/// The design at which the two peaks that look most alike differ most, if there is one at which they differ.
std::optional<Design> telling_design(const Environment& environment, const std::vector<Mode>& modes) {
    constexpr std::size_t kDesignsTried = 2000;
    constexpr double kLeastSeparation = 0.01;  // in squared standard deviations of one experiment
    const Model& model = *environment.model;
    std::optional<Design> best;
    double widest = kLeastSeparation;
    for (std::size_t index = 0; index < kDesignsTried; ++index) {
        Design design{.protocol = index / 2 % model.protocols.size()};
        for (std::size_t i = 0; i < model.controls.size(); ++i)
            design[i] =
                model.controls[i].range.quantile(std::pow(even_sequence(index, i), index % 2 == 0 ? 1 : 3));
        design = model.fit(design);
        std::vector<Estimate> means;
        for (const Mode& mode : std::span(modes).first(std::min<std::size_t>(modes.size(), kModesCompared))) {
            Parameters edge = mode.moments.mean;
            const std::size_t main = model.wanted.front();
            edge[main] = model.parameters[main].fit(edge[main] + 2 * mode.moments.sigma(main));
            const double mean = model.mean_count(mode.moments.mean, design);
            const double noise = model.readout(design).variance(model.signal(mode.moments.mean, design)) /
                                 static_cast<double>(model.protocols[design.protocol].most_shots);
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

/// Those whose likeliest peak is nearly as wide as their prior, and where the prior is.
std::vector<std::size_t> undetermined_parameters(const Model& model, const Moments& peak) {
    constexpr std::size_t kPriorPoints = 1024;
    constexpr double kLeastWidth = 0.9;
    constexpr double kMostShift = 0.3;
    Columns points;
    Random random;
    model.spread_over_prior(points, kPriorPoints, random);
    const Moments prior = moments_of(model, points, Lanes<double>(kPriorPoints, 1));
    std::vector<std::size_t> undetermined;
    for (std::size_t i = 0; i < model.parameters.size(); ++i) {
        // The prior of a parameter that moves says only where it began.
        if (std::ranges::count(model.motions, i, &Motion::parameter) > 0) continue;
        const bool in_place = model.parameters[i].periodic ||
                              std::abs(peak.mean[i] - prior.mean[i]) < kMostShift * prior.sigma(i);
        if (peak.sigma(i) > kLeastWidth * prior.sigma(i) && in_place) undetermined.push_back(i);
    }
    return undetermined;
}

/// Sets the range of a parameter beside those of the controls that were swept.
std::string describe_coverage(const Model& model, std::size_t parameter, const Dataset& data) {
    const std::vector<Design> designs = thinned(data, kMostContestedRows).designs();
    std::vector<std::string> spans;
    for (std::size_t i = 0; i < model.controls.size(); ++i) {
        Variable swept = model.controls[i];
        const auto [low, high] =
            std::ranges::minmax(designs, {}, [&](const Design& design) { return design[i]; });
        swept.range = {low[i], high[i]};
        if (low[i] < high[i] || spans.empty()) spans.push_back(describe_range(swept));
    }
    return filled(Text::tr("The prior's range is %1, and the record covers %2."),
                  describe_range(model.parameters[parameter]), joined(spans, ", "));
}

void warn_of_posterior(const Environment& environment, const Moments& moments, const Dataset& data,
                       ModelCheck& check) {
    const Model& model = *environment.model;
    for (std::size_t i = 0; i < model.parameters.size(); ++i) {
        const Variable& parameter = model.parameters[i];
        if (parameter.periodic || !presses_on_end(parameter.range, moments.mean[i], moments.sigma(i),
                                                  std::ranges::count(model.wanted, i) > 0))
            continue;
        check.warnings.push_back(
            filled(Text::tr("%1 lies at an end of the prior's range, and the true value may lie outside it"),
                   parameter_symbol(environment, i)));
    }
    check.undetermined = undetermined_parameters(model, check.modes.front().moments);
    const auto is_open = [&](std::size_t i) { return std::ranges::count(check.undetermined, i) > 0; };
    if (std::ranges::all_of(model.wanted, is_open)) {
        check.warnings.push_back(filled(Text::tr("the data do not determine %1. %2"),
                                        parameter_symbol(environment, model.wanted.front()),
                                        describe_coverage(model, model.wanted.front(), data)));
    }
    if (check.modes.front().probability >= kClearLead) return;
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

std::string in_protocols(const Model& model, const std::vector<std::size_t>& protocols,
                         const std::string& text) {
    if (model.protocols.size() == 1 || protocols.empty()) return text;
    std::vector<std::string> names;
    names.reserve(protocols.size());
    for (const std::size_t protocol : protocols) names.push_back(model.protocols[protocol].name);
    return filled("%1: %2", joined(names, ", "), text);
}

void warn_of_misfit(const Environment& environment, const std::vector<std::size_t>& protocols,
                    ModelCheck& check) {
    if (protocols.empty()) return;
    check.fits = false;
    check.warnings.push_back(in_protocols(
        *environment.model, protocols,
        filled(Text::tr("the model does not fit the data, so the uncertainty cannot be trusted. %1"),
               environment.family->fitting.misfit_advice())));
}

/// The wanted parameters that differ most from the model's own estimate, at each peak that matters.
std::string describe_allowance(const Suspect& suspect, const Moments& own) {
    constexpr double kNotableShift = 2;
    constexpr std::size_t kMostListed = 4;
    const Environment& rival = suspect.rival.environment;
    const Model& model = *rival.model;
    std::vector<std::size_t> shown;
    for (const std::size_t i : model.wanted) {
        if (std::abs(model.parameters[i].difference(suspect.moments.mean[i], own.mean[i])) >
            kNotableShift * own.sigma(i))
            shown.push_back(i);
    }
    if (shown.empty() || (model.protocols.size() == 1 && shown.front() != model.wanted.front()))
        shown.insert(shown.begin(), model.wanted.front());
    const auto values = [&](const Mode& mode) {
        std::vector<std::string> parts;
        parts.reserve(shown.size());
        for (const std::size_t i : shown) parts.push_back(describe_parameter(rival, mode.moments, i));
        return joined(parts, ", ");
    };
    if (suspect.modes.front().probability >= kClearLead) return values(suspect.modes.front());
    std::vector<std::string> peaks;
    for (const Mode& mode : std::span(suspect.modes).first(std::min(suspect.modes.size(), kMostListed)))
        peaks.push_back(filled("%1 (%2%)", values(mode), std::lround(100 * mode.probability)));
    if (suspect.modes.size() > kMostListed) peaks.emplace_back("…");
    return filled(Text::tr("the data leave %1 peaks: %2"), suspect.modes.size(), joined(peaks, "; "));
}

/// The protocols whose data do not scatter about these parameters as they should.
std::vector<std::size_t> misfits(const Environment& environment, const Dataset& data,
                                 const Solution& solution) {
    std::vector<std::size_t> failed =
        misfit_protocols(*environment.model, pooled(data.counts, *environment.model), {&solution.point, 1});
    for (std::size_t i = 0; i < data.traces.size(); ++i) {
        const std::size_t protocol = data.traces[i].points.front().design.protocol;
        if (!trace_fits(environment, data.traces[i], solution.fringes[i]) &&
            std::ranges::count(failed, protocol) == 0)
            failed.push_back(protocol);
    }
    return failed;
}

bool suspect_fits(const Contest& contest, const Suspect& suspect) {
    const Environment& rival = suspect.rival.environment;
    const Dataset seen = contest.data_seen_by(suspect.rival);
    Solution solution{suspect.best};
    for (const AnalogueTrace& trace : seen.traces)
        solution.fringes.push_back(rival.family->fitting.fringe_at(*rival.model, suspect.best, trace));
    return misfits(rival, seen, solution).empty();
}

void name_suspects(const Contest& contest, ModelCheck& check) {
    check.as_formulas = contest.suspect_of(contest.entrants().front(), false);
    check.suspects = contest.suspects();
    const auto reshapes = [&](const Suspect& suspect) {
        return only_reshapes(suspect, *check.as_formulas, contest.data_seen_by(suspect.rival),
                             suspect_fits(contest, suspect));
    };
    if (std::erase_if(check.suspects, reshapes) > 0 && check.suspects.empty()) {
        check.warnings.push_back(Text::tr(
            "the line or its decay has another shape than the model's, so the errors may be too small."));
    } else if (contest.decided()) {
        // The other warnings describe the posterior of a model that is now known to be wrong.
        check.fits = false;
        check.warnings = {Text::tr("the model does not fit the data, so its estimate cannot be trusted.")};
    } else if (const std::optional<Suspect> fault = contest.unsettled_fault();
               fault && fault->p_value < kHintLevel) {
        (fault->p_value < kWarningLevel ? check.suspects : check.hints).push_back(*fault);
    }
    const auto placed = [](const Rival& rival, const std::string& text) {
        return rival.protocol ? in_protocols(*rival.environment.model, {*rival.protocol}, text) : text;
    };
    for (const Suspect& hint : check.hints)
        check.notes.push_back(
            placed(hint.rival, filled(Text::tr("The data do not rule out %1. Allowing for it, %2."),
                                      hint.rival.explain(hint.moments.mean),
                                      describe_allowance(hint, check.as_formulas->moments))));
    for (const Suspect& suspect : check.suspects) {
        const std::string cause = suspect.rival.explain(suspect.moments.mean);
        const std::string allowance = describe_allowance(suspect, check.as_formulas->moments);
        std::string text =
            suspect.decisive
                ? filled(Text::tr("by %1 in log evidence, the data favour %2. Allowing for it, %3."),
                         rounded(std::round(suspect.log_ratio), 9), cause, allowance)
                : filled(Text::tr("the estimate may be several σ off, since the data cannot rule out %1. "
                                  "Allowing for it, %2."),
                         cause, allowance);
        if (suspect.decisive && !suspect_fits(contest, suspect))
            text = filled("%1 %2", text,
                          Text::tr("Even then the model does not fit, so something else is wrong too."));
        check.warnings.push_back(placed(suspect.rival, text));
    }
}

/// `widened` says whether the posterior allows for the scatter already.
void warn_of_scatter(const Environment& environment, bool widened, ModelCheck& check) {
    const auto explains = [](const Suspect& suspect) { return suspect.rival.clock.has_value(); };
    if (!check.scatter.excessive() || std::ranges::any_of(check.suspects, explains)) return;
    const double dispersion = check.scatter.dispersion();
    const std::size_t main = environment.model->wanted.front();
    Moments moments = check.modes.front().moments;
    if (!widened) moments.set_covariance(main, main, dispersion * moments.variance(main));
    check.fits = false;
    std::string text = filled(
        Text::tr("rows with equal settings scatter %1 times as much as shot noise (χ² = %2 for %3 degrees of "
                 "freedom), and errors grow by as much."),
        rounded(std::sqrt(dispersion), 2), std::llround(check.scatter.chi_squared), check.scatter.freedom);
    if (check.suspects.empty() && check.modes.front().probability >= kClearLead)
        text =
            filled(Text::tr("%1 Allowing for it, %2."), text, describe_parameter(environment, moments, main));
    check.warnings.push_back(std::move(text));
}

/// The contest's own fit of the model is a second opinion, with other random numbers.
void compare_fits(const Environment& environment, const Moments& moments, const Contest& contest,
                  ModelCheck& check) {
    const Moments& second = contest.entrants().front().fit.moments;
    for (const std::size_t i : environment.model->wanted) {
        const double scale = environment.family->fitting.own_scale(environment, i);
        const double gap =
            environment.model->parameters[i].difference(scale * second.mean[i], moments.mean[i]);
        if (square(gap) <= std::max(moments.variance(i), square(scale) * second.variance(i))) continue;
        check.warnings.push_back(
            Text::tr("two runs of the particle filter disagree on these data, so it may have lost the true "
                     "peak. Use more particles, or narrow the ranges."));
        return;
    }
}

/// The protocols that fail whichever stretch of the record is left out. A jump that the filter is slow to
/// follow spoils one stretch, and a wrong model all of them.
std::vector<std::size_t> lasting_misfits(const Model& model, const Record& record,
                                         const std::vector<Parameters>& points) {
    constexpr std::ptrdiff_t kParts = 12;  // a stretch is two of them
    std::vector<std::size_t> failed = misfit_protocols(model, record, points);
    for (std::ptrdiff_t part = 0; part + 2 <= kParts && !failed.empty(); ++part) {
        const auto without_stretch = [&](auto rows) {
            rows.erase(rows.begin() + std::ssize(record) * part / kParts,
                       rows.begin() + std::ssize(record) * (part + 2) / kParts);
            return rows;
        };
        const std::vector<std::size_t> still =
            misfit_protocols(model, without_stretch(record), without_stretch(points));
        std::erase_if(failed, [&](std::size_t protocol) { return std::ranges::count(still, protocol) == 0; });
    }
    return failed;
}

/// The protocols whose residuals are too large. Parameters that move are followed from one call to the next.
std::vector<std::size_t> failed_protocols(const Episode& episode, const Record& outcomes) {
    // A search after a jump has large residuals, and is left out unless searches take this share of the run.
    constexpr double kMostSearching = 0.1;
    const Model& model = episode.model();
    const Posterior& posterior = episode.posterior();
    Random random;
    if (!model.drifts()) {
        const Parameters point =
            posterior.engine() == Engine::Grid ? posterior.cloud().heaviest(model) : posterior.draw(random);
        return misfit_protocols(model, outcomes, {&point, 1});
    }
    std::vector<Parameters> points, points_held;
    Record held;
    Record record = outcomes;
    Episode follower(episode.environment());
    follower.start(random);
    if (episode.outcomes() > std::ssize(record)) {
        // A long run has forgotten its search, without which the rest has aliases. Drift looks the same
        // backwards, so it is followed back from the present.
        if (std::ranges::any_of(model.protocols, &Protocol::signal_reads_clock)) return {};
        follower = episode;
        std::ranges::reverse(record);
        for (Experiment& experiment : record)
            experiment.design.clock = 2 * episode.posterior_clock() - experiment.design.clock;
    }
    bool searching = false;
    for (std::span<const Experiment> left = record; !left.empty(); left = left.subspan(first_call(left))) {
        const auto call = left.first(first_call(left));
        const Update update = follower.observe(call);
        points.insert(points.end(), call.size(), follower.posterior().draw(random));
        if (!searching && !update.lost) {
            held.insert(held.end(), call.begin(), call.end());
            points_held.insert(points_held.end(), call.size(), points.back());
        }
        searching = (searching || update.lost) && !update.found;
    }
    return static_cast<double>(held.size()) < (1 - kMostSearching) * static_cast<double>(record.size())
               ? misfit_protocols(model, record, points)
               : lasting_misfits(model, held, points_held);
}

ModelCheck check_record(const Episode& episode, const Record& record, bool in_order, bool widened,
                        const Contest* contest, const std::stop_token& stop) {
    const Environment& environment = episode.environment();
    const Model& model = episode.model();
    ModelCheck check{.modes = find_modes(episode.posterior())};
    if (record.empty()) return check;
    if (!model.drifts()) check.scatter = scatter_of(model, record);
    const bool scattered = check.scatter.excessive();
    const Record effective =
        scattered ? with_effective_shots(model, record, check.scatter.dispersion()) : Record{};
    const Record& counts = scattered ? effective : record;
    // The episode of a dataset has its rows in order already.
    const Dataset sums{model.drifts() ? counts
                                      : pooled(widened && !scattered ? episode.record() : counts, model)};
    warn_of_posterior(environment, episode.moments(), sums, check);
    if (episode.unresolved() > 0) {
        // Those outcomes have not shaped the posterior, so they cannot be held against its best point.
        check.warnings.push_back(
            filled(Text::tr("experiments left out because their fringes are too fine for the grid: %1. The "
                            "fit is not checked. Narrow the prior or use the engine smc."),
                   episode.unresolved()));
        return check;
    }
    warn_of_misfit(environment, failed_protocols(episode, sums.counts), check);
    if (model.drifts()) {
        std::ranges::copy(episode.posterior().warnings(), std::back_inserter(check.warnings));
        return check;
    }

    const bool ordered = in_order && counts.size() <= kMostContestedRows;
    std::optional<Contest> own;
    if (contest == nullptr || scattered) {
        const Dataset data = ordered ? Dataset{counts} : thinned(sums, kMostContestedRows);
        std::vector<Parameters> peaks;
        peaks.reserve(check.modes.size());
        for (const Mode& mode : check.modes) peaks.push_back(mode.moments.mean);
        contest = &own.emplace(environment, RecordTraits{.ordered = ordered, .designs = data.designs()},
                               data.size(), Random());
        own->weigh(data, peaks, stop);
    }
    if (stop.stop_requested()) return check;
    if (sums.size() <= kMostContestedRows && episode.posterior().engine() == Engine::Particles)
        compare_fits(environment, episode.moments(), *contest, check);
    name_suspects(*contest, check);
    warn_of_scatter(environment, widened, check);
    return check;
}

}  // namespace

ModelCheck check_counts(const Episode& episode, const Record& record, const Contest* contest,
                        const std::stop_token& stop) {
    return check_record(episode, record, true, false, contest, stop);
}

ModelCheck check_counts(const Episode& episode, const Dataset& data, const std::stop_token& stop) {
    return check_record(episode, data.counts, data.in_order, true, nullptr, stop);
}

ModelCheck check_traces(const Environment& environment, const Dataset& data, const SweepFit& fit,
                        const std::vector<Solution>& solutions, const std::stop_token& stop) {
    // Against a constant signal, in the logarithm.
    constexpr double kLeastEvidence = 3;
    const Model& model = *environment.model;
    ModelCheck check{.modes = fit.modes};
    if (model.drifts()) check.warnings.push_back(Text::tr("the fit of an analogue signal ignores drift"));
    warn_of_posterior(environment, fit.moments, data, check);
    warn_of_misfit(environment, misfits(environment, data, solutions.front()), check);

    const Dataset rows = thinned(data, kMostContestedRows);
    Contest contest(environment,
                    {.analogue = data.counts.empty(), .ordered = false, .designs = rows.designs()},
                    rows.size(), Random());
    std::vector<Parameters> peaks;
    for (const Solution& solution : solutions) {
        Parameters& peak = peaks.emplace_back(solution.point);
        if (model.parameters.size() < peak.size())
            peak[model.parameters.size()] = solution.fringes.front().phase;
    }
    contest.weigh(rows, peaks, stop);
    if (stop.stop_requested()) return check;
    if (data.counts.empty() && contest.entrants().front().fit.log_evidence < kLeastEvidence) {
        check.fits = false;
        check.warnings = {filled(Text::tr("no fringe within the prior's range stands out from the noise. %1"),
                                 describe_coverage(model, model.wanted.front(), data))};
    } else if (rows.size() == data.size() && fit.engine == Engine::Particles) {
        compare_fits(environment, fit.moments, contest, check);
    }
    name_suspects(contest, check);
    return check;
}

void refuse_unresolved(double time) {
    refuse(Text::tr("the fringe at time %1 is too fine for the grid; check the time, narrow the "
                    "prior or use the engine smc"),
           time);
}

}  // namespace larmor
