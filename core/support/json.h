#pragma once

#include <map>
#include <nlohmann/json.hpp>

#include "support/statistics.h"

namespace larmor {

using Json = nlohmann::ordered_json;

/// Throws InputError for bad syntax, for nesting past the limit and for a key given twice.
Json parse_json(std::string_view text);
/// On one line if `indent` is negative. Bytes that are not UTF-8 become U+FFFD.
std::string json_text(const Json& json, int indent = -1);

/// The start of a file: its format's name and version.
Json file_header(const std::string& format, int version);

/// A place in a JSON document. Every accessor throws an InputError that names the place.
class Field {
public:
    explicit Field(const Json& json, std::string path = {}) : json_(&json), path_(std::move(path)) {}

    /// Refuses another format, or a version above `newest`.
    void expect_header(const std::string& format, int newest) const;

    [[nodiscard]] bool has(const std::string& key) const;
    [[nodiscard]] Field operator[](const std::string& key) const;
    [[nodiscard]] std::vector<Field> items(std::size_t most) const;
    [[nodiscard]] double number(double low = -1e300, double high = 1e300) const;
    [[nodiscard]] std::int64_t whole(std::int64_t low, std::int64_t high) const;
    [[nodiscard]] int count(int high = 2'000'000'000) const { return static_cast<int>(whole(0, high)); }
    [[nodiscard]] std::uint64_t seed() const;
    [[nodiscard]] bool flag() const;
    [[nodiscard]] std::string text() const;
    /// The index of the text among `choices`.
    [[nodiscard]] std::size_t choice(const std::vector<std::string>& choices) const;
    [[nodiscard]] std::vector<double> numbers(double low = -1e300, double high = 1e300) const;
    [[nodiscard]] std::vector<float> floats(double bound = 1e30) const;
    [[nodiscard]] Estimate estimate(const std::string& key) const;
    /// An object whose values are all text.
    [[nodiscard]] std::map<std::string, std::string> settings() const;
    [[nodiscard]] const Json& json() const { return *json_; }

    [[noreturn]] void fail(const std::string& cause) const;

private:
    const Json* json_;
    std::string path_;
};

/// Sets `key` and `key_se`; `Field::estimate` reads them.
void put_estimate(Json& json, const std::string& key, Estimate estimate);
/// Each number with just the digits that single precision needs.
Json float_array(const std::vector<float>& values);

}  // namespace larmor
