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
    struct RiskPanel {
        Environment environment;
        std::vector<HeuristicSource> sources;
        Bounds bounds;
        std::vector<Evaluation> results;
    };

    void offer_choices();
    void run();
    /// On the worker's thread.
    void fill(std::vector<RiskPanel> panels, EvaluationOptions options, const Job::Context& job);
    /// Each ticked environment with the ticked heuristics that work there, but without results.
    [[nodiscard]] std::vector<RiskPanel> ticked_panels() const;
    [[nodiscard]] EvaluationOptions options() const;

    QListWidget *environments_, *heuristics_;
    QSpinBox* episodes_;
    QLabel* warning_;
    Plot* plot_;
    std::vector<RiskPanel> panels_;
    Job job_;
};

}  // namespace larmor::ui
