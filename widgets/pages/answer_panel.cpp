#include "pages/answer_panel.h"

#include "common/controls.h"

namespace larmor::ui {
namespace {

constexpr int kMostTiles = 5;

}  // namespace

AnswerPanel::AnswerPanel() : details_(hint({}, "verdict")) {
    auto* layout = new QGridLayout(this);
    layout->setContentsMargins(0, 0, 0, 0);
    layout->setHorizontalSpacing(16);
    layout->setVerticalSpacing(2);
    for (int column = 0; column < kMostTiles; ++column) {
        const Tile& tile = tiles_.emplace_back(Tile{plain_label({}, "headline"), plain_label({}, "caption")});
        tile.figure->setProperty("role", "title");
        tile.figure->setWordWrap(false);
        for (QLabel* label : {tile.figure, tile.caption}) {
            label->setTextInteractionFlags(Qt::TextSelectableByMouse);
            label->setAlignment(Qt::AlignLeft | Qt::AlignTop);
        }
        // The plots must not jump as the figures come in.
        tile.caption->setMinimumHeight(2 * fontMetrics().lineSpacing());
        layout->addWidget(tile.figure, 0, column);
        layout->addWidget(tile.caption, 1, column);
    }
    layout->addWidget(details_, 2, 0, 1, kMostTiles);
    setSizePolicy(QSizePolicy::Ignored, sizePolicy().verticalPolicy());
}

void AnswerPanel::show_answer(const Answer& answer) {
    QStringList details{answer.details};
    for (std::size_t i = 0; i < std::max(tiles_.size(), answer.headlines.size()); ++i) {
        const Headline shown = i < answer.headlines.size() ? answer.headlines[i] : Headline{};
        if (i >= tiles_.size()) {
            details << qs(shown.figure + " " + shown.caption + ".");
            continue;
        }
        tiles_[i].figure->setText(qs(shown.figure));
        tiles_[i].figure->setEnabled(!answer.provisional);
        tiles_[i].caption->setText(qs(shown.caption));
        // The second column waits for the time saved; later ones give up their room while they are empty.
        const bool has_room = i < 2 || !shown.figure.empty();
        qobject_cast<QGridLayout*>(layout())->setColumnStretch(static_cast<int>(i), has_room ? 1 : 0);
    }
    details_->setText(details.join("  "));
}

}  // namespace larmor::ui
