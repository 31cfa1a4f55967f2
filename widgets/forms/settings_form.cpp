#include "forms/settings_form.h"

#include "common/controls.h"
#include "common/window_words.h"
#include "environment/formula_edits.h"
#include "forms/discard.h"

namespace larmor::ui {

SettingsForm::SettingsForm() {
    (new QVBoxLayout(this))->setContentsMargins(0, 0, 0, 0);
}

void SettingsForm::rebuild(const std::vector<SettingSpec>& specs) {
    rows_.clear();
    names_.clear();
    details_.clear();
    units_ = nullptr;
    if (body_ != nullptr) discard(body_);
    body_ = new QWidget(this);
    auto* column = new QVBoxLayout(body_);
    column->setContentsMargins(0, 0, 0, 0);
    column->setSpacing(4);
    const bool formulas = has_formulas(draft_.settings);
    QStringList tables{"parameters", "controls", "constants", "formulas"};
    for (const char* section : {"protocols", "targets"}) {
        if (std::ranges::count(specs, section, &SettingSpec::key) > 0) tables << section;
    }
    QLabel* section = nullptr;
    for (const SettingSpec& spec : specs) {
        if (spec.type == SettingType::Implicit || tables.contains(qs(spec.key).section('.', 0, 0))) continue;
        const QString title = WindowWords::section(spec.key);
        if (!title.isEmpty() && section == nullptr && formulas) {
            for (const QString& table : tables) column->addWidget(make_table(table.toStdString(), specs));
        } else if (!title.isEmpty() && section == nullptr) {
            column->addWidget(units_ = new QCheckBox(tr("Numbers have units")));
        }
        if (!title.isEmpty() && (section == nullptr || section->text() != title))
            column->addWidget(section = heading(title));
        column->addWidget(make_row(spec, section, body_));
    }
    align_labels(*body_);
    layout()->addWidget(body_);
    body_->show();
    if (units_ == nullptr) return;
    units_->setObjectName("units");
    units_->setToolTip(
        tr("Switch between plain numbers and units. The problem stays the same: a plain time of "
           "1 is 1 µs, and a plain frequency of 1 is 1 rad/µs."));
    connect(units_, &QCheckBox::clicked, this, [this](bool wanted) {
        draft_.settings = wanted ? with_units(draft_.settings) : without_units(draft_.settings);
        show_draft();
        Q_EMIT edited();
    });
}

void SettingsForm::align_labels(const QWidget& part) {
    const QList<QLabel*> labels = part.findChildren<QLabel*>("setting-label");
    int label_width = 0;
    for (const QLabel* label : labels) label_width = std::max(label_width, label->sizeHint().width());
    for (QLabel* label : labels) label->setMinimumWidth(label_width);
}

SettingField* SettingsForm::make_field(const SettingSpec& spec, QLabel* error, QWidget* parent) {
    auto* field = new SettingField(
        spec, has_formulas(draft_.settings) ? std::nullopt : setting_dimension(spec.key), parent);
    const Row& row = rows_.emplace_back(Row{.key = spec.key, .field = field, .error = error});
    connect(field, &SettingField::typing, this, &SettingsForm::typing);
    connect(field, &SettingField::committed, this, [this, row] {
        draft_.take(row);
        show_draft();
        Q_EMIT edited();
    });
    return field;
}

// Each row is a widget, since QFormLayout loses track of hidden rows.
QWidget* SettingsForm::make_row(const SettingSpec& spec, QLabel* section, QWidget* parent) {
    auto* box = new QWidget(parent);
    auto* label = new QLabel(qs(spec.label), box);
    label->setObjectName("setting-label");
    label->setToolTip(qs(spec.help));
    QLabel* error = notice("setting-error");
    auto* grid = new QGridLayout(box);
    grid->setContentsMargins(0, 0, 0, 0);
    grid->addWidget(label, 0, 0);
    grid->addWidget(make_field(spec, error, box), 0, 1);
    grid->addWidget(error, 1, 0, 1, 2);
    grid->setColumnStretch(1, 1);
    rows_.back().box = box;
    rows_.back().section = section;
    return box;
}

void SettingsForm::Draft::take(const Row& row) {
    try {
        const std::string text = row.field->text();
        settings[row.key] = text;
        // A constant or a formula has only its key to keep its name.
        if (text.empty() && !row.key.starts_with("constants.") && !row.key.starts_with("formulas."))
            settings.erase(row.key);
        unreadable.erase(row.key);
    } catch (const InputError& error) {
        unreadable[row.key] = error.what();
    }
}

Settings SettingsForm::Draft::applicable() const {
    for (const auto& [key, cause] : unreadable) {
        if (setting_applies(key, settings)) throw SettingError(key, cause);
    }
    Settings result = settings;
    std::erase_if(result, [&](const auto& entry) { return !setting_applies(entry.first, settings); });
    return with_needed_version(result);
}

Settings SettingsForm::settings() const {
    return draft_.applicable();
}

Settings SettingsForm::typed_settings() const {
    Draft typed = draft_;
    for (const Row& row : rows_) {
        if (row.field->being_typed()) typed.take(row);
    }
    return typed.applicable();
}

void SettingsForm::show_settings(const Settings& settings) {
    draft_ = {settings};
    stale_ = true;
    if (isVisible()) show_draft();
    clear_error();
}

void SettingsForm::showEvent(QShowEvent* /*event*/) {
    if (stale_) show_draft();
}

bool SettingsForm::show_row(const Row& row) {
    const Settings& settings = draft_.settings;
    const auto dimension =
        units_ != nullptr && units_->isChecked() ? setting_dimension(row.key) : std::nullopt;
    const auto found = settings.find(row.key);
    if (!draft_.unreadable.contains(row.key))
        row.field->show_text(found == settings.end() ? "" : found->second,
                             dimension ? likely_unit(settings, *dimension) : "");
    const bool applies = setting_applies(row.key, settings);
    if (row.box != nullptr) row.box->setVisible(applies);
    return applies;
}

void SettingsForm::show_draft() {
    stale_ = false;
    const Settings& settings = draft_.settings;
    const std::vector<SettingSpec> specs = newest_specs_of(settings);
    if (!std::ranges::equal(specs, keys_, {}, &SettingSpec::key)) {
        keys_.clear();
        for (const SettingSpec& spec : specs) keys_.push_back(spec.key);
        std::erase_if(draft_.unreadable,
                      [&](const auto& entry) { return std::ranges::count(keys_, entry.first) == 0; });
        rebuild(specs);
    }
    if (units_ != nullptr) units_->setChecked(has_units(settings));
    for (const auto& setting : settings) unfold(setting.first);
    for (const auto& [stem, row] : names_) row.field->show_text(stem.substr(stem.find('.') + 1), {});
    std::map<QLabel*, bool> section_shown;
    for (const Row& row : rows_) {
        const bool applies = show_row(row);
        if (row.section != nullptr) section_shown[row.section] |= applies;
    }
    for (const auto& [section, shown] : section_shown) section->setVisible(shown);
}

void SettingsForm::clear_error() {
    for (const auto& [stem, row] : names_) row.field->set_invalid(false);
    for (const Row& row : rows_) {
        set_notice(row.error, {});
        row.field->set_invalid(false);
    }
}

void SettingsForm::show_error(const SettingError& error) {
    clear_error();
    unfold(error.key());
    const auto found = std::ranges::find(rows_, error.key(), &Row::key);
    if (found == rows_.end() && !names_.contains(error.key())) return;
    const Row& row = found != rows_.end() ? *found : names_.at(error.key());
    set_notice(row.error, WindowWords::cause(error));
    row.field->set_invalid(true, error.position());
}

}  // namespace larmor::ui
