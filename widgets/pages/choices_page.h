#pragma once

#include "common/job.h"
#include "evaluation/decision_map.h"
#include "pages/page.h"
#include "plots/plot.h"

class QComboBox;
class QSpinBox;

namespace larmor::ui {

/// What a policy has learned: its choices beside those that the look-ahead makes on the same posteriors.
class ChoicesPage : public Page {
    Q_OBJECT

public:
    explicit ChoicesPage(Document& document);

    [[nodiscard]] std::string command() const override { return {}; }
    void redraw() override;

protected:
    void showEvent(QShowEvent* event) override;

private:
    void offer_heuristics();
    void run();

    QComboBox* heuristic_;
    QSpinBox* episodes_;
    QLabel* warning_;
    Plot* plot_;
    bool stale_ = true;
    std::vector<std::string> names_;  ///< of the map's heuristics
    DecisionMap map_;
    Job job_;
};

}  // namespace larmor::ui
