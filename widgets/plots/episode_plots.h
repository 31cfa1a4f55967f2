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
        : environment_(environment), model_(*environment.model), control_(model_.main_control()) {}

    /// Of one of the frame's pictures.
    void draw_posterior(Plot& plot, const Frame& frame, const QColor& colour, const PosteriorView& view,
                        std::size_t picture = 0) const;
    void draw_gains(Plot& plot, const std::vector<Lane>& lanes, std::optional<double> own_time) const;
    void draw_times(Plot& plot, const std::vector<Lane>& lanes) const;
    void draw_errors(Plot& plot, const std::vector<Lane>& lanes, bool truth_known) const;

    [[nodiscard]] QString parameter_label(std::size_t parameter) const;
    [[nodiscard]] QString control_label(std::size_t control) const;
    /// What the mean count of a shot is called for this readout.
    [[nodiscard]] QString count_label() const;

private:
    void draw_line_posterior(Plot& plot, const Picture& picture, const Cloud& particles, const QColor& colour,
                             const PosteriorView& view) const;
    void draw_plane_posterior(Plot& plot, const Picture& picture, const Cloud& particles,
                              const QColor& colour, const PosteriorView& view) const;

    const Environment& environment_;
    const Model& model_;
    std::size_t control_;  ///< the one that is drawn
};

}  // namespace larmor::ui
