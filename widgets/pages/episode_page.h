#pragma once

#include <QCheckBox>
#include <QLabel>
#include <QLineEdit>
#include <QSlider>

#include "forms/engine_form.h"
#include "forms/heuristic_list.h"
#include "pages/episode_player.h"
#include "pages/page.h"

namespace larmor::ui {

/// Steps through one episode with one or more heuristics on the same truth.
class EpisodePage : public Page {
    Q_OBJECT

public:
    explicit EpisodePage(Document& document);

    [[nodiscard]] std::string command() const override;
    void redraw() override;
    [[nodiscard]] EpisodePlayer& player() { return player_; }
    /// Shows the end of one episode of an evaluation, unless the user would rather keep typed outcomes.
    bool open(const std::string& heuristic, const WalkthroughOptions& options);

protected:
    void showEvent(QShowEvent* event) override;

private:
    QLayout* make_side();
    QLayout* make_transport();
    QLayout* make_plots();
    void show_ticks();
    void show_document();
    /// Begins a new episode, after asking if that would lose typed outcomes.
    bool restart(const WalkthroughOptions& options, const std::vector<std::string>& heuristics,
                 int position = 0);
    void take_settings(bool new_truth);
    void take_ticks();
    void take_intervention();
    void save_record();
    void show_state(const Frame& frame);
    void redraw_gains();
    void explain_rereading(bool units_changed);
    [[nodiscard]] std::optional<double> typed_time() const;
    [[nodiscard]] std::optional<Parameters> typed_truth() const;

    HeuristicList* list_;
    QFormLayout *truth_form_, *next_form_;
    QLineEdit *omega_, *rate_, *time_, *ones_;
    QCheckBox *measured_, *auto_zoom_, *outlines_;
    QPushButton *draw_, *measure_;
    EngineForm* engine_ = nullptr;
    QLabel *error_, *position_, *summary_, *phase_;
    bool steered_ = false;  ///< whether the user has set a time in this episode
    QSlider* slider_;
    std::vector<Plot*> posteriors_;
    Plot *gain_, *times_, *errors_;
    EpisodePlayer player_;
};

}  // namespace larmor::ui
