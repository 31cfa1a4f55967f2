#pragma once

#include <QPushButton>
#include <QTimer>

#include "common/job.h"
#include "evaluation/bounds.h"
#include "forms/settings_form.h"
#include "pages/page.h"
#include "plots/signal_plots.h"

namespace larmor::ui {

/// Edits the environment, and previews its signal, prior and limit.
class EnvironmentPage : public Page {
    Q_OBJECT

public:
    explicit EnvironmentPage(Document& document);

    [[nodiscard]] std::string command() const override;
    void redraw() override;
    void open(const std::string& path);
    void start_new_sensor();
    /// Takes back what is not applied yet, or else the last change.
    void undo();

Q_SIGNALS:
    void can_undo_changed(bool can_undo);
    /// Whether the form holds changes that cannot be applied yet.
    void draft_changed(bool pending);

protected:
    void showEvent(QShowEvent* event) override;

private:
    void take_edit();
    void show_document();
    /// Tries the settings out on a worker thread: marks their fault, or else draws their signal.
    void try_out(const Settings& settings, bool typed = false);
    void try_typed();
    void start_preview();
    void save();

    SettingsForm* form_;
    QPushButton *delete_, *to_formulas_;
    QComboBox* along_;
    QLabel* error_;
    Plot *fringe_, *prior_, *limit_;
    bool has_draft_ = false;
    std::optional<SignalView> previewed_;  ///< what is being typed, if that makes sense
    std::optional<Bounds> bounds_;
    QTimer pause_;  ///< in the typing
    Job job_;
    Job bounds_job_;
};

}  // namespace larmor::ui
