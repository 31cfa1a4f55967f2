#pragma once

#include <QCoreApplication>

#include "evaluation/bounds.h"
#include "evaluation/evaluation.h"
#include "plots/plot.h"

namespace larmor::ui {

/// Draws evaluations of one environment in its units.
class RiskPlots {
    Q_DECLARE_TR_FUNCTIONS(RiskPlots)

public:
    explicit RiskPlots(const Environment& environment) : environment_(environment) {}

    /// The tightest limit goes by its own name, unless it is given another.
    void draw_curves(Plot& plot, const std::vector<Evaluation>& results, const Bounds& bounds,
                     const QString& limit_name = {}) const;
    void draw_bounds(Plot& plot, const Bounds& bounds) const;
    void draw_times(Plot& plot, const Evaluation& result) const;
    void draw_distribution(Plot& plot, const Evaluation& result) const;

    [[nodiscard]] QString risk_label() const;

private:
    [[nodiscard]] QString resource_label() const;
    [[nodiscard]] double resource_scale() const;

    const Environment& environment_;
};

/// Policies take the palette's colours in the order in which they first appear.
QColor colour_of(const std::string& heuristic);
void pass_on_colour(const std::string& old_name, const std::string& new_name);

}  // namespace larmor::ui
