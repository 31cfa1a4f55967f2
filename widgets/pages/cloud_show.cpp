#include "pages/cloud_show.h"

#include "common/controls.h"
#include "common/window_words.h"
#include "judging/estimate_text.h"
#include "plots/episode_plots.h"
#include "plots/risk_plots.h"
#include "support/text.h"

namespace larmor::ui {
namespace {

constexpr int kShowTick = 140;  // ms
constexpr int kLeastShownParticles = 4000;
constexpr int kTicksBetweenEpisodes = 14;
/// Later experiments change less, so the stride grows by one for each this many.
constexpr int kExperimentsPerStride = 25;

/// A view that followed the cloud would hide that it contracts. This one waits until the cloud is small in
/// it, or leaves it.
Box lagging_view(Box view, const Picture& picture) {
    constexpr double kMostMagnification = 6;
    const Box region = picture.region.bounds();
    const Box& focus = picture.focus;
    for (const auto axis : {&Point::x, &Point::y}) {
        const bool small =
            view.high.*axis - view.low.*axis > kMostMagnification * (focus.high.*axis - focus.low.*axis);
        const bool cut = std::max(region.low.*axis, focus.low.*axis) < view.low.*axis ||
                         std::min(region.high.*axis, focus.high.*axis) > view.high.*axis;
        if (!small && !cut) continue;
        view.low.*axis = focus.low.*axis;
        view.high.*axis = focus.high.*axis;
    }
    return view;
}

}  // namespace

CloudShow::CloudShow(const Document& document)
    : document_(document),
      plot_(new Plot(tr("One run: what is known so far"), "start-posterior")),
      play_(button(tr("Pause"), tr("Play or pause the episode"), "play")),
      position_(hint({}, "position")) {
    play_->setMinimumWidth(fontMetrics().horizontalAdvance(tr("Play") + tr("Pause")));
    position_->setWordWrap(false);
    position_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    QHBoxLayout* transport = row_of({play_});
    transport->addWidget(position_, 1);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(0, 0, 0, 0);
    layout->addWidget(plot_, 1);
    layout->addLayout(transport);

    connect(play_, &QPushButton::clicked, this, [this] {
        paused_ = !paused_;
        play_->setText(paused_ ? tr("Play") : tr("Pause"));
    });
    connect(&timer_, &QTimer::timeout, this, &CloudShow::advance);
    connect(&job_, &Job::failed, this, [this](const QString& message) {
        frame_.reset();
        plot_->show_hint(WindowWords::message(message));
    });
    connect(&document, &Document::problem_changed, this, [this] {
        job_.cancel();
        walk_.reset();
        frame_.reset();
        position_->clear();
        plot_->show_hint(tr("Starting…"));
        if (isVisible()) start_episode(0);
    });
    timer_.start(kShowTick);
}

void CloudShow::showEvent(QShowEvent* /*event*/) {
    walk_ ? redraw() : start_episode(0);
}

void CloudShow::start_episode(int index) {
    index_ = index;
    ticks_at_the_end_ = 0;
    heuristic_ = document_.offered_heuristics().front().name;
    walk_ = std::make_shared<std::optional<Walkthrough>>();
    job_.start([this, walk = walk_, index, environment = document_.environment(),
                source = document_.source(heuristic_)](const Job::Context& job) {
        const WalkthroughOptions options{
            .index = index,
            .posterior = {.engine = Engine::Particles,
                          .particles = std::max(environment.particles, kLeastShownParticles)}};
        deliver(walk->emplace(environment, source.make(environment, job.stop).heuristic, options), 0, job);
    });
}

void CloudShow::advance() {
    if (paused_ || !frame_ || job_.running() || !isVisible() || window()->isMinimized()) return;
    if (frame_->done) {
        if (++ticks_at_the_end_ == kTicksBetweenEpisodes) start_episode(index_ + 1);
        return;
    }
    const int next = static_cast<int>(frame_->steps.size());
    job_.start([this, walk = walk_, next](const Job::Context& job) {
        if (*walk) deliver(**walk, next + next / kExperimentsPerStride, job);
    });
}

void CloudShow::deliver(Walkthrough& walk, int position, const Job::Context& job) {
    walk.seek(position, job.stop);
    Frame frame = walk.frame();
    if (frame.pictures.front().view.y) frame.fringe = {};
    job.post([this, position = walk.position(), frame = std::move(frame)]() mutable {
        const Picture& picture = frame.pictures.front();
        view_ = position == 0 ? picture.focus : lagging_view(view_, picture);
        frame_ = std::move(frame);
        redraw();
        Q_EMIT moved(position);
    });
}

void CloudShow::redraw() {
    if (!frame_) return;
    const Environment& environment = document_.environment();
    EpisodePlots(environment)
        .draw_posterior(*plot_, *frame_, colour_of(heuristic_), {.focus = view_, .outlines = false});
    position_->setText(tr("%1, experiment %2:  %3")
                           .arg(title_of(heuristic_), QString::number(frame_->steps.size() - 1),
                                qs(describe_parameter(environment, frame_->steps.back().moments,
                                                      frame_->pictures.front().view.x))));
}

}  // namespace larmor::ui
