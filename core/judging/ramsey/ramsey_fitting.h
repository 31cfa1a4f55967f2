#pragma once

#include "judging/fitting.h"

namespace larmor {

const Fitting& ramsey_fitting();

}  // namespace larmor
