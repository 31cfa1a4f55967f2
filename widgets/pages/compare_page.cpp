#include "pages/compare_page.h"

#include <QSortFilterProxyModel>

#include "common/controls.h"
#include "common/job_bar.h"
#include "common/table_layout.h"
#include "common/window_words.h"
#include "evaluation/comparison.h"
#include "evaluation/wording.h"
#include "files/command_text.h"
#include "plots/risk_plots.h"
#include "support/text.h"

namespace larmor::ui {
namespace {

constexpr int kFirstLook = 32;
constexpr int kMostResultRows = 8;
constexpr int kMostEpisodes = 200'000;  // keeps redrawing within a frame; larmor-cli takes more

void evaluate_all(const Environment& environment, const std::vector<HeuristicSource>& sources,
                  const EvaluationOptions& options, const Job::Context& job,
                  const std::function<void(const Evaluation&)>& deliver) {
    std::vector<Contender> contenders;
    EvaluationOptions first_look = options;
    first_look.episodes = std::min(kFirstLook, options.episodes);
    for (const HeuristicSource& source : sources) {
        if (job.stop.stop_requested()) return;
        contenders.push_back(source.make(environment, job.stop));
        deliver(evaluate(environment, contenders.back(), first_look, job.stop));
    }
    for (std::size_t i = 0; i < contenders.size() && !job.stop.stop_requested(); ++i) {
        deliver(evaluate(environment, contenders[i], options, job.stop, [&](const Evaluation& partial) {
            job.progress((static_cast<double>(i) + 1.0 * partial.episodes / options.episodes) /
                             static_cast<double>(contenders.size()),
                         qs(excerpt(partial.heuristic)));
            deliver(partial);
        }));
    }
}

}  // namespace

ComparePage::ComparePage(Document& document)
    : Page(document),
      list_(new HeuristicList),
      episodes_(whole_box(2, kMostEpisodes, 2, "episodes")),
      run_(button(tr("Compare"), tr("Evaluate the ticked heuristics"), "compare", true)),
      worst_(button(tr("Open the worst episode"), tr("Step through the selected heuristic's worst episode"),
                    "worst")),
      warning_(notice("warning")),
      verdict_(hint({}, "verdict")),
      curves_(new Plot(tr("Bayes risk"), "curves")),
      times_(new Plot(tr("Chosen times"), "times")),
      distribution_(new Plot(tr("Final risks; click to open an episode"), "distribution")),
      table_(new QTreeView) {
    set_up_table();
    auto* plots = new QGridLayout;
    plots->addWidget(curves_, 0, 0, 2, 1);
    plots->addWidget(times_, 0, 1);
    plots->addWidget(distribution_, 1, 1);
    plots->setColumnStretch(0, 5);
    plots->setColumnStretch(1, 3);
    auto* main = new QVBoxLayout;
    main->addLayout(plots, 1);
    main->addWidget(warning_);
    main->addWidget(table_);
    lay_out_page(this, make_side(), main, 240);

    connect(list_, &HeuristicList::ticks_changed, this, &ComparePage::take_settings);
    connect(episodes_, &QSpinBox::valueChanged, this, &ComparePage::take_settings);
    connect(engine_, &EngineForm::changed, this, &ComparePage::take_settings);
    connect(run_, &QPushButton::clicked, this, &ComparePage::take_settings);
    connect(worst_, &QPushButton::clicked, this, [this] { open_episode(worst_episode(*selected())); });
    connect(distribution_, &Plot::picked, this, [this](double risk) {
        if (selected() != nullptr)
            open_episode(episode_nearest(*selected(), risk * document_.environment().units.risk().scale));
    });
    connect(&job_, &Job::running_changed, this, &ComparePage::publish);
    connect(&job_, &Job::failed, this, [this](const QString& message) {
        failure_ = message;
        cancelled_ = true;
    });
    connect(&document, &Document::library_changed, this, &ComparePage::show_document);
    connect(&document, &Document::problem_changed, this, [this] {
        bounds_job_.cancel();
        bounds_ = {};
        show_document();
    });
    show_document();
}

QLayout* ComparePage::make_side() {
    QFormLayout* form = form_layout();
    episodes_->setSingleStep(1000);
    add_row(form, tr("Episodes"), episodes_, tr("Simulated estimations for each heuristic."));
    engine_ = new EngineForm(form);
    engine_->follow(document_);
    auto* bar = new JobBar(job_);
    connect(bar, &JobBar::cancel_requested, this, [this] {
        cancelled_ = true;
        job_.cancel();
    });
    auto* side = new QVBoxLayout;
    side->addWidget(heading(tr("Heuristics")));
    side->addWidget(list_);
    side->addLayout(form);
    for (QWidget* widget : std::initializer_list<QWidget*>{run_, bar, worst_, verdict_})
        side->addWidget(widget);
    side->addStretch();
    return side;
}

void ComparePage::set_up_table() {
    auto* sorted = new QSortFilterProxyModel(&model_);
    sorted->setSourceModel(&model_);
    sorted->setSortRole(Qt::UserRole);
    table_->setModel(sorted);
    table_->setObjectName("results");
    table_->setAccessibleName(tr("Results"));
    table_->setSortingEnabled(true);
    table_->sortByColumn(ResultsModel::Risk, Qt::AscendingOrder);
    fit_to_contents(table_, kMostResultRows);
    connect(table_->selectionModel(), &QItemSelectionModel::currentRowChanged, this,
            &ComparePage::draw_details);
}

std::string ComparePage::command() const {
    const Comparison& comparison = document_.comparison();
    std::vector<std::string> names;
    for (const std::string& name : comparison.heuristics) names.push_back(document_.heuristic_argument(name));
    return evaluate_command(document_.environment_argument(), names, comparison.options);
}

void ComparePage::showEvent(QShowEvent* /*event*/) {
    complete();
    redraw();
}

void ComparePage::show_document() {
    cancelled_ = false;
    failure_.clear();
    job_.cancel();
    const Comparison& comparison = document_.comparison();
    const QSignalBlocker quiet(episodes_);
    list_->show_entries(document_, comparison.heuristics);
    episodes_->setValue(comparison.options.episodes);
    engine_->show_options(comparison.options.posterior, comparison.options.seed);
    if (isVisible()) complete();
    publish();
}

void ComparePage::take_settings() {
    Comparison& comparison = document_.comparison();
    EvaluationOptions& options = comparison.options;
    if (options.seed != engine_->seed() || !(options.posterior == engine_->options()))
        comparison.results.clear();
    comparison.heuristics = list_->ticked();
    options.episodes = episodes_->value();
    options.seed = engine_->seed();
    options.posterior = engine_->options();
    std::erase_if(comparison.results, [&](const Evaluation& result) {
        return result.episodes > options.episodes ||
               std::count(comparison.heuristics.begin(), comparison.heuristics.end(), result.heuristic) == 0;
    });
    document_.touch();
    show_document();
}

void ComparePage::complete() {
    if (bounds_.resource.empty() && !bounds_job_.running()) {
        bounds_job_.start([this, environment = document_.environment()](const Job::Context& job) {
            job.post([this, result = lower_bounds(environment)] {
                bounds_ = result;
                publish();
            });
        });
    }
    const Comparison& comparison = document_.comparison();
    std::vector<HeuristicSource> missing;
    for (const std::string& name : comparison.heuristics) {
        const auto whole = [&](const Evaluation& result) {
            return result.heuristic == name && result.episodes >= comparison.options.episodes;
        };
        if (std::none_of(comparison.results.begin(), comparison.results.end(), whole))
            missing.push_back(document_.source(name));
    }
    if (missing.empty() || cancelled_ || job_.running()) return;
    job_.start([this, environment = document_.environment(), missing,
                options = comparison.options](const Job::Context& job) {
        evaluate_all(environment, missing, options, job,
                     [&](const Evaluation& result) { job.post([this, result] { take_result(result); }); });
    });
}

void ComparePage::take_result(const Evaluation& result) {
    std::vector<Evaluation>& results = document_.comparison().results;
    const auto found = std::find_if(results.begin(), results.end(),
                                    [&](const Evaluation& old) { return old.heuristic == result.heuristic; });
    if (found != results.end() && found->episodes >= result.episodes) return;
    found == results.end() ? results.emplace_back(result) : (*found = result);
    publish();
}

void ComparePage::publish() {
    const Comparison& comparison = document_.comparison();
    differences_.clear();
    QStringList warnings{failure_};
    for (const Evaluation& result : comparison.results) {
        differences_.push_back(paired_difference(result, lowest_risk(comparison.results)));
        for (const std::string& warning : evaluation_warnings(document_.environment(), result, bounds_))
            warnings.push_back(qs(warning));
    }
    warnings.removeAll(QString());
    warnings = warnings.mid(0, 2);
    QStringList foreign;
    for (const std::string& name : comparison.heuristics) {
        if (!document_.misfit(name).empty()) foreign << qs(excerpt(name));
    }
    if (!foreign.isEmpty())
        warnings << tr("⚠ Trained on other settings than these: %1").arg(foreign.join(", "));
    set_notice(warning_, WindowWords::message(warnings.join('\n')));
    model_.show_results(comparison.results, differences_, bounds_.final_limit(),
                        document_.environment().units.risk());
    run_->setVisible(cancelled_);
    verdict_->setText(verdict());
    redraw();
    Q_EMIT results_changed();
}

QString ComparePage::verdict() const {
    return qs(joined(describe_gains(document_.comparison().results), "\n"));
}

void ComparePage::draw_curves(Plot& plot) const {
    const Comparison& comparison = document_.comparison();
    if (!comparison.results.empty())
        return RiskPlots(document_.environment()).draw_curves(plot, comparison.results, bounds_);
    if (comparison.heuristics.empty()) return plot.show_hint(tr("Tick some heuristics on the Compare page."));
    plot.show_hint(cancelled_ ? tr("Press Compare.") : tr("Starting…"));
}

void ComparePage::redraw() {
    if (!isVisible()) return;
    draw_curves(*curves_);
    draw_details();
}

const Evaluation* ComparePage::selected() const {
    const std::vector<Evaluation>& results = document_.comparison().results;
    const std::string name =
        table_->currentIndex().siblingAtColumn(ResultsModel::Name).data().toString().toStdString();
    const auto found = std::find_if(results.begin(), results.end(),
                                    [&](const Evaluation& result) { return result.heuristic == name; });
    if (results.empty()) return nullptr;
    return found != results.end() ? &*found : &lowest_risk(results);
}

void ComparePage::draw_details() {
    const Evaluation* result = selected();
    worst_->setEnabled(result != nullptr);
    if (result == nullptr) {
        for (Plot* plot : {times_, distribution_})
            plot->show_hint(tr("Details appear with the first result."));
        return;
    }
    const RiskPlots plots(document_.environment());
    plots.draw_times(*times_, *result);
    plots.draw_distribution(*distribution_, *result);
}

void ComparePage::open_episode(std::size_t index) {
    const EvaluationOptions& options = document_.comparison().options;
    Q_EMIT episode_requested(selected()->heuristic,
                             {options.seed, static_cast<int>(index), {}, options.posterior});
}

}  // namespace larmor::ui
