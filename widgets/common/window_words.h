#pragma once

#include <QCoreApplication>
#include <string>

#include "environment/settings.h"

namespace larmor::ui {

/// Core's messages name keys of files and flags of commands. This gives them the names on the screen.
class WindowWords {
    Q_DECLARE_TR_FUNCTIONS(WindowWords)

public:
    /// Not for a fault in a file of settings, whose keys the user has to find there.
    static QString message(QString text);
    /// What is wrong with a setting, without its name.
    static QString cause(const SettingError& error);
    /// "Sensor → T2"
    static QString setting(const std::string& key);
    /// The heading over a key; empty for one in no section.
    static QString section(const std::string& key);
};

}  // namespace larmor::ui
