#include "files/estimate_json.h"

#include "environment/family.h"
#include "files/results.h"
#include "judging/fit_view.h"

namespace larmor {
namespace {

/// A suspect's moments, in the convention of the user's own environment.
Json moments_under(const Environment& environment, const Suspect& suspect, Moments moments) {
    const Environment& rival = suspect.rival.environment;
    const auto scale = [&](std::size_t i) { return environment.family->fitting.own_scale(environment, i); };
    for (std::size_t i = 0; i < rival.model->parameters.size(); ++i) {
        moments.mean[i] *= scale(i);
        for (std::size_t j = 0; j <= i; ++j)
            moments.set_covariance(i, j, moments.covariance(i, j) * scale(i) * scale(j));
    }
    return moments_json(rival, moments);
}

Json suspect_json(const Environment& environment, const Suspect& suspect) {
    std::vector<std::string> names = suspect.rival.environment.parameter_names();
    std::ranges::copy(environment.parameter_names(), names.begin());
    Json json{{"suspect", suspect.rival.suspect},
              {"log_evidence_ratio", suspect.log_ratio},
              {"decisive", suspect.decisive},
              {"parameters", names}};
    if (suspect.rival.protocol) json["protocol"] = environment.model->protocols[*suspect.rival.protocol].name;
    json.update(moments_under(environment, suspect, suspect.moments));
    for (const Mode& mode : suspect.modes) {
        json["modes"].push_back({{"probability", mode.probability}});
        json["modes"].back().update(moments_under(environment, suspect, mode.moments));
    }
    return json;
}

void put_fit(const RecordAnalysis& analysis, Json& json) {
    const Model& model = *analysis.environment.model;
    const FitView view = view_of(analysis);
    if (view.noise_known)
        json.update({{"chi_squared", view.chi_squared}, {"degrees_of_freedom", view.freedom}});
    for (const FitPanel& panel : view.panels) {
        if (model.protocols.size() == 1) break;
        Json& entry = json["protocols"][model.protocols[panel.protocol].name];
        if (entry.is_null()) entry = Json::object();
        entry["rows"] = entry.value("rows", std::size_t{0}) + panel.rows;
        entry["chi_squared"] = entry.value("chi_squared", 0.0) + panel.chi_squared;
    }
    for (const Stray& stray : analysis.strays) json["stray_lines"].push_back(stray.line);
    if (!analysis.analogue) return;
    const Fringe& fringe = analysis.solutions.front().fringes.front();
    json["fringe"] = {{"offset", fringe.offset}, {"amplitude", fringe.amplitude}, {"phase", fringe.phase}};
}

}  // namespace

Json check_json(const Environment& environment, const ModelCheck& check) {
    Json json{{"model_fits", check.fits}, {"warnings", check.warnings}, {"suspects", Json::array()}};
    for (const Suspect& suspect : check.suspects) {
        json["suspects"].push_back(suspect.rival.suspect);
        json["under_suspects"].push_back(suspect_json(environment, suspect));
    }
    for (const Suspect& hint : check.hints) json["not_ruled_out"].push_back(suspect_json(environment, hint));
    json["undetermined"] = Json::array();
    for (const std::size_t i : check.undetermined)
        json["undetermined"].push_back(environment.model->parameters[i].name);
    if (check.scatter.excessive()) json["scatter"] = std::sqrt(check.scatter.dispersion());
    return json;
}

Json analysis_json(const RecordAnalysis& analysis) {
    const Environment& environment = analysis.environment;
    Json json{{"parameters", environment.parameter_names()}};
    json.update(moments_json(environment, analysis.moments));
    for (const FittedValue& target : targets_of(analysis)) {
        Json& entry = json["targets"][target.name] = {{"mean", target.mean}, {"sd", target.sd}};
        if (target.precision > 0) entry["met"] = target.met();
    }
    json.update({{"experiments", analysis.experiments},
                 {"engine", engine_name(analysis.engine)},
                 {"region", region_json(environment, analysis.moments, analysis.region)}});
    for (const Mode& mode : analysis.check.modes) {
        json["modes"].push_back({{"probability", mode.probability}});
        json["modes"].back().update(moments_json(environment, mode.moments));
    }
    json.update(check_json(environment, analysis.check));
    put_fit(analysis, json);
    const Track& track = analysis.track;
    for (std::size_t i = 0; i < track.clock.size(); ++i) {
        json["track"]["clock"].push_back(track.clock[i]);
        json["track"]["mean"].push_back(parameters_json(environment, track.mean[i]));
        json["track"]["sd"].push_back(parameters_json(environment, track.sd[i]));
    }
    put_units(json, environment);
    return json;
}

Json analysis_json(const RecordAnalysis& analysis, const std::vector<ModelChoice>& choices) {
    Json json{{"model", choices.front().name}};
    json.update(analysis_json(analysis));
    const std::vector<FittedValue> values = values_at(analysis, analysis.moments);
    for (const auto& [name, shown_as] : choices.front().reported) {
        const FittedValue value = *std::ranges::find(values, shown_as, &FittedValue::name);
        json["targets"][name] = {{"mean", value.mean}, {"sd", value.sd}};
    }
    for (const ModelChoice& choice : choices)
        json["models"].push_back({{"model", choice.name}, {"log_odds", choice.log_odds}});
    return json;
}

}  // namespace larmor
