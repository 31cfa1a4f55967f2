#include "forms/record_dialog.h"

#include <QDialogButtonBox>
#include <QFontDatabase>

#include "common/controls.h"
#include "records/array_table.h"
#include "support/input_limits.h"

namespace larmor::ui {
namespace {

QLineEdit* option_field(const std::string& text, const QString& placeholder, const char* id) {
    auto* field = new QLineEdit(qs(text));
    field->setPlaceholderText(placeholder);
    field->setObjectName(id);
    return field;
}

}  // namespace

RecordDialog::RecordDialog(QWidget* parent, const QString& problem,
                           std::shared_ptr<const RecordSource> source, const RecordOptions& options,
                           const Model& model)
    : QDialog(parent),
      source_(std::move(source)),
      preview_(new QPlainTextEdit),
      unit_(choice_box({{tr("from the file"), ""},
                        {"s", "s"},
                        {"ms", "ms"},
                        {"µs", "us"},
                        {"ns", "ns"},
                        {tr("none"), "none"}},
                       "time-unit")),
      decimal_(choice_box({{tr("from the file"), ""}, {tr("Point"), ""}, {tr("Comma"), ""}}, "decimal")),
      protocol_(choice_box({{tr("from the file"), ""}}, "protocol")),
      arrays_(option_field(options.arrays, tr("names from the list, the axis first"), "arrays")),
      columns_(option_field(options.columns, tr("from the file, or such as %1").arg("time,skip,signal"),
                            "columns")),
      qubit_(option_field(options.qubit, tr("the only one"), "qubit")),
      axis_(option_field(options.axis, tr("from the file, or such as %1").arg("0:2us"), "axis")),
      shots_(whole_box(0, limits::kShots, options.shots, "shots", tr("from the file"))),
      calibration_(whole_box(RecordOptions::kFindCalibration, limits::kRecordRows, options.calibration_rows,
                             "calibration-rows", tr("from the signal"))) {
    setWindowTitle(tr("How to read the record"));
    unit_->setCurrentIndex(unit_->findData(qs(options.time_unit)));
    decimal_->setCurrentIndex(static_cast<int>(options.decimal));
    QLabel* reason = notice("problem");
    preview_->setObjectName("preview");
    preview_->setReadOnly(true);
    preview_->setFont(QFontDatabase::systemFont(QFontDatabase::FixedFont));
    preview_->setAccessibleName(tr("The start of the file"));
    QLabel* contents = hint(tr("In the file: %1").arg(qs(list_arrays(source_->arrays))), "contents");
    contents->setTextInteractionFlags(Qt::TextSelectableByMouse);

    QFormLayout* form = form_layout();
    add_row(form, tr("Arrays"), arrays_, tr("The arrays that make the table, with commas between them."));
    add_row(form, tr("Columns"), columns_, tr("The role of each column, with commas between them."));
    QLabel* roles = hint(
        "time, phase, shots, ones, outcome, signal, error, i, q, magnitude,\n"
        "readout-phase, signal2, error2, bright, dark, qubit, skip");
    roles->setWordWrap(false);
    form->addRow(QString(), roles);
    add_row(form, tr("Qubit"), qubit_, tr("The qubit to read, if the file has several."));
    for (const Protocol& protocol : model.protocols) protocol_->addItem(qs(protocol.name), qs(protocol.name));
    protocol_->setCurrentIndex(std::max(0, protocol_->findData(qs(options.protocol))));
    add_row(form, tr("Protocol"), protocol_, tr("The sensor's protocol that this record has measured."));
    form->setRowVisible(protocol_, model.protocols.size() > 1);
    add_row(form, tr("Axis"), axis_, tr("The first and last value of an even sweep that the file lacks."));
    add_row(form, tr("Time unit"), unit_, tr("The unit of the times, if the header has none."));
    add_row(form, tr("Decimal mark"), decimal_,
            tr("Whether 1,250 is one and a quarter or more than a thousand."));
    add_row(form, tr("Shots"), shots_, tr("The shots of each row, if no column has them."));
    add_row(form, tr("Calibration rows"), calibration_,
            tr("How many rows at the end are not part of the sweep."));
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    for (QLineEdit* field : {arrays_, qubit_})
        connect(field, &QLineEdit::textChanged, this, &RecordDialog::show_preview);

    auto* layout = new QVBoxLayout(this);
    layout->addWidget(reason);
    layout->addWidget(preview_, 1);
    layout->addWidget(contents);
    layout->addLayout(form);
    layout->addWidget(buttons);
    const bool binary = !source_->arrays.empty();
    contents->setVisible(binary);
    form->setRowVisible(arrays_, binary);
    form->setRowVisible(decimal_, !binary);
    set_notice(reason, QString(problem).remove(qs(source_->path + ": ")));
    show_preview();
    (preview_->blockCount() > 1 ? columns_ : arrays_)->setFocus();
    resize(620, 620);
}

void RecordDialog::show_preview() {
    const QString text = qs(record_preview(*source_, options()));
    // A table keeps its lines; a message in its place has only one.
    preview_->setLineWrapMode(text.contains('\n') ? QPlainTextEdit::NoWrap : QPlainTextEdit::WidgetWidth);
    preview_->setPlainText(text);
}

RecordOptions RecordDialog::options() const {
    const auto typed = [](const QLineEdit* field) { return field->text().trimmed().toStdString(); };
    RecordOptions options{.time_unit = unit_->currentData().toString().toStdString(),
                          .decimal = static_cast<DecimalMark>(decimal_->currentIndex()),
                          .columns = typed(columns_),
                          .shots = shots_->value(),
                          .arrays = typed(arrays_),
                          .qubit = typed(qubit_),
                          .axis = typed(axis_),
                          .calibration_rows = calibration_->value()};
    options.protocol = protocol_->currentData().toString().toStdString();
    return options;
}

}  // namespace larmor::ui
