#pragma once

#include "environment/vocabulary.h"

namespace larmor {

const Vocabulary& ramsey_vocabulary();

}  // namespace larmor
