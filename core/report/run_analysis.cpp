#include "report/run_analysis.h"

#include <algorithm>

#include "environment/family.h"
#include "evaluation/goal_report.h"
#include "support/text.h"

namespace larmor {

void RunSummary::note_errors(const Episode& episode) {
    constexpr double kLeastGrowthOfClock = 1.01;
    errors.resize(episode.model().targets.size());
    const std::vector<double>& clocks = errors.front().x;
    if (!clocks.empty() && episode.elapsed() < kLeastGrowthOfClock * clocks.back() && !episode.goal_met())
        return;
    if (episode.model().drifts()) return;  // it has its track instead
    for (std::size_t i = 0; i < errors.size(); ++i)
        errors[i].add(episode.elapsed(), std::sqrt(episode.posterior().targets().variance[i]));
}

void RunSummary::finish(const LiveRun& run) {
    calls = run.episode().calls() + (run.log() != nullptr ? run.log()->skipped().calls : 0);
    time = run.time_spent();
}

std::string describe_ending(const std::string& reason) {
    if (reason == "precision") return Text::tr("The run ended because every target had its precision.");
    return reason == "budget" ? Text::tr("The run ended with its budget.") : Text::tr("The run ended early.");
}

RecordAnalysis analyse_run(LiveRun& run) {
    const Environment& environment = run.episode().environment();
    const Model& model = *environment.model;
    // A new fit would differ by its sampling noise, and might just miss a precision at which the run has
    // stopped.
    Episode episode = run.episode();
    if (!model.has_precisions()) episode.settle();
    RecordAnalysis analysis{.environment = environment,
                            .dataset = {pooled(episode.record(), model)},
                            .experiments = static_cast<std::size_t>(run.outcomes()),
                            .engine = episode.posterior().engine(),
                            .moments = episode.moments(),
                            .cloud = episode.posterior().cloud(),
                            .density = episode.posterior().density(),
                            .track = run.track(),
                            .check = run.check()};
    analysis.region = highest_density_region(analysis.density);
    std::vector<Mode>& modes = analysis.check.modes;
    if (modes.size() == 1 && model.has_precisions()) modes.front().moments = analysis.moments;
    for (const Mode& mode : modes)
        analysis.solutions.push_back(
            {environment.family->fitting.point_of(model, analysis.dataset, analysis.cloud, mode)});
    // One clean run in ten has some hint. Only the stronger ones are worth a remark after every calibration.
    constexpr double kRemarkLevel = 0.02;
    const auto is_weak = [](const Suspect& hint) { return hint.p_value > kRemarkLevel; };
    if (std::ranges::all_of(analysis.check.hints, is_weak)) analysis.check.notes.clear();
    std::vector<std::string> more = run.warnings();
    if (run.reason() == "budget") std::ranges::move(describe_shortfall(episode), std::back_inserter(more));
    for (const std::string& warning : more) {
        if (std::ranges::count(analysis.check.warnings, warning) == 0)
            analysis.check.warnings.push_back(warning);
    }
    return analysis;
}

}  // namespace larmor
