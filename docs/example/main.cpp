// A heuristic of one's own, compared with PGH.

#include <larmor/larmor.h>

#include <algorithm>
#include <cstdio>

namespace api = larmor::api;

int main() {
    // About 1/σ but below T2, with a scatter that keeps it from settling on an alias.
    const api::Rule scattered = [](const api::State& state) {
        return api::Choice{std::min(1.2 / state.omega_sigma, 0.8 / state.rate) * (0.3 + 0.7 * state.uniform)};
    };
    const auto print = [](const char* name, const api::Risk& result) {
        std::printf("%s %.2e ± %.0e over %d episodes\n", name, result.risk, result.standard_error,
                    result.episodes);
    };
    print("scattered", api::bayes_risk("t2-10-t", scattered, 2000));
    print("pgh", api::bayes_risk("t2-10-t", "pgh", 2000));
}
