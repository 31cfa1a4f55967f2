#pragma once

#include "records/record_form.h"

namespace larmor {

const RecordForm& ramsey_records();

}  // namespace larmor
