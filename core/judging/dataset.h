#pragma once

#include "model/model.h"
#include "records/recording.h"

namespace larmor {

/// An analogue signal of one protocol. Its gain, its offset and the size of its noise are unknown.
struct AnalogueTrace {
    std::vector<SweepPoint> points;
    std::vector<std::size_t> rows = {};  ///< the line of each point in its file
    bool has_offset = true;              ///< false where the signal's zero is known, as for I and Q
};

/// All that one fit takes in.
struct Dataset {
    Record counts;  ///< in the order of their measurement
    std::vector<AnalogueTrace> traces = {};
    std::vector<std::string> warnings = {};  ///< of reading the files
    bool in_order = true;                    ///< false if the counts come from several records
    /// Where the model that these data were laid out for has its peak, if a search would not find it.
    std::vector<Parameters> starts = {};

    void add(const Recording& recording);
    [[nodiscard]] std::size_t size() const;
    [[nodiscard]] std::vector<Design> designs() const;
};

/// Those starts, moved into the ranges of a model that may have more parameters.
std::vector<Parameters> starts_for(const Model& model, const Dataset& data);
/// At most about `rows` of its rows, spread unevenly, since every n-th row of a sweep would alias.
Dataset thinned(const Dataset& data, std::size_t rows);

/// How a set of designs was laid out.
struct Layout {
    std::size_t along = 0;             ///< the control that takes the most values
    std::vector<std::size_t> stepped;  ///< other controls that vary, and whose values recur
    bool scattered = false;            ///< whether another control varies from row to row
    std::vector<std::size_t> order;    ///< of the rows, such that neighbours follow each other
};

Layout layout_of(const Model& model, const std::vector<SweepPoint>& points);

/// signal = offset + amplitude · the model's signal, to whose fringe some fits add a phase
struct Fringe {
    Parameters parameters{};
    double offset = 0;
    double amplitude = 0;
    double phase = 0;
};

}  // namespace larmor
