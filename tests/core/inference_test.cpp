#include <rapidcheck.h>

#include "environment/ramsey/ramsey_settings.h"
#include "inference/metropolis_filter.h"
#include "inference/ramsey/ramsey_inference.h"
#include "judging/ramsey/fringe_fit.h"
#include "judging/record_analysis.h"
#include "judging/residuals.h"
#include "support/json.h"
#include "support/suite.h"

using namespace larmor;

class InferenceTest : public QObject {
    Q_OBJECT

    /// Errors are in units of the reference's standard deviations.
    static void check_reference_posteriors(const PosteriorOptions& options, double mean_tolerance,
                                           double variance_tolerance) {
        for (const Json& entry : parse_json(test::data_text("reference/posteriors.json"))) {
            const Environment environment = load_environment(entry["environment"]);
            const auto posterior = make_posterior(environment, options);
            for (const Json& row : entry["rows"])
                posterior->update({{row[0].get<double>()}, {row[1], row[2]}});
            const Moments& moments = posterior->moments();
            const double variance = entry["covariance"][0][0];
            QNEAR(moments.mean[kOmega], entry["mean"][0], mean_tolerance * std::sqrt(variance));
            QNEAR(moments.variance(kOmega) / variance, 1, variance_tolerance);
            if (!ramsey_of(environment).rate) continue;
            const double rate_variance = entry["covariance"][1][1];
            QNEAR(moments.mean[kRate], entry["mean"][1], mean_tolerance * std::sqrt(rate_variance));
            QNEAR(moments.variance(kRate) / rate_variance, 1, variance_tolerance);
            QNEAR(moments.covariance(kOmega, kRate), entry["covariance"][0][1],
                  variance_tolerance * std::sqrt(variance * rate_variance));
        }
    }

    static std::vector<SweepPoint> noisy_sweep(const Ramsey& model, const Fringe& truth, double noise,
                                               Random& random) {
        std::vector<SweepPoint> points;
        for (int i = 1; i <= 40; ++i)
            points.push_back({{i * 0.5},
                              truth.offset + model.signal(truth.parameters, {{i * 0.5, truth.phase}}).value +
                                  noise * random.normal()});
        return points;
    }

private Q_SLOTS:
    void grid_for_real_data_matches_quadrature() {
        check_reference_posteriors({.real_data = true}, 1e-3, 1e-3);
    }
    void coarser_simulation_grid_is_within_two_percent() { check_reference_posteriors({}, 1e-2, 2e-2); }
    void metropolis_matches_quadrature() {
        check_reference_posteriors({Engine::Particles, 20000, Kernel::Metropolis}, 0.04, 0.05);
    }
    void liu_west_matches_quadrature() { check_reference_posteriors({Engine::Particles, 20000}, 0.15, 0.15); }

    void grid_matches_brute_force_on_any_record() {
        const ModelPtr model =
            test::variant_of("t2-100-n", {{"omega.min", "0.3"}, {"omega.mean", "0.6"}, {"omega.sd", "0.3"}})
                .model;
        QVERIFY(rc::check([&](std::uint64_t seed) {
            Random random(seed);
            const Parameters truth = model->draw(random);
            const auto grid = ramsey_inference().make(model, {.engine = Engine::Grid, .real_data = true});
            Record record;
            for (int i = *rc::gen::inRange(0, 8); i > 0; --i) {
                const Design design{150 * square(random.uniform()), random.uniform()};
                record.push_back({design, model->readout().draw(model->signal(truth, design), 3, random)});
                grid->update(record.back());
            }
            double total = 0, first = 0;
            for (int cell = 0; cell < 5000; ++cell) {
                const double omega = 0.3 + 0.7 * (cell + 0.5) / 5000;
                double weight = std::exp(-square((omega - 0.6) / 0.3) / 2);
                for (const auto& [design, outcome] : record) {
                    const double p = model->mean_count({omega, 0.01}, design);
                    weight *= std::pow(p, outcome.value) * std::pow(1 - p, 3 - outcome.value);
                }
                total += weight;
                first += weight * omega;
            }
            RC_ASSERT(std::abs(grid->moments().mean[kOmega] - first / total) <
                      2e-3 * std::sqrt(grid->moments().variance(kOmega)));
        }));
    }

