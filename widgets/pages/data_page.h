#pragma once

#include <QLabel>
#include <QPushButton>

#include "common/job.h"
#include "evaluation/walkthrough.h"
#include "pages/page.h"
#include "plots/plot.h"
#include "records/record_file.h"

namespace larmor::ui {

/// Opens a recorded run, and shows its posterior and the fitted fringe.
class DataPage : public Page {
    Q_OBJECT

public:
    explicit DataPage(Document& document);

    [[nodiscard]] std::string command() const override;
    void redraw() override;
    void open(const std::string& path);

protected:
    void showEvent(QShowEvent* event) override;

private:
    void show_document();
    /// If `may_ask`, a file that cannot be read brings up the dialog.
    void analyse(bool may_ask);
    void ask_how_to_read(const QString& problem);

    QPushButton* settle_;
    QLabel *file_, *summary_, *warning_;
    Plot *fringe_, *posterior_;
    std::optional<RecordAnalysis> analysis_;
    Frame frame_;
    Job job_;
};

}  // namespace larmor::ui
