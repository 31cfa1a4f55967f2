#pragma once

#include "records/control_column.h"
#include "support/input_limits.h"

namespace larmor {

/// What a column of a record holds. The controls come first, in the order of the design.
enum class Role {
    Axis,
    Shots = limits::kControls,
    Ones,
    Outcome,
    Value,
    Signal,
    Error,
    InPhase,
    Quadrature,
    Magnitude,
    ReadoutPhase,
    AlternateSignal,
    AlternateError,
    Bright,
    Dark,
    Protocol,
    Clock,
    Call,
    Repeat,  ///< the signal again, from a further scan
    Qubit,
    Skip
};

constexpr Role control_role(std::size_t index) {
    return static_cast<Role>(index);
}

constexpr bool is_control(Role role) {
    return role < Role::Shots;
}

/// Whether a record can be fitted to a column with this role.
constexpr bool is_result(Role role) {
    return (role >= Role::Ones && role <= Role::Signal) || role == Role::InPhase || role == Role::Magnitude;
}

/// The role that this title suggests by itself, or Skip.
Role role_of_title(std::string_view title, const ControlColumns& controls);
/// The roles of a header's columns. A vague title yields to a clear one, and a column that is of no use
/// without another is skipped.
std::vector<Role> roles_of_header(const std::vector<std::string>& titles, const ControlColumns& controls);
/// The word for it in --columns.
std::string role_name(Role role, const ControlColumns& controls);
/// The role that a word of --columns stands for. Throws InputError.
Role parse_role(std::string_view word, const ControlColumns& controls);

}  // namespace larmor
