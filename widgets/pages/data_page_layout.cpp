#include <filesystem>
#include <numbers>

#include "common/controls.h"
#include "common/job_bar.h"
#include "common/window_words.h"
#include "forms/discard.h"
#include "judging/rivals.h"
#include "judging/suggested_environment.h"
#include "pages/data_page.h"
#include "plots/episode_plots.h"
#include "plots/fit_plots.h"
#include "support/notation.h"

// The half of DataPage that builds its controls and shows the fit.

namespace larmor::ui {
namespace {

constexpr std::size_t kPanelsInView = 2;

QListWidget* short_list(const QString& name, const QString& help, const char* id) {
    auto* list = new QListWidget;
    list->setObjectName(id);
    list->setAccessibleName(name);
    list->setToolTip(help);
    list->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    list->setTextElideMode(Qt::ElideMiddle);
    list->setSpacing(1);
    return list;
}

void fit_to_rows(QListWidget& list) {
    constexpr int kMostRows = 8;
    list.setFixedHeight(std::min(list.count(), kMostRows) * (std::max(0, list.sizeHintForRow(0)) + 2) + 6);
    list.setVisible(list.count() > 0);
}

QWidget* under_heading(QListWidget* list) {
    auto* box = new QWidget;
    auto* layout = new QVBoxLayout(box);
    layout->setContentsMargins(0, 0, 0, 0);
    layout->addWidget(heading(list->accessibleName()));
    layout->addWidget(list);
    box->setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Fixed);
    return box;
}

}  // namespace

DataPage::DataPage(Document& document)
    : Page(document),
      records_(short_list(tr("Records"), tr("The ticked records are fitted together."), "records")),
      models_(short_list(tr("Model"),
                         tr("The likeliest comes first, and the others have their odds against it."),
                         "models")),
      peaks_(short_list(tr("Aliases"),
                        tr("The data allow each of these. Pick the one that you know to be true."), "peaks")),
      settle_(button(tr("How to read it…"), tr("Choose the columns, the qubit and the units"), "settle")),
      close_(button(tr("Close"), tr("Take the selected record off the list"), "close-record")),
      suspects_(new QVBoxLayout),
      warning_(notice("warning")),
      goodness_(hint({}, "goodness")),
      sooner_(plain_label({}, "sooner")),
      sooner_caption_(plain_label({}, "sooner-caption")),
      values_(new ValueTable),
      parts_(new QTabBar),
      fit_(new Plot(tr("The data and the fit"), "fit")),
      posterior_(new Plot(tr("Posterior"), "posterior")),
      fitter_(document) {
    auto* main = new QVBoxLayout;
    main->addWidget(scrolling(warning_));
    main->addLayout(make_results(), 1);
    main->addWidget(next_steps_ = make_next_steps());
    lay_out_page(this, make_side(), main, 240);

    connect(records_, &QListWidget::itemChanged, this, &DataPage::take_ticks, Qt::QueuedConnection);
    connect(
        models_, &QListWidget::currentRowChanged, this,
        [this](int row) {
            const auto place = static_cast<std::size_t>(row);
            choose({.model = place < fitter_.ranking().size() ? fitter_.ranking()[place].name
                                                              : FitChoice::kSensor});
        },
        Qt::QueuedConnection);
    connect(peaks_, &QListWidget::currentRowChanged, this, [this](int row) {
        document_.fit().peak = static_cast<std::size_t>(row);
        document_.touch();
        fitter_.complete();
    });
    connect(settle_, &QPushButton::clicked, this,
            [this] { ask_how_to_read(static_cast<std::size_t>(records_->currentRow()), {}); });
    connect(close_, &QPushButton::clicked, this, &DataPage::close_record);
    connect(parts_, &QTabBar::currentChanged, this, &DataPage::redraw);
    connect(&fitter_, &RecordFitter::changed, this, &DataPage::show_progress);
    connect(&fitter_, &RecordFitter::unreadable, this, [this](std::size_t place, const QString& problem) {
        if (std::exchange(may_ask_, false)) ask_how_to_read(place, problem);
    });
    connect(&fitter_.job(), &Job::running_changed, this, &DataPage::redraw);
    connect(&fitter_.job(), &Job::failed, this,
            [this](const QString& message) { failure_ = WindowWords::message(message); });
    connect(&document, &Document::replaced, this, [this] { start_over(true); });
    connect(&document, &Document::settings_changed, this, [this] {
        const auto& result = fitter_.result();
        if (result && result->model != FitChoice::kSensor) return list_models();
        start_over(false);
    });
    list_records();
    redraw();
}

