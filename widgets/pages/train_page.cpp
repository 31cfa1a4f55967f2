#include "pages/train_page.h"

#include "common/controls.h"
#include "common/job_bar.h"
#include "common/window_words.h"
#include "evaluation/comparison.h"
#include "files/catalogue.h"
#include "plots/risk_plots.h"
#include "support/text.h"
#include "training/recipe.h"

namespace larmor::ui {
namespace {

/// Experiments that are simulated for each reference line: a few seconds' worth.
constexpr int kRivalStepsOnTheGrid = 300'000;
constexpr int kRivalStepsWithParticles = 20'000;
constexpr int kFewestRivalEpisodes = 100;
constexpr int kMostRivalEpisodes = 3000;
/// Planning whole calls is slow, but the times to a goal scatter little.
constexpr int kRivalRaces = 16;
/// A limit this many times below the best rival would only squeeze the curves.
constexpr double kLoosestShownLimit = 100;
/// So would a rival this many times above where they start.
constexpr double kWeakestShownRival = 2;

/// They lead in the legend, but are measured last: tuning them takes a while.
constexpr std::array kTunedRivals{"sweep-tuned", "fixed"};

enum TrainingMeasure { Validation, Loss, Divergence, Entropy, ExplainedVariance };

bool has_measure(const Training& run, int measure) {
    Diagnostics diagnostics;
    try {
        diagnostics = diagnostics_of(run.environment, run.options);
    } catch (const InputError&) {
        diagnostics = {};  // a workspace may hold options that can no longer be trained
    }
    if (measure == Loss) return diagnostics.loss;
    return measure == Validation || (measure == Entropy ? diagnostics.entropy : diagnostics.trust_region);
}

void draw_diagnostic(Plot& plot, const Training& run, int measure) {
    if (!has_measure(run, measure)) return;
    Series series;
    for (const TrainingReport& report : run.reports) {
        const std::array values{0.0, report.loss, report.stats.kl, report.stats.entropy,
                                report.stats.explained_variance};
        if (measure == Loss ? report.phase == Phase::Imitation && report.loss != 0 : report.iteration > 0)
            series.add(report.seconds, values.at(static_cast<std::size_t>(measure)));
    }
    plot.add({qs(run.name), colour_of(run.name), Stroke::Thin}, series);
}

/// A validation is an error, or with precisions the time to the goal.
Estimate shown_validation(const Environment& environment, Estimate value) {
    if (!ends_at_precisions(environment)) return risk_scale(environment).shown(value);
    return {value.value / environment.units.budget.scale, value.error / environment.units.budget.scale};
}

/// Returns the highest point.
double draw_validation(Plot& plot, const Training& run) {
    Series all;
    Series imitation;
    Series reinforcement;
    std::vector<double> errors;
    for (const TrainingReport& report : run.reports) {
        if (report.validation.value == 0) continue;
        const Estimate shown = shown_validation(run.environment, report.validation);
        all.add(report.seconds, shown.value);
        errors.push_back(shown.error);
        (report.phase == Phase::Imitation ? imitation : reinforcement).add(report.seconds, shown.value);
    }
    const QColor colour = colour_of(run.name);
    plot.add_with_errors({qs(run.name), colour}, all, errors);
    plot.add({TrainPage::tr("imitation"), colour, Stroke::Rings}, imitation);
    plot.add({TrainPage::tr("reinforcement"), colour, Stroke::Dots}, reinforcement);
    if (!imitation.x.empty() && !reinforcement.x.empty())
        plot.add_marker({TrainPage::tr("end of imitation"), colour, Stroke::Dotted}, imitation.x.back());
    return all.y.empty() ? 0 : std::ranges::max(all.y);
}

}  // namespace

TrainPage::TrainPage(Document& document)
    : Page(document),
      form_(new TrainingForm(document)),
      runs_(new QListWidget),
      train_(button(tr("Train"),
                    tr("Train a policy for this environment; it waits if another training is running"),
                    "train", true)),
      resume_(button(tr("Resume"), tr("Go on with the selected training from where it ended"), "resume")),
      remove_(button(tr("Remove"),
                     tr("Forget the selected training and its curve; its policy stays in the library"),
                     "remove")),
      error_(notice("error")),
      interrupted_(notice("interrupted")),
      advice_(notice("advice")),
      measure_(new QTabBar),
      plot_(new Plot(tr("Training"), "training")),
      library_(new LibraryPanel(document)),
      queue_(document) {
    const QList<std::pair<QString, QString>> measures{
        {tr("Error"), tr("The final error on episodes that training does not learn from.")},
        {tr("Imitation loss"), tr("How far the network's choices are from its teacher's.")},
        {tr("KL divergence"), tr("How far each TRPO iteration moves the policy.")},
        {tr("Entropy"), tr("How widely the method still explores.")},
        {tr("Explained variance"), tr("How well TRPO predicts the final risk; 1 is perfect.")}};
    for (const auto& [name, help] : measures) measure_->setTabToolTip(measure_->addTab(name), help);
    measure_->setExpanding(false);
    measure_->setDrawBase(false);
    measure_->setObjectName("measure");
    measure_->setAccessibleName(tr("What the plot shows"));
    auto* main = new QVBoxLayout;
    main->setSpacing(0);
    main->addWidget(interrupted_);
    main->addWidget(advice_);
    main->addWidget(measure_);
    main->addWidget(plot_, 1);
    main->addSpacing(6);
    main->addWidget(library_);
    lay_out_page(this, make_side(), main, 310);

    connect(resume_, &QPushButton::clicked, this, [this] {
        runs_->setFocus();  // or it would pass from the disabled button to Remove
        queue_.resume(static_cast<std::size_t>(runs_->currentRow()));
    });
    connect(remove_, &QPushButton::clicked, this, &TrainPage::remove_selected);
    connect(train_, &QPushButton::clicked, this, &TrainPage::enqueue);
    connect(runs_, &QListWidget::currentRowChanged, this, &TrainPage::enable_buttons);
    connect(measure_, &QTabBar::currentChanged, this, &TrainPage::redraw);
    connect(&queue_, &TrainingQueue::states_changed, this, &TrainPage::list_runs);
    connect(&queue_, &TrainingQueue::reported, this, &TrainPage::redraw);
    connect(&queue_, &TrainingQueue::policy_added, library_, &LibraryPanel::select);
    connect(&queue_, &TrainingQueue::advised, this,
            [this](const QString& advice) { set_notice(advice_, advice); });
    connect(&queue_.job(), &Job::failed, this,
            [this](const QString& message) { set_notice(error_, WindowWords::message(message)); });
    connect(&document, &Document::problem_changed, this, [this] {
        rivals_job_.cancel();
        set_notice(advice_, {});
        rivals_.clear();
        bounds_ = {};
        measure_rivals();
    });
    enable_buttons();
}

QLayout* TrainPage::make_side() {
    runs_->setObjectName("runs-list");
    runs_->setAccessibleName(tr("Trainings"));
    runs_->setMinimumHeight(60);
    runs_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    auto* bar =
        new JobBar(queue_.job(), tr("Stop"),
                   tr("End the training and put its best policy into the library; it can be resumed"));
    connect(bar, &JobBar::cancel_requested, &queue_, &TrainingQueue::stop);
    auto* side = new QVBoxLayout;
    for (QWidget* widget :
         std::initializer_list<QWidget*>{form_, train_, bar, error_, heading(tr("Trainings"))})
        side->addWidget(widget);
    side->addWidget(runs_, 1);
    side->addLayout(row_of({resume_, remove_}));
    return side;
}

void TrainPage::showEvent(QShowEvent* /*event*/) {
    measure_rivals();
}

void TrainPage::measure_rivals() {
    redraw();
    if (!isVisible() || !rivals_.empty() || rivals_job_.running()) return;
    rivals_job_.start([this, environment = document_.environment()](const Job::Context& job) {
        std::vector<std::string> names{"lookahead"};
        if (environment.model->oscillation) names.insert(names.end(), {"sigma-inverse", "pgh"});
        names.insert(names.end(), kTunedRivals.begin(), kTunedRivals.end());
        std::erase_if(names, [offered = heuristic_catalogue(environment)](const std::string& name) {
            return std::ranges::count(offered, name, &CatalogueEntry::name) == 0;
        });
        const int steps =
            resolve_engine(environment, {}) == Engine::Grid ? kRivalStepsOnTheGrid : kRivalStepsWithParticles;
        const int episodes = ends_at_precisions(environment)
                                 ? kRivalRaces
                                 : std::clamp(steps / environment.budget.experiments, kFewestRivalEpisodes,
                                              kMostRivalEpisodes);
        for (const std::string& name : names) {
            const Contender rival = find_heuristic(name, environment, 0, job.stop).contender;
            if (job.stop.stop_requested()) return;
            job.post([this, result = evaluate(environment, rival, {episodes}, job.stop)] {
                rivals_.push_back(result);
                std::stable_partition(rivals_.begin(), rivals_.end(),
                                      [](const Evaluation& one) { return needs_tuning(one.heuristic); });
                redraw();
            });
        }
        if (job.stop.stop_requested()) return;
        job.post([this, result = lower_bounds(environment)] {
            bounds_ = result;
            redraw();
        });
    });
}

void TrainPage::enqueue() {
    const HeuristicSource teacher = form_->teacher();
    Training run{.environment = document_.environment(),
                 .options = form_->options(),
                 .teacher = teacher.name,
                 .teacher_policy = teacher.policy};
    run.options.command = form_->command();
    const std::string kind =
        run.options.recipe == Recipe::Paper
            ? "paper"
            : kind_name(run.options.start_from ? run.options.start_from->kind : run.options.kind);
    const auto taken = [&](const auto& other) { return other.name == run.name; };
    std::size_t number = queue_.runs().size();
    do {
        run.name = filled("%1 %2 %3", method_name(run.options.method), kind, ++number);
    } while (std::ranges::any_of(document_.workspace().policies, taken) ||
             std::ranges::any_of(queue_.runs(), taken));
    set_notice(error_, {});
    queue_.add(std::move(run));
}

void TrainPage::remove_selected() {
    const auto index = static_cast<std::size_t>(runs_->currentRow());
    if (queue_.runs()[index].reports.empty() ||
        confirm_discard(this, tr("Remove this training? Its curve is lost, and it cannot be resumed.")))
        queue_.remove(index);
}

QString TrainPage::state_text(Training::State state) {
    const QStringList texts{tr("waiting"), tr("running"),  tr("stopping"), tr("interrupted"),
                            tr("stopped"), tr("finished"), tr("failed")};
    return texts[static_cast<int>(state)];
}

void TrainPage::list_runs() {
    const std::vector<Training>& runs = queue_.runs();
    const auto row_in = [&](Training::State state) {
        return static_cast<int>(std::ranges::find(runs, state, &Training::state) - runs.begin());
    };
    const QSignalBlocker quiet(runs_);
    const int before = runs_->currentRow();
    runs_->clear();
    for (const Training& run : runs) {
        auto* item = new QListWidgetItem(colour_chip(colour_of(run.name)),
                                         QString("%1: %2").arg(qs(run.name), state_text(run.state)), runs_);
        item->setToolTip("<p>" + qs(run.options.command).toHtmlEscaped() + "</p>");
    }
    const int running = row_in(Training::State::Running);
    const int interrupted = row_in(Training::State::Interrupted);
    const int wanted = running < runs_->count() ? running : interrupted;
    runs_->setCurrentRow(wanted < runs_->count() ? wanted : std::min(before, runs_->count() - 1));
    set_notice(interrupted_, interrupted < runs_->count() && !queue_.busy()
                                 ? tr("A training was interrupted. Press Resume to go on with it.")
                                 : QString());
    enable_buttons();
    redraw();
}

void TrainPage::enable_buttons() {
    using enum Training::State;
    const auto row = static_cast<std::size_t>(runs_->currentRow());
    const bool chosen = row < queue_.runs().size();
    const Training::State state = chosen ? queue_.runs()[row].state : Running;
    resume_->setEnabled(state == Interrupted || state == Stopped);
    remove_->setEnabled(state != Running && state != Stopping);
    train_->setText(queue_.busy() ? tr("Add to the queue") : tr("Train"));
}

void TrainPage::restyle() {
    library_->fill();
    redraw();
}

void TrainPage::redraw() {
    if (!isVisible()) return;
    const Environment& environment = document_.environment();
    std::vector<const Training*> shown;
    double longest = 0;
    for (const Training& run : queue_.runs()) {
        if (run.reports.empty() || !run.environment.same_problem(environment)) continue;
        shown.push_back(&run);
        longest = std::max(longest, run.reports.back().seconds / std::max(0.02, run.reports.back().progress));
    }
    for (int tab = 0; tab < measure_->count(); ++tab) {
        const QSignalBlocker quiet(measure_);
        const bool offered = tab == Validation || std::ranges::any_of(shown, [&](const Training* run) {
                                 return has_measure(*run, tab);
                             });
        if (!offered && measure_->currentIndex() == tab) measure_->setCurrentIndex(Validation);
        if (offered != measure_->isTabVisible(tab)) measure_->setTabVisible(tab, offered);
    }
    const int measure = measure_->currentIndex();
    const bool by_time = ends_at_precisions(environment);
    if (shown.empty() && (measure != Validation || rivals_.empty()))
        return plot_->show_hint(tr("Press Train to see a network learn."));
    plot_->set_title(shown.empty() ? tr("The errors to beat. Press Train.") : measure_->tabToolTip(measure));
    plot_->begin({tr("Training time (s)"),
                  measure == Validation
                      ? qs(by_time ? labelled(tr("Time to goal").toStdString(), environment.units.budget)
                                   : risk_scale(environment).label())
                      : measure_->tabText(measure),
                  false, measure == Validation});
    double highest = 0;
    for (const Training* run : shown) {
        if (measure == Validation) highest = std::max(highest, draw_validation(*plot_, *run));
        if (measure != Validation) draw_diagnostic(*plot_, *run, measure);
    }
    if (measure == Validation) {
        const RiskScale scale = risk_scale(environment);
        double lowest = std::numeric_limits<double>::max();
        for (const Evaluation& rival : rivals_) {
            const double level =
                shown_validation(environment, by_time ? rival.time_to_goal : rival.risk).value;
            if (highest == 0 || level < kWeakestShownRival * highest || rival.heuristic == "lookahead")
                plot_->add_level(stroke_of(rival.heuristic, Stroke::Dashed), level);
            lowest = std::min(lowest, rival.risk.value);
        }
        if (!by_time && bounds_.final_limit() > lowest / kLoosestShownLimit)
            plot_->add_level({qs(bound_title(bounds_.tightest_name)), {}, Stroke::Dotted},
                             scale.shown(bounds_.final_limit()));
    }
    plot_->frame_x(
        0, shown.empty() ? 60 * std::max(1.0, form_->options().minutes) : std::ceil(longest / 10) * 10);
    plot_->end();
}

}  // namespace larmor::ui
