#include "pages/measure_page.h"

#include <QDateTime>
#include <QDir>
#include <QStandardPaths>

#include "common/controls.h"
#include "common/window_words.h"
#include "plots/risk_plots.h"
#include "support/files.h"

namespace larmor::ui {
namespace {

using Origin = MeasureSetup::Source;
using Stage = Measurement::State;

QDir automatic_logs() {
    return {QStandardPaths::writableLocation(QStandardPaths::AppDataLocation) + "/logs"};
}

std::string fresh_log(const Environment& environment) {
    automatic_logs().mkpath(".");
    return automatic_logs()
        .filePath(file_stem(qs(environment.name)) +
                  QDateTime::currentDateTime().toString("-yyyyMMdd-HHmmss-zzz") + ".csv")
        .toStdString();
}

}  // namespace

MeasurePage::MeasurePage(Document& document)
    : Page(document),
      form_(new InstrumentForm(document)),
      outcome_(new OutcomeForm(document.environment())),
      start_(button(tr("Start", "a measurement"), tr("Begin a new run"), "start-run", true)),
      pause_(button(tr("Pause"), tr("Wait after this call, and leave the instrument on"), "pause-run")),
      stop_(button(tr("Stop"), tr("End the instrument's program; the run can be resumed"), "stop-run")),
      resume_(button(tr("Resume"), tr("Go on with this run, or with the one in the log"), "resume-run")),
      save_(button(tr("Save the record…"), tr("Save the outcomes as CSV"), "save-outcomes")),
      report_(new ReportButton([this] { return measurement_.report_maker(command()); })),
      truth_(new QCheckBox(MeasurePage::tr("Show the hidden truth"))),
      status_(plain_label({}, "status")),
      warning_(notice("warning")),
      panel_(new RunPanel) {
    status_->setProperty("role", "title");
    status_->setWordWrap(false);
    status_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    truth_->setObjectName("show-truth");
    truth_->setToolTip(MeasurePage::tr("The heuristic never sees it."));
    auto* main = new QVBoxLayout;
    main->addWidget(status_);
    main->addWidget(scrolling(warning_));
    main->addWidget(panel_, 1);
    lay_out_page(this, make_side(), main, 250);

    connect(start_, &QPushButton::clicked, this, &MeasurePage::start);
    connect(resume_, &QPushButton::clicked, this, &MeasurePage::resume);
    connect(pause_, &QPushButton::clicked, &measurement_, &Measurement::pause);
    connect(stop_, &QPushButton::clicked, &measurement_, &Measurement::stop);
    connect(save_, &QPushButton::clicked, this, &MeasurePage::save_record);
    connect(truth_, &QCheckBox::toggled, this, &MeasurePage::redraw);
    connect(panel_, &RunPanel::view_chosen, this, &MeasurePage::redraw);
    connect(form_, &InstrumentForm::changed, this, &MeasurePage::follow_setup);
    connect(form_, &InstrumentForm::pace_changed, this, [this] { measurement_.set_pace(form_->pace()); });
    connect(outcome_, &OutcomeForm::entered, this, &MeasurePage::take_outcome);
    connect(outcome_, &OutcomeForm::taken_back, this, [this] {
        if (!document_.measure().typed.empty()) document_.measure().typed.pop_back();
        document_.touch();
        follow_setup();
    });
    connect(&measurement_, &Measurement::changed, this, &MeasurePage::redraw);
    connect(&measurement_, &Measurement::typed, this, [this](const Experiment& experiment) {
        document_.measure().typed.push_back(experiment);
        document_.touch();
        outcome_->clear();
    });
    connect(&document, &Document::replaced, &measurement_, &Measurement::clear);
    connect(&document, &Document::problem_changed, this, &MeasurePage::follow_environment);
}

QLayout* MeasurePage::make_side() {
    auto* buttons = new QGridLayout;
    for (QPushButton* one : {start_, pause_, resume_, stop_})
        buttons->addWidget(one, buttons->count() / 2, buttons->count() % 2);
    auto* side = new QVBoxLayout;
    side->addWidget(form_);
    side->addLayout(buttons);
    for (QWidget* widget : std::initializer_list<QWidget*>{outcome_, truth_}) side->addWidget(widget);
    side->addStretch();
    for (QWidget* widget : std::initializer_list<QWidget*>{save_, report_}) side->addWidget(widget);
    return side;
}

std::string MeasurePage::command() const {
    const Measurement::Plan run = measurement_.plan() != nullptr ? *measurement_.plan() : plan();
    const MeasureSetup& setup = run.setup;
    const bool open = run.environment.settings == document_.environment().settings;
    const std::string sensor = shell_word(open ? document_.environment_argument()
                                               : file_stem(qs(run.environment.name)).toStdString() + ".toml");
    const std::string log = shell_word(setup.log.empty() ? "run.csv" : setup.log);
    const std::string common =
        filled("%1 --heuristic %2 --seed %3", sensor,
               shell_word(document_.heuristic_argument(run.heuristic.name)), setup.seed);
    if (setup.source == Origin::Log) return filled("larmor-cli estimate %1 %2", sensor, log);
    if (setup.source == Origin::Typed) return filled("larmor-cli serve %1 --log %2", common, log);
    if (setup.source == Origin::Simulated) return "larmor-cli episode " + common;
    return filled("larmor-cli run %1 --instrument %2 --log %3", common, shell_word(setup.command), log);
}

void MeasurePage::showEvent(QShowEvent* /*event*/) {
    redraw();
}

bool MeasurePage::under_way() const {
    const Stage state = measurement_.state();
    return (state == Stage::Running || state == Stage::Paused || state == Stage::Stopping) &&
           measurement_.plan()->setup.source != Origin::Typed;
}

bool MeasurePage::holds_instrument() const {
    return under_way() && measurement_.plan()->setup.source == Origin::Program;
}

bool MeasurePage::run_is_resumable() const {
    const Measurement::Plan* run = measurement_.plan();
    return measurement_.state() == Stage::Paused ||
           (measurement_.state() == Stage::Stopped && measurement_.view() != nullptr &&
            run->setup.log == document_.measure().log);
}

Measurement::Plan MeasurePage::plan() const {
    return {document_.environment(), document_.source(form_->heuristic()), document_.measure(),
            form_->fault()};
}

void MeasurePage::start() {
    finish_typing(this);
    MeasureSetup& setup = document_.measure();
    remark_.clear();
    if (setup.source == Origin::Program && setup.command.empty())
        remark_ = tr("Type the command of your instrument, or press Write a script.");
    if (setup.source == Origin::Log && setup.log.empty()) remark_ = tr("Choose the log to follow.");
    if (!remark_.isEmpty()) return redraw();
    if (setup.source == Origin::Typed && !setup.typed.empty() &&
        !confirm_discard(this, tr("Discard the outcomes that you typed?")))
        return;
    if (setup.source == Origin::Typed) setup.typed.clear();
    if (setup.source == Origin::Program &&
        (setup.log.empty() || qs(setup.log).startsWith(automatic_logs().path())))
        setup.log = fresh_log(document_.environment());
    if (setup.source != Origin::Simulated) document_.touch();
    form_->show_setup();
    panel_->reset_views();
    Q_EMIT started();
    measurement_.start(plan());
}

void MeasurePage::resume() {
    finish_typing(this);
    remark_.clear();
    Q_EMIT started();
    if (run_is_resumable()) return measurement_.resume(document_.measure().command);
    Measurement::Plan from_log = plan();
    from_log.from_log = true;
    measurement_.start(from_log);
}

void MeasurePage::follow_setup() {
    const Measurement::Plan* run = measurement_.plan();
    remark_.clear();
    if (document_.measure().source == Origin::Typed) return measurement_.start(plan());
    run != nullptr && run->setup.source != document_.measure().source ? measurement_.clear() : redraw();
}

void MeasurePage::follow_environment() {
    const Measurement::Plan* run = measurement_.plan();
    const bool had_units = run != nullptr && run->environment.units.physical();
    const bool reread =
        run != nullptr && run->setup.source == Origin::Typed && !document_.measure().typed.empty();
    if (run != nullptr && run->setup.source == Origin::Simulated) measurement_.clear();
    if (!under_way()) follow_setup();
    if (!reread) return;
    remark_ = had_units != document_.environment().units.physical()
                  ? tr("The outcomes that you typed are kept, but their controls now mean something "
                       "else: only one of the two environments has units. Edit → Undo goes back.")
                  : tr("The outcomes that you typed are kept, and read with the new environment.");
    redraw();
}

void MeasurePage::take_outcome() {
    remark_.clear();
    try {
        if (!measurement_.proposed())
            throw InputError(tr("Not taken, since no experiment is proposed.").toStdString());
        measurement_.observe(outcome_->controls(), outcome_->outcome());
    } catch (const InputError& error) {
        remark_ = error.what();
    }
    redraw();
}

void MeasurePage::save_record() {
    const std::string csv = measurement_.record_text();
    const QString path = ask_save_path(this, tr("Save record"), "run", "csv");
    try {
        if (!path.isEmpty()) write_atomically(path.toStdString(), csv);
    } catch (const std::exception& error) {
        show_message(this, error.what());
    }
}

void MeasurePage::enable_buttons() {
    const MeasureSetup& setup = document_.measure();
    const Stage state = measurement_.state();
    const bool drives = setup.source == Origin::Simulated || setup.source == Origin::Program;
    form_->set_locked(under_way());
    start_->setEnabled(!under_way());
    pause_->setEnabled(state == Stage::Running);
    stop_->setEnabled(under_way() && state != Stage::Stopping);
    resume_->setEnabled(run_is_resumable() || (!under_way() && state != Stage::Ended && !setup.log.empty() &&
                                               file_exists(setup.log)));
    for (QWidget* widget : {pause_, resume_}) widget->setVisible(drives);
    stop_->setVisible(setup.source != Origin::Typed);
    truth_->setVisible(setup.source == Origin::Simulated);
    outcome_->setVisible(setup.source == Origin::Typed);
    if (setup.source == Origin::Typed) outcome_->propose(measurement_.proposed());
    for (QWidget* widget : std::initializer_list<QWidget*>{save_, report_})
        widget->setEnabled(measurement_.can_report() && (state != Stage::Running || !drives));
}

QString MeasurePage::status() const {
    const RunView* view = measurement_.view();
    const Stage state = measurement_.state();
    if (view == nullptr)
        return state == Stage::Running
                   ? tr("Starting…")
                   : tr("Ready to measure %1").arg(qs(excerpt(document_.environment().name)));
    const RunSnapshot& run = view->snapshot;
    const Environment& environment = run.analysis.environment;
    QString stage = under_way() ? tr("Measuring") : tr("Stopped");
    if (measurement_.plan()->setup.source == Origin::Typed) stage = tr("By hand");
    if (state == Stage::Paused) stage = tr("Paused");
    if (state == Stage::Stopping) stage = tr("Stopping");
    if (state == Stage::Ended)
        stage = run.reason == "precision" ? tr("All precisions are met") : tr("The budget is spent");
    if (state == Stage::Ended && !measurement_.can_report() && measurement_.failure().isEmpty())
        stage = tr("Checking the model");
    if (state == Stage::Ended && !measurement_.warnings().empty()) stage = tr("Ended with warnings");
    const QString time = keeps_time(environment) && run.elapsed > 0
                             ? " · " + qs(with_unit(run.elapsed, natural_time_unit(run.elapsed), 3))
                             : QString();
    return stage + " · " + qs(excerpt(environment.name)) + " · " + tr("%1 experiments").arg(run.outcomes) +
           time;
}

void MeasurePage::redraw() {
    if (!isVisible()) return;
    enable_buttons();
    status_->setText(status());
    QStringList lines{remark_, measurement_.failure()};
    for (const std::string& warning : measurement_.warnings())
        lines << tr("Warning: %1").arg(WindowWords::message(qs(warning)));
    lines.removeAll(QString());
    set_notice(warning_, lines.join('\n').replace("--resume", "“" + resume_->text() + "”"));
    if (measurement_.view() == nullptr)
        return panel_->show_hint(measurement_.state() == Stage::Running ? QString()
                                 : resume_->isEnabled() && resume_->isVisible()
                                     ? tr("Press Resume to go on with the run in the log.")
                                     : tr("Press Start."));
    panel_->show_run(*measurement_.view(), colour_of(measurement_.plan()->heuristic.name),
                     truth_->isChecked());
}

}  // namespace larmor::ui
