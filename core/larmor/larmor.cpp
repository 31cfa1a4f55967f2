#include "larmor/larmor.h"

#include "evaluation/evaluation.h"
#include "files/catalogue.h"
#include "files/environment_file.h"
#include "live/server.h"
#include "support/text.h"

namespace larmor::api {
namespace {

Risk measure(const Environment& environment, HeuristicPtr heuristic, int episodes, std::uint64_t seed) {
    const Evaluation result = evaluate(environment, {"", std::move(heuristic)}, {episodes, seed});
    return {result.risk.value, result.risk.error, result.episodes};
}

Environment environment_of(const Sensor& sensor) {
    if (!sensor.mean) refuse(Text::tr("the sensor has no function for the mean"));
    return load_environment(sensor.environment,
                            [mean = sensor.mean](const Parameters& point, const Design& design) {
                                return mean(point.data(), design.data());
                            });
}

}  // namespace

Risk bayes_risk(const std::string& environment, const Rule& rule, int episodes, std::uint64_t seed) {
    const Environment loaded = load_environment(environment);
    if (!loaded.is_ramsey()) refuse(Text::tr("a rule of one's own needs a Ramsey environment"));
    const HeuristicPtr heuristic = from_rule([&rule](const Episode& episode, Random& random) {
        const Moments& moments = episode.moments();
        const Choice choice =
            rule({moments.mean[kOmega], moments.sigma(kOmega), moments.mean[kRate], moments.sigma(kRate),
                  episode.experiments(), episode.elapsed(), random.uniform()});
        return Design{choice.time, choice.phase};
    });
    return measure(loaded, heuristic, episodes, seed);
}

Risk bayes_risk(const std::string& environment, const std::string& heuristic, int episodes,
                std::uint64_t seed) {
    const Environment loaded = load_environment(environment);
    return measure(loaded, find_heuristic(heuristic, loaded).contender.heuristic, episodes, seed);
}

Risk bayes_risk(const Sensor& sensor, const std::string& heuristic, int episodes, std::uint64_t seed) {
    const Environment loaded = environment_of(sensor);
    return measure(loaded, find_heuristic(heuristic, loaded).contender.heuristic, episodes, seed);
}

void serve(const Sensor& sensor, const std::string& heuristic, std::istream& requests, std::ostream& replies,
           std::uint64_t seed) {
    const Environment loaded = environment_of(sensor);
    Server(loaded, find_heuristic(heuristic, loaded).contender.heuristic, {.seed = seed})
        .serve(requests, replies);
}

}  // namespace larmor::api
