#include "files/known_rules.h"

#include "evaluation/comparison.h"
#include "evaluation/precision.h"
#include "files/catalogue.h"
#include "support/stopwatch.h"
#include "support/text.h"

namespace larmor {

std::vector<std::string> better_rules(const Policy& policy, const Environment& environment,
                                      const TrainingOptions& options, const std::stop_token& stop,
                                      HeuristicNaming named) {
    constexpr double kSecondsEach = 0.2;
    constexpr int kFewestJudged = 20;
    constexpr double kLeastLead = 0.1;  // a few episodes mostly understate a risk and its error
    std::vector<std::string> known{"fourier",       "binary-search", "published", "exp-sparse",
                                   "sigma-inverse", "pgh",           "sweep",     "one-gaussian"};
    if (policy.kind == PolicyKind::Guided) known.emplace_back("lookahead");
    std::vector<std::string> sentences;
    if (environment.model->has_precisions()) return sentences;  // every rule ends at the same risk
    for (const CatalogueEntry& entry : heuristic_catalogue(environment)) {
        if (std::ranges::count(known, entry.name) == 0 || stop.stop_requested()) continue;
        std::stop_source enough;
        const Stopwatch stopwatch;
        const Evaluation rule =
            evaluate(environment, find_heuristic(entry.name, environment).contender,
                     {.episodes = policy.provenance.episodes,
                      .seed = options.seed,
                      .purpose = Purpose::Report,
                      .threads = options.threads,
                      .posterior = options.posterior},
                     enough.get_token(), [&](const Evaluation& so_far) {
                         if (stopwatch.seconds() > kSecondsEach &&
                             (so_far.episodes >= kFewestJudged || stopwatch.seconds() > 3 * kSecondsEach))
                             enough.request_stop();
                     });
        const Estimate own = policy.provenance.risk;
        const Estimate lead{own.value - rule.risk.value, std::hypot(own.error, rule.risk.error)};
        if (rule.episodes < kFewestJudged || rule.overconfident() || lead.value < kLeastLead * own.value ||
            !significant(lead))
            continue;
        const RiskScale scale(environment, false);
        sentences.push_back(filled(
            Text::tr("%1 does better than this policy, with an error of %2 over %3 episodes. Use that "
                     "rule, or train for longer."),
            named(entry.name), trimmed(scale.text(rule.risk) + " " + scale.unit().name), rule.episodes));
    }
    return sentences;
}

}  // namespace larmor