QLayout* DataPage::make_side() {
    QPushButton* open_button =
        button(tr("Open records…"), tr("Tables of counts, single shots or an analogue signal"), "open", true);
    QPushButton* example =
        button(tr("Show an example"), tr("Open a simulated sweep of a transmon"), "example");
    auto* bar = new JobBar(fitter_.job());
    connect(open_button, &QPushButton::clicked, this, &DataPage::ask_for_records);
    connect(example, &QPushButton::clicked, this, [this] { open(":/records/transmon-sweep.csv"); });
    connect(bar, &JobBar::cancel_requested, &fitter_.job(), &Job::cancel);
    auto* side = new QVBoxLayout;
    for (QWidget* widget : std::initializer_list<QWidget*>{open_button, example, records_})
        side->addWidget(widget);
    side->addLayout(row_of({settle_, close_}));
    side->addWidget(model_box_ = under_heading(models_));
    side->addWidget(peak_box_ = under_heading(peaks_));
    side->addLayout(suspects_);
    side->addWidget(bar);
    side->addStretch();
    return side;
}

QLayout* DataPage::make_results() {
    parts_->setAccessibleName(tr("What the plot shows"));
    parts_->setExpanding(false);
    parts_->setDrawBase(false);
    auto* plot = new QVBoxLayout;
    plot->setSpacing(0);
    plot->addWidget(parts_);
    plot->addWidget(fit_, 1);
    results_ = new QWidget;
    results_->setFixedWidth(22 * fontMetrics().height());
    auto* column = new QVBoxLayout(results_);
    column->setContentsMargins(0, 0, 0, 0);
    column->addWidget(values_);
    column->addWidget(goodness_);
    column->addWidget(posterior_, 1);
    auto* row = new QHBoxLayout;
    row->addLayout(plot, 1);
    row->addWidget(results_);
    return row;
}

QWidget* DataPage::make_next_steps() {
    sooner_->setProperty("role", "title");
    sooner_->setWordWrap(false);
    sooner_caption_->setMinimumHeight(2 * fontMetrics().lineSpacing());
    auto* box = new QWidget;
    auto* layout = new QGridLayout(box);
    layout->setContentsMargins(0, 0, 0, 0);
    layout->setVerticalSpacing(0);
    layout->addWidget(sooner_, 0, 0);
    layout->addWidget(sooner_caption_, 1, 0, Qt::AlignTop);
    layout->setColumnStretch(0, 1);
    layout->addWidget(new ReportButton([this] { return report_maker(); }), 0, 1, 2, 1);
    const auto add_step = [&](const QString& text, const char* id, const char* page, bool primary) {
        QPushButton* step =
            button(text, tr("Makes a sensor of this fit, with ranges that are wide enough for the next run"),
                   id, primary);
        connect(step, &QPushButton::clicked, this, [this, page] { adopt_fit(page); });
        layout->addWidget(step, 0, layout->columnCount(), 2, 1);
    };
    add_step(tr("Edit as a sensor"), "adopt", "environment-page", false);
    add_step(tr("Train for it"), "go-train", "train-page", false);
    add_step(tr("Measure it"), "go-measure", "measure-page", true);
    return box;
}

void DataPage::list_records() {
    const QSignalBlocker quiet(records_);
    const int row = records_->currentRow();
    records_->clear();
    for (const OpenedRecord& record : document_.records()) {
        auto* item = new QListWidgetItem(qs(std::filesystem::path(record.path).filename()), records_);
        item->setCheckState(record.ticked ? Qt::Checked : Qt::Unchecked);
    }
    records_->setCurrentRow(std::min(std::max(row, 0), records_->count() - 1));
    fit_to_rows(*records_);
    for (QWidget* widget : {settle_, close_}) widget->setVisible(records_->count() > 0);
    findChild<QWidget*>("example")->setVisible(records_->count() == 0);
}

void DataPage::list_models() {
    const QSignalBlocker quiet(models_);
    const std::string chosen = fitter_.result() ? fitter_.result()->model : document_.fit().model;
    models_->clear();
    for (const ModelChoice& model : fitter_.ranking()) {
        const auto decades =
            static_cast<int>(std::min(1e9, std::round(-model.log_odds / std::numbers::ln10)));
        const std::string odds = decades > 2 ? power_of_ten(decades) : readable(std::exp(-model.log_odds), 2);
        models_->addItem(qs(models_->count() == 0 ? model.title : model.title + "   1 : " + odds));
        if (model.name == chosen) models_->setCurrentRow(models_->count() - 1);
    }
    models_->addItem(tr("The sensor %1").arg(qs(excerpt(document_.environment().name))));
    if (chosen == FitChoice::kSensor) models_->setCurrentRow(models_->count() - 1);
    fit_to_rows(*models_);
    model_box_->setVisible(records_->count() > 0);
}

