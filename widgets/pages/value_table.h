#pragma once

#include <QTreeWidget>
#include <map>

#include "judging/fit_view.h"

namespace larmor::ui {

/// Values with their errors; targets are bold. Where there are precisions, it says which are met.
class ValueTable : public QTreeWidget {
    Q_OBJECT

public:
    ValueTable();

    /// `truth` is by name.
    void show_values(const std::vector<FittedValue>& values, const std::map<std::string, double>& truth = {});
};

}  // namespace larmor::ui
