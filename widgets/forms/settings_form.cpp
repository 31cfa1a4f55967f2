#include "forms/settings_form.h"

#include <QCheckBox>
#include <QLineEdit>
#include <QStyle>

#include "common/controls.h"

namespace larmor::ui {

SettingsForm::SettingsForm() {
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(0, 0, 0, 0);
    std::string section = "?";
    QWidget* box = nullptr;
    QFormLayout* form = nullptr;
    int label_width = 0;
    for (const SettingSpec& spec : setting_specs()) {
        const std::string wanted = spec.key.substr(0, spec.key.find('.') + 1);
        if (form == nullptr || wanted != section) {
            section = wanted;
            layout->addWidget(box = new QWidget);
            form = form_layout(box);
            form->setVerticalSpacing(4);
            if (!section.empty()) form->addRow(heading(section_title(section)));
        }
        rows_.push_back({spec, make_field(spec), notice("setting-error"), form, box});
        add_row(form, qs(spec.label), rows_.back().field, qs(spec.help));
        form->addRow(rows_.back().error);
        form->setRowVisible(rows_.back().error, false);
        label_width = std::max(label_width, form->labelForField(rows_.back().field)->sizeHint().width());
    }
    for (const Row& row : rows_) row.form->labelForField(row.field)->setMinimumWidth(label_width);
}

QString SettingsForm::section_title(const std::string& section) {
    const std::map<std::string, QString> titles{{"omega.", tr("Prior of the frequency")},
                                                {"sensor.", tr("Sensor")},
                                                {"rate.", tr("Prior of the decay rate")},
                                                {"risk.", tr("Risk")},
                                                {"budget.", tr("Budget")},
                                                {"readout.", tr("Readout")},
                                                {"timing.", tr("Timing")},
                                                {"inference.", tr("Inference")}};
    return titles.at(section);
}

QString SettingsForm::title_of(const std::string& key) const {
    const std::string section = key.substr(0, key.find('.') + 1);
    for (const Row& row : rows_) {
        if (row.spec.key == key && !section.empty())
            return section_title(section) + " → " + qs(row.spec.label);
    }
    return qs(key);
}

QWidget* SettingsForm::make_field(const SettingSpec& spec) {
    const auto changed = [this, key = spec.key] {
        show_applicable_rows();
        Q_EMIT edited(key);
    };
    QWidget* field = nullptr;
    if (spec.type == SettingType::Switch) {
        auto* box = new QCheckBox;
        connect(box, &QCheckBox::clicked, this, changed);
        field = box;
    } else if (spec.type == SettingType::Choice) {
        auto* box = new QComboBox;
        for (const std::string& choice : spec.choices) box->addItem(qs(choice));
        connect(box, &QComboBox::activated, this, changed);
        field = box;
    } else {
        auto* line = new QLineEdit;
        line->setPlaceholderText(to_field(spec.fallback));
        line->setMaxLength(500);
        connect(line, &QLineEdit::textEdited, this, changed);
        field = line;
    }
    field->setObjectName(qs(spec.key));
    return field;
}

std::string SettingsForm::text_of(const Row& row) {
    if (const auto* line = qobject_cast<QLineEdit*>(row.field)) {
        return row.spec.type == SettingType::Number ? from_field(line->text()) : line->text().toStdString();
    }
    const auto* choice = qobject_cast<QComboBox*>(row.field);
    std::string text = choice != nullptr ? choice->currentText().toStdString()
                                         : (row.field->property("checked").toBool() ? "true" : "false");
    return text == row.spec.fallback ? "" : text;
}

Settings SettingsForm::settings() const {
    Settings all;
    for (const Row& row : rows_) {
        if (const std::string text = text_of(row); !text.empty()) all[row.spec.key] = text;
    }
    Settings applicable = all;
    std::erase_if(applicable, [&](const auto& entry) { return !setting_applies(entry.first, all); });
    return applicable;
}

void SettingsForm::show_settings(const Settings& settings) {
    for (const Row& row : rows_) {
        const auto found = settings.find(row.spec.key);
        const std::string text = found == settings.end() ? "" : found->second;
        if (text == text_of(row)) continue;  // keeps the cursor of the field being typed in
        if (auto* line = qobject_cast<QLineEdit*>(row.field)) {
            line->setText(row.spec.type == SettingType::Number ? to_field(text) : qs(text));
            line->setCursorPosition(0);
        }
        if (auto* box = qobject_cast<QComboBox*>(row.field))
            box->setCurrentText(qs(text.empty() ? row.spec.fallback : text));
        if (auto* box = qobject_cast<QCheckBox*>(row.field)) box->setChecked(text == "true");
    }
    show_applicable_rows();
    show_error({}, {});
}

void SettingsForm::show_applicable_rows() {
    const Settings now = settings();
    std::map<QWidget*, bool> section_shown;
    for (const Row& row : rows_) {
        const bool applies = setting_applies(row.spec.key, now);
        row.form->setRowVisible(row.field, applies);
        section_shown[row.section] |= applies;
    }
    for (const auto& [section, shown] : section_shown) section->setVisible(shown);
}

void SettingsForm::show_error(const std::string& key, const QString& cause) {
    for (const Row& row : rows_) {
        const bool invalid = row.spec.key == key;
        row.error->setText(invalid ? cause : QString());
        if (row.field->property("invalid").toBool() == invalid) continue;
        row.form->setRowVisible(row.error, invalid);
        row.field->setProperty("invalid", invalid);
        style()->unpolish(row.field);
        style()->polish(row.field);
    }
}

}  // namespace larmor::ui
