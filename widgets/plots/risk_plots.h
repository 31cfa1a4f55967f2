#pragma once

#include <QCoreApplication>

#include "evaluation/bounds.h"
#include "evaluation/precision.h"
#include "plots/plot.h"

namespace larmor::ui {

/// Errors, or variances if the user has asked for those.
RiskScale risk_scale(const Environment& environment);
bool variances_shown();
void show_variances(bool shown);

/// Draws evaluations of one environment in its units.
class RiskPlots {
    Q_DECLARE_TR_FUNCTIONS(RiskPlots)

public:
    explicit RiskPlots(const Environment& environment)
        : environment_(environment), scale_(risk_scale(environment)) {}

    /// The tightest limit goes by its own name, unless it is given another.
    void draw_curves(Plot& plot, const std::vector<Evaluation>& results, const Bounds& bounds,
                     const QString& limit_name = {}) const;
    void draw_bounds(Plot& plot, const Bounds& bounds) const;
    void draw_times(Plot& plot, const Evaluation& result) const;
    void draw_distribution(Plot& plot, const Evaluation& result) const;

private:
    [[nodiscard]] Series shown(Series risks) const;
    [[nodiscard]] QString resource_label() const;
    [[nodiscard]] double resource_scale() const;

    const Environment& environment_;
    RiskScale scale_;
};

/// The readable name of a heuristic.
QString title_of(const std::string& heuristic);
/// A tooltip with its name on the command line.
QString heuristic_tip(const std::string& heuristic, const std::string& description = {});
/// Its title and its colour.
Stroke stroke_of(const std::string& heuristic, Stroke::Shape shape = Stroke::Line, bool in_legend = true);
/// Policies take the palette's colours in the order in which they first appear.
QColor colour_of(const std::string& heuristic);
void pass_on_colour(const std::string& old_name, const std::string& new_name);

}  // namespace larmor::ui
