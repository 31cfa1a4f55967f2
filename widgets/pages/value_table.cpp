#include "pages/value_table.h"

#include <QAction>
#include <QApplication>
#include <QClipboard>

#include "common/controls.h"
#include "common/table_layout.h"
#include "evaluation/precision.h"

namespace larmor::ui {

ValueTable::ValueTable() {
    constexpr int kMostRows = 13;
    setObjectName("values");
    setAccessibleName(tr("Values"));
    setSelectionMode(NoSelection);
    fit_to_contents(this, kMostRows);
    setContextMenuPolicy(Qt::ActionsContextMenu);
    addAction(tr("Copy"), this, [this] {
        QString text;
        for (int row = 0; row < topLevelItemCount(); ++row)
            text += topLevelItem(row)->text(0) + " = " + topLevelItem(row)->text(1) + '\n';
        QApplication::clipboard()->setText(text);
    });
}

void ValueTable::show_values(const std::vector<FittedValue>& values,
                             const std::map<std::string, double>& truth) {
    const bool goals =
        std::ranges::any_of(values, [](const FittedValue& value) { return value.precision > 0; });
    QStringList titles{tr("Name"), tr("Value")};
    if (goals) titles << tr("Goal");
    if (!truth.empty()) titles << tr("Off by");
    setColumnCount(static_cast<int>(titles.size()));
    setHeaderLabels(titles);
    while (topLevelItemCount() > std::ssize(values)) delete topLevelItem(0);
    while (topLevelItemCount() < std::ssize(values)) new QTreeWidgetItem(this);
    int row = 0;
    for (const FittedValue& value : values) {
        QTreeWidgetItem* item = topLevelItem(row++);
        QFont weight = font();
        weight.setBold(value.target);
        item->setFont(0, weight);
        item->setText(0, qs(excerpt(value.name)));
        item->setText(1, value.undetermined ? tr("not determined") : qs(value.text()));
        const std::string goal = with_unit(value.precision, fitting_unit(value.precision, value.unit), 2);
        if (const auto known = truth.find(value.name); known != truth.end() && value.sd > 0) {
            item->setText(columnCount() - 1,
                          QString::number((value.mean - known->second) / value.sd, 'f', 1) + " σ");
            item->setToolTip(columnCount() - 1, qs(with_unit(known->second, value.unit, 8)));
        }
        if (goals) item->setText(2, value.precision > 0 ? qs((value.met() ? "✓ " : "") + goal) : QString());
    }
}

}  // namespace larmor::ui
