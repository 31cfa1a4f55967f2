#include "forms/outcome_form.h"

#include "common/controls.h"
#include "support/text.h"

namespace larmor::ui {

OutcomeForm::OutcomeForm(const Environment& environment)
    : environment_(environment),
      protocol_(hint({}, "protocol")),
      controls_(new ValueFields(ValueFields::Kind::Design, environment)),
      outcome_(new QLineEdit) {
    outcome_->setObjectName("outcome");
    QFormLayout* form = form_layout();
    add_row(form, tr("Outcome"), outcome_,
            tr("How many shots gave outcome 1, how many photons came, or the mean reading in SI units."));
    QPushButton* enter =
        button(tr("Enter"), tr("Take this outcome, and propose the next experiment"), "enter-outcome", true);
    QPushButton* back = button(tr("Take back"), tr("Forget the last outcome"), "take-back");
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(0, 0, 0, 0);
    for (QWidget* widget :
         std::initializer_list<QWidget*>{heading(tr("Next experiment")), protocol_, controls_})
        layout->addWidget(widget);
    layout->addLayout(form);
    layout->addLayout(row_of({enter, back}));
    connect(enter, &QPushButton::clicked, this, &OutcomeForm::entered);
    connect(outcome_, &QLineEdit::returnPressed, this, &OutcomeForm::entered);
    connect(controls_, &ValueFields::entered, this, &OutcomeForm::entered);
    connect(back, &QPushButton::clicked, this, &OutcomeForm::taken_back);
}

void OutcomeForm::propose(const std::optional<Design>& design) {
    const Model& model = *environment_.model;
    design_ = design.value_or(Design{});
    controls_->follow_environment();
    design ? controls_->propose(design_) : controls_->show_placeholders({});
    protocol_->setText(model.protocols.size() > 1 ? tr("Protocol %1, with %2 shots")
                                                        .arg(qs(model.protocols[design_.protocol].name))
                                                        .arg(model.shots(design_))
                                                  : tr("Shots: %1").arg(model.shots(design_)));
    protocol_->setVisible(design.has_value());
}

void OutcomeForm::clear() {
    controls_->show_values({});
    outcome_->clear();
}

Walkthrough::Overrides OutcomeForm::controls() const {
    Walkthrough::Overrides typed;
    std::ranges::copy(controls_->typed(), typed.begin());
    return typed;
}

double OutcomeForm::outcome() const {
    const bool counted = environment_.model->readout(design_).law() != OutcomeLaw::Normal;
    const std::optional<double> value = parse_number(typed_number(outcome_));
    if (value && std::isfinite(*value) && (!counted || *value == std::floor(*value))) return *value;
    throw InputError(
        (counted ? tr("Type the outcome as a whole number.") : tr("Type the mean reading as a number."))
            .toStdString());
}

}  // namespace larmor::ui
