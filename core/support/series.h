#pragma once

#include <vector>

namespace larmor {

struct Point {
    double x = 0;
    double y = 0;
};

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
