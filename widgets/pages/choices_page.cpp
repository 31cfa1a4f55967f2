#include "pages/choices_page.h"

#include "common/controls.h"
#include "common/job_bar.h"
#include "common/window_words.h"
#include "evaluation/wording.h"
#include "plots/episode_plots.h"
#include "plots/risk_plots.h"
#include "support/text.h"

namespace larmor::ui {
namespace {

constexpr int kMostMappedEpisodes = 5000;  // all their decisions are kept

std::vector<double> each_over(std::vector<double> values, double scale) {
    for (double& value : values) value /= scale;
    return values;
}

}  // namespace

ChoicesPage::ChoicesPage(Document& document)
    : Page(document),
      heuristic_(choice_box({}, "choices-heuristic")),
      episodes_(whole_box(2, kMostMappedEpisodes, 300, "episodes")),
      warning_(notice("warning")),
      plot_(new Plot(tr("Median choice"), "choices")) {
    QFormLayout* form = form_layout();
    episodes_->setSingleStep(100);
    add_row(form, tr("Policy"), heuristic_, tr("The policy or heuristic that runs the episodes."));
    add_row(form, tr("Episodes"), episodes_,
            tr("Simulated estimations from which the choices are gathered."));
    auto* bar = new JobBar(job_);
    auto* side = new QVBoxLayout;
    side->addLayout(form);
    side->addWidget(
        hint(tr("An episode starts at the top right, with the whole budget and a wide posterior, and "
                "moves down to the left. The look-ahead is asked on the same posteriors, so a "
                "difference in colour is a difference in strategy.")));
    side->addWidget(bar);
    side->addStretch();
    auto* main = new QVBoxLayout;
    main->addWidget(plot_, 1);
    main->addWidget(warning_);
    lay_out_page(this, side, main, 240);

    connect(bar, &JobBar::cancel_requested, &job_, &Job::wind_up);
    connect(heuristic_, &QComboBox::activated, this, &ChoicesPage::run);
    connect(episodes_, &QSpinBox::valueChanged, this, &ChoicesPage::run);
    connect(&job_, &Job::running_changed, this, &ChoicesPage::redraw);
    connect(&job_, &Job::failed, this,
            [this](const QString& message) { set_notice(warning_, WindowWords::message(message)); });
    for (const auto change : {&Document::problem_changed, &Document::library_changed}) {
        connect(&document, change, this, [this] {
            map_ = {};
            job_.cancel();
            stale_ = true;
            if (isVisible()) offer_heuristics();
        });
    }
}

void ChoicesPage::showEvent(QShowEvent* /*event*/) {
    stale_ ? offer_heuristics() : redraw();
}

void ChoicesPage::offer_heuristics() {
    stale_ = false;
    QString wanted = heuristic_->currentIndex() > 0 ? heuristic_->currentData().toString() : QString();
    heuristic_->clear();
    const std::vector<CatalogueEntry> offered = document_.offered_heuristics();
    for (const CatalogueEntry& entry : offered) {
        const bool fits = document_.misfit(entry.name).empty();
        heuristic_->addItem(colour_chip(colour_of(entry.name)), (fits ? "" : "⚠ ") + title_of(entry.name),
                            qs(entry.name));
        if (fits && document_.source(entry.name).policy && heuristic_->findData(wanted) < 0)
            wanted = qs(entry.name);
    }
    heuristic_->setCurrentIndex(std::max(0, heuristic_->findData(wanted)));
    run();
}

void ChoicesPage::run() {
    map_ = {};
    names_ = {heuristic_->currentData().toString().toStdString()};
    const bool alone = names_.front() == "lookahead";
    if (!alone) names_.emplace_back("lookahead");
    set_notice(warning_, alone ? tr("Train or choose a policy to see it beside the look-ahead.")
                               : qs(document_.misfit(names_.front())));
    std::vector<HeuristicSource> sources;
    sources.reserve(names_.size());
    for (const std::string& name : names_) sources.push_back(document_.source(name));
    EvaluationOptions options = document_.comparison().options;
    options.episodes = episodes_->value();
    job_.start([this, environment = document_.environment(), sources, options](const Job::Context& job) {
        std::vector<HeuristicPtr> heuristics;
        heuristics.reserve(sources.size());
        for (const HeuristicSource& source : sources)
            heuristics.push_back(source.make(environment, job.stop).heuristic);
        const auto deliver = [&](const DecisionMap& map) {
            job.progress(1.0 * map.episodes / options.episodes, tr("Simulating"));
            job.post([this, map] {
                map_ = map;
                redraw();
            });
        };
        deliver(map_decisions(environment, heuristics, options, job.stop, deliver));
    });
}

void ChoicesPage::redraw() {
    constexpr double kWideRange = 10;
    if (!isVisible()) return;
    if (map_.choices.empty())
        return plot_->show_hint(job_.running() ? tr("Starting…") : tr("Choose a policy."));
    const Environment& environment = document_.environment();
    const Model& model = *environment.model;
    const Target& target = model.targets.front();
    const Variable& control = model.controls[model.main_control()];
    const QString symbol = qs(target_symbol(environment, 0));
    const QString choice =
        map_.from_estimate
            ? qs(labelled(tr("Distance of %1 from the estimate").arg(qs(control.name)).toStdString(),
                          control.unit))
            : EpisodePlots(environment).control_label(model.main_control());
    plot_->set_title(tr("The median choice in %1 episodes").arg(map_.episodes));
    plot_->begin_grid({.x = true, .y = true}, Legend::None);
    for (std::size_t i = 0; i < map_.choices.size(); ++i) {
        plot_->select_panel(0, static_cast<int>(i), title_of(names_[i]));
        plot_->begin({.x = tr("Budget left (%)"),
                      .y = qs(labelled(tr("Posterior width of %1").arg(symbol).toStdString(), target.unit)),
                      .log_y = true});
        plot_->add_heat_map(
            {.label = choice,
             .x_edges = each_over(map_.budget_edges, 0.01),
             .y_edges = each_over(map_.width_edges, target.unit.scale),
             .values = each_over(map_.choices[i], control.unit.scale),
             .logarithmic = map_.lowest > 0 && map_.highest > kWideRange * map_.lowest,
             .range = figures::Range{map_.lowest / control.unit.scale, map_.highest / control.unit.scale}});
    }
    plot_->end();
}

}  // namespace larmor::ui
