#pragma once

#include "evaluation/evaluation.h"
#include "heuristics/policy.h"
#include "support/json.h"

namespace larmor {

/// A heuristic by its name in the catalogue, or a policy under any name.
struct ScanEntry {
    std::string name;
    std::optional<Policy> policy;
};

/// One evaluation of each heuristic for each value of a setting.
struct Scan {
    std::string key;
    std::vector<std::string> values;  ///< as they would stand in the file
    std::vector<ScanEntry> heuristics;
    EvaluationOptions options;
    /// Only the sensor changes, or the one of `options.mismatch`. Heuristics and the posterior keep their
    /// belief.
    bool truth_only = false;
    /// If above 0, each policy is trained further for this long at each value. Otherwise the same one serves
    /// at all.
    double retraining_minutes = 0;
};

struct ScanPoint {
    std::string text;
    std::optional<double> value;  ///< in SI units, if the text is a finite quantity
    Unit unit;                    ///< as written
    Environment environment;      ///< as it is believed to be
    std::vector<Evaluation> results;
};

/// Reads "KEY=A,B,…" into the scan. Throws InputError.
void parse_variation(const std::string& text, Scan& scan);

/// Every value is checked before the first is run. `progress` receives the points after each evaluation, and
/// the share that is done. When stopped, it returns what it has.
std::vector<ScanPoint> run_scan(
    const Environment& environment, const Scan& scan, const std::stop_token& stop = {},
    const std::function<void(const std::vector<ScanPoint>&, double)>& progress = {});

/// The command that runs this scan, with these words for its environment and its heuristics.
std::string scan_command(const std::string& environment, const std::vector<std::string>& heuristics,
                         const Scan& scan);
/// The reply of `scan --json`.
Json scan_json(const Scan& scan, const std::vector<ScanPoint>& points);

}  // namespace larmor
