#include <numeric>

#include "bench/bench.h"
#include "evaluation/evaluation.h"
#include "evaluation/wording.h"
#include "files/catalogue.h"
#include "files/environment_file.h"
#include "inference/likelihood.h"
#include "inference/metropolis_filter.h"
#include "support/parallel.h"
#include "support/text.h"

namespace larmor::bench {
namespace {

using Score = std::function<double(const Episode&, const Simulator&)>;

std::vector<double> scores_of(const char* name, std::size_t episodes, const Score& score) {
    const Environment environment = load_environment(name);
    const HeuristicPtr policy = find_heuristic("trained", environment).contender.heuristic;
    std::vector<double> scores(episodes);
    run_parallel(episodes, 0, [&](std::size_t i) {
        const Random stream = EvaluationOptions{.seed = 2027}.episode_stream(i);
        Simulator simulator(environment, stream);
        Episode episode(environment);
        for (episode.start(stream); !episode.done();)
            episode.observe(simulator.measure(policy->next(episode)));
        scores[i] = score(episode, simulator);
    });
    return scores;
}

void print_mean(const std::string& what, const std::vector<double>& scores, const std::string& published) {
    Tally tally;
    for (const double score : scores) tally.add(score);
    print_row(filled("%1, over %2 episodes", what, scores.size()), describe_risk(tally.mean(), {}),
              published);
}

/// The sequential prior contrastive bound of Foster et al.: log of the truth's likelihood over the mean of
/// that and of draws from the prior.
double contrastive_bound(const Episode& episode, const Simulator& simulator) {
    constexpr std::size_t kDraws = 1'000'000;
    constexpr std::size_t kBlock = 1000;
    const Model& model = episode.model();
    Random random = episode.decision_stream();
    Columns points(model.parameters.size(), Lanes<double>(kBlock));
    Prediction prediction;
    LikelihoodSum sum;
    const auto log_likelihoods = [&](const std::function<Parameters()>& draw) -> const Lanes<double>& {
        for (std::size_t i = 0; i < kBlock; ++i) {
            const Parameters point = draw();
            for (std::size_t j = 0; j < model.parameters.size(); ++j) points[j][i] = point[j];
        }
        model.derive(points);
        sum.start(kBlock);
        for (const Experiment& experiment : episode.record()) {
            model.predict(points, experiment.design, prediction);
            model.readout().accumulate(prediction.as_signals(), experiment.outcome, sum);
        }
        sum.finish();
        return sum.logs;
    };
    const double own = log_likelihoods([&] { return simulator.truth(); }).front();
    double total = 1;
    for (std::size_t block = 0; block < kDraws / kBlock; ++block) {
        for (const double other : log_likelihoods([&] { return model.draw(random); }))
            total += std::exp(other - own);
    }
    return std::log((kDraws + 1) / total);
}

/// The log likelihood at the truth less the log evidence. Its mean is the information that a run gains.
double information_gained(const Episode& episode, const Simulator& simulator) {
    const Model& model = episode.model();
    Lanes<double> at_truth;
    log_likelihood(model, episode.record(), columns_of(model, std::vector{simulator.truth()}), at_truth);
    return at_truth.front() - dynamic_cast<const MetropolisFilter&>(episode.posterior()).log_evidence();
}

/// The cosine of the angle between the estimated and the true vector of targets.
double alignment(const Episode& episode, const Simulator& simulator) {
    const auto dot = [&](const Parameters& a, const Parameters& b) {
        return std::inner_product(a.begin(), a.begin() + std::ssize(episode.model().targets), b.begin(), 0.0);
    };
    const Parameters& estimate = episode.posterior().targets().mean;
    const Parameters& truth = simulator.true_targets();
    return dot(estimate, truth) / std::sqrt(dot(estimate, estimate) * dot(truth, truth));
}

}  // namespace

void bench_published() {
    print_mean("`source`: sPCE in nats", scores_of("source", 200, contrastive_bound), "8.91");

    print_mean("`two-sources`: information in nats", scores_of("two-sources", 400, information_gained),
               "20.03(11)");

    std::vector<double> errors =
        scores_of("lorentzian", 600, [](const Episode& episode, const Simulator& simulator) {
            return episode.squared_error(simulator.true_targets());
        });
    std::ranges::sort(errors);
    // The median's rank has a standard deviation of √n / 2.
    const std::size_t middle = errors.size() / 2;
    const auto ranks = static_cast<std::size_t>(std::sqrt(errors.size()) / 2);
    print_row(
        "`lorentzian`: median squared error, over 600 episodes",
        filled("%1; %2 off by over 0.1",
               describe_risk({errors[middle], (errors[middle + ranks] - errors[middle - ranks]) / 2}, {}),
               std::ranges::count_if(errors, [](double error) { return error > square(0.1); })),
        "8.2(8)·10⁻⁶; 1");

    // For a sharp estimate, the Holevo variance 1/⟨cos⟩² − 1 is 2⟨1 − cos⟩.
    print_mean(
        "`multipass-phase`: Holevo variance",
        scores_of("multipass-phase", 3000, [](const auto&... run) { return 2 * (1 - alignment(run...)); }),
        "1.61(1)·10⁻⁴");
    print_mean("`pure-state`: (1 − n·n̂)/2",
               scores_of("pure-state", 4000, [](const auto&... run) { return (1 - alignment(run...)) / 2; }),
               "3.226(4)·10⁻²");
}

}  // namespace larmor::bench
