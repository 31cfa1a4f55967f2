#include "environment/formula_edits.h"

#include <algorithm>
#include <set>

#include "environment/settings_layout.h"
#include "model/formula/parser.h"
#include "support/text.h"

namespace larmor {
namespace {

bool has_ranges(const std::string& section) {
    return section == "parameters" || section == "controls";
}

bool name_is_taken(const Settings& settings, const std::string& name) {
    for (const char* section : {"parameters", "controls", "constants", "formulas"}) {
        if (std::ranges::count(names_under(settings, section), name) > 0) return true;
    }
    return name == "pi";
}

/// Removes the settings of one name, and returns them by what follows the name in their keys.
Settings take_entry(Settings& settings, const std::string& stem) {
    Settings taken;
    std::erase_if(settings, [&](const auto& setting) {
        const bool own = setting.first == stem || setting.first.starts_with(stem + ".");
        if (own) taken[setting.first.substr(stem.size())] = setting.second;
        return own;
    });
    return taken;
}

std::string with_name_changed(std::string formula, const std::string& from, const std::string& to) {
    std::set<std::size_t, std::greater<>> places;
    try {
        for (const FormulaToken& token : parse_formula({}, formula)) {
            if (token.kind == FormulaToken::Kind::Name && token.text == from) places.insert(token.position);
        }
    } catch (const InputError&) {
        return formula;  // it is unfinished, and shows as faulty anyway
    }
    for (const std::size_t place : places) formula.replace(place, from.size(), to);
    return formula;
}

void set_names(Settings& settings, const std::string& section, const std::vector<std::string>& names) {
    settings[section] = joined(names, ",");
    if (names.empty() && !has_ranges(section)) settings.erase(section);
}

bool lists(const Settings& settings, const std::string& section, const std::string& name) {
    return std::ranges::count(names_under(settings, section), name) > 0;
}

void put_entry(Settings& settings, const std::string& stem, const Settings& entry) {
    for (const auto& [rest, text] : entry) settings[stem + rest] = text;
}

void move_entry(Settings& settings, const std::string& section, const std::string& from,
                const std::string& to) {
    put_entry(settings, section + "." + to, take_entry(settings, section + "." + from));
    if (!is_listed_section(section)) return;
    std::vector<std::string> names = names_under(settings, section);
    std::ranges::replace(names, from, to);
    set_names(settings, section, names);
}

/// A copy of the last one. The model's own signal becomes the first.
void add_protocol(Settings& settings, const std::string& name) {
    std::vector<std::string> names = names_under(settings, "protocols");
    if (names.empty()) {
        for (const auto& [rest, text] : take_entry(settings, "model"))
            settings[(rest == ".prior" || rest == ".targets" ? "model" : "protocols.first") + rest] = text;
        names = {"first"};
    }
    Settings copy = settings;
    put_entry(settings, "protocols." + name, take_entry(copy, "protocols." + names.back()));
    names.push_back(name);
    set_names(settings, "protocols", names);
}

/// The next parameter that is no target yet, or else a formula with this name.
std::string add_target(Settings& settings, std::string name) {
    std::vector<std::string> names = names_under(settings, "targets");
    const std::vector<std::string> parameters = names_under(settings, "parameters");
    const auto next = std::ranges::find_if(
        parameters, [&](const std::string& one) { return !lists(settings, "targets", one); });
    if (next != parameters.end()) name = *next;
    if (next == parameters.end())
        settings["targets." + name + ".formula"] = parameters.empty() ? "" : parameters.front();
    names.push_back(name);
    set_names(settings, "targets", names);
    settings.erase("model.targets");
    return name;
}

}  // namespace

Settings with_needed_version(Settings settings) {
    if (version_of(settings) != 2) return settings;
    const std::vector<SettingSpec> specs = specs_of(settings);
    const auto known = [&](const auto& setting) {
        return std::ranges::count(specs, setting.first, &SettingSpec::key) > 0;
    };
    if (!std::ranges::all_of(settings, known) ||
        names_under(settings, "parameters").size() > kParametersOfVersion2 ||
        names_under(settings, "controls").size() > kControlsOfVersion2)
        settings["version"] = std::string("3");
    return settings;
}

std::vector<SettingSpec> newest_specs_of(Settings settings) {
    if (has_formulas(settings)) settings["version"] = std::string("3");
    return specs_of(settings);
}

std::string free_name(const Settings& settings, const std::string& wish) {
    std::string name = wish;
    for (int number = 2; name_is_taken(settings, name); ++number) name = filled("%1_%2", wish, number);
    return name;
}

std::string add_name(Settings& settings, const std::string& section) {
    const std::string word = section.substr(0, section.size() - 1);
    std::string name = word + "1";
    for (int number = 2; name_is_taken(settings, name) || lists(settings, section, name); ++number)
        name = word + std::to_string(number);
    if (section == "targets") return add_target(settings, name);
    if (section == "protocols") {
        add_protocol(settings, name);
        return name;
    }
    const std::string stem = section + "." + name;
    if (has_ranges(section)) {
        settings[section] += settings[section].empty() ? name : "," + name;
        settings[stem + ".min"] = std::string("0");
    }
    settings[has_ranges(section) ? stem + ".max" : stem] = std::string("1");
    return name;
}

void change_name(Settings& settings, const std::string& section, const std::string& from,
                 const std::string& to) {
    if (to == from) return;
    if (!is_formula_name(to))
        refuse(Text::tr("'%1' is no name: use letters, digits and _, with no digit first"), excerpt(to));
    // Formulas do not name protocols or targets, and a target may be a parameter.
    const bool in_formulas = section != "protocols" && section != "targets";
    if (in_formulas ? name_is_taken(settings, to) : lists(settings, section, to))
        refuse(Text::tr("the name '%1' is taken"), to);
    move_entry(settings, section, from, to);
    if (!in_formulas) return;
    if (section == "parameters" && lists(settings, "targets", from))
        move_entry(settings, "targets", from, to);
    for (const SettingSpec& spec : newest_specs_of(settings)) {
        if ((spec.type != SettingType::Formula && spec.type != SettingType::List) ||
            !settings.contains(spec.key))
            continue;
        std::vector<std::string> parts = split_list(settings[spec.key]);
        for (std::string& part : parts) part = with_name_changed(part, from, to);
        settings[spec.key] = joined(parts, ", ");
    }
}

void remove_name(Settings& settings, const std::string& section, const std::string& name) {
    const Settings entry = take_entry(settings, section + "." + name);
    if (!is_listed_section(section)) return;
    std::vector<std::string> names = names_under(settings, section);
    std::erase(names, name);
    set_names(settings, section, names);
    if (section == "protocols" && names.empty()) put_entry(settings, "model", entry);
    if (section == "parameters" && lists(settings, "targets", name)) remove_name(settings, "targets", name);
}

}  // namespace larmor
