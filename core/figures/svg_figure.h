#pragma once

#include "figures/figure.h"

namespace larmor::figures {

/// Without Qt's painter, since a study or a report may be written where there are no fonts. The sizes are in
/// pixels; rows past the last height have that one.
std::string figure_svg(const Figure& figure, int width, const std::vector<int>& row_heights);
/// One panel under its title, with the legend beside it.
std::string panel_svg(const Panel& panel);

}  // namespace larmor::figures
