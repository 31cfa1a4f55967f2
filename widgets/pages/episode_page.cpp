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
namespace {

/// A bare number is in the unit that the window shows.
double typed_value(const QLineEdit* field, Dimension dimension, const Unit& shown) {
    const Quantity quantity = parse_quantity(typed_number(field), dimension);
    return quantity.unit.name.empty() ? quantity.value * shown.scale : quantity.value;
}

Box common_focus(const std::vector<Lane>& lanes) {
    CredibleRegion all;
    for (const Lane& lane : lanes) all.boxes.push_back(lane.frame.pictures.front().focus);
    return all.bounds();
}

}  // namespace

std::string EpisodePage::command() const {
    const EpisodeState& state = document_.episode();
    const WalkthroughOptions& options = state.options;
    const std::string common =
        filled("%1 --heuristic %2%3 --seed %4", shell_word(document_.environment_argument()),
               shell_word(document_.heuristic_argument(state.lanes.front().heuristic)),
               engine_flags(options.posterior), options.seed);
    if (options.measured) return filled("larmor-cli serve %1 --log run.csv", common);
    std::string truth;
    if (options.truth)
        truth =
            filled(document_.environment().model->parameters.size() > 1 ? " --truth=%1,%2" : " --truth=%1",
                   exact(options.truth->at(kOmega)), exact(options.truth->at(kRate)));
    const std::string caveat = steered_ ? "  # " + tr("without the times that you set").toStdString() : "";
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

void EpisodePage::show_document() {
    const EpisodeState& state = document_.episode();
    const Environment& environment = document_.environment();
    const bool measured = state.options.measured;
    show_ticks();
    engine_->show_options(state.options.posterior, state.options.seed);
    measured_->setChecked(measured);
    for (QWidget* widget : std::initializer_list<QWidget*>{omega_, rate_, draw_})
        widget->setEnabled(!measured);
    const std::optional<Parameters>& truth = state.options.truth;
    omega_->setText(truth ? qs(with_unit(truth->at(kOmega), environment.units.frequency, 10)) : QString());
    rate_->setText(truth ? qs(with_unit(truth->at(kRate), environment.units.rate(), 10)) : QString());
    qobject_cast<QLabel*>(truth_form_->labelForField(omega_))
        ->setText(qs(environment.units.frequency_symbol()));
    truth_form_->setRowVisible(rate_, environment.model->parameters.size() > 1);
    next_form_->setRowVisible(ones_, measured);
    outlines_->setEnabled(environment.model->parameters.size() > 1);
    set_notice(error_, {});
    player_.load();
    if (!isVisible()) redraw();
}

bool EpisodePage::open(const std::string& heuristic, const WalkthroughOptions& options) {
    return restart(options, {heuristic}, limits::kExperiments);
}

bool EpisodePage::restart(const WalkthroughOptions& options, const std::vector<std::string>& heuristics,
                          int position) {
    EpisodeState& state = document_.episode();
    const Record typed = state.options.measured ? state.lanes.front().record : Record{};
    const bool agreed = typed.empty() || options.measured ||
                        confirm_discard(this, tr("Discard the outcomes that you typed?"));
    if (agreed) {
        steered_ = false;
        if (options.truth || !typed.empty()) document_.touch();
        state = {{}, options, options.measured ? static_cast<int>(typed.size()) : position};
        for (const std::string& name : heuristics)
            state.lanes.push_back({name, options.measured ? typed : Record{}});
        if (options.measured) state.lanes.resize(1);
    }
    show_document();
    return agreed;
}

void EpisodePage::explain_rereading(bool units_changed) {
    set_notice(error_, units_changed
                           ? tr("The outcomes that you typed are kept, but their times now mean something "
                                "else: only one of the two environments has units. Edit → Undo goes back.")
                           : tr("The outcomes that you typed are kept, and read with the new environment."));
}

std::optional<double> EpisodePage::typed_time() const {
    if (time_->text().trimmed().isEmpty()) return std::nullopt;
    return typed_value(time_, Dimension::Time, document_.environment().units.time);
}

std::optional<Parameters> EpisodePage::typed_truth() const {
    if (omega_->text().trimmed().isEmpty() && (rate_->isHidden() || rate_->text().trimmed().isEmpty()))
        return std::nullopt;
    const Environment& environment = document_.environment();
    Simulator check(environment, Random());
    Parameters truth = player_.lanes().empty() ? check.truth() : player_.lanes().front().frame.truth;
    if (!omega_->text().trimmed().isEmpty())
        truth[kOmega] = typed_value(omega_, Dimension::Frequency, environment.units.frequency);
    if (environment.model->parameters.size() > 1 && !rate_->text().trimmed().isEmpty())
        truth[kRate] = typed_value(rate_, Dimension::Rate, environment.units.rate());
    check.set_truth(truth);
    return check.truth();
}

void EpisodePage::take_settings(bool new_truth) {
    try {
        const int index = document_.episode().options.index + (new_truth ? 1 : 0);
        restart({engine_->seed(), index, new_truth ? std::nullopt : typed_truth(), engine_->options(),
                 measured_->isChecked()},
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
    // There is always one, and real outcomes pass to the new heuristic.
    if (state.options.measured && !lanes.empty())
        lanes = {{lanes.back().heuristic, state.lanes.front().record}};
    if (!lanes.empty()) state.lanes = lanes;
    show_document();
}

void EpisodePage::take_intervention() {
    try {
        const std::optional<double> time = typed_time();
        std::optional<double> ones;
        if (measured_->isChecked()) {
            bool whole = false;
            ones = static_cast<double>(ones_->text().trimmed().toLongLong(&whole));
            if (!whole) throw InputError(tr("Type the outcome as a whole number.").toStdString());
            if (player_.position() < player_.length() &&
                !confirm_discard(this, tr("Discard the outcomes that you typed after this point?")))
                return;
        }
        set_notice(error_, {});
        Walkthrough::Overrides controls;
        controls.at(document_.environment().model->main_control()) = time;
        player_.intervene(controls, ones);
        steered_ |= time.has_value();
        time_->clear();
        ones_->clear();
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
    const DisplayUnits& units = environment.units;
    const bool measured = document_.episode().options.measured;
    const QSignalBlocker quiet(slider_);
    slider_->setMaximum(player_.length());
    slider_->setValue(player_.position());
    position_->setText(player_.position_text());
    omega_->setPlaceholderText(measured ? QString() : qs(with_unit(frame.truth[kOmega], units.frequency, 6)));
    rate_->setPlaceholderText(measured ? QString() : qs(with_unit(frame.truth[kRate], units.rate(), 6)));
    time_->setPlaceholderText(qs(with_unit(frame.next[kTime], units.time, 6)));
    const std::vector<Lane>& lanes = player_.lanes();
    QStringList notes;
    if (lanes.size() > 1) notes << tr("For %1, on the left.").arg(qs(excerpt(lanes.front().heuristic)));
    if (environment.model->controls.size() > 1 || measured)
        notes << tr("Shots: %1, phase: %2 rad").arg(environment.shots).arg(qs(rounded(frame.next[kPhase])));
    if (measured && frame.budget_spent) notes << tr("The budget is spent, but you can go on.");
    set_notice(phase_, notes.join('\n'));
    for (QWidget* widget : std::initializer_list<QWidget*>{time_, measure_}) widget->setEnabled(!frame.done);
    QStringList lines;
    for (const Lane& lane : lanes) {
        std::vector<std::string> parts = describe_estimate(environment, lane.frame.steps.back().moments);
        parts.push_back(describe_region(environment, lane.frame.pictures.front().region));
        if (lanes.size() > 1) parts.front().insert(0, excerpt(lane.heuristic) + ":  ");
        lines << qs(joined(parts, "      "));
    }
    summary_->setText(lines.join('\n'));
}

void EpisodePage::redraw_gains() {
    if (player_.lanes().empty()) return;
    std::optional<double> own_time;
    try {
        own_time = typed_time();
    } catch (const InputError&) {
        own_time.reset();  // still being typed
    }
    EpisodePlots(document_.environment()).draw_gains(*gain_, player_.lanes(), own_time);
}

void EpisodePage::redraw() {
    const std::vector<Lane>& lanes = player_.lanes();
    if (lanes.empty()) {
        const QString text =
            player_.job().running() ? tr("Starting…") : tr("Tick a heuristic, or draw a new truth.");
        for (Plot* plot : {posteriors_.front(), gain_, times_, errors_}) plot->show_hint(text);
    }
    if (!isVisible() || lanes.empty()) return;
    const EpisodePlots plots(document_.environment());
    const bool truth_known = !document_.episode().options.measured;
    PosteriorView view{auto_zoom_->isChecked() ? std::optional(common_focus(lanes)) : std::nullopt,
                       truth_known, outlines_->isChecked()};
    for (std::size_t i = 0; i < posteriors_.size(); ++i) {
        posteriors_[i]->setVisible(i < lanes.size());
        if (i >= lanes.size()) continue;
        const Frame& frame = lanes[i].frame;
        QString title = tr("Posterior with %1").arg(qs(excerpt(lanes[i].heuristic)));
        if (frame.steps.back().resampled && !frame.particles.weight.empty())
            title = tr("%1, just resampled").arg(title);
        posteriors_[i]->set_title(title);
        view.legend = i == 0;
        plots.draw_posterior(*posteriors_[i], frame, colour_of(lanes[i].heuristic), view);
    }
    redraw_gains();
    plots.draw_times(*times_, lanes);
    plots.draw_errors(*errors_, lanes, truth_known);
    show_state(lanes.front().frame);
}

}  // namespace larmor::ui
