#pragma once

#include "common/job.h"
#include "evaluation/bounds.h"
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
    void open(const QString& path);

Q_SIGNALS:
    /// Whether the form holds changes that cannot be applied yet.
    void draft_changed(bool pending);

protected:
    void showEvent(QShowEvent* event) override;

private:
    void take_edit(const std::string& key);
    void show_warnings();
    void show_document();
    void start_preview();
    void save();

    SettingsForm* form_;
    QLabel* error_;
    Plot *fringe_, *prior_, *limit_;
    Preview preview_;
    Bounds bounds_;
    Job job_;
};

}  // namespace larmor::ui
