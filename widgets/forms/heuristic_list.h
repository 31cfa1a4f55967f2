#pragma once

#include <QListWidget>

#include "common/document.h"

namespace larmor::ui {

/// Heuristics and policies to tick, each with its colour. Policies from another environment are marked.
/// Qt::UserRole gives the name.
class HeuristicList : public QListWidget {
    Q_OBJECT

public:
    HeuristicList();

    void show_entries(const Document& document, const std::vector<std::string>& ticked);
    [[nodiscard]] std::vector<std::string> ticked() const;

Q_SIGNALS:
    /// Sent from the event loop, so a receiver may refill the list.
    void ticks_changed();
};

}  // namespace larmor::ui
