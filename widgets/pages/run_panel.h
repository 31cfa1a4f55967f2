#pragma once

#include <QLabel>
#include <QTabBar>

#include "live/run_view.h"
#include "pages/value_table.h"
#include "plots/plot.h"

namespace larmor::ui {

/// A live run at one moment: its values, its data or its track, its cloud and its progress.
class RunPanel : public QWidget {
    Q_OBJECT

public:
    RunPanel();

    void show_run(const RunView& view, const QColor& colour, bool with_truth);
    void show_hint(const QString& text);
    void reset_views();

Q_SIGNALS:
    void view_chosen();

private:
    void show_time(const RunSnapshot& run);

    QTabBar* views_;  ///< for a run that tracks
    Plot *data_, *progress_, *cloud_;
    ValueTable* values_;
    QLabel* time_;
    QWidget* beside_;
};

}  // namespace larmor::ui
