#include <QStackedWidget>
#include <QToolButton>

#include "common/controls.h"
#include "plots/canvas.h"
#include "plots/export_dialog.h"
#include "plots/plot.h"

// The half of Plot that answers the user: its buttons, zooming, the legend and exporting.

namespace larmor::ui {
namespace {

constexpr const char* kEnvironmentProperty = "environmentName";

Look screen_look(const QFont& font) {
    const QPalette colours = QApplication::palette();
    QColor grid = colours.color(QPalette::Mid);
    grid.setAlpha(110);
    QColor axes = colours.color(QPalette::PlaceholderText);
    axes.setAlpha(150);
    return {.font = font,
            .ground = colours.color(QPalette::Base),
            .text = colours.color(QPalette::Text),
            .quiet_text = colours.color(QPalette::PlaceholderText),
            .axes = axes,
            .grid = grid};
}

/// Strokes on a square of 16 by 16.
QIcon line_icon(const QList<QPolygon>& strokes) {
    constexpr int kFineness = 4;
    QPixmap picture(16 * kFineness, 16 * kFineness);
    picture.fill(Qt::transparent);
    QPainter painter(&picture);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.scale(kFineness, kFineness);
    painter.setPen(
        QPen(QApplication::palette().color(QPalette::Text), 1.4, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
    for (const QPolygon& stroke : strokes) painter.drawPolyline(stroke);
    painter.end();
    return {picture};
}

/// The page of the window that holds `widget`, or else the window.
QWidget* page_around(QWidget* widget) {
    QWidget* page = widget->window();
    for (; !widget->isWindow(); widget = widget->parentWidget()) {
        if (qobject_cast<QStackedWidget*>(widget->parentWidget()) != nullptr) page = widget;
    }
    return page;
}

}  // namespace

Plot::Plot(const QString& title, const char* id)
    : sheet_(new QWidget),
      canvas_(new Canvas(figure_, screen_look(font()))),
      title_(plain_label()),
      hint_(hint()) {
    setObjectName(id);
    setMinimumSize(180, 140);
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    setFocusProxy(canvas_);
    canvas_->setObjectName("canvas");
    canvas_->setFocusPolicy(Qt::StrongFocus);
    canvas_->setAccessibleDescription(tr(
        "A plot. Plus and minus zoom, the arrow keys with Shift pan, 0 resets, and the menu key exports."));
    hint_->setAlignment(Qt::AlignCenter);
    hint_->setMargin(24);
    for (QWidget* ground : std::initializer_list<QWidget*>{sheet_, hint_}) {
        ground->setAutoFillBackground(true);
        ground->setBackgroundRole(QPalette::Base);
    }
    add_actions();
    auto* layout = new QGridLayout(sheet_);
    layout->setContentsMargins(0, 0, 0, 0);
    layout->setSpacing(0);
    layout->addLayout(make_header(), 0, 0);
    layout->addWidget(canvas_, 1, 0);
    layout->addWidget(hint_, 1, 0);
    layout->setRowStretch(1, 1);
    (new QVBoxLayout(this))->addWidget(sheet_);
    this->layout()->setContentsMargins(0, 0, 0, 0);

    follow_mouse();
    for (QWidget* watched : std::initializer_list<QWidget*>{canvas_, title_})
        watched->installEventFilter(this);
    set_title(title);
    apply_palette();
    show_hint(tr("Starting…"));
}

Plot::~Plot() {
    delete sheet_;  // before the figure that it shows, and wherever it is
}

QLayout* Plot::make_header() {
    title_->setWordWrap(false);
    title_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    title_->setStyleSheet("font-weight: bold");
    auto* header = new QHBoxLayout;
    header->setContentsMargins(10, 2, 2, 0);
    header->setSpacing(0);
    header->addWidget(title_, 1);
    for (const auto& [action, id] :
         {std::pair(log_y_, "log"), {maximise_, "maximise"}, {export_, "export"}}) {
        auto* tool = new QToolButton;
        tool->setDefaultAction(action);
        tool->setAutoRaise(true);
        tool->setMaximumWidth(fontMetrics().horizontalAdvance(log_y_->iconText()) + 10);
        tool->setIconSize({14, 14});
        tool->setFocusPolicy(Qt::NoFocus);  // the keyboard reaches the actions through the menu
        tool->setObjectName(QString("plot-") + id);
        tool->setAccessibleName(action->text());
        header->addWidget(tool);
    }
    return header;
}

void Plot::add_actions() {
    connect(addAction(tr("Reset view")), &QAction::triggered, this, &Plot::reset_view);
    log_x_ = addAction(tr("Logarithmic x axis"));
    log_y_ = addAction(tr("Logarithmic y axis"));
    log_y_->setIconText("log");
    log_y_->setToolTip(log_y_->text());
    maximise_ = addAction(tr("Maximise"));
    maximise_->setToolTip(tr("Fill the page with this plot (Esc goes back)"));
    for (QAction* action : {log_x_, log_y_, maximise_}) action->setCheckable(true);
    connect(log_x_, &QAction::triggered, this, [this] { switch_scale(&figures::Panel::x, switched_x_); });
    connect(log_y_, &QAction::triggered, this, [this] { switch_scale(&figures::Panel::y, switched_y_); });
    connect(maximise_, &QAction::toggled, this, &Plot::maximise);
    for (const QString suffix : {"pdf", "svg", "png", "csv"}) {
        QAction* action = addAction(tr("Export as %1…").arg(suffix.toUpper()));
        connect(action, &QAction::triggered, this, [this, suffix] { open_export(suffix); });
        if (export_ == nullptr) export_ = action;
    }
    export_->setToolTip(tr("Export a figure as PDF, SVG or PNG, or its numbers as CSV"));
    export_->setIconVisibleInMenu(false);
    maximise_->setIconVisibleInMenu(false);
    // The canvas passes no mouse events on to its parent, so it needs the menu too.
    for (QWidget* widget : std::initializer_list<QWidget*>{sheet_, canvas_}) {
        widget->setContextMenuPolicy(Qt::ActionsContextMenu);
        widget->addActions(actions());
    }
}

void Plot::follow_mouse() {
    auto pressed_at = std::make_shared<QPoint>();
    connect(canvas_, &QCustomPlot::mousePress, this,
            [pressed_at](QMouseEvent* event) { *pressed_at = event->pos(); });
    connect(canvas_, &QCustomPlot::mouseRelease, this, [this, pressed_at](QMouseEvent* event) {
        const QPoint at = event->pos();
        // Queued, because a receiver may redraw the plot, and QCustomPlot is still handling this event.
        if (event->button() == Qt::LeftButton && (at - *pressed_at).manhattanLength() <= 3)
            QTimer::singleShot(0, this, [this, at] { click_at(at); });
    });
    connect(canvas_, &QCustomPlot::mouseDoubleClick, this, [this](QMouseEvent* event) {
        if (!canvas_->panel_at(event->pos())) return;
        reset_view();
        for (Plot* other : linked_) {
            if (other != nullptr) other->reset_view();
        }
    });
    canvas_->on_x_zoomed = [this](figures::Range range) {
        for (Plot* other : linked_) {
            if (other == nullptr) continue;
            zoom_axis(other->figure_, other->panel().x, range);
            other->canvas_->refresh();
        }
    };
}

void Plot::click_at(QPoint pixel) {
    for (const LegendEntry& entry : canvas_->legend_entries()) {
        if (!entry.place.contains(pixel)) continue;
        const bool hide = !entry.layer->hidden;
        hide_curve(entry.layer->name, hide);
        for (Plot* other : linked_) {
            if (other != nullptr) other->hide_curve(entry.layer->name, hide);
        }
    }
    if (const auto index = canvas_->panel_at(pixel)) {
        const PanelElement& shown = *canvas_->panels()[*index];
        Q_EMIT picked(shown.axis(QCPAxis::atBottom)->pixelToCoord(pixel.x()),
                      shown.axis(QCPAxis::atLeft)->pixelToCoord(pixel.y()), figure_.panels[*index].row,
                      figure_.panels[*index].column);
    }
}

void Plot::hide_curve(const std::string& name, bool hide) {
    if (hide)
        hidden_.insert(name);
    else
        hidden_.erase(name);
    for (figures::Panel& shown : figure_.panels) {
        for (figures::Layer& layer : shown.layers) layer.hidden = hidden_.contains(layer.name);
    }
    canvas_->refresh();
}

void Plot::switch_scale(figures::Axis figures::Panel::*axis, bool& switched) {
    switched = !switched;
    for (figures::Panel& shown : figure_.panels) {
        (shown.*axis).logarithmic = !(shown.*axis).logarithmic;
        (shown.*axis).zoom.reset();
    }
    canvas_->refresh();
}

void Plot::reset_view() {
    for (figures::Panel& shown : figure_.panels) shown.x.zoom = shown.y.zoom = std::nullopt;
    canvas_->refresh();
}

void Plot::link_x(Plot* other) {
    for (const auto& [one, another] : {std::pair(this, other), std::pair(other, this)}) {
        one->linked_.emplace_back(another);
        one->canvas_->keep_level_with(another->canvas_);
    }
}

void Plot::maximise(bool on) {
    QWidget* page = page_around(this);
    if (page == this) return;
    if (on) {
        sheet_->setParent(page);
        sheet_->setGeometry(page->rect());
        page->installEventFilter(this);
    } else {
        page->removeEventFilter(this);
        layout()->addWidget(sheet_);
    }
    sheet_->show();
    canvas_->setFocus();
}

void Plot::hideEvent(QHideEvent* event) {
    if (!event->spontaneous()) maximise_->setChecked(false);
}

bool Plot::eventFilter(QObject* watched, QEvent* event) {
    if (event->type() == QEvent::KeyPress && watched == canvas_)
        return press_key(*static_cast<QKeyEvent*>(event));
    if (event->type() != QEvent::Resize) return false;
    if (watched == title_) show_title();
    if (sheet_ != nullptr && watched == sheet_->parent()) sheet_->setGeometry(sheet_->parentWidget()->rect());
    return false;
}

bool Plot::press_key(const QKeyEvent& event) {
    const int key = event.key();
    const PanelElement& shown = *canvas_->panels().back();
    QCPAxis* x = shown.axis(QCPAxis::atBottom);
    QCPAxis* y = shown.axis(QCPAxis::atLeft);
    if (key == Qt::Key_0) {
        reset_view();
    } else if (key == Qt::Key_Escape && maximise_->isChecked()) {
        maximise_->setChecked(false);
    } else if (key == Qt::Key_Plus || key == Qt::Key_Minus) {
        const double factor = key == Qt::Key_Plus ? 0.8 : 1.25;
        x->scaleRange(factor);
        y->scaleRange(factor);
    } else if (event.modifiers().testFlag(Qt::ShiftModifier) && key >= Qt::Key_Left && key <= Qt::Key_Down) {
        QCPAxis* axis = key == Qt::Key_Left || key == Qt::Key_Right ? x : y;
        const double pixels = key == Qt::Key_Left || key == Qt::Key_Up ? -40 : 40;
        const auto moved = [&](double value) {
            return axis->pixelToCoord(axis->coordToPixel(value) + pixels);
        };
        axis->setRange(moved(axis->range().lower), moved(axis->range().upper));
    } else {
        return false;
    }
    canvas_->refresh();
    return true;
}

void Plot::set_title(const QString& title) {
    setAccessibleName(title);
    canvas_->setAccessibleName(title);
    show_title();
}

void Plot::show_title() {
    title_->setText(title_->fontMetrics().elidedText(accessibleName(), Qt::ElideMiddle, title_->width()));
    title_->setToolTip(title_->text() == accessibleName() ? "" : "<nobr>" + accessibleName().toHtmlEscaped());
}

void Plot::apply_palette() {
    canvas_->set_look(screen_look(font()));
    maximise_->setIcon(line_icon({{{2, 6}, {2, 2}, {6, 2}},
                                  {{10, 2}, {14, 2}, {14, 6}},
                                  {{14, 10}, {14, 14}, {10, 14}},
                                  {{6, 14}, {2, 14}, {2, 10}}}));
    export_->setIcon(
        line_icon({{{8, 1}, {8, 10}}, {{4, 6}, {8, 10}, {12, 6}}, {{2, 11}, {2, 14}, {14, 14}, {14, 11}}}));
}

void Plot::changeEvent(QEvent* event) {
    const QEvent::Type type = event->type();
    if (export_ != nullptr &&
        (type == QEvent::PaletteChange || type == QEvent::StyleChange || type == QEvent::FontChange))
        apply_palette();
    QWidget::changeEvent(event);
}

void Plot::name_environment(QWidget* window, const QString& name) {
    window->setProperty(kEnvironmentProperty, name);
}

QString Plot::environment_name() const {
    for (const QWidget* widget = this; widget != nullptr; widget = widget->parentWidget()) {
        if (const QVariant name = widget->property(kEnvironmentProperty); name.isValid())
            return name.toString();
    }
    return {};
}

figures::Figure Plot::titled_figure() const {
    figures::Figure titled = figure_;
    titled.title = accessibleName().toStdString();
    return titled;
}

void Plot::open_export(const QString& suffix) {
    auto* dialog = new ExportDialog(this, titled_figure(), environment_name(), suffix);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->open();
}

void Plot::export_to(const QString& path) {
    Printout(titled_figure(), {.environment = environment_name()}).write(path);
}

}  // namespace larmor::ui
