#pragma once

class QTreeView;

namespace larmor::ui {

/// From now on the table shares its width among its columns, and is as high as its rows, up to `most_rows`.
void fit_to_contents(QTreeView* table, int most_rows);

}  // namespace larmor::ui
