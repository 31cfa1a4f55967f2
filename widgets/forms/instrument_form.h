#pragma once

#include <QComboBox>
#include <QFormLayout>
#include <QLineEdit>
#include <QSpinBox>

#include "common/document.h"
#include "instruments/practice_instrument.h"

namespace larmor::ui {

/// Edits the document's MeasureSetup: where the outcomes come from, and who chooses the experiments.
class InstrumentForm : public QWidget {
    Q_OBJECT

public:
    explicit InstrumentForm(Document& document);

    void show_setup();
    /// While a run goes on, only its pace can change.
    void set_locked(bool locked);
    [[nodiscard]] std::string heuristic() const { return heuristic_->currentData().toString().toStdString(); }
    [[nodiscard]] PracticeInstrument::Fault fault() const {
        return static_cast<PracticeInstrument::Fault>(fault_->currentIndex());
    }
    [[nodiscard]] PracticeInstrument::Pace pace() const {
        return static_cast<PracticeInstrument::Pace>(pace_->currentIndex());
    }

Q_SIGNALS:
    void changed();
    void pace_changed();

private:
    void take_setup();
    void choose_log();
    void write_script();

    Document& document_;
    QFormLayout* form_;
    QComboBox *source_, *heuristic_, *fault_, *pace_;
    QLineEdit *command_, *log_;
    QSpinBox* seed_;
    QWidget *log_row_, *script_;
};

}  // namespace larmor::ui
