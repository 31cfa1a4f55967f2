#include "forms/report_button.h"

#include <QCoreApplication>
#include <QMenu>
#include <QStatusTipEvent>

#include "common/controls.h"
#include "plots/report_pdf.h"
#include "support/files.h"

namespace larmor::ui {

ReportButton::ReportButton(std::function<Maker()> prepare)
    : QPushButton(tr("Save a report")), prepare_(std::move(prepare)) {
    setObjectName("report");
    setToolTip(tr("The values, the figures, the warnings and what is needed to repeat it, as one file"));
    auto* formats = new QMenu(this);
    for (const QString suffix : {"html", "pdf"})
        formats->addAction(suffix.toUpper() + "…", this, [this, suffix] { save(suffix); })
            ->setObjectName("report-" + suffix);
    setMenu(formats);
    connect(&job_, &Job::running_changed, this,
            [this](bool running) { setText(running ? tr("Saving…") : tr("Save a report")); });
    connect(&job_, &Job::failed, this, [this](const QString& message) { show_message(this, message); });
}

void ReportButton::save(const QString& suffix) {
    const Maker make = prepare_();
    const QString path = ask_save_path(this, tr("Save a report"), "report", suffix);
    if (path.isEmpty()) return;
    job_.enqueue([this, make, path](const Job::Context& job) {
        const Report report = make(job.stop);
        if (job.stop.stop_requested()) return;
        write_atomically(path.toStdString(), path.endsWith(".pdf", Qt::CaseInsensitive)
                                                 ? report_pdf(report)
                                                 : report_html(report));
        job.post([this, path] {
            QStatusTipEvent saved(tr("Saved %1").arg(path));
            QCoreApplication::sendEvent(window(), &saved);
        });
    });
}

}  // namespace larmor::ui
