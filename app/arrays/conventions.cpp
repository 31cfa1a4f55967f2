// Ways to store and to hand over numbers that several formats share.

#include <algorithm>
#include <cmath>

#include "arrays/readers.h"

namespace larmor::arrays {
namespace {

/// An interrupted run may have one reading fewer in the later of two channels.
bool same_settings(const Sweep& first, const Sweep& later) {
    return std::ranges::equal(first.settings, later.settings, [](const NamedArray& a, const NamedArray& b) {
        return a.label == b.label && b.values.size() <= a.values.size() &&
               std::equal(b.values.begin(), b.values.end(), a.values.begin(),
                          [](double x, double y) { return x == y || (std::isnan(x) && std::isnan(y)); });
    });
}

bool varies(const NamedArray& array) {
    return std::ranges::any_of(array.values,
                               [&](double value) { return std::abs(value - array.values[0]) > 0; });
}

void send_numbered(std::vector<NamedArray>& arrays, const std::string& stem, std::size_t rows,
                   ArraySink& sink) {
    for (std::size_t i = 0; i < arrays.size(); ++i) {
        NamedArray& array = arrays[i];
        array.name = stem + std::to_string(i);
        array.shape = {rows};
        array.values.resize(rows, NAN);
        if (!array.imaginary.empty()) array.imaginary.resize(rows, NAN);
        sink.send(array);
    }
}

}  // namespace

Packing read_packing(const std::function<std::vector<double>(const char*)>& attribute) {
    const auto first = [&](const char* name, double fallback) {
        const std::vector<double> values = attribute(name);
        return values.empty() ? fallback : values.front();
    };
    Packing packing{.scale = first("scale_factor", 1),
                    .offset = first("add_offset", 0),
                    .missing = attribute("missing_value")};
    packing.missing.push_back(first("_FillValue", NAN));
    return packing;
}

void unpack(NamedArray& array, const Packing& packing) {
    const double wrap =
        packing.unsigned_bytes > 0 ? std::ldexp(1, 8 * static_cast<int>(packing.unsigned_bytes)) : 0;
    for (double& value : array.values) {
        // The mark may have been stated in double precision for values in single.
        const bool missing = std::ranges::any_of(
            packing.missing, [&](double mark) { return value == mark || value == static_cast<float>(mark); });
        value = missing ? NAN : (value < 0 ? value + wrap : value) * packing.scale + packing.offset;
    }
    for (double& value : array.imaginary) value *= packing.scale;
}

void send_sweeps(const std::vector<Sweep>& sweeps, const std::string& prefix, ArraySink& sink) {
    std::vector<Sweep> tables;
    for (const Sweep& sweep : sweeps) {
        const auto table =
            std::ranges::find_if(tables, [&](const Sweep& one) { return same_settings(one, sweep); });
        if (table == tables.end()) {
            tables.push_back(sweep);
        } else {
            table->readings.insert(table->readings.end(), sweep.readings.begin(), sweep.readings.end());
        }
    }
    for (Sweep& table : tables) {
        if (std::ranges::any_of(table.settings, varies)) std::erase_if(table.settings, std::not_fn(varies));
        const std::string group = prefix + (tables.size() > 1 ? table.readings.front().label + "/" : "");
        const std::size_t rows = table.readings.front().values.size();
        send_numbered(table.settings, group + "x", rows, sink);
        send_numbered(table.readings, group + "y", rows, sink);
    }
}

}  // namespace larmor::arrays
