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
    /// Draws again from what is known, as after a change of theme.
    virtual void redraw() = 0;

protected:
    Document& document_;
};

}  // namespace larmor::ui
