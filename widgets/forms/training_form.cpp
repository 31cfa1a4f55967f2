#include "forms/training_form.h"

#include "common/controls.h"
#include "files/command_text.h"
#include "plots/risk_plots.h"
#include "support/input_limits.h"

namespace larmor::ui {
namespace {

std::string chosen(const QComboBox* box) {
    return box->isEnabled() ? box->currentData().toString().toStdString() : "";
}

}  // namespace

TrainingForm::TrainingForm(Document& document)
    : document_(document),
      method_(choice_box({{"TRPO", "trpo"}, {tr("Cross-entropy"), "cem"}}, "method")),
      kind_(choice_box({{tr("Fast (exportable)"), "fast"}, {tr("Guided (lowest risk)"), "guided"}}, "kind")),
      recipe_(choice_box({{"Larmor", "default"}, {tr("The paper's"), "paper"}}, "recipe")),
      teacher_(choice_box({}, "teacher")),
      start_(choice_box({}, "start-from")),
      warm_up_with_(choice_box({}, "warm-up-with")),
      minutes_(decimal_box(0, 10000, 1, 1, "minutes")),
      iterations_(whole_box(0, 10'000'000, 0, "iterations", tr("no limit"))),
      runs_(whole_box(0, 1000, 0, "runs", tr("as the recipe says"))),
      warm_up_(whole_box(0, limits::kExperiments, 0, "warm-up", tr("none"))),
      adaptive_(new QCheckBox) {
    for (const std::string& name : warm_up_names()) warm_up_with_->addItem(title_of(name), qs(name));
    minutes_->setSuffix(" min");
    minutes_->setSpecialValueText(tr("while it gains"));
    QFormLayout* form = form_layout(this);
    add_row(form, tr("Method"), method_,
            tr("TRPO follows the gradient of the risk. The cross-entropy method tries random networks and "
               "keeps the best."));
    add_row(form, tr("Policy"), kind_,
            tr("A fast policy decides in microseconds and can run on a controller. A guided one weighs more "
               "designs, and runs in Larmor."));
    add_row(form, tr("Time budget"), minutes_,
            tr("A minute is enough for most sensors; more gains a few percent. With 0, training ends when "
               "the risk has stopped falling."));
    form->addRow(folded(tr("More settings"), make_details(), "more"));

    connect(method_, &QComboBox::currentIndexChanged, this, [this] { method_chosen_ = true; });
    connect(&document, &Document::problem_changed, this, [this] { method_chosen_ = false; });
    for (const QComboBox* box : {method_, kind_, recipe_, start_})
        connect(box, &QComboBox::currentIndexChanged, this, &TrainingForm::enable_what_applies);
    connect(&document, &Document::library_changed, this, &TrainingForm::offer_policies);
    connect(&document, &Document::problem_changed, this, &TrainingForm::offer_policies);
    offer_policies();
}

QWidget* TrainingForm::make_details() {
    auto* details = new QWidget;
    QFormLayout* form = form_layout(details);
    add_row(form, tr("Recipe"), recipe_,
            tr("Larmor's features, outputs and reward, or the paper's, which need hours."));
    add_row(form, tr("Imitate first"), teacher_,
            tr("A heuristic that the network copies before reinforcement starts."));
    add_row(form, tr("Start from"), start_,
            tr("A policy from the library whose network is trained further."));
    add_row(form, tr("Iterations"), iterations_,
            tr("End each run after this many iterations, even if time is left."));
    add_row(form, tr("Runs"), runs_, tr("Independent runs that share the time budget; the best is kept."));
    add_row(form, tr("Adaptive variance"), adaptive_,
            tr("Let the paper's cross-entropy method adapt its variance."));
    add_row(form, tr("Warm-up"), warm_up_,
            tr("Experiments that a conventional heuristic picks before the network takes over."));
    add_row(form, tr("Warm-up with"), warm_up_with_, tr("The heuristic of the warm-up."));
    engine_ = new EngineForm(form);
    engine_->follow(document_);
    return details;
}

void TrainingForm::offer_policies() {
    for (QComboBox* box : {teacher_, start_}) {
        const QVariant before = box->currentData();
        box->clear();
        box->addItem(tr("none"), "");
        for (const CatalogueEntry& entry : document_.offered_heuristics()) {
            if (box == teacher_ || document_.source(entry.name).policy)
                box->addItem(title_of(entry.name), qs(entry.name));
        }
        box->setCurrentIndex(std::max(0, box->findData(before)));
    }
    enable_what_applies();
}

void TrainingForm::enable_what_applies() {
    const Environment& environment = document_.environment();
    recipe_->setEnabled(!environment.plans_calls());
    const bool paper = chosen(recipe_) == "paper";
    const bool from_scratch = chosen(start_).empty();
    kind_->setEnabled(!paper && from_scratch);
    if (!method_chosen_) {
        const QSignalBlocker quiet(method_);
        method_->setCurrentIndex(method_->findData(qs(method_name(default_method(environment, options())))));
    }
    const FormTraits traits = options().traits(environment);
    teacher_->setEnabled(from_scratch &&
                         (traits.proposes || (chosen(method_) == "trpo" && !traits.searches)));
    warm_up_->setEnabled(environment.model->oscillation.has_value());
    warm_up_with_->setEnabled(warm_up_->isEnabled());
    adaptive_->setEnabled(paper && chosen(method_) == "cem");
}

TrainingOptions TrainingForm::options() const {
    return {.method = chosen(method_) == "cem" ? Method::Cem : Method::Trpo,
            .recipe = chosen(recipe_) == "paper" ? Recipe::Paper : Recipe::Default,
            .kind = chosen(kind_) == "guided" ? PolicyKind::Guided : PolicyKind::Fast,
            .iterations = iterations_->value(),
            .minutes = minutes_->value(),
            .runs = runs_->value(),
            .seed = engine_->seed(),
            .posterior = engine_->options(),
            .teacher = {document_.heuristic_argument(chosen(teacher_)), nullptr},
            .start_from = document_.source(chosen(start_)).policy,
            .adaptive_variance = adaptive_->isEnabled() && adaptive_->isChecked(),
            .warm_up = warm_up_with_->currentData().toString().toStdString(),
            .warm_up_experiments = warm_up_->isEnabled() ? warm_up_->value() : 0};
}

HeuristicSource TrainingForm::teacher() const {
    return document_.source(chosen(teacher_));
}

std::string TrainingForm::command() const {
    return train_command(document_.environment_argument(), options(), "policy.json",
                         document_.heuristic_argument(chosen(start_)));
}

}  // namespace larmor::ui
