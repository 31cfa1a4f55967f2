#pragma once

#include <map>

#include "model/formula/dimension.h"
#include "model/formula/parser.h"
#include "model/formula/tape.h"

namespace larmor {

/// A formula's value on the tape, and its dimension.
struct Term {
    std::size_t node = 0;
    Powers powers;
};

/// The names that formulas may use. It puts formulas on a tape, and checks their dimensions.
/// Every function throws SettingError.
class Scope {
public:
    explicit Scope(Tape& tape);

    /// `key` is the setting that brings the name.
    void define(const std::string& key, const std::string& name, const Term& term);
    void define(const std::string& key, const std::string& name, const std::string& formula);
    Term compile(const std::string& key, const std::string& formula);
    /// Compiles the named formulas that nothing has used, so that their faults show too.
    void check_unused();
    [[nodiscard]] bool defines(const std::string& name) const { return names_.contains(name); }
    /// Zero has any dimension.
    [[nodiscard]] bool has_dimension(const Term& term, const Powers& powers) const;

private:
    struct Definition {
        std::string key;
        std::string formula;
        std::optional<Term> term;
    };

    Definition& claim(const std::string& key, const std::string& name);
    Term look_up(const std::string& name);
    Term combine(const std::string& symbol, const Term& a, const Term& b);
    Term call(const std::string& function, std::span<const Term> arguments);
    [[nodiscard]] Powers common_dimension(const std::string& symbol, const Term& a, const Term& b) const;

    Tape& tape_;
    std::map<std::string, Definition> names_;
    std::vector<std::string> compiling_;  ///< the named formulas that wait for the present one
};

}  // namespace larmor
