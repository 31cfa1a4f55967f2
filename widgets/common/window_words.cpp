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
                                                {"inference", tr("Inference")},
                                                {"parameters", tr("Parameters")},
                                                {"controls", tr("Controls")},
                                                {"constants", tr("Constants")},
                                                {"formulas", tr("Formulas")},
                                                {"protocols", tr("Protocols")},
                                                {"targets", tr("Targets")},
                                                {"calls", tr("Calls to the instrument")},
                                                {"model", tr("Model")}};
    const std::size_t dot = key.find('.');
    if (dot == std::string::npos) return {};
    const auto found = titles.find(key.substr(0, dot));
    return found != titles.end() ? found->second : qs(key.substr(0, dot));
}

QString WindowWords::setting(const std::string& key) {
    const QStringList parts = qs(key).split('.');
    QStringList words{section(key + ".")};
    // The settings of formulas depend on their names.
    Settings named{{"version", "3"}};
    if (parts.size() > 2) named[parts[0].toStdString()] = parts[1].toStdString();
    for (const std::vector<SettingSpec>& specs : {setting_specs(), specs_of(named)}) {
        const auto found = std::ranges::find(specs, key, &SettingSpec::key);
        if (found == specs.end() || found->type == SettingType::Implicit) continue;
        if (parts.size() == 1) return qs(found->label);
        return (words + parts.mid(1, parts.size() > 2 ? 1 : 0) << qs(found->label)).join(" → ");
    }
    return (words + parts.mid(1)).join(" → ");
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
        {"--particles", tr("Particles")},
        {"smc", tr("Particles")}};
    for (const auto& [flag, shown] : flags) replace_word(text, flag, shown);
    for (const std::vector<SettingSpec>& specs : {setting_specs(), specs_of(Settings{{"version", "2"}})}) {
        for (const SettingSpec& spec : specs) {
            if (text.contains(qs(spec.key)) && !section(spec.key).isEmpty())
                replace_word(text, qs(spec.key), setting(spec.key));
        }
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
