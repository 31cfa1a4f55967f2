#pragma once

#include <QGridLayout>
#include <QLabel>

#include "forms/setting_field.h"

namespace larmor::ui {

/// One field for each setting of an environment, built from the same table as the file format. The names of
/// a formula environment can be added, changed and removed.
class SettingsForm : public QWidget {
    Q_OBJECT

public:
    SettingsForm();

    /// A hidden form waits until it is shown.
    void show_settings(const Settings& settings);
    /// What was shown, with the user's changes and without the settings that do not apply. A setting that the
    /// user has not touched keeps its spelling. Throws SettingError.
    [[nodiscard]] Settings settings() const;
    /// The same, with what is still being typed.
    [[nodiscard]] Settings typed_settings() const;
    /// Marks the field, and the place in a formula, and says why under it.
    void show_error(const SettingError& error);
    void clear_error();
    void focus_on(const QString& id);

Q_SIGNALS:
    void typing();
    void edited();

protected:
    void showEvent(QShowEvent* event) override;

private:
    struct Row {
        std::string key;
        SettingField* field;
        QLabel* error;
        QWidget* box = nullptr;     ///< null in a table, which shows all its cells
        QLabel* section = nullptr;  ///< the heading over the box
    };

    struct Draft {
        Settings settings;
        std::map<std::string, std::string> unreadable;  ///< why what stands in a field is not among them

        void take(const Row& row);
        [[nodiscard]] Settings applicable() const;
    };

    // Each part is made within its final parent, since a change of parent styles all its children anew.
    void rebuild(const std::vector<SettingSpec>& specs);
    SettingField* make_field(const SettingSpec& spec, QLabel* error, QWidget* parent);
    QWidget* make_row(const SettingSpec& spec, QLabel* section, QWidget* parent);
    static void align_labels(const QWidget& part);
    /// Returns whether its setting applies.
    bool show_row(const Row& row);
    void show_draft();

    // The tables of a formula environment.
    QWidget* make_table(const std::string& section, const std::vector<SettingSpec>& specs);
    void add_table_row(QGridLayout& table, const std::string& section, const std::string& name,
                       const std::vector<SettingSpec>& specs);
    /// Shows the details of the entry that has this setting among them.
    void unfold(const std::string& key);
    void add_entry(const std::string& section);
    void rename_entry(const std::string& section, const std::string& name, const std::string& wanted);
    void remove_entry(const std::string& section, const std::string& name);

    QWidget* body_ = nullptr;
    QCheckBox* units_ = nullptr;  ///< null for formulas
    std::vector<std::string> keys_;
    std::vector<Row> rows_;
    std::map<std::string, Row> names_;                 ///< by "parameters.f"
    std::map<std::string, QAbstractButton*> details_;  ///< what unfolds them, by the same
    Draft draft_;
    bool stale_ = false;  ///< whether the fields have yet to show the draft
};

}  // namespace larmor::ui
