#include "evaluation/sooner.h"

#include <algorithm>
#include <limits>

#include "support/parallel.h"

namespace larmor {
namespace {

double share_to_reach(const Environment& environment, const Heuristic& heuristic, double risk,
                      const Random& stream, const std::stop_token& stop) {
    constexpr double kSigmasOff = 4;
    Episode episode(environment);
    Simulator simulator(environment, stream);
    episode.start(stream);
    while (episode.risk() > risk && !episode.done() && !stop.stop_requested())
        episode.observe(simulator.measure(heuristic.next_call(episode)));
    if (episode.risk() > risk || episode.squared_error(simulator.true_targets()) > square(kSigmasOff) * risk)
        return std::numeric_limits<double>::infinity();
    return (environment.budget.time_limited() ? episode.elapsed() : episode.experiments()) /
           environment.budget.resource();
}

}  // namespace

std::vector<double> shares_to_reach(const Environment& environment, const Heuristic& heuristic, double risk,
                                    int episodes, const std::stop_token& stop,
                                    const std::function<void(const std::vector<double>&)>& progress) {
    constexpr std::size_t kRunsBetweenNews = 25;
    std::vector<double> all(static_cast<std::size_t>(episodes));
    std::vector<double> shares;
    run_in_order(
        all.size(), 0,
        [&](std::size_t i) {
            all[i] =
                share_to_reach(environment, heuristic, risk, EvaluationOptions().episode_stream(i), stop);
        },
        [&](std::size_t i) {
            if (stop.stop_requested()) return false;
            shares.push_back(all[i]);
            if (progress && shares.size() % kRunsBetweenNews == 0) progress(shares);
            return true;
        });
    return shares;
}

Headline describe_sooner(const Environment& environment, std::vector<double> shares) {
    std::ranges::sort(shares);
    const auto runs = static_cast<double>(shares.size());
    // The rank of the median is binomial, with a standard deviation of √n / 2.
    const auto median = [&](double sigmas) {
        return shares[static_cast<std::size_t>(
            std::clamp((runs + sigmas * std::sqrt(runs)) / 2, 0.0, runs - 1))];
    };
    constexpr std::size_t kFewestForDenial = 100;
    const bool unclear = shares.empty() || median(2) >= 1 || median(-2) == 0;
    if (unclear && shares.size() < kFewestForDenial)
        return {"…", Text::tr("How much sooner would an adaptive run have reached this precision?")};
    if (unclear)
        return {Text::tr("No clear gain"),
                filled(Text::tr("from an adaptive run, in %1 simulated runs"), shares.size())};
    const Estimate factor{1 / median(0), (1 / median(-2) - 1 / median(2)) / 4};
    const auto sooner = std::ranges::count_if(shares, [](double share) { return share < 1; });
    return {filled(Text::tr("%1 times sooner"), describe_risk(factor, {}, true)),
            filled(environment.budget.time_limited()
                       ? Text::tr("An adaptive run typically needs %1% of the time for this precision. Of %2 "
                                  "simulated runs, %3 were sooner and right.")
                       : Text::tr("An adaptive run typically needs %1% of the shots for this precision. Of "
                                  "%2 simulated runs, %3 were sooner and right."),
                   readable(100 * median(0), 2), shares.size(), sooner)};
}

}  // namespace larmor
