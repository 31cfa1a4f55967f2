#pragma once

#include "environment/environment.h"
#include "records/control_column.h"

namespace larmor {

/// How the records of one family of sensors name their controls. These are a formula's ways.
class RecordForm {
public:
    virtual ~RecordForm() = default;

    /// A column for each of `controls`, which are places among the model's.
    [[nodiscard]] virtual ControlColumns columns(const Environment& environment,
                                                 const std::vector<std::size_t>& controls) const;
    /// In Larmor's own records.
    [[nodiscard]] virtual std::string title(const Environment& environment, std::size_t control) const;
    /// How many controls stand before the shots and the value there.
    [[nodiscard]] virtual std::size_t leading_controls(const Model& model) const {
        return model.controls.size();
    }
};

}  // namespace larmor
