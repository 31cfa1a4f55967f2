#pragma once

#include "records/record_table.h"

namespace larmor {

/// Makes one column Signal out of whatever the table has: I and Q, magnitude and phase, alternating traces,
/// or counts with their references. It leaves out calibration rows, and leaves a column Error only if every
/// row has a positive one. Both quadratures stay as InPhase and Quadrature. The table must have rows.
void reduce_to_signal(RecordTable& table, const ControlColumns& controls, const RecordOptions& options);

}  // namespace larmor