    void grid_leaves_out_what_it_cannot_resolve() {
        const ModelPtr model = load_environment("ideal-n").model;
        const auto real_data = ramsey_inference().make(model, {.engine = Engine::Grid, .real_data = true});
        QVERIFY(real_data->update({{1e12}, {1, 1}}).unresolved);
        QNEAR(real_data->moments().variance(kOmega), 1.0 / 12, 1e-12);
        QVERIFY(
            ramsey_inference().make(model, {.engine = Engine::Grid})->update({{1e12}, {1, 1}}).unresolved);
    }

    void a_posterior_against_the_priors_end_is_resolved_and_warned_of() {
        // With 1 in all n shots at t = 1, the density is sin^2n(ω/2): near ω = 1 an exponential of rate n cot
        // ½.
        constexpr std::int64_t kShots = 100'000;
        const RecordAnalysis analysis =
            analyse_recording(load_environment("ideal-n"), {{{{1.0}, {kShots, kShots}}}}, {}, 1);
        const double scale = std::tan(0.5) / kShots;
        QNEAR((1 - analysis.moments.mean[kOmega]) / scale, 1, 2e-3);
        QNEAR(analysis.moments.variance(kOmega) / square(scale), 1, 2e-3);
        QVERIFY(!analysis.check.fits && !analysis.check.suspects.empty());
    }

    void grid_for_real_data_follows_a_frequency_that_jumps() {
        const ModelPtr model = load_environment("t2-10-n").model;
        const auto grid = ramsey_inference().make(model, {.engine = Engine::Grid, .real_data = true});
        Random random(1);
        for (int i = 0; i < 200; ++i)
            grid->update(
                {{2.0},
                 model->readout().draw(model->signal({i < 2 ? 0.3 : 0.8, 0.1}, {2.0}), 10000, random)});
        QNEAR(grid->moments().mean[kOmega], 0.8, 0.01);
    }

    void narrow_covariance_does_not_cancel() {
        const Lanes<double> values{1e6, 1e6 + 0x1p-20, 1e6, 1e6, 1e6, 1e6, 1e6, 1e6};
        QNEAR(plane_moments({1, 1, 0, 0, 0, 0, 0, 0}, values.data(), nullptr, {}).covariance.xx / 0x1p-42, 1,
              1e-6);
    }

