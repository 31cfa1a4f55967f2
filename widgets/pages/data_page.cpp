#include "pages/data_page.h"

#include <QFileInfo>

#include "common/controls.h"
#include "common/job_bar.h"
#include "evaluation/wording.h"
#include "files/environment_file.h"
#include "forms/record_dialog.h"
#include "plots/episode_plots.h"
#include "plots/risk_plots.h"
#include "support/files.h"
#include "support/text.h"

namespace larmor::ui {

DataPage::DataPage(Document& document)
    : Page(document),
      settle_(button(tr("How to read it…"), tr("Choose the columns, the qubit and the units"), "settle")),
      file_(heading({})),
      summary_(plain_label({}, "summary")),
      warning_(notice("warning")),
      fringe_(new Plot(tr("The data and the best fringe"), "fit")),
      posterior_(new Plot(tr("Posterior"), "posterior")) {
    QPushButton* open_button = button(
        tr("Open a record…"), tr("A table of counts, single shots or an analogue signal"), "open", true);
    QPushButton* example =
        button(tr("Show an example"), tr("Switch to the transmon, and open a simulated sweep"), "example");
    auto* bar = new JobBar(job_);
    summary_->setTextInteractionFlags(Qt::TextSelectableByMouse);
    settle_->setEnabled(false);
    auto* side = new QVBoxLayout;
    for (QWidget* widget : std::initializer_list<QWidget*>{
             open_button, settle_, example,
             hint(tr("The environment supplies the prior, T2 and the readout.")), bar, file_, summary_}) {
        side->addWidget(widget);
    }
    side->addStretch();
    auto* main = new QVBoxLayout;
    main->addWidget(warning_);
    main->addWidget(fringe_, 1);
    main->addWidget(posterior_, 1);
    lay_out_page(this, side, main);

    connect(open_button, &QPushButton::clicked, this,
            [this] { open(ask_open_path(this, tr("Open record"), QString(kRecordPatterns) + ";;*")); });
    connect(settle_, &QPushButton::clicked, this, [this] { ask_how_to_read({}); });
    connect(example, &QPushButton::clicked, this, [this] {
        document_.switch_environment(load_environment("transmon").settings);
        open(":/records/transmon-sweep.csv");
    });
    connect(bar, &JobBar::cancel_requested, &job_, &Job::cancel);
    connect(&job_, &Job::running_changed, this, &DataPage::redraw);
    connect(&job_, &Job::failed, this, [this](const QString& message) { set_notice(warning_, message); });
    connect(&document, &Document::problem_changed, this, [this] {
        analysis_.reset();
        job_.cancel();
        if (isVisible()) analyse(false);
    });
}

std::string DataPage::command() const {
    return filled("larmor-cli estimate %1 %2%3", shell_word(document_.environment_argument()),
                  shell_word(path_.isEmpty() || path_.startsWith(':') ? "record.csv" : path_.toStdString()),
                  record_flags(options_));
}

void DataPage::showEvent(QShowEvent* /*event*/) {
    if (!analysis_ && !job_.running()) analyse(false);
    redraw();
}

void DataPage::open(const QString& path) {
    if (path.isEmpty()) return;
    path_ = path;
    options_ = {};
    file_->setText(QFileInfo(path).fileName());
    settle_->setEnabled(false);
    for (Plot* plot : {fringe_, posterior_}) plot->reset_view();
    analyse(true);
}

void DataPage::analyse(bool may_ask) {
    if (path_.isEmpty()) return;
    analysis_.reset();
    set_notice(warning_, {});
    job_.start([this, may_ask, environment = document_.environment(), path = path_.toStdString(),
                options = options_](const Job::Context& job) {
        const auto source = std::make_shared<const RecordSource>(open_record(path, job.stop));
        job.post([this, source] {
            source_ = source;
            settle_->setEnabled(true);
        });
        Recording recording;
        try {
            recording = read_recording(*source, environment, options);
        } catch (const InputError& error) {
            if (may_ask) job.post([this, problem = QString(error.what())] { ask_how_to_read(problem); });
            throw;
        }
        const RecordAnalysis result = analyse_recording(environment, recording, {}, 1, job.stop);
        if (job.stop.stop_requested()) return;
        job.post([this, result,
                  frame = posterior_frame(environment.model, result.density, result.moments,
                                          result.moments.mean)] {
            frame_ = frame;
            analysis_ = result;
            set_notice(warning_, qs(joined(result.warnings, "\n")));
        });
    });
}

void DataPage::ask_how_to_read(const QString& problem) {
    auto* dialog = new RecordDialog(this, problem, source_, options_);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    connect(dialog, &QDialog::accepted, this, [this, dialog] {
        options_ = dialog->options();
        analyse(true);
    });
    dialog->open();
}

void DataPage::redraw() {
    if (!analysis_) {
        summary_->clear();
        fringe_->show_hint(job_.running() ? tr("Starting…")
                                          : tr("Press Open a record, or drop a file here."));
        posterior_->hide();
        return;
    }
    const Environment& environment = document_.environment();
    const DisplayUnits& units = environment.units;
    const EpisodePlots plots(environment);
    const bool curve = analysis_->fitted.x != analysis_->data.x;
    fringe_->begin({plots.time_label(), analysis_->analogue ? tr("Signal") : plots.count_label()});
    fringe_->add({tr("fit"), colour_of("trained"), curve ? Stroke::Thin : Stroke::Rings},
                 in_units(analysis_->fitted, units.time.scale));
    fringe_->add({tr("data"), {}, Stroke::Dots}, in_units(analysis_->data, units.time.scale));
    fringe_->end();
    posterior_->show();

    plots.draw_posterior(*posterior_, frame_, colour_of("trained"), {frame_.focus, false, false});
    std::vector<std::string> lines = describe_estimate(environment, analysis_->moments);
    lines.push_back(describe_region(environment, analysis_->region));
    lines.push_back(tr("Experiments: %1").arg(analysis_->experiments).toStdString());
    summary_->setText(qs(joined(lines, "\n\n")));
}

}  // namespace larmor::ui
