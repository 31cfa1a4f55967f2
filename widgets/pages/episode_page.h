#pragma once

#include <QCheckBox>
#include <QLabel>
#include <QLineEdit>
#include <QSlider>

#include "forms/engine_form.h"
#include "forms/heuristic_list.h"
#include "forms/value_fields.h"
#include "forms/view_form.h"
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
    /// Shows the end of one episode of an evaluation.
    void open(const std::string& heuristic, const WalkthroughOptions& options);

    void play_from_start();

protected:
    void showEvent(QShowEvent* event) override;

private:
    QLayout* make_side();
    QLayout* make_transport();
    QLayout* make_plots();
    void show_ticks();
    /// Fits the fields to the environment's names and units.
    void show_names();
    void show_document();
    void restart(const WalkthroughOptions& options, const std::vector<std::string>& heuristics,
                 int position = 0);
    void take_settings(bool new_truth);
    void take_ticks();
    void take_intervention();
    void save_record();
    void show_state(const Frame& frame);
    void redraw_gains();
    void seek_to_point(double progress);
    [[nodiscard]] std::optional<Parameters> typed_truth() const;

    HeuristicList* list_;
    ViewForm* view_;
    ValueFields *truth_, *next_;
    QCheckBox *auto_zoom_, *outlines_;
    QPushButton *draw_, *measure_;
    EngineForm* engine_ = nullptr;
    QLabel *error_, *position_, *summary_, *notes_;
    bool steered_ = false;  ///< whether the user has set a control in this episode
    QSlider* slider_;
    Plot *posterior_, *gain_, *times_, *errors_;
    QWidget* history_;  ///< holds the last three, and makes way for a corner plot
    EpisodePlayer player_;
};

}  // namespace larmor::ui
