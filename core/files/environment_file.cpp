#include "files/environment_file.h"

#include <toml++/toml.h>

#include <QRegularExpression>
#include <filesystem>
#include <mutex>
#include <sstream>

#include "environment/settings_layout.h"
#include "model/formula/parser.h"
#include "support/files.h"
#include "support/input_limits.h"
#include "support/text.h"

namespace larmor {
namespace {

constexpr std::array kLaboratoryNames{"nv-centre",   "transmon",   "nv-lab",         "transmon-lab",
                                      "odmr",        "rabi",       "relaxation",     "tune-up",
                                      "tune-up-lab", "nv-tune-up", "field-tracking", "qubit-tracking"};
constexpr std::array kBenchmarkNames{"source", "lorentzian", "pi-pulse",       "multipass-phase",
                                     "t1",     "pure-state", "hyperfine-pair", "two-sources"};

constexpr int kEnvironmentVersion = 3;

struct Flattened {
    Settings settings;
    std::map<std::string, std::size_t> lines;
};

std::string needs_table(const std::string& section) {
    return section == "parameters" || section == "controls" ? Text::tr("must be a table with min and max")
                                                            : Text::tr("must be a table");
}

/// Sections, the names in a listed one, and the few tables under those.
bool may_be_table(const std::string& key) {
    const auto depth = std::ranges::count(key, '.');
    const bool listed = is_listed_section(key.substr(0, key.find('.')));
    return depth == 0 || (depth == 1 && listed) || key == "model.shots" ||
           (depth == 2 && listed &&
            (key.ends_with(".drift") || key.ends_with(".jumps") || key.ends_with(".shots")));
}

/// A table keeps its keys in alphabetical order, but parameters and controls count in that of the file.
std::string names_in_file_order(const toml::table& table, const std::string& section) {
    std::map<toml::source_position, std::string> names;
    for (const auto& [key, node] : table) {
        const std::string name(key.str());
        if (!is_formula_name(name))
            throw SettingError(
                filled("%1.%2", section, name),
                filled(Text::tr("'%1' is no name: use letters, digits and _, with no digit first"),
                       excerpt(name)));
        if (!node.is_table()) throw SettingError(filled("%1.%2", section, name), needs_table(section));
        names[key.source().begin] = name;
    }
    std::vector<std::string> ordered;
    ordered.reserve(names.size());
    for (const auto& entry : names) ordered.push_back(entry.second);
    return joined(ordered, ",");
}

std::string list_text(const toml::array& array, const std::string& key) {
    std::vector<std::string> parts;
    for (const toml::node& item : array) {
        if (!item.is_string() || split_list(item.as_string()->get()).size() != 1)
            throw SettingError(key, Text::tr("must be a list of formulas, each in quotes"));
        parts.push_back(item.as_string()->get());
    }
    if (parts.empty()) throw SettingError(key, Text::tr("is empty"));
    return joined(parts, ", ");
}

void flatten(const toml::table& table, const std::string& prefix, Flattened& out) {
    for (const auto& [name, node] : table) {
        const std::string key = prefix + std::string(name.str());
        out.lines[key] = node.source().begin.line;
        const bool variables = is_listed_section(key);
        if (node.is_table() && may_be_table(key)) {
            if (node.as_table()->empty() && !prefix.empty() && prefix != "targets.")
                throw SettingError(key, Text::tr("is empty"));
            flatten(*node.as_table(), key + ".", out);
            if (variables) out.settings[key] = names_in_file_order(*node.as_table(), key);
            continue;
        }
        if (variables) throw SettingError(key, needs_table(key));
        if (out.settings.contains(key)) throw SettingError(key, filled(Text::tr("'%1' is given twice"), key));
        if (node.is_string()) {
            out.settings[key] = node.as_string()->get();
        } else if (node.is_boolean()) {
            out.settings[key] = node.as_boolean()->get() ? "true" : "false";
        } else if (node.is_integer()) {
            out.settings[key] = std::to_string(node.as_integer()->get());
        } else if (node.is_floating_point()) {
            out.settings[key] = exact(node.as_floating_point()->get());
        } else if (node.is_array() && key == "model.targets") {
            out.settings[key] = list_text(*node.as_array(), key);
        } else {
            throw SettingError(key, Text::tr("must be a number, a text, true or false"));
        }
    }
}

/// The TOML library limits brackets, but recurses without limit for each dot of a key.
void check_dots(const std::string& toml, const std::string& source) {
    constexpr int kMostDots = 2000;
    if (std::count(toml.begin(), toml.end(), '.') <= kMostDots) return;
    refuse(Text::tr("%1: the file has more than the limit of %2 dots"), source, kMostDots);
}

bool has_bare_unit(const std::string& toml, std::size_t line) {
    static const QRegularExpression pattern(R"(^[^="]+=\s*[-+]?[\d.]+(e[-+]?\d+)?\s*[/a-df-zA-DF-Zµμ])");
    const auto index = static_cast<qsizetype>(line) - 1;
    return pattern.match(QString::fromStdString(toml).section(u'\n', index, index)).hasMatch();
}

std::int64_t checked_version(const toml::node& node) {
    const auto version = node.value_exact<std::int64_t>().value_or(0);
    if (version < 1) throw SettingError("version", Text::tr("must be a whole number"));
    if (version > kEnvironmentVersion)
        throw SettingError("version",
                           newer_format_message("larmor-environment", version, kEnvironmentVersion));
    return version;
}

std::string toml_value(const SettingSpec& spec, const std::string& text) {
    if (spec.type == SettingType::List) {
        std::vector<std::string> items;
        for (const std::string& item : split_list(text))
            items.push_back(toml_value({.type = SettingType::Formula}, item));
        return "[" + joined(items, ", ") + "]";
    }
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

Environment parse_environment(const std::string& toml, const std::string& source, const MeanFunction& mean) {
    check_dots(toml, source);
    Flattened flat;
    try {
        toml::table table = toml::parse(toml);
        if (const toml::node* version = table.get("version")) {
            flat.lines["version"] = version->source().begin.line;
            if (const auto number = checked_version(*version); number >= 2)
                flat.settings["version"] = std::to_string(number);
            table.erase("version");
        }
        flatten(table, "", flat);
        if (!has_formulas(flat.settings) && flat.settings.contains("parameters"))
            throw SettingError("parameters",
                               Text::tr("an environment of formulas must start with version = 2"));
        // A name is UTF-8, which that of a file need not be.
        flat.settings.try_emplace("name",
                                  QString::fromStdString(std::filesystem::path(source).stem()).toStdString());
        return make_environment(flat.settings, mean);
    } catch (const toml::parse_error& error) {
        const std::size_t line = error.source().begin.line;
        if (has_bare_unit(toml, line))
            refuse(Text::tr("%1:%2: a quantity with a unit needs quotes, as in \"20 us\""), source, line);
        refuse(Text::tr("%1:%2: not valid TOML (%3)"), source, line, error.description());
    } catch (const SettingError& error) {
        auto line = flat.lines.find(error.key());
        if (line == flat.lines.end() && has_formulas(flat.settings))
            line = flat.lines.find(error.key().substr(0, error.key().rfind('.')));
        throw InputError(line == flat.lines.end() ? filled("%1: %2", source, error.what())
                                                  : filled("%1:%2: %3", source, line->second, error.what()));
    }
}

std::string environment_toml(const Settings& settings) {
    std::string toml = filled("version = %1\n", version_of(settings));
    std::string section;
    for (const SettingSpec& spec : specs_of(settings)) {
        const auto found = settings.find(spec.key);
        const bool given = found != settings.end() && !found->second.empty();
        // A target may have no key at all, and still needs its table.
        if ((!given && !spec.key.starts_with("targets.")) || spec.type == SettingType::Implicit) continue;
        const std::size_t dot = spec.key.rfind('.');
        if (dot != std::string::npos && spec.key.substr(0, dot) != section) {
            section = spec.key.substr(0, dot);
            toml += filled("\n[%1]\n", section);
        }
        if (given) toml += filled("%1 = %2\n", spec.key.substr(dot + 1), toml_value(spec, found->second));
    }
    return toml;
}

std::vector<std::string> paper_environment_names() {
    return {"ideal-n", "ideal-t", "t2-100-n", "t2-100-t", "t2-10-n", "t2-10-t", "multi-n", "multi-t"};
}

std::vector<std::string> builtin_environment_names() {
    std::vector<std::string> names = paper_environment_names();
    names.insert(names.end(), kLaboratoryNames.begin(), kLaboratoryNames.end());
    names.insert(names.end(), kBenchmarkNames.begin(), kBenchmarkNames.end());
    return names;
}

EnvironmentGroup builtin_group(const Environment& environment) {
    if (std::ranges::count(paper_environment_names(), environment.name) > 0) return EnvironmentGroup::Paper;
    return std::ranges::count(kLaboratoryNames, environment.name) > 0 ? EnvironmentGroup::Laboratory
                                                                      : EnvironmentGroup::Benchmarks;
}

Environment load_environment(const std::string& name_or_path, const MeanFunction& mean) {
    const auto load = [&](const std::string& path) {
        return parse_environment(read_text(path, limits::kEnvironmentBytes), path, mean);
    };
    const std::vector<std::string> names = builtin_environment_names();
    if (std::ranges::count(names, name_or_path) == 0) {
        if (file_exists(name_or_path)) return load(name_or_path);
        refuse(Text::tr("'%1' is neither a built-in environment nor a file. %2"), name_or_path,
               suggestion(name_or_path, names));
    }
    const std::string path = ":/environments/" + name_or_path + ".toml";
    if (mean) return load(path);
    // Trying out formulas takes a millisecond or so, and lists of all environments are wanted often.
    static std::mutex mutex;
    static std::map<std::string, Environment> loaded;
    const std::scoped_lock lock(mutex);
    if (!loaded.contains(path)) loaded[path] = load(path);
    return loaded.at(path);
}

std::string builtin_twin(const Environment& environment) {
    for (const std::string& name : builtin_environment_names()) {
        if (load_environment(name).same_problem(environment)) return name;
    }
    return {};
}

}  // namespace larmor
