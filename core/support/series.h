#pragma once

#include <vector>

namespace larmor {

/// Points to draw.
struct Series {
    std::vector<double> x;
    std::vector<double> y;

    void add(double at, double value) {
        x.push_back(at);
        y.push_back(value);
    }
};

}  // namespace larmor
