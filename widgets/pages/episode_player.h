#pragma once

#include <QPushButton>
#include <QTimer>

#include "common/document.h"
#include "common/job.h"
#include "plots/episode_plots.h"

namespace larmor::ui {

/// Runs the document's episode on a worker thread, and hands back frames to draw.
class EpisodePlayer : public QObject {
    Q_OBJECT

public:
    explicit EpisodePlayer(Document& document);

    /// Starts over from what the document says.
    void load(const std::vector<View>& views);
    /// Requests that come while the worker is busy collapse into the last.
    void seek(int position);
    /// The position one call of the first heuristic later, or earlier.
    [[nodiscard]] int neighbour(bool later) const;
    /// Acts on the first heuristic's episode.
    void intervene(const Walkthrough::Overrides& controls);
    /// Frames have pictures of these, after that of the main view.
    void set_views(const std::vector<View>& views);
    void cancel();
    void set_playing(bool playing);
    /// Experiments a second.
    void set_speed(int speed) { timer_.setInterval(1000 / speed); }

    [[nodiscard]] const std::vector<Lane>& lanes() const { return lanes_; }
    [[nodiscard]] int position() const { return document_.episode().position; }
    [[nodiscard]] int length() const;
    [[nodiscard]] bool playing() const { return timer_.isActive(); }
    [[nodiscard]] QString position_text() const;
    [[nodiscard]] Job& job() { return job_; }
    [[nodiscard]] QPushButton* make_play_button();

Q_SIGNALS:
    void moved();
    void playing_changed(bool playing);

private:
    struct Walk {
        std::unique_ptr<Walkthrough> walk;
        std::vector<double> elapsed;  ///< after each experiment of the whole episode
    };
    using Walks = std::vector<Walk>;

    /// On the worker's thread: moves all episodes to `position`, having run them to their end if `extend`.
    /// Where they are aligned by time, the position is the first one's.
    void deliver(Walks& walks, int position, bool extend, std::vector<View> views, const Job::Context& job);
    void catch_up();

    Document& document_;
    std::shared_ptr<Walks> walks_;  ///< touched by the worker only
    std::vector<Lane> lanes_;
    std::vector<View> views_;
    bool views_changed_ = false;
    int delivered_ = 0;
    QTimer timer_;
    Job job_;
};

}  // namespace larmor::ui
