#include <numeric>

#include "bench/bench.h"
#include "evaluation/evaluation.h"
#include "evaluation/wording.h"
#include "files/catalogue.h"
#include "files/environment_file.h"
#include "support/text.h"

namespace larmor::bench {
namespace {

struct Problem {
    const char* name;
    int episodes;
};

constexpr std::array kProblems{Problem{"source", 1500},
                               Problem{"lorentzian", 600},
                               Problem{"pi-pulse", 1000},
                               Problem{"multipass-phase", 4000},
                               Problem{"t1", 1500},
                               Problem{"pure-state", 1500},
                               Problem{"hyperfine-pair", 1000},
                               Problem{"nv-lab", 1000},
                               Problem{"transmon-lab", 600},
                               Problem{"odmr", 1000},
                               Problem{"rabi", 1500},
                               Problem{"relaxation", 1000},
                               Problem{"two-sources", 400},
                               Problem{"field-tracking", 1000}};

/// Of the means of two lists of the same episodes, with its error by the delta method.
std::string paired_ratio(const std::vector<float>& above, const std::vector<float>& below) {
    const double total = std::accumulate(below.begin(), below.end(), 0.0);
    const double ratio = std::accumulate(above.begin(), above.end(), 0.0) / total;
    Tally misses;
    for (std::size_t i = 0; i < above.size(); ++i) misses.add(above[i] - ratio * below[i]);
    return describe_risk({ratio, misses.mean().error * static_cast<double>(below.size()) / total}, {});
}

}  // namespace

void bench_decisions() {
    // The two take turns, and each counts its quickest, since other work on the machine can only slow them.
    constexpr std::size_t kTurns = 5;
    for (const auto& [name, episodes] : kProblems) {
        const Environment environment = load_environment(name);
        const std::array rules{find_heuristic("lookahead", environment),
                               find_heuristic("trained-fast", environment)};
        std::array seconds{1.0, 1.0};
        for (std::size_t turn = 0; turn < kTurns * rules.size(); ++turn) {
            const Evaluation result = evaluate(environment, rules[turn % 2].contender,
                                               {.episodes = 16, .threads = 1, .detailed = true});
            seconds[turn % 2] = std::min(seconds[turn % 2], result.decision_seconds);
        }
        print_row(filled("a decision on `%1`: `lookahead` ÷ `trained-fast`", name),
                  ratio_text(seconds[0], seconds[1]), "20×");
    }
}

void bench_networks(const std::string& only) {
    for (const Problem& problem : kProblems) {
        if (!only.empty() && only != problem.name) continue;
        const Environment environment = load_environment(problem.name);
        const auto result_of = [&](const char* heuristic) {
            return evaluate(environment, find_heuristic(heuristic, environment).contender,
                            {.episodes = problem.episodes, .seed = 2032});
        };
        const Evaluation rival = result_of("lookahead");
        for (const char* policy : {"trained-fast", "trained"}) {
            const Evaluation result = result_of(policy);
            print_row(filled("`%1`, %2 episodes: `%3` ÷ `lookahead`", problem.name, problem.episodes, policy),
                      filled("true error %1, risk %2", paired_ratio(result.errors, rival.errors),
                             paired_ratio(result.finals, rival.finals)),
                      "");
        }
    }
}

}  // namespace larmor::bench
