#include "pages/record_fitter.h"

#include "evaluation/sooner.h"
#include "judging/suggested_environment.h"

namespace larmor::ui {

struct RecordFitter::Request {
    Environment sensor;
    std::vector<OpenedRecord> records;
    FitChoice choice;
    Ranking ranking;
};

RecordFitter::RecordFitter(Document& document) : document_(document) {
    connect(&rerun_job_, &Job::failed, this, [this](const QString& message) {
        sooner_ = {"–", message.toStdString()};
        Q_EMIT changed();
    });
}

std::span<const ModelChoice> RecordFitter::ranking() const {
    return ranking_ ? std::span<const ModelChoice>(*ranking_) : std::span<const ModelChoice>();
}

void RecordFitter::forget(bool records_changed) {
    result_.reset();
    sooner_ = {};
    if (records_changed) ranking_.reset();
    job_.cancel();
    rerun_job_.cancel();
    Q_EMIT changed();
}

void RecordFitter::suspend() {
    if (rerun_job_.running()) sooner_ = {};
    rerun_job_.cancel();
}

void RecordFitter::complete() {
    if (result_ && sooner_.figure.empty()) {
        ask_how_much_sooner(*result_);
        Q_EMIT changed();
    }
    if (std::ranges::none_of(document_.records(), &OpenedRecord::ticked)) return;
    if (result_ && result_->peak != document_.fit().peak) {
        job_.start([this, result = Result{result_->model, result_->analysis, document_.fit().peak}](
                       const Job::Context& job) { deliver(result, job); });
    } else if (!result_ && !job_.running()) {
        job_.start([this, request = Request{document_.environment(), document_.records(), document_.fit(),
                                            ranking_}](const Job::Context& job) { fit(request, job); });
    }
}

void RecordFitter::fit(Request request, const Job::Context& job) {
    bool made_for_sensor = true;
    for (std::size_t i = 0; i < request.records.size(); ++i) {
        OpenedRecord& record = request.records[i];
        if (!record.ticked) continue;
        if (!record.source)
            record.source = std::make_shared<const RecordSource>(open_record(record.path, job.stop));
        job.post([this, i, source = record.source] { document_.records().at(i).source = source; });
        made_for_sensor &= !record.options.protocol.empty() ||
                           names_controls_of(*record.source, request.sensor, record.options);
    }
    std::string model = request.choice.model;
    if (model.empty() && made_for_sensor) model = FitChoice::kSensor;
    if (model != FitChoice::kSensor && !request.ranking) request.ranking = rank(request, job);
    if (job.stop.stop_requested()) return;
    Environment environment = request.sensor;
    Dataset data;
    if (model == FitChoice::kSensor || request.ranking->empty()) {
        model = FitChoice::kSensor;
        data = read_with(environment, request, job);
    } else {
        const auto named = std::ranges::find(*request.ranking, model, &ModelChoice::name);
        const ModelChoice& choice = named != request.ranking->end() ? *named : request.ranking->front();
        std::tie(model, environment, data) = std::tie(choice.name, choice.environment, choice.data);
    }
    if (request.choice.amended) environment = make_environment(*request.choice.amended);
    const auto analysis = std::make_shared<const RecordAnalysis>(
        analyse_dataset(environment, std::move(data), {}, 1, job.stop));
    if (job.stop.stop_requested()) return;
    deliver({model, analysis, request.choice.peak}, job);
    if (!request.ranking) rank(request, job);
}

RecordFitter::Ranking RecordFitter::rank(const Request& request, const Job::Context& job) {
    std::vector<ModelChoice> models;
    try {
        std::vector<BareSweep> sweeps;
        for (const OpenedRecord& record : request.records) {
            if (record.ticked) sweeps.push_back(read_sweep(*record.source, record.options));
        }
        models = rank_models(sweeps, job.stop);
    } catch (const InputError&) {
        models.clear();  // only the sensor's own model is left, and says what is wrong if it fails too
    }
    auto ranking = std::make_shared<const std::vector<ModelChoice>>(std::move(models));
    job.post([this, ranking] {
        ranking_ = ranking;
        Q_EMIT changed();
    });
    return ranking;
}

Dataset RecordFitter::read_with(const Environment& environment, const Request& request,
                                const Job::Context& job) {
    Dataset data;
    for (std::size_t i = 0; i < request.records.size(); ++i) {
        const OpenedRecord& record = request.records[i];
        try {
            if (record.ticked) data.add(read_recording(*record.source, environment, record.options));
        } catch (const InputError& error) {
            job.post([this, i, problem = QString(error.what())] { Q_EMIT unreadable(i, problem); });
            throw;
        }
    }
    return data;
}

void RecordFitter::deliver(Result result, const Job::Context& job) {
    const RecordAnalysis& analysis = *result.analysis;
    const Model& model = *analysis.environment.model;
    if (result.peak >= analysis.check.modes.size()) result.peak = 0;
    result.view = view_of(analysis, result.peak);
    result.picture =
        picture_of(model, main_view(model), analysis.density, analysis.moments, analysis.moments.mean);
    job.post([this, result = std::move(result)] {
        document_.fit().peak = result.peak;
        result_ = result;
        ask_how_much_sooner(result);
        Q_EMIT changed();
    });
}

void RecordFitter::ask_how_much_sooner(const Result& result) {
    constexpr int kEpisodes = 300;
    sooner_ = describe_sooner(result.analysis->environment, {});
    rerun_job_.start([this, analysis = result.analysis, peak = result.peak](const Job::Context& job) {
        const Rerun rerun = rerun_of(*analysis, peak);
        const auto post = [&](const std::vector<double>& shares) {
            job.post([this, headline = describe_sooner(rerun.environment, shares)] {
                sooner_ = headline;
                Q_EMIT changed();
            });
        };
        shares_to_reach(rerun.environment,
                        *find_heuristic("lookahead", rerun.environment).contender.heuristic, rerun.risk,
                        kEpisodes, job.stop, post);
    });
}

}  // namespace larmor::ui
