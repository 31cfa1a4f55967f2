#pragma once

#include "pages/compare_page.h"

namespace larmor::ui {

class CloudShow;

/// The first screen: an episode that plays, a comparison filling in, and three ways in.
class StartPage : public Page {
    Q_OBJECT

public:
    StartPage(Document& document, ComparePage& compare);

    [[nodiscard]] std::string command() const override { return compare_.command(); }
    void redraw() override;

Q_SIGNALS:
    void data_requested();
    void sensor_requested();
    void example_requested();

protected:
    void showEvent(QShowEvent* event) override;

private:
    QLayout* make_ways_in();
    void draw_comparison();

    ComparePage& compare_;
    AnswerPanel* answer_;
    CloudShow* cloud_;
    Plot* risk_;
};

}  // namespace larmor::ui
