#include "pages/answer_panel.h"

#include "common/controls.h"

namespace larmor::ui {

AnswerPanel::AnswerPanel() : details_(hint({}, "verdict")) {
    auto* layout = new QGridLayout(this);
    layout->setContentsMargins(0, 0, 0, 0);
    layout->setHorizontalSpacing(20);
    layout->setVerticalSpacing(2);
    int column = 0;
    for (Tile& tile : tiles_) {
        tile = {plain_label({}, "headline"), plain_label({}, "caption")};
        tile.figure->setProperty("role", "title");
        for (QLabel* label : {tile.figure, tile.caption}) {
            label->setTextInteractionFlags(Qt::TextSelectableByMouse);
            label->setAlignment(Qt::AlignLeft | Qt::AlignTop);
        }
        // The plots must not jump as the figures come in.
        tile.caption->setMinimumHeight(2 * fontMetrics().lineSpacing());
        layout->addWidget(tile.figure, 0, column);
        layout->addWidget(tile.caption, 1, column);
        ++column;
    }
    layout->addWidget(details_, 2, 0, 1, column);
}

void AnswerPanel::show_answer(const Answer& answer) {
    for (std::size_t i = 0; i < tiles_.size(); ++i) {
        const Headline shown = i < answer.headlines.size() ? answer.headlines[i] : Headline{};
        tiles_.at(i).figure->setText(qs(shown.figure));
        tiles_.at(i).caption->setText(qs(shown.caption));
        // The second column waits for the time saved; later ones give up their room while they are empty.
        const bool has_room = i < 2 || !shown.figure.empty();
        qobject_cast<QGridLayout*>(layout())->setColumnStretch(static_cast<int>(i), has_room ? 1 : 0);
    }
    details_->setText(answer.details);
}

}  // namespace larmor::ui
