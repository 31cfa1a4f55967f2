#include "export/beliefs.h"

#include <Eigen/Core>
#include <utility>

#include "inference/cloud.h"
#include "support/statistics.h"

namespace larmor {
namespace {

constexpr std::size_t kBeliefPoints = 4096;
constexpr int kSignatureSize = 128;
using Signature = Eigen::Matrix<float, kSignatureSize, 1>;

/// What comparing and merging need of a belief.
struct Digest {
    Signature signature;
    double probability = 0;
    double progress = 0;  ///< the share of the time limit that is spent
};

/// The squared distance of two signatures is about 4 Σ (√p − √q)², which for normal posteriors is (Δmean /
/// σ)²: the share of the variance that mixing them adds. The roots are summed with random signs into a few
/// numbers, which keeps such distances (Charikar, Chen and Farach-Colton's count sketch).
std::vector<Digest> digests_of(const BeliefSpace::Beliefs& beliefs, const Budget& budget) {
    Eigen::ArrayXf signs(kBeliefPoints);
    Random random;
    for (float& sign : signs) sign = random.uniform() < 0.5 ? -2.0F : 2.0F;
    std::vector<Digest> digests;
    for (const Belief* belief : beliefs) {
        const Eigen::ArrayXf roots = Eigen::ArrayXf::Map(belief->weights.data(), signs.size()).sqrt() * signs;
        digests.push_back(
            {.signature = Eigen::MatrixXf::Map(roots.data(), kSignatureSize, roots.size() / kSignatureSize)
                              .rowwise()
                              .sum(),
             .probability = belief->probability,
             .progress = belief->elapsed / budget.time});
    }
    return digests;
}

/// Ward's criterion, plus the time that the quicker histories forfeit: the risk falls about as 1/time.
double merging_loss(const Digest& a, const Digest& b) {
    const double forfeit = (a.progress < b.progress ? a : b).probability * std::abs(a.progress - b.progress);
    return a.probability * b.probability / (a.probability + b.probability) *
               (a.signature - b.signature).squaredNorm() +
           forfeit;
}

Digest mixture(const Digest& a, const Digest& b) {
    const auto share = static_cast<float>(b.probability / (a.probability + b.probability));
    return {.signature = a.signature + share * (b.signature - a.signature),
            .probability = a.probability + b.probability,
            .progress = std::max(a.progress, b.progress)};
}

}  // namespace

void Belief::absorb(const Belief& other) {
    probability += other.probability;
    elapsed = std::max(elapsed, other.elapsed);
    const auto share = static_cast<float>(other.probability / probability);
    weights.resize(other.weights.size());
    for (std::size_t i = 0; i < weights.size(); ++i) weights[i] += share * (other.weights[i] - weights[i]);
}

BeliefSpace::BeliefSpace(const Environment& environment) : environment_(environment) {
    Random random = stream(Purpose::Training, 0);
    environment.model->spread_over_prior(points_, kBeliefPoints, random);
}

Belief BeliefSpace::prior() const {
    return {.weights = std::vector(kBeliefPoints, 1.0F / kBeliefPoints), .probability = 1};
}

std::array<Belief, 2> BeliefSpace::after(const Belief& belief, const Design& design) const {
    constexpr double kNegligibleWeight = 1e-30;  // far smaller floats are denormal, and slow
    const Model& model = *environment_.model;
    Prediction prediction;
    model.predict(points_, design, prediction);
    std::array<Belief, 2> result{belief, belief};
    for (const bool one : {false, true}) {
        Belief& next = result[one ? 1 : 0];
        const Response likelihood = model.readout().response().of_shot(one, 1);
        double total = 0;
        for (std::size_t i = 0; i < kBeliefPoints; ++i) {
            const double weight = belief.weights[i] * likelihood.at(prediction.value[i]);
            next.weights[i] = weight > kNegligibleWeight ? static_cast<float>(weight) : 0;
            total += next.weights[i];
        }
        if (total > 0) Eigen::ArrayXf::Map(next.weights.data(), kBeliefPoints) /= static_cast<float>(total);
        next.probability *= total;
        next.elapsed += environment_.duration(design);
    }
    return result;
}

Parameters BeliefSpace::target_means(const Belief& belief) const {
    const Model& model = *environment_.model;
    const Lanes<double> weights(belief.weights.begin(), belief.weights.end());
    Lanes<double> offsets;
    Parameters means{};
    for (std::size_t i = 0; i < model.targets.size(); ++i) {
        const std::size_t column = model.targets[i].column;
        const Lanes<double>& values = points_[column];
        const bool periodic = column < model.parameters.size() && model.parameters[column].periodic;
        means[i] = (periodic ? circular_moments(model.parameters[column], weights, values, offsets)
                             : plane_moments(weights, values.data(), nullptr, {values.front(), 0}))
                       .mean.x;
    }
    return means;
}

std::vector<std::vector<std::size_t>> BeliefSpace::group(const Beliefs& beliefs, std::size_t count) const {
    struct Partner {
        double loss = std::numeric_limits<double>::infinity();
        std::size_t index = 0;
        std::size_t size = 0;  ///< of its group at the time; a change means that the loss is out of date
    };
    std::vector<Digest> digests = digests_of(beliefs, environment_.budget);
    std::vector<std::vector<std::size_t>> groups;
    for (std::size_t i = 0; i < beliefs.size(); ++i) groups.push_back({i});
    const auto best_partner = [&](std::size_t of) {
        Partner best;
        for (std::size_t i = 0; i < groups.size() && !groups[of].empty(); ++i) {
            if (i == of || groups[i].empty()) continue;
            if (const double loss = merging_loss(digests[of], digests[i]); loss < best.loss)
                best = {loss, i, groups[i].size()};
        }
        return best;
    };
    std::vector<Partner> partners;
    for (std::size_t i = 0; i < groups.size(); ++i) partners.push_back(best_partner(i));
    for (std::size_t left = groups.size(); left > count;) {
        const auto kept = static_cast<std::size_t>(std::ranges::min_element(partners, {}, &Partner::loss) -
                                                   partners.begin());
        if (const Partner other = partners[kept]; groups[other.index].size() == other.size) {
            digests[kept] = mixture(digests[kept], digests[other.index]);
            std::ranges::copy(std::exchange(groups[other.index], {}), std::back_inserter(groups[kept]));
            partners[other.index] = {};
            --left;
        }
        partners[kept] = best_partner(kept);
    }
    std::erase_if(groups, [](const auto& members) { return members.empty(); });
    return groups;
}

std::vector<std::size_t> BeliefSpace::nearest(const Beliefs& beliefs, const Beliefs& candidates) const {
    const std::vector<Digest> others = digests_of(candidates, environment_.budget);
    std::vector<std::size_t> result;
    for (const Digest& one : digests_of(beliefs, environment_.budget)) {
        const auto distance = [&](const Digest& other) {
            return (one.signature - other.signature).squaredNorm() + std::abs(one.progress - other.progress);
        };
        result.push_back(
            static_cast<std::size_t>(std::ranges::min_element(others, {}, distance) - others.begin()));
    }
    return result;
}

}  // namespace larmor
