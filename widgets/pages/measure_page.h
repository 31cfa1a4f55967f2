#pragma once

#include <QCheckBox>

#include "forms/instrument_form.h"
#include "forms/outcome_form.h"
#include "pages/measurement.h"
#include "pages/page.h"
#include "pages/run_panel.h"

namespace larmor::ui {

/// Runs a measurement on a simulated or a real instrument, by hand, or from another program's log.
class MeasurePage : public Page {
    Q_OBJECT

public:
    explicit MeasurePage(Document& document);

    [[nodiscard]] std::string command() const override;
    void redraw() override;
    /// Whether the user's program is running, if only paused.
    [[nodiscard]] bool holds_instrument() const;
    [[nodiscard]] const Measurement& measurement() const { return measurement_; }

Q_SIGNALS:
    void started();

protected:
    void showEvent(QShowEvent* event) override;

private:
    QLayout* make_side();
    [[nodiscard]] Measurement::Plan plan() const;
    [[nodiscard]] bool under_way() const;
    /// Whether Resume goes on with the run in view, and not with a log.
    [[nodiscard]] bool run_is_resumable() const;
    [[nodiscard]] QString status() const;
    void start();
    void resume();
    /// Typed outcomes need no Start: they are replayed whenever something changes.
    void follow_setup();
    void follow_environment();
    void take_outcome();
    void save_record();
    void enable_buttons();

    InstrumentForm* form_;
    OutcomeForm* outcome_;
    QPushButton *start_, *pause_, *stop_, *resume_, *save_;
    ReportButton* report_;
    QCheckBox* truth_;
    QLabel *status_, *warning_;
    RunPanel* panel_;
    QString remark_;
    Measurement measurement_;
};

}  // namespace larmor::ui
