#include "support/text.h"

#include <QCoreApplication>
#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>
#include <numeric>

std::string Text::tr(const char* source) {
    return QCoreApplication::translate("Text", source).toStdString();
}

namespace larmor {
namespace {

std::size_t edit_distance(std::string_view a, std::string_view b) {
    std::vector<std::size_t> row(b.size() + 1);
    std::iota(row.begin(), row.end(), std::size_t{0});
    for (const char letter : a) {
        std::size_t diagonal = row[0]++;
        for (std::size_t j = 1; j <= b.size(); ++j) {
            const std::size_t replaced = diagonal + (letter == b[j - 1] ? 0 : 1);
            diagonal = row[j];
            row[j] = std::min({replaced, row[j] + 1, row[j - 1] + 1});
        }
    }
    return row.back();
}

}  // namespace

std::string exact(double value) {
    std::array<char, 32> buffer{};
    return {buffer.data(), std::to_chars(buffer.begin(), buffer.end(), value).ptr};
}

std::string rounded(double value, int digits) {
    std::array<char, 40> buffer{};
    char* end = std::to_chars(buffer.begin(), buffer.end(), value, std::chars_format::general, digits).ptr;
    if (std::abs(value) >= 1 && std::abs(value) < 1e5) {  // 2870, not 2.87e+03
        std::from_chars(buffer.data(), end, value);
        end = std::to_chars(buffer.begin(), buffer.end(), value, std::chars_format::fixed).ptr;
    }
    return {buffer.data(), end};
}

std::optional<double> parse_number(std::string_view text) {
    if (text.starts_with('+') && !text.starts_with("+-")) text.remove_prefix(1);
    double value = 0;
    const auto result = std::from_chars(text.data(), text.data() + text.size(), value);
    if (result.ec != std::errc() || result.ptr != text.data() + text.size() || std::isnan(value))
        return std::nullopt;
    return value;
}

std::string_view trimmed(std::string_view text) {
    const auto blank = [](char letter) {
        return letter == ' ' || letter == '\t' || letter == '\r' || letter == '\n';
    };
    while (!text.empty() && blank(text.front())) text.remove_prefix(1);
    while (!text.empty() && blank(text.back())) text.remove_suffix(1);
    return text;
}

std::string lowered(std::string_view text) {
    std::string result(text);
    for (char& letter : result) {
        if (letter >= 'A' && letter <= 'Z') letter = static_cast<char>(letter - 'A' + 'a');
    }
    return result;
}

std::string joined(const std::vector<std::string>& parts, std::string_view separator) {
    std::string result;
    for (std::size_t i = 0; i < parts.size(); ++i) result.append(i == 0 ? "" : separator).append(parts[i]);
    return result;
}

std::string excerpt(std::string_view text) {
    std::size_t length = std::min<std::size_t>(text.size(), 60);
    const auto continues_character = [&] {
        return (static_cast<unsigned char>(text[length]) & 0xC0U) == 0x80U;
    };
    while (length > 0 && length < text.size() && continues_character()) --length;
    std::string result(text.substr(0, length));
    std::replace_if(
        result.begin(), result.end(), [](unsigned char letter) { return letter < ' '; }, ' ');
    return length < text.size() ? result + "…" : result;
}

std::string suggestion(std::string_view name, const std::vector<std::string>& known) {
    const std::string wanted = lowered(name.substr(0, 100));
    // A key in the wrong section is far from the right one by its letters.
    const auto same_key = [&](const std::string& other) {
        return other.substr(other.rfind('.') + 1) == wanted.substr(wanted.rfind('.') + 1);
    };
    if (std::count_if(known.begin(), known.end(), same_key) == 1)
        return filled(Text::tr("Did you mean '%1'?"), *std::find_if(known.begin(), known.end(), same_key));
    const auto nearest = std::min_element(known.begin(), known.end(), [&](const auto& a, const auto& b) {
        return edit_distance(wanted, a) < edit_distance(wanted, b);
    });
    if (nearest != known.end() && edit_distance(wanted, *nearest) <= 1 + wanted.size() / 3) {
        return filled(Text::tr("Did you mean '%1'?"), *nearest);
    }
    return filled(Text::tr("The choices are: %1."), joined(known, ", "));
}

std::string duration_text(double seconds) {
    if (seconds < 100) return filled("%1 s", std::lround(seconds));
    if (seconds < 6000) return filled("%1 min", std::lround(seconds / 60));
    return filled("%1 h", std::lround(seconds / 3600));
}

std::string substitute(std::string_view pattern, std::initializer_list<Argument> arguments) {
    std::string result;
    for (std::size_t i = 0; i < pattern.size(); ++i) {
        const bool marked = pattern[i] == '%' && i + 1 < pattern.size();
        const auto index = marked ? static_cast<std::size_t>(pattern[i + 1] - '1') : arguments.size();
        if (index < arguments.size()) {
            result += arguments.begin()[index].text;
            ++i;
        } else {
            result += pattern[i];
        }
    }
    return result;
}

}  // namespace larmor
