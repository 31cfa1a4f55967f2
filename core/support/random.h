#pragma once

#include <cmath>
#include <cstdint>
#include <numbers>

namespace larmor {

/// A counter-based stream: draw n is a hash of (key, n), using the SplitMix64 finaliser
/// (Steele, Lea and Flood, OOPSLA 2014). It satisfies UniformRandomBitGenerator.
class Random {
public:
    using result_type = std::uint64_t;

    explicit Random(std::uint64_t seed = 0) : key_(mix(seed + kGolden)) {}

    /// An independent stream that depends on this one's key and on `label`, not on the draws made.
    [[nodiscard]] Random branch(std::uint64_t label) const { return Random(key_ ^ mix(label ^ kGolden)); }

    static constexpr result_type min() { return 0; }
    static constexpr result_type max() { return ~result_type{0}; }
    result_type operator()() { return mix(key_ + ++counter_ * kGolden); }

    /// Strictly between 0 and 1.
    double uniform() { return (static_cast<double>((*this)() >> 12U) + 0.5) * 0x1p-52; }

    double normal() {
        const double radius = std::sqrt(-2 * std::log(uniform()));
        return radius * std::cos(2 * std::numbers::pi * uniform());
    }

private:
    static constexpr std::uint64_t kGolden = 0x9E3779B97F4A7C15ULL;

    static constexpr std::uint64_t mix(std::uint64_t z) {
        z = (z ^ (z >> 30U)) * 0xBF58476D1CE4E5B9ULL;
        z = (z ^ (z >> 27U)) * 0x94D049BB133111EBULL;
        return z ^ (z >> 31U);
    }

    std::uint64_t key_;
    std::uint64_t counter_ = 0;
};

/// Streams for different purposes never coincide, whichever seeds users give.
enum class Purpose : std::uint64_t { Evaluation, Training, Validation, Report };

inline Random stream(Purpose purpose, std::uint64_t seed) {
    return Random(seed).branch(static_cast<std::uint64_t>(purpose));
}

}  // namespace larmor
