#include "plots/export_dialog.h"

#include <QCheckBox>
#include <QDialogButtonBox>
#include <QFontComboBox>
#include <QLineEdit>
#include <QSettings>

#include "common/controls.h"

namespace larmor::ui {
namespace {

constexpr int kPreviewPause = 60;        // ms
constexpr double kLargestSide = 400;     // mm
constexpr double kLeastPanelSide = 45;   // mm
constexpr double kPageWidth = 178;       // mm
constexpr int kFinestResolution = 1200;  // dots per inch

QDoubleSpinBox* measure_box(double low, double high, double value, const QString& unit, const char* id) {
    QDoubleSpinBox* box = decimal_box(low, high, value, 1, id);
    box->setSuffix(" " + unit);
    return box;
}

/// The panels' titles, the axes' names and the legend's entries.
std::vector<std::string*> texts_of(figures::Figure& figure) {
    std::vector<std::string*> texts;
    for (figures::Panel& panel : figure.panels)
        texts.insert(texts.end(), {&panel.title, &panel.x.label, &panel.y.label, &panel.right.label});
    for (figures::Panel& panel : figure.panels) {
        for (figures::Layer& layer : panel.layers) {
            if (layer.in_legend && !layer.hidden) texts.push_back(&layer.name);
        }
    }
    std::erase_if(texts, [](const std::string* text) { return text->empty(); });
    return texts;
}

}  // namespace

ExportDialog::ExportDialog(QWidget* parent, figures::Figure figure, QString environment,
                           const QString& suffix)
    : QDialog(parent),
      figure_(std::move(figure)),
      environment_(std::move(environment)),
      preview_(plain_label({}, "preview")),
      error_(notice("export-error")) {
    setWindowTitle(tr("Export a figure"));
    pause_.setSingleShot(true);
    pause_.setInterval(kPreviewPause);
    connect(&pause_, &QTimer::timeout, this, &ExportDialog::show_preview);

    QFormLayout* form = form_layout();
    add_paper_rows(form);
    add_text_rows(form);
    for (QComboBox* box : std::initializer_list<QComboBox*>{format_, legend_, font_})
        connect(box, &QComboBox::currentIndexChanged, &pause_, qOverload<>(&QTimer::start));
    for (QDoubleSpinBox* box : {width_, height_, font_size_})
        connect(box, &QDoubleSpinBox::valueChanged, &pause_, qOverload<>(&QTimer::start));
    connect(name_environment_, &QCheckBox::toggled, &pause_, qOverload<>(&QTimer::start));
    const auto offer_resolution = [this] { resolution_->setEnabled(format_->currentData() == "png"); };
    connect(format_, &QComboBox::currentIndexChanged, this, offer_resolution);
    format_->setCurrentIndex(format_->findData(suffix));
    offer_resolution();

    preview_->setAlignment(Qt::AlignCenter);
    preview_->setAccessibleName(tr("Preview"));
    preview_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    preview_->setAutoFillBackground(true);
    preview_->setBackgroundRole(QPalette::Mid);
    auto* buttons = new QDialogButtonBox;
    buttons->addButton(button(tr("Save…"), tr("Choose a file and write the figure"), "save-figure", true),
                       QDialogButtonBox::AcceptRole);
    buttons->addButton(QDialogButtonBox::Cancel);
    connect(buttons, &QDialogButtonBox::accepted, this, &ExportDialog::save);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(&saving_, &Job::running_changed, this, [this, buttons](bool saving) {
        buttons->setDisabled(saving);
        setCursor(saving ? Qt::BusyCursor : Qt::ArrowCursor);
    });
    for (const Job* job : {&previewing_, &saving_})
        connect(job, &Job::failed, this, [this](const QString& message) { set_notice(error_, message); });
    auto* main = new QVBoxLayout;
    main->addWidget(preview_, 1);
    main->addWidget(error_);
    main->addWidget(buttons);
    lay_out_page(this, form, main);
    resize(1020, 600);
}

void ExportDialog::add_paper_rows(QFormLayout* form) {
    const QSettings settings;
    const Paper usual;
    QSizeF size = settings.value("figure/size", usual.millimetres).toSizeF();
    for (const figures::Panel& panel : figure_.panels) {
        const QSizeF room(kLeastPanelSide * (panel.column + 1),
                          kLeastPanelSide * (panel.row + 1) + kLeastPanelSide / 3);
        if (figure_.panels.size() > 1) size = size.expandedTo(room.boundedTo({kPageWidth, kPageWidth}));
    }
    format_ = choice_box({{"PDF", "pdf"}, {"SVG", "svg"}, {"PNG", "png"}, {"CSV", "csv"}}, "figure-format");
    width_ = measure_box(40, kLargestSide, size.width(), "mm", "figure-width");
    height_ = measure_box(30, kLargestSide, size.height(), "mm", "figure-height");
    resolution_ =
        whole_box(72, kFinestResolution, settings.value("figure/resolution", usual.dots_per_inch).toInt(),
                  "figure-resolution");
    resolution_->setSuffix(" dpi");
    font_ = new QFontComboBox;
    font_->setFontFilters(QFontComboBox::ScalableFonts);
    font_->setCurrentFont(settings.value("figure/font", QFontInfo(font()).family()).toString());
    font_->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    font_size_ = measure_box(5, 24, settings.value("figure/points", usual.font_points).toDouble(), "pt",
                             "figure-points");
    font_size_->setSingleStep(0.5);
    legend_ = choice_box({{tr("Above"), {}}, {tr("Beside"), {}}, {tr("None"), {}}},
                         "figure-legend");  // as in Legend
    legend_->setCurrentIndex(static_cast<int>(figure_.legend));

    form->addRow(heading(tr("Paper")));
    add_row(form, tr("Format"), format_, tr("PDF and SVG stay sharp at any size. CSV holds the numbers."));
    add_row(form, tr("Width"), width_, tr("A journal's column is about 86 mm wide, and its page 178 mm."));
    add_row(form, tr("Height"), height_, tr("Of the whole figure, with its labels."));
    add_row(form, tr("Resolution"), resolution_, tr("Dots per inch of a PNG."));
    add_row(form, tr("Font"), font_, tr("A PDF carries its font with it."));
    add_row(form, tr("Font size"), font_size_, tr("As printed, if the figure is not scaled."));
    add_row(form, tr("Legend"), legend_, tr("Curves that you have hidden in the plot are left out."));
}

void ExportDialog::add_text_rows(QFormLayout* form) {
    const auto add_field = [&](const std::string& text) {
        auto* field = new QLineEdit(qs(text));
        field->setPlaceholderText(qs(text));
        field->setAccessibleName(qs(text));
        field->setToolTip(tr("Reword this, or empty it to leave it out."));
        field->setCursorPosition(0);
        connect(field, &QLineEdit::textChanged, &pause_, qOverload<>(&QTimer::start));
        form->addRow(field);
        return field;
    };
    form->addRow(heading(tr("Title")));
    title_ = add_field(figure_.title);
    title_->setObjectName("figure-title");
    name_environment_ = new QCheckBox(tr("Name the environment"));
    name_environment_->setToolTip(tr("Adds the environment's name to the title."));
    name_environment_->setChecked(!environment_.isEmpty());
    name_environment_->setEnabled(!environment_.isEmpty());
    form->addRow(name_environment_);
    form->addRow(heading(tr("Labels")));
    for (const std::string* text : texts_of(figure_)) {
        if (!texts_.contains(*text)) texts_[*text] = add_field(*text);
    }
}

Paper ExportDialog::paper() const {
    return {.millimetres = {width_->value(), height_->value()},
            .font_family = font_->currentFont().family(),
            .font_points = font_size_->value(),
            .dots_per_inch = resolution_->value(),
            .environment = name_environment_->isChecked() ? environment_ : QString()};
}

figures::Figure ExportDialog::edited_figure() const {
    figures::Figure figure = figure_;
    figure.title = title_->text().toStdString();
    figure.legend = static_cast<figures::Legend>(legend_->currentIndex());
    for (figures::Panel& panel : figure.panels) {
        for (figures::Axis* axis : {&panel.x, &panel.y, &panel.right}) axis->first_label = axis->label;
    }
    for (std::string* text : texts_of(figure)) *text = texts_.at(*text)->text().toStdString();
    return figure;
}

void ExportDialog::resizeEvent(QResizeEvent* /*event*/) {
    pause_.start();
}

void ExportDialog::show_preview() {
    constexpr double kFilledShare = 0.95;
    // The last preview's printout must outlive its drawing.
    if (previewing_.running()) {
        pause_.start();
        return;
    }
    const Paper sheet = paper();
    const double per_millimetre = std::min(preview_->width() / sheet.millimetres.width(),
                                           preview_->height() / sheet.millimetres.height());
    const double per_inch =
        std::max(10.0, kFilledShare * kMillimetresPerInch * per_millimetre * devicePixelRatioF());
    previewed_ = std::make_unique<Printout>(edited_figure(), sheet);
    previewing_.start([this, per_inch](const Job::Context& job) {
        job.post([this, image = previewed_->image(per_inch)] {
            QPixmap picture = QPixmap::fromImage(image);
            picture.setDevicePixelRatio(devicePixelRatioF());
            preview_->setPixmap(picture);
        });
    });
}

void ExportDialog::save() {
    const QString path = ask_save_path(this, windowTitle(), title_->text() + " " + environment_,
                                       format_->currentData().toString());
    if (path.isEmpty()) return;
    set_notice(error_, {});
    saved_ = std::make_unique<Printout>(edited_figure(), paper());
    saving_.start([this, path](const Job::Context& job) {
        saved_->write(path);
        job.post([this] {
            remember_paper();
            accept();
        });
    });
}

void ExportDialog::reject() {
    if (!saving_.running()) QDialog::reject();
}

void ExportDialog::remember_paper() const {
    const Paper sheet = paper();
    QSettings settings;
    settings.setValue("figure/size", sheet.millimetres);
    settings.setValue("figure/font", sheet.font_family);
    settings.setValue("figure/points", sheet.font_points);
    settings.setValue("figure/resolution", sheet.dots_per_inch);
}

}  // namespace larmor::ui
