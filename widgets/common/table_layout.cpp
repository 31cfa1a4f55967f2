#include "common/table_layout.h"

#include <QEvent>
#include <QHeaderView>
#include <QScrollBar>
#include <QTimer>
#include <QTreeView>
#include <QtMath>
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
        QList<int> widths, cells;
        for (int column = 0; column < header->count(); ++column) {
            const bool hidden = header->isSectionHidden(column);
            cells << (hidden ? 0 : std::max(view->sizeHintForColumn(column), header->minimumSectionSize()));
            widths << (hidden ? 0 : std::max(cells.back(), header->sectionSizeHint(column)));
        }
        const int shown = header->count() - header->hiddenSectionCount();
        if (shown == 0) return;
        const int wanted = std::accumulate(widths.begin(), widths.end(), 0);
        const int room = table_->viewport()->width();
        // Where room is short, titles give way before cells do.
        const int of_titles = wanted - std::accumulate(cells.begin(), cells.end(), 0);
        const double cut = std::clamp(1.0 * (wanted - room) / std::max(1, of_titles), 0.0, 1.0);
        for (int column = 0; column < header->count(); ++column) {
            if (!header->isSectionHidden(column))
                widths[column] +=
                    std::max(0, room - wanted) / shown - qCeil(cut * (widths[column] - cells[column]));
        }
        // The names take the rest, or give way.
        widths[0] =
            std::max(header->sectionSizeHint(0), room - std::accumulate(widths.begin() + 1, widths.end(), 0));
        for (int column = 0; column < header->count(); ++column) {
            if (!header->isSectionHidden(column)) header->resizeSection(column, widths[column]);
        }
        const int rows = std::clamp(table_->model()->rowCount(), 1, most_rows_);
        const int row_height = std::max(view->sizeHintForRow(0), table_->fontMetrics().height());
        table_->setFixedHeight(header->sizeHint().height() + rows * row_height + 2 * table_->frameWidth() +
                               2 +
                               (table_->isVisible() && header->length() > room
                                    ? table_->horizontalScrollBar()->sizeHint().height()
                                    : 0));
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
    table->header()->setTextElideMode(Qt::ElideRight);
    table->header()->setSectionResizeMode(QHeaderView::Fixed);
    new TableFitter(table, most_rows);
}

}  // namespace larmor::ui
