#include "forms/value_fields.h"

#include "common/controls.h"
#include "environment/family.h"
#include "environment/vocabulary.h"
#include "forms/discard.h"
#include "judging/estimate_text.h"
#include "support/text.h"

namespace larmor::ui {

ValueFields::ValueFields(Kind kind, const Environment& environment) : kind_(kind), environment_(environment) {
    (new QVBoxLayout(this))->setContentsMargins(0, 0, 0, 0);
}

const std::vector<Variable>& ValueFields::variables() const {
    return kind_ == Kind::Truth ? environment_.model->parameters : environment_.model->controls;
}

void ValueFields::follow_environment() {
    const bool truth = kind_ == Kind::Truth;
    QStringList labels;
    for (std::size_t i = 0; i < variables().size(); ++i) {
        labels << qs(truth ? parameter_symbol(environment_, i)
                           : environment_.family->vocabulary.control_title(environment_, i));
    }
    if (std::exchange(labels_, labels) == labels) return;
    if (body_ != nullptr) discard(body_);
    body_ = new QWidget;
    lines_.clear();
    QFormLayout* form = form_layout(body_);
    form->setVerticalSpacing(3);
    for (const Variable& variable : variables()) {
        auto* line = new QLineEdit;
        line->setObjectName((truth ? "truth-" : "next-") + qs(variable.name));
        add_row(form, labels[std::ssize(lines_)], line,
                truth ? tr("The true value. Leave it empty for one from the prior.")
                      : tr("Overrides the first heuristic's choice. Leave it empty to follow that."));
        connect(line, &QLineEdit::textChanged, this, &ValueFields::changed);
        connect(line, &QLineEdit::returnPressed, this, &ValueFields::entered);
        connect(line, &QLineEdit::editingFinished, this, [this, line] {
            if (line->isModified()) Q_EMIT committed();
        });
        lines_.push_back(line);
    }
    layout()->addWidget(body_);
    body_->show();
}

std::vector<std::optional<double>> ValueFields::typed() const {
    std::vector<std::optional<double>> values(lines_.size());
    for (std::size_t i = 0; i < lines_.size(); ++i) {
        if (lines_[i]->text().trimmed().isEmpty()) continue;
        values[i] = within(lines_[i]->accessibleName().toStdString(), [&] {
            return parse_value(typed_number(lines_[i]), environment_, variables()[i], variables()[i].unit);
        });
    }
    return values;
}

void ValueFields::show_values(std::span<const double> values) {
    for (std::size_t i = 0; i < lines_.size(); ++i) {
        lines_[i]->setText(values.empty() ? QString() : qs(with_unit(values[i], variables()[i].unit, 10)));
        lines_[i]->setCursorPosition(0);
    }
}

void ValueFields::propose(const Design& design) {
    const Model& model = *environment_.model;
    show_placeholders(design.controls);
    for (std::size_t i = 0; i < lines_.size(); ++i) {
        const bool used = model.protocols.size() == 1 ||
                          std::ranges::count(model.protocols[design.protocol].controls, i) > 0;
        lines_[i]->setEnabled(used);
        if (!used) lines_[i]->setPlaceholderText("–");
    }
}

void ValueFields::show_placeholders(std::span<const double> values) {
    for (std::size_t i = 0; i < lines_.size(); ++i)
        lines_[i]->setPlaceholderText(values.empty() ? QString()
                                                     : qs(with_unit(values[i], variables()[i].unit, 6)));
}

}  // namespace larmor::ui
