#include <QShortcut>
#include <QToolButton>

#include "common/controls.h"
#include "common/job_bar.h"
#include "common/window_words.h"
#include "pages/episode_page.h"
#include "support/text.h"

// The half of EpisodePage that builds its controls.

namespace larmor::ui {
namespace {

template <class Widget>
Widget* named(Widget* widget, const char* id) {
    widget->setObjectName(id);
    return widget;
}

}  // namespace

EpisodePage::EpisodePage(Document& document)
    : Page(document),
      list_(new HeuristicList),
      view_(new ViewForm),
      truth_(new ValueFields(ValueFields::Kind::Truth, document.environment())),
      next_(new ValueFields(ValueFields::Kind::Design, document.environment())),
      auto_zoom_(named(new QCheckBox(tr("Zoom in as it narrows")), "auto-zoom")),
      outlines_(named(new QCheckBox(tr("Hull and ellipses")), "outlines")),
      draw_(button(tr("Draw a new truth"), tr("Start another episode with a truth from the prior"), "draw")),
      measure_(button(tr("Do this experiment"), tr("Replaces the rest of the episode"), "measure")),
      error_(notice("error")),
      position_(hint({}, "position")),
      summary_(plain_label({}, "summary")),
      notes_(hint()),
      slider_(named(new QSlider(Qt::Horizontal), "slider")),
      posterior_(new Plot(tr("Posterior"), "posterior")),
      gain_(new Plot(tr("Expected gain"), "gain")),
      times_(new Plot(tr("Choices and outcomes"), "history")),
      errors_(new Plot(tr("Error"), "errors")),
      history_(new QWidget),
      player_(document) {
    summary_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    summary_->setWordWrap(false);
    auto* main = new QVBoxLayout;
    main->addWidget(error_);
    main->addLayout(make_plots(), 1);
    main->addWidget(summary_);
    main->addLayout(make_transport());
    lay_out_page(this, make_side(), main, 250);

    connect(&player_, &EpisodePlayer::moved, this, &EpisodePage::redraw);
    connect(&player_.job(), &Job::failed, this,
            [this](const QString& message) { set_notice(error_, WindowWords::message(message)); });
    connect(view_, &ViewForm::changed, this, [this] {
        player_.set_views(view_->views());
        posterior_->reset_view();
        redraw();
    });
    connect(&document, &Document::settings_changed, this, &EpisodePage::show_names);
    connect(&document, &Document::problem_changed, this, [this] { steered_ = false; });
    connect(&document, &Document::problem_changed, this, &EpisodePage::show_document);
    connect(&document, &Document::library_changed, this, &EpisodePage::show_document);
    show_names();
    show_document();
}

QLayout* EpisodePage::make_plots() {
    times_->link_x(errors_);
    for (const Plot* plot : {times_, errors_})
        connect(plot, &Plot::picked, this, &EpisodePage::seek_to_point);
    connect(gain_, &Plot::picked, this, [this](double value) {
        const Model& model = *document_.environment().model;
        const Variable& control = model.controls[model.main_control()];
        value =
            std::clamp(value, control.range.min / control.unit.scale, control.range.max / control.unit.scale);
        next_->line(model.main_control())->setText(qs(rounded(value, 6)));
    });
    QHBoxLayout* choices = row_of({view_});
    choices->addStretch();
    choices->addWidget(auto_zoom_);
    auto* plots = new QVBoxLayout;
    plots->addLayout(choices);
    plots->addWidget(posterior_, 4);
    history_->setLayout(row_of({gain_, times_, errors_}));
    history_->layout()->setContentsMargins(0, 0, 0, 0);
    plots->addWidget(history_, 3);
    return plots;
}

QLayout* EpisodePage::make_transport() {
    const auto on_key = [this](Qt::Key key, const std::function<void()>& action) {
        new QShortcut(key, this, this, action);
    };
    auto* row = new QHBoxLayout;
    const auto add_button = [&](const QString& text, const QString& help, const char* id, Qt::Key key,
                                const std::function<int()>& target) {
        auto* step = named(new QToolButton, id);
        step->setText(text);
        step->setToolTip(QString("%1 (%2)").arg(help, QKeySequence(key).toString(QKeySequence::NativeText)));
        step->setAccessibleName(help);
        step->setAutoRepeat(true);
        step->setMinimumSize(32, 26);
        const auto action = [this, target] {
            player_.set_playing(false);
            player_.seek(target());
        };
        connect(step, &QToolButton::clicked, this, action);
        on_key(key, action);
        row->addWidget(step);
    };
    row->addWidget(player_.make_play_button());
    add_button("|◀", tr("To the start"), "first", Qt::Key_Home, [] { return 0; });
    add_button("◀", tr("One experiment back"), "back", Qt::Key_Left,
               [this] { return player_.neighbour(false); });
    add_button("▶", tr("One experiment on"), "forward", Qt::Key_Right,
               [this] { return player_.neighbour(true); });
    add_button("▶|", tr("To the end"), "last", Qt::Key_End, [this] { return player_.length(); });
    on_key(Qt::Key_P, [this] { player_.set_playing(!player_.playing()); });

    slider_->setAccessibleName(tr("Experiment"));
    connect(slider_, &QSlider::valueChanged, &player_, &EpisodePlayer::seek);
    QSpinBox* speed = whole_box(1, 60, 5, "speed");
    speed->setSuffix(" /s");
    speed->setMinimumWidth(0);
    speed->setToolTip(tr("Experiments a second while playing (P plays and pauses)"));
    speed->setAccessibleName(speed->toolTip());
    connect(speed, &QSpinBox::valueChanged, &player_, &EpisodePlayer::set_speed);
    position_->setWordWrap(false);
    position_->setMinimumWidth(fontMetrics().horizontalAdvance(tr("experiment %1 of %2").arg(888).arg(888)));
    row->addWidget(slider_, 1);
    row->addWidget(position_);
    row->addWidget(speed);
    return row;
}

QLayout* EpisodePage::make_side() {
    QPushButton* save =
        button(tr("Save the record…"), tr("Save the first heuristic's experiments as CSV"), "save-record");
    auto_zoom_->setToolTip(tr("Keep the 95% region and the truth in view."));
    outlines_->setToolTip(
        tr("The region's convex hull, the ellipse around that, and the covariance ellipse."));
    auto_zoom_->setChecked(true);
    outlines_->setChecked(true);
    auto* details = new QWidget;
    QFormLayout* form = form_layout(details);
    form->addRow(outlines_);
    QFormLayout* front = form_layout();
    engine_ = new EngineForm(form, front);
    engine_->follow(document_);
    form->addRow(save);

    // Steps are too quick for a progress bar; only a slow start shows one.
    auto* bar = new JobBar(player_.job());
    auto* bar_holder = new QWidget;
    (new QVBoxLayout(bar_holder))->addWidget(bar);
    auto* patience = new QTimer(this);
    patience->setSingleShot(true);
    bar_holder->hide();
    connect(patience, &QTimer::timeout, bar_holder, &QWidget::show);
    connect(&player_.job(), &Job::running_changed, this, [=](bool running) {
        running ? patience->start(400) : patience->stop();
        bar_holder->hide();
    });
    connect(bar, &JobBar::cancel_requested, this, [this] {
        player_.cancel();
        redraw();
    });

    auto* side = new QVBoxLayout;
    side->setSpacing(4);
    side->addWidget(bar_holder);
    side->addLayout(front);
    for (QWidget* widget :
         std::initializer_list<QWidget*>{heading(tr("Heuristics")), list_, heading(tr("Truth")), truth_,
                                         draw_, heading(tr("Next experiment")), next_})
        side->addWidget(widget);
    for (QWidget* widget :
         std::initializer_list<QWidget*>{notes_, measure_, folded(tr("More settings"), details, "more")})
        side->addWidget(widget);
    side->addStretch();

    connect(list_, &HeuristicList::ticks_changed, this, &EpisodePage::take_ticks);
    connect(truth_, &ValueFields::committed, this, [this] { take_settings(false); });
    connect(next_, &ValueFields::entered, this, &EpisodePage::take_intervention);
    for (const QCheckBox* box : {auto_zoom_, outlines_})
        connect(box, &QCheckBox::toggled, this, &EpisodePage::redraw);
    connect(engine_, &EngineForm::changed, this, [this] { take_settings(false); });
    connect(draw_, &QPushButton::clicked, this, [this] { take_settings(true); });
    connect(next_, &ValueFields::changed, this, &EpisodePage::redraw_gains);
    connect(measure_, &QPushButton::clicked, this, &EpisodePage::take_intervention);
    connect(save, &QPushButton::clicked, this, &EpisodePage::save_record);
    return side;
}

}  // namespace larmor::ui
