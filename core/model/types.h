#pragma once

#include <cstdint>
#include <vector>

namespace larmor {

/// What is to be estimated: the angular frequency ω and the decay rate 1/T2.
struct Parameters {
    double omega = 0;
    double rate = 0;
};

struct Covariance {
    double omega = 0;
    double rate = 0;
    double cross = 0;
};

/// The settings of one experiment; the fringe is cos(ω·time + phase).
struct Design {
    double time = 0;
    double phase = 0;
    bool operator==(const Design&) const = default;
};

/// `ones` counts outcome 1, or photons.
struct Outcome {
    std::int64_t shots = 1;
    std::int64_t ones = 0;
    bool operator==(const Outcome&) const = default;
};

struct Experiment {
    Design design;
    Outcome outcome;
    bool operator==(const Experiment&) const = default;
};

using Record = std::vector<Experiment>;

}  // namespace larmor
