#include "live/server.h"

#include <istream>
#include <ostream>

#include "files/results.h"
#include "judging/model_check.h"
#include "support/input_limits.h"
#include "support/text.h"

namespace larmor {
namespace {

PosteriorOptions for_real_data(PosteriorOptions options) {
    options.real_data = true;
    return options;
}

std::string error_reply(const std::string& why) {
    return json_text({{"error", why}});
}

}  // namespace

Server::Server(const Environment& environment, HeuristicPtr heuristic, const ServerOptions& options,
               OutcomeLog* log)
    : heuristic_(std::move(heuristic)),
      streams_(stream(Purpose::Evaluation, options.seed)),
      run_(log != nullptr ? log->archived_runs() : 0),
      log_(log),
      episode_(environment, for_real_data(options.posterior)),
      verify_(options.verify) {
    if (verify_ && environment.model->drifts()) refuse(Text::tr("a drifting frequency cannot be verified"));
    episode_.start(streams_.branch(run_));
    if (log == nullptr) return;
    for (const Experiment& experiment : log->earlier()) episode_.observe(experiment);
}

std::string Server::reply(std::string_view request) {
    try {
        const Json json = parse_json(request);
        const Field field(json);
        enum Operation : std::size_t { Next, Observe, Report, Reset, Check };
        const std::size_t operation = field["op"].choice({"next", "observe", "estimate", "reset", "check"});
        if (operation == Next) return next(field);
        if (operation == Check) return check();
        if (operation == Observe) observe(field);
        if (operation == Reset) reset();
        return estimate();
    } catch (const std::exception& error) {
        return error_reply(error.what());
    }
}

std::string Server::next(const Field& request) {
    const Environment& environment = episode_.environment();
    const bool batch = request.has("count");
    std::vector<Design> designs = plan_ahead(
        *heuristic_, episode_, batch ? static_cast<int>(request["count"].whole(1, limits::kBatch)) : 1);
    const bool testing = verify_ && designs.empty();
    if (testing) {
        if (!verification_) verification_.emplace(episode_, streams_.branch(run_));
        if (const auto design = verification_->next(episode_)) designs.push_back(*design);
    }
    if (designs.empty()) return json_text({{"done", true}});
    const auto proposal = [&](const Design& design) {
        Json json = design_json(environment, design);
        json["shots"] = environment.shots;
        if (testing) json["check"] = true;
        return json;
    };
    Json json = proposal(designs.front());
    for (std::size_t i = 0; batch && i < designs.size(); ++i) json["batch"].push_back(proposal(designs[i]));
    return json_text(json);
}

void Server::observe(const Field& request) {
    const Environment& environment = episode_.environment();
    const Experiment experiment = read_experiment(request, environment);

    if (log_ != nullptr) log_->append(experiment);
    try {
        episode_.observe(experiment);
    } catch (...) {
        if (log_ != nullptr) log_->undo_append();
        throw;
    }
}

void Server::reset() {
    if (log_ != nullptr) log_->archive();
    episode_.start(streams_.branch(++run_));
    verification_.reset();
}

std::string Server::estimate() const {
    Json json = moments_json(episode_.environment(), episode_.moments());
    json["experiments"] = episode_.experiments();
    json["elapsed"] = episode_.elapsed();
    json["unresolved"] = episode_.unresolved();
    return json_text(json);
}

std::string Server::check() {
    Episode settled = episode_;
    settled.settle();
    ModelCheck result =
        check_counts(settled, episode_.record(), verification_ ? &verification_->contest(episode_) : nullptr);
    if (const auto doubt = verification_ ? verification_->doubt(episode_) : std::nullopt)
        result.warnings.push_back(*doubt);
    return json_text(check_json(episode_.environment(), result));
}

void Server::serve(std::istream& requests, std::ostream& replies) {
    std::string buffer(limits::kLineBytes + 1, '\0');
    for (std::size_t line = 1; replies; ++line) {
        requests.getline(buffer.data(), std::ssize(buffer));
        const auto taken = static_cast<std::size_t>(requests.gcount());
        if (taken == 0) break;
        if (requests.fail()) {
            requests.clear();
            requests.ignore(std::numeric_limits<std::streamsize>::max(), '\n');
            replies << error_reply(
                filled(Text::tr("line %1 is longer than the limit of %2 bytes"), line, limits::kLineBytes));
        } else {
            replies << reply({buffer.data(), requests.eof() ? taken : taken - 1});
        }
        replies << '\n' << std::flush;
    }
}

}  // namespace larmor
