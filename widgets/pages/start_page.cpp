#include "pages/start_page.h"

#include "common/controls.h"
#include "common/job_bar.h"
#include "pages/cloud_show.h"

namespace larmor::ui {

StartPage::StartPage(Document& document, ComparePage& compare)
    : Page(document),
      compare_(compare),
      answer_(new AnswerPanel),
      cloud_(new CloudShow(document)),
      risk_(new Plot(tr("Many runs: the mean squared error, lower is better"), "start-risk")) {
    auto* many = new QVBoxLayout;
    many->addWidget(risk_, 1);
    // As high as the row under the cloud, even while it is hidden, so that both plots stay level.
    QWidget* bar = compare.make_job_bar();
    QSizePolicy policy = bar->sizePolicy();
    policy.setRetainSizeWhenHidden(true);
    bar->setSizePolicy(policy);
    qobject_cast<QGridLayout*>(bar->layout())->setVerticalSpacing(0);
    many->addWidget(bar);
    auto* plots = new QHBoxLayout;
    plots->addWidget(cloud_, 1);
    plots->addLayout(many, 1);

    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(16, 12, 16, 4);
    layout->setSpacing(10);
    layout->addWidget(answer_);
    layout->addLayout(plots, 1);
    layout->addLayout(make_steps());

    connect(&compare, &ComparePage::results_changed, this, &StartPage::draw_comparison);
    connect(&document, &Document::problem_changed, this, [this] {
        if (isVisible()) compare_.complete();
    });
}

QLayout* StartPage::make_steps() {
    auto* steps = new QGridLayout;
    const auto add_step = [&](const QString& text, const QString& help, const char* page) {
        const int column = steps->count() / 2;
        QPushButton* step = button(QString("%1  %2").arg(column + 1).arg(text), help, "step");
        connect(step, &QPushButton::clicked, this, [this, page] { Q_EMIT page_requested(page); });
        steps->addWidget(step, 0, column);
        steps->addWidget(hint(help), 1, column, Qt::AlignTop);
        steps->setColumnStretch(column, 1);
    };
    add_step(tr("Describe your sensor"), tr("What is unknown, what you can set, and what you can spend."),
             "environment-page");
    add_step(tr("Train a policy"), tr("A network that picks each next measurement."), "train-page");
    add_step(tr("Compare it"), tr("Against the usual heuristics and the theoretical limit."), "compare-page");
    add_step(tr("Ask what if"), tr("Another budget, or a sensor that is not as you assumed."), "scan-page");
    add_step(tr("Export it"), tr("From the library, for the laboratory."), "train-page");
    steps->setHorizontalSpacing(12);
    steps->setVerticalSpacing(4);
    return steps;
}

void StartPage::showEvent(QShowEvent* /*event*/) {
    compare_.complete();
    draw_comparison();
}

void StartPage::redraw() {
    cloud_->redraw();
    draw_comparison();
}

void StartPage::draw_comparison() {
    if (!isVisible()) return;
    compare_.draw_curves(*risk_);
    answer_->show_answer(compare_.answer());
}

}  // namespace larmor::ui
