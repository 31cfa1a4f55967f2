#include "families/ramsey/ramsey_family.h"

#include "environment/ramsey/ramsey_settings.h"
#include "environment/ramsey/ramsey_vocabulary.h"
#include "evaluation/ramsey/ramsey_bounds.h"
#include "evaluation/ramsey/ramsey_plotting.h"
#include "export/ramsey/ramsey_exporters.h"
#include "files/ramsey/ramsey_json.h"
#include "heuristics/ramsey/policy_forms.h"
#include "heuristics/ramsey/ramsey_planning.h"
#include "inference/ramsey/ramsey_inference.h"
#include "judging/ramsey/ramsey_fitting.h"
#include "records/ramsey/ramsey_records.h"

namespace larmor {

const Family& ramsey_family() {
    static const RamseyExporters exporters;
    static const Family family{
        .read = read_ramsey,
        .vocabulary = ramsey_vocabulary(),
        .inference = ramsey_inference(),
        .fitting = ramsey_fitting(),
        .planning = ramsey_planning(),
        .limits = ramsey_limits(),
        .plotting = ramsey_plotting(),
        .json = ramsey_json(),
        .records = ramsey_records(),
        .policy_form = [](PolicyKind kind, const Environment&, bool /*version_2*/) -> const PolicyForm& {
            return ramsey_policy_form(kind);
        },
        .exporters = exporters,
    };
    return family;
}

}  // namespace larmor
