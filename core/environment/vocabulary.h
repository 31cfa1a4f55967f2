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
};

}  // namespace larmor
