#pragma once

#include <QPushButton>

#include "common/job.h"
#include "report/report.h"

namespace larmor::ui {

/// Asks for a file, and saves a report there as HTML or PDF.
class ReportButton : public QPushButton {
    Q_OBJECT

public:
    /// Runs on a worker's thread.
    using Maker = std::function<Report(const std::stop_token&)>;

    /// `prepare` gathers what the page shows at the moment of the click.
    explicit ReportButton(std::function<Maker()> prepare);

private:
    void save(const QString& suffix);

    std::function<Maker()> prepare_;
    Job job_;
};

}  // namespace larmor::ui
