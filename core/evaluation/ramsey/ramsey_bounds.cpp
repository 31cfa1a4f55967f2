#include "evaluation/ramsey/ramsey_bounds.h"

#include <array>
#include <mutex>

#include "environment/ramsey/ramsey_settings.h"
#include "evaluation/ramsey/quantum_limit.h"
#include "support/statistics.h"

namespace larmor {
namespace {

constexpr double kInfinite = std::numeric_limits<double>::infinity();

/// Van Trees needs a prior that vanishes at its ends. Ours is at least `mass` times such a prior q, made by
/// tapering the ends, so our risk is at least `mass` times the limit for q.
struct TaperedPrior {
    double mass;
    double information;
};

std::vector<TaperedPrior> tapered_priors(const Prior& prior) {
    constexpr int kPoints = 100;
    std::vector<TaperedPrior> result;
    for (int step = 0; step < 40; ++step) {
        const double taper = 0.5 * prior.width() * std::pow(0.8, step);
        double whole = 0, mass = 0, information = 0;
        const auto add = [&](double value, double width, double root, double root_slope) {
            const double density = std::exp(prior.log_density(value)) * width;
            const double score = prior.uniform() ? 0 : (prior.centre - value) / square(prior.sd);
            whole += density;
            mass += density * root * root;
            information += density * square(2 * root_slope + root * score);
        };
        for (int i = 0; i < kPoints; ++i) {
            const double u = (i + 0.5) / kPoints;
            const double angle = u * std::numbers::pi / 2;
            const double slope = std::cos(angle) * std::numbers::pi / (2 * taper);
            add(prior.min + u * taper, taper / kPoints, std::sin(angle), slope);
            add(prior.max - u * taper, taper / kPoints, std::sin(angle), -slope);
            add(std::lerp(prior.min + taper, prior.max - taper, u), (prior.width() - 2 * taper) / kPoints, 1,
                0);
        }
        result.push_back({mass / whole, information / mass});
    }
    return result;
}

/// If `information` only bounds the Fisher information on average over our prior, under q it may be 1/mass
/// larger.
double van_trees(const std::vector<TaperedPrior>& priors, double information, bool on_average) {
    double best = 0;
    for (const TaperedPrior& q : priors)
        best = std::max(best, q.mass / (information / (on_average ? q.mass : 1) + q.information));
    return best;
}

/// The most of F_ω + mix · F_rate that one experiment gives, and that a unit of time gives.
struct InformationRate {
    double per_experiment = 0;
    double per_time = 0;

