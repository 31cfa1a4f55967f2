#include "forms/instrument_form.h"

#include <QAbstractItemView>
#include <QToolButton>

#include "common/controls.h"
#include "instruments/starting_script.h"
#include "plots/risk_plots.h"
#include "support/files.h"

namespace larmor::ui {

InstrumentForm::InstrumentForm(Document& document)
    : document_(document),
      form_(form_layout(this)),
      source_(choice_box({{tr("Simulated"), "simulated"},
                          {tr("My program"), "program"},
                          {tr("Typed by hand"), "typed"},
                          {tr("Follow a log"), "log"}},
                         "instrument")),
      heuristic_(choice_box({}, "measure-heuristic")),
      fault_(choice_box({{tr("none"), "none"},
                         {tr("Poor readout"), "readout"},
                         {tr("Stray outcomes"), "strays"},
                         {tr("The sensor jumps"), "jump"},
                         {tr("It breaks down"), "breakdown"}},
                        "fault")),
      pace_(choice_box(
          {{tr("Slow, to watch"), "watchable"}, {tr("True rate"), "true"}, {tr("Fastest"), "fastest"}},
          "pace")),
      command_(new QLineEdit),
      log_(new QLineEdit),
      seed_(whole_box(0, std::numeric_limits<int>::max(), 1, "measure-seed")),
      log_row_(new QWidget),
      script_(button(tr("Write a script…"),
                     tr("Save a Python instrument for this sensor, with a function for you to fill in"),
                     "write-script")) {
    command_->setObjectName("command");
    command_->setPlaceholderText("python3 instrument.py");
    log_->setObjectName("log");
    log_->setAccessibleName(tr("Log"));
    auto* browse = new QToolButton;
    browse->setText("…");
    browse->setObjectName("choose-log");
    browse->setAccessibleName(tr("Choose the log"));
    log_row_->setLayout(row_of({log_, browse}));
    log_row_->layout()->setContentsMargins(0, 0, 0, 0);
    add_row(form_, tr("Instrument"), source_, tr("Where the outcomes come from."));
    add_row(form_, tr("Command"), command_,
            tr("The program that answers the calls. It runs only when you press Start or Resume."));
    form_->addRow(QString(), script_);
    add_row(form_, tr("Fault"), fault_,
            tr("Something that the model does not know of, to see what Larmor makes of it."));
    add_row(form_, tr("Pace"), pace_, tr("How long the simulated calls take."));
    add_row(form_, tr("Seed"), seed_, tr("Each seed hides another truth."));
    add_row(form_, tr("Heuristic"), heuristic_, tr("It chooses each next experiment."));
    add_row(form_, tr("Log"), log_row_,
            tr("Each outcome is in this file before the next call, so that the run can be resumed."));

    for (const QComboBox* box : {source_, heuristic_})
        connect(box, &QComboBox::activated, this, &InstrumentForm::take_setup);
    for (const QLineEdit* field : {command_, log_}) {
        connect(field, &QLineEdit::editingFinished, this, [this, field] {
            if (field->isModified()) take_setup();
        });
    }
    connect(seed_, &QSpinBox::valueChanged, this, &InstrumentForm::take_setup);
    connect(pace_, &QComboBox::activated, this, &InstrumentForm::pace_changed);
    connect(browse, &QToolButton::clicked, this, &InstrumentForm::choose_log);
    connect(qobject_cast<QPushButton*>(script_), &QPushButton::clicked, this, &InstrumentForm::write_script);
    for (const auto change : {&Document::problem_changed, &Document::library_changed})
        connect(&document, change, this, &InstrumentForm::show_setup);
    show_setup();
}

void InstrumentForm::show_setup() {
    using enum MeasureSetup::Source;
    const MeasureSetup& setup = document_.measure();
    const QSignalBlocker quiet(seed_);
    source_->setCurrentIndex(static_cast<int>(setup.source));
    command_->setText(qs(setup.command));
    log_->setText(qs(setup.log));
    log_->setPlaceholderText(setup.source == Program ? tr("automatic") : tr("none"));
    seed_->setValue(static_cast<int>(std::min<std::uint64_t>(setup.seed, std::numeric_limits<int>::max())));
    heuristic_->clear();
    for (const auto& [name, description] : document_.offered_heuristics()) {
        heuristic_->addItem(colour_chip(colour_of(name)),
                            (document_.misfit(name).empty() ? "" : "⚠ ") + title_of(name), qs(name));
        heuristic_->setItemData(heuristic_->count() - 1, heuristic_tip(name, description), Qt::ToolTipRole);
    }
    heuristic_->view()->setMinimumWidth(heuristic_->view()->sizeHintForColumn(0) + heuristic_->height());
    heuristic_->setCurrentIndex(std::max(0, heuristic_->findData(qs(setup.heuristic))));
    for (QWidget* row : std::initializer_list<QWidget*>{command_, script_})
        form_->setRowVisible(row, setup.source == Program);
    for (QWidget* row : std::initializer_list<QWidget*>{fault_, pace_, seed_})
        form_->setRowVisible(row, setup.source == Simulated);
    form_->setRowVisible(heuristic_, setup.source != Log);
    form_->setRowVisible(log_row_, setup.source != Typed);
}

void InstrumentForm::set_locked(bool locked) {
    for (QWidget* field :
         std::initializer_list<QWidget*>{source_, heuristic_, fault_, command_, seed_, log_row_, script_})
        field->setEnabled(!locked);
}

void InstrumentForm::take_setup() {
    MeasureSetup& setup = document_.measure();
    const auto source = static_cast<MeasureSetup::Source>(source_->currentIndex());
    // Simulated outcomes must never get into the log of a real run.
    setup.log = std::exchange(setup.source, source) == source ? log_->text().trimmed().toStdString() : "";
    if (sender() == heuristic_) setup.heuristic = heuristic();
    setup.command = command_->text().trimmed().toStdString();
    setup.seed = static_cast<std::uint64_t>(seed_->value());
    document_.touch();
    show_setup();
    Q_EMIT changed();
}

void InstrumentForm::choose_log() {
    const QString path = ask_any_path(this, tr("Choose the log"), "*.csv;;*");
    if (path.isEmpty()) return;
    log_->setText(path);
    take_setup();
}

void InstrumentForm::write_script() {
    const std::string path = ask_save_path(this, tr("Write a script"), "instrument", "py").toStdString();
    if (path.empty()) return;
    try {
        write_atomically(path, starting_script(document_.environment()));
        command_->setText(qs("python3 " + shell_word(path)));
        take_setup();
    } catch (const std::exception& error) {
        show_message(this, error.what());
    }
}

}  // namespace larmor::ui
