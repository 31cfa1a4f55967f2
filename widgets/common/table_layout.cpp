#include "common/table_layout.h"

#include <QEvent>
#include <QHeaderView>
#include <QTimer>
#include <QTreeView>
#include <numeric>

namespace larmor::ui {
namespace {

class TableFitter final : public QObject {
public:
    TableFitter(QTreeView* table, int most_rows) : QObject(table), table_(table), most_rows_(most_rows) {
        soon_.setSingleShot(true);
        connect(&soon_, &QTimer::timeout, this, &TableFitter::fit);
        const auto changed = [this] { soon_.start(0); };
        const QAbstractItemModel* model = table->model();
        connect(model, &QAbstractItemModel::modelReset, this, changed);
        connect(model, &QAbstractItemModel::rowsInserted, this, changed);
        connect(model, &QAbstractItemModel::rowsRemoved, this, changed);
        connect(model, &QAbstractItemModel::dataChanged, this, changed);
        table->viewport()->installEventFilter(this);
    }

    bool eventFilter(QObject* /*target*/, QEvent* event) override {
        if (event->type() == QEvent::Resize) soon_.start(0);
        return false;
    }

private:
    void fit() {
        QHeaderView* header = table_->header();
        const QAbstractItemView* view = table_;
        QList<int> widths;
        for (int column = 0; column < header->count(); ++column)
            widths << std::max(view->sizeHintForColumn(column), header->sectionSizeHint(column));
        if (widths.isEmpty()) return;
        const int spare = table_->viewport()->width() - std::accumulate(widths.begin(), widths.end(), 0);
        const int share = std::max(0, spare / header->count());
        for (int& width : widths) width += share;
        // The names take the rest, or give way.
        widths[0] = std::max(header->sectionSizeHint(0), widths[0] + spare - share * header->count());
        for (int column = 0; column < header->count(); ++column)
            header->resizeSection(column, widths[column]);
        const int rows = std::clamp(table_->model()->rowCount(), 1, most_rows_);
        const int row_height = std::max(view->sizeHintForRow(0), table_->fontMetrics().height());
        table_->setFixedHeight(header->sizeHint().height() + rows * row_height + 2 * table_->frameWidth() +
                               2);
    }

    QTreeView* table_;
    int most_rows_;
    QTimer soon_;
};

}  // namespace

void fit_to_contents(QTreeView* table, int most_rows) {
    table->setRootIsDecorated(false);
    table->setUniformRowHeights(true);
    table->header()->setStretchLastSection(false);
    table->header()->setSectionResizeMode(QHeaderView::Fixed);
    new TableFitter(table, most_rows);
}

}  // namespace larmor::ui