    [[nodiscard]] double within(const Budget& budget, double resource) const {
        if (resource == 0) return 0;
        return budget.time_limited() ? std::min(per_time * resource, per_experiment * budget.experiments)
                                     : per_experiment * resource;
    }
};

InformationRate information_rate(const Environment& environment, double rate, double mix) {
    const Ramsey& model = ramsey_of(environment);
    const Response response = model.readout().response();
    const double longest = std::min(ramsey_of(environment).timing.longest, 20 / rate);
    InformationRate best;
    for (int step = 0; step < 300; ++step) {
        const double set_time = std::max(model.timing.shortest, longest * std::pow(0.96, step));
        const double time = set_time + model.delay;
        const double contrast = std::min(model.contrast(rate, time), 1 - 1e-12);  // keeps the noise above 0
        double fisher = model.readout().sharpness(contrast);
        // Counts that show the projection say less than a projective shot, and no closer bound is at hand.
        const bool projecting = !model.readout().binary() && model.readout().noise().quadratic != 0;
        // ∂(rate · t)^n / ∂rate, over t
        const double decay_slope = model.decay_exponent * std::pow(rate * time, model.decay_exponent - 1);
        for (int point = 0; mix > 0 && point <= 40; ++point) {
            const double cosine = point / 20.0 - 1;
            const double noise = std::max(
                projecting
                    ? square(response.slope) * (1 - square(contrast * cosine)) / model.readout().sharpness(1)
                    : model.readout().noise().at(response.at(contrast * cosine)),
                kNearZero);
            fisher = std::max(fisher, square(response.slope * contrast) *
                                          (1 - square(cosine) + mix * square(decay_slope * cosine)) / noise);
        }
        fisher *= 1.002 * static_cast<double>(environment.shots) * time *
                  time;  // the margin covers the search's steps
        best = {std::max(best.per_experiment, fisher),
                std::max(best.per_time,
                         fisher / ramsey_of(environment).timing.duration(set_time, environment.shots))};
    }
    return best;
}

/// The time for which the qubit precesses, over all shots, when `resource` is spent on precession alone.
double precession_time(const Environment& environment, double resource) {
    return ramsey_of(environment).timing.per_shot ? resource
                                                  : resource * static_cast<double>(environment.shots);
}

std::vector<double> van_trees_curve(const Environment& environment, const std::vector<double>& axis) {
    const Ramsey& model = ramsey_of(environment);
    const Budget& budget = environment.budget;
    const auto omega_priors = tapered_priors(model.omega);
    std::vector<double> curve(axis.size(), 0);
    if (!model.rate) {
        const InformationRate rate = information_rate(environment, model.known_rate, 0);
        for (std::size_t i = 0; i < axis.size(); ++i) {
            // Without decay, nothing beats one experiment that takes all the time.
            const bool coherent = model.known_rate == 0 && model.delay == 0 && budget.time_limited();
            const double single =
                coherent ? precession_time(environment, axis[i]) * precession_time(environment, axis[i])
                         : kInfinite;
            curve[i] = van_trees(omega_priors, std::min(rate.within(budget, axis[i]), single), false);
        }
        return curve;
    }
    // Experiments share their information between the parameters. Each mix bounds what both can get
    // together, and the experimenter takes the best split.
    const auto rate_priors = tapered_priors(*model.rate);
    constexpr int kSlices = 8;
    const auto in_slice = [&](int slice, double mix) {
        const auto at_edge = [&](int edge) {
            return information_rate(
                environment, std::max(model.rate->quantile(1.0 * edge / kSlices), 1e-12 * model.rate->max),
                mix);
        };
        const InformationRate slow = at_edge(slice);
        const InformationRate quick = at_edge(slice + 1);
        return InformationRate{std::max(slow.per_experiment, quick.per_experiment),
                               std::max(slow.per_time, quick.per_time)};
    };
    // The limit on ω for someone who is told the rate; the better one where the rate may be near 0.
    for (int slice = 0; slice < kSlices; ++slice) {
        const InformationRate told = in_slice(slice, 0);
        for (std::size_t i = 0; i < axis.size(); ++i) {
            curve[i] += model.risk(van_trees(omega_priors, told.within(budget, axis[i]), false), 0) / kSlices;
        }
    }
    for (const double mix : {0.1, 0.3, 0.5, 0.8, 1.3, 3.0}) {
        InformationRate mean;
        for (int slice = 0; slice < kSlices; ++slice) {
            const InformationRate one = in_slice(slice, mix);
            mean = {mean.per_experiment + one.per_experiment / kSlices,
                    mean.per_time + one.per_time / kSlices};
        }
        const std::size_t stride = axis.size() / 1000 + 1;  // later points bound the earlier ones too
        for (std::size_t i = 0; i < axis.size(); i += stride) {
            const std::size_t last = std::min(i + stride, axis.size()) - 1;
            const double total = mean.within(budget, axis[last]);
            double lowest = kInfinite;
            for (int split = 1; split <= 50; ++split) {
                lowest = std::min(lowest,
                                  model.risk(van_trees(omega_priors, total * split / 50, true),
                                             van_trees(rate_priors, total * (51 - split) / 50 / mix, true)));
            }
            for (std::size_t j = i; j <= last; ++j) curve[j] = std::max(curve[j], lowest);
        }
    }
    return curve;
}

/// Interpolated between fixed times, which are solved once for all environments, and at the end itself.
std::vector<double> quantum_curve(const std::vector<double>& times) {
    static std::mutex mutex;
    static std::map<double, double> solved;
    std::vector<double> nodes;
    // Dense where the curve turns from concave to convex, since that point decides the envelope.
    for (double node = 0; nodes.empty() || node < times.back() / 1.02;) {
        nodes.push_back(node);
        node = node < 6 ? node + 0.25 : node * 1.3;
    }
    nodes.push_back(times.back());
    std::vector<double> logs;
    for (const double node : nodes) {
        const std::scoped_lock lock(mutex);
        if (!solved.contains(node)) solved[node] = quantum_limit(node);
        logs.push_back(std::log(0.997 * solved[node]));  // the iteration approaches the limit from above
    }
    std::vector<double> curve;
    for (const double time : times) {
        const auto upper = static_cast<std::size_t>(
            std::lower_bound(nodes.begin() + 1, nodes.end() - 1, time) - nodes.begin());
        const double share = std::log((time + 1) / (nodes[upper - 1] + 1)) /
                             std::log((nodes[upper] + 1) / (nodes[upper - 1] + 1));
        curve.push_back(std::exp(std::lerp(logs[upper - 1], logs[upper], share)));
    }
    return curve;
}

/// The Fisher information of the paper's smoothed flat prior, about tanh(30 x) at each end. The integral
/// grows logarithmically without end, so it is cut at the spacing of 2000 particles, and the limit is not
/// strict.
double smoothed_prior_information() {
    constexpr int kPoints = 2000;
    constexpr double kSteepness = 30;
    double mass = 0, information = 0;
    for (int i = 0; i < kPoints / 2; ++i) {
        const double density = std::tanh(kSteepness * (i + 0.5) / kPoints);
        mass += density;
        information += square(kSteepness * (1 - density * density)) / density;
    }
    return information / mass;
}

/// An episode is interpolated towards an experiment that ends after the budget, so the envelope must look
/// that far.
void extend_past_concave_start(const Environment& environment, std::vector<double>& axis) {
    const Prior& prior = ramsey_of(environment).omega;
    const double convex_from = 10 / std::min(prior.width(), 3.5 * prior.sd) / precession_time(environment, 1);
    const double end = axis.back();
    for (int i = 1; i <= 100 && end < convex_from; ++i)
        axis.push_back(std::lerp(end, convex_from, i / 100.0));
}

void add_flat_prior_bounds(const Environment& environment, Bounds& bounds) {
    const double width = ramsey_of(environment).omega.width();
    const auto add = [&](const char* name, bool strict, std::vector<double> values) {
        for (double& value : values) value *= width * width;
        bounds.all.push_back({name, strict, std::move(values)});
    };
    const auto mapped = [&](const auto& function) {
        std::vector<double> values(bounds.resource.size());
        std::transform(bounds.resource.begin(), bounds.resource.end(), values.begin(), function);
        return values;
    };
    if (!environment.budget.time_limited()) {
        // k experiments have at most (shots + 1)^k outcomes, which at best cut the range into equal parts.
        const auto outcomes = static_cast<double>(environment.shots + 1);
        if (environment.model->readout().binary())
            add("information", true, mapped([&](double k) { return std::pow(outcomes, -2 * k) / 12; }));
        return;
    }
    if (ramsey_of(environment).delay > 0) return;  // precession that is not charged
    const auto turns = [&](double resource) { return precession_time(environment, resource) * width; };
    const double prior_information = smoothed_prior_information();
    add("cramer-rao", false,
        mapped([&](double time) { return 1 / (square(turns(time)) + prior_information); }));
    if (ramsey_of(environment).known_rate == 0 && turns(bounds.resource.back()) <= kLongestQuantumTime) {
        add("quantum", true, quantum_curve(mapped(turns)));
    }
}

class RamseyLimits final : public Limits {
public:
    void add(const Environment& environment, Bounds& bounds) const override {
        const Ramsey& model = ramsey_of(environment);
        if (model.diffusion > 0) return;
        if (environment.budget.time_limited()) extend_past_concave_start(environment, bounds.resource);
        bounds.all.push_back({"van-trees", true, van_trees_curve(environment, bounds.resource)});
        if (model.omega.uniform() && !model.rate) add_flat_prior_bounds(environment, bounds);
    }
};

}  // namespace

const Limits& ramsey_limits() {
    static const RamseyLimits limits;
    return limits;
}

}  // namespace larmor
