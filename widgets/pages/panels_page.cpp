#include "pages/panels_page.h"

#include <QListWidget>

#include "common/controls.h"
#include "common/job_bar.h"
#include "common/window_words.h"
#include "evaluation/comparison.h"
#include "evaluation/wording.h"
#include "files/command_text.h"
#include "files/environment_file.h"
#include "plots/risk_plots.h"
#include "support/text.h"

namespace larmor::ui {
namespace {

constexpr std::size_t kMostPanels = 12;
constexpr int kMostPanelEpisodes = 100'000;
constexpr int kEpisodesOfADraft = 24;

QListWidget* tick_list(const QString& name, const QString& help, const char* id) {
    auto* list = new QListWidget;
    list->setObjectName(id);
    list->setAccessibleName(name);
    list->setToolTip(help);
    list->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    return list;
}

std::vector<std::string> ticked_in(const QListWidget& list) {
    std::vector<std::string> names;
    for (int row = 0; row < list.count(); ++row) {
        if (list.item(row)->checkState() == Qt::Checked)
            names.push_back(list.item(row)->data(Qt::UserRole).toString().toStdString());
    }
    return names;
}

/// Keeps the ticks, or sets the `usual` ones in a new list.
void refill(QListWidget& list, const std::vector<std::string>& names, const std::vector<std::string>& usual) {
    const std::vector<std::string> ticked = list.count() == 0 ? usual : ticked_in(list);
    list.clear();
    for (const std::string& name : names) {
        auto* item = new QListWidgetItem(qs(excerpt(name)), &list);
        item->setData(Qt::UserRole, qs(name));
        item->setCheckState(std::ranges::count(ticked, name) > 0 ? Qt::Checked : Qt::Unchecked);
    }
}

bool at_home_in(const HeuristicSource& source, const Environment& environment) {
    if (source.policy) return make_environment(source.policy->environment).same_problem(environment);
    return std::ranges::count(heuristic_catalogue(environment), source.name, &CatalogueEntry::name) > 0;
}

}  // namespace

PanelsPage::PanelsPage(Document& document)
    : Page(document),
      environments_(tick_list(tr("Sensors"), tr("Each gets a panel."), "panel-environments")),
      heuristics_(tick_list(tr("Heuristics"),
                            tr("Each appears where it works, and a policy only where it was trained."),
                            "heuristics")),
      episodes_(whole_box(2, kMostPanelEpisodes, 500, "episodes")),
      warning_(notice("warning")),
      plot_(new Plot(tr("Error"), "panels")) {
    Plot::name_environment(this, {});  // each panel names its own
    QFormLayout* form = form_layout();
    episodes_->setSingleStep(500);
    add_row(form, tr("Episodes"), episodes_, tr("Simulated estimations for each curve."));
    QPushButton* draw = button(tr("Draw"), tr("Evaluate the ticked heuristics in the ticked environments"),
                               "draw-panels", true);
    auto* bar = new JobBar(job_);
    auto* side = new QVBoxLayout;
    side->addWidget(heading(tr("Sensors")));
    side->addWidget(environments_, 1);
    side->addWidget(heading(tr("Heuristics")));
    side->addWidget(heuristics_, 1);
    side->addLayout(form);
    side->addWidget(draw);
    side->addWidget(bar);
    auto* main = new QVBoxLayout;
    main->addWidget(plot_, 1);
    main->addWidget(warning_);
    lay_out_page(this, side, main, 240);

    connect(draw, &QPushButton::clicked, this, &PanelsPage::run);
    connect(bar, &JobBar::cancel_requested, &job_, &Job::cancel);
    connect(&job_, &Job::running_changed, this, &PanelsPage::redraw);
    connect(&job_, &Job::failed, this,
            [this](const QString& message) { set_notice(warning_, WindowWords::message(message)); });
    connect(&document, &Document::replaced, this, &PanelsPage::find_bounds);
    for (const auto change : {&Document::settings_changed, &Document::library_changed}) {
        connect(&document, change, this, [this] {
            if (isVisible()) offer_choices();
        });
    }
    find_bounds();
}

void PanelsPage::showEvent(QShowEvent* /*event*/) {
    offer_choices();
    redraw();
}

void PanelsPage::offer_choices() {
    std::vector<std::string> names = builtin_environment_names();
    for (const Settings& settings : document_.workspace().environments) names.push_back(settings.at("name"));
    refill(*environments_, names, paper_environment_names());
    names = heuristic_names();
    for (const LibraryEntry& entry : document_.workspace().policies) names.push_back(entry.name);
    refill(*heuristics_, names, {"trained", "exp-sparse", "sigma-inverse", "pgh"});
    for (std::size_t row = 0; row < names.size(); ++row) {
        QListWidgetItem* item = heuristics_->item(static_cast<int>(row));
        item->setIcon(colour_chip(colour_of(names[row])));
        item->setText(title_of(names[row]));
        item->setToolTip(heuristic_tip(names[row]));
    }
}

std::vector<PanelsPage::PanelRequest> PanelsPage::ticked_panels() const {
    const std::vector<Settings>& own = document_.workspace().environments;
    const std::vector<std::string> names = ticked_in(*environments_);
    if (names.empty() || names.size() > kMostPanels)
        throw InputError(tr("Tick between 1 and %1 environments.").arg(kMostPanels).toStdString());
    std::vector<PanelRequest> panels;
    for (const std::string& name : names) {
        const auto found = std::ranges::find(own, name, [](const Settings& one) { return one.at("name"); });
        PanelRequest panel{.environment =
                               found != own.end() ? make_environment(*found) : load_environment(name)};
        for (const std::string& heuristic : ticked_in(*heuristics_)) {
            const HeuristicSource source = document_.source(heuristic);
            if (at_home_in(source, panel.environment)) panel.sources.push_back(source);
        }
        if (panel.sources.empty())
            throw InputError(
                tr("None of the ticked heuristics works on %1.").arg(qs(excerpt(name))).toStdString());
        panels.push_back(std::move(panel));
    }
    return panels;
}

EvaluationOptions PanelsPage::options() const {
    return {.episodes = episodes_->value(), .seed = document_.comparison().options.seed};
}

std::string PanelsPage::command() const {
    std::vector<std::string> commands;
    for (const PanelRequest& panel : ticked_panels()) {
        std::vector<std::string> names;
        names.reserve(panel.sources.size());
        for (const HeuristicSource& source : panel.sources)
            names.push_back(document_.heuristic_argument(source.name));
        const std::string& name = panel.environment.name;
        commands.push_back(evaluate_command(
            is_builtin(panel.environment.settings) ? name : file_stem(qs(name)).toStdString() + ".toml",
            names, options()));
    }
    return joined(commands, " && ");
}

void PanelsPage::run() {
    finish_typing(this);
    std::vector<PanelRequest> requests;
    try {
        requests = ticked_panels();
    } catch (const InputError& error) {
        return set_notice(warning_, error.what());
    }
    set_notice(warning_, {});
    document_.panels().clear();
    for (const PanelRequest& request : requests) document_.panels().push_back({request.environment});
    bounds_.assign(requests.size(), {});
    job_.start(
        [this, requests, options = options()](const Job::Context& job) { fill(requests, options, job); });
    redraw();
}

void PanelsPage::find_bounds() {
    bounds_.assign(document_.panels().size(), {});
    job_.cancel();
    for (std::size_t place = 0; place < bounds_.size(); ++place) {
        job_.enqueue(
            [this, place, environment = document_.panels()[place].environment](const Job::Context& job) {
                job.post([this, place, bounds = lower_bounds(environment)] { bounds_.at(place) = bounds; });
            });
    }
    redraw();
}

void PanelsPage::fill(const std::vector<PanelRequest>& requests, EvaluationOptions options,
                      const Job::Context& job) {
    const int episodes = options.episodes;
    std::vector<Bounds> bounds;
    for (const bool draft : {true, false}) {
        options.episodes = draft ? std::min(kEpisodesOfADraft, episodes) : episodes;
        for (std::size_t place = 0; place < requests.size(); ++place) {
            const Environment& environment = requests[place].environment;
            if (draft) bounds.push_back(lower_bounds(environment));
            std::vector<Evaluation> results;
            for (const HeuristicSource& source : requests[place].sources) {
                if (draft && needs_tuning(source.name)) continue;
                results.push_back(
                    evaluate(environment, source.make(environment, job.stop), options, job.stop));
                if (job.stop.stop_requested()) return;
                const std::vector<std::string> warnings =
                    evaluation_warnings(environment, results.back(), bounds[place], heuristic_title);
                if (!draft && !warnings.empty())
                    job.post([this, text = qs(excerpt(environment.name) + ": " + warnings.front())] {
                        set_notice(warning_, WindowWords::message(text));
                    });
            }
            job.post([this, place, results, limits = bounds[place]] {
                document_.panels().at(place).results = results;
                bounds_.at(place) = limits;
                document_.touch();
                redraw();
            });
            if (!draft)
                job.progress(static_cast<double>(place + 1) / static_cast<double>(requests.size()),
                             tr("Simulating"));
        }
    }
}

void PanelsPage::redraw() {
    if (!isVisible()) return;
    const std::vector<RiskPanel>& panels = document_.panels();
    int fewest = kMostPanelEpisodes + 1;
    for (const RiskPanel& panel : panels) {
        for (const Evaluation& result : panel.results) fewest = std::min(fewest, result.episodes);
    }
    if (fewest > kMostPanelEpisodes)
        return plot_->show_hint(job_.running() ? tr("Starting…")
                                               : tr("Tick environments and heuristics, and press Draw."));
    const auto count = static_cast<int>(panels.size());
    const int rows = count <= 3 ? 1 : 1 + (count + 7) / 8;
    plot_->set_title(tr("Error, from %1 episodes for each curve").arg(fewest));
    plot_->begin_grid({});
    int place = 0;
    for (const RiskPanel& panel : panels) {
        // Down the columns, so that the two budgets of one sensor stand above each other.
        plot_->select_panel(place % rows, place / rows, qs(excerpt(panel.environment.name)));
        RiskPlots(panel.environment)
            .draw_curves(*plot_, panel.results, bounds_.at(static_cast<std::size_t>(place)),
                         tr("lower limit"));
        ++place;
    }
}

}  // namespace larmor::ui
