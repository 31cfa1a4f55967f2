#include "files/environment_file.h"

#include <toml++/toml.h>

#include <QRegularExpression>
#include <filesystem>
#include <sstream>

#include "support/files.h"
#include "support/input_limits.h"
#include "support/text.h"

namespace larmor {
namespace {

constexpr int kEnvironmentVersion = 1;

struct Flattened {
    Settings settings;
    std::map<std::string, std::size_t> lines;
};

void flatten(const toml::table& table, const std::string& prefix, Flattened& out) {
    for (const auto& [name, node] : table) {
        const std::string key = prefix + std::string(name.str());
        out.lines[key] = node.source().begin.line;
        if (node.is_table() && prefix.empty()) {
            flatten(*node.as_table(), key + ".", out);
            continue;
        }
        if (out.settings.contains(key)) throw SettingError(key, filled(Text::tr("'%1' is given twice"), key));
        if (node.is_string()) {
            out.settings[key] = node.as_string()->get();
        } else if (node.is_boolean()) {
            out.settings[key] = node.as_boolean()->get() ? "true" : "false";
        } else if (node.is_integer()) {
            out.settings[key] = std::to_string(node.as_integer()->get());
        } else if (node.is_floating_point()) {
            out.settings[key] = exact(node.as_floating_point()->get());
        } else {
            throw SettingError(key, Text::tr("must be a number, a text, true or false"));
        }
    }
}

/// The TOML library limits brackets, but recurses without limit for each dot of a key.
void check_dots(const std::string& toml, const std::string& source) {
    constexpr int kMostDots = 1000;
    if (std::count(toml.begin(), toml.end(), '.') <= kMostDots) return;
    refuse(Text::tr("%1: the file has more than the limit of %2 dots"), source, kMostDots);
}

bool has_bare_unit(const std::string& toml, std::size_t line) {
    static const QRegularExpression pattern(R"(^[^="]+=\s*[-+]?[\d.]+(e[-+]?\d+)?\s*[/a-df-zA-DF-Zµμ])");
    const auto index = static_cast<qsizetype>(line) - 1;
    return pattern.match(QString::fromStdString(toml).section(u'\n', index, index)).hasMatch();
}

void check_version(const toml::node& node) {
    const auto version = node.value_exact<std::int64_t>().value_or(0);
    if (version < 1) throw SettingError("version", Text::tr("must be a whole number"));
    if (version > kEnvironmentVersion)
        throw SettingError("version",
                           newer_format_message("larmor-environment", version, kEnvironmentVersion));
}

std::string toml_value(const SettingSpec& spec, const std::string& text) {
    if (spec.type == SettingType::Switch && (text == "true" || text == "false")) return text;
    if (const auto number = parse_number(trimmed(text)); number && spec.type == SettingType::Number) {
        const bool whole = *number == std::floor(*number) && std::abs(*number) < 1e15;
        if (whole) return std::to_string(static_cast<std::int64_t>(*number));
        const std::string digits = exact(*number);
        return digits.find_first_of(".ei") == std::string::npos ? digits + ".0" : digits;
    }
    std::ostringstream quoted;
    quoted << toml::toml_formatter(toml::value<std::string>(text), toml::format_flags::allow_unicode_strings);
    return quoted.str();
}

}  // namespace

Environment parse_environment(const std::string& toml, const std::string& source) {
    check_dots(toml, source);
    Flattened flat;
    try {
        toml::table table = toml::parse(toml);
        if (const toml::node* version = table.get("version")) {
            flat.lines["version"] = version->source().begin.line;
            check_version(*version);
            table.erase("version");
        }
        flatten(table, "", flat);
        // A name is UTF-8, which that of a file need not be.
        flat.settings.try_emplace("name",
                                  QString::fromStdString(std::filesystem::path(source).stem()).toStdString());
        return make_environment(flat.settings);
    } catch (const toml::parse_error& error) {
        const std::size_t line = error.source().begin.line;
        if (has_bare_unit(toml, line))
            refuse(Text::tr("%1:%2: a quantity with a unit needs quotes, as in \"20 us\""), source, line);
        refuse(Text::tr("%1:%2: not valid TOML (%3)"), source, line, error.description());
    } catch (const SettingError& error) {
        const auto line = flat.lines.find(error.key());
        throw InputError(line == flat.lines.end() ? filled("%1: %2", source, error.what())
                                                  : filled("%1:%2: %3", source, line->second, error.what()));
    }
}

std::string environment_toml(const Settings& settings) {
    std::string toml = filled("version = %1\n", kEnvironmentVersion);
    std::string section;
    for (const SettingSpec& spec : setting_specs()) {
        const auto found = settings.find(spec.key);
        if (found == settings.end() || found->second.empty()) continue;
        const std::size_t dot = spec.key.find('.');
        if (dot != std::string::npos && spec.key.substr(0, dot) != section) {
            section = spec.key.substr(0, dot);
            toml += filled("\n[%1]\n", section);
        }
        toml += filled("%1 = %2\n", spec.key.substr(dot + 1), toml_value(spec, found->second));
    }
    return toml;
}

std::vector<std::string> paper_environment_names() {
    return {"ideal-n", "ideal-t", "t2-100-n", "t2-100-t", "t2-10-n", "t2-10-t", "multi-n", "multi-t"};
}

std::vector<std::string> builtin_environment_names() {
    std::vector<std::string> names = paper_environment_names();
    names.insert(names.end(), {"nv-centre", "transmon"});
    return names;
}

EnvironmentGroup builtin_group(const Environment& environment) {
    const std::string& name = environment.name;
    if (std::ranges::count(paper_environment_names(), name) > 0) return EnvironmentGroup::Paper;
    const bool sensor = name.starts_with("nv-") || name.starts_with("transmon") || name == "odmr";
    return sensor && environment.units.physical() ? EnvironmentGroup::Laboratory
                                                  : EnvironmentGroup::Benchmarks;
}

Environment load_environment(const std::string& name_or_path) {
    const std::vector<std::string> names = builtin_environment_names();
    const bool builtin = std::find(names.begin(), names.end(), name_or_path) != names.end();
    if (!builtin && !file_exists(name_or_path)) {
        refuse(Text::tr("'%1' is neither a built-in environment nor a file. %2"), name_or_path,
               suggestion(name_or_path, names));
    }
    const std::string path = builtin ? ":/environments/" + name_or_path + ".toml" : name_or_path;
    return parse_environment(read_text(path, limits::kEnvironmentBytes), path);
}

std::string builtin_twin(const Environment& environment) {
    for (const std::string& name : builtin_environment_names()) {
        if (load_environment(name).same_problem(environment)) return name;
    }
    return {};
}

}  // namespace larmor
