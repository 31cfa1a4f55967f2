#pragma once

#include <QLabel>

#include "evaluation/precision.h"

namespace larmor::ui {

struct Answer {
    std::vector<Headline> headlines;
    QString details;
    bool provisional = false;
};

/// What a comparison comes to: a few large figures with their captions, above the details.
class AnswerPanel : public QWidget {
public:
    AnswerPanel();

    /// While it is provisional, the figures are grey.
    void show_answer(const Answer& answer);

private:
    struct Tile {
        QLabel *figure, *caption;
    };

    std::vector<Tile> tiles_;
    QLabel* details_;
};

}  // namespace larmor::ui
