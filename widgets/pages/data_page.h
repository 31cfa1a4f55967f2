#pragma once

#include <QLabel>
#include <QListWidget>
#include <QTabBar>

#include "forms/report_button.h"
#include "pages/page.h"
#include "pages/record_fitter.h"
#include "pages/value_table.h"
#include "plots/plot.h"

namespace larmor::ui {

/// Opens records, shows the model that suits them best with its values, and leads on to an adaptive run.
class DataPage : public Page {
    Q_OBJECT

public:
    explicit DataPage(Document& document);

    [[nodiscard]] std::string command() const override;
    void redraw() override;
    void ask_for_records();
    /// It joins the open records, and is fitted alone.
    void open(const std::string& path);

protected:
    void showEvent(QShowEvent* event) override;
    void hideEvent(QHideEvent* /*event*/) override { fitter_.suspend(); }

private:
    QLayout* make_side();
    QLayout* make_results();
    QWidget* make_next_steps();

    void start_over(bool records_changed);
    void take_ticks();
    void close_record();
    void choose(const FitChoice& choice);
    void ask_how_to_read(std::size_t place, const QString& problem);
    /// Opens the environment that the fit suggests, and then that page.
    void adopt_fit(const QString& page);
    [[nodiscard]] ReportButton::Maker report_maker() const;

    void list_records();
    void show_progress();
    void list_models();
    void list_peaks();
    void list_suspects();

    QListWidget *records_, *models_, *peaks_;
    QPushButton *settle_, *close_;
    QWidget *model_box_ = nullptr, *peak_box_ = nullptr, *results_ = nullptr, *next_steps_ = nullptr;
    QVBoxLayout* suspects_;
    QLabel *warning_, *goodness_, *sooner_, *sooner_caption_;
    ValueTable* values_;
    QTabBar* parts_;  ///< of a fit with more panels than there is room for
    Plot *fit_, *posterior_;
    QString failure_;
    bool may_ask_ = false;  ///< whether a record that cannot be read brings up the dialog
    std::pair<const RecordAnalysis*, std::size_t> shown_{};
    RecordFitter fitter_;
};

}  // namespace larmor::ui
