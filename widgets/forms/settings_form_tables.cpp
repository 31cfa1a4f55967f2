#include <QToolButton>

#include "common/controls.h"
#include "common/window_words.h"
#include "environment/formula_edits.h"
#include "forms/settings_form.h"

// The half of SettingsForm that lists the parameters, controls, constants and formulas, a row for each name.

namespace larmor::ui {
namespace {

QToolButton* small_button(const QString& text, const QString& help, const std::string& id) {
    auto* result = new QToolButton;
    result->setText(text);
    result->setToolTip(help);
    result->setAccessibleName(help);
    result->setObjectName(qs(id));
    result->setAutoRaise(true);
    return result;
}

/// Whether a setting of an entry stands in its line of the table, and not among the details under it.
bool stands_in_line(const std::string& stem, const std::string& key) {
    static const QStringList usual{
        "", ".min", ".max", ".step", ".formula", ".precision", ".relative_precision"};
    return usual.contains(qs(key.substr(stem.size())));
}

}  // namespace

QWidget* SettingsForm::make_table(const std::string& section, const std::vector<SettingSpec>& specs) {
    const std::map<std::string, std::pair<QString, std::size_t>> additions{
        {"parameters", {tr("Add a parameter: something unknown"), limits::kParameters}},
        {"controls", {tr("Add a control: something that is set for each experiment"), limits::kControls}},
        {"protocols",
         {tr("Add a protocol: a kind of experiment, such as a pulse sequence"), limits::kProtocols}},
        {"targets",
         {tr("Add a target: a parameter or a formula, with the precision that you want"),
          limits::kParameters}},
        {"constants", {tr("Add a known quantity"), limits::kFormulaOperations}},
        {"formulas", {tr("Add a named part of a formula"), limits::kFormulaOperations}}};
    const auto& [help, most] = additions.at(section);
    const std::vector<std::string> names = names_under(draft_.settings, section);
    QToolButton* add = small_button(tr("+ Add"), help, "add-" + section);
    add->setEnabled(names.size() < most);
    connect(add, &QToolButton::clicked, this, [this, section] { add_entry(section); });

    auto* box = new QWidget(body_);
    auto* column = new QVBoxLayout(box);
    auto* table = new QGridLayout;
    column->setContentsMargins(0, 0, 0, 0);
    column->setSpacing(0);
    column->addLayout(row_of({heading(WindowWords::section(section + ".")), add}));
    column->addLayout(table);
    table->setSpacing(3);
    for (const std::string& name : names) add_table_row(*table, section, name, specs);
    return box;
}

void SettingsForm::add_table_row(QGridLayout& table, const std::string& section, const std::string& name,
                                 const std::vector<SettingSpec>& specs) {
    const std::string stem = section + "." + name;
    const int row = table.rowCount();
    QLabel* error = notice("setting-error");
    auto* name_field = new SettingField({.key = stem + "-name",
                                         .type = SettingType::Words,
                                         .label = tr("Name").toStdString(),
                                         .help = tr("A new name reaches all formulas.").toStdString()},
                                        std::nullopt, table.parentWidget());
    name_field->setFixedWidth(fontMetrics().horizontalAdvance("parameter123"));
    names_[stem] = {.key = stem, .field = name_field, .error = error};
    connect(name_field, &SettingField::committed, this,
            [=, this] { rename_entry(section, name, name_field->text()); });
    table.addWidget(name_field, row, 0);

    auto* details = new QWidget(table.parentWidget());
    auto* rows = new QVBoxLayout(details);
    rows->setContentsMargins(fontMetrics().height(), 0, 0, 4);
    rows->setSpacing(3);
    int column = 1;
    std::vector<SettingSpec> folded;
    for (const SettingSpec& spec : specs) {
        if (spec.key != stem && !spec.key.starts_with(stem + ".")) continue;
        if (!stands_in_line(stem, spec.key)) {
            folded.push_back(spec);
            continue;
        }
        if (row == 1 && spec.key != stem) {
            QLabel* title = hint(qs(spec.label));
            title->setWordWrap(false);
            title->setToolTip(qs(spec.help));
            table.addWidget(title, 0, column);
        }
        table.setColumnStretch(column, 1);
        table.addWidget(make_field(spec, error, table.parentWidget()), row, column++);
    }
    if (column == 1) table.setColumnStretch(column++, 1);
    if (!folded.empty()) {
        QToolButton* more = small_button("…", tr("More about %1").arg(qs(name)), "more-" + stem);
        more->setCheckable(true);
        // The details are half of a large form, so they are made when they are first wanted.
        connect(more, &QToolButton::toggled, details, [=, this](bool open) {
            for (const SettingSpec& spec :
                 std::span(folded).subspan(static_cast<std::size_t>(rows->count()))) {
                rows->addWidget(make_row(spec, nullptr, details));
                show_row(rows_.back());
            }
            align_labels(*details);
            details->setVisible(open);
        });
        table.addWidget(more, row, column++);
        details_[stem] = more;
    }
    QToolButton* remove = small_button("×", tr("Remove %1").arg(qs(name)), "remove-" + stem);
    connect(remove, &QToolButton::clicked, this, [=, this] { remove_entry(section, name); });
    table.addWidget(remove, row, column);
    table.addWidget(error, row + 1, 0, 1, column + 1);
    table.addWidget(details, row + 2, 0, 1, column + 1);
    details->hide();
}

void SettingsForm::unfold(const std::string& key) {
    for (const auto& [stem, more] : details_) {
        if (key.starts_with(stem + ".") && !stands_in_line(stem, key)) more->setChecked(true);
    }
}

void SettingsForm::focus_on(const QString& id) {
    if (auto* field = body_->findChild<QWidget*>(id); field != nullptr && !id.isEmpty())
        field->setFocus(Qt::TabFocusReason);
}

void SettingsForm::add_entry(const std::string& section) {
    finish_typing(window());
    const std::string name = add_name(draft_.settings, section);
    show_draft();
    Q_EMIT edited();
    focus_on(qs(section + "." + name + "-name"));
}

void SettingsForm::rename_entry(const std::string& section, const std::string& name,
                                const std::string& wanted) {
    const QWidget* focused = window()->focusWidget();
    QString id = focused != nullptr ? focused->objectName() : QString();
    try {
        change_name(draft_.settings, section, name, wanted);
    } catch (const InputError& error) {
        show_draft();
        clear_error();
        return set_notice(names_.at(section + "." + name).error, tr("Not renamed: %1").arg(error.what()));
    }
    show_draft();
    Q_EMIT edited();
    const QString stem = qs(section + "." + name);
    if (id == stem || id == stem + "-name" || id.startsWith(stem + "."))
        id.replace(0, stem.size(), qs(section + "." + wanted));
    focus_on(id);
}

void SettingsForm::remove_entry(const std::string& section, const std::string& name) {
    finish_typing(window());
    remove_name(draft_.settings, section, name);
    show_draft();
    Q_EMIT edited();
}

}  // namespace larmor::ui