void DataPage::list_peaks() {
    const QSignalBlocker quiet(peaks_);
    peaks_->clear();
    if (const auto& result = fitter_.result()) {
        const RecordAnalysis& analysis = *result->analysis;
        const Model& model = *analysis.environment.model;
        const std::size_t x = main_view(model).x;
        for (const Mode& mode : analysis.check.modes)
            peaks_->addItem(
                qs(filled("%1  (%2%)", with_unit(mode.moments.mean[x], model.parameters[x].unit, 6),
                          rounded(100 * mode.probability, 2))));
        peaks_->setCurrentRow(static_cast<int>(result->peak));
    }
    fit_to_rows(*peaks_);
    peak_box_->setVisible(peaks_->count() > 1);
}

void DataPage::list_suspects() {
    while (const std::unique_ptr<QLayoutItem> item{suspects_->takeAt(0)}) {
        item->widget()->setObjectName({});
        discard(item->widget());
    }
    const auto& result = fitter_.result();
    const auto offer = [&](const QString& text, const QString& help, const char* id,
                           const std::optional<Settings>& model) {
        QPushButton* choice = button(text, "<p>" + (text + ". " + help).toHtmlEscaped() + "</p>", id);
        choice->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
        connect(choice, &QPushButton::clicked, this,
                [this, model, name = result ? result->model : document_.fit().model] {
                    choose({name, model});
                });
        suspects_->addWidget(choice);
    };
    for (const Suspect& suspect :
         result ? std::span<const Suspect>(result->analysis->check.suspects) : std::span<const Suspect>()) {
        const std::optional<Settings> model = with_suspect(suspect);
        if (!model) continue;
        if (suspects_->count() == 0) suspects_->addWidget(heading(tr("Add to the model")));
        offer(qs(suspect_title(suspect.rival.suspect)), tr("Fits again with this in the model."), "accept",
              model);
    }
    if (document_.fit().amended)
        offer(tr("Back to the plain model"), tr("Takes out what you have added."), "plain-model", {});
}

void DataPage::show_progress() {
    const auto& result = fitter_.result();
    sooner_->setText(qs(fitter_.sooner().figure));
    sooner_caption_->setText(WindowWords::message(qs(fitter_.sooner().caption)));
    const auto now = result ? std::pair(result->analysis.get(), result->peak) : decltype(shown_){};
    if (std::exchange(shown_, now) != now || !result) redraw();
}

void DataPage::redraw() {
    const auto& result = fitter_.result();
    list_models();
    list_peaks();
    list_suspects();
    for (QWidget* widget : {results_, next_steps_}) widget->setVisible(result.has_value());
    if (!result) {
        parts_->hide();
        values_->show_values({});
        set_notice(warning_, failure_);
        return fit_->show_hint(fitter_.job().running()
                                   ? tr("Fitting…")
                                   : tr("Drop a file here, or press Open records. Larmor finds the model."));
    }
    const RecordAnalysis& analysis = *result->analysis;
    QStringList lines;
    for (const std::string& warning : analysis.check.warnings)
        lines << tr("Warning: %1").arg(WindowWords::message(qs(warning)));
    set_notice(warning_, lines.join('\n'));
    values_->show_values(result->view.values);
    std::vector<std::string> remarks = analysis.check.notes;
    remarks.insert(remarks.begin(), result->view.goodness());
    goodness_->setText(WindowWords::message(qs(joined(remarks, "\n"))));

    std::span<const FitPanel> panels = result->view.panels;
    const bool one_by_one = panels.size() > kPanelsInView || (panels.size() > 1 && panels.front().map);
    const QSignalBlocker quiet(parts_);
    const int part = std::clamp(parts_->currentIndex(), 0, static_cast<int>(panels.size()) - 1);
    while (parts_->count() > 0) parts_->removeTab(0);
    for (const FitPanel& panel : panels) parts_->addTab(qs(excerpt(panel.title)).replace("&", "&&"));
    parts_->setCurrentIndex(part);
    parts_->setVisible(one_by_one);
    fit_->show_figure(fits_with_residuals(
        analysis.environment, one_by_one ? panels.subspan(static_cast<std::size_t>(part), 1) : panels));

    const EpisodePlots plots(analysis.environment);
    plots.draw_posterior(*posterior_, {.pictures = {result->picture}}, kNeutralColour,
                         {result->picture.focus, false, false});
    plots.mark_peaks(*posterior_, analysis.check.modes);
}

}  // namespace larmor::ui
