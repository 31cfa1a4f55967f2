#include "heuristics/ramsey/fringe_search.h"

#include "environment/ramsey/ramsey_settings.h"
#include "heuristics/ramsey/gain_kernels.h"
#include "support/statistics.h"

namespace larmor {
namespace {

constexpr double kPi = std::numbers::pi;
constexpr std::size_t kBlock = kernels::Candidates::kBlock;
/// Between the variance itself, which fears aliases too much, and its logarithm, which ignores them.
constexpr double kUsualVariancePower = 0.7;
/// Candidates further apart than this share of half a period are moved to their place on the fringe.
constexpr double kGapWorthSnapping = 0.2;
/// How far the second round looks about the best two, in phase and in half periods.
constexpr double kPhaseRefinement = kPi / 3;
constexpr double kTimeRefinement = 0.25;

/// The two controls alone, since copying whole designs would take a tenth of the search.
struct Pulse {
    double time = 0;
    double phase = 0;
};
using Block = std::array<Pulse, kBlock>;

/// Quicker than std::floor where that is a library call. Phases past 2^62 turns carry no information anyway.
double whole_below(double value) {
    const auto whole = static_cast<double>(static_cast<std::int64_t>(std::clamp(value, -0x1p62, 0x1p62)));
    return whole > value ? whole - 1 : whole;
}

double fractional(double value) {
    return value - whole_below(value);
}

class GainScorer {
public:
    GainScorer(const Episode& episode, const Aim& aim, bool priced)
        : ramsey_(ramsey_of(episode.environment())),
          marginal_(episode.posterior().marginal()),
          mean_(episode.moments().mean[kOmega]) {
        const Environment& environment = episode.environment();
        const Ramsey& model = ramsey_of(environment);
        const Moments& moments = episode.moments();
        const double time_per_turn = 2 * kPi / marginal_.sigma;
        const auto narrow = [](double value) {
            return static_cast<float>(std::abs(value) < 1e-20 ? 0 : std::min(value, 1e20));
        };
        problem_.response = model.readout().response();
        problem_.decay = narrow(moments.mean[kRate] * time_per_turn);
        problem_.decay_spread = narrow(std::sqrt(moments.variance(kRate)) * time_per_turn);
        problem_.decay_exponent = narrow(model.decay_exponent);
        problem_.variance_power = narrow(aim.variance_power);
        problem_.exact = enumerates_outcomes(environment);
        problem_.root_variance_power = narrow(aim.root_variance_power);
        problem_.extent_power = narrow(aim.extent_power);
        problem_.time_penalty = narrow(aim.time_penalty);
        if (!problem_.exact) {
            // The decay shows only once the fringe is found, so until then ω counts whatever its weight.
            const double variance = square(marginal_.sigma);
            const double lost =
                priced && model.rate ? variance / (variance + square(moments.mean[kRate])) : 0;
            const double of_omega = std::max(model.risk(variance, 0), model.risk(0, lost * variance));
            const double of_rate = model.risk(0, moments.variance(kRate)) * std::exp(aim.rate_bias);
            problem_.omega_share = of_rate > 0 ? narrow(of_omega / (of_omega + of_rate)) : 1;
            const NoiseLaw noise = model.readout().noise();
            const auto shots = static_cast<double>(environment.shots);
            problem_.noise_constant = narrow(noise.constant / shots);
            problem_.noise_linear = narrow(noise.linear / shots);
            problem_.noise_quadratic = narrow(noise.quadratic / shots);
        }
        if (priced && environment.budget.time_limited() && !episode.done()) {
            const double share = (environment.budget.time - episode.elapsed()) /
                                 (environment.budget.experiments - episode.experiments());
            const double overhead = ramsey_of(environment).timing.duration(0.0, environment.shots);
            // The rate is learnt fastest from many very short experiments, so there each one has a price
            // instead of a floor. The price grows as experiments get scarce; its factor is fitted on multi-t.
            constexpr double kExperimentPrice = 1.6;
            const double typical =
                ramsey_of(environment).timing.duration(1 / moments.mean[kRate], environment.shots);
            const double unit = model.rate ? kExperimentPrice * share * share / typical : share;
            problem_.cost_offset = narrow(overhead / unit + (model.rate ? 1 : 0));
            problem_.cost_slope = narrow(
                (ramsey_of(environment).timing.duration(time_per_turn, environment.shots) - overhead) / unit);
        }
    }

