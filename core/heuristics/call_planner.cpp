#include "heuristics/call_planner.h"

#include <Eigen/Cholesky>
#include <algorithm>
#include <cmath>
#include <limits>

#include "heuristics/design_mutation.h"
#include "heuristics/linearised_posterior.h"
#include "support/statistics.h"

namespace larmor {
namespace {

constexpr std::size_t kPlanningPoints = 256;
/// The search at full effort, for each protocol: designs from anywhere, and rounds of so many steps uphill.
constexpr double kExplorations = 200;
constexpr int kRounds = 8;
constexpr double kStepsInRound = 70;
constexpr double kLeastEffort = 0.06;
constexpr std::size_t kRememberedExperiments = 32;
constexpr int kIterationsInRound = 12;
constexpr int kFinalIterations = 60;
/// An experiment with less than this share of the time is dropped.
constexpr double kNegligibleShare = 2e-3;
/// Far from the goal, a target counts less once its variance is within this factor of what is wanted. The
/// other experiments may well do the rest.
constexpr double kNearlyMet = 2;
/// The goal is near if it takes less than this many calls of the present length.
constexpr double kCallsToGoal = 8;
/// A plan of more than this many overheads is not performed in one call, since its end is uncertain.
constexpr double kOverheadsInLastCall = 8;
constexpr double kShareBeforeLastCall = 0.75;
/// Above this risk, each call mainly lets sharper experiments follow, so the calls grow this much more
/// slowly.
constexpr double kRiskOfSearch = 30;
constexpr double kGrowthInSearch = 0.25;
/// A new experiment is judged as if it got this share of the time.
constexpr double kTrialShare = 0.1;
/// Aliases are best removed by short calls, each of which knows the outcome of the last.
constexpr double kLengthWithAliases = 0.25;
/// How long a gain lasts on a target that stands still beside a drift.
constexpr double kLongestGainInCalls = 1e4;
/// A plan within this factor of every wanted variance has converged.
constexpr double kConvergedRatio = 1.1;
/// The last call takes all that is left, up to this many usual lengths.
constexpr double kLongestLastCall = 1.5;

using Coordinates = LinearisedPosterior::Vector;
using CoordinateMatrix = LinearisedPosterior::Matrix;

Design last_design(const Model& model) {
    Design design;
    for (std::size_t i = 0; i < model.controls.size(); ++i) design[i] = model.controls[i].range.max;
    return model.fit(design);
}

bool counts_time(const Environment& environment) {
    return environment.model->duration(last_design(*environment.model), environment.shots) > 0 ||
           environment.budget.time_limited() || environment.calls.overhead > 0;
}

struct Option {
    Design design;
    Coordinates slope;  ///< its outer square is the information of a unit of time
    double cost_per_shot = 0;
    bool shots_cost_time = false;
    double time = 0;
};

class CallPlanner {
public:
    enum class Aim { LeastRisk, SumOfLogarithms, AllPrecisions };

    CallPlanner(const Episode& episode, const CallGoal& goal, double length, Random& random)
        : episode_(episode),
          model_(episode.model()),
          goal_(goal),
          random_(random),
          posterior_(episode, kPlanningPoints, random),
          targets_(posterior_.targets()),
          length_(posterior_.aliased()
                      ? std::min(length, std::max(kLengthWithAliases * length,
                                                  goal.shortest_call * episode.environment().calls.overhead))
                      : length),
          multipliers_(Coordinates::Ones(targets_.cols())) {
        if (episode.environment().tracks())
            multipliers_ = posterior_.persistence(
                std::min(episode.environment().budget.time, kLongestGainInCalls * length));
        explore();
    }

    [[nodiscard]] double length() const { return length_; }
    [[nodiscard]] bool aliased() const { return posterior_.aliased(); }
    [[nodiscard]] bool meets_precisions() const {
        return ratios_.maxCoeff() * goal_.margin < kConvergedRatio;
    }
    [[nodiscard]] double planned_time() const {
        double sum = 0;
        for (const Option& option : plan_) sum += option.time;
        return sum;
    }

    void keep_only_target(Eigen::Index kept) {
        targets_ = posterior_.targets().col(kept);
        multipliers_ = Coordinates::Ones(1);
        plan_.clear();
    }

