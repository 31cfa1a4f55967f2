#include <qcustomplot.h>

#include "common/controls.h"
#include "plots/plot.h"
#include "support/files.h"
#include "support/text.h"

// The half of Plot that answers the user: zooming, reading out and exporting.

namespace larmor::ui {

void Plot::add_actions() {
    setContextMenuPolicy(Qt::ActionsContextMenu);
    connect(addAction(tr("Reset view")), &QAction::triggered, this, &Plot::reset_view);
    for (const char* suffix : {"pdf", "png", "csv"}) {
        connect(addAction(tr("Export as %1…").arg(QString(suffix).toUpper())), &QAction::triggered, this,
                [this, suffix] {
                    const QString path = ask_save_path(this, tr("Export plot"), accessibleName(), suffix);
                    try {
                        if (!path.isEmpty()) export_to(path);
                    } catch (const std::exception& error) {
                        show_message(this, error.what());
                    }
                });
    }
    // The canvas passes no mouse events on to its parent, so it needs the menu too.
    canvas_->setContextMenuPolicy(Qt::ActionsContextMenu);
    canvas_->addActions(actions());

    auto pressed_at = std::make_shared<QPoint>();
    connect(canvas_, &QCustomPlot::mousePress, this,
            [pressed_at](QMouseEvent* event) { *pressed_at = event->pos(); });
    connect(canvas_, &QCustomPlot::mouseRelease, this, [this, pressed_at](QMouseEvent* event) {
        const QPoint at = event->pos();
        if (event->button() != Qt::LeftButton || (at - *pressed_at).manhattanLength() > 3 ||
            !canvas_->axisRect()->rect().contains(at))
            return;
        // Queued, because a receiver may redraw the plot, and QCustomPlot is still handling this event.
        const QPointF point(canvas_->xAxis->pixelToCoord(at.x()), canvas_->yAxis->pixelToCoord(at.y()));
        QTimer::singleShot(0, this, [this, point] { Q_EMIT picked(point.x(), point.y()); });
    });
    connect(canvas_, &QCustomPlot::mouseMove, this, [this, pressed_at](QMouseEvent* event) {
        if (event->buttons() == Qt::NoButton) read_out(event->pos());
        if (event->buttons() == Qt::LeftButton && (event->pos() - *pressed_at).manhattanLength() > 3)
            note_user_view();
    });
    connect(canvas_, &QCustomPlot::mouseWheel, this, &Plot::note_user_view);
    connect(canvas_, &QCustomPlot::mouseDoubleClick, this, &Plot::reset_view);
}

void Plot::note_user_view() {
    user_view_ = true;
    // QCustomPlot moves its axes only after it has signalled the event.
    QTimer::singleShot(
        0, this, [this] { Q_EMIT zoomed(canvas_->xAxis->range().lower, canvas_->xAxis->range().upper); });
}

void Plot::link_x(Plot* other) {
    for (const auto& [leader, follower] : {std::pair(this, other), std::pair(other, this)}) {
        connect(leader, &Plot::zoomed, follower, [plot = follower](double low, double high) {
            plot->user_view_ = true;
            plot->canvas_->xAxis->setRange(low, high);
            plot->canvas_->replot(QCustomPlot::rpQueuedReplot);
        });
        connect(leader->canvas_, &QCustomPlot::mouseDoubleClick, follower, &Plot::reset_view);
    }
}

void Plot::keyPressEvent(QKeyEvent* event) {
    const int key = event->key();
    const bool shifted = event->modifiers().testFlag(Qt::ShiftModifier);
    if (key == Qt::Key_0) return reset_view();
    if (key == Qt::Key_Plus || key == Qt::Key_Minus) {
        for (QCPAxis* axis : {canvas_->xAxis, canvas_->yAxis}) {
            const double middle =
                axis->pixelToCoord(axis == canvas_->xAxis ? canvas_->axisRect()->center().x()
                                                          : canvas_->axisRect()->center().y());
            axis->scaleRange(key == Qt::Key_Plus ? 0.8 : 1.25, middle);
        }
    } else if (shifted && key >= Qt::Key_Left && key <= Qt::Key_Down) {
        QCPAxis* axis = key == Qt::Key_Left || key == Qt::Key_Right ? canvas_->xAxis : canvas_->yAxis;
        const double pixels = key == Qt::Key_Left || key == Qt::Key_Up ? -40 : 40;
        const auto moved = [&](double value) {
            return axis->pixelToCoord(axis->coordToPixel(value) + pixels);
        };
        axis->setRange(moved(axis->range().lower), moved(axis->range().upper));
    } else {
        return QWidget::keyPressEvent(event);
    }
    note_user_view();
    canvas_->replot(QCustomPlot::rpQueuedReplot);
}

void Plot::read_out(QPoint position) {
    if (!canvas_->axisRect()->rect().contains(position)) return QToolTip::hideText();
    QString name;
    QPointF value(canvas_->xAxis->pixelToCoord(position.x()), canvas_->yAxis->pixelToCoord(position.y()));
    double nearest = 14;  // pixels
    for (const auto& [stroke, series] : series_) {
        const QCPAxis* y_axis = stroke.right_axis ? canvas_->yAxis2 : canvas_->yAxis;
        for (std::size_t i = 0; i < series.x.size(); ++i) {
            const double distance = std::hypot(canvas_->xAxis->coordToPixel(series.x[i]) - position.x(),
                                               y_axis->coordToPixel(series.y[i]) - position.y());
            if (!(distance < nearest)) continue;
            nearest = distance;
            name = stroke.name;
            value = {series.x[i], series.y[i]};
        }
    }
    const QString text = QString("<nobr><b>%1</b> %2, %3</nobr>")
                             .arg(name.toHtmlEscaped(), qs(rounded(value.x(), 7)), qs(rounded(value.y(), 4)));
    QToolTip::showText(canvas_->mapToGlobal(position), text, this);
}

QString Plot::csv() const {
    std::string text =
        filled("series,%1,%2,weight\n", csv_field(axes_.x.toStdString()), csv_field(axes_.y.toStdString()));
    for (const auto& [stroke, series] : series_) {
        const std::string name = csv_field(stroke.name.toStdString());
        for (std::size_t i = 0; i < series.x.size(); ++i)
            text += filled("%1,%2,%3,\n", name, exact(series.x[i]), exact(series.y[i]));
    }
    for (const auto& [name, patches] : patches_) {
        const std::string field = csv_field(name.toStdString());
        for (const Patch& patch : patches) {
            text += filled("%1,%2,%3,%4\n", field, exact((patch.left + patch.right) / 2),
                           exact((patch.bottom + patch.top) / 2), exact(patch.opacity));
        }
    }
    return qs(text);
}

void Plot::export_to(const QString& path) {
    const QString suffix = QFileInfo(path).suffix().toLower();
    if (suffix == "csv") return write_atomically(path.toStdString(), csv().toStdString());
    // QCustomPlot writes in place, so it gets a scratch file.
    const QTemporaryDir scratch;
    QFile drawn(scratch.filePath("plot"));
    const bool saved =
        suffix == "pdf" ? canvas_->savePdf(drawn.fileName()) : canvas_->savePng(drawn.fileName(), 0, 0, 2);
    if (!saved || !drawn.open(QIODevice::ReadOnly))
        throw std::runtime_error(tr("The plot could not be drawn to a file.").toStdString());
    write_atomically(path.toStdString(), drawn.readAll().toStdString());
}

}  // namespace larmor::ui
