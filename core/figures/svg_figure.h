#pragma once

#include "figures/figure.h"

namespace larmor::figures {

/// One panel under its title, with the legend beside it. A study runs on machines without a display or
/// fonts, where Qt cannot paint.
std::string panel_svg(const Panel& panel);

}  // namespace larmor::figures
