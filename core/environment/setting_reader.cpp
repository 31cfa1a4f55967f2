#include "environment/setting_reader.h"

#include "environment/settings_layout.h"
#include "support/text.h"

namespace larmor {

SettingReader::SettingReader(const Settings& settings, const std::vector<SettingSpec>& specs) {
    std::vector<std::string> keys;
    for (const SettingSpec& spec : specs) {
        keys.push_back(spec.key);
        values_[spec.key] = spec.fallback;
    }
    for (const auto& [key, text] : settings) {
        if (!values_.contains(key)) {
            Settings newer = settings;
            newer["version"] = std::string("3");
            if (version_of(settings) == 2 && std::ranges::count(specs_of(newer), key, &SettingSpec::key) > 0)
                throw SettingError(excerpt(key), Text::tr("needs version = 3"));
            throw SettingError(excerpt(key), Text::tr("unknown key.") + " " + suggestion(key, keys));
        }
        if (!trimmed(text).empty()) values_[key] = text;
    }
    // Before the others, which a mistyped choice would make meaningless.
    for (const SettingSpec& spec : specs) {
        if (spec.type != SettingType::Choice) continue;
        require(std::count(spec.choices.begin(), spec.choices.end(), required(spec.key)) > 0, spec.key,
                suggestion(text(spec.key), spec.choices));
    }
}

const std::string& SettingReader::required(const std::string& key) const {
    require(has(key), key, Text::tr("is missing"));
    return text(key);
}

double SettingReader::number(const std::string& key, double low, double high) const {
    const auto result = parse_number(trimmed(required(key)));
    require(result && *result >= low && *result <= high, key,
            filled(Text::tr("must be a number between %1 and %2, but is %3"), low, high, excerpt(text(key))));
    return *result;
}

int SettingReader::whole(const std::string& key, int low, std::int64_t high) const {
    const double result = number(key, low, static_cast<double>(high));
    require(result == std::floor(result), key, Text::tr("must be a whole number"));
    return static_cast<int>(result);
}

bool SettingReader::flag(const std::string& key) const {
    require(text(key) == "true" || text(key) == "false", key, Text::tr("must be true or false"));
    return text(key) == "true";
}

Prior checked_prior(Prior prior, const std::string& section, double reach) {
    if (std::isfinite(prior.sd)) {
        SettingReader::require(
            prior.centre >= prior.min - 3 * prior.sd && prior.centre <= prior.max + 3 * prior.sd,
            section + ".mean", Text::tr("lies more than three standard deviations outside the range"));

        prior.min = std::max(prior.min, prior.centre - reach * prior.sd);
        prior.max = std::min(prior.max, prior.centre + reach * prior.sd);
        SettingReader::require(prior.width() <= 0 || (prior.sd > 1e-9 * std::abs(prior.centre) &&
                                                      prior.sd < 1e6 * prior.width()),
                               section + ".sd", Text::tr("is too large or too small for the range"));
    }
    SettingReader::require(prior.width() > 1e-9 * std::abs(prior.max), section + ".max",
                           Text::tr("the prior is empty: the highest value must be above the lowest"));
    return prior;
}

}  // namespace larmor
