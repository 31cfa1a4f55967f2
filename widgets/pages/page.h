#pragma once

#include <QWidget>

#include "common/document.h"

namespace larmor::ui {

class Page : public QWidget {
    Q_OBJECT

public:
    explicit Page(Document& document) : document_(document) {}

    /// The larmor-cli command that does what this page is set to do; empty if there is none. Throws
    /// InputError if the page is set to something that cannot be done.
    [[nodiscard]] virtual std::string command() const = 0;
    /// Draws again from what is known.
    virtual void redraw() = 0;
    /// After a change of theme, or between errors and variances.
    virtual void restyle() { redraw(); }

Q_SIGNALS:
    void page_requested(const QString& id);

protected:
    Document& document_;
};

}  // namespace larmor::ui
