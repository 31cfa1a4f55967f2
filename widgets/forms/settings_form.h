#pragma once

#include <QLabel>
#include <QWidget>

#include "environment/settings.h"

class QFormLayout;

namespace larmor::ui {

/// One field for each setting of an environment, built from the same table as the file format.
class SettingsForm : public QWidget {
    Q_OBJECT

public:
    SettingsForm();

    void show_settings(const Settings& settings);
    /// Without the empty fields and those that do not apply.
    [[nodiscard]] Settings settings() const;
    /// Marks the field and says why under it. An empty key clears the mark.
    void show_error(const std::string& key, const QString& cause);
    /// What the form calls a setting.
    [[nodiscard]] QString title_of(const std::string& key) const;

Q_SIGNALS:
    void edited(const std::string& key);

private:
    struct Row {
        SettingSpec spec;
        QWidget* field;
        QLabel* error;
        QFormLayout* form;
        QWidget* section;
    };

    QWidget* make_field(const SettingSpec& spec);
    [[nodiscard]] static QString section_title(const std::string& section);
    [[nodiscard]] static std::string text_of(const Row& row);
    void show_applicable_rows();

    std::vector<Row> rows_;
};

}  // namespace larmor::ui
