#include "support/json.h"

#include <charconv>
#include <set>

#include "support/files.h"
#include "support/input_limits.h"
#include "support/text.h"

namespace larmor {
namespace {

/// A first pass that builds nothing, so that hostile shapes are refused before they cost memory or time.
class ShapeCheck final : public nlohmann::json_sax<Json> {
public:
    bool null() override { return count_value(); }
    bool boolean(bool /*value*/) override { return count_value(); }
    bool number_integer(number_integer_t /*value*/) override { return count_value(); }
    bool number_unsigned(number_unsigned_t /*value*/) override { return count_value(); }
    bool number_float(number_float_t /*value*/, const string_t& /*text*/) override { return count_value(); }
    bool string(string_t& /*value*/) override { return count_value(); }
    bool binary(binary_t& /*value*/) override { return count_value(); }
    bool start_object(std::size_t /*size*/) override { return descend(); }
    bool start_array(std::size_t /*size*/) override { return descend(); }
    bool end_object() override { return end_array(); }

    bool end_array() override {
        keys_.pop_back();
        return true;
    }

    bool key(string_t& name) override {
        if (!keys_.back().insert(name).second) refuse(Text::tr("'%1' is given twice"), excerpt(name));
        if (keys_.back().size() > limits::kJsonKeys)
            refuse(Text::tr("there are more than %1 entries"), limits::kJsonKeys);
        return true;
    }

    bool parse_error(std::size_t /*position*/, const std::string& /*token*/,
                     const Json::exception& error) override {
        const std::string_view what = error.what();
        refuse(Text::tr("not valid JSON, or cut short (%1)"), what.substr(what.find(']') + 2, 160));
    }

private:
    bool count_value() {
        if (++values_ > limits::kJsonValues)
            refuse(Text::tr("there are more than %1 entries"), limits::kJsonValues);
        return true;
    }

    bool descend() {
        if (std::ssize(keys_) >= limits::kNesting)
            refuse(Text::tr("nested deeper than the limit of %1"), limits::kNesting);
        keys_.emplace_back();
        return count_value();
    }

    std::vector<std::set<std::string>> keys_;
    std::size_t values_ = 0;
};

}  // namespace

Json parse_json(std::string_view text) {
    ShapeCheck check;
    Json::sax_parse(text, &check);
    return Json::parse(text);
}

std::string json_text(const Json& json, int indent) {
    return json.dump(indent, ' ', false, Json::error_handler_t::replace);
}

Json file_header(const std::string& format, int version) {
    return {{"format", format}, {"version", version}};
}

void Field::expect_header(const std::string& format, int newest) const {
    if (!has("format") || (*json_)["format"] != format)
        fail(filled(Text::tr("this is not a %1 file"), format));
    if (const auto version = (*this)["version"].whole(1, 1'000'000'000); version > newest) {
        fail(newer_format_message(format, version, newest));
    }
}

void Field::fail(const std::string& cause) const {
    throw InputError(path_.empty() ? cause : path_ + ": " + cause);
}

bool Field::has(const std::string& key) const {
    return json_->is_object() && json_->contains(key);
}

Field Field::operator[](const std::string& key) const {
    if (!json_->is_object()) fail(Text::tr("must be an object"));
    const std::string path = path_.empty() ? excerpt(key) : path_ + "." + excerpt(key);
    if (!has(key)) Field(*json_, path).fail(Text::tr("is missing"));
    return Field((*json_)[key], path);
}

std::vector<Field> Field::items(std::size_t most) const {
    if (!json_->is_array()) fail(Text::tr("must be a list"));
    if (json_->size() > most) fail(filled(Text::tr("there are more than %1 entries"), most));
    std::vector<Field> fields;
    for (const Json& item : *json_) fields.emplace_back(item, filled("%1[%2]", path_, fields.size()));
    return fields;
}

double Field::number(double low, double high) const {
    if (json_->is_number() && json_->get<double>() >= low && json_->get<double>() <= high)
        return json_->get<double>();
    fail(filled(Text::tr("must be a number between %1 and %2, but is %3"), low, high,
                excerpt(json_text(*json_))));
}

std::int64_t Field::whole(std::int64_t low, std::int64_t high) const {
    const double value = number(static_cast<double>(low), static_cast<double>(high));
    if (value != std::floor(value)) fail(Text::tr("must be a whole number"));
    return static_cast<std::int64_t>(value);
}

std::uint64_t Field::seed() const {
    return json_->is_number_unsigned() ? json_->get<std::uint64_t>()
                                       : static_cast<std::uint64_t>(whole(0, std::int64_t{1} << 53));
}

bool Field::flag() const {
    if (!json_->is_boolean()) fail(Text::tr("must be true or false"));
    return json_->get<bool>();
}

std::string Field::text() const {
    if (!json_->is_string()) fail(Text::tr("must be text"));
    return json_->get<std::string>();
}

std::size_t Field::choice(const std::vector<std::string>& choices) const {
    const auto found = std::find(choices.begin(), choices.end(), text());
    if (found == choices.end())
        fail(filled(Text::tr("'%1' is unknown. %2"), excerpt(text()), suggestion(text(), choices)));
    return static_cast<std::size_t>(found - choices.begin());
}

std::vector<double> Field::numbers(double low, double high) const {
    if (!json_->is_array()) fail(Text::tr("must be a list"));
    std::vector<double> values;
    for (const Json& item : *json_) {
        const bool good = item.is_number() && item.get<double>() >= low && item.get<double>() <= high;
        values.push_back(good ? item.get<double>()
                              : Field(item, filled("%1[%2]", path_, values.size())).number(low, high));
    }
    return values;
}

std::vector<float> Field::floats(double bound) const {
    std::vector<float> values;
    for (const double value : numbers(-bound, bound)) values.push_back(static_cast<float>(value));
    return values;
}

Estimate Field::estimate(const std::string& key) const {
    return {(*this)[key].number(), (*this)[key + "_se"].number(0)};
}

std::map<std::string, std::string> Field::settings() const {
    if (!json_->is_object()) fail(Text::tr("must be an object"));
    std::map<std::string, std::string> result;
    for (const auto& item : json_->items()) result[item.key()] = (*this)[item.key()].text();
    return result;
}

void put_estimate(Json& json, const std::string& key, Estimate estimate) {
    json[key] = estimate.value;
    json[key + "_se"] = estimate.error;
}

Json float_array(const std::vector<float>& values) {
    Json array = Json::array();
    std::array<char, 32> digits{};
    for (const float value : values) {
        const char* end = std::to_chars(digits.begin(), digits.end(), value).ptr;
        array.push_back(parse_number({digits.data(), end}).value_or(0));
    }
    return array;
}

}  // namespace larmor
