#include "environment/family.h"
#include "environment/vocabulary.h"
#include "evaluation/bounds.h"
#include "evaluation/plotting.h"
#include "export/exporters.h"
#include "families/ramsey/ramsey_family.h"
#include "files/experiment_json.h"
#include "heuristics/planning.h"
#include "heuristics/search_policy.h"
#include "inference/posterior.h"
#include "judging/fitting.h"
#include "records/record_form.h"

namespace larmor {
namespace {

template <class Interface>
const Interface& for_formulas() {
    static const Interface instance;
    return instance;
}

const Family& formula_family() {
    static const Family family{
        .read = read_formulas,
        .vocabulary = for_formulas<Vocabulary>(),
        .inference = for_formulas<Inference>(),
        .fitting = for_formulas<Fitting>(),
        .planning = for_formulas<Planning>(),
        .limits = for_formulas<Limits>(),
        .plotting = for_formulas<Plotting>(),
        .json = for_formulas<ExperimentJson>(),
        .records = for_formulas<RecordForm>(),
        .policy_form = formula_policy_form,
        .exporters = for_formulas<Exporters>(),
    };
    return family;
}

}  // namespace

const Family& family_of(const Settings& settings) {
    return has_formulas(settings) ? formula_family() : ramsey_family();
}

}  // namespace larmor