    void solve(Aim aim, int rounds) {
        if (aim == Aim::AllPrecisions && aim_ != aim) price_precisions();
        aim_ = aim;
        for (int round = 0; round < rounds; ++round) {
            share_time(kIterationsInRound);
            add_best_options();
        }
        share_time(kFinalIterations);
    }

    /// The experiments that take this share of the planned time.
    [[nodiscard]] Call call(double share) {
        const auto capacity = static_cast<std::size_t>(episode_.environment().calls.experiments);
        std::ranges::stable_sort(plan_, std::greater<>(), &Option::time);
        const double wanted = share * planned_time();
        plan_.resize(std::min(plan_.size(), capacity));
        share = aim_ == Aim::AllPrecisions ? std::min(1.0, wanted / planned_time()) : wanted / planned_time();
        double experiments = 0;
        for (const Option& option : plan_)
            experiments +=
                share * option.time / (option.cost_per_shot * static_cast<double>(most_shots(option)));
        if (experiments > static_cast<double>(capacity)) share *= static_cast<double>(capacity) / experiments;

        Call call;
        double carried = random_.uniform();  // systematic rounding
        for (const Option& option : plan_) {
            const auto fewest = static_cast<double>(model_.protocols[option.design.protocol].fewest_shots);
            const auto most = static_cast<double>(most_shots(option));
            const double shots = share * option.time / option.cost_per_shot;
            double count = std::ceil(shots / most);
            double each = std::round(shots / count);
            if (!option.shots_cost_time || !(each >= fewest)) {
                each = option.shots_cost_time ? fewest : most;
                carried += shots / each;
                count = std::floor(carried);
                carried -= count;
            }
            Design design = option.design;
            design.shots = static_cast<std::int64_t>(each);
            call.insert(call.end(), static_cast<std::size_t>(count), design);
        }
        if (call.empty()) call.push_back(plan_.empty() ? model_.fit({}) : plan_.front().design);
        return call;
    }

private:
    [[nodiscard]] std::int64_t most_shots(const Option& option) const {
        return model_.protocols[option.design.protocol].most_shots;
    }

    [[nodiscard]] std::optional<Option> appraise(const Design& design) const {
        const Protocol& protocol = model_.protocols[design.protocol];
        const Calls& calls = episode_.environment().calls;
        const auto cost_of = [&](std::int64_t shots) {
            Design sized = design;
            sized.shots = shots;
            return experiment_cost(episode_, sized);
        };
        // The cost is taken as linear in the shots, and their number as that of a trial's share of the call.
        const double least = cost_of(protocol.fewest_shots);
        const auto span = static_cast<double>(protocol.most_shots - protocol.fewest_shots);
        const double per_shot = span > 0 ? std::max(0.0, cost_of(protocol.most_shots) - least) / span : 0;
        const double trial = length_ * std::max(kTrialShare, 1.0 / calls.experiments);
        const double more = per_shot > 0 ? std::clamp((trial - least) / per_shot, 0.0, span) : span;
        const double shots = static_cast<double>(protocol.fewest_shots) + more;
        const double cost_per_shot = (least + more * per_shot) / shots;

        Design sized = design;
        sized.shots = static_cast<std::int64_t>(shots);
        const auto regression = posterior_.regress(sized);
        if (!regression) return std::nullopt;
        const double with_overhead =
            cost_per_shot + calls.overhead / (calls.experiments * static_cast<double>(protocol.most_shots));
        const double noise =
            regression->noise * with_overhead + goal_.caution * regression->residual * length_;
        return Option{design, regression->slope / std::sqrt(noise), cost_per_shot, per_shot > 0};
    }

    void explore() {
        const Environment& environment = episode_.environment();
        // Many short calls share the work, since each starts from the designs of those before.
        double longest = 0;
        for (std::size_t protocol = 0; protocol < model_.protocols.size(); ++protocol)
            longest = std::max(
                longest,
                experiment_cost(episode_, model_.fit({.protocol = protocol,
                                                      .shots = model_.protocols[protocol].most_shots})));
        effort_ = environment.tracks()
                      ? kLeastEffort
                      : std::clamp(2 * environment.calls.experiments * longest / length_, kLeastEffort, 1.0);
        length_ = std::min(length_, 2 * environment.calls.experiments * longest);
        pools_.resize(model_.protocols.size());
        const auto add = [&](const Design& design) {
            if (auto option = appraise(design)) pools_[design.protocol].push_back(std::move(*option));
        };
        const Record& record = episode_.record();
        for (const Experiment& past : std::span(record).last(std::min(record.size(), kRememberedExperiments)))
            add(model_.fit({.controls = past.design.controls, .protocol = past.design.protocol}));
        for (std::size_t protocol = 0; protocol < pools_.size(); ++protocol) {
            for (int i = 0; i < effort_ * kExplorations; ++i) add(random_design(model_, protocol, random_));
        }
    }

