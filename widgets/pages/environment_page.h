#pragma once

#include <QPushButton>

#include "common/job.h"
#include "evaluation/bounds.h"
#include "evaluation/preview.h"
#include "forms/settings_form.h"
#include "pages/page.h"
#include "plots/plot.h"

namespace larmor::ui {

/// Edits the environment, and previews its fringe, prior and limit.
class EnvironmentPage : public Page {
    Q_OBJECT

public:
    explicit EnvironmentPage(Document& document);

    [[nodiscard]] std::string command() const override;
    void redraw() override;
    void open(const std::string& path);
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
    void start_preview();
    void save();

    SettingsForm* form_;
    QPushButton* delete_;
    QLabel* error_;
    Plot *fringe_, *prior_, *limit_;
    bool has_draft_ = false;
    Preview preview_;
    Bounds bounds_;
    Job job_;
};

}  // namespace larmor::ui
