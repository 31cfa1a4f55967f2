#pragma once

#include <QLabel>
#include <array>

#include "evaluation/precision.h"

namespace larmor::ui {

struct Answer {
    std::vector<Headline> headlines;
    QString details;
};

/// What a comparison comes to: a few large figures with their captions, above the details.
class AnswerPanel : public QWidget {
public:
    AnswerPanel();

    void show_answer(const Answer& answer);

private:
    struct Tile {
        QLabel *figure, *caption;
    };

    std::array<Tile, 4> tiles_{};
    QLabel* details_;
};

}  // namespace larmor::ui
