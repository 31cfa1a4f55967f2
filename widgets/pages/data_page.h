#pragma once

#include <QLabel>
#include <QPushButton>
#include <QTimer>

#include "common/job.h"
#include "evaluation/walkthrough.h"
#include "judging/record_analysis.h"
#include "live/log_follower.h"
#include "pages/page.h"
#include "plots/plot.h"
#include "records/record_file.h"

namespace larmor::ui {

/// Opens a recorded run or follows a running one, and shows its posterior, the fit and the warnings.
class DataPage : public Page {
    Q_OBJECT

public:
    explicit DataPage(Document& document);

    [[nodiscard]] std::string command() const override;
    void redraw() override;
    void ask_for_records();
    void open(const std::string& path);

protected:
    void showEvent(QShowEvent* event) override;

private:
    struct Result {
        Environment environment;  ///< the open one, unless the file's sampling has suggested another
        RecordAnalysis analysis;
        Frame frame;
    };

    /// On the worker's thread.
    void deliver(const Environment& environment, const Dataset& data, const Job::Context& job);
    void show_document();
    /// Forgets the result, and works it out again if the page is in view.
    void start_over();
    /// If `may_ask`, a file that cannot be read brings up the dialog.
    void analyse(bool may_ask);
    void ask_how_to_read(const QString& problem);
    /// An empty path goes back to the opened record.
    void follow(const std::string& path);
    void look_at_log();
    void adopt_fit();
    void draw_fit();

    QPushButton *settle_, *follow_, *adopt_;
    QLabel *file_, *summary_, *warning_;
    Plot *fringe_, *posterior_;
    std::optional<Result> result_;
    std::string log_path_;
    std::shared_ptr<LogFollower> follower_;  ///< touched by the worker only
    QTimer log_timer_;
    Job job_;
    Job log_job_;  ///< has no progress bar, which would flicker
};

}  // namespace larmor::ui
