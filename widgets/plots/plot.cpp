#include "plots/plot.h"

#include "common/controls.h"
#include "plots/layers.h"
#include "support/text.h"

namespace larmor::ui {
namespace {

/// Decades, and 1, 2, 5 where few decades are in view.
class LogTicker final : public QCPAxisTickerLog {
    QVector<double> createTickVector(double step, const QCPRange& range) override {
        if (range.upper > 60 * range.lower || range.upper < 4 * range.lower)
            return QCPAxisTickerLog::createTickVector(step, range);
        QVector<double> ticks;
        for (int decade = 0; decade < 4; ++decade) {
            for (const double digit : {1, 2, 5})
                ticks.push_back(digit * std::pow(10, std::floor(std::log10(range.lower)) + decade));
        }
        return ticks;
    }

    QString getTickLabel(double tick, const QLocale& /*locale*/, QChar /*format*/,
                         int /*precision*/) override {
        if (tick >= 0.01 && tick < 1e5) return QString::number(tick, 'g', 6);
        static const QRegularExpression padding(R"(\.?0*e\+?(-?)0*)");
        return QString::number(tick, 'e', 4).replace(padding, "e\\1");
    }
};

/// Steps of 1, 2 or 5: the usual 2.5 would mark half an experiment.
class LinearTicker : public QCPAxisTicker {
    double getTickStep(const QCPRange& range) override {
        double magnitude = 1;
        const double mantissa = getMantissa(range.size() / tickCount(), &magnitude);
        return pickClosest(mantissa, {1, 2, 5, 10}) * magnitude;
    }
};

/// Labels from zero to `highest` only, where the room beyond holds something else.
class BoundedTicker final : public LinearTicker {
public:
    explicit BoundedTicker(double highest = std::numeric_limits<double>::infinity()) : highest_(highest) {}

private:
    QString getTickLabel(double tick, const QLocale& locale, QChar format, int precision) override {
        if (tick < 0 || tick > highest_) return {};
        return QCPAxisTicker::getTickLabel(tick, locale, format, precision);
    }

