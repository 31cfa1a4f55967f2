#include "records/record_form.h"

#include <algorithm>

#include "model/formula/dimension.h"
#include "records/table_text.h"

namespace larmor {
namespace {

UnitKind kind_of(const Variable& control) {
    const Powers powers = parse_measure("1 " + control.unit.name).powers;
    if (powers == kSeconds) return UnitKind::Time;
    if (powers == Powers{}.times(kSeconds, -1)) return UnitKind::Frequency;
    return powers.plain() && control.periodic ? UnitKind::Angle : UnitKind::None;
}

}  // namespace

ControlColumns RecordForm::columns(const Environment& environment,
                                   const std::vector<std::size_t>& controls) const {
    const std::vector<Variable>& all = environment.model->controls;
    ControlColumns columns;
    for (const std::size_t place : controls) {
        const Variable& control = all[place];
        const UnitKind kind = kind_of(control);
        ControlColumn column{.name = control.name,
                             .unit = kind,
                             .optional = control.periodic && !columns.empty(),
                             .bare_is_si = true,
                             .own_unit = control.unit,
                             .least = control.range.min,
                             .most = control.range.max,
                             .checks_range = !control.periodic};
        // The usual names serve where they can mean only one control.
        if (std::ranges::count(controls, kind, [&](std::size_t i) { return kind_of(all[i]); }) == 1)
            column.aliases = usual_names(control.name == "t" ? UnitKind::Time : kind);
        std::erase_if(column.aliases, [&](const std::string& alias) {
            return std::ranges::count(all, alias, &Variable::name) > 0;
        });
        column.aliases.push_back(parse_title(control.name).name);
        columns.push_back(std::move(column));
    }
    return columns;
}

std::string RecordForm::title(const Environment& environment, std::size_t control) const {
    return environment.model->controls[control].name;
}

}  // namespace larmor
