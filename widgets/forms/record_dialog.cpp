#include "forms/record_dialog.h"

#include <QDialogButtonBox>
#include <QFontDatabase>
#include <QPlainTextEdit>

#include "common/controls.h"
#include "support/input_limits.h"

namespace larmor::ui {

RecordDialog::RecordDialog(QWidget* parent, const QString& problem, const QString& first_lines,
                           const RecordOptions& options)
    : QDialog(parent),
      unit_(choice_box({{tr("from the file"), ""},
                        {"s", "s"},
                        {"ms", "ms"},
                        {"µs", "us"},
                        {"ns", "ns"},
                        {tr("none"), "none"}},
                       "time-unit")),
      decimal_(choice_box({{tr("from the file"), ""}, {tr("Point"), ""}, {tr("Comma"), ""}}, "decimal")),
      columns_(new QLineEdit(qs(options.columns))),
      shots_(whole_box(0, limits::kShots, options.shots, "shots", tr("from the file"))) {
    setWindowTitle(tr("How to read the record"));
    unit_->setCurrentIndex(unit_->findData(qs(options.time_unit)));
    decimal_->setCurrentIndex(static_cast<int>(options.decimal));
    columns_->setPlaceholderText("time,shots,ones");
    QLabel* reason = notice("problem");
    auto* text = new QPlainTextEdit(first_lines);
    text->setReadOnly(true);
    text->setLineWrapMode(QPlainTextEdit::NoWrap);
    text->setFont(QFontDatabase::systemFont(QFontDatabase::FixedFont));
    text->setAccessibleName(tr("The start of the file"));
    QFormLayout* form = form_layout();
    add_row(form, tr("Time unit"), unit_, tr("The unit of the times, if the header has none."));
    add_row(form, tr("Decimal mark"), decimal_,
            tr("Whether 1,250 is one and a quarter or more than a thousand."));
    add_row(form, tr("Columns"), columns_,
            tr("The role of each column: time, shots, ones, outcome, signal, error, phase or skip."));
    add_row(form, tr("Shots"), shots_, tr("The shots of each row, if no column has them."));
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    auto* layout = new QVBoxLayout(this);
    layout->addWidget(reason);
    layout->addWidget(text);
    layout->addLayout(form);
    layout->addWidget(buttons);
    set_notice(reason, problem);
    resize(560, 440);
}

RecordOptions RecordDialog::options() const {
    return {unit_->currentData().toString().toStdString(), static_cast<DecimalMark>(decimal_->currentIndex()),
            columns_->text().trimmed().toStdString(), shots_->value()};
}

}  // namespace larmor::ui
