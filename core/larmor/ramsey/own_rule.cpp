#include "evaluation/evaluation.h"
#include "files/environment_file.h"
#include "larmor/larmor.h"
#include "model/ramsey/ramsey.h"
#include "support/text.h"

namespace larmor::api {

Risk bayes_risk(const std::string& environment, const Rule& rule, int episodes, std::uint64_t seed) {
    const Environment loaded = load_environment(environment);
    if (loaded.version > 1) refuse(Text::tr("a rule of one's own needs a Ramsey environment"));
    const HeuristicPtr heuristic = from_rule([&rule](const Episode& episode, Random& random) {
        const Moments& moments = episode.moments();
        const Choice choice =
            rule({moments.mean[kOmega], moments.sigma(kOmega), moments.mean[kRate], moments.sigma(kRate),
                  episode.experiments(), episode.elapsed(), random.uniform()});
        return Design{choice.time, choice.phase};
    });
    const Evaluation result = evaluate(loaded, {"", heuristic}, {episodes, seed});
    return {result.risk.value, result.risk.error, result.episodes};
}

}  // namespace larmor::api
