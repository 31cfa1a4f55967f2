#include <QDoubleSpinBox>
#include <QXmlStreamReader>

#include "common/controls.h"
#include "common/theme.h"
#include "evaluation/wording.h"
#include "figures/outline.h"
#include "figures/palette.h"
#include "figures/svg_figure.h"
#include "figures/ticks.h"
#include "files/catalogue.h"
#include "plots/export_dialog.h"
#include "plots/risk_plots.h"
#include "support/suite.h"
#include "support/window_driver.h"

using namespace larmor;
using namespace larmor::test;

namespace {

using ui::Plot;
using ui::Stroke;

/// A plot on a page of its own, judged by its pixels.
struct ShownPlot {
    explicit ShownPlot(QSize size = {600, 400}) {
        ui::apply_theme(false);
        auto* layout = new QHBoxLayout(&page);
        layout->addWidget(plot, 1);
        layout->addSpacing(100);
        page.resize(size);
        page.show();
    }

    void begin_unit_square() {
        plot->begin({"x", "y"});
        plot->frame_x(0, 1);
        plot->frame_y(0, 1);
    }

    QWidget* canvas() { return page.findChild<QWidget*>("canvas"); }
    QImage picture() { return canvas()->grab().toImage(); }
    void press(const char* id) { page.findChild<QAbstractButton*>(id)->click(); }
    void click(QPoint at) {
        QTest::mouseClick(canvas(), Qt::LeftButton, {}, at);
        QTest::qWait(1);
    }

    QWidget page;
    Plot* plot = new Plot("Title", "plot");
};

/// The rectangle around all pixels of about that colour within `part`.
QRect pixels_of_colour(const QImage& image, const QColor& colour, QRect part = {}) {
    part = part.isNull() ? image.rect() : part & image.rect();
    QRect found;
    for (int y = part.top(); y <= part.bottom(); ++y) {
        for (int x = part.left(); x <= part.right(); ++x) {
            const QRgb pixel = image.pixel(x, y);
            if (std::abs(qRed(pixel) - colour.red()) + std::abs(qGreen(pixel) - colour.green()) +
                    std::abs(qBlue(pixel) - colour.blue()) <
                12)
                found |= QRect(x, y, 1, 1);
        }
    }
    return found;
}

QByteArray file_bytes(const QString& path) {
    QFile file(path);
    return file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
}

/// The values of an attribute in all elements of that name, or their texts.
QStringList svg_values(const QByteArray& svg, const QString& element, const QString& attribute = {}) {
    QStringList values;
    QXmlStreamReader reader(svg);
    while (!reader.atEnd()) {
        if (reader.readNext() == QXmlStreamReader::StartElement && reader.name() == element)
            values << (attribute.isEmpty() ? reader.readElementText()
                                           : reader.attributes().value(attribute).toString());
    }
    return reader.hasError() ? QStringList() : values;
}

figures::Ticks ticks_over(figures::Range range, bool logarithmic, double length) {
    return figures::choose_ticks({range, logarithmic, 0, length}, {.size = [](const std::string& label) {
                                     return 7.0 * static_cast<double>(QString::fromStdString(label).size());
                                 }});
}

const Stroke kGround{.colour = Qt::green, .in_legend = false};
const std::vector<ui::Patch> kUnitSquare{{0, 1, 0, 1, 1}};

}  // namespace

class PlotsTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void numbers_carry_their_error_in_brackets() {
        QCOMPARE(describe_risk({2.8712e-3, 2.2e-5}, {}), "2.87(2)·10⁻³");
        QCOMPARE(describe_risk({2.7604e-4, 1.23e-6}, {}), "2.760(12)·10⁻⁴");
        QCOMPARE(describe_risk({9.996e-4, 4e-6}, {}), "1.000(4)·10⁻³");
        QCOMPARE(describe_risk({5.123, 0.097}, {}), "5.12(10)");
        QCOMPARE(describe_risk({-3e11, 4e12}, {}), "0(4)·10¹²");
        QCOMPARE(describe_risk({-3e-6, 0}, {}), "−3.00·10⁻⁶");
        QCOMPARE(scientific(9.999e-3), "1.00·10⁻²");
        QCOMPARE(scientific(0), "0");
    }

    void ticks_are_round_and_in_one_style() {
        QCOMPARE(joined(ticks_over({-1, 1}, false, 300).labels, " "), "−1.0 −0.5 0.0 0.5 1.0");
        QCOMPARE(ticks_over({-1, 1}, false, 300).minor.size(), 21U);
        QCOMPARE(joined(ticks_over({-1e-5, 4.5e-4}, false, 250).labels, " "), "0 2·10⁻⁴ 4·10⁻⁴");
        QCOMPARE(joined(ticks_over({8e-6, 2e-3}, true, 300).labels, " "), "10⁻⁵ 10⁻⁴ 10⁻³");
        QCOMPARE(joined(ticks_over({0.9, 30}, true, 300).labels, " "), "1 2 5 10 20");
    }

    void tick_labels_never_overprint() {
        for (const bool logarithmic : {false, true}) {
            for (const double length : {90, 140, 230, 900}) {
                for (int power = -16; power < 40; ++power) {
                    const figures::Scale scale{
                        {0.4217, 0.4217 + std::pow(2.3, power)}, logarithmic, 0, length};
                    const figures::Ticks ticks = ticks_over(scale.range, logarithmic, length);
                    double taken = -15;
                    for (std::size_t i = 0; i < ticks.major.size(); ++i) {
                        const double half =
                            3.5 * static_cast<double>(QString::fromStdString(ticks.labels[i]).size());
                        if (half == 0) continue;
                        QVERIFY(scale.pixel(ticks.major[i]) - half > taken);
                        taken = scale.pixel(ticks.major[i]) + half;
                    }
                    QVERIFY2(taken > 0 && taken < length + 15, filled("%1 %2", length, power).c_str());
                }
            }
        }
    }

    void each_heuristic_has_a_colour_of_its_own() {
        std::set<std::string> names{"random",          "sweep-tuned", "fourier",
                                    "binary-search",   "published",   "sweep:points=40",
                                    "sweep:points=20", "lookahead:1", "lookahead:2"};
        for (const std::string& name : heuristic_names()) names.insert(name);
        std::set<std::string> colours;
        for (std::size_t i = 0; i < 6; ++i) colours.insert(series_colour(i));
        for (const std::string& name : names)
            QVERIFY2(colours.insert(built_in_colour(name).value_or(series_colour(0))).second, name.c_str());
        QNEAR(ui::colour_of("lookahead:1").hue(), ui::colour_of("lookahead").hue(), 3);
    }

    void the_legend_stays_off_the_data_and_toggles_curves() {
        for (const ui::Legend place : {ui::Legend::Rows, ui::Legend::Beside}) {
            ShownPlot shown({400, 300});
            const auto draw = [&] {
                shown.plot->begin({.x = "x", .y = "y", .legend = place});
                shown.plot->add_patches(kGround, kUnitSquare);
                for (int i = 0; i < 7; ++i)
                    shown.plot->add({QString("curve %1").arg(i), Qt::blue}, {{0, 1}, {0.2, 0.2}});
                shown.plot->add({"last", Qt::red}, {{0.4, 0.6}, {0.5, 0.5}});
                shown.plot->end();
            };
            draw();
            const QRect data = pixels_of_colour(shown.picture(), Qt::green);
            const QRect outside =
                place == ui::Legend::Rows ? QRect(0, 0, 999, data.top()) : QRect(data.right(), 0, 999, 999);
            const QRect key = pixels_of_colour(shown.picture(), Qt::red, outside);
            QVERIFY(key.isValid() && pixels_of_colour(shown.picture(), Qt::red, data).isValid());
            shown.click(key.center());
            QVERIFY(pixels_of_colour(shown.picture(), Qt::red, data).isNull());
            draw();
            QVERIFY(pixels_of_colour(shown.picture(), Qt::red, data).isNull());
            QVERIFY(!shown.plot->csv().contains("last"));
            shown.click(key.center());
            QVERIFY(pixels_of_colour(shown.picture(), Qt::red, data).isValid());
        }
    }

    void the_log_switch_moves_ten_halfway_between_one_and_a_hundred() {
        ShownPlot shown;
        shown.plot->begin({"x", "y"});
        shown.plot->add_patches(kGround, {{0, 1, 1, 100, 1}});
        shown.plot->add_level({"ten", Qt::red, Stroke::Line, false}, 10);
        shown.plot->end();
        const auto height = [&] {
            const QRect data = pixels_of_colour(shown.picture(), Qt::green);
            return 1.0 * (data.bottom() - pixels_of_colour(shown.picture(), Qt::red).center().y()) /
                   data.height();
        };
        QNEAR(height(), 9.0 / 99, 0.01);
        shown.press("plot-log");
        QNEAR(height(), 0.5, 0.01);
    }

    void the_crosshair_snaps_to_a_point() {
        ShownPlot shown;
        shown.begin_unit_square();
        shown.plot->add({"point", Qt::red, Stroke::Dots, false}, {{0.33}, {0.47}});
        shown.plot->end();
        const QImage before = shown.picture();
        const QPoint point = pixels_of_colour(before, Qt::red).center();
        const QPointF near = point + QPoint(5, 5);
        QMouseEvent move(QEvent::MouseMove, near, near, Qt::NoButton, {}, {});
        QApplication::sendEvent(shown.canvas(), &move);
        const auto changed = [&](QRect part) { return shown.picture().copy(part) != before.copy(part); };
        QVERIFY(changed({point.x() - 1, point.y() + 50, 4, 9}) &&
                changed({point.x() - 50, point.y() - 1, 9, 4}));
        QVERIFY(!changed({point.x() + 4, point.y() + 50, 4, 9}));
        QVERIFY(changed({point.x() + 20, point.y() - 20, 40, 9}));  // the readout
    }

    void a_maximised_plot_fills_its_page_until_escape() {
        ShownPlot shown;
        const int usual = shown.canvas()->width();
        shown.press("plot-maximise");
        shown.page.resize(800, 500);
        QTRY_COMPARE(shown.canvas()->width(), 800);
        QTest::keyClick(shown.canvas(), Qt::Key_Escape);
        QTRY_COMPARE(shown.canvas()->width(), usual + 200);
    }

    void error_bars_span_the_error() {
        ShownPlot shown;
        shown.begin_unit_square();
        shown.plot->add_patches(kGround, kUnitSquare);
        shown.plot->end();
        const QImage before = shown.picture();
        const QRect data = pixels_of_colour(before, Qt::green);
        shown.plot->add_with_errors({"scan", Qt::red, Stroke::Dots, false}, {{0.25}, {0.6}}, {0.2});
        shown.plot->end();
        const QImage after = shown.picture();
        std::vector<double> heights;
        for (int y = data.bottom(); y > data.top(); --y) {
            const int x = data.left() + data.width() / 4;
            if (after.pixel(x, y) != before.pixel(x, y))
                heights.push_back(1.0 * (data.bottom() - y) / data.height());
        }
        QVERIFY(!heights.empty());
        QNEAR(heights.front(), 0.4, 0.01);
        QNEAR(heights.back(), 0.8, 0.01);
    }

    void a_heat_map_agrees_with_its_colour_bar() {
        ShownPlot shown;
        shown.plot->begin({"x", "y"});
        shown.plot->add_heat_map({.label = "Time (µs)",
                                  .x_edges = {0, 1, 2},
                                  .y_edges = {0, 1, 2},
                                  .values = {1, 10, std::nan(""), 100},
                                  .logarithmic = true});
        shown.plot->end();
        const QImage picture = shown.picture();
        const QRect lowest = pixels_of_colour(picture, QColor(0x440154), {0, 0, picture.width() / 2, 999});
        const QPoint across(lowest.width(), 0), up(0, -lowest.height());
        QCOMPARE(picture.pixelColor(lowest.center() + across), QColor(0x21918C));
        QCOMPARE(picture.pixelColor(lowest.center() + across + up), QColor(0xFDE725));
        QVERIFY(pixels_of_colour(picture, Qt::white, {lowest.center() + up, QSize(9, 9)}).isValid());
        const QRect on_bar =
            pixels_of_colour(picture, QColor(0x21918C), {lowest.left() + 2 * lowest.width() + 4, 0, 99, 999});
        QNEAR(on_bar.center().y(), lowest.top(), 5);
        const QTemporaryDir directory;
        shown.plot->export_to(directory.filePath("map.svg"));
        const QStringList texts = svg_values(file_bytes(directory.filePath("map.svg")), "text");
        QVERIFY(texts.contains("Time (µs)") && texts.contains("100"));
    }

    void a_region_is_outlined_without_its_inner_edges() {
        // A ring of eight cells, whose edges meet only up to rounding.
        std::vector<ui::Patch> ring;
        for (const int cell : {0, 1, 2, 3, 5, 6, 7, 8}) {
            const auto [row, column] = std::div(cell, 3);
            ring.push_back({0.1 * column, 0.1 * column + 0.1, 0.1 * row + 0.6, 0.1 * row + 0.7, 1});
        }
        double length = 0;
        for (const auto& [from, to] : figures::union_outline(ring))
            length += std::hypot(to.x - from.x, to.y - from.y);
        QNEAR(length, 4 * 0.3 + 4 * 0.1, 1e-9);

        ShownPlot shown;
        shown.plot->begin({"x", "y"});
        shown.plot->add_region({"small", Qt::red, Stroke::Line, false}, {{1, 2, 1, 2, 1}});
        shown.plot->add_region({"large", Qt::black, Stroke::Line, false}, {{0, 4, 0, 2, 1}, {0, 4, 2, 4, 1}});
        shown.plot->end();
        const QRect small = pixels_of_colour(shown.picture(), QColor(222, 0, 0));  // under the other's tint
        const QRect large = pixels_of_colour(shown.picture(), Qt::black);
        QNEAR(4.0 * small.width() / large.width(), 1, 0.05);
        QVERIFY(pixels_of_colour(shown.picture(), Qt::black, large.adjusted(4, 4, -4, -4)).isNull());
    }

    void a_grid_shares_its_axes_legend_and_zoom() {
        ShownPlot shown({800, 500});
        const std::array<QColor, 3> colours{Qt::red, Qt::green, Qt::blue};
        const auto draw = [&] {
            shown.plot->begin_grid({.x = true, .y = true});
            for (int i = 0; i < 3; ++i) {
                shown.plot->select_panel((i + 1) / 2, i / 2);
                shown.plot->begin({"time", "risk"});
                shown.plot->add_patches({.colour = colours.at(static_cast<std::size_t>(i))},
                                        {{0, i + 1.0, 0, 1, 1}});
                shown.plot->add({"curve"}, {{0, 1}, {0, 0}});
                shown.plot->end();
            }
        };
        const auto box = [&](std::size_t i) { return pixels_of_colour(shown.picture(), colours.at(i)); };
        draw();
        QCOMPARE(box(0).left(), box(1).left());
        QNEAR(box(1).width(), 2 * box(0).width(), 3);
        QNEAR(box(2).width(), 3 * box(0).width(), 3);
        QNEAR(box(0).height(), box(2).height(), 2);

        const QTemporaryDir directory;
        shown.plot->export_to(directory.filePath("grid.svg"));
        const QStringList texts = svg_values(file_bytes(directory.filePath("grid.svg")), "text");
        QCOMPARE(texts.count("curve"), 1);
        QCOMPARE(texts.count("time"), 2);
        QCOMPARE(texts.count("risk"), 2);
        QVERIFY(shown.plot->csv().contains("row 2 column 2,time,risk,curve,1,0,\n"));

        QPoint panel;
        connect(shown.plot, &Plot::picked, this, [&](double, double, int row, int column) {
            panel = {column, row};
        });
        shown.click(box(2).center());
        QCOMPARE(panel, QPoint(1, 1));
        const int before = box(0).width();
        QTest::keyClick(shown.canvas(), Qt::Key_Minus);
        draw();
        QNEAR(box(0).width(), before / 1.25, 4);
    }

    void exports_are_vectors_on_white_paper() {
        ShownPlot shown;
        ui::apply_theme(true);
        Plot::name_environment(&shown.page, "a <b> sensor");
        shown.begin_unit_square();
        shown.plot->add_patches({"region", Qt::green}, {{0.1, 0.5, 0.1, 0.5, 0.5}});
        shown.plot->add_cloud({"particles", Qt::red, Stroke::Dots, false},
                              {{0.2, 0.4, 0.6, 7}, {0.2, 0.4, 0.6, 0.5}}, {1, 0.5, 1, 1});
        shown.plot->add({"runaway", Qt::blue}, {{0.5, 1e6}, {0.5, 0.6}});
        shown.plot->end();
        const QTemporaryDir directory;
        for (const char* name : {"f.pdf", "f.svg", "f.png"}) shown.plot->export_to(directory.filePath(name));
        const QByteArray pdf = file_bytes(directory.filePath("f.pdf"));
        QVERIFY(pdf.contains("/FontFile2") && !pdf.contains("/Subtype /Image"));
        QVERIFY(pdf.contains("/MediaBox [0 0 340"));  // 120 mm in points
        const QByteArray svg = file_bytes(directory.filePath("f.svg"));
        QCOMPARE(svg_values(svg, "circle", "cx").size(), 3);
        QVERIFY(!svg.contains("<image") && svg_values(svg, "text").contains("Title · a <b> sensor"));
        const QImage png(directory.filePath("f.png"));
        QCOMPARE(png.pixelColor(1, 1), Qt::white);
        QVERIFY(pixels_of_colour(png, Qt::black).isValid() && pixels_of_colour(png, Qt::red).isValid());
        QVERIFY(pixels_of_colour(png, Qt::blue).right() < png.width() - 15);
        QREFUSES(shown.plot->export_to(directory.filePath("f.doc")), "must end in");
    }

    void the_dialog_previews_and_saves_what_was_asked_for() {
        WindowDriver user;
        user.choose("environments", "t2-10-n");
        auto* plot = user.find<Plot>("start-posterior");
        QVERIFY(user.wait_until([&] { return plot->findChild<QWidget*>("plot-export")->isEnabled(); }));
        const QTemporaryDir directory;
        for (const QString format : {"svg", "png"}) {
            plot->findChild<QAbstractButton*>("plot-export")->click();
            const QPointer dialog = plot->findChild<ui::ExportDialog*>();
            user.choose("figure-format", format);
            user.find<QDoubleSpinBox>("figure-width")->setValue(101.6);
            user.find<QDoubleSpinBox>("figure-height")->setValue(50.8);
            user.find<QSpinBox>("figure-resolution")->setValue(200);
            user.start_typing("figure-title", "Mine");
            for (QLineEdit* field : dialog->findChildren<QLineEdit*>()) {
                if (field->text() == "truth") field->setText("true value");
            }
            const auto* preview = user.find<QLabel>("preview");
            QTRY_VERIFY(std::abs(preview->pixmap().width() - 2 * preview->pixmap().height()) < 3 &&
                        !preview->pixmap().isNull());
            user.when_asked_for_file(directory.filePath("f." + format));
            user.click("save-figure");
            QTRY_VERIFY(dialog.isNull());
        }
        const QStringList texts = svg_values(file_bytes(directory.filePath("f.svg")), "text");
        QVERIFY(texts.contains("Mine · t2-10-n") && texts.contains("true value"));
        const QImage png(directory.filePath("f.png"));
        QCOMPARE(png.size(), QSize(800, 400));
        QCOMPARE(png.dotsPerMeterX(), 7874);
    }

    void an_axis_without_its_label_keeps_its_partners_range() {
        const figures::Axis emptied{.first_label = "f"};
        const figures::Figure figure{
            .panels = {{.y = emptied, .layers = {{.points = {{0, 1}, {0, 1}}}}},
                       {.column = 1, .y = emptied, .layers = {{.points = {{0, 1}, {5, 9}}}}}},
            .shared = {.y = true}};
        const std::vector<figures::PanelView> views = figures::panel_views(figure);
        QVERIFY(views[0].y.high >= 9 && views[0].y_labelled && !views[1].y_labelled);
    }

    void the_study_draws_the_same_figure_without_a_painter() {
        const QByteArray svg = QByteArray::fromStdString(figures::panel_svg(
            {.y = {.label = "a & b", .logarithmic = true, .frame = figures::Range{1e-5, 1e-1}},
             .layers = {{.name = "falling", .points = {{0, 1}, {1e-1, 1e-9}}}}}));
        const QStringList texts = svg_values(svg, "text");
        QVERIFY(texts.contains("a & b") && texts.contains("10⁻³") && texts.contains("falling"));
        // It leaves through the middle of the bottom edge.
        QCOMPARE(svg_values(svg, "polyline", "points").filter(QRegularExpression(",8 326,382 $")).size(), 1);
    }
};

LARMOR_SUITE(PlotsTest);
#include "plots_test.moc"
