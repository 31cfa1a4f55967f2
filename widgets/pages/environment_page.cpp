#include "pages/environment_page.h"

#include "common/controls.h"
#include "common/window_words.h"
#include "evaluation/wording.h"
#include "figures/palette.h"
#include "files/environment_file.h"
#include "plots/episode_plots.h"
#include "plots/risk_plots.h"
#include "support/files.h"

namespace larmor::ui {

EnvironmentPage::EnvironmentPage(Document& document)
    : Page(document),
      form_(new SettingsForm),
      delete_(button(tr("Delete"), tr("Delete this environment of your own; Undo brings it back"), "delete")),
      error_(notice("error")),
      fringe_(new Plot(tr("The Ramsey fringe at two possible frequencies"), "fringe")),
      prior_(new Plot(tr("The prior"), "prior")),
      limit_(new Plot(tr("Lower limit"), "limit")) {
    QPushButton* open_button = button(tr("Open…"), tr("Open an environment file"), "open");
    QPushButton* save_button =
        button(tr("Save…"), tr("Save the environment as a file that larmor-cli reads too"), "save");
    QPushButton* undo = button(tr("Undo"), tr("Undo the last change of the environment"), "undo");
    QPushButton* redo = button(tr("Redo"), tr("Redo the change"), "redo");
    auto* buttons = new QGridLayout;
    for (QPushButton* one : {open_button, save_button, delete_, undo, redo})
        buttons->addWidget(one, buttons->count() / 3, buttons->count() % 3);
    auto* side = new QVBoxLayout;
    side->addLayout(buttons);
    side->addWidget(form_);
    side->addStretch();
    auto* main = new QVBoxLayout;
    main->addWidget(error_);
    main->addWidget(fringe_, 1);
    main->addLayout(row_of({prior_, limit_}), 1);
    lay_out_page(this, side, main, 350);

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
    connect(save_button, &QPushButton::clicked, this, &EnvironmentPage::save);
    connect(delete_, &QPushButton::clicked, &document, &Document::delete_environment);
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

void EnvironmentPage::take_edit() {
    try {
        document_.edit_environment(form_->settings());
    } catch (const SettingError& error) {
        const QString cause = WindowWords::cause(error);
        form_->show_error(error.key(), cause);
        set_notice(error_, tr("Not applied yet. %1").arg(WindowWords::setting(error.key()) + ": " + cause));
        Q_EMIT draft_changed(has_draft_ = true);
    }
}

void EnvironmentPage::undo() {
    has_draft_ ? show_document() : document_.undo_stack().undo();
}

void EnvironmentPage::show_document() {
    const Environment& environment = document_.environment();
    form_->show_settings(environment.settings);
    delete_->setEnabled(!is_builtin(environment.settings));
    QStringList lines;
    for (const std::string& warning : environment_warnings(environment))
        lines.push_back(tr("Warning: %1").arg(WindowWords::message(qs(warning))));
    set_notice(error_, lines.join('\n'));
    Q_EMIT draft_changed(has_draft_ = false);
    start_preview();
}

void EnvironmentPage::start_preview() {
    if (!isVisible()) return;
    job_.start([this, environment = document_.environment()](const Job::Context& job) {
        job.post([this, result = preview(environment)] {
            preview_ = result;
            bounds_ = {};
            redraw();
        });
        if (job.stop.stop_requested()) return;
        job.post([this, result = lower_bounds(environment)] {
            bounds_ = result;
            redraw();
        });
    });
}

void EnvironmentPage::redraw() {
    if (preview_.curves.empty()) return;
    const Environment& environment = document_.environment();
    const Model& model = *environment.model;
    const EpisodePlots labels(environment);
    fringe_->begin({labels.control_label(model.main_control()), labels.count_label()});
    std::size_t colour = 1;
    for (const auto& [truth, signal] : preview_.curves) {
        fringe_->add({qs(describe_truth(environment, truth)), qs(series_colour(colour++)), Stroke::Thin},
                     in_units(signal, model.controls[model.main_control()].unit.scale));
    }
    fringe_->end();
    const double scale = model.parameters[model.wanted.front()].unit.scale;
    prior_->begin({labels.parameter_label(model.wanted.front()), tr("Probability density")});
    prior_->add({tr("prior"), colour_of("trained"), Stroke::Filled, false},
                in_units(preview_.prior, scale, 1 / scale));
    prior_->end();
    if (environment.is_ramsey() && environment.ramsey().diffusion > 0)
        return limit_->show_hint(tr("No limit is known for a drifting frequency."));
    if (!bounds_.tightest.empty()) RiskPlots(environment).draw_bounds(*limit_, bounds_);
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
