#include "live/server.h"

#include <istream>
#include <limits>
#include <ostream>

#include "evaluation/goal_report.h"
#include "files/estimate_json.h"
#include "files/experiment_json.h"
#include "files/results.h"
#include "support/json.h"
#include "support/text.h"

namespace larmor {
namespace {

constexpr std::size_t kLinesInCall = 16;

std::string error_reply(const std::string& why) {
    return json_text({{"error", why}});
}

}  // namespace

std::optional<double> Server::stated_clock(const Field& request) const {
    return batched() && request.has("clock") ? std::optional(request["clock"].number(0, limits::kMagnitude))
                                             : std::nullopt;
}

std::string Server::reply(std::string_view request) {
    try {
        const Json json = parse_json(request);
        const Field field(json);
        enum Operation : std::size_t { Next, Observe, Report, Reset, Check };
        const std::size_t operation = field["op"].choice({"next", "observe", "estimate", "reset", "check"});
        if (operation == Next) return next(field);
        if (operation == Check) return json_text(check_json(run_.episode().environment(), run_.check()));
        if (operation == Observe) observe(field);
        if (operation == Reset) run_.reset();
        if (const auto clock = operation == Report ? stated_clock(field) : std::nullopt)
            return estimate(run_.episode_at(*clock));
        return estimate(run_.episode());
    } catch (const std::exception& error) {
        return error_reply(error.what());
    }
}

std::string Server::next(const Field& request) {
    const Environment& environment = run_.episode().environment();
    const bool counted = request.has("count");
    const int count = counted ? static_cast<int>(request["count"].whole(1, limits::kBatch)) : limits::kBatch;
    Call call = counted && !environment.plans_calls() && !environment.tracks()
                    ? run_.next_several(count)
                    : run_.next(stated_clock(request));
    call.resize(std::min(call.size(), static_cast<std::size_t>(count)));
    Json json = Json::object();
    if (call.empty()) {
        json["done"] = true;
        if (!batched()) return json_text(json);
        json["reason"] = run_.reason().empty() ? "budget" : run_.reason();
        if (const auto shortfall = describe_shortfall(run_.episode()); !shortfall.empty())
            json["warnings"] = shortfall;
        return json_text(json);
    }
    const auto proposal = [&](const Design& design) {
        Json entry = design_json(environment, design);
        entry["shots"] = design.shots;
        if (run_.verifying()) entry["check"] = true;
        return entry;
    };
    if (!batched()) json = proposal(call.front());
    for (std::size_t i = 0; (batched() || counted) && i < call.size(); ++i)
        json["batch"].push_back(proposal(call[i]));
    if (run_.verifying()) json["check"] = true;
    return json_text(json);
}

void Server::observe(const Field& request) {
    const Environment& environment = run_.episode().environment();
    const bool batch = batched() && request.has("batch");
    Record call;
    for (const Field& row :
         batch ? request["batch"].items(limits::kExperimentsInCall) : std::vector{request}) {
        try {
            call.push_back(read_experiment(row, environment));
        } catch (const InputError& error) {
            // A field names its own place, and the model does not know it.
            if (!batch || std::string_view(error.what()).find("batch[") != std::string_view::npos) throw;
            row.fail(error.what());
        }
    }
    if (call.empty()) request["batch"].fail(Text::tr("is empty"));
    if (const auto clock = stated_clock(request)) call.front().design.clock = *clock;
    run_.observe(call);
}

std::string Server::estimate(const Episode& episode) const {
    Json json = moments_json(episode.environment(), episode.moments());
    json["experiments"] = run_.outcomes();
    json["elapsed"] = episode.elapsed();
    json["unresolved"] = episode.unresolved();
    json["warnings"] = run_.warnings();
    if (batched()) json["targets"] = targets_json(episode.model(), episode.posterior().targets());
    return json_text(json);
}

void Server::serve(std::istream& requests, std::ostream& replies) {
    // A line of version 3 may hold a whole call.
    const std::size_t longest = limits::kLineBytes * (batched() ? kLinesInCall : 1);
    std::string buffer(longest + 1, '\0');
    for (std::size_t line = 1; replies; ++line) {
        requests.getline(buffer.data(), std::ssize(buffer));
        const auto taken = static_cast<std::size_t>(requests.gcount());
        if (taken == 0) break;
        if (requests.fail()) {
            requests.clear();
            requests.ignore(std::numeric_limits<std::streamsize>::max(), '\n');
            replies << error_reply(
                filled(Text::tr("line %1 is longer than the limit of %2 bytes"), line, longest));
        } else {
            replies << reply({buffer.data(), requests.eof() ? taken : taken - 1});
        }
        replies << '\n' << std::flush;
    }
}

}  // namespace larmor
