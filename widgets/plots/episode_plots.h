#pragma once

#include <QCoreApplication>

#include "evaluation/walkthrough.h"
#include "plots/plot.h"

namespace larmor::ui {

struct Lane {
    std::string heuristic;
    Frame frame;
};

struct PosteriorView {
    std::optional<Box> focus;  ///< the whole prior if empty
    bool truth = true;
    bool outlines = true;  ///< the hull and the ellipses
    bool legend = true;
};

/// Draws moments of episodes in the environment's units.
class EpisodePlots {
    Q_DECLARE_TR_FUNCTIONS(EpisodePlots)

public:
    explicit EpisodePlots(const Environment& environment)
        : environment_(environment), units_(environment.units) {}

    void draw_posterior(Plot& plot, const Frame& frame, const QColor& colour,
                        const PosteriorView& view) const;
    void draw_gains(Plot& plot, const std::vector<Lane>& lanes, std::optional<double> own_time) const;
    void draw_times(Plot& plot, const std::vector<Lane>& lanes) const;
    void draw_errors(Plot& plot, const std::vector<Lane>& lanes, bool truth_known) const;

    [[nodiscard]] QString omega_label() const;
    [[nodiscard]] QString time_label() const;
    /// What the mean count of a shot is called for this readout.
    [[nodiscard]] QString count_label() const;

private:
    void draw_line_posterior(Plot& plot, const Frame& frame, const QColor& colour,
                             const PosteriorView& view) const;
    void draw_plane_posterior(Plot& plot, const Frame& frame, const QColor& colour,
                              const PosteriorView& view) const;
    [[nodiscard]] Series outline(const std::vector<Parameters>& points) const;

    const Environment& environment_;
    const DisplayUnits& units_;
};

}  // namespace larmor::ui