    void few_particles_survive_sharp_outcomes() {
        for (const char* name : {"ideal-n", "multi-n"}) {
            const ModelPtr model = load_environment(name).model;
            for (const int count : {2, 10, 500}) {
                const auto made = count == 10 ? std::make_unique<MetropolisFilter>(model, count)
                                              : std::make_unique<ParticleFilter>(model, count);
                ParticleFilter& filter = *made;
                // Outcomes that contradict each other, and whose likelihoods underflow everywhere.
                for (int i = 0; i < 12; ++i)
                    filter.update({{1.0 + i % 3}, {1'000'000, i % 2 == 0 ? 999'999.0 : 3.0}});
                QVERIFY(std::isfinite(filter.targets().risk));
                for (std::size_t i = 0; i < model->parameters.size(); ++i) {
                    const Prior& range = model->parameters[i].range;
                    for (const double value : filter.cloud().columns[i])
                        QVERIFY(value >= range.min && value <= range.max);
                }
                QVERIFY(highest_density_region(filter.density()).mass > (count > 10 ? 0.9 : 0));
            }
        }
        QREFUSES(ParticleFilter(load_environment("ideal-n").model, 0), "particles");
    }

    void a_nan_likelihood_is_reported_and_changes_nothing() {
        ParticleFilter filter(load_environment("ideal-n").model, 100);
        const double mean = filter.moments().mean[kOmega];
        QREFUSES(filter.update({{std::nan("")}, {1, 1}}), "not a number");
        QCOMPARE(filter.moments().mean[kOmega], mean);
    }

    void resampling_to_another_count_keeps_the_moments() {
        ParticleFilter filter(load_environment("multi-n").model, 3000);
        filter.update({{3.0}, {100, 45}});
        const Moments before = filter.moments();
        filter.resample(10001);
        QNEAR(filter.effective_count(), 10001, 1e-6);
        QNEAR(filter.moments().mean[kOmega], before.mean[kOmega], 0.03 * std::sqrt(before.variance(kOmega)));
        QNEAR(filter.moments().variance(kOmega) / before.variance(kOmega), 1, 0.04);
    }

    void two_modes_give_two_intervals() {
        const auto grid = make_posterior(load_environment("ideal-n"), {.real_data = true});
        for (int i = 0; i < 6; ++i) grid->update({{4 * std::numbers::pi}, {1, 1}});
        const CredibleRegion region = highest_density_region(grid->density());
        QCOMPARE(region.boxes.size(), 2U);
        QVERIFY(region.contains({0.25}) && region.contains({0.75}) && !region.contains({0.5}));
    }

    void a_flat_posterior_gives_one_interval() {
        QCOMPARE(highest_density_region(
                     make_posterior(load_environment("ideal-n"), {.real_data = true})->density())
                     .boxes.size(),
                 1U);
    }

    void the_order_of_a_sweep_does_not_matter() {
        const Environment environment = load_environment("transmon");
        Random random(3);
        Recording recording;
        for (int i = 400; i > 0; --i) {
            const Design design{i * 5e-8};
            recording.counts.push_back(
                {design, environment.model->readout().draw(environment.model->signal({2e7, 1e5}, design),
                                                           4096, random)});
        }
        const Moments moments = analyse_recording(environment, recording, {}, 1).moments;
        QNEAR(moments.mean[kOmega], 2e7, 4 * std::sqrt(moments.variance(kOmega)));
    }

    void the_ellipse_around_a_rectangle_is_root_two_larger() {
        const std::vector<Point> hull = convex_hull({{{{0, 0}, {4, 1}}, {{0, 1}, {4, 2}}}});
        QCOMPARE(hull.size(), 4U);
        const Ellipse ellipse = enclosing_ellipse(hull);
        QNEAR(ellipse.shape.xx, 8, 0.1);
        QNEAR(ellipse.shape.yy, 2, 0.03);
        for (const Point corner : hull) QVERIFY(ellipse.contains(corner));
    }

    void analogue_posterior_is_calibrated() {
        const Environment environment = test::variant_of(
            "multi-n",
            {{"omega.min", "0.8"}, {"omega.max", "3"}, {"rate.min", "0.02"}, {"rate.max", "0.15"}});
        Random random(5);
        Tally covered, error_ratio, alarms;
        for (int trial = 0; trial < 300; ++trial) {
            const Fringe truth{environment.model->draw(random), random.normal(), 1, 7 * random.uniform()};
            const std::vector<SweepPoint> points = noisy_sweep(ramsey_of(environment), truth, 0.1, random);
            const SweepFit fit = fit_sweep(ramsey_of(environment), points, {});
            covered.add(highest_density_region(fit.density)
                                .contains({truth.parameters[kOmega], truth.parameters[kRate]})
                            ? 1
                            : 0);
            error_ratio.add(
                environment.model->squared_error(fit.moments.mean, truth.parameters) /
                ramsey_of(environment).risk(fit.moments.variance(kOmega), fit.moments.variance(kRate)));
            const Fringe best = best_fringe(ramsey_of(environment), fit.modes.front().moments.mean, points);
            alarms.add(trace_fits(environment, {points}, best) ? 0 : 1);
        }
        QNEAR(covered.mean().value, 0.95, 0.04);
        QNEAR(error_ratio.mean().value, 1, 3.5 * error_ratio.mean().error);
        QVERIFY(alarms.mean().value < 0.02);
    }

    void a_wrong_model_is_noticed() {
        const Environment assumed = load_environment("t2-100-n");
        Random random(2);
        for (const double true_rate : {0.01, 0.1}) {
            const Environment sensor = test::variant_of("t2-100-n", {{"sensor.t2", exact(1 / true_rate)}});
            for (const std::int64_t shots : {1, 200}) {
                Recording recording;
                for (std::int64_t i = 0; i < 4000 / shots; ++i) {
                    const Design design{20 * random.uniform()};
                    recording.counts.push_back(sensor.model->measure({0.6}, design, shots, random));
                }
                QCOMPARE(analyse_recording(assumed, recording, {}, 1).check.fits, true_rate == 0.01);
            }
            const auto sweep = noisy_sweep(ramsey_of(sensor), {{0.6, true_rate}, 3, 1, 0.4}, 0.03, random);
            QCOMPARE(analyse_recording(assumed, {{}, sweep, {}}, {}, 1).check.fits, true_rate == 0.01);
        }
    }
};

LARMOR_SUITE(InferenceTest);
#include "inference_test.moc"
