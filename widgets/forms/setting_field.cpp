#include "forms/setting_field.h"

#include <QKeyEvent>
#include <QStyle>

#include "common/controls.h"
#include "evaluation/wording.h"

namespace larmor::ui {

SettingField::SettingField(SettingSpec spec, std::optional<Dimension> dimension, QWidget* parent)
    : QWidget(parent), spec_(std::move(spec)), dimension_(dimension) {
    QWidget* editor = make_editor();
    editor->setObjectName(qs(spec_.key));
    editor->setAccessibleName(qs(spec_.label));
    editor->setAccessibleDescription(qs(spec_.help));
    setToolTip(qs(spec_.help));
    setLayout(row_of({editor}));
    layout()->setContentsMargins(0, 0, 0, 0);
    layout()->setSpacing(3);
    if (!dimension_) return;
    unit_ = new QComboBox(this);
    unit_->setObjectName(qs(spec_.key) + "-unit");
    unit_->setAccessibleName(tr("Unit of %1").arg(qs(spec_.label)));
    unit_->setToolTip(tr("The unit of this number. Choosing another leaves the number as it is."));
    unit_->setFixedWidth(fontMetrics().horizontalAdvance("rad/µs") + 2 * fontMetrics().height());
    for (const std::string& name : usual_units(*dimension_)) select_unit(name);
    layout()->addWidget(unit_);
    connect(unit_, &QComboBox::activated, this, [this] {
        if (scales_with_unit(line_->text().toStdString())) Q_EMIT committed();
    });
}

QWidget* SettingField::make_editor() {
    if (spec_.type == SettingType::Switch) {
        switch_ = new QCheckBox(this);
        connect(switch_, &QCheckBox::clicked, this, &SettingField::committed);
        return switch_;
    }
    if (spec_.type == SettingType::Choice) {
        choice_ = new QComboBox(this);
        for (const std::string& choice : spec_.choices) choice_->addItem(qs(choice));
        connect(choice_, &QComboBox::activated, this, &SettingField::committed);
        return choice_;
    }
    if (spec_.type == SettingType::Formula) {
        formula_ = new FormulaEdit;
        formula_->installEventFilter(this);
        connect(formula_, &FormulaEdit::edited, this, [this] {
            formula_->mark_fault(-1);
            Q_EMIT typing();
        });
        connect(formula_, &FormulaEdit::finished, this, [this] {
            if (being_typed()) Q_EMIT committed();
        });
        return formula_;
    }
    line_ = new QLineEdit(this);
    line_->setPlaceholderText(qs(spec_.fallback));
    line_->installEventFilter(this);
    connect(line_, &QLineEdit::textEdited, this, &SettingField::typing);
    connect(line_, &QLineEdit::editingFinished, this, [this] {
        if (line_->isModified()) Q_EMIT committed();
    });
    return line_;
}

bool SettingField::being_typed() const {
    return formula_ != nullptr ? formula_->modified() : line_ != nullptr && line_->isModified();
}

bool SettingField::eventFilter(QObject* /*target*/, QEvent* event) {
    // Unless something is being typed, Undo and Redo are the window's.
    if (event->type() != QEvent::ShortcutOverride || being_typed()) return false;
    const auto* key = static_cast<QKeyEvent*>(event);
    return key->matches(QKeySequence::Undo) || key->matches(QKeySequence::Redo);
}

void SettingField::select_unit(const std::string& name) {
    const std::optional<Unit> unit = dimension_ ? find_unit(name, *dimension_) : std::nullopt;
    if (unit && unit_->findText(qs(unit->name)) < 0) unit_->addItem(qs(unit->name), qs(name));
    unit_->setCurrentIndex(unit ? unit_->findText(qs(unit->name)) : -1);
}

void SettingField::show_text(const std::string& text, const std::string& usual_unit) {
    const std::string& value = text.empty() ? spec_.fallback : text;
    if (switch_ != nullptr) return switch_->setChecked(value == "true");
    if (choice_ != nullptr) return choice_->setCurrentText(qs(value));
    if (formula_ != nullptr) return formula_->set_text(qs(text));
    const auto [number, unit] = dimension_ ? spelled_quantity(text, *dimension_) : SpelledQuantity{text, {}};
    // The settings keep the English, since a field counts only once it is edited.
    line_->setText(qs(spec_.key == "description" ? translated_description(number) : number));
    if (!line_->hasFocus()) line_->setCursorPosition(0);
    if (unit_ == nullptr) return;
    select_unit(unit.empty() && !scales_with_unit(number) ? usual_unit : unit);
    unit_->setVisible(!usual_unit.empty());
}

std::string SettingField::text() const {
    if (formula_ != nullptr) return formula_->text().trimmed().toStdString();
    if (line_ == nullptr) {
        const std::string value = choice_ != nullptr ? choice_->currentText().toStdString()
                                                     : (switch_->isChecked() ? "true" : "false");
        return value == spec_.fallback ? "" : value;
    }
    if (spec_.type != SettingType::Number) return line_->text().trimmed().toStdString();
    std::string number = typed_number(line_);
    const bool takes_unit = unit_ != nullptr && unit_->currentIndex() >= 0 && scales_with_unit(number);
    return takes_unit ? number + " " + unit_->currentData().toString().toStdString() : number;
}

void SettingField::set_invalid(bool invalid, int position) {
    QWidget* editor = line_;
    if (formula_ != nullptr) {
        editor = formula_;
        const QString formula = formula_->text().trimmed();
        const auto before =
            formula_->text().indexOf(formula) + QString::fromUtf8(formula.toUtf8().left(position)).size();
        formula_->mark_fault(position < 0 ? -1 : static_cast<int>(before));
    }
    if (editor == nullptr || editor->property("invalid").toBool() == invalid) return;
    editor->setProperty("invalid", invalid);
    style()->unpolish(editor);
    style()->polish(editor);
}

}  // namespace larmor::ui
