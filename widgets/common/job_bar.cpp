#include "common/job_bar.h"

#include <QProgressBar>

#include "common/controls.h"
#include "support/text.h"

namespace larmor::ui {

JobBar::JobBar(Job& job, const QString& stop_text, const QString& stop_help) {
    auto* bar = new QProgressBar;
    bar->setTextVisible(false);
    bar->setFixedHeight(8);
    bar->setAccessibleName(tr("Progress"));
    QLabel* status = hint();
    QPushButton* cancel = button(stop_text, stop_help, "cancel");
    auto* layout = new QGridLayout(this);
    layout->setContentsMargins(0, 0, 0, 0);
    layout->addWidget(bar, 0, 0);
    layout->addWidget(status, 1, 0);
    layout->addWidget(cancel, 0, 1, 2, 1);
    layout->setColumnStretch(0, 1);
    hide();

    connect(cancel, &QPushButton::clicked, this, &JobBar::cancel_requested);
    connect(&job, &Job::running_changed, this, [=, this](bool running) {
        bar->setRange(0, 0);
        status->setText(tr("Starting…"));
        since_first_report_.invalidate();
        setVisible(running);
    });
    connect(&job, &Job::progressed, this, [=, this](double share, const QString& text) {
        // Work that reports no share, such as a first look, says nothing about the pace of the rest.
        if (!since_first_report_.isValid() || share <= 0) {
            since_first_report_.start();
            first_share_ = share;
        }
        bar->setRange(0, 1000);
        bar->setValue(static_cast<int>(1000 * share));
        const double seconds = static_cast<double>(since_first_report_.elapsed()) / 1000;
        const bool predictable = seconds > 0.5 && share > first_share_;
        status->setText(
            predictable ? tr("%1, %2 left")
                              .arg(text, qs(duration_text(seconds * (1 - share) / (share - first_share_))))
                        : text);
    });
}

}  // namespace larmor::ui
