#include "records/column_roles.h"

#include <algorithm>

#include "records/table_text.h"
#include "support/text.h"

namespace larmor {
namespace {

struct RoleNames {
    Role role;
    std::vector<std::string> clear;
    std::vector<std::string> vague;  ///< these may mean something else beside a clear name
};

/// The first name of each role is our own.
const std::vector<RoleNames>& role_names() {
    static const std::vector<RoleNames> names{
        {Role::Axis,
         {},
         {"x", "x0", "axis", "controlled variable", "sweep points", "xdata", "xval", "times", "delays",
          "taus", "duration", "idle time", "free precession time", "precession time", "pulse length",
          "length"}},
        {Role::Shots,
         {"shots", "nshots", "n shots", "repetitions", "reps", "trials"},
         {"num shots", "averages"}},
        {Role::Ones, {"ones", "counts", "count", "photons"}, {}},
        {Role::Outcome, {"outcome", "result", "state", "bit"}, {"outcomes", "results", "states"}},
        {Role::Value, {}, {"value", "values"}},
        {Role::Signal,
         {"signal", "fluorescence", "voltage", "amplitude", "probability", "population", "msr"},
         {"p",
          "p0",
          "p1",
          "p 0",
          "p 1",
          "pe",
          "p e",
          "p excited",
          "prob",
          "probs",
          "probabilities",
          "pop",
          "populations",
          "excited population",
          "excited state population",
          "excited state probability",
          "excited fraction",
          "contrast",
          "intensity",
          "count data",
          "signals",
          "s21",
          "iq",
          "y",
          "y0",
          "ydata",
          "yval"}},
        {Role::Error,
         {"error", "errors", "sigma", "std", "uncertainty"},
         {"err", "yerr", "stderr", "sem", "std error"}},
        {Role::InPhase, {}, {"i", "real", "re", "in phase", "voltage i", "i quadrature", "raw w0"}},
        {Role::Quadrature, {}, {"q", "imag", "im", "quadrature", "voltage q", "q quadrature", "raw w1"}},
        {Role::Magnitude, {}, {"magnitude", "magn", "mag", "abs"}},
        {Role::ReadoutPhase, {"readout-phase", "readout phase"}, {"phase", "angle", "arg"}},
        {Role::AlternateSignal, {"signal2", "signal 2"}, {}},
        {Role::AlternateError, {"error2", "error 2"}, {}},
        {Role::Bright,
         {"bright", "bright counts", "bright reference"},
         {"reference", "ref", "reference counts"}},
        {Role::Dark, {"dark", "dark counts", "dark reference"}, {}},
        {Role::Protocol, {"protocol"}, {}},
        {Role::Clock, {"clock"}, {}},
        {Role::Call, {"call"}, {}},
        {Role::Repeat, {"repeat-signal", "repeat signal"}, {}},
        {Role::Qubit, {"qubit", "qubits", "qubit id", "qubit index", "qubit name"}, {}}};
    return names;
}

struct TitleMatch {
    Role role = Role::Skip;
    bool vague = false;
};

template <class Item>
bool is_among(const Item& item, const std::vector<Item>& items) {
    return std::ranges::find(items, item) != items.end();
}

TitleMatch match_title(std::string_view title, const ControlColumns& controls) {
    const std::string_view written = trimmed(title.substr(0, title.find_first_of("([")));
    const std::string name = parse_title(title).name;
    // Two controls may differ only in case, and one may bear another's alias.
    for (std::size_t i = 0; i < controls.size(); ++i) {
        if (written == controls[i].name) return {control_role(i)};
    }
    for (std::size_t i = 0; i < controls.size(); ++i) {
        if (name == parse_title(controls[i].name).name || is_among(name, controls[i].aliases))
            return {control_role(i)};
    }
    for (const RoleNames& names : role_names()) {
        if (is_among(name, names.clear)) return {names.role};
        if (is_among(name, names.vague)) return {.role = names.role, .vague = true};
    }
    return {};
}

void skip_needless(std::vector<Role>& roles, bool from_qudi) {
    const auto has = [&](Role role) { return is_among(role, roles); };
    const auto skip = [&](std::initializer_list<Role> needless) {
        for (const Role role : needless) std::ranges::replace(roles, role, Role::Skip);
    };
    if (!has(Role::InPhase) || !has(Role::Quadrature)) skip({Role::Quadrature});
    // Alone beside another result, "i" more likely numbers the rows.
    if (!has(Role::Quadrature) && std::ranges::count_if(roles, is_result) > 1) skip({Role::InPhase});
    if (has(Role::Quadrature)) skip({Role::Magnitude, Role::ReadoutPhase});
    if (has(Role::Ones) && has(Role::Shots)) skip({Role::Signal, Role::Error, Role::Bright});
    if (!has(Role::Signal) && !has(Role::Magnitude)) skip({Role::ReadoutPhase});
    if (has(Role::Outcome) || !has(Role::Bright)) skip({Role::Bright, Role::Dark});
    // Elsewhere a second signal may as well be another sensor's.
    if (!from_qudi) skip({Role::AlternateSignal, Role::AlternateError});
}

}  // namespace

Role role_of_title(std::string_view title, const ControlColumns& controls) {
    return match_title(title, controls).role;
}

std::vector<Role> roles_of_header(const std::vector<std::string>& titles, const ControlColumns& controls) {
    std::vector<TitleMatch> matches;
    std::vector<Role> clear;
    for (const std::string& title : titles) {
        matches.push_back(match_title(title, controls));
        if (!matches.back().vague && !is_among(matches.back().role, clear))
            clear.push_back(matches.back().role);
    }
    std::vector<Role> roles;
    for (const auto& [role, vague] : matches) {
        const bool taken = is_result(role) ? std::ranges::any_of(clear, is_result) : is_among(role, clear);
        roles.push_back(vague && taken ? Role::Skip : role);
    }
    skip_needless(roles, !titles.empty() && parse_title(titles.front()).name == "controlled variable");
    return roles;
}

std::string role_name(Role role, const ControlColumns& controls) {
    if (is_control(role)) return controls[static_cast<std::size_t>(role)].name;
    const auto names = std::ranges::find(role_names(), role, &RoleNames::role);
    if (names == role_names().end()) return "skip";
    return (names->clear.empty() ? names->vague : names->clear).front();
}

Role parse_role(std::string_view word, const ControlColumns& controls) {
    const Role role = role_of_title(word, controls);
    if (role != Role::Skip || lowered(word) == "skip") return role;
    std::vector<std::string> known{"skip"};
    for (const ControlColumn& control : controls) known.push_back(control.name);
    for (const RoleNames& names : role_names()) known.push_back(role_name(names.role, controls));
    refuse(Text::tr("'%1' is unknown. %2"), excerpt(word), suggestion(word, known));
}

}  // namespace larmor
