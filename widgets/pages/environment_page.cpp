#include "pages/environment_page.h"

#include <QScrollArea>

#include "common/controls.h"
#include "common/window_words.h"
#include "environment/family.h"
#include "environment/vocabulary.h"
#include "evaluation/wording.h"
#include "files/environment_file.h"
#include "plots/risk_plots.h"
#include "support/files.h"
#include "support/text.h"

namespace larmor::ui {
namespace {

constexpr int kTypingPauseMilliseconds = 200;
// Of the form, in lines of text.
constexpr int kFormWidth = 34;
constexpr int kWidestForm = 56;

}  // namespace

EnvironmentPage::EnvironmentPage(Document& document)
    : Page(document),
      form_(new SettingsForm),
      delete_(button(tr("Delete"), tr("Delete this environment of your own; Undo brings it back"), "delete")),
      to_formulas_(button(tr("As formulas"),
                          tr("Write this sensor as formulas, which you can then change freely"),
                          "to-formulas")),
      along_(choice_box(QList<std::pair<QString, QString>>(), "along")),
      error_(notice("error")),
      fringe_(new Plot(tr("The signal"), "fringe")),
      prior_(new Plot(tr("The prior"), "prior")),
      limit_(new Plot(tr("Lower limit"), "limit")) {
    QPushButton* open_button = button(tr("Open…"), tr("Open an environment file"), "open");
    QPushButton* save_button =
        button(tr("Save…"), tr("Save the environment as a file that larmor-cli reads too"), "save");
    QPushButton* undo = button(tr("Undo"), tr("Undo the last change of the environment"), "undo");
    QPushButton* redo = button(tr("Redo"), tr("Redo the change"), "redo");
    QPushButton* fresh =
        button(tr("New sensor"), tr("Start from a short formula of your own"), "new-sensor", true);
    auto* buttons = new QGridLayout;
    for (QPushButton* one : {fresh, open_button, save_button, delete_, undo, redo, to_formulas_})
        buttons->addWidget(one, buttons->count() / 4, buttons->count() % 4);
    auto* side = new QVBoxLayout;
    side->addLayout(buttons);
    side->addWidget(form_);
    side->addStretch();
    auto* main = new QVBoxLayout;
    main->addWidget(error_);
    main->addWidget(along_, 0, Qt::AlignLeft);
    main->addWidget(fringe_, 4);
    main->addLayout(row_of({prior_, limit_}), 3);
    lay_out_page(this, side, main);
    const int line = std::max(14, fontMetrics().height());
    findChild<QScrollArea*>()->setMinimumWidth(line * kFormWidth);
    findChild<QScrollArea*>()->setMaximumWidth(line * kWidestForm);
    auto* columns = qobject_cast<QBoxLayout*>(layout());
    columns->setStretch(0, 2);  // formulas gain from a wide window
    columns->setStretch(1, 3);
    along_->setAccessibleName(tr("The control over which the signal is drawn"));
    along_->setToolTip(tr("The plot's title says where the other controls rest; periodic ones are at 0."));
    along_->setMinimumContentsLength(24);
    pause_.setSingleShot(true);
    pause_.setInterval(kTypingPauseMilliseconds);

    QUndoStack& stack = document.undo_stack();
    redo->setEnabled(false);
    connect(undo, &QPushButton::clicked, this, &EnvironmentPage::undo);
    connect(redo, &QPushButton::clicked, &stack, &QUndoStack::redo);
    const auto note_undo = [this, &stack] { Q_EMIT can_undo_changed(has_draft_ || stack.canUndo()); };
    connect(&stack, &QUndoStack::canUndoChanged, this, note_undo);
    connect(this, &EnvironmentPage::draft_changed, this, note_undo);
    connect(this, &EnvironmentPage::can_undo_changed, undo, &QWidget::setEnabled);
    connect(&stack, &QUndoStack::canRedoChanged, redo, &QWidget::setEnabled);
    connect(open_button, &QPushButton::clicked, this,
            [this] { open(ask_open_path(this, tr("Open environment"), "*.toml").toStdString()); });
    connect(fresh, &QPushButton::clicked, this, &EnvironmentPage::start_new_sensor);
    connect(save_button, &QPushButton::clicked, this, &EnvironmentPage::save);
    connect(delete_, &QPushButton::clicked, &document, &Document::delete_environment);
    connect(to_formulas_, &QPushButton::clicked, this, [this] {
        try {
            Settings settings =
                document_.environment().family->vocabulary.as_formulas(document_.environment());
            settings["name"] += "-formulas";
            document_.switch_environment(make_environment(settings).settings);
        } catch (const InputError& error) {
            set_notice(error_, WindowWords::message(error.what()));
        }
    });
    connect(along_, &QComboBox::activated, this, [this] {
        if (previewed_) try_out(previewed_->environment().settings);
    });
    connect(form_, &SettingsForm::typing, this, [this] {
        job_.cancel();
        pause_.start();
    });
    connect(&pause_, &QTimer::timeout, this, &EnvironmentPage::try_typed);
    connect(form_, &SettingsForm::edited, this, &EnvironmentPage::take_edit);
    connect(&document, &Document::settings_changed, this, &EnvironmentPage::show_document);
    connect(&job_, &Job::failed, this,
            [this](const QString& message) { set_notice(error_, WindowWords::message(message)); });
    show_document();
}

std::string EnvironmentPage::command() const {
    return "larmor-cli environments --show " + shell_word(document_.environment_argument());
}

void EnvironmentPage::showEvent(QShowEvent* /*event*/) {
    start_preview();
}

void EnvironmentPage::start_new_sensor() {
    finish_typing(window());
    document_.switch_environment({{"version", "2"},
                                  {"name", "my-sensor"},
                                  {"parameters", "f"},
                                  {"parameters.f.min", "1 MHz"},
                                  {"parameters.f.max", "10 MHz"},
                                  {"controls", "t"},
                                  {"controls.t.min", "0 us"},
                                  {"controls.t.max", "4 us"},
                                  {"constants.tau", "2 us"},
                                  {"model.outcome", "binomial"},
                                  {"model.mean", "(1 - exp(-t / tau) * cos(2 * pi * f * t)) / 2"},
                                  {"model.shots", "5"},
                                  {"budget.experiments", "30"}});
    form_->focus_on("model.mean");
}

void EnvironmentPage::take_edit() {
    try {
        document_.edit_environment(form_->settings());
    } catch (const SettingError& error) {
        pause_.stop();
        try_out(document_.environment().settings);
        form_->show_error(error);
        set_notice(error_, tr("Not applied yet. %1")
                               .arg(WindowWords::setting(error.key()) + ": " + WindowWords::cause(error)));
        Q_EMIT draft_changed(has_draft_ = true);
    }
}

void EnvironmentPage::undo() {
    has_draft_ ? show_document() : document_.undo_stack().undo();
}

void EnvironmentPage::show_document() {
    const Environment& environment = document_.environment();
    pause_.stop();
    form_->show_settings(environment.settings);
    to_formulas_->setEnabled(!has_formulas(environment.settings));
    delete_->setEnabled(!is_builtin(environment.settings));
    QStringList lines;
    for (const std::string& warning : environment_warnings(environment))
        lines.push_back(tr("Warning: %1").arg(WindowWords::message(qs(warning))));
    set_notice(error_, lines.join('\n'));
    Q_EMIT draft_changed(has_draft_ = false);
    start_preview();
}

void EnvironmentPage::try_typed() {
    try {
        try_out(form_->typed_settings(), true);
    } catch (const SettingError& error) {
        form_->show_error(error);
    }
}

void EnvironmentPage::try_out(const Settings& settings, bool typed) {
    job_.start([this, settings, typed, along = along_->currentData().toString()](const Job::Context& job) {
        try {
            SignalView view = SignalView::find(make_environment(settings), along);
            view.compute();
            job.post([this, typed, view] {
                if (typed) form_->clear_error();
                previewed_ = view;
                redraw();
            });
        } catch (const SettingError& error) {
            job.post([this, error] { form_->show_error(error); });
        }
    });
}

void EnvironmentPage::start_preview() {
    bounds_.reset();
    bounds_job_.cancel();
    job_.cancel();
    if (!isVisible()) return;
    try_out(document_.environment().settings);
    bounds_job_.start([this, environment = document_.environment()](const Job::Context& job) {
        job.post([this, result = lower_bounds(environment)] {
            bounds_ = result;
            redraw();
        });
    });
}

void EnvironmentPage::redraw() {
    if (!previewed_) return;
    along_->clear();
    for (const SignalView& view : SignalView::all(previewed_->environment()))
        along_->addItem(view.title(), view.id());
    along_->setCurrentIndex(along_->findData(previewed_->id()));
    along_->setVisible(along_->count() > 1);
    previewed_->draw_signal(*fringe_);
    previewed_->draw_prior(*prior_);
    limit_->set_title(tr("Lower limit"));
    if (!bounds_) return limit_->show_hint(tr("Starting…"));
    if (bounds_->tightest.empty()) return limit_->show_hint(tr("No limit is known for this environment."));
    RiskPlots(document_.environment()).draw_bounds(*limit_, *bounds_);
}

void EnvironmentPage::open(const std::string& path) {
    if (path.empty()) return;
    try {
        document_.switch_environment(load_environment(path).settings);
        document_.note_environment_file(path);
    } catch (const std::exception& error) {
        set_notice(error_, error.what());
    }
}

void EnvironmentPage::save() {
    finish_typing(window());
    if (has_draft_)
        return show_message(this, tr("The form has a change that is not applied. Mend or undo it first."));
    try {
        const Environment& environment = document_.environment();
        const std::string path =
            ask_save_path(this, tr("Save environment"), qs(environment.name), "toml").toStdString();
        if (path.empty()) return;
        write_atomically(path, environment_toml(environment.settings));
        document_.note_environment_file(path);
    } catch (const std::exception& error) {
        set_notice(error_, error.what());
    }
}

}  // namespace larmor::ui
