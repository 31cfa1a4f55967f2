#pragma once

#include <QCheckBox>
#include <QComboBox>
#include <QLineEdit>

#include "environment/setting_units.h"
#include "forms/formula_edit.h"

namespace larmor::ui {

/// The editor of one setting, whose value is text: a line, a line with a unit, a formula, a choice or a
/// switch.
class SettingField : public QWidget {
    Q_OBJECT

public:
    /// With a dimension it has a unit selector. The editor's object name is the key.
    SettingField(SettingSpec spec, std::optional<Dimension> dimension, QWidget* parent);

    /// `usual_unit` is offered where the text needs none; if it is empty, numbers are plain.
    void show_text(const std::string& text, const std::string& usual_unit);
    /// Empty where the default holds. Throws InputError for a number that would have to be guessed.
    [[nodiscard]] std::string text() const;
    [[nodiscard]] bool being_typed() const;
    /// In a formula it also underlines the word at `position`, which counts the bytes of `text`.
    void set_invalid(bool invalid, int position = -1);

Q_SIGNALS:
    void typing();
    /// The user has finished a change. Never sent for a half-typed value.
    void committed();

protected:
    bool eventFilter(QObject* target, QEvent* event) override;

private:
    QWidget* make_editor();
    void select_unit(const std::string& name);

    SettingSpec spec_;
    std::optional<Dimension> dimension_;
    QLineEdit* line_ = nullptr;
    FormulaEdit* formula_ = nullptr;
    QComboBox* choice_ = nullptr;
    QCheckBox* switch_ = nullptr;
    QComboBox* unit_ = nullptr;
};

}  // namespace larmor::ui
