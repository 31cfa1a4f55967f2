#include "pages/run_panel.h"

#include "common/controls.h"
#include "judging/estimate_text.h"
#include "plots/episode_plots.h"
#include "plots/fit_plots.h"
#include "plots/run_plots.h"
#include "support/text.h"

namespace larmor::ui {

RunPanel::RunPanel()
    : views_(new QTabBar),
      data_(new Plot(tr("The data and the fit"), "run-data")),
      progress_(new Plot(tr("The error of each target"), "run-progress")),
      cloud_(new Plot(tr("Posterior"), "run-posterior")),
      values_(new ValueTable),
      time_(hint({}, "time-spent")),
      beside_(new QWidget) {
    views_->setObjectName("run-views");
    views_->setAccessibleName(tr("What the plot shows"));
    views_->setExpanding(false);
    views_->setDrawBase(false);
    for (const QString& name : {tr("Track"), tr("Latest outcomes")}) views_->addTab(name);
    connect(views_, &QTabBar::currentChanged, this, &RunPanel::view_chosen);
    auto* plots = new QVBoxLayout;
    plots->setSpacing(0);
    plots->addWidget(views_);
    plots->addWidget(data_, 3);
    plots->addSpacing(6);
    plots->addWidget(progress_, 2);
    beside_->setFixedWidth(26 * fontMetrics().height());
    auto* column = new QVBoxLayout(beside_);
    column->setContentsMargins(0, 0, 0, 0);
    column->addWidget(values_);
    column->addWidget(cloud_, 1);
    column->addWidget(time_);
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins(0, 0, 0, 0);
    layout->addLayout(plots, 1);
    layout->addWidget(beside_);
}

void RunPanel::show_hint(const QString& text) {
    for (QWidget* widget : std::initializer_list<QWidget*>{views_, progress_, beside_}) widget->hide();
    values_->show_values({});
    data_->show_hint(text);
}

void RunPanel::reset_views() {
    for (Plot* plot : {data_, progress_, cloud_}) plot->reset_view();
}

void RunPanel::show_run(const RunView& view, const QColor& colour, bool with_truth) {
    const RunSnapshot& run = view.snapshot;
    const Environment& environment = run.analysis.environment;
    const bool tracks = environment.model->drifts() && views_->currentIndex() == 0;
    with_truth &= run.truth.has_value();
    views_->setVisible(environment.model->drifts());
    for (QWidget* widget : std::initializer_list<QWidget*>{progress_, beside_}) widget->show();
    const RunPlots plots(view, with_truth);
    if (run.outcomes == 0) {
        data_->show_hint(tr("Waiting for outcomes…"));
    } else if (tracks) {
        plots.draw_track(*data_);
    } else {
        data_->set_title(tr("The data and the fit"));
        data_->show_figure(fits_alone(environment, view.fit.panels));
    }
    tracks ? plots.draw_allan(*progress_) : plots.draw_progress(*progress_);
    EpisodePlots(environment)
        .draw_posterior(*cloud_, view.frame, colour, {view.frame.pictures.front().focus, with_truth, false});
    std::map<std::string, double> truth;
    for (std::size_t i = 0; with_truth && run.truth && i < environment.model->parameters.size(); ++i)
        truth[parameter_symbol(environment, i)] = (*run.truth)[i];
    values_->show_values(view.fit.values, truth);
    show_time(run);
}

void RunPanel::show_time(const RunSnapshot& run) {
    const auto text = [](double seconds) {
        return seconds > 0 ? qs(with_unit(seconds, natural_time_unit(seconds), 3)) : QString("0 s");
    };
    const bool timed = keeps_time(run.analysis.environment);
    time_->setText(tr("Measuring %1, overhead %2, computing %3")
                       .arg(text(timed ? run.spent.measuring : run.spent.waiting),
                            text(timed ? run.spent.overhead : 0), text(run.spent.computing)));
}

}  // namespace larmor::ui
