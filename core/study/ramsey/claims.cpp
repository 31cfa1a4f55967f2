#include "study/ramsey/claims.h"

#include "environment/ramsey/ramsey_settings.h"
#include "evaluation/comparison.h"
#include "evaluation/wording.h"
#include "support/text.h"

namespace larmor {
namespace {

void note_case(Verdict& verdict, const EnvironmentResults& results, bool held, const std::string& evidence) {
    ++verdict.tested;
    verdict.held += held ? 1 : 0;
    verdict.evidence.push_back(
        filled("%1: %2 (%3)", results.environment.name, held ? "yes" : "no", evidence));
}

bool clearly_below(Estimate a, Estimate b) {
    return b.value - a.value > 3 * std::hypot(a.error, b.error);
}

Estimate risk_at(const TaskResult& result, double share) {
    const std::vector<Estimate>& curve = result.evaluation.curve;
    return curve[static_cast<std::size_t>(share * static_cast<double>(curve.size() - 1))];
}

void judge_against_conventional(const EnvironmentResults& results, Verdict& beats, Verdict& tenfold) {
    const Evaluation& network = results.selected("paper-").evaluation;
    const Evaluation& ours = results.selected("ours-").evaluation;
    const Evaluation& rival = results.best_conventional().evaluation;
    const Estimate difference = paired_difference(network, rival);
    note_case(
        beats, results, difference.value < 0 && significant(difference),
        filled("%1 %2 against %3 %4; %5 %6", network.heuristic, describe_risk(network.risk, {}),
               rival.heuristic, describe_risk(rival.risk, {}), ours.heuristic, describe_risk(ours.risk, {})));
    if (results.environment.name != "t2-10-t") return;
    const double pgh = results.selected("pgh").evaluation.risk.value;
    note_case(tenfold, results, pgh > 10 * network.risk.value,
              filled("a factor of %1; %2 gives %3", rounded(pgh / network.risk.value, 3), ours.heuristic,
                     rounded(pgh / ours.risk.value, 3)));
}

void judge_smallest_region(const EnvironmentResults& results, Verdict& verdict) {
    const TaskResult& trpo = results.selected("paper-trpo-");
    const TaskResult* smallest = &results.selected("paper-cem");
    for (const char* name : {"exp-sparse", "sigma-inverse", "pgh"}) {
        if (results.selected(name).region_size < smallest->region_size) smallest = &results.selected(name);
    }
    note_case(verdict, results, trpo.region_size < smallest->region_size,
              filled("median area %1 against %2 for %3", scientific(trpo.region_size),
                     scientific(smallest->region_size), smallest->task.name));
}

}  // namespace

const TaskResult& EnvironmentResults::selected(const std::string& prefix) const {
    const TaskResult* best = nullptr;
    for (const TaskResult& result : tasks) {
        if (result.task.name.starts_with(prefix) &&
            (best == nullptr || result.selection_risk < best->selection_risk))
            best = &result;
    }
    if (best == nullptr) throw std::logic_error("the study has no task " + prefix);
    return *best;
}

const TaskResult& EnvironmentResults::best_conventional() const {
    const auto lower = [](const TaskResult* a, const TaskResult* b) {
        return a->evaluation.risk.value < b->evaluation.risk.value;
    };
    return *std::min({&selected("exp-sparse"), &selected("sigma-inverse"), &selected("pgh")}, lower);
}

std::string Verdict::summary() const {
    if (tested == 0) return "not tested";
    if (held == tested) return "holds";
    return held == 0 ? "does not hold" : filled("holds in %1 of %2 cases", held, tested);
}

std::vector<Verdict> judge_claims(const std::vector<EnvironmentResults>& results) {
    Verdict a{"(a) The paper's networks beat the conventional heuristics, by three paired standard errors"};
    Verdict b{"(b) They beat PGH more than tenfold on t2-10-t"};
    Verdict c{"(c) TRPO beats CEM at half the resource, by three standard errors"};
    Verdict d{"(d) With finite T2, exp-sparse gains less than 1% in the last quarter of the resource"};
    Verdict e{"(e) With two parameters, TRPO gives the smallest 95% region"};
    Verdict f{"(f) A network call is quicker than a particle update"};
    for (const EnvironmentResults& one : results) {
        const TaskResult& trpo = one.selected("paper-trpo-");
        judge_against_conventional(one, a, b);
        const Estimate early_trpo = risk_at(trpo, 0.5);
        const Estimate early_cem = risk_at(one.selected("paper-cem"), 0.5);
        note_case(c, one, clearly_below(early_trpo, early_cem),
                  filled("%1 against %2", describe_risk(early_trpo, {}), describe_risk(early_cem, {})));
        if (ramsey_of(one.environment).typical_rate() > 0) {
            const double gain = 1 - risk_at(one.selected("exp-sparse"), 1).value /
                                        risk_at(one.selected("exp-sparse"), 0.75).value;
            note_case(d, one, gain < 0.01, filled("it gains %1%", std::round(1000 * gain) / 10 + 0.0));
        }
        if (ramsey_of(one.environment).rate) judge_smallest_region(one, e);
        note_case(f, one, trpo.evaluation.decision_seconds < trpo.update_seconds,
                  filled("%1 µs against %2 µs", rounded(1e6 * trpo.evaluation.decision_seconds, 2),
                         rounded(1e6 * trpo.update_seconds, 3)));
    }
    return {a, b, c, d, e, f};
}

}  // namespace larmor
