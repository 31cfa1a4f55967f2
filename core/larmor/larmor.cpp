#include "larmor/larmor.h"

#include "evaluation/evaluation.h"
#include "files/catalogue.h"
#include "files/environment_file.h"

namespace larmor::api {
namespace {

class UserRule final : public Heuristic {
public:
    explicit UserRule(Rule rule) : rule_(std::move(rule)) {}

    [[nodiscard]] Design choose(const Episode& episode, Random& random) const override {
        const Moments& moments = episode.moments();
        const Choice choice = rule_({moments.mean.omega, std::sqrt(moments.covariance.omega),
                                     moments.mean.rate, std::sqrt(moments.covariance.rate),
                                     episode.experiments(), episode.elapsed(), random.uniform()});
        return {choice.time, choice.phase};
    }

private:
    Rule rule_;
};

Risk measure(const Environment& environment, HeuristicPtr heuristic, int episodes, std::uint64_t seed) {
    const Evaluation result = evaluate(environment, {"", std::move(heuristic)}, {episodes, seed});
    return {result.risk.value, result.risk.error, result.episodes};
}

}  // namespace

Risk bayes_risk(const std::string& environment, const Rule& rule, int episodes, std::uint64_t seed) {
    return measure(load_environment(environment), std::make_shared<UserRule>(rule), episodes, seed);
}

Risk bayes_risk(const std::string& environment, const std::string& heuristic, int episodes,
                std::uint64_t seed) {
    const Environment loaded = load_environment(environment);
    return measure(loaded, find_heuristic(heuristic, loaded).contender.heuristic, episodes, seed);
}

}  // namespace larmor::api
