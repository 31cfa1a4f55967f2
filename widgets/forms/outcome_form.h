#pragma once

#include <QLabel>

#include "evaluation/walkthrough.h"
#include "forms/value_fields.h"

namespace larmor::ui {

/// Shows the experiment to do by hand, and takes its outcome.
class OutcomeForm : public QWidget {
    Q_OBJECT

public:
    /// The environment must outlive it.
    explicit OutcomeForm(const Environment& environment);

    /// Without a design, nothing can be typed.
    void propose(const std::optional<Design>& design);
    void clear();
    // Both throw InputError.
    [[nodiscard]] Walkthrough::Overrides controls() const;
    [[nodiscard]] double outcome() const;

Q_SIGNALS:
    void entered();
    void taken_back();

private:
    const Environment& environment_;
    Design design_;
    QLabel* protocol_;
    ValueFields* controls_;
    QLineEdit* outcome_;
};

}  // namespace larmor::ui
