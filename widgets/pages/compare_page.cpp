#include "pages/compare_page.h"

#include <QSettings>
#include <QSortFilterProxyModel>

#include "common/controls.h"
#include "common/job_bar.h"
#include "common/table_layout.h"
#include "common/window_words.h"
#include "evaluation/comparison.h"
#include "evaluation/wording.h"
#include "files/command_text.h"
#include "plots/risk_plots.h"
#include "report/reports.h"
#include "support/text.h"

namespace larmor::ui {
namespace {

constexpr int kFirstLook = 16;
constexpr int kSecondLook = 128;
constexpr const char* kRatioSetting = "gyromagnetic-ratio";
constexpr int kMostResultRows = 7;
constexpr int kMostEpisodes = 200'000;  // keeps redrawing within a frame; larmor-cli takes more

/// In rounds of more and more episodes. Those that have to be tuned come last, and miss the first.
void evaluate_all(const Environment& environment, std::vector<HeuristicSource> sources,
                  const EvaluationOptions& options, const Job::Context& job,
                  const std::function<void(const Evaluation&)>& deliver) {
    std::ranges::stable_sort(sources, {}, [](const HeuristicSource& source) {
        return std::pair(needs_tuning(source.name), source.name == "fixed");
    });
    const int second_look = std::min(kSecondLook, options.episodes);
    for (const int episodes : std::set{std::min(kFirstLook, second_look), second_look, options.episodes}) {
        EvaluationOptions round = options;
        round.episodes = episodes;
        for (std::size_t i = 0; i < sources.size(); ++i) {
            const QString name = title_of(sources[i].name);
            const bool tuned = needs_tuning(sources[i].name);
            if (tuned && episodes < second_look) continue;
            if (tuned && episodes == second_look) job.progress(0, ComparePage::tr("Tuning %1").arg(name));
            const Contender contender = sources[i].make(environment, job.stop);
            const Evaluation whole =
                evaluate(environment, contender, round, job.stop, [&](const Evaluation& partial) {
                    const double share = (static_cast<double>(i) + 1.0 * partial.episodes / episodes) /
                                         static_cast<double>(sources.size());
                    job.progress(episodes == options.episodes ? share : 0, name);
                    if (partial.episodes > 1) deliver(partial);
                });
            if (job.stop.stop_requested()) return;
            deliver(whole);
        }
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
      form_(form_layout()),
      ratio_(choice_box({}, "gyromagnetic-ratio")),
      variances_(new QCheckBox(tr("Show variances"))),
      report_(new ReportButton([this] { return report_maker(); })),
      answer_(new AnswerPanel),
      warning_(notice("warning")),
      curves_(new Plot(tr("Error against the budget spent"), "curves")),
      times_(new Plot(tr("Chosen settings"), "times")),
      distribution_(new Plot(tr("Final errors; click to open an episode"), "distribution")),
      table_(new QTreeView) {
    set_up_table();
    auto* plots = new QGridLayout;
    plots->addWidget(curves_, 0, 0, 2, 1);
    plots->addWidget(times_, 0, 1);
    plots->addWidget(distribution_, 1, 1);
    plots->setColumnStretch(0, 5);
    plots->setColumnStretch(1, 3);
    auto* main = new QVBoxLayout;
    main->addWidget(answer_);
    main->addLayout(plots, 1);
    main->addWidget(warning_);
    main->addWidget(table_);
    lay_out_page(this, make_side(), main, 240);

    connect(list_, &HeuristicList::ticks_changed, this, &ComparePage::take_settings);
    connect(episodes_, &QSpinBox::valueChanged, this, &ComparePage::take_settings);
    connect(engine_, &EngineForm::changed, this, &ComparePage::take_settings);
    connect(ratio_, &QComboBox::activated, this, &ComparePage::take_ratio);
    connect(ratio_->lineEdit(), &QLineEdit::editingFinished, this, &ComparePage::take_ratio);
    variances_->setObjectName("variances");
    variances_->setToolTip(tr("Show the squares of the errors, as papers do, on all pages"));
    connect(variances_, &QCheckBox::clicked, this, &ComparePage::variances_requested);
    connect(run_, &QPushButton::clicked, this, &ComparePage::take_settings);
    connect(worst_, &QPushButton::clicked, this, [this] { open_episode(worst_episode(*selected())); });
    connect(distribution_, &Plot::picked, this, [this](double shown) {
        if (selected() != nullptr)
            open_episode(episode_nearest(*selected(), risk_scale(document_.environment()).risk_at(shown)));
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
    take_ratio();
}

QLayout* ComparePage::make_side() {
    episodes_->setSingleStep(1000);
    add_row(form_, tr("Episodes"), episodes_, tr("Simulated estimations for each heuristic."));
    engine_ = new EngineForm(form_);
    engine_->follow(document_);
    ratio_->setEditable(true);
    ratio_->setInsertPolicy(QComboBox::NoInsert);
    ratio_->addItems({"", "28.025 GHz/T", "6.998 GHz/T", "42.577 MHz/T"});
    ratio_->setEditText(QSettings().value(kRatioSetting).toString());
    ratio_->lineEdit()->setPlaceholderText(tr("for nT/√Hz"));
    ratio_->lineEdit()->setAccessibleName(tr("Gyromagnetic ratio"));
    add_row(form_, "γ/2π", ratio_,
            tr("The gyromagnetic ratio, which turns the precision into a sensitivity to a field. The list "
               "has those of the electron, rubidium-87 and the proton."));
    auto* side = new QVBoxLayout;
    side->addWidget(heading(tr("Heuristics")));
    side->addWidget(list_);
    side->addLayout(form_);
    for (QWidget* widget : std::initializer_list<QWidget*>{variances_, run_, make_job_bar(), worst_, report_})
        side->addWidget(widget);
    side->addStretch();
    return side;
}

QWidget* ComparePage::make_job_bar() {
    auto* bar = new JobBar(job_);
    connect(bar, &JobBar::cancel_requested, this, [this] {
        cancelled_ = true;
        job_.cancel();
    });
    return bar;
}

void ComparePage::set_up_table() {
    auto* sorted = new QSortFilterProxyModel(&model_);
    sorted->setSourceModel(&model_);
    sorted->setSortRole(Qt::UserRole);
    table_->setModel(sorted);
    table_->setObjectName("results");
    table_->setAccessibleName(tr("Results"));
    table_->setSortingEnabled(true);
    table_->sortByColumn(ResultsModel::Difference, Qt::AscendingOrder);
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

ReportButton::Maker ComparePage::report_maker() const {
    return [environment = document_.environment(), comparison = document_.comparison(), bounds = bounds_,
            provenance = ReportOrigin{{{tr("Command").toStdString(), command()}}}](const std::stop_token&) {
        return evaluation_report(environment, comparison.options, comparison.results, bounds, provenance);
    };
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
    for (const std::string& name : comparison.unfinished()) missing.push_back(document_.source(name));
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

void ComparePage::take_ratio() {
    gyromagnetic_ratio_.reset();
    ratio_problem_.clear();
    try {
        const std::string text = typed_number(ratio_->lineEdit());
        if (!text.empty()) gyromagnetic_ratio_ = parse_gyromagnetic_ratio(text);
        QSettings().setValue(kRatioSetting, qs(text));
    } catch (const InputError& error) {
        ratio_problem_ = error.what();
    }
    publish();
}

void ComparePage::publish() {
    const Comparison& comparison = document_.comparison();
    const Environment& environment = document_.environment();
    form_->setRowVisible(ratio_, has_sensitivity(environment));
    variances_->setChecked(variances_shown());
    QStringList warnings{failure_, has_sensitivity(environment) ? ratio_problem_ : QString()};
    for (const Evaluation& result : comparison.results) {
        for (const std::string& warning : evaluation_warnings(environment, result, bounds_, heuristic_title))
            warnings.push_back(qs(warning));
    }
    warnings.removeAll(QString());
    warnings = warnings.mid(0, 2);
    std::vector<std::string> foreign;
    std::ranges::copy_if(comparison.heuristics, std::back_inserter(foreign),
                         [this](const std::string& name) { return !document_.misfit(name).empty(); });
    if (!foreign.empty())
        warnings << tr("⚠ Trained on other settings than these: %1").arg(qs(excerpt(joined(foreign, ", "))));
    set_notice(warning_, WindowWords::message(warnings.join('\n')));
    model_.show_results(environment, comparison.results, foreign, bounds_.final_limit(),
                        !comparison.unfinished().empty());
    for (int column = 0; column < ResultsModel::ColumnCount; ++column)
        table_->setColumnHidden(column, !model_.has_column(column));
    report_->setEnabled(!comparison.results.empty() && comparison.unfinished().empty());
    run_->setVisible(cancelled_);
    redraw();
    Q_EMIT results_changed();
}

Answer ComparePage::answer() const {
    const Comparison& comparison = document_.comparison();
    const std::vector<Evaluation>& results = comparison.results;
    if (results.empty()) return {{{"…", ""}}, {}};
    const Environment& environment = document_.environment();
    const std::vector<std::string> unfinished = comparison.unfinished();
    Answer answer{describe_precision(environment, champion(results), gyromagnetic_ratio_, heuristic_title),
                  {},
                  !unfinished.empty()};
    if (answer.provisional) answer.details = tr("Provisional: not all episodes have run.") + "  ";
    // A gain over a weak rival would flatter, so none is stated before the strong ones are in.
    if (std::ranges::any_of(unfinished, [&](const std::string& name) {
            return needs_tuning(name) && std::ranges::count(results, name, &Evaluation::heuristic) == 0;
        })) {
        answer.headlines.push_back(
            {"…", tr("saved against a tuned sweep; tuning takes a while").toStdString()});
        return answer;
    }
    const std::vector<Headline> savings = describe_savings(environment, results, heuristic_title);
    answer.headlines.insert(answer.headlines.end(), savings.begin(), savings.end());
    for (const std::string& gain : describe_gains(environment, results, heuristic_title)) {
        QString line = qs(gain);
        answer.details += line.replace(0, 1, line[0].toUpper()) + "  ";
    }
    return answer;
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
    answer_->show_answer(answer());
    draw_curves(*curves_);
    draw_details();
}

const Evaluation* ComparePage::selected() const {
    const std::vector<Evaluation>& results = document_.comparison().results;
    const std::string name = table_->currentIndex()
                                 .siblingAtColumn(ResultsModel::Name)
                                 .data(Qt::UserRole)
                                 .toString()
                                 .toStdString();
    const auto found = std::find_if(results.begin(), results.end(),
                                    [&](const Evaluation& result) { return result.heuristic == name; });
    if (results.empty()) return nullptr;
    return found != results.end() ? &*found : &best_judged(results);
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
