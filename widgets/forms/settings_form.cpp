#include "forms/settings_form.h"

#include "common/controls.h"
#include "common/window_words.h"

namespace larmor::ui {

SettingsForm::SettingsForm() : units_(new QCheckBox(tr("Numbers have units"))) {
    units_->setObjectName("units");
    units_->setToolTip(
        tr("Switch between plain numbers and units. The problem stays the same: a plain time of "
           "1 is 1 µs, and a plain frequency of 1 is 1 rad/µs."));
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(0, 0, 0, 0);
    layout->setSpacing(4);
    QLabel* section = nullptr;
    int label_width = 0;
    // Each row is a widget, since QFormLayout loses track of hidden rows.
    for (const SettingSpec& spec : setting_specs()) {
        const QString title = WindowWords::section(spec.key);
        if (!title.isEmpty() && (section == nullptr || section->text() != title)) {
            if (section == nullptr) layout->addWidget(units_);
            layout->addWidget(section = heading(title));
        }
        const Row row{.key = spec.key,
                      .field = new SettingField(spec, setting_dimension(spec.key)),
                      .label = new QLabel(qs(spec.label)),
                      .error = notice("setting-error"),
                      .box = new QWidget,
                      .section = section};
        row.label->setToolTip(qs(spec.help));
        auto* grid = new QGridLayout(row.box);
        grid->setContentsMargins(0, 0, 0, 0);
        grid->addWidget(row.label, 0, 0);
        grid->addWidget(row.field, 0, 1);
        grid->addWidget(row.error, 1, 0, 1, 2);
        grid->setColumnStretch(1, 1);
        layout->addWidget(row.box);
        connect(row.field, &SettingField::committed, this, [this, row] { take(row); });
        label_width = std::max(label_width, row.label->sizeHint().width());
        rows_.push_back(row);
    }
    for (const Row& row : rows_) row.label->setMinimumWidth(label_width);
    connect(units_, &QCheckBox::clicked, this, [this](bool wanted) {
        draft_ = wanted ? with_units(draft_) : without_units(draft_);
        show_draft();
        Q_EMIT edited();
    });
}

void SettingsForm::take(const Row& row) {
    try {
        draft_[row.key] = row.field->text();
        if (draft_[row.key].empty()) draft_.erase(row.key);
        unreadable_.erase(row.key);
        show_draft();
    } catch (const InputError& error) {
        unreadable_[row.key] = error.what();
    }
    Q_EMIT edited();
}

Settings SettingsForm::settings() const {
    for (const auto& [key, cause] : unreadable_) {
        if (setting_applies(key, draft_)) throw SettingError(key, cause);
    }
    Settings applicable = draft_;
    std::erase_if(applicable, [&](const auto& entry) { return !setting_applies(entry.first, draft_); });
    return applicable;
}

void SettingsForm::show_settings(const Settings& settings) {
    draft_ = settings;
    unreadable_.clear();
    show_draft();
    show_error({}, {});
}

void SettingsForm::show_draft() {
    const bool units = has_units(draft_);
    units_->setChecked(units);
    std::map<QLabel*, bool> section_shown;
    for (const Row& row : rows_) {
        const auto dimension = setting_dimension(row.key);
        const auto found = draft_.find(row.key);
        if (!unreadable_.contains(row.key)) {
            row.field->show_text(found == draft_.end() ? "" : found->second,
                                 units && dimension ? likely_unit(draft_, *dimension) : "");
        }
        const bool applies = setting_applies(row.key, draft_);
        row.box->setVisible(applies);
        if (row.section != nullptr) section_shown[row.section] |= applies;
    }
    for (const auto& [section, shown] : section_shown) section->setVisible(shown);
}

void SettingsForm::show_error(const std::string& key, const QString& cause) {
    for (const Row& row : rows_) {
        set_notice(row.error, row.key == key ? cause : QString());
        row.field->set_invalid(row.key == key);
    }
}

}  // namespace larmor::ui
