#include "plots/layers.h"

#include "common/controls.h"
#include "plots/painter_surface.h"
#include "support/text.h"

namespace larmor::ui {
namespace {

// In pixels.
constexpr int kSideMargin = 10;
constexpr int kKeyWidth = 18;
constexpr int kKeyGap = 5;
constexpr int kEntryGap = 11;

/// QCustomPlot's painter adds half a pixel when it smooths lines, which would blur images.
QPainter& unshifted(QCPPainter* painter) {
    painter->setAntialiasing(false);
    return *painter;
}

}  // namespace

void FittingTicker::generate(const QCPRange& range, const QLocale& /*locale*/, QChar /*format*/,
                             int /*precision*/, QVector<double>& major, QVector<double>* minor,
                             QVector<QString>* labels) {
    const QFontMetricsF metrics(axis_.tickLabelFont());
    const bool level = axis_.orientation() == Qt::Horizontal;
    const figures::Scale scale{
        .range = {range.lower, range.upper},
        .logarithmic = axis_.scaleType() == QCPAxis::stLogarithmic,
        .end = std::max(1.0, 1.0 * (level ? axis_.axisRect()->width() : axis_.axisRect()->height()))};
    const auto size = [&](const std::string& label) {
        return level ? metrics.horizontalAdvance(qs(label)) : metrics.height();
    };
    const figures::Ticks ticks =
        choose_ticks(scale, {.line_height = metrics.height(), .overhang = metrics.height(), .size = size});
    const auto shown = [&](double value) { return negative_labels || value >= 0; };
    major.clear();
    if (labels != nullptr) labels->clear();
    for (std::size_t i = 0; i < ticks.major.size(); ++i) {
        if (!shown(ticks.major[i])) continue;
        major.push_back(ticks.major[i]);
        if (labels != nullptr) labels->push_back(qs(ticks.labels[i]));
    }
    if (minor == nullptr) return;
    minor->clear();
    std::ranges::copy_if(ticks.minor, std::back_inserter(*minor), shown);
}

PanelElement::PanelElement(QCustomPlot* plot, const Look& look) : QCPAxisRect(plot), look_(look) {
    setLayer("main");
    // Ticks' labels may overhang by one line's height.
    const int line = QFontMetrics(look.font).height();
    setMinimumMargins({line, line / 2, line, line / 2});
    setMinimumSize(10, 10);
    for (QCPAxis* axis : axes()) {
        axis->setLayer("axes");
        axis->grid()->setLayer("grid");
        axis->setTicker(QSharedPointer<FittingTicker>::create(*axis));
        axis->setBasePen(QPen(look.axes, 1));
        axis->setTickPen(QPen(look.axes, 1));
        axis->setSubTickPen(QPen(look.axes, 1));
        axis->setTickLength(0, 5);
        axis->setSubTickLength(0, 2);
        axis->setTickLabelPadding(2);
        axis->setLabelPadding(5);
        axis->setPadding(3);
        axis->setTickLabelColor(look.quiet_text);
        axis->setLabelColor(look.text);
        axis->setLabelFont(look.font);
        axis->setTickLabelFont(look.font);
        axis->grid()->setPen(QPen(look.grid, 1));
        axis->grid()->setZeroLinePen(Qt::NoPen);
    }
    // The top axis only carries the panel's title.
    axis(QCPAxis::atTop)->setTicks(false);
    axis(QCPAxis::atTop)->setPadding(line / 2);
    axis(QCPAxis::atTop)->setBasePen(Qt::NoPen);
    for (const auto side : {QCPAxis::atTop, QCPAxis::atRight}) axis(side)->grid()->setVisible(false);
}

void PanelElement::show_panel(const figures::Panel& panel, const figures::PanelView& view) {
    panel_ = &panel;
    view_ = view;
    const auto show_axis = [this](QCPAxis::AxisType side, const figures::Axis& wanted, figures::Range range,
                                  bool labelled) {
        QCPAxis* shown = axis(side);
        const QSignalBlocker not_by_the_user(shown);
        shown->setScaleType(wanted.logarithmic ? QCPAxis::stLogarithmic : QCPAxis::stLinear);
        shown->setRange(range.low, range.high);
        shown->setLabel(labelled ? qs(wanted.label) : QString());
        shown->setTickLabels(labelled);
        shown->ticker().staticCast<FittingTicker>()->negative_labels = wanted.negative_labels;
    };
    show_axis(QCPAxis::atBottom, panel.x, view.x, view.x_labelled);
    show_axis(QCPAxis::atLeft, panel.y, view.y, view.y_labelled);
    show_axis(QCPAxis::atRight, panel.right, view.right, true);
    axis(QCPAxis::atRight)->setVisible(!panel.right.label.empty() || panel.has_colour_bar());
    axis(QCPAxis::atRight)->setOffset(panel.has_colour_bar() ? figures::kColourBarRoom : 0);
    axis(QCPAxis::atTop)->setVisible(!panel.title.empty());
    axis(QCPAxis::atTop)->setLabel(qs(panel.title));
    setRangeDragAxes(axis(QCPAxis::atBottom), axis(QCPAxis::atLeft));
    setRangeZoomAxes(axis(QCPAxis::atBottom), axis(QCPAxis::atLeft));
}

void PanelElement::fit_labels() {
    for (QCPAxis* named : axes()) {
        // A name is centred on its axis, and may reach into the narrower margin on both sides.
        const int room = named->orientation() == Qt::Horizontal
                             ? width() + 2 * std::min(margins().left(), margins().right())
                             : height() + 2 * std::min(margins().top(), margins().bottom());
        QFont font = look_.font;
        if (const int needed = QFontMetrics(font).horizontalAdvance(named->label()); needed > room) {
            constexpr double kSmallest = 0.75;
            font.setPixelSize(
                static_cast<int>(QFontInfo(font).pixelSize() * std::max(kSmallest, 1.0 * room / needed)));
        }
        named->setLabelFont(font);
        named->setLabel(QFontMetrics(font).elidedText(named->label(), Qt::ElideMiddle, room + 2));
    }
}

figures::Scales PanelElement::scales() const {
    const QRectF area(rect());
    return scales_of(*panel_, view_, {area.left(), area.right(), area.bottom(), area.top()});
}

void PanelElement::draw(QCPPainter* painter) {
    if (rect().isEmpty()) return;
    PainterSurface surface(unshifted(painter), rect(), look_.text);
    draw_panel(surface, *panel_, scales());
}

TitleElement::TitleElement(QCustomPlot* plot, const Look& look, const figures::Figure& figure)
    : QCPLayoutElement(plot), look_(look), figure_(figure) {}

QFont TitleElement::bold() const {
    QFont font = look_.font;
    font.setBold(true);
    return font;
}

QSize TitleElement::minimumOuterSizeHint() const {
    if (figure_.title.empty()) return {0, 0};
    const QRect room(0, 0, mParentPlot->viewport().width() - 2 * kSideMargin, 0);
    return {0, QFontMetrics(bold()).boundingRect(room, Qt::TextWordWrap, qs(figure_.title)).height() +
                   kSideMargin};
}

QSize TitleElement::maximumOuterSizeHint() const {
    return {QWIDGETSIZE_MAX, minimumOuterSizeHint().height()};
}

void TitleElement::draw(QCPPainter* painter) {
    painter->setFont(bold());
    painter->setPen(look_.text);
    painter->drawText(rect().adjusted(kSideMargin, 0, -kSideMargin, 0), Qt::TextWordWrap | Qt::AlignVCenter,
                      qs(figure_.title));
}

std::vector<LegendEntry> lay_out_legend(const figures::Figure& figure, const QFont& font, QSize room) {
    if (figure.legend == figures::Legend::None) return {};
    const QFontMetrics metrics(font);
    const bool rows = figure.legend == figures::Legend::Rows;
    const int longest = (rows ? room.width() : room.width() / 2) - kKeyWidth - kKeyGap;
    std::vector<LegendEntry> entries;
    QPoint next;
    int right = 0;
    for (const figures::Layer* layer : legend_entries(figure)) {
        const QString text = metrics.elidedText(qs(excerpt(layer->name)), Qt::ElideRight, longest);
        const QSize size(kKeyWidth + kKeyGap + metrics.horizontalAdvance(text), metrics.height() + 2);
        if (rows && next.x() > 0 && next.x() + size.width() > room.width())
            next = {0, next.y() + size.height()};
        if (!rows && next.y() > 0 && next.y() + size.height() > room.height()) next = {right + kEntryGap, 0};
        entries.push_back({layer, text, {next, size}});
        right = std::max(right, next.x() + size.width());
        next += rows ? QPoint(size.width() + kEntryGap, 0) : QPoint(0, size.height());
    }
    return entries;
}

LegendElement::LegendElement(QCustomPlot* plot, const Look& look, const figures::Figure& figure)
    : QCPLayoutElement(plot), look_(look), figure_(figure) {}

QSize LegendElement::room() const {
    return mParentPlot->viewport().size() - QSize(2 * kSideMargin, outerRect().top() + kSideMargin);
}

std::vector<LegendEntry> LegendElement::entries() const {
    std::vector<LegendEntry> entries = lay_out_legend(figure_, look_.font, room());
    const QPoint inset =
        figure_.legend == figures::Legend::Rows ? QPoint(kSideMargin, 0) : QPoint(0, kKeyGap);
    for (LegendEntry& entry : entries) entry.place.translate(outerRect().topLeft() + inset);
    return entries;
}

QSize LegendElement::needed_size(const figures::Figure& figure) const {
    QRect all;
    for (const LegendEntry& entry : lay_out_legend(figure, look_.font, room())) all |= entry.place;
    return figure.legend == figures::Legend::Beside ? QSize(all.width() + kKeyGap, 0)
                                                    : QSize(0, all.height());
}

QSize LegendElement::minimumOuterSizeHint() const {
    return needed_size(figure_).expandedTo({0, least_height});
}

QSize LegendElement::maximumOuterSizeHint() const {
    const QSize size = minimumOuterSizeHint();
    return figure_.legend == figures::Legend::Beside ? QSize(size.width(), QWIDGETSIZE_MAX)
                                                     : QSize(QWIDGETSIZE_MAX, size.height());
}

void LegendElement::draw(QCPPainter* painter) {
    constexpr double kHiddenOpacity = 0.35;
    for (const auto& [layer, text, place] : entries()) {
        QFont font = look_.font;
        font.setStrikeOut(layer->hidden);
        painter->setOpacity(layer->hidden ? kHiddenOpacity : 1);
        painter->setFont(font);
        painter->setPen(look_.text);
        painter->drawText(place.adjusted(kKeyWidth + kKeyGap, 0, 0, 0), Qt::AlignVCenter | Qt::TextDontClip,
                          text);
        const QRect key(place.topLeft(), QSize(kKeyWidth, place.height()));
        PainterSurface surface(unshifted(painter), key, look_.text);
        const QRectF area(key);
        draw_key(surface, *layer, {area.left(), area.right(), area.bottom(), area.top()});
    }
}

}  // namespace larmor::ui
