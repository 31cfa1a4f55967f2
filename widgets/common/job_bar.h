#pragma once

#include <QElapsedTimer>
#include <QWidget>

#include "common/job.h"

namespace larmor::ui {

/// Progress, time left and Cancel; shown only while the job runs.
class JobBar : public QWidget {
    Q_OBJECT

public:
    explicit JobBar(Job& job, const QString& stop_text = tr("Cancel"),
                    const QString& stop_help = tr("Stop this work"));

Q_SIGNALS:
    void cancel_requested();

private:
    QElapsedTimer since_first_report_;
    double first_share_ = 0;
};

}  // namespace larmor::ui
