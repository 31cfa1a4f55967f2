#pragma once

#include <QComboBox>

#include "common/document.h"

namespace larmor::ui {

/// Names the open environment, and changes it from a short list or through the gallery.
class EnvironmentSwitcher : public QWidget {
    Q_OBJECT

public:
    explicit EnvironmentSwitcher(Document& document);

private:
    void fill();

    Document& document_;
    QComboBox* box_;
    std::map<int, Settings> listed_;  ///< by row
};

}  // namespace larmor::ui
