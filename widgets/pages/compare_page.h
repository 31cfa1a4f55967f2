#pragma once

#include <QCheckBox>
#include <QLabel>
#include <QPushButton>
#include <QTreeView>

#include "common/job.h"
#include "evaluation/bounds.h"
#include "forms/engine_form.h"
#include "forms/heuristic_list.h"
#include "forms/report_button.h"
#include "pages/answer_panel.h"
#include "pages/page.h"
#include "pages/results_model.h"
#include "plots/plot.h"

namespace larmor::ui {

/// The Bayes risk of the ticked heuristics: a first look at all of them, then more episodes.
class ComparePage : public Page {
    Q_OBJECT

public:
    explicit ComparePage(Document& document);

    [[nodiscard]] std::string command() const override;
    void redraw() override;
    void restyle() override { publish(); }
    /// Evaluates whatever is ticked but missing, unless the user has cancelled that.
    void complete();
    /// Leaves the processor to other work, until the page is next shown.
    void suspend() { job_.cancel(); }
    void draw_curves(Plot& plot) const;
    [[nodiscard]] Answer answer() const;
    [[nodiscard]] QWidget* make_job_bar();

Q_SIGNALS:
    void results_changed();
    void variances_requested(bool shown);
    void episode_requested(const std::string& heuristic, const WalkthroughOptions& options);

protected:
    void showEvent(QShowEvent* event) override;

private:
    QLayout* make_side();
    void set_up_table();
    void show_document();
    void take_settings();
    void take_result(const Evaluation& result);
    void take_ratio();
    void publish();
    void draw_details();
    void open_episode(std::size_t index);
    [[nodiscard]] ReportButton::Maker report_maker() const;
    [[nodiscard]] const Evaluation* selected() const;

    HeuristicList* list_;
    QSpinBox* episodes_;
    EngineForm* engine_ = nullptr;
    QPushButton *run_, *worst_;
    QFormLayout* form_;
    QComboBox* ratio_;
    QCheckBox* variances_;
    ReportButton* report_;
    AnswerPanel* answer_;
    QLabel* warning_;
    Plot *curves_, *times_, *distribution_;
    QTreeView* table_;
    ResultsModel model_;
    Bounds bounds_;
    std::optional<double> gyromagnetic_ratio_;
    QString failure_, ratio_problem_;
    bool cancelled_ = false;
    Job bounds_job_;
    Job job_;
};

}  // namespace larmor::ui
