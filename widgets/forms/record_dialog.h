#pragma once

#include <QComboBox>
#include <QDialog>
#include <QLineEdit>
#include <QPlainTextEdit>
#include <QSpinBox>

#include "records/record_file.h"

namespace larmor::ui {

/// Settles what a record file leaves open, with its first lines in view.
class RecordDialog : public QDialog {
    Q_OBJECT

public:
    RecordDialog(QWidget* parent, const QString& problem, std::shared_ptr<const RecordSource> source,
                 const RecordOptions& options, const Model& model);

    [[nodiscard]] RecordOptions options() const;

private:
    void show_preview();

    std::shared_ptr<const RecordSource> source_;
    QPlainTextEdit* preview_;
    QComboBox* unit_;
    QComboBox* decimal_;
    QComboBox* protocol_;
    QLineEdit *arrays_, *columns_, *qubit_, *axis_;
    QSpinBox *shots_, *calibration_;
};

}  // namespace larmor::ui
