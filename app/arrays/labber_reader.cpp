// A log of Labber's has the matrix Data/Data of (points, channels, outer steps), whose channels are listed in
// "Data/Channel names": the stepped ones, then the logged ones, with a part Real and a part Imaginary if they
// are complex. An instrument that returns whole traces has them under Traces, as (samples, parts, steps). A
// log that was run again has the same in the groups Log_2, Log_3 and so on.

#include <algorithm>
#include <cmath>

#include "arrays/hdf5_reader.h"

namespace larmor::arrays {
namespace {

class LabberLog {
public:
    LabberLog(hid_t file, std::string group, ArraySink& sink)
        : file_(file), group_(std::move(group)), sink_(sink) {
        names_ = texts("Data/Channel names", "name");
        if (!exists()) return;
        data_ = numbers("Data/Data");
        expect(data_.shape.size() == 3 && data_.shape[1] == names_.size());
    }

    [[nodiscard]] bool exists() const { return !names_.empty(); }

    void send(const std::string& prefix) {
        const std::vector<std::string> logged = texts("Log list", "channel_name");
        const std::vector<std::string> parts = texts("Data/Channel names", "info");
        Sweep scalars;
        for (std::size_t i = 0; i < names_.size(); ++i) {
            const std::string part = i < parts.size() ? parts[i] : "";
            const bool measured = logged.empty() ? i > 0 && (!part.empty() || i + 1 == names_.size())
                                                 : std::ranges::count(logged, names_[i]) > 0;
            if (part == "Imaginary" && !scalars.readings.empty()) {
                scalars.readings.back().imaginary = channel(i).values;
            } else {
                (measured ? scalars.readings : scalars.settings).push_back(channel(i));
            }
        }
        std::vector<Sweep> sweeps;
        for (const std::string& name : logged) {
            if (std::ranges::count(names_, name) == 0) add_trace(name, scalars.settings, sweeps);
        }
        if (!scalars.readings.empty()) sweeps.push_back(std::move(scalars));
        send_sweeps(sweeps, prefix, sink_);
        data_.name = prefix + "Data/Data";
        sink_.send(data_);
    }

private:
    [[nodiscard]] std::vector<std::string> texts(const std::string& path, const std::string& member) const {
        for (NamedArray& array : read_path(file_, group_ + path, sink_)) {
            if (array.name.ends_with("/" + member)) return std::move(array.texts);
        }
        return {};
    }

    [[nodiscard]] NamedArray numbers(const std::string& path) const {
        std::vector<NamedArray> arrays = read_path(file_, group_ + path, sink_);
        if (arrays.size() != 1) return {};
        if (arrays.front().state == ArrayState::TooLarge) give_up(ArrayExit::TooLarge);
        expect(arrays.front().state == ArrayState::Read);
        return std::move(arrays.front());
    }

    /// A channel's name starts with its instrument's, as in "VNA - S21".
    [[nodiscard]] NamedArray titled(const std::string& name) const {
        const std::vector<std::string> all = texts("Channels", "name");
        const std::vector<std::string> units = texts("Channels", "unitPhys");
        const auto index = static_cast<std::size_t>(std::ranges::find(all, name) - all.begin());
        const std::size_t dash = name.rfind(" - ");
        return {.label = dash == std::string::npos ? name : name.substr(dash + 3),
                .unit = index < units.size() ? units[index] : ""};
    }

    /// The values at one index of the middle dimension, with the first dimension running fastest.
    static std::vector<double> slice(const NamedArray& array, std::size_t middle) {
        std::vector<double> values;
        for (std::size_t outer = 0; outer < array.shape[2]; ++outer) {
            for (std::size_t point = 0; point < array.shape[0]; ++point)
                values.push_back(array.values[(point * array.shape[1] + middle) * array.shape[2] + outer]);
        }
        return values;
    }

    [[nodiscard]] NamedArray channel(std::size_t index) const {
        NamedArray array = titled(names_[index]);
        array.values = slice(data_, index);
        return array;
    }

    void add_trace(const std::string& name, const std::vector<NamedArray>& steps,
                   std::vector<Sweep>& sweeps) const {
        const std::string path = "Traces/" + name;
        const NamedArray trace = numbers(path);
        const NamedArray spacing = numbers(path + "_t0dt");
        if (trace.shape.size() != 3 || spacing.values.size() < 2) return;
        const bool complex = attribute_at(file_, group_ + path, "complex") == "1";
        if (trace.shape[1] != (complex ? 2 : 1)) return;  // its axis is not even
        NamedArray reading = titled(name);
        reading.values = slice(trace, 0);
        if (complex) reading.imaginary = slice(trace, 1);
        Sweep sweep{.settings = {{.label = attribute_at(file_, group_ + path, "x, name"),
                                  .unit = attribute_at(file_, group_ + path, "x, unit")}}};
        for (const NamedArray& step : steps)
            sweep.settings.push_back({.label = step.label, .unit = step.unit});
        for (std::size_t row = 0; row < reading.values.size(); ++row) {
            const std::size_t entry = row / trace.shape[0];
            // One start and step serve all traces, unless each has its own.
            const std::size_t own = 2 * entry + 1 < spacing.values.size() ? 2 * entry : 0;
            const auto sample = static_cast<double>(row % trace.shape[0]);
            sweep.settings[0].values.push_back(spacing.values[own] + sample * spacing.values[own + 1]);
            for (std::size_t i = 0; i < steps.size(); ++i)
                sweep.settings[i + 1].values.push_back(entry < steps[i].values.size() ? steps[i].values[entry]
                                                                                      : NAN);
        }
        sweep.readings.push_back(std::move(reading));
        sweeps.push_back(std::move(sweep));
    }

    hid_t file_;
    std::string group_;
    ArraySink& sink_;
    std::vector<std::string> names_;
    NamedArray data_;
};

}  // namespace

bool read_labber(hid_t file, ArraySink& sink) {
    LabberLog first(file, "", sink);
    if (!first.exists()) return false;
    int logs = 1;
    for (;; ++logs) {
        const std::string group = "Log_" + std::to_string(logs + 1) + "/";
        LabberLog later(file, group, sink);
        if (!later.exists()) break;
        later.send(group);
    }
    first.send(logs > 1 ? "Log_1/" : "");
    return true;
}

}  // namespace larmor::arrays
