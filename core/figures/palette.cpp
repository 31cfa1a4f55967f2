#include "figures/palette.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <map>
#include <numeric>

namespace larmor {
namespace {

std::string blended(const std::string& from, const std::string& to, double share) {
    std::string colour = "#";
    for (const std::size_t at : {1U, 3U, 5U}) {
        const long level = std::lround(std::lerp(std::stoi(from.substr(at, 2), nullptr, 16),
                                                 std::stoi(to.substr(at, 2), nullptr, 16), share));
        for (const long digit : {level / 16, level % 16}) colour += "0123456789ABCDEF"[digit];
    }
    return colour;
}

/// A plain sum tells "policy 1" from "policy 2", and "points=20" from "points=40".
std::size_t letter_sum(const std::string& name) {
    return std::accumulate(name.begin(), name.end(), std::size_t{0},
                           [](std::size_t sum, unsigned char letter) { return sum + letter; });
}

}  // namespace

std::string series_colour(std::size_t index) {
    constexpr std::array kColours{"#8866DD", "#EE3377", "#00A5B5", "#77992B", "#AA4499", "#B5703C"};
    return kColours[index % kColours.size()];
}

std::optional<std::string> built_in_colour(const std::string& name) {
    static const std::map<std::string, std::string> fixed{
        {"trained", "#3573E3"},       {"trained-fast", "#3FC1E0"},  {"lookahead", "#009E73"},
        {"exp-sparse", "#E69F00"},    {"sigma-inverse", "#CC79A7"}, {"pgh", "#D55E00"},
        {"sigma-t2", "#A89F1E"},      {"sweep", "#6A5C96"},         {"fixed", "#9C7A5B"},
        {"sweep-tuned", "#C51F37"},   {"random", "#A3BE91"},        {"fourier", "#337366"},
        {"binary-search", "#4AC15B"}, {"one-gaussian", "#7F9CB5"},  {"published", "#BD9CF5"}};
    const std::size_t colon = name.find(':');
    const auto found = fixed.find(name.substr(0, colon));
    if (found == fixed.end()) return std::nullopt;
    if (colon == std::string::npos) return found->second;
    // Dark colours get lighter and light ones darker, so that they still show on either ground.
    constexpr std::array kShades{0.34, 0.18, 0.26, 0.42, 0.12};
    const bool light =
        std::stoi(found->second.substr(3, 2), nullptr, 16) > 0xB0;  // green carries the brightness
    return blended(found->second, light ? "#000000" : "#FFFFFF", kShades[letter_sum(name) % kShades.size()]);
}

std::string heuristic_colour(const std::string& name) {
    return built_in_colour(name).value_or(series_colour(letter_sum(name)));
}

std::string heat_colour(double share) {
    // Nine stops of viridis, by van der Walt and Smith (CC0).
    constexpr std::array kStops{"#440154", "#472D7B", "#3B528B", "#2C728E", "#21918C",
                                "#28AE80", "#5EC962", "#ADDC30", "#FDE725"};
    const double at = std::clamp(share, 0.0, 1.0) * (kStops.size() - 1);
    const std::size_t below = std::min(static_cast<std::size_t>(at), kStops.size() - 2);
    return blended(kStops[below], kStops[below + 1], at - static_cast<double>(below));
}

}  // namespace larmor
