#pragma once

#include <QLabel>

#include "forms/setting_field.h"

namespace larmor::ui {

/// One field for each setting of an environment, built from the same table as the file format.
class SettingsForm : public QWidget {
    Q_OBJECT

public:
    SettingsForm();

    void show_settings(const Settings& settings);
    /// What was shown, with the user's changes and without the settings that do not apply. A setting that the
    /// user has not touched keeps its spelling. Throws SettingError.
    [[nodiscard]] Settings settings() const;
    /// Marks the field and says why under it. An empty key clears the mark.
    void show_error(const std::string& key, const QString& cause);

Q_SIGNALS:
    void edited();

private:
    struct Row {
        std::string key;
        SettingField* field;
        QLabel* label;
        QLabel* error;
        QWidget* box;
        QLabel* section;  ///< null above the first heading
    };

    void take(const Row& row);
    void show_draft();

    std::vector<Row> rows_;
    QCheckBox* units_;
    Settings draft_;
    std::map<std::string, std::string> unreadable_;  ///< why what stands in a field is not in the draft
};

}  // namespace larmor::ui
