#pragma once

#include <QFormLayout>
#include <QSpinBox>

#include "common/job.h"
#include "forms/heuristic_list.h"
#include "pages/page.h"
#include "plots/plot.h"
#include "study/scan.h"
#include "study/scan_range.h"

class QComboBox;
class QPushButton;

namespace larmor::ui {

/// The error and the coverage against one setting: of the whole problem, or of the true sensor alone.
class ScanPage : public Page {
    Q_OBJECT

public:
    explicit ScanPage(Document& document);

    [[nodiscard]] std::string command() const override;
    void redraw() override;

protected:
    void showEvent(QShowEvent* event) override;

private:
    struct Request {
        Scan scan;
        SpacedValues values;
    };

    QLayout* make_side();
    void show_document();
    /// Fills the form with what gave these curves.
    void show_request(const ScanCurves& scan);
    void offer_settings();
    void suggest_range();
    void show_rows();
    void run();
    void draw_curve(const ScanCurves::Curve& curve);
    void show_problem(QString message);
    [[nodiscard]] bool truth_only() const;
    /// Throws InputError.
    [[nodiscard]] Request request() const;

    QFormLayout* form_;
    QComboBox *scope_, *setting_, *policies_;
    QLineEdit *from_, *to_;
    QSpinBox *count_, *episodes_;
    QDoubleSpinBox* minutes_;
    HeuristicList* list_;
    QPushButton* run_;
    QLabel* warning_;
    Plot *errors_, *coverage_;
    std::vector<SettingSpec> settings_;
    bool stale_ = true;  ///< whether the form is still that of another environment
    Job job_;
};

}  // namespace larmor::ui
