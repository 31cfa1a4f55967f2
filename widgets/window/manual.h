#pragma once

#include <QDialog>

namespace larmor::ui {

/// The README and the pages of docs/, from the program's resources.
class Manual : public QDialog {
    Q_OBJECT

public:
    explicit Manual(QWidget* parent);
};

}  // namespace larmor::ui
