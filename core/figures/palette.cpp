#include "figures/palette.h"

#include <array>
#include <map>
#include <numeric>

namespace larmor {

std::string series_colour(std::size_t index) {
    constexpr std::array kColours{"#8866DD", "#EE3377", "#00A5B5", "#77992B", "#AA4499", "#B5703C"};
    return kColours[index % kColours.size()];
}

std::string heuristic_colour(const std::string& name) {
    static const std::map<std::string, std::string> fixed{
        {"trained", "#3573E3"},    {"trained-fast", "#3FC1E0"},  {"lookahead", "#009E73"},
        {"exp-sparse", "#E69F00"}, {"sigma-inverse", "#CC79A7"}, {"pgh", "#D55E00"},
        {"sigma-t2", "#A89F1E"},   {"sweep", "#8C8C8C"},         {"fixed", "#9C7A5B"}};
    if (const auto found = fixed.find(name); found != fixed.end()) return found->second;
    // A plain sum gives "policy 1", "policy 2", … different colours.
    return series_colour(std::accumulate(name.begin(), name.end(), std::size_t{0},
                                         [](std::size_t sum, unsigned char letter) { return sum + letter; }));
}

}  // namespace larmor
