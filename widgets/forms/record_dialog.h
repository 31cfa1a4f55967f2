#pragma once

#include <QComboBox>
#include <QDialog>
#include <QLineEdit>
#include <QSpinBox>

#include "records/record_file.h"

namespace larmor::ui {

/// Settles what a record file leaves open, with its first lines in view.
class RecordDialog : public QDialog {
    Q_OBJECT

public:
    RecordDialog(QWidget* parent, const QString& problem, const QString& first_lines,
                 const RecordOptions& options);

    [[nodiscard]] RecordOptions options() const;

private:
    QComboBox* unit_;
    QComboBox* decimal_;
    QLineEdit* columns_;
    QSpinBox* shots_;
};

}  // namespace larmor::ui
