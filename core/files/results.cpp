#include "files/results.h"

#include "evaluation/comparison.h"
#include "support/files.h"
#include "support/input_limits.h"
#include "support/text.h"

namespace larmor {
namespace {

Json matrix_json(const Environment& environment, const Covariance& c) {
    if (!environment.model.rate) return Json::array({Json::array({c.omega})});
    return Json::array({Json::array({c.omega, c.cross}), Json::array({c.cross, c.rate})});
}

Json ellipse_json(const Environment& environment, const Ellipse& ellipse) {
    return {{"centre", parameters_json(environment, ellipse.centre)},
            {"shape", matrix_json(environment, ellipse.shape)}};
}

}  // namespace

std::string engine_name(Engine engine) {
    return engine == Engine::Particles ? "smc" : "grid";
}

Json evaluation_json(const Evaluation& evaluation) {
    Json json{{"heuristic", evaluation.heuristic}};
    put_estimate(json, "risk", evaluation.risk);
    json["median"] = evaluation.median;
    put_estimate(json, "mse", evaluation.squared_error);
    std::vector<double> risks;
    std::vector<double> errors;
    for (const Estimate point : evaluation.curve) {
        risks.push_back(point.value);
        errors.push_back(point.error);
    }
    json.update({{"steps", evaluation.steps},
                 {"seconds", evaluation.seconds},
                 {"unresolved", evaluation.unresolved},
                 {"overconfident", evaluation.overconfident()},
                 {"curve", {{"resource", evaluation.resource}, {"risk", risks}, {"risk_se", errors}}}});
    return json;
}

Json stored_evaluation_json(const Evaluation& evaluation) {
    Json json = evaluation_json(evaluation);
    const TimeMap& times = evaluation.times;
    json.update({{"episodes", evaluation.episodes},
                 {"decision_seconds", evaluation.decision_seconds},
                 {"risk_unit", evaluation.risk_unit},
                 {"finals", float_array(evaluation.finals)},
                 {"times",
                  {{"resource", times.resource},
                   {"log_low", times.log_low},
                   {"log_high", times.log_high},
                   {"counts", times.counts}}}});
    return json;
}

Evaluation read_evaluation(const Field& field) {
    constexpr std::int64_t kMostSteps = std::int64_t{1} << 53;
    Evaluation evaluation;
    evaluation.heuristic = field["heuristic"].text();
    evaluation.episodes = static_cast<int>(field["episodes"].whole(1, limits::kEpisodes));
    evaluation.risk = field.estimate("risk");
    evaluation.squared_error = field.estimate("mse");
    evaluation.median = field["median"].number(0);
    evaluation.steps = field["steps"].whole(0, kMostSteps);
    evaluation.unresolved = field["unresolved"].whole(0, kMostSteps);
    evaluation.seconds = field["seconds"].number(0);
    evaluation.decision_seconds = field["decision_seconds"].number(0);
    evaluation.risk_unit = field["risk_unit"].number(1e-100, 1e100);
    evaluation.finals = field["finals"].floats();
    evaluation.resource = field["curve"]["resource"].numbers(0, 1e100);
    const std::vector<double> risks = field["curve"]["risk"].numbers(0, 1e100);
    const std::vector<double> errors = field["curve"]["risk_se"].numbers(0, 1e100);
    const Field times = field["times"];
    evaluation.times = {0, times["resource"].number(0, 1e100), times["log_low"].number(-99, 99),
                        times["log_high"].number(-99, 99), times["counts"].numbers(0)};
    evaluation.times.columns = evaluation.times.counts.size() / TimeMap::kRows;
    if (std::ssize(evaluation.finals) != evaluation.episodes || risks.size() < 2 ||
        risks.size() != evaluation.resource.size() || risks.size() != errors.size() ||
        evaluation.times.counts.size() % TimeMap::kRows != 0 ||
        evaluation.times.columns > TimeMap::kMostColumns) {
        field.fail(Text::tr("its parts do not fit together"));
    }
    for (std::size_t i = 0; i < risks.size(); ++i) evaluation.curve.push_back({risks[i], errors[i]});
    return evaluation;
}

Json comparison_json(const Environment& environment, const EvaluationOptions& options,
                     const std::vector<Evaluation>& results, const Bounds& bounds) {
    Json json{{"environment", environment.name},
              {"engine", engine_name(resolve_engine(environment.model, options.posterior))},
              {"episodes", options.episodes},
              {"seed", options.seed},
              {"results", Json::array()}};
    const Evaluation& best = lowest_risk(results);
    for (const Evaluation& result : results) {
        Json entry = evaluation_json(result);
        if (bounds.final_limit() > 0) entry["ratio_to_limit"] = result.risk.value / bounds.final_limit();
        put_estimate(entry, "above_best", paired_difference(result, best));
        if (const auto spent = resource_to_reach(best, result.risk.value)) entry["best_matches_at"] = *spent;
        json["results"].push_back(entry);
    }
    json["limits"] = Json::array();
    for (const Bound& bound : bounds.all)
        json["limits"].push_back(
            {{"name", bound.name}, {"strict", bound.strict}, {"risk", bound.risk.back()}});
    if (!bounds.tightest.empty()) {
        json["limit"] = {{"name", bounds.tightest_name},
                         {"risk", bounds.final_limit()},
                         {"curve", {{"resource", bounds.resource}, {"risk", bounds.tightest}}}};
    }
    put_units(json, environment);
    return json;
}

std::string curves_csv(const std::vector<Evaluation>& results, const Bounds& bounds) {
    std::string csv = "heuristic,resource,risk,risk_se,episodes,limit\n";
    for (const Evaluation& result : results) {
        for (std::size_t i = 0; i < result.curve.size(); ++i) {
            csv += filled("%1,%2,%3,%4,%5,%6\n", csv_field(result.heuristic), exact(result.resource[i]),
                          exact(result.curve[i].value), exact(result.curve[i].error), result.episodes,
                          i < bounds.tightest.size() ? exact(bounds.tightest[i]) : "");
        }
    }
    return csv;
}

Json parameters_json(const Environment& environment, Parameters parameters) {
    return environment.model.rate ? Json::array({parameters.omega, parameters.rate})
                                  : Json::array({parameters.omega});
}

Json moments_json(const Environment& environment, const Moments& moments) {
    return {{"mean", parameters_json(environment, moments.mean)},
            {"covariance", matrix_json(environment, moments.covariance)}};
}

Json region_json(const Environment& environment, const Moments& moments, const CredibleRegion& region) {
    Json json{{"level", kCredibleLevel}, {"mass", region.mass}, {"size", region.size}};
    for (const Box& box : region.boxes) {
        if (environment.model.rate) {
            json["boxes"].push_back({{"low", parameters_json(environment, box.low)},
                                     {"high", parameters_json(environment, box.high)}});
        } else {
            json["intervals"].push_back(Json::array({box.low.omega, box.high.omega}));
        }
    }
    if (!environment.model.rate) return json;
    const std::vector<Parameters> hull = convex_hull(region);
    for (const Parameters corner : hull) json["hull"].push_back(parameters_json(environment, corner));
    json["enclosing_ellipse"] = ellipse_json(environment, enclosing_ellipse(hull));
    json["covariance_ellipse"] = ellipse_json(environment, covariance_ellipse(moments));
    return json;
}

void put_units(Json& json, const Environment& environment) {
    if (environment.units.physical())
        json["units"] = {{"time", "s"}, {"omega", "rad/s"}, {"rate", "1/s"}, {"risk", "1/s^2"}};
}

}  // namespace larmor
