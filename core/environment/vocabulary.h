#pragma once

#include "environment/environment.h"

namespace larmor {

/// The words and units in which people read about one family of sensors. These are a formula's.
class Vocabulary {
public:
    virtual ~Vocabulary() = default;

    [[nodiscard]] virtual std::string parameter_symbol(const Environment& environment,
                                                       std::size_t parameter) const;
    [[nodiscard]] virtual std::string target_symbol(const Environment& environment, std::size_t target) const;
    /// What a table of risks needs to be understood, or nothing.
    [[nodiscard]] virtual std::string risk_note(const Environment& environment) const;
    /// For an axis or a field, without the unit.
    [[nodiscard]] virtual std::string parameter_title(const Environment& environment,
                                                      std::size_t parameter) const;
    [[nodiscard]] virtual std::string control_title(const Environment& environment,
                                                    std::size_t control) const;
    /// About settings that are valid, but hardly what was meant.
    [[nodiscard]] virtual std::vector<std::string> warnings(const Environment& environment) const;
    [[nodiscard]] virtual std::string advice_on_overconfidence(const Environment& environment) const;
    /// The same sensor in the words of formulas. Throws InputError if they cannot say it.
    [[nodiscard]] virtual Settings as_formulas(const Environment& environment) const;

protected:
    static void warn_of_unspent_time(const Environment& environment, std::vector<std::string>& warnings);
};

}  // namespace larmor
