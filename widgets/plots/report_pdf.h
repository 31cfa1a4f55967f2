#pragma once

#include "report/report.h"

namespace larmor::ui {

/// On A4, with its figures as vectors. Any thread may call it.
std::string report_pdf(const Report& report);

}  // namespace larmor::ui
