#pragma once

#include <QCheckBox>
#include <QDoubleSpinBox>

#include "common/document.h"
#include "forms/engine_form.h"
#include "training/options.h"

namespace larmor::ui {

/// Method, kind and time budget up front; the rest folded away.
class TrainingForm : public QWidget {
    Q_OBJECT

public:
    explicit TrainingForm(Document& document);

    /// The teacher has only its name; `teacher` says how to make it.
    [[nodiscard]] TrainingOptions options() const;
    [[nodiscard]] HeuristicSource teacher() const;
    [[nodiscard]] std::string command() const;

private:
    QWidget* make_details();
    void offer_policies();
    void enable_what_applies();

    Document& document_;
    QComboBox *method_, *kind_, *recipe_, *teacher_, *start_, *warm_up_with_;
    QDoubleSpinBox* minutes_;
    QSpinBox *iterations_, *runs_, *warm_up_;
    QCheckBox* adaptive_;
    bool method_chosen_ = false;  ///< by the user; otherwise it follows the other settings
    EngineForm* engine_ = nullptr;
};

}  // namespace larmor::ui
