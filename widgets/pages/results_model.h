#pragma once

#include <QAbstractTableModel>

#include "evaluation/precision.h"

namespace larmor::ui {

/// The table of a comparison. Qt::UserRole gives what to sort by, which for a name is the name.
class ResultsModel : public QAbstractTableModel {
    Q_OBJECT

public:
    enum Column {
        Name,
        FirstTarget,
        SecondTarget,
        Risk,
        Median,
        TrueError,
        Coverage,
        Ratio,
        Cost,
        Difference,
        Episodes,
        ColumnCount
    };

    /// The `foreign` ones are policies that were trained on other settings. Verdicts are marked while
    /// `provisional`.
    void show_results(const Environment& environment, const std::vector<Evaluation>& results,
                      const std::vector<std::string>& foreign, double limit, bool provisional = false);
    /// Two targets have a column each, in the place of the median.
    [[nodiscard]] bool has_column(int column) const;

    [[nodiscard]] int rowCount(const QModelIndex& parent) const override {
        return parent.isValid() ? 0 : static_cast<int>(rows_.size());
    }
    [[nodiscard]] int columnCount(const QModelIndex& parent) const override {
        return parent.isValid() ? 0 : ColumnCount;
    }
    [[nodiscard]] QVariant data(const QModelIndex& index, int role) const override;
    [[nodiscard]] QVariant headerData(int section, Qt::Orientation orientation, int role) const override;

private:
    struct Cell {
        QString text;
        QVariant order;
    };

    std::vector<std::array<Cell, ColumnCount>> rows_;
    RiskScale scale_;
    QStringList target_titles_;
    bool racing_ = false;  ///< whether the time to the goal ranks the results
};

}  // namespace larmor::ui
