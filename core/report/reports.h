#pragma once

#include <optional>

#include "evaluation/bounds.h"
#include "evaluation/evaluation.h"
#include "report/report.h"
#include "report/run_analysis.h"

namespace larmor {

/// What is needed to repeat a result, beside the environment, the version and the date, which a report adds
/// itself.
struct ReportOrigin {
    std::vector<std::pair<std::string, std::string>> facts = {};  ///< such as the command and the seed
    std::vector<Attachment> files = {};                           ///< records and policies

    /// Attaches the file, if there is a regular one of that name.
    void attach(const std::string& role, const std::string& path);
};

/// Of a fitted record, or of a live run and the fit of its outcomes.
Report analysis_report(const RecordAnalysis& analysis, const ReportOrigin& origin,
                       const std::optional<RunSummary>& run = {});
Report evaluation_report(const Environment& environment, const EvaluationOptions& options,
                         const std::vector<Evaluation>& results, const Bounds& bounds,
                         const ReportOrigin& origin);

}  // namespace larmor
