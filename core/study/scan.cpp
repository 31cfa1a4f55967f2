#include "study/scan.h"

#include "environment/setting_units.h"
#include "files/catalogue.h"
#include "files/command_text.h"
#include "files/results.h"
#include "model/formula/dimension.h"
#include "model/formula/parser.h"
#include "support/files.h"
#include "support/text.h"
#include "training/trainer.h"

namespace larmor {
namespace {

constexpr std::size_t kMostScanValues = 1000;

Environment with_setting(const Environment& environment, const std::string& key, const std::string& text) {
    // Any new name would pass as a constant or a formula that nothing uses.
    std::vector<std::string> keys;
    for (const SettingSpec& spec : specs_of(environment.settings)) keys.push_back(spec.key);
    if (std::ranges::count(keys, key) == 0)
        throw SettingError(excerpt(key), Text::tr("unknown key.") + " " + suggestion(key, keys));
    Settings settings = environment.settings;
    settings[key] = text;
    // A known T2 takes the place of a range for it.
    const Settings given = settings;
    std::erase_if(settings,
                  [&](const auto& one) { return one.first != key && !setting_applies(one.first, given); });
    return within(filled("%1=%2", excerpt(key), excerpt(text)), [&] { return make_environment(settings); });
}

ScanPoint point_for(const Environment& varied, const std::string& key, const std::string& text) {
    ScanPoint point{.text = text, .environment = varied};
    try {
        const bool angular = setting_dimension(key) == Dimension::Frequency;
        const Measure given = parse_measure(text);
        const Quantity quantity =
            angular ? parse_quantity(text, Dimension::Frequency) : Quantity{given.value, given.unit};
        point.unit = quantity.unit;
        if (std::isfinite(quantity.value)) point.value = quantity.value;
    } catch (const InputError&) {
        point.value.reset();  // a word or a formula
    }
    return point;
}

Contender contender_at(const ScanEntry& entry, const Environment& home, const Environment& here,
                       const Scan& scan, const std::stop_token& stop) {
    if (!entry.policy && !is_shipped_name(entry.name))
        return find_heuristic(entry.name, here, scan.options.threads, stop).contender;
    Policy policy = entry.policy ? *entry.policy : shipped_policy(entry.name, home);
    within(entry.name, [&] { return check_fit(policy, here); });
    if (scan.retraining_minutes > 0) {
        TrainingOptions options;
        options.minutes = scan.retraining_minutes;
        options.recipe = policy.kind == PolicyKind::Paper ? Recipe::Paper : Recipe::Default;
        options.seed = scan.options.seed;
        options.threads = scan.options.threads;
        options.posterior = scan.options.posterior;
        options.start_from = policy;
        policy = train(here, options, stop);
    }
    return {entry.name, as_heuristic(std::move(policy))};
}

}  // namespace

void parse_variation(const std::string& text, Scan& scan) {
    const std::size_t equals = text.find('=');
    scan.key = trimmed(std::string_view(text).substr(0, equals));
    scan.values = split_list(equals == std::string::npos ? "" : text.substr(equals + 1));
    if (scan.key.empty() || scan.values.empty() || std::ranges::count(scan.values, "") > 0)
        refuse(Text::tr("write a setting and its values, as in sensor.t2=10,20,50"));
}

std::vector<ScanPoint> run_scan(const Environment& environment, const Scan& scan, const std::stop_token& stop,
                                const std::function<void(const std::vector<ScanPoint>&, double)>& progress) {
    if (scan.values.size() > kMostScanValues)
        refuse(Text::tr("there are more than %1 entries"), kMostScanValues);
    if (scan.truth_only && scan.retraining_minutes > 0)
        refuse(Text::tr("a policy cannot be retrained for a truth that it does not know"));
    const std::shared_ptr<const Mismatch>& mismatch = scan.options.mismatch;
    std::vector<ScanPoint> points;
    std::vector<EvaluationOptions> options;
    for (const std::string& text : scan.values) {
        const Environment varied =
            with_setting(scan.truth_only && mismatch ? mismatch->actual() : environment, scan.key, text);
        ScanPoint& point = points.emplace_back(point_for(varied, scan.key, text));
        options.push_back(scan.options);
        if (scan.truth_only) point.environment = environment;
        if (scan.truth_only || mismatch)
            options.back().mismatch =
                std::make_shared<Mismatch>(point.environment, scan.truth_only ? varied : mismatch->actual());
    }
    std::size_t done = 0;
    for (std::size_t i = 0; i < points.size(); ++i) {
        for (const ScanEntry& entry : scan.heuristics) {
            const Contender contender = contender_at(entry, environment, points[i].environment, scan, stop);
            Evaluation result = evaluate(points[i].environment, contender, options[i], stop);
            if (stop.stop_requested()) return points;
            points[i].results.push_back(std::move(result));
            if (progress)
                progress(points, static_cast<double>(++done) /
                                     static_cast<double>(points.size() * scan.heuristics.size()));
        }
    }
    return points;
}

std::string scan_command(const std::string& environment, const std::vector<std::string>& heuristics,
                         const Scan& scan) {
    std::string command = filled("larmor-cli scan %1 --vary %2", shell_word(environment),
                                 shell_word(scan.key + "=" + joined(scan.values, ",")));
    if (scan.truth_only) command += " --truth-only";
    if (scan.retraining_minutes > 0) command += " --retrain " + exact(scan.retraining_minutes);
    return command + evaluation_flags(heuristics, scan.options);
}

Json scan_json(const Scan& scan, const std::vector<ScanPoint>& points) {
    Json json{{"key", scan.key},
              {"episodes", scan.options.episodes},
              {"seed", scan.options.seed},
              {"points", Json::array()}};
    for (const ScanPoint& point : points) {
        // A limit holds for the sensor that is believed in, not for another.
        const Bounds bounds =
            scan.truth_only || scan.options.mismatch ? Bounds{} : lower_bounds(point.environment);
        json["points"].push_back({{"value", point.value ? Json(*point.value) : Json(point.text)},
                                  {"text", point.text},
                                  {"results", comparison_json(point.environment, scan.options, point.results,
                                                              bounds)["results"]}});
    }
    return json;
}

}  // namespace larmor
