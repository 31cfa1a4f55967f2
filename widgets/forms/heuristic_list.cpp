#include "forms/heuristic_list.h"

#include "common/controls.h"
#include "plots/risk_plots.h"

namespace larmor::ui {

HeuristicList::HeuristicList() {
    setObjectName("heuristics");
    setAccessibleName(tr("Heuristics"));
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setSpacing(1);
    connect(this, &QListWidget::itemChanged, this, &HeuristicList::ticks_changed, Qt::QueuedConnection);
}

void HeuristicList::show_entries(const Document& document, const std::vector<std::string>& ticked) {
    const QSignalBlocker quiet(this);
    const int row = currentRow();
    clear();
    for (const auto& [name, description] : document.offered_heuristics()) {
        auto* entry = new QListWidgetItem(colour_chip(colour_of(name)), title_of(name), this);
        entry->setData(Qt::UserRole, qs(name));
        if (!document.misfit(name).empty()) {
            entry->setText("⚠ " + title_of(name));
            entry->setData(Qt::AccessibleDescriptionRole, qs(description));
        }
        entry->setToolTip(heuristic_tip(name, description));
        entry->setCheckState(std::find(ticked.begin(), ticked.end(), name) != ticked.end() ? Qt::Checked
                                                                                           : Qt::Unchecked);
    }
    setCurrentRow(row, QItemSelectionModel::NoUpdate);
    setFixedHeight(std::min(count(), 12) * (sizeHintForRow(0) + 2) + 8);
}

std::vector<std::string> HeuristicList::ticked() const {
    std::vector<std::string> names;
    for (int row = 0; row < count(); ++row) {
        if (item(row)->checkState() == Qt::Checked)
            names.push_back(item(row)->data(Qt::UserRole).toString().toStdString());
    }
    return names;
}

}  // namespace larmor::ui
