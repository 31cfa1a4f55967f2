#pragma once

#include <QComboBox>

#include "environment/environment.h"
#include "inference/density.h"

namespace larmor::ui {

/// Chooses how posteriors are drawn: one parameter, a pair, or all of them as a corner plot.
class ViewForm : public QWidget {
    Q_OBJECT

public:
    enum Arrangement { SideBySide, Overlaid, Corner };

    ViewForm();

    /// The choice stays for as long as the parameters do. It sends no signal.
    void offer(const Environment& environment);
    [[nodiscard]] Arrangement arrangement() const {
        return static_cast<Arrangement>(arrangement_->currentIndex());
    }
    [[nodiscard]] std::vector<View> views() const;

Q_SIGNALS:
    void changed();

private:
    void show_what_applies();

    QComboBox *arrangement_, *x_, *y_;
    std::vector<View> corner_;
    View main_;
};

}  // namespace larmor::ui
