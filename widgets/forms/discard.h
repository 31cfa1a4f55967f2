#pragma once

#include <QWidget>

namespace larmor::ui {

/// Takes a part of a form away at once, and deletes it later; so one of its own signals may be the cause.
inline void discard(QWidget* widget) {
    for (QWidget* part : widget->findChildren<QWidget*>()) {
        part->setObjectName({});
        part->blockSignals(true);
    }
    // Or hiding it would pass the focus on to a field that has nothing to do with it.
    if (QWidget* focused = widget->focusWidget()) focused->clearFocus();
    widget->hide();
    widget->deleteLater();
}

}  // namespace larmor::ui
