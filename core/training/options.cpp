#include "training/options.h"

#include "environment/budget_check.h"
#include "support/text.h"
#include "training/recipe.h"

namespace larmor {

TrainingOptions TrainingOptions::resolved(const Environment& environment) const {
    if (iterations < 0 || runs < 0 || !(minutes >= 0) || warm_up_experiments < 0) {
        refuse(Text::tr("iterations, minutes, runs and warm-up must not be negative"));
    }
    if (warm_up_experiments >= environment.budget.experiments)
        refuse(Text::tr("the warm-up leaves no experiment to the network"));
    if (warm_up_experiments > 0 && !environment.model->oscillation)
        refuse(Text::tr("'%1' needs %2"), warm_up, Text::tr("a cosine of a frequency times a control"));
    const bool paper = recipe == Recipe::Paper;
    if (batch != PaperBatch::Episodes && !(paper && method == Method::Trpo))
        refuse(Text::tr("only the paper's TRPO has a choice of batch"));
    if (paper && kind == PolicyKind::Guided) refuse(Text::tr("the paper recipe has no guided policies"));
    check_budget_ends(environment);
    resolve_engine(environment, posterior);

    TrainingOptions result = *this;
    if (paper) result.kind = PolicyKind::Paper;
    if (start_from) {
        check_fit(*start_from, environment);
        if (paper != (start_from->kind == PolicyKind::Paper))
            refuse(Text::tr("the policy to start from was made with the other recipe"));
        // Where both kinds mean the same, the cheap one can be a start for the other.
        if (kind != PolicyKind::Guided ||
            !form_of(*start_from, environment).traits(environment).corrects_goal)
            result.kind = start_from->kind;
    }
    const FormTraits form = result.traits(environment);
    if (teacher.heuristic && !form.proposes) {
        if (method == Method::Cem || start_from)
            refuse(Text::tr("only TRPO that starts from a new network can imitate a teacher"));
        if (form.searches && teacher.name != "lookahead")
            refuse(Text::tr("this kind of policy starts as lookahead, and can have no other teacher"));
        if (form.searches) result.teacher = {};
    }
    if (!teacher.heuristic && !start_from && (form.proposes || method == Method::Trpo))
        result.teacher = form.teacher;

    if (epochs > 0 && !result.teacher.heuristic)
        refuse(Text::tr("there are epochs, but no teacher to imitate"));

    const DefaultBudget budget = default_budget(recipe, method);
    const bool unbudgeted = iterations == 0 && minutes == 0;
    if (runs == 0) result.runs = unbudgeted ? budget.runs : 1;
    if (iterations == 0 && (unbudgeted || paper)) result.iterations = budget.iterations;
    if (unbudgeted) {
        result.minutes = budget.minutes * result.runs;
        result.until_plateau = budget.until_plateau;
    }
    return result;
}

FormTraits TrainingOptions::traits(const Environment& environment) const {
    const PolicyKind wanted = recipe == Recipe::Paper ? PolicyKind::Paper : kind;
    return form_of(wanted, environment, start_from && !start_from->proposer).traits(environment);
}

Method default_method(const Environment& environment, const TrainingOptions& options) {
    // What corrections to a goal are worth shows only over a whole episode.
    return options.traits(environment).corrects_goal ? Method::Cem : Method::Trpo;
}

std::string method_name(Method method) {
    return method == Method::Cem ? "cem" : "trpo";
}
std::string recipe_name(Recipe recipe) {
    return recipe == Recipe::Paper ? "paper" : "default";
}

std::string batch_name(PaperBatch batch) {
    return batch == PaperBatch::Steps ? "steps" : "episodes";
}

std::string kind_name(PolicyKind kind) {
    if (kind == PolicyKind::Paper) return "paper";
    return kind == PolicyKind::Fast ? "fast" : "guided";
}

}  // namespace larmor
