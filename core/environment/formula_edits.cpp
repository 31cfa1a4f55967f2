#include "environment/formula_edits.h"

#include <algorithm>
#include <set>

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

}  // namespace

std::string add_name(Settings& settings, const std::string& section) {
    const std::string word = section.substr(0, section.size() - 1);
    std::string name = word + "1";
    for (int number = 2; name_is_taken(settings, name); ++number) name = word + std::to_string(number);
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
    if (name_is_taken(settings, to)) refuse(Text::tr("the name '%1' is taken"), to);
    for (const auto& [rest, text] : take_entry(settings, filled("%1.%2", section, from)))
        settings[filled("%1.%2%3", section, to, rest)] = text;
    if (has_ranges(section)) {
        std::vector<std::string> names = names_under(settings, section);
        std::ranges::replace(names, from, to);
        settings[section] = joined(names, ",");
    }
    for (const SettingSpec& spec : specs_of(settings)) {
        if ((spec.type != SettingType::Formula && spec.type != SettingType::List) ||
            !settings.contains(spec.key))
            continue;
        std::vector<std::string> parts = split_list(settings[spec.key]);
        for (std::string& part : parts) part = with_name_changed(part, from, to);
        settings[spec.key] = joined(parts, ", ");
    }
}

void remove_name(Settings& settings, const std::string& section, const std::string& name) {
    take_entry(settings, section + "." + name);
    if (!has_ranges(section)) return;
    std::vector<std::string> names = names_under(settings, section);
    std::erase(names, name);
    settings[section] = joined(names, ",");
}

}  // namespace larmor
