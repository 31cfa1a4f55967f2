#include "pages/start_page.h"

#include "common/controls.h"
#include "plots/risk_plots.h"

namespace larmor::ui {

StartPage::StartPage(Document& document, EpisodePage& episode, ComparePage& compare)
    : Page(document),
      episode_(episode),
      compare_(compare),
      posterior_(new Plot(tr("One run: what is known about the frequency"), "start-posterior")),
      risk_(new Plot(tr("Many runs: the mean squared error, lower is better"), "start-risk")),
      position_(hint()),
      verdict_(hint()) {
    QLabel* title = plain_label(tr("Let a network choose each next Ramsey measurement"));
    title->setProperty("role", "title");
    QPushButton* play = episode.player().make_play_button();

    auto* plots = new QGridLayout;
    plots->addWidget(posterior_, 0, 0);
    plots->addWidget(risk_, 0, 1);
    QHBoxLayout* transport = row_of({play});
    transport->addSpacing(8);
    transport->addWidget(position_, 1);
    plots->addLayout(transport, 1, 0);
    plots->addWidget(verdict_, 1, 1);
    plots->setRowStretch(0, 1);
    plots->setColumnStretch(0, 1);
    plots->setColumnStretch(1, 1);
    plots->setHorizontalSpacing(12);

    auto* steps = new QGridLayout;
    const auto add_step = [&](const QString& text, const QString& help, const char* page) {
        const int column = steps->count() / 2;
        QPushButton* step = button(QString("%1  %2").arg(column + 1).arg(text), help, "step");
        connect(step, &QPushButton::clicked, this, [this, page] { Q_EMIT page_requested(page); });
        steps->addWidget(step, 0, column);
        steps->addWidget(hint(help), 1, column, Qt::AlignTop);
        steps->setColumnStretch(column, 1);
    };
    add_step(tr("Describe your sensor"), tr("Frequency range, T2, readout and the time you can spend."),
             "environment-page");
    add_step(tr("Train a policy"), tr("The rule that picks each waiting time. It takes about a minute."),
             "train-page");
    add_step(tr("Compare it"), tr("Against the usual heuristics and the theoretical limit."), "compare-page");
    add_step(tr("Export it"), tr("From the library, as a C header, ONNX or TorchScript."), "train-page");
    steps->setHorizontalSpacing(12);

    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(16, 12, 16, 8);
    layout->setSpacing(10);
    layout->addWidget(title);
    layout->addLayout(plots, 1);
    layout->addSpacing(6);
    layout->addLayout(steps);

    connect(&episode.player(), &EpisodePlayer::moved, this, &StartPage::draw_episode);
    connect(&compare, &ComparePage::results_changed, this, &StartPage::draw_comparison);
    connect(&document, &Document::problem_changed, this, [this] {
        if (isVisible()) compare_.complete();
    });
}

void StartPage::showEvent(QShowEvent* /*event*/) {
    compare_.complete();
    redraw();
}

void StartPage::redraw() {
    draw_episode();
    draw_comparison();
}

void StartPage::draw_episode() {
    if (!isVisible()) return;
    const std::vector<Lane>& lanes = episode_.player().lanes();
    if (lanes.empty()) return posterior_->show_hint(tr("Starting…"));
    const Lane& lane = lanes.front();
    EpisodePlots(document_.environment())
        .draw_posterior(*posterior_, lane.frame, colour_of(lane.heuristic),
                        {lane.frame.pictures.front().focus, !document_.episode().options.measured, false});
    position_->setText(qs(lane.heuristic) + ":  " + episode_.player().position_text());
}

void StartPage::draw_comparison() {
    if (!isVisible()) return;
    compare_.draw_curves(*risk_);
    verdict_->setText(compare_.verdict());
}

}  // namespace larmor::ui
