#pragma once

#include "pages/compare_page.h"
#include "pages/episode_page.h"

namespace larmor::ui {

/// The first screen: an episode to play, a comparison filling in, and the way to a policy of one's own.
class StartPage : public Page {
    Q_OBJECT

public:
    StartPage(Document& document, EpisodePage& episode, ComparePage& compare);

    [[nodiscard]] std::string command() const override { return compare_.command(); }
    void redraw() override;

Q_SIGNALS:
    void page_requested(const QString& id);

protected:
    void showEvent(QShowEvent* event) override;

private:
    void draw_episode();
    void draw_comparison();

    EpisodePage& episode_;
    ComparePage& compare_;
    Plot* posterior_;
    Plot* risk_;
    QLabel* position_;
    QLabel* verdict_;
};

}  // namespace larmor::ui
