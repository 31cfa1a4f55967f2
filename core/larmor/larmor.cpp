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
                                return mean(point.data(), design.controls.data());
                            });
}

}  // namespace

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