    void predict() {
        CoordinateMatrix information = CoordinateMatrix::Identity(targets_.rows(), targets_.rows());
        for (const Option& option : plan_)
            information.noalias() += option.time * option.slope.lazyProduct(option.slope.transpose());
        covariance_ = information.llt().solve(CoordinateMatrix::Identity(targets_.rows(), targets_.rows()));
        with_targets_ = covariance_.lazyProduct(targets_);
        ratios_ = with_targets_.cwiseProduct(targets_).colwise().sum().transpose().cwiseMax(kNearZero);
    }

    /// How quickly time on this option lowers Σ multiplier · variance.
    [[nodiscard]] double gain_rate(const Option& option) const {
        return multipliers_.dot(with_targets_.transpose().lazyProduct(option.slope).cwiseAbs2());
    }

    /// Scales the multipliers so that a unit of time is worth what it costs.
    void price_precisions() {
        double gain = 0;
        for (const Option& option : plan_) gain += option.time * gain_rate(option);
        if (gain > 0) multipliers_ *= planned_time() / gain;
    }

    void share_time(int iterations) {
        constexpr double kLongestPlan = 1e9;  // in calls, which keeps a hopeless plan finite
        for (int iteration = 0;; ++iteration) {
            predict();
            if (aim_ == Aim::SumOfLogarithms)
                multipliers_ =
                    (ratios_.array() * (1 + (kNearlyMet / ratios_.array().max(1e-3)).pow(4))).inverse();
            if (iteration == iterations || plan_.empty()) break;
            if (aim_ == Aim::AllPrecisions) {
                multipliers_.array() *= (goal_.margin * ratios_.array()).min(2).max(0.5);
                multipliers_ = multipliers_.cwiseMax(1e-6 * multipliers_.maxCoeff());
            }
            for (Option& option : plan_) option.time *= std::sqrt(gain_rate(option) + 1e-200);
            const double total = planned_time();
            const double wanted = aim_ == Aim::AllPrecisions
                                      ? std::clamp(total, length_ / kLongestPlan, kLongestPlan * length_)
                                      : length_;
            for (Option& option : plan_) option.time *= wanted / total;
        }
        const double least = kNegligibleShare * planned_time();
        std::erase_if(plan_, [&](const Option& option) { return option.time < least; });
    }

    void add_best_options() {
        const double trial = kTrialShare * (plan_.empty() ? length_ : planned_time());
        const auto worth = [&](const Option& option) {
            return gain_rate(option) / (1 + trial * option.slope.dot(covariance_.lazyProduct(option.slope)));
        };
        for (std::vector<Option>& pool : pools_) {
            if (pool.empty()) continue;
            Option best = pool.front();
            double most = -1;
            const auto consider = [&](const Option& option) {
                const double value = worth(option);
                if (!(value > most)) return false;
                best = option;
                most = value;
                return true;
            };
            for (const Option& option : pool) consider(option);
            bool improved = false;
            for (int step = 0; step < effort_ * kStepsInRound; ++step) {
                if (const auto option = appraise(mutated(model_, best.design, random_)))
                    improved |= consider(*option);
            }
            if (improved) pool.push_back(best);
            best.time = trial;
            const auto same = std::ranges::find(plan_, best.design, &Option::design);
            if (same == plan_.end()) plan_.push_back(best);
        }
    }

