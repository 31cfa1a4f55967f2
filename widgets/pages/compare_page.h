#pragma once

#include <QLabel>
#include <QPushButton>
#include <QTreeView>

#include "common/job.h"
#include "evaluation/bounds.h"
#include "forms/engine_form.h"
#include "forms/heuristic_list.h"
#include "pages/page.h"
#include "pages/results_model.h"
#include "plots/plot.h"

namespace larmor::ui {

/// The Bayes risk of the ticked heuristics: a first look at all of them, then each in full.
class ComparePage : public Page {
    Q_OBJECT

public:
    explicit ComparePage(Document& document);

    [[nodiscard]] std::string command() const override;
    void redraw() override;
    /// Evaluates whatever is ticked but missing, unless the user has cancelled that.
    void complete();
    void draw_curves(Plot& plot) const;
    /// One sentence on how much the best saves.
    [[nodiscard]] QString verdict() const;

Q_SIGNALS:
    void results_changed();
    void episode_requested(const std::string& heuristic, const WalkthroughOptions& options);

protected:
    void showEvent(QShowEvent* event) override;

private:
    QLayout* make_side();
    void set_up_table();
    void show_document();
    void take_settings();
    void take_result(const Evaluation& result);
    void publish();
    void draw_details();
    void open_episode(std::size_t index);
    [[nodiscard]] const Evaluation* selected() const;

    HeuristicList* list_;
    QSpinBox* episodes_;
    EngineForm* engine_ = nullptr;
    QPushButton *run_, *worst_;
    QLabel *warning_, *verdict_;
    Plot *curves_, *times_, *distribution_;
    QTreeView* table_;
    ResultsModel model_;
    Bounds bounds_;
    std::vector<Estimate> differences_;
    QString failure_;
    bool cancelled_ = false;
    Job bounds_job_;
    Job job_;
};

}  // namespace larmor::ui
