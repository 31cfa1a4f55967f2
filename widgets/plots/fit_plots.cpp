#include "plots/fit_plots.h"

#include <cmath>

#include "report/fit_figures.h"

namespace larmor::ui {

figures::Figure fits_with_residuals(const Environment& environment, std::span<const FitPanel> panels) {
    figures::Figure all{.shared = {.x = panels.size() == 1, .y = panels.size() == 1 && panels.front().map},
                        .row_weights = {3, 1}};
    int columns = 0;
    for (const FitPanel& panel : panels) {
        const int first = columns;
        for (figures::Panel& part :
             (panel.curve || panel.map || panels.size() > 1 ? fit_figure : scattered_fit_figure)(environment,
                                                                                                 panel)
                 .panels) {
            if (part.row == 0 && part.title.empty()) part.title = panel.title;
            part.column += first;
            columns = std::max(columns, part.column + 1);
            all.panels.push_back(std::move(part));
        }
    }
    return all;
}

figures::Figure fits_alone(const Environment& environment, std::span<const FitPanel> panels) {
    const auto count = static_cast<int>(panels.size());
    const int columns = count <= 3 ? count : static_cast<int>(std::ceil(std::sqrt(count)));
    figures::Figure all;
    for (const FitPanel& panel : panels) {
        const auto place = static_cast<int>(all.panels.size());
        figures::Panel& part = all.panels.emplace_back(fit_figure(environment, panel).panels.at(0));
        part.title = panel.title;
        part.row = place / columns;
        part.column = place % columns;
    }
    return all;
}

}  // namespace larmor::ui
