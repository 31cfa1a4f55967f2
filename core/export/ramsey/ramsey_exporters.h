#pragma once

#include "export/exporters.h"

namespace larmor {

class RamseyExporters final : public Exporters {
public:
    [[nodiscard]] std::string graph_obstacle(const Environment& /*environment*/) const override { return {}; }
    [[nodiscard]] Graph graph(const Policy& policy, const Environment& environment) const override;
    [[nodiscard]] std::string single_precision_warning(const Policy& policy,
                                                       const Environment& environment) const override;
    [[nodiscard]] std::string header_obstacle(const Environment& environment) const override;
    [[nodiscard]] std::string header(const Policy& policy, const Environment& environment,
                                     const std::string& prefix) const override;
    [[nodiscard]] std::array<std::vector<std::string>, 2> table_columns(const Model& model) const override;
};

}  // namespace larmor
