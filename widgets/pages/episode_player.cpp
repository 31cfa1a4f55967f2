#include "pages/episode_player.h"

#include "common/controls.h"
#include "support/input_limits.h"

namespace larmor::ui {

EpisodePlayer::EpisodePlayer(Document& document) : document_(document) {
    timer_.setTimerType(Qt::PreciseTimer);
    set_speed(5);
    connect(&timer_, &QTimer::timeout, this, [this] {
        if (!lanes_.empty()) position() < length() ? seek(neighbour(true)) : set_playing(false);
    });
    connect(&job_, &Job::running_changed, this, &EpisodePlayer::catch_up, Qt::QueuedConnection);
    connect(&job_, &Job::failed, this, [this] { document_.episode().position = delivered_; });
}

void EpisodePlayer::load(const std::vector<View>& views) {
    set_playing(false);
    lanes_.clear();
    const EpisodeState& state = document_.episode();
    std::vector<HeuristicSource> sources;
    for (const EpisodeLane& lane : state.lanes) sources.push_back(document_.source(lane.heuristic));
    walks_ = std::make_shared<Walks>();
    delivered_ = state.position;
    views_ = views;
    views_changed_ = false;
    job_.start([this, walks = walks_, environment = document_.environment(), state, sources,
                views = views_](const Job::Context& job) {
        for (std::size_t i = 0; i < sources.size(); ++i) {
            for (const Experiment& experiment : state.lanes[i].record) environment.model->check(experiment);
            walks->push_back(
                {std::make_unique<Walkthrough>(environment, sources[i].make(environment, job.stop).heuristic,
                                               state.options, state.lanes[i].record)});
        }
        deliver(*walks, state.position, true, views, job);
    });
}

void EpisodePlayer::deliver(Walks& walks, int position, bool extend, std::vector<View> views,
                            const Job::Context& job) {
    const Environment& environment = walks.front().walk->episode().environment();
    const View main = main_view(*environment.model);
    std::erase(views, main);
    views.insert(views.begin(), main);
    std::vector<Frame> frames;
    for (auto& [walk, elapsed] : walks) {
        if (extend) {
            walk->seek(limits::kExperiments, job.stop);
            elapsed.clear();
            for (const Step& step : std::span(walk->steps()).subspan(1)) elapsed.push_back(step.elapsed);
        }
        std::ptrdiff_t own = position;
        if (!frames.empty() && aligned_by_time(environment, walks.size())) {
            own = frames.front().done
                      ? std::ssize(elapsed)
                      : std::ranges::upper_bound(elapsed, frames.front().steps.back().elapsed) -
                            elapsed.begin();
        }
        walk->seek(static_cast<int>(own), job.stop);
        if (job.stop.stop_requested()) return;
        frames.push_back(walk->frame(views));
    }
    job.post([this, position, extend, frames = std::move(frames)]() mutable {
        EpisodeState& state = document_.episode();
        lanes_.clear();
        for (std::size_t i = 0; i < std::min(frames.size(), state.lanes.size()); ++i) {
            if (extend) state.lanes[i].record = frames[i].record;
            lanes_.push_back({state.lanes[i].heuristic, std::move(frames[i])});
        }
        delivered_ = std::min(position, length());
        if (extend) state.position = delivered_;
        Q_EMIT moved();
    });
}

int EpisodePlayer::length() const {
    std::size_t longest = 0;
    for (const Lane& lane : lanes_) {
        longest = std::max(longest, lane.frame.record.size());
        if (aligned_by_time(document_.environment(), lanes_.size())) break;
    }
    return static_cast<int>(longest);
}

void EpisodePlayer::seek(int position) {
    if (lanes_.empty()) return;
    document_.episode().position = std::clamp(position, 0, length());
    catch_up();
}

int EpisodePlayer::neighbour(bool later) const {
    const int step = later ? 1 : -1;
    int next = position() + step;
    if (lanes_.empty()) return next;
    const Record& record = lanes_.front().frame.record;
    while (next > 0 && next < std::ssize(record) &&
           first_call(std::span(record).subspan(static_cast<std::size_t>(next) - 1)) > 1)
        next += step;
    return next;
}

void EpisodePlayer::set_views(const std::vector<View>& views) {
    views_changed_ |= std::exchange(views_, views) != views;
    catch_up();
}

void EpisodePlayer::catch_up() {
    if (job_.running() || lanes_.empty() || (position() == delivered_ && !views_changed_)) return;
    views_changed_ = false;
    job_.enqueue([this, walks = walks_, wanted = position(), views = views_](const Job::Context& job) {
        deliver(*walks, wanted, false, views, job);
    });
}

void EpisodePlayer::intervene(const Walkthrough::Overrides& controls) {
    if (lanes_.empty()) return;
    set_playing(false);
    document_.touch();
    job_.enqueue([this, walks = walks_, controls, views = views_](const Job::Context& job) {
        Walkthrough& first = *walks->front().walk;
        first.intervene(controls);
        deliver(*walks, first.position(), true, views, job);
    });
}

void EpisodePlayer::cancel() {
    set_playing(false);
    lanes_.clear();
    job_.cancel();
}

void EpisodePlayer::set_playing(bool playing) {
    if (playing == this->playing()) return;
    if (playing && position() == length()) seek(0);
    playing ? timer_.start() : timer_.stop();
    Q_EMIT playing_changed(playing);
}

QString EpisodePlayer::position_text() const {
    return tr("experiment %1 of %2").arg(delivered_).arg(length());
}

QPushButton* EpisodePlayer::make_play_button() {
    QPushButton* play = button(tr("Play"), tr("Play or pause the episode"), "play", true);
    play->setMinimumWidth(play->fontMetrics().horizontalAdvance(tr("Play") + tr("Pause")));
    connect(play, &QPushButton::clicked, this, [this] { set_playing(!playing()); });
    connect(this, &EpisodePlayer::playing_changed, play,
            [play](bool playing) { play->setText(playing ? tr("Pause") : tr("Play")); });
    return play;
}

}  // namespace larmor::ui