    const Episode& episode_;
    const Model& model_;
    const CallGoal& goal_;
    Random& random_;
    LinearisedPosterior posterior_;
    CoordinateMatrix targets_;
    double length_;
    double effort_ = 1;
    Aim aim_ = Aim::LeastRisk;
    std::vector<std::vector<Option>> pools_;  ///< of each protocol
    std::vector<Option> plan_;
    Coordinates multipliers_;
    Coordinates ratios_;             ///< of each target's variance after the plan to its squared precision
    CoordinateMatrix covariance_;    ///< after the plan
    CoordinateMatrix with_targets_;  ///< the covariance of each coordinate with each target
};

}  // namespace

double experiment_cost(const Episode& episode, const Design& design) {
    const Environment& environment = episode.environment();
    const Budget& budget = environment.budget;
    const double duration = environment.duration(design);
    if (budget.time_limited()) {
        // Experiments may run out too, so a short one costs at least its share of the time left.
        const double left = std::max(budget.time - episode.elapsed(), kRoundingMargin * budget.time);
        return std::max(duration, left / std::max(1, budget.experiments - episode.experiments()));
    }
    const bool by_time =
        (environment.model->has_precisions() || environment.tracks()) && counts_time(environment);
    return by_time ? std::max(duration, 1 / limits::kMagnitude) : 1;
}

double call_length(const Episode& episode, const CallGoal& goal) {
    const Environment& environment = episode.environment();
    const Model& model = episode.model();
    const Budget& budget = environment.budget;
    const bool by_time = budget.time_limited() ||
                         ((model.has_precisions() || environment.tracks()) && counts_time(environment));
    const double overhead = by_time ? environment.calls.overhead : 0;
    // The first call has room for a few experiments on each parameter.
    const double first =
        2 * static_cast<double>(model.parameters.size()) * experiment_cost(episode, last_design(model));
    const double shortest = std::max(goal.shortest_call * overhead,
                                     overhead > 0 ? experiment_cost(episode, model.fit({})) : first);
    const double spent = by_time ? episode.elapsed() : episode.experiments();
    const double growth = model.has_precisions() && episode.risk() > kRiskOfSearch
                              ? kGrowthInSearch * goal.growth
                              : goal.growth;
    const double length = environment.tracks() ? shortest : std::max(shortest, growth * spent);
    if (by_time && !budget.time_limited()) return length;
    const double left = std::max(budget.resource() - spent - overhead, kRoundingMargin * budget.resource());
    return left < kLongestLastCall * length + overhead ? left : length;
}

Call plan_call(const Episode& episode, const CallGoal& goal, Random& random) {
    using enum CallPlanner::Aim;
    CallPlanner planner(episode, goal, call_length(episode, goal), random);
    const bool towards_goal =
        episode.model().has_precisions() && !episode.environment().tracks() && !episode.goal_met();

    planner.solve(towards_goal ? SumOfLogarithms : LeastRisk, kRounds);
    CallPlanner early = planner;
    if (!towards_goal || planner.aliased()) return early.call(1);
    planner.solve(AllPrecisions, 0);
    if (planner.planned_time() > kCallsToGoal * planner.length()) return early.call(1);
    planner.solve(AllPrecisions, kRounds);
    const double whole = planner.planned_time();
    const double overhead = episode.environment().calls.overhead;
    const double shortest =
        std::max(kOverheadsInLastCall * overhead, kNegligibleShare * kOverheadsInLastCall * planner.length());
    return planner.call(std::min(planner.length() / whole, whole > shortest ? kShareBeforeLastCall : 1));
}

std::vector<double> times_to_precision(const Episode& episode) {
    using enum CallPlanner::Aim;
    const Model& model = episode.model();
    const TargetMoments& known = episode.posterior().targets();
    std::vector<double> times(model.targets.size(), 0);
    const CallGoal goal{.margin = 1};
    for (std::size_t i = 0; i < times.size() && model.has_precisions(); ++i) {
        if (known.variance[i] <= square(model.targets[i].precision_at(known.mean[i]))) continue;
        Random random = episode.decision_stream().branch(i);
        CallPlanner planner(
            episode, goal,
            std::max(episode.elapsed() / kCallsToGoal, experiment_cost(episode, model.fit({}))), random);
        planner.keep_only_target(static_cast<Eigen::Index>(i));
        planner.solve(LeastRisk, kRounds / 2);
        planner.solve(AllPrecisions, kRounds / 2);
        times[i] =
            planner.meets_precisions() ? planner.planned_time() : std::numeric_limits<double>::infinity();
    }
    return times;
}

}  // namespace larmor
