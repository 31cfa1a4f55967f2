#pragma once

#include "records/record_table.h"

// The units of a record's controls.

namespace larmor {

/// Adds the first control as an even sweep over the rows, from a range such as "0:2us" or "20 ns:2 us".
void supply_axis(RecordTable& table, const std::string& range);
/// Converts the controls to s, Hz and rad. Throws InputError for a unit that is missing or of the wrong kind.
void scale_controls(RecordTable& table, const ControlColumns& controls, const RecordOptions& options);
/// The kind of unit that the file or the options give the first control.
UnitKind stated_axis_unit(const RecordLayout& layout, const RecordOptions& options);

}  // namespace larmor
