#include "records/ramsey/ramsey_records.h"

#include "model/ramsey/ramsey.h"

namespace larmor {
namespace {

class RamseyRecords final : public RecordForm {
public:
    /// A record may have phases even if the environment cannot set them.
    [[nodiscard]] ControlColumns columns(const Environment& environment,
                                         const std::vector<std::size_t>& /*controls*/) const override {
        return time_and_phase(environment.units.physical() ? UnitKind::Time : UnitKind::None);
    }
    [[nodiscard]] std::string title(const Environment& environment, std::size_t control) const override {
        return RecordForm::title(environment, control) +
               (control == kTime && environment.units.physical() ? " (s)" : "");
    }
    [[nodiscard]] std::size_t leading_controls(const Model& /*model*/) const override { return 1; }
};

}  // namespace

const RecordForm& ramsey_records() {
    static const RamseyRecords records;
    return records;
}

}  // namespace larmor
