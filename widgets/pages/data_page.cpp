#include "pages/data_page.h"

#include <filesystem>

#include "common/controls.h"
#include "common/job_bar.h"
#include "common/window_words.h"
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

    connect(open_button, &QPushButton::clicked, this, [this] {
        open(ask_open_path(this, tr("Open record"), QString(kRecordPatterns) + ";;*").toStdString());
    });
    connect(settle_, &QPushButton::clicked, this, [this] { ask_how_to_read({}); });
    connect(example, &QPushButton::clicked, this, [this] {
        document_.switch_environment(load_environment("transmon").settings);
        open(":/records/transmon-sweep.csv");
    });
    connect(bar, &JobBar::cancel_requested, &job_, &Job::cancel);
    connect(&job_, &Job::running_changed, this, &DataPage::redraw);
    connect(&job_, &Job::failed, this,
            [this](const QString& message) { set_notice(warning_, WindowWords::message(message)); });
    connect(&document, &Document::replaced, this, &DataPage::show_document);
    connect(&document, &Document::problem_changed, this, [this] {
        analysis_.reset();
        job_.cancel();
        if (!isVisible()) return;
        analyse(false);
        redraw();
    });
}

std::string DataPage::command() const {
    const OpenedRecord record = document_.record().value_or(OpenedRecord{});
    return filled(
        "larmor-cli estimate %1 %2%3", shell_word(document_.environment_argument()),
        shell_word(record.path.empty() || record.path.starts_with(':') ? "record.csv" : record.path),
        record_flags(record.options));
}

void DataPage::showEvent(QShowEvent* /*event*/) {
    if (!analysis_ && !job_.running()) analyse(false);
    redraw();
}

void DataPage::open(const std::string& path) {
    if (path.empty()) return;
    document_.record() = {.path = path.starts_with(":/") ? path : std::filesystem::absolute(path).string()};
    document_.touch();
    show_document();
    analyse(true);
}

void DataPage::show_document() {
    const std::optional<OpenedRecord>& record = document_.record();
    file_->setText(record ? qs(std::filesystem::path(record->path).filename()) : QString());
    settle_->setEnabled(record && record->source);
    set_notice(warning_, {});
    for (Plot* plot : {fringe_, posterior_}) plot->reset_view();
}

void DataPage::analyse(bool may_ask) {
    if (!document_.record()) return;
    analysis_.reset();
    set_notice(warning_, {});
    job_.start([this, may_ask, environment = document_.environment(),
                record = *document_.record()](const Job::Context& job) {
        const auto source = record.source
                                ? record.source
                                : std::make_shared<const RecordSource>(open_record(record.path, job.stop));
        job.post([this, source] {
            document_.record()->source = source;
            settle_->setEnabled(true);
        });
        Recording recording;
        try {
            recording = read_recording(*source, environment, record.options);
        } catch (const InputError& error) {
            if (may_ask) job.post([this, problem = QString(error.what())] { ask_how_to_read(problem); });
            throw;
        }
        const RecordAnalysis result = analyse_recording(environment, recording, {}, 1, job.stop);
        if (job.stop.stop_requested()) return;
        job.post(
            [this, result,
             frame = Frame{.pictures = {picture_of(*environment.model, main_view(*environment.model),
                                                   result.density, result.moments, result.moments.mean)}}] {
                frame_ = frame;
                analysis_ = result;
                set_notice(warning_, WindowWords::message(qs(joined(result.check.warnings, "\n"))));
            });
    });
}

void DataPage::ask_how_to_read(const QString& problem) {
    const OpenedRecord& record = *document_.record();
    auto* dialog = new RecordDialog(this, WindowWords::message(problem), record.source, record.options);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    connect(dialog, &QDialog::accepted, this, [this, dialog] {
        if (!document_.record()) return;
        document_.record()->options = dialog->options();
        document_.touch();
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
    const std::size_t control = environment.model->main_control();
    const double scale = environment.model->controls[control].unit.scale;
    const EpisodePlots plots(environment);
    const bool curve = analysis_->fitted.x != analysis_->data.x;
    fringe_->begin({plots.control_label(control), analysis_->analogue ? tr("Signal") : plots.count_label()});
    fringe_->add({tr("fit"), colour_of("trained"), curve ? Stroke::Thin : Stroke::Rings},
                 in_units(analysis_->fitted, scale));
    fringe_->add({tr("data"), {}, Stroke::Dots}, in_units(analysis_->data, scale));
    fringe_->end();
    posterior_->show();

    plots.draw_posterior(*posterior_, frame_, colour_of("trained"),
                         {frame_.pictures.front().focus, false, false});
    std::vector<std::string> lines = describe_modes(environment, analysis_->check.modes);
    lines.push_back(describe_region(environment, analysis_->region));
    lines.push_back(tr("Experiments: %1").arg(analysis_->experiments).toStdString());
    summary_->setText(qs(joined(lines, "\n\n")));
}

}  // namespace larmor::ui