    double highest_;
};

void set_scale(QCPAxis* axis, const QString& label, bool logarithmic) {
    axis->setLabel(label);
    axis->setScaleType(logarithmic ? QCPAxis::stLogarithmic : QCPAxis::stLinear);
    axis->setTicker(logarithmic ? QSharedPointer<QCPAxisTicker>(new LogTicker)
                                : QSharedPointer<QCPAxisTicker>(new LinearTicker));
    axis->setNumberFormat("g");
    axis->setNumberPrecision(logarithmic ? 6 : 9);
    axis->setSubTicks(false);
}

QCPScatterStyle scatter_style(Stroke::Shape shape, const QColor& colour) {
    if (shape == Stroke::Dots) return {QCPScatterStyle::ssDisc, colour, 4};
    if (shape == Stroke::Rings) return {QCPScatterStyle::ssCircle, colour, 5};
    if (shape == Stroke::Diamonds) return {QCPScatterStyle::ssDiamond, colour, colour, 8};
    if (shape == Stroke::Cross) return {QCPScatterStyle::ssPlus, QPen(colour, 2), Qt::NoBrush, 14};
    return {};
}

QVector<double> as_list(const std::vector<double>& values) {
    return {values.begin(), values.end()};
}

}  // namespace

Series in_units(Series series, double x_scale, double y_scale) {
    for (double& x : series.x) x /= x_scale;
    for (double& y : series.y) y /= y_scale;
    return series;
}

void Plot::Span::include(double value) {
    if (exact) return;
    low = std::min(low, value);
    high = std::max(high, value);
}

Plot::Plot(const QString& title, const char* id)
    : canvas_(new QCustomPlot), title_(new QCPTextElement(canvas_)), hint_(hint()) {
    setObjectName(id);
    setFocusPolicy(Qt::StrongFocus);
    setMinimumSize(180, 140);
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    setAccessibleDescription(tr(
        "A plot. Plus and minus zoom, the arrow keys with Shift pan, 0 resets, and the menu key exports."));
    auto* layout = new QGridLayout(this);
    layout->setContentsMargins(0, 0, 0, 0);
    layout->addWidget(canvas_, 0, 0);
    layout->addWidget(hint_, 0, 0);
    hint_->setAlignment(Qt::AlignCenter);
    hint_->setAutoFillBackground(true);
    hint_->setBackgroundRole(QPalette::Base);
    hint_->setMargin(24);

    canvas_->setLocale(QLocale::c());
    canvas_->setFocusProxy(this);
    canvas_->setInteractions(QCP::iRangeDrag | QCP::iRangeZoom);
    canvas_->setPlottingHint(QCP::phFastPolylines);
    canvas_->setAutoAddPlottableToLegend(false);
    canvas_->layer("overlay")->setMode(QCPLayer::lmLogical);
    canvas_->plotLayout()->insertRow(0);
    canvas_->plotLayout()->addElement(0, 0, title_);
    canvas_->plotLayout()->setRowSpacing(0);
    canvas_->axisRect()->setMinimumMargins({12, 6, 16, 8});
    canvas_->axisRect()->insetLayout()->setMargins({2, 0, 2, 2});
    canvas_->legend->setRowSpacing(0);
    canvas_->legend->setIconSize(20, fontMetrics().height() + 2);
    title_->setMargins({10, 7, 10, 0});
    title_->setTextFlags(Qt::AlignLeft | Qt::AlignVCenter);
    set_title(title);
    apply_palette();
    add_actions();
    show_hint(tr("Starting…"));
}

void Plot::set_title(const QString& title) {
    title_->setText(title);
    setAccessibleName(title);
}

void Plot::apply_palette() {
    const QPalette colours = QApplication::palette();
    QColor ground = colours.color(QPalette::Base);
    QColor rule = colours.color(QPalette::Mid);
    canvas_->setBackground(ground);
    QFont bold = font();
    bold.setBold(true);
    title_->setFont(bold);
    title_->setTextColor(colours.color(QPalette::Text));
    ground.setAlpha(215);
    canvas_->legend->setBrush(ground);
    canvas_->legend->setBorderPen(Qt::NoPen);
    canvas_->legend->setFont(font());
    canvas_->legend->setTextColor(colours.color(QPalette::Text));
    rule.setAlpha(110);
    for (QCPAxis* axis : {canvas_->xAxis, canvas_->yAxis, canvas_->yAxis2}) {
        axis->setBasePen(QPen(colours.color(QPalette::Mid)));
        axis->setTickPen(QPen(colours.color(QPalette::Mid)));
        axis->setTickLabelColor(colours.color(QPalette::PlaceholderText));
        axis->setLabelColor(colours.color(QPalette::Text));
        axis->setLabelFont(font());
        axis->setTickLabelFont(font());
        axis->grid()->setPen(QPen(rule, 0));
        axis->grid()->setZeroLinePen(Qt::NoPen);
    }
}

void Plot::changeEvent(QEvent* event) {
    if (event->type() == QEvent::PaletteChange || event->type() == QEvent::StyleChange) apply_palette();
    QWidget::changeEvent(event);
}

void Plot::resizeEvent(QResizeEvent* /*event*/) {
    arrange_legend();
    if (axes_.legend == Legend::Beside) apply_frame();
}

void Plot::arrange_legend() {
    const int entry_width = 18 * fontMetrics().averageCharWidth();
    canvas_->legend->setWrap(axes_.legend == Legend::Rows ? std::max(2, width() / entry_width - 1) : 1);
    canvas_->legend->setFillOrder(QCPLayoutGrid::foColumnsFirst);
    canvas_->legend->setVisible(axes_.legend != Legend::None && canvas_->legend->itemCount() > 0);
}

void Plot::begin(const Axes& axes) {
    canvas_->clearPlottables();
    canvas_->clearItems();
    qDeleteAll(layers_);
    layers_.clear();
    series_.clear();
    patches_.clear();
    x_ = y_ = right_ = {};
    if (axes == axes_) return;
    axes_ = axes;
    user_view_ = false;
    set_scale(canvas_->xAxis, axes.x, axes.log_x);
    set_scale(canvas_->yAxis, axes.y, axes.log_y);
    if (axes.positive_y) canvas_->yAxis->setTicker(QSharedPointer<BoundedTicker>::create());
    set_scale(canvas_->yAxis2, axes.right, false);
    canvas_->yAxis2->setVisible(!axes.right.isEmpty());
}

bool Plot::drawable(double x, double y, bool right_axis) const {
    return std::abs(x) < 1e200 && std::abs(y) < 1e200 && (!axes_.log_x || x > 1e-200) &&
           (right_axis || !axes_.log_y || y > 1e-200);
}

QPen Plot::pen_for(const Stroke& stroke) const {
    QPen pen(stroke.colour.isValid() ? stroke.colour : QApplication::palette().color(QPalette::Text),
             stroke.shape == Stroke::Line ? 2 : 1);
    if (stroke.shape == Stroke::Dashed || stroke.shape == Stroke::DashedOutline) pen.setDashPattern({6, 4});
    if (stroke.shape == Stroke::Dotted) pen.setDashPattern({2, 3});
    return pen;
}

void Plot::add(const Stroke& stroke, const Series& series) {
    Series kept;
    for (std::size_t i = 0; i < series.x.size(); ++i) {
        if (!drawable(series.x[i], series.y[i], stroke.right_axis)) continue;
        kept.add(series.x[i], series.y[i]);
        x_.include(series.x[i]);
        (stroke.right_axis ? right_ : y_).include(series.y[i]);
    }
    if (kept.x.empty()) return;
    const QPen pen = pen_for(stroke);
    QCPAbstractPlottable* drawn = nullptr;
    if (stroke.shape == Stroke::Outline || stroke.shape == Stroke::DashedOutline) {
        auto* curve = new QCPCurve(canvas_->xAxis, canvas_->yAxis);
        curve->setData(as_list(kept.x), as_list(kept.y));
        drawn = curve;
    } else {
        QCPGraph* graph =
            canvas_->addGraph(canvas_->xAxis, stroke.right_axis ? canvas_->yAxis2 : canvas_->yAxis);
        graph->setData(as_list(kept.x), as_list(kept.y), std::is_sorted(kept.x.begin(), kept.x.end()));
        graph->setScatterStyle(scatter_style(stroke.shape, pen.color()));
        if (!graph->scatterStyle().isNone()) graph->setLineStyle(QCPGraph::lsNone);
        if (stroke.shape == Stroke::Filled)
            graph->setBrush(QColor(pen.color().red(), pen.color().green(), pen.color().blue(), 70));
        graph->setAntialiasedFill(false);
        drawn = graph;
    }
    drawn->setPen(pen);
    drawn->setName(qs(excerpt(stroke.name.toStdString())));
    if (stroke.in_legend) drawn->addToLegend();
    series_.emplace_back(stroke, std::move(kept));
}

void Plot::add_with_errors(const Stroke& stroke, const Series& series, const std::vector<double>& errors) {
    Series lower;
    Series upper;
    for (std::size_t i = 0; i < series.x.size(); ++i) {
        const double x = series.x[i];
        const double y = series.y[i];
        if (!drawable(x, y) || !drawable(x, y + errors[i])) continue;
        upper.add(x, y + errors[i]);
        lower.add(x, drawable(x, y - errors[i]) ? y - errors[i] : y / 100);
    }
    const QColor colour = pen_for(stroke).color();
    for (const Series* edge : {&lower, &upper}) {
        canvas_->addGraph()->setData(as_list(edge->x), as_list(edge->y), true);
        canvas_->graph()->setPen(Qt::NoPen);
    }
    canvas_->graph()->setBrush(QColor(colour.red(), colour.green(), colour.blue(), 60));
    canvas_->graph()->setChannelFillGraph(canvas_->graph(canvas_->graphCount() - 2));
    add(stroke, series);
    series_.emplace_back(Stroke{tr("%1 − standard error").arg(stroke.name)}, std::move(lower));
    series_.emplace_back(Stroke{tr("%1 + standard error").arg(stroke.name)}, std::move(upper));
}

void Plot::add_level(const Stroke& stroke, double y) {
    if (!drawable(1, y)) return;
    y_.include(y);
    auto* line = new QCPItemStraightLine(canvas_);
    line->point1->setTypeX(QCPItemPosition::ptAxisRectRatio);
    line->point2->setTypeX(QCPItemPosition::ptAxisRectRatio);
    line->point1->setCoords(0, y);
    line->point2->setCoords(1, y);
    line->setPen(pen_for(stroke));
    auto* label = new QCPItemText(canvas_);
    label->position->setTypeX(QCPItemPosition::ptAxisRectRatio);
    // Staggered, so that the labels of close levels do not cover each other.
    label->position->setCoords(0.01 + 0.14 * (canvas_->itemCount() / 2 % 6), y);
    label->setPositionAlignment(Qt::AlignLeft | Qt::AlignBottom);
    label->setPadding({0, 0, 0, 2});
    label->setText(stroke.name);
    label->setFont(font());
    label->setColor(pen_for(stroke).color());
    series_.emplace_back(stroke, Series{{0}, {y}});
}

void Plot::add_marker(const Stroke& stroke, double x) {
    if (!drawable(x, 1)) return;
    auto* line = new QCPItemStraightLine(canvas_);
    line->point1->setTypeY(QCPItemPosition::ptAxisRectRatio);
    line->point2->setTypeY(QCPItemPosition::ptAxisRectRatio);
    line->point1->setCoords(x, 0);
    line->point2->setCoords(x, 1);
    line->setPen(pen_for(stroke));
    QCPGraph* key = canvas_->addGraph();  // items have no place in a legend
    key->setPen(pen_for(stroke));
    key->setName(stroke.name);
    if (stroke.in_legend) key->addToLegend();
    series_.emplace_back(stroke, Series{{x}, {0}});
}

void Plot::add_patches(const Stroke& stroke, std::vector<Patch> patches) {
    std::erase_if(patches, [this](const Patch& patch) {
        return !drawable(patch.left, patch.bottom) || !drawable(patch.right, patch.top);
    });
    for (const Patch& patch : patches) {
        x_.include(patch.left);
        x_.include(patch.right);
        y_.include(patch.bottom);
        y_.include(patch.top);
    }
    QColor colour = pen_for(stroke).color();
    layers_.push_back(new PatchLayer(canvas_, patches, colour));
    if (stroke.in_legend && !patches.empty()) {
        QCPGraph* key = canvas_->addGraph();
        colour.setAlphaF(static_cast<float>(std::max(0.3, patches.front().opacity)));
        key->setPen(QPen(colour, 9, Qt::SolidLine, Qt::FlatCap));
        key->setName(stroke.name);
        key->addToLegend();
    }
    patches_.emplace_back(stroke.name, std::move(patches));
}

void Plot::frame_x(double low, double high) {
    if (drawable(low, 1) && drawable(high, 1)) x_ = {low, high, true};
}

void Plot::frame_y(double low, double high) {
    if (drawable(1, low) && drawable(1, high)) y_ = {low, high, true};
}

void Plot::apply_frame() {
    const auto show = [](QCPAxis* axis, Span span, double margin) {
        const bool logarithmic = axis->scaleType() == QCPAxis::stLogarithmic;
        if (span.low > span.high) span = {logarithmic ? 0.1 : 0, 1, true};
        const double low = logarithmic ? std::log(span.low) : span.low;
        const double high = logarithmic ? std::log(span.high) : span.high;
        double rim = span.exact ? 0 : margin * (high - low);
        if (high == low) rim = logarithmic || low == 0 ? 1 : std::abs(low) / 2;
        axis->setRange(logarithmic ? std::exp(low - rim) : low - rim,
                       logarithmic ? std::exp(high + rim) : high + rim);
    };
    show(canvas_->yAxis2, right_, 0.06);
    const QCPRange right = canvas_->yAxis2->range();
    canvas_->yAxis2->setTicker(QSharedPointer<BoundedTicker>::create(right.upper));
    canvas_->yAxis2->setRangeUpper(right.upper + 0.2 * right.size());  // room for the legend's rows
    if (user_view_) return;
    show(canvas_->xAxis, x_, 0.01);
    if (axes_.legend == Legend::Beside) {
        const double room = std::max(1, width() - 5 * fontMetrics().height());
        const double share = std::min(0.6, (canvas_->legend->minimumOuterSizeHint().width() + 8) / room);
        canvas_->xAxis->scaleRange(1 / (1 - share), canvas_->xAxis->range().lower);
    }
    show(canvas_->yAxis, y_, 0.09);
}

void Plot::end() {
    hint_->hide();
    arrange_legend();
    apply_frame();
    canvas_->replot(QCustomPlot::rpQueuedReplot);
}

void Plot::show_hint(const QString& text) {
    begin(axes_);
    hint_->setText(text);
    hint_->show();
}

void Plot::reset_view() {
    user_view_ = false;
    apply_frame();
    canvas_->replot(QCustomPlot::rpQueuedReplot);
}

Series Plot::drawn(const QString& name) const {
    Series series;
    for (int i = 0; i < canvas_->graphCount(); ++i) {
        if (canvas_->graph(i)->name() != name) continue;
        for (const QCPGraphData& point : *canvas_->graph(i)->data()) series.add(point.key, point.value);
    }
    return series;
}

}  // namespace larmor::ui
