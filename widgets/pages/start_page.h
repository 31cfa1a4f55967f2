#pragma once

#include "pages/compare_page.h"

namespace larmor::ui {

class CloudShow;

/// The first screen: an episode that plays, a comparison filling in, and the way to a policy of one's own.
class StartPage : public Page {
    Q_OBJECT

public:
    StartPage(Document& document, ComparePage& compare);

    [[nodiscard]] std::string command() const override { return compare_.command(); }
    void redraw() override;

Q_SIGNALS:
    void page_requested(const QString& id);

protected:
    void showEvent(QShowEvent* event) override;

private:
    QLayout* make_steps();
    void draw_comparison();

    ComparePage& compare_;
    AnswerPanel* answer_;
    CloudShow* cloud_;
    Plot* risk_;
};

}  // namespace larmor::ui
