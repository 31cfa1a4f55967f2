#pragma once

namespace larmor::ui {

/// Sets the whole application's style and colours; plots follow the palette.
void apply_theme(bool dark);

}  // namespace larmor::ui
