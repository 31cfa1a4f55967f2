#include "pages/data_page.h"

#include <filesystem>

#include "common/controls.h"
#include "common/job_bar.h"
#include "common/window_words.h"
#include "evaluation/wording.h"
#include "files/environment_file.h"
#include "forms/record_dialog.h"
#include "judging/automatic.h"
#include "judging/fit_view.h"
#include "judging/suggested_environment.h"
#include "plots/episode_plots.h"
#include "support/files.h"
#include "support/text.h"

namespace larmor::ui {
namespace {

constexpr int kLogPollMilliseconds = 250;

}  // namespace

DataPage::DataPage(Document& document)
    : Page(document),
      settle_(button(tr("How to read it…"), tr("Choose the columns, the qubit and the units"), "settle")),
      follow_(button({},
                     tr("Show the outcomes that larmor-cli serve writes to its log, as they arrive. The file "
                        "is only read."),
                     "follow")),
      adopt_(button(tr("Make an environment from the fit"),
                    tr("Switch to a new environment with ranges about this estimate, wide enough for the "
                       "next run. It allows for what the data favour."),
                    "adopt")),
      file_(heading({})),
      summary_(plain_label({}, "summary")),
      warning_(notice("warning")),
      fringe_(new Plot(tr("The data and the best fit"), "fit")),
      posterior_(new Plot(tr("Posterior"), "posterior")) {
    QPushButton* open_button = button(
        tr("Open a record…"), tr("A table of counts, single shots or an analogue signal"), "open", true);
    QPushButton* example =
        button(tr("Show an example"), tr("Switch to the transmon, and open a simulated sweep"), "example");
    auto* bar = new JobBar(job_);
    summary_->setTextInteractionFlags(Qt::TextSelectableByMouse);
    auto* side = new QVBoxLayout;
    for (QWidget* widget : std::initializer_list<QWidget*>{
             open_button, settle_, follow_, example,
             hint(tr("The environment supplies the model and the prior.")), bar, file_, summary_, adopt_}) {
        side->addWidget(widget);
    }
    side->addStretch();
    auto* main = new QVBoxLayout;
    main->addWidget(warning_);
    main->addWidget(fringe_, 1);
    main->addWidget(posterior_, 1);
    lay_out_page(this, side, main);

    connect(open_button, &QPushButton::clicked, this, &DataPage::ask_for_records);
    connect(settle_, &QPushButton::clicked, this, [this] { ask_how_to_read({}); });
    connect(example, &QPushButton::clicked, this, [this] {
        document_.switch_environment(load_environment("transmon").settings);
        open(":/records/transmon-sweep.csv");
    });
    connect(bar, &JobBar::cancel_requested, &job_, &Job::cancel);
    connect(&job_, &Job::running_changed, this, &DataPage::redraw);
    for (const Job* job : {&job_, &log_job_}) {
        connect(job, &Job::failed, this, [this](const QString& message) {
            result_.reset();
            set_notice(warning_, WindowWords::message(message));
            redraw();
        });
    }
    connect(follow_, &QPushButton::clicked, this, [this] {
        const bool following = !log_path_.empty();
        const QString path = following ? QString() : ask_open_path(this, tr("Follow a log"), "*.csv;;*");
        if (following || !path.isEmpty()) follow(path.toStdString());
    });
    connect(adopt_, &QPushButton::clicked, this, &DataPage::adopt_fit);
    connect(&log_timer_, &QTimer::timeout, this, &DataPage::look_at_log);
    connect(&document, &Document::replaced, this, [this] {
        log_path_.clear();
        show_document();
    });
    connect(&document, &Document::settings_changed, this, &DataPage::start_over);
    show_document();
}

std::string DataPage::command() const {
    const OpenedRecord record =
        log_path_.empty() ? document_.record().value_or(OpenedRecord{}) : OpenedRecord{.path = log_path_};
    return filled(
        "larmor-cli estimate %1 %2%3", shell_word(document_.environment_argument()),
        shell_word(record.path.empty() || record.path.starts_with(':') ? "record.csv" : record.path),
        record_flags(record.options));
}

void DataPage::showEvent(QShowEvent* /*event*/) {
    if (!result_ && !job_.running() && log_path_.empty()) analyse(false);
    redraw();
}

void DataPage::ask_for_records() {
    open(ask_open_path(this, tr("Open record"), QString(kRecordPatterns) + ";;*").toStdString());
}

void DataPage::open(const std::string& path) {
    if (path.empty()) return;
    document_.record() = {.path = path.starts_with(":/") ? path : std::filesystem::absolute(path).string()};
    document_.touch();
    log_path_.clear();
    show_document();
    analyse(true);
}

void DataPage::show_document() {
    const std::optional<OpenedRecord>& record = document_.record();
    const bool following = !log_path_.empty();
    const std::string path = following || !record ? log_path_ : record->path;
    const QString name = qs(std::filesystem::path(path).filename());
    file_->setText(following ? tr("Following %1").arg(name) : name);
    settle_->setEnabled(!following && record && record->source);
    follow_->setText(following ? tr("Stop following") : tr("Follow a running experiment…"));
    log_job_.cancel();
    following ? log_timer_.start(kLogPollMilliseconds) : log_timer_.stop();
    set_notice(warning_, {});
    for (Plot* plot : {fringe_, posterior_}) plot->reset_view();
}

void DataPage::start_over() {
    result_.reset();
    job_.cancel();
    log_job_.cancel();
    set_notice(warning_, {});
    follower_ = std::make_shared<LogFollower>(log_path_, document_.environment());
    if (!isVisible()) return;
    log_path_.empty() ? analyse(false) : look_at_log();
    redraw();
}

void DataPage::follow(const std::string& path) {
    log_path_ = path;
    show_document();
    start_over();
}

void DataPage::look_at_log() {
    if (!isVisible() || log_job_.running()) return;
    log_job_.start(
        [this, follower = follower_, environment = document_.environment()](const Job::Context& job) {
            if (const std::optional<Record> record = follower->news())
                deliver(environment, {.counts = *record}, job);
        });
}

void DataPage::deliver(const Environment& environment, const Dataset& data, const Job::Context& job) {
    const RecordAnalysis analysis = analyse_dataset(environment, data, {}, 1, job.stop);
    if (job.stop.stop_requested()) return;
    const Model& model = *environment.model;
    const Picture picture =
        picture_of(model, main_view(model), analysis.density, analysis.moments, analysis.moments.mean);
    job.post([this, result = Result{environment, analysis, {.pictures = {picture}}}]() mutable {
        result_ = std::move(result);
        QStringList lines;
        for (const std::string& warning : result_->analysis.check.warnings)
            lines << tr("Warning: %1").arg(WindowWords::message(qs(warning)));
        set_notice(warning_, lines.join('\n'));
        redraw();
    });
}

void DataPage::adopt_fit() {
    if (!result_) return;
    try {
        document_.switch_environment(suggested_environment(result_->analysis));
    } catch (const InputError& error) {
        set_notice(warning_, WindowWords::message(error.what()));
    }
}

void DataPage::analyse(bool may_ask) {
    if (!document_.record()) return;
    result_.reset();
    set_notice(warning_, {});
    job_.start([this, may_ask, open = document_.environment(),
                record = *document_.record()](const Job::Context& job) {
        const auto source = record.source
                                ? record.source
                                : std::make_shared<const RecordSource>(open_record(record.path, job.stop));
        job.post([this, source] {
            document_.record()->source = source;
            settle_->setEnabled(true);
        });
        if (const auto stand_in = stand_in_for(open, *source, record.options, job.stop))
            return deliver(stand_in->environment, stand_in->data, job);
        Recording recording;
        try {
            recording = read_recording(*source, open, record.options);
        } catch (const InputError& error) {
            if (may_ask) job.post([this, problem = QString(error.what())] { ask_how_to_read(problem); });
            throw;
        }
        Dataset data;
        data.add(recording);
        deliver(open, data, job);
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

void DataPage::draw_fit() {
    const auto& [environment, analysis, frame] = *result_;
    if (analysis.experiments == 0) return fringe_->show_hint(tr("Waiting for the first outcome…"));
    const std::size_t control = environment.model->main_control();
    const double scale = environment.model->controls[control].unit.scale;
    const EpisodePlots plots(environment);
    const std::vector<FitPanel> panels = view_of(analysis).panels;
    const FitPanel& panel = panels.front();
    fringe_->begin({plots.control_label(control), analysis.analogue ? tr("Signal") : plots.count_label()});
    fringe_->add({tr("fit"), kNeutralColour, panel.curve ? Stroke::Line : Stroke::Rings},
                 in_units(panel.fit, scale));
    fringe_->add({tr("data"), {}, Stroke::Dots}, in_units(panel.data, scale));
    fringe_->end();
}

void DataPage::redraw() {
    adopt_->setVisible(result_ && log_path_.empty());
    posterior_->setVisible(result_.has_value());
    if (!result_) {
        summary_->clear();
        const bool busy = job_.running() || (!log_path_.empty() && warning_->isHidden());
        return fringe_->show_hint(busy ? tr("Starting…") : tr("Press Open a record, or drop a file here."));
    }
    draw_fit();
    const auto& [environment, analysis, frame] = *result_;
    const EpisodePlots plots(environment);
    plots.draw_posterior(*posterior_, frame, kNeutralColour, {frame.pictures.front().focus, false, false});
    plots.mark_peaks(*posterior_, analysis.check.modes);
    std::vector<std::string> lines = describe_modes(environment, analysis.check.modes);
    lines.push_back(describe_region(environment, analysis.region));
    lines.push_back(tr("Experiments: %1").arg(analysis.experiments).toStdString());
    summary_->setText(qs(joined(lines, "\n\n")));
}

}  // namespace larmor::ui
