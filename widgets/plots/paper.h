#pragma once

#include <QImage>

#include "figures/figure.h"

// A figure in black on white, whatever the theme.

namespace larmor::ui {

struct Paper {
    QSizeF millimetres{120, 85};
    QString font_family;  ///< the window's if empty
    double font_points = 8;
    int dots_per_inch = 300;  ///< of a PNG
    QString environment;      ///< named after the title
};

QImage figure_image(const figures::Figure& figure, const Paper& paper, double dots_per_inch);
/// The suffix chooses among PDF, SVG, PNG and CSV. Throws if the file cannot be written.
void write_figure(const figures::Figure& figure, const Paper& paper, const QString& path);

}  // namespace larmor::ui
