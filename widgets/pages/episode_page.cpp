#include "pages/episode_page.h"

#include "common/controls.h"
#include "common/window_words.h"
#include "evaluation/wording.h"
#include "files/command_text.h"
#include "plots/risk_plots.h"
#include "records/record_file.h"
#include "support/files.h"
#include "support/input_limits.h"
#include "support/text.h"

namespace larmor::ui {

std::string EpisodePage::command() const {
    const EpisodeState& state = document_.episode();
    const WalkthroughOptions& options = state.options;
    const std::string common =
        filled("%1 --heuristic %2%3 --seed %4", shell_word(document_.environment_argument()),
               shell_word(document_.heuristic_argument(state.lanes.front().heuristic)),
               engine_flags(options.posterior), options.seed);
    std::vector<std::string> values;
    for (std::size_t i = 0; options.truth && i < document_.environment().model->parameters.size(); ++i)
        values.push_back(exact(options.truth->at(i)));
    const std::string truth = values.empty() ? "" : " --truth=" + joined(values, ",");
    const std::string caveat = steered_ ? "  # " + tr("without the controls that you set").toStdString() : "";
    return filled("larmor-cli episode %1 --index %2%3%4", common, options.index, truth, caveat);
}

void EpisodePage::showEvent(QShowEvent* /*event*/) {
    redraw();
}

void EpisodePage::show_ticks() {
    std::vector<std::string> names;
    for (const EpisodeLane& lane : document_.episode().lanes) names.push_back(lane.heuristic);
    list_->show_entries(document_, names);
}

void EpisodePage::show_names() {
    truth_->follow_environment();
    next_->follow_environment();
    view_->offer(document_.environment());
}

void EpisodePage::show_document() {
    const EpisodeState& state = document_.episode();
    const Environment& environment = document_.environment();
    show_ticks();
    engine_->show_options(state.options.posterior, state.options.seed);
    const std::optional<Parameters>& truth = state.options.truth;
    truth_->show_values(truth ? std::span<const double>(*truth) : std::span<const double>());
    outlines_->setEnabled(environment.model->parameters.size() > 1);
    set_notice(error_, {});
    player_.load(view_->views());
    redraw();
}

void EpisodePage::open(const std::string& heuristic, const WalkthroughOptions& options) {
    restart(options, {heuristic}, limits::kExperiments);
}

void EpisodePage::play_from_start() {
    player_.seek(0);
    player_.set_playing(true);
}

void EpisodePage::restart(const WalkthroughOptions& options, const std::vector<std::string>& heuristics,
                          int position) {
    steered_ = false;
    if (options.truth) document_.touch();
    EpisodeState& state = document_.episode() = {{}, options, position};
    for (const std::string& name : heuristics) state.lanes.push_back({name, {}});
    show_document();
}

std::optional<Parameters> EpisodePage::typed_truth() const {
    const std::vector<std::optional<double>> typed = truth_->typed();
    if (std::ranges::none_of(typed, [](const auto& value) { return value.has_value(); })) return std::nullopt;
    Simulator check(document_.environment(), Random());
    Parameters truth = player_.lanes().empty() ? check.truth() : player_.lanes().front().frame.truth;
    for (std::size_t i = 0; i < typed.size(); ++i) truth.at(i) = typed[i].value_or(truth.at(i));
    check.set_truth(truth);
    return check.truth();
}

void EpisodePage::seek_to_point(double progress) {
    const Environment& environment = document_.environment();
    if (!aligned_by_time(environment, player_.lanes().size())) return player_.seek(qRound(progress));
    const std::vector<Step>& steps = player_.lanes().front().frame.steps;
    const auto next =
        std::ranges::upper_bound(steps, progress * environment.units.budget.scale, {}, &Step::elapsed);
    player_.seek(static_cast<int>(next - steps.begin()) - 1);
}

void EpisodePage::take_settings(bool new_truth) {
    try {
        const int index = document_.episode().options.index + (new_truth ? 1 : 0);
        restart({engine_->seed(), index, new_truth ? std::nullopt : typed_truth(), engine_->options()},
                list_->ticked());
    } catch (const InputError& error) {
        set_notice(error_, WindowWords::message(error.what()));
    }
}

void EpisodePage::take_ticks() {
    EpisodeState& state = document_.episode();
    const std::vector<std::string> ticked = list_->ticked();
    std::vector<EpisodeLane> lanes = state.lanes;
    std::erase_if(lanes, [&](const EpisodeLane& lane) {
        return std::count(ticked.begin(), ticked.end(), lane.heuristic) == 0;
    });
    for (const std::string& name : ticked) {
        if (std::none_of(lanes.begin(), lanes.end(),
                         [&](const EpisodeLane& lane) { return lane.heuristic == name; }))
            lanes.push_back({name, {}});
    }
    if (lanes.size() > limits::kEpisodeLanes) {
        show_ticks();
        return set_notice(
            error_,
            tr("At most %1 heuristics fit side by side. Untick one first.").arg(limits::kEpisodeLanes));
    }
    if (!lanes.empty()) state.lanes = lanes;  // there is always one
    show_document();
}

void EpisodePage::take_intervention() {
    if (player_.lanes().empty())
        return set_notice(error_, tr("Not taken, since the episode is not ready yet."));
    try {
        Walkthrough::Overrides controls;
        std::ranges::copy(next_->typed(), controls.begin());
        set_notice(error_, {});
        player_.intervene(controls);
        steered_ |= controls != Walkthrough::Overrides{};
        next_->show_values({});
    } catch (const InputError& error) {
        set_notice(error_, WindowWords::message(error.what()));
    }
}

void EpisodePage::save_record() {
    const std::string csv = record_csv(document_.environment(), document_.episode().lanes.front().record);
    const QString path = ask_save_path(this, tr("Save record"), "run", "csv");
    try {
        if (!path.isEmpty()) write_atomically(path.toStdString(), csv);
    } catch (const std::exception& error) {
        set_notice(error_, error.what());
    }
}

void EpisodePage::show_state(const Frame& frame) {
    const Environment& environment = document_.environment();
    const QSignalBlocker quiet(slider_);
    slider_->setMaximum(player_.length());
    slider_->setValue(player_.position());
    position_->setText(player_.position_text());
    truth_->show_placeholders(frame.truth);
    next_->propose(frame.next);
    const std::vector<Lane>& lanes = player_.lanes();
    QStringList notes;
    if (lanes.size() > 1) notes << tr("For %1.").arg(title_of(lanes.front().heuristic));
    if (environment.plans_calls() && !frame.done)
        notes << tr("Protocol %1, with %2 shots")
                     .arg(qs(environment.model->protocols[frame.next.protocol].name))
                     .arg(environment.model->shots(frame.next));
    set_notice(notes_, notes.join('\n'));
    for (QWidget* widget : std::initializer_list<QWidget*>{next_, measure_}) widget->setEnabled(!frame.done);
    QStringList lines;
    for (const Lane& lane : lanes) {
        const View& view = lane.frame.pictures.front().view;
        const Moments& moments = lane.frame.steps.back().moments;
        std::vector<std::string> parts{describe_parameter(environment, moments, view.x)};
        if (view.y) parts.push_back(describe_parameter(environment, moments, *view.y));
        parts.push_back(describe_region(environment, lane.frame.pictures.front().region));
        if (lanes.size() > 1) parts.front().insert(0, heuristic_title(lane.heuristic) + ":  ");
        lines << qs(joined(parts, "      "));
    }
    summary_->setText(lines.join('\n'));
}

void EpisodePage::redraw_gains() {
    if (player_.lanes().empty() || !gain_->isVisible()) return;
    std::optional<double> own_choice;
    try {
        own_choice = next_->typed().at(document_.environment().model->main_control());
    } catch (const InputError&) {
        own_choice.reset();  // still being typed
    }
    EpisodePlots(document_.environment()).draw_gains(*gain_, player_.lanes(), own_choice);
}

void EpisodePage::redraw() {
    const std::vector<Lane>& lanes = player_.lanes();
    const bool corner = view_->arrangement() == ViewForm::Corner;
    history_->setVisible(!corner);
    if (lanes.empty()) {
        const QString text =
            player_.job().running() ? tr("Starting…") : tr("Tick a heuristic, or draw a new truth.");
        for (Plot* plot : {posterior_, gain_, times_, errors_}) plot->show_hint(text);
        posterior_->set_title(tr("Posterior"));
        for (QLabel* label : {summary_, position_}) label->clear();
        next_->show_placeholders({});
        truth_->show_placeholders({});
    }
    if (!isVisible() || lanes.empty()) return;
    const Frame& frame = lanes.front().frame;
    const std::vector<View> views = view_->views();
    const auto has_come = [&](const View& view) {
        return std::ranges::count(frame.pictures, view, &Picture::view) > 0;
    };
    if (!std::ranges::all_of(views, has_come)) return;

    const EpisodePlots plots(document_.environment());
    const PosteriorView look{.focus = auto_zoom_->isChecked() ? std::optional(Box{}) : std::nullopt,
                             .outlines = outlines_->isChecked()};
    QString title =
        lanes.size() > 1 ? tr("Posteriors") : tr("Posterior: %1").arg(title_of(lanes.front().heuristic));
    if (lanes.size() == 1 && frame.steps.back().resampled && !frame.particles.weight.empty())
        title = tr("%1, just resampled").arg(title);
    if (aligned_by_time(document_.environment(), lanes.size()))
        title = tr("Posteriors at the time %1")
                    .arg(qs(with_unit(frame.steps.back().elapsed, document_.environment().units.budget)));
    posterior_->set_title(title);
    show_state(frame);
    if (corner) return plots.draw_corner(*posterior_, lanes, look);
    view_->arrangement() == ViewForm::Overlaid
        ? plots.draw_overlaid(*posterior_, lanes, views.front(), look)
        : plots.draw_side_by_side(*posterior_, lanes, views.front(), look);
    redraw_gains();
    plots.draw_times(*times_, lanes);
    plots.draw_errors(*errors_, lanes);
}

}  // namespace larmor::ui
