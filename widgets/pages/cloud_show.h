#pragma once

#include <QTimer>

#include "common/document.h"
#include "common/job.h"
#include "plots/plot.h"

class QPushButton;

namespace larmor::ui {

/// Plays one simulated episode after another on the particle filter, for as long as it is in view.
class CloudShow : public QWidget {
    Q_OBJECT

public:
    explicit CloudShow(const Document& document);

    void redraw();

Q_SIGNALS:
    void moved(int position);

protected:
    void showEvent(QShowEvent* event) override;

private:
    void start_episode(int index);
    void advance();
    /// On the worker's thread.
    void deliver(Walkthrough& walk, int position, const Job::Context& job);

    const Document& document_;
    Plot* plot_;
    QPushButton* play_;
    QLabel* position_;
    bool paused_ = false;
    int index_ = 0;
    int ticks_at_the_end_ = 0;
    std::string heuristic_;
    std::shared_ptr<std::optional<Walkthrough>> walk_;  ///< what it holds is touched by the worker only
    std::optional<Frame> frame_;
    Box view_;
    QTimer timer_;
    Job job_;
};

}  // namespace larmor::ui
