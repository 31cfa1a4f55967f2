#include "common/window_words.h"

#include <QRegularExpression>

#include "common/controls.h"

namespace larmor::ui {
namespace {

/// Leaves it alone within a longer word or a file's name.
void replace_word(QString& text, const QString& word, const QString& shown) {
    if (!text.contains(word)) return;
    text.replace(
        QRegularExpression(R"((?<![\w./-]))" + QRegularExpression::escape(word) + R"((?![\w-]|\.\w))"),
        "“" + shown + "”");
}

}  // namespace

QString WindowWords::section(const std::string& key) {
    const std::map<std::string, QString> titles{{"omega", tr("Prior of the frequency")},
                                                {"sensor", tr("Sensor")},
                                                {"rate", tr("Prior of the decay rate")},
                                                {"risk", tr("Risk")},
                                                {"budget", tr("Budget")},
                                                {"readout", tr("Readout")},
                                                {"timing", tr("Timing")},
                                                {"inference", tr("Inference")}};
    const std::size_t dot = key.find('.');
    if (dot == std::string::npos) return {};
    const auto found = titles.find(key.substr(0, dot));
    return found != titles.end() ? found->second : qs(key.substr(0, dot));
}

QString WindowWords::setting(const std::string& key) {
    for (const SettingSpec& spec : setting_specs()) {
        if (spec.key == key)
            return section(key).isEmpty() ? qs(spec.label) : section(key) + " → " + qs(spec.label);
    }
    return qs(key);
}

QString WindowWords::message(QString text) {
    const QList<std::pair<QString, QString>> flags{
        {"--time-unit none", tr("Time unit") + ": " + tr("none")},
        {"--time-unit", tr("Time unit")},
        {"--decimal point", tr("Decimal mark") + ": " + tr("Point")},
        {"--decimal comma", tr("Decimal mark") + ": " + tr("Comma")},
        {"--decimal", tr("Decimal mark")},
        {"--columns", tr("Columns")},
        {"--shots", tr("Shots")},
        {"--arrays", tr("Arrays")},
        {"--qubit", tr("Qubit")},
        {"--axis", tr("Axis")},
        {"--calibration-rows", tr("Calibration rows")},
        {"--engine", tr("Posterior")},
        {"--particles", tr("Particles")}};
    for (const auto& [flag, shown] : flags) replace_word(text, flag, shown);
    for (const SettingSpec& spec : setting_specs()) {
        if (!section(spec.key).isEmpty() && text.contains(qs(spec.key)))
            replace_word(text, qs(spec.key), setting(spec.key));
    }
    return text;
}

QString WindowWords::cause(const SettingError& error) {
    QString text = message(qs(error.cause()));
    // A readout calls its own settings by the last part of their keys.
    const auto of_a_readout = [](const std::string& key) {
        return setting_condition(key).key == "readout.kind";
    };
    for (const SettingSpec& spec : setting_specs()) {
        if (of_a_readout(error.key()) && of_a_readout(spec.key))
            replace_word(text, qs(spec.key).section('.', -1), qs(spec.label));
    }
    return text;
}

}  // namespace larmor::ui
