#pragma once

#include "environment/environment.h"

namespace larmor {

/// Turns settings into values. Every function throws SettingError.
class SettingReader {
public:
    /// Refuses keys that `specs` do not list, and choices that they do not offer.
    SettingReader(const Settings& settings, const std::vector<SettingSpec>& specs);

    static void require(bool holds, const std::string& key, const std::string& cause) {
        if (!holds) throw SettingError(key, cause);
    }

    template <class Action>
    static auto about(const std::string& key, const Action& action) {
        try {
            return action();
        } catch (const InputError& error) {
            throw SettingError(key, error.what());
        }
    }

    [[nodiscard]] const std::string& text(const std::string& key) const { return values_.at(key); }
    [[nodiscard]] bool has(const std::string& key) const { return !text(key).empty(); }
    [[nodiscard]] const std::string& required(const std::string& key) const;
    [[nodiscard]] double number(const std::string& key, double low, double high) const;
    [[nodiscard]] int whole(const std::string& key, int low, std::int64_t high) const;
    [[nodiscard]] bool flag(const std::string& key) const;

private:
    Settings values_;
};

/// Beyond seven standard deviations lies 3e-12 of a normal prior's mass, and cells there would be wasted.
inline constexpr double kReachOfNormalPrior = 7;
/// Checks a prior that was read from the keys under `section`, and cuts a normal one at `reach` times its sd.
Prior checked_prior(Prior prior, const std::string& section, double reach = kReachOfNormalPrior);

/// Reads versions 2 and 3, but for what `make_environment` reads of every version.
void read_formulas(const SettingReader& in, const Settings& settings, const MeanFunction& mean,
                   Environment& environment);

}  // namespace larmor
