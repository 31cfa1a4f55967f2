#include "pages/data_page.h"

#include <filesystem>

#include "common/controls.h"
#include "common/window_words.h"
#include "forms/record_dialog.h"
#include "judging/automatic.h"
#include "judging/fit_view.h"
#include "judging/suggested_environment.h"
#include "report/reports.h"
#include "support/files.h"

// The half of DataPage that acts on the user's choices.

namespace larmor::ui {

std::string DataPage::command() const {
    const std::vector<OpenedRecord>& records = document_.records();
    const FitChoice& choice = document_.fit();
    const std::string model = fitter_.result() ? fitter_.result()->model : choice.model;
    const bool best =
        model.empty() || (!fitter_.ranking().empty() && fitter_.ranking().front().name == model);
    if (choice.amended || (!best && model != FitChoice::kSensor))
        throw InputError(tr("Make this fit a sensor and save it; larmor-cli estimate then takes that file.")
                             .toStdString());
    std::string text =
        "larmor-cli estimate " + (best ? "auto" : shell_word(document_.environment_argument()));
    RecordOptions options;
    for (const OpenedRecord& record : records) {
        if (!record.ticked) continue;
        options = record.options;
        const std::string protocol = std::exchange(options.protocol, {});
        text += " " + shell_word((protocol.empty() ? "" : protocol + "=") +
                                 (record.path.starts_with(':') ? "record.csv" : record.path));
    }
    return text +
           (std::ranges::none_of(records, &OpenedRecord::ticked) ? " record.csv" : record_flags(options));
}

void DataPage::showEvent(QShowEvent* /*event*/) {
    if (failure_.isEmpty()) fitter_.complete();
    redraw();
}

void DataPage::ask_for_records() {
    for (const QString& path : ask_open_paths(this, tr("Open records"), QString(kRecordPatterns) + ";;*"))
        open(path.toStdString());
}

void DataPage::open(const std::string& path) {
    if (path.empty()) return;
    const std::string whole = path.starts_with(":/") ? path : std::filesystem::absolute(path).string();
    std::vector<OpenedRecord>& records = document_.records();
    std::erase_if(records, [&](const OpenedRecord& record) { return record.path == whole; });
    for (OpenedRecord& record : records) record.ticked = false;
    records.push_back({.path = whole});
    document_.fit() = {};
    document_.touch();
    start_over(true);
    may_ask_ = true;
    records_->setCurrentRow(records_->count() - 1);
}

void DataPage::start_over(bool records_changed) {
    failure_.clear();
    may_ask_ = false;
    if (records_changed) list_records();
    for (Plot* plot : {fit_, posterior_}) plot->reset_view();
    fitter_.forget(records_changed);
    if (isVisible()) fitter_.complete();
}

void DataPage::take_ticks() {
    int row = 0;
    for (OpenedRecord& record : document_.records())
        record.ticked = records_->item(row++)->checkState() == Qt::Checked;
    document_.fit() = {.model = document_.fit().model};
    document_.touch();
    start_over(true);
}

void DataPage::close_record() {
    std::vector<OpenedRecord>& records = document_.records();
    records.erase(records.begin() + records_->currentRow());
    if (!records.empty() && std::ranges::none_of(records, &OpenedRecord::ticked))
        records.back().ticked = true;
    document_.fit() = {};
    document_.touch();
    start_over(true);
}

void DataPage::choose(const FitChoice& choice) {
    document_.fit() = choice;
    document_.touch();
    start_over(false);
    may_ask_ = true;
}

void DataPage::ask_how_to_read(std::size_t place, const QString& problem) {
    const OpenedRecord& record = document_.records().at(place);
    if (!record.source) return;
    auto* dialog = new RecordDialog(this, WindowWords::message(problem), record.source, record.options,
                                    *document_.environment().model);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    connect(dialog, &QDialog::accepted, this, [this, dialog, source = record.source] {
        const auto found = std::ranges::find(document_.records(), source, &OpenedRecord::source);
        if (found == document_.records().end()) return;
        found->options = dialog->options();
        document_.touch();
        start_over(true);
        may_ask_ = true;
    });
    dialog->open();
}

void DataPage::adopt_fit(const QString& page) {
    if (!fitter_.result()) return;
    try {
        const RecordAnalysis& analysis = *fitter_.result()->analysis;
        const std::size_t peak = fitter_.result()->peak;
        const Settings settings = suggested_environment(
            analysis, analysis.check.modes.size() > 1 ? std::optional(peak) : std::nullopt);
        if (document_.fit().model.empty()) document_.fit().model = fitter_.result()->model;
        Q_EMIT page_requested(page);
        document_.switch_environment(settings);
    } catch (const InputError& error) {
        show_message(this, WindowWords::message(error.what()));
    }
}

ReportButton::Maker DataPage::report_maker() const {
    ReportOrigin origin;
    try {
        origin.facts.emplace_back(tr("Command").toStdString(), command());
    } catch (const InputError&) {
        origin = {};  // no command makes this fit, but its environment is in the report
    }
    return [analysis = fitter_.result()->analysis, peak = fitter_.result()->peak, origin,
            records = document_.records(), role = tr("Record").toStdString()](const std::stop_token&) {
        ReportOrigin provenance = origin;
        for (const OpenedRecord& record : records) {
            if (record.ticked) provenance.attach(role, record.path);
        }
        RecordAnalysis chosen = *analysis;
        std::swap(chosen.check.modes.front(), chosen.check.modes.at(peak));
        std::swap(chosen.solutions.front(), chosen.solutions.at(peak));
        return analysis_report(chosen, provenance);
    };
}

}  // namespace larmor::ui