    const std::array<float, kBlock>& score(const Block& designs) {
        constexpr double kPerRadian = 1 / (2 * kPi);
        for (std::size_t i = 0; i < kBlock; ++i) {
            const Pulse felt{designs[i].time + ramsey_.delay, designs[i].phase + ramsey_.phase_offset};
            candidates_.turns[i] =
                static_cast<float>(std::min(felt.time * marginal_.sigma * kPerRadian, 1e15));
            candidates_.carrier[i] =
                static_cast<float>(fractional((mean_ * felt.time + felt.phase) * kPerRadian));
        }
        kernels::expected_gains(marginal_.cells, problem_, candidates_);
        return candidates_.gain;
    }

private:
    const Ramsey& ramsey_;
    const Marginal& marginal_;
    double mean_;
    kernels::GainProblem problem_;
    kernels::Candidates candidates_{};
};

/// The two best designs so far.
struct BestTwo {
    std::array<Pulse, 2> designs{};
    std::array<float, 2> gains{-1e30F, -1e30F};

    void consider(const Block& block, const std::array<float, kBlock>& scores) {
        for (std::size_t i = 0; i < kBlock; ++i) {
            if (!(scores[i] > gains[1])) continue;
            gains[1] = scores[i];
            designs[1] = block[i];
            if (gains[1] <= gains[0]) continue;
            std::swap(gains[0], gains[1]);
            std::swap(designs[0], designs[1]);
        }
    }
};

/// Where on the mean's fringe the coarse candidate `index` sits. Steep points tell ω, crests tell the rate,
/// and the odd point in between separates aliases that the steep points cannot.
double fringe_target(std::size_t index, double jitter, bool rate_unknown) {
    if (index % 4 == 3) return kPi * fractional(jitter + static_cast<double>(index) * std::numbers::phi);
    return rate_unknown && index % 2 == 1 ? 0 : kPi / 2;
}

}  // namespace

bool enumerates_outcomes(const Environment& environment) {
    return environment.single_binary_shot() && !ramsey_of(environment).rate;
}

Aim default_aim(const Episode& episode) {
    const Environment& environment = episode.environment();
    if (environment.budget.time_limited() || !enumerates_outcomes(environment))
        return {.variance_power = kUsualVariancePower};
    // With a fixed count, early experiments should gather information and accept aliases, and the last few
    // should remove them. Once decay limits the time, aliases hardly arise. Each power is blended from
    // three values, chosen for the lowest risk on ideal-n and t2-100-n; training a guided policy fits them
    // anew.
    constexpr double kClosingExperiments = 6.3;
    const double late =
        std::exp((episode.experiments() + 1 - environment.budget.experiments) / kClosingExperiments);
    const double rate = ramsey_of(environment).known_rate;
    const double damped = rate / (rate + std::sqrt(episode.moments().variance(kOmega)));
    const auto blend = [&](double early, double last, double with_decay) {
        return std::lerp(std::lerp(early, last, late), with_decay, std::sqrt(damped));
    };
    return {.variance_power = blend(/*early=*/-0.1, /*last=*/0.57, /*with_decay=*/0.4),
            .root_variance_power = blend(/*early=*/0.06, /*last=*/0.21, /*with_decay=*/-0.005),
            .extent_power = blend(/*early=*/0.41, /*last=*/0.26, /*with_decay=*/0.4)};
}

double longest_useful_time(const Episode& episode) {
    constexpr double kMostRadiansPerSigma = 2.5;
    constexpr double kMostDecays = 2.2;
    const Marginal& marginal = episode.posterior().marginal();
    const double sharpest =
        std::min(marginal.sigma * std::min(1.0, marginal.peak_width) / kMostRadiansPerSigma, 1e30);
    return std::min(1 / std::max(sharpest, episode.moments().mean[kRate] / kMostDecays),
                    ramsey_of(episode.environment()).timing.longest);
}

Design search_fringe(const Episode& episode, const Aim& aim, Random& random) {
    const Environment& environment = episode.environment();
    const Ramsey& ramsey = ramsey_of(environment);
    const Timing& timing = ramsey.timing;
    const double mean = episode.moments().mean[kOmega];
    const double top =
        std::max(timing.shortest, std::min(aim.reach * longest_useful_time(episode), timing.longest));
    // The shortest time tried, as a share of the longest. Very short ones tell an unknown rate the fastest.
    constexpr double kShortest = 0.02;
    constexpr double kShortestForRate = 0.003;
    const double lowest = ramsey.rate && environment.budget.time_limited() ? kShortestForRate : kShortest;
    const double bottom =
        std::max(timing.shortest, lowest * std::min(top, 1 / episode.posterior().marginal().sigma));
    const double count = aim.blocks * static_cast<double>(kBlock);
    const double half_period = kPi / std::abs(mean);
    // Candidates lie at bottom + (top − bottom) · u² for evenly spaced u.
    const auto gap_at = [&](double time) {
        return 2 * std::sqrt((top - bottom) * std::max(time - bottom, 0.0)) / count;
    };

    GainScorer scorer(episode, aim, true);
    BestTwo best{{Pulse{top}, Pulse{top}}};
    Block block;
    const double known_shift = mean * ramsey.delay + ramsey.phase_offset;
    const double jitter = random.uniform();
    const double per_count = 1 / count;
    for (std::size_t first = 0; first < static_cast<std::size_t>(count); first += kBlock) {
        for (std::size_t i = 0; i < kBlock; ++i) {
            const double u = (static_cast<double>(first + i) + jitter) * per_count;
            double time = bottom + (top - bottom) * u * u;
            const double target = fringe_target(first + i, jitter, ramsey.rate.has_value());
            if (!ramsey.phase_control &&
                2 * (top - bottom) * u * per_count > kGapWorthSnapping * half_period) {
                const double turn = (target - (mean < 0 ? -known_shift : known_shift)) * std::numbers::inv_pi;
                time = std::max(bottom, (whole_below(time / half_period - turn + 0.5) + turn) * half_period);
            }
            time = timing.fit(time);
            block[i] = {time, ramsey.phase_control ? target - mean * time - known_shift : 0};
        }
        best.consider(block, scorer.score(block));
    }

    for (std::size_t i = 0; i < kBlock; ++i) {
        const Pulse centre = best.designs[i % 2];
        const double offset = (whole_below(static_cast<double>(i) / 2) - 3.5) / 4;
        if (ramsey.phase_control) {
            block[i] = {centre.time, centre.phase + offset * kPhaseRefinement};
        } else {
            block[i] = {
                timing.fit(std::max(bottom, centre.time + offset * std::min(kTimeRefinement * half_period,
                                                                            gap_at(centre.time))))};
        }
    }
    best.consider(block, scorer.score(block));
    return {best.designs[0].time, best.designs[0].phase};
}

std::vector<double> fringe_drops(const Episode& episode, std::span<const Design> designs) {
    GainScorer scorer(episode, {}, false);
    std::vector<double> drops;
    for (std::size_t first = 0; first < designs.size(); first += kBlock) {
        Block block{};
        for (std::size_t i = first; i < std::min(first + kBlock, designs.size()); ++i)
            block[i - first] = {designs[i][kTime], designs[i][kPhase]};
        for (const float gain : scorer.score(block)) drops.push_back(gain > 0 ? gain : 0);
    }
    drops.resize(designs.size());
    return drops;
}

}  // namespace larmor
