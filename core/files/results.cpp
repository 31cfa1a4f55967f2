#include "files/results.h"

#include "evaluation/comparison.h"
#include "support/files.h"
#include "support/input_limits.h"
#include "support/text.h"

namespace larmor {
namespace {

Json point_json(Point point) {
    return Json::array({point.x, point.y});
}

Json ellipse_json(const Ellipse& ellipse) {
    const PlaneCovariance& shape = ellipse.shape;
    return {{"centre", point_json(ellipse.centre)},
            {"shape", Json::array({point_json({shape.xx, shape.xy}), point_json({shape.xy, shape.yy})})}};
}

Json curve_json(const std::vector<Estimate>& curve, double Estimate::*part) {
    Json json = Json::array();
    for (const Estimate& point : curve) json.push_back(point.*part);
    return json;
}

std::vector<Estimate> read_curve(const Field& field, const std::string& key) {
    const std::vector<double> values = field[key].numbers(0, 1e100);
    const std::vector<double> errors = field[key + "_se"].numbers(0, 1e100);
    if (values.size() < 2 || values.size() != errors.size() ||
        values.size() != field["resource"].json().size())
        field.fail(Text::tr("its parts do not fit together"));
    std::vector<Estimate> curve;
    for (std::size_t i = 0; i < values.size(); ++i) curve.push_back({values[i], errors[i]});
    return curve;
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
    if (evaluation.coverage) put_estimate(json, "coverage", *evaluation.coverage);
    if (evaluation.goal_met) {
        put_estimate(json, "goal_met", *evaluation.goal_met);
        put_estimate(json, "time_to_goal", evaluation.time_to_goal);
    }
    json.update({{"steps", evaluation.steps},
                 {"seconds", evaluation.seconds},
                 {"unresolved", evaluation.unresolved},
                 {"overconfident", evaluation.overconfident()},
                 {"curve",
                  {{"resource", evaluation.resource},
                   {"risk", curve_json(evaluation.curve, &Estimate::value)},
                   {"risk_se", curve_json(evaluation.curve, &Estimate::error)}}}});
    if (evaluation.error_curve.empty()) return json;
    json["curve"]["mse"] = curve_json(evaluation.error_curve, &Estimate::value);
    json["curve"]["mse_se"] = curve_json(evaluation.error_curve, &Estimate::error);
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
                   {"log_low", times.low},
                   {"log_high", times.high},
                   {"counts", times.counts}}}});
    if (!times.logarithmic) json["times"]["linear"] = true;
    if (!evaluation.errors.empty()) json["errors"] = float_array(evaluation.errors);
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
    evaluation.curve = read_curve(field["curve"], "risk");
    if (field.has("goal_met")) {
        evaluation.goal_met = field.estimate("goal_met");
        evaluation.time_to_goal = field.estimate("time_to_goal");
    }
    if (field.has("coverage")) evaluation.coverage = field.estimate("coverage");
    evaluation.exact = !field.has("errors") && !field["overconfident"].flag();
    if (field.has("errors")) {
        evaluation.errors = field["errors"].floats();
        evaluation.error_curve = read_curve(field["curve"], "mse");
    }
    const Field times = field["times"];
    evaluation.times = {.resource = times["resource"].number(0, 1e100),
                        .low = times["log_low"].number(-1e30, 1e30),
                        .high = times["log_high"].number(-1e30, 1e30),
                        .counts = times["counts"].numbers(0),
                        .logarithmic = !times.has("linear")};
    evaluation.times.columns = evaluation.times.counts.size() / TimeMap::kRows;
    if (std::ssize(evaluation.finals) != evaluation.episodes ||
        (field.has("errors") && std::ssize(evaluation.errors) != evaluation.episodes) ||
        evaluation.times.counts.size() % TimeMap::kRows != 0 ||
        evaluation.times.columns > TimeMap::kMostColumns) {
        field.fail(Text::tr("its parts do not fit together"));
    }
    return evaluation;
}

Json comparison_json(const Environment& environment, const EvaluationOptions& options,
                     const std::vector<Evaluation>& results, const Bounds& bounds) {
    Json json{{"environment", environment.name},
              {"engine", engine_name(resolve_engine(environment, options.posterior))},
              {"episodes", options.episodes},
              {"seed", options.seed},
              {"results", Json::array()}};
    const Evaluation& best = lowest_risk(results);
    for (const Evaluation& result : results) {
        Json entry = evaluation_json(result);
        if (bounds.final_limit() > 0) entry["ratio_to_limit"] = result.risk.value / bounds.final_limit();
        put_estimate(entry, "above_best", paired_difference(result, best));
        if (const auto spent = resource_to_reach(best, result.judged().value))
            entry["best_matches_at"] = *spent;
        json["results"].push_back(entry);
    }
    if (options.mismatch) json["truth_from"] = options.mismatch->actual().name;
    json["gains"] = Json::array();
    for (const Gain& gain : leading_gains(results)) {
        Json entry{{"heuristic", gain.winner->heuristic},
                   {"rival", gain.rival->heuristic},
                   {"factor", gain.factor},
                   {"significant", gain.significant}};
        if (gain.share_of_budget) entry["share_of_budget"] = *gain.share_of_budget;
        json["gains"].push_back(entry);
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

Json parameters_json(const Environment& environment, const Parameters& parameters) {
    return std::vector<double>(parameters.data(), parameters.data() + environment.model->parameters.size());
}

Json moments_json(const Environment& environment, const Moments& moments) {
    Json json{{"mean", parameters_json(environment, moments.mean)}};
    for (std::size_t i = 0; i < environment.model->parameters.size(); ++i) {
        Parameters row{};
        for (std::size_t j = 0; j < row.size(); ++j) row[j] = moments.covariance(i, j);
        json["covariance"].push_back(parameters_json(environment, row));
    }
    return json;
}

Json region_json(const Environment& environment, const Moments& moments, const CredibleRegion& region) {
    const std::vector<std::string> names = environment.parameter_names();
    const View view = main_view(*environment.model);
    Json json{{"level", kCredibleLevel},
              {"mass", region.mass},
              {"size", region.size},
              {"parameters", Json::array({names[view.x]})}};
    if (!view.y) {
        for (const Box& box : region.boxes) json["intervals"].push_back(Json::array({box.low.x, box.high.x}));
        return json;
    }
    json["parameters"].push_back(names[*view.y]);
    for (const Box& box : region.boxes)
        json["boxes"].push_back({{"low", point_json(box.low)}, {"high", point_json(box.high)}});
    const std::vector<Point> hull = convex_hull(region);
    for (const Point corner : hull) json["hull"].push_back(point_json(corner));
    json["enclosing_ellipse"] = ellipse_json(enclosing_ellipse(hull));
    json["covariance_ellipse"] = ellipse_json(covariance_ellipse(moments.plane(view.x, *view.y)));
    return json;
}

}  // namespace larmor
