#pragma once

#include <QLabel>
#include <QListWidget>
#include <QTabBar>

#include "evaluation/bounds.h"
#include "forms/training_form.h"
#include "pages/library_panel.h"
#include "pages/page.h"
#include "pages/training_queue.h"
#include "plots/plot.h"

namespace larmor::ui {

/// Queues trainings, plots them against their rivals, and holds the library.
class TrainPage : public Page {
    Q_OBJECT

public:
    explicit TrainPage(Document& document);

    [[nodiscard]] std::string command() const override { return form_->command(); }
    void redraw() override;
    void restyle() override;
    [[nodiscard]] LibraryPanel& library() const { return *library_; }
    [[nodiscard]] const TrainingQueue& queue() const { return queue_; }

protected:
    void showEvent(QShowEvent* event) override;

private:
    QLayout* make_side();
    void enqueue();
    void remove_selected();
    void measure_rivals();
    void list_runs();
    void enable_buttons();
    [[nodiscard]] static QString state_text(Training::State state);

    TrainingForm* form_;
    QListWidget* runs_;
    QPushButton *train_, *resume_, *remove_;
    QLabel *error_, *interrupted_, *advice_;
    QTabBar* measure_;
    Plot* plot_;
    LibraryPanel* library_;
    std::vector<Evaluation> rivals_;
    Bounds bounds_;
    TrainingQueue queue_;
    Job rivals_job_;
};

}  // namespace larmor::ui
