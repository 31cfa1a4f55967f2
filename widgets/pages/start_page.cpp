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
      risk_(new Plot(tr("Many runs: the error, lower is better"), "start-risk")) {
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
    layout->addLayout(make_ways_in());
    layout->addWidget(answer_);
    layout->addLayout(plots, 1);

    connect(&compare, &ComparePage::results_changed, this, &StartPage::draw_comparison);
    connect(&document, &Document::problem_changed, this, [this] {
        if (isVisible()) compare_.complete();
    });
}

QLayout* StartPage::make_ways_in() {
    auto* ways = new QHBoxLayout;
    ways->setSpacing(12);
    const auto add_way = [&](const QString& title, const QString& help, const char* id, const char* page,
                             void (StartPage::*request)()) {
        QPushButton* card = button({}, help, id);
        card->setAccessibleName(title);
        card->setProperty("role", "card");
        QLabel* name = plain_label(title + "  →");
        name->setProperty("role", "way");
        auto* layout = new QVBoxLayout(card);
        layout->setContentsMargins(12, 6, 12, 6);
        layout->setSpacing(0);
        layout->addWidget(name);
        layout->addWidget(hint(help), 1, Qt::AlignTop);
        card->setFixedHeight(4 * fontMetrics().lineSpacing() + 8);
        connect(card, &QPushButton::clicked, this, [this, page, request] {
            Q_EMIT page_requested(page);
            (this->*request)();
        });
        ways->addWidget(card, 1);
    };
    add_way(tr("Open my data"), tr("Fit a sweep, and see how much sooner an adaptive run would be done."),
            "open-data", "data-page", &StartPage::data_requested);
    add_way(tr("Describe a sensor"), tr("What is unknown, what you can set, and what you can spend."),
            "describe-sensor", "environment-page", &StartPage::sensor_requested);
    add_way(tr("Watch an example"), tr("One simulated run, experiment by experiment."), "watch-example",
            "episode-page", &StartPage::example_requested);
    return ways;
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
