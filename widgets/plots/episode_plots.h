#pragma once

#include <QCoreApplication>

#include "evaluation/walkthrough.h"
#include "plots/plot.h"

namespace larmor::ui {

/// A blue grey for what belongs to no heuristic.
inline constexpr QRgb kNeutralColour = 0x76889B;

struct Lane {
    std::string heuristic;
    Frame frame;
};

struct PosteriorView {
    std::optional<Box> focus;  ///< the whole prior if empty
    bool truth = true;
    bool outlines = true;  ///< the hull and the ellipses
    bool legend = true;
    double boldness = 3;  ///< of the particles in a plane; they crowd in a small panel
};

/// With time as the budget, several runs are compared at equal times and not after equal numbers of
/// experiments.
inline bool aligned_by_time(const Environment& environment, std::size_t lanes) {
    return lanes > 1 && environment.budget.time_limited();
}

/// Each parameter and each pair of them, row by row of a corner plot.
std::vector<View> corner_views(const Model& model);

/// Draws moments of episodes in the environment's units.
class EpisodePlots {
    Q_DECLARE_TR_FUNCTIONS(EpisodePlots)

public:
    explicit EpisodePlots(const Environment& environment)
        : environment_(environment), model_(*environment.model), control_(model_.main_control()) {}

    /// Of one of the frame's pictures.
    void draw_posterior(Plot& plot, const Frame& frame, const QColor& colour, const PosteriorView& view,
                        std::size_t picture = 0) const;
    /// Adds to the posterior of the main view, if it has several.
    void mark_peaks(Plot& plot, const std::vector<Mode>& modes) const;

    // These three make a grid of the plot, and need pictures of their views in every lane. They set
    // `look.focus` themselves if it is not empty.
    void draw_side_by_side(Plot& plot, const std::vector<Lane>& lanes, const View& view,
                           PosteriorView look) const;
    void draw_overlaid(Plot& plot, const std::vector<Lane>& lanes, const View& view,
                       PosteriorView look) const;
    void draw_corner(Plot& plot, const std::vector<Lane>& lanes, PosteriorView look) const;

    void draw_gains(Plot& plot, const std::vector<Lane>& lanes, std::optional<double> own_time) const;
    void draw_times(Plot& plot, const std::vector<Lane>& lanes) const;
    void draw_errors(Plot& plot, const std::vector<Lane>& lanes) const;

    [[nodiscard]] QString parameter_label(std::size_t parameter) const;
    [[nodiscard]] QString control_label(std::size_t control) const;
    /// What the mean count of a shot is called for this readout.
    [[nodiscard]] QString count_label(std::size_t protocol = 0) const;

private:
    /// The regions of all lanes in one panel.
    void draw_regions(Plot& plot, const std::vector<Lane>& lanes, std::size_t picture,
                      const PosteriorView& look) const;
    void frame_view(Plot& plot, const View& view, const std::optional<Box>& focus) const;
    [[nodiscard]] std::vector<Patch> region_patches(const Picture& picture) const;
    [[nodiscard]] QString progress_label(const std::vector<Lane>& lanes) const;
    /// Of the step with this number, along that axis.
    [[nodiscard]] double progress(const std::vector<Lane>& lanes, const Frame& frame, std::size_t step) const;
    void frame_progress(Plot& plot, const std::vector<Lane>& lanes) const;
    void draw_line_posterior(Plot& plot, const Picture& picture, const Cloud& particles, const QColor& colour,
                             const PosteriorView& view) const;
    void draw_plane_posterior(Plot& plot, const Picture& picture, const Cloud& particles,
                              const QColor& colour, const PosteriorView& view) const;

    const Environment& environment_;
    const Model& model_;
    std::size_t control_;  ///< the one that is drawn
};

}  // namespace larmor::ui
