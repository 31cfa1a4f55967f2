#pragma once

#include <QDialog>
#include <QTimer>
#include <map>

#include "common/job.h"
#include "plots/paper.h"

class QCheckBox;
class QComboBox;
class QDoubleSpinBox;
class QFontComboBox;
class QFormLayout;
class QLabel;
class QLineEdit;
class QSpinBox;

namespace larmor::ui {

/// Sets up a figure for a paper beside its preview, and saves it. It remembers the size and the font.
class ExportDialog : public QDialog {
    Q_OBJECT

public:
    ExportDialog(QWidget* parent, figures::Figure figure, QString environment, const QString& suffix);

    void reject() override;

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    void add_paper_rows(QFormLayout* form);
    void add_text_rows(QFormLayout* form);
    [[nodiscard]] Paper paper() const;
    [[nodiscard]] figures::Figure edited_figure() const;
    void show_preview();
    void save();
    void remember_paper() const;

    figures::Figure figure_;
    QString environment_;
    QComboBox *format_, *legend_;
    QDoubleSpinBox *width_, *height_, *font_size_;
    QFontComboBox* font_;
    QSpinBox* resolution_;
    QCheckBox* name_environment_;
    QLineEdit* title_;
    std::map<std::string, QLineEdit*> texts_;  ///< by what the plot says
    QLabel *preview_, *error_;
    QTimer pause_;  ///< the preview waits for a pause in the typing
    std::unique_ptr<Printout> previewed_, saved_;
    Job previewing_, saving_;
};

}  // namespace larmor::ui
