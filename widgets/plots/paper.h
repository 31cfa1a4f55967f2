#pragma once

#include <QImage>
#include <memory>

#include "figures/figure.h"

// A figure in black on white, whatever the theme.

namespace larmor::ui {

inline constexpr double kMillimetresPerInch = 25.4;

struct Paper {
    QSizeF millimetres{120, 85};
    QString font_family;  ///< the window's if empty
    double font_points = 8;
    int dots_per_inch = 300;  ///< of a PNG
    QString environment;      ///< named after the title
};

class Canvas;

/// A figure that is ready to be drawn. Make and destroy it on the GUI thread. In between, any one thread may
/// draw it, since its canvas is never shown.
class Printout {
public:
    Printout(figures::Figure figure, Paper paper);
    ~Printout();

    QImage image(double dots_per_inch);
    /// The suffix chooses among PDF, SVG, PNG and CSV. Throws if the file cannot be written.
    void write(const QString& path);

private:
    void paint(QPaintDevice& device, double zoom = 1);

    figures::Figure figure_;
    Paper paper_;
    std::unique_ptr<Canvas> canvas_;
};

}  // namespace larmor::ui
