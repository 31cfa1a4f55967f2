#pragma once

#include "common/document.h"
#include "common/job.h"
#include "evaluation/precision.h"
#include "judging/automatic.h"
#include "judging/fit_view.h"

namespace larmor::ui {

/// Fits the document's ticked records on a worker thread, and then asks how an adaptive run would have done.
class RecordFitter : public QObject {
    Q_OBJECT

public:
    using Ranking = std::shared_ptr<const std::vector<ModelChoice>>;

    struct Result {
        std::string model;  ///< as in a FitChoice, but never empty
        std::shared_ptr<const RecordAnalysis> analysis;
        std::size_t peak = 0;
        FitView view;
        Picture picture;
    };

    explicit RecordFitter(Document& document);

    /// Drops the result. If `records_changed`, the ranking of the models goes too.
    void forget(bool records_changed);
    /// Works out whatever is missing for the document's choice.
    void complete();

    /// Stops simulating adaptive runs, until the next `complete`.
    void suspend();

    [[nodiscard]] const std::optional<Result>& result() const { return result_; }
    /// Empty until it is known, and for records that no automatic model suits.
    [[nodiscard]] std::span<const ModelChoice> ranking() const;
    [[nodiscard]] const Headline& sooner() const { return sooner_; }
    [[nodiscard]] Job& job() { return job_; }

Q_SIGNALS:
    void changed();
    /// Other options for reading the record at this place might help.
    void unreadable(std::size_t record, const QString& problem);

private:
    struct Request;

    // On the worker's thread.
    void fit(Request request, const Job::Context& job);
    Ranking rank(const Request& request, const Job::Context& job);
    Dataset read_with(const Environment& environment, const Request& request, const Job::Context& job);
    void deliver(Result result, const Job::Context& job);

    void ask_how_much_sooner(const Result& result);

    Document& document_;
    Ranking ranking_;
    std::optional<Result> result_;
    Headline sooner_;
    Job job_;
    Job rerun_job_;
};

}  // namespace larmor::ui
