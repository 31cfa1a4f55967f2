#pragma once

#include "export/graph.h"
#include "heuristics/policy.h"

namespace larmor {

/// What the formats need of one family's policies. As it stands it serves formulas. The environment is the
/// policy's own, and the policy is neither guided nor has a warm-up.
class Exporters {
public:
    virtual ~Exporters() = default;

    /// Why there is no graph, or "".
    [[nodiscard]] virtual std::string graph_obstacle(const Environment& environment) const;
    [[nodiscard]] virtual Graph graph(const Policy& policy, const Environment& environment) const;
    /// Says so if floats cannot hold what the graph works out; otherwise "".
    [[nodiscard]] virtual std::string single_precision_warning(const Policy& policy,
                                                               const Environment& environment) const;
    /// Why there is no C header of a fast policy, or "".
    [[nodiscard]] virtual std::string header_obstacle(const Environment& environment) const;
    [[nodiscard]] virtual std::string header(const Policy& policy, const Environment& environment,
                                             const std::string& prefix) const;
    /// The headings of a state table's controls, and those of its estimates.
    [[nodiscard]] virtual std::array<std::vector<std::string>, 2> table_columns(const Model& model) const;

protected:
    static constexpr double kFloatEpsilon = std::numeric_limits<float>::epsilon();

    /// Shows `watch` each decision of a few simulated episodes, until those have `most_steps` together.
    static void watch_decisions(const Policy& policy, const Environment& environment, std::uint64_t episodes,
                                int most_steps,
                                const std::function<void(const Moments&, const Design&)>& watch);
};

}  // namespace larmor
