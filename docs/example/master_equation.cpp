// A sensor whose signal comes from a master equation. usage: master-equation driven-atom.toml

#include <larmor/larmor.h>

#include <array>
#include <cstdio>

namespace api = larmor::api;

/// The excited population of a decaying atom after a resonant drive, from the Bloch equations.
double excited_population(const double* parameters, const double* controls) {
    constexpr int kSteps = 24;
    constexpr double kDecay = 0.5;
    const double rabi = parameters[0];
    const double step = controls[0] / kSteps;
    using Bloch = std::array<double, 2>;
    const auto moved = [&](const Bloch& from, const Bloch& slope_at, double by) {
        return Bloch{from[0] - by * (kDecay / 2 * slope_at[0] + rabi * slope_at[1]),
                     from[1] + by * (rabi * slope_at[0] - kDecay * (slope_at[1] + 1))};
    };
    Bloch state{0, -1};
    for (int i = 0; i < kSteps; ++i) state = moved(state, moved(state, state, step / 2), step);
    return (1 + state[1]) / 2;
}

int main(int argc, char** argv) {
    if (argc != 2) return 2;
    const api::Sensor atom{argv[1], excited_population};
    for (const char* heuristic : {"lookahead", "random"}) {
        const api::Risk result = api::bayes_risk(atom, heuristic, 40);
        std::printf("%s %.2e ± %.0e over %d episodes\n", heuristic, result.risk, result.standard_error,
                    result.episodes);
    }
}
