#include "training/options.h"

#include "heuristics/conventional.h"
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
    if (teacher.heuristic && (method == Method::Cem || start_from)) {
        refuse(Text::tr("only TRPO that starts from a new network can imitate a teacher"));
    }
    resolve_engine(environment, posterior);

    TrainingOptions result = *this;
    if (paper) result.kind = PolicyKind::Paper;
    if (start_from) {
        check_fit(*start_from, environment);
        if (paper != (start_from->kind == PolicyKind::Paper))
            refuse(Text::tr("the policy to start from was made with the other recipe"));
        // Both kinds of a formula's policy mean the same, so the cheap one can be a start for the other.
        if (environment.is_ramsey() || kind != PolicyKind::Guided) result.kind = start_from->kind;
    }
    if (form_of(result.kind, environment).searches() && teacher.heuristic) {
        if (teacher.name != "lookahead")
            refuse(Text::tr("this kind of policy starts as lookahead, and can have no other teacher"));
        result.teacher = {};
    }
    if (paper && method == Method::Trpo && !teacher.heuristic && !start_from)
        result.teacher = {.name = "sigma-inverse", .heuristic = sigma_inverse()};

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
