#pragma once

#include <concepts>
#include <initializer_list>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "support/error.h"

/// The translation context of every message outside the widgets.
struct Text {
#ifdef LARMOR_SEEN_BY_LUPDATE_ONLY
    Q_DECLARE_TR_FUNCTIONS(Text)
#endif
    static std::string tr(const char* source);
};

namespace larmor {

/// The shortest text that reads back as the same number, whatever the locale.
std::string exact(double value);
std::string rounded(double value, int digits = 4);
/// The whole of `text` as a number with a decimal point; "inf" counts, "nan" does not.
std::optional<double> parse_number(std::string_view text);

std::string_view trimmed(std::string_view text);
std::string lowered(std::string_view text);
std::string joined(const std::vector<std::string>& parts, std::string_view separator);
/// Shortened and on one line, for quoting a user's text in a message.
std::string excerpt(std::string_view text);
/// "Did you mean …?" if one of `known` is close to `name`, otherwise the list of choices.
std::string suggestion(std::string_view name, const std::vector<std::string>& known);
std::string duration_text(double seconds);

struct Argument {
    std::string text;
    Argument(std::string value) : text(std::move(value)) {}
    Argument(std::string_view value) : text(value) {}
    Argument(const char* value) : text(value) {}
    Argument(double value) : text(rounded(value, 6)) {}
    template <std::integral Integer>
    Argument(Integer value) : text(std::to_string(value)) {}
};

std::string substitute(std::string_view pattern, std::initializer_list<Argument> arguments);

/// Replaces %1 … %9 in one pass, so that a "%2" inside an argument stays text.
template <class... Arguments>
std::string filled(std::string_view pattern, const Arguments&... arguments) {
    return substitute(pattern, {Argument(arguments)...});
}

template <class... Arguments>
[[noreturn]] void refuse(std::string_view pattern, const Arguments&... arguments) {
    throw InputError(larmor::filled(pattern, arguments...));
}

/// Runs `action`, putting `place` in front of any complaint about the input.
template <class Action>
auto within(const std::string& place, const Action& action) {
    try {
        return action();
    } catch (const InputError& error) {
        throw InputError(place + ": " + error.what());
    }
}

}  // namespace larmor
