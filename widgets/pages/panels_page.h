#pragma once

#include "common/job.h"
#include "evaluation/bounds.h"
#include "pages/page.h"
#include "plots/plot.h"

class QListWidget;
class QSpinBox;

namespace larmor::ui {

/// The risk curves of several environments, as one figure with a panel for each.
class PanelsPage : public Page {
    Q_OBJECT

public:
    explicit PanelsPage(Document& document);

    [[nodiscard]] std::string command() const override;
    void redraw() override;

protected:
    void showEvent(QShowEvent* event) override;

private:
    struct PanelRequest {
        Environment environment;
        std::vector<HeuristicSource> sources;
    };

    void offer_choices();
    void run();
    /// Works out the limits of the document's panels, which are not saved.
    void find_bounds();
    /// On the worker's thread.
    void fill(const std::vector<PanelRequest>& requests, EvaluationOptions options, const Job::Context& job);
    /// Each ticked environment with the ticked heuristics that work there.
    [[nodiscard]] std::vector<PanelRequest> ticked_panels() const;
    [[nodiscard]] EvaluationOptions options() const;

    QListWidget *environments_, *heuristics_;
    QSpinBox* episodes_;
    QLabel* warning_;
    Plot* plot_;
    std::vector<Bounds> bounds_;  ///< of each panel
    Job job_;
};

}  // namespace larmor::ui
