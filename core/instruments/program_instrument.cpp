#include "instruments/program_instrument.h"

#include "files/experiment_json.h"
#include "support/text.h"

namespace larmor {
namespace {

constexpr double kLeastPatienceSeconds = 60;
constexpr double kPatienceInDurations = 3;

Answer read_answer(const Field& reply) {
    Answer answer{reply["values"].numbers(), {}};
    if (reply.has("clock")) answer.clock = reply["clock"].number();
    return answer;
}

}  // namespace

Design ProgramInstrument::within_range(Design design) const {
    constexpr double kRounding = 1e-9;
    const Model& model = *environment_.model;
    const Design settable = model.fit(design);
    for (const std::size_t i : model.protocols[design.protocol].controls) {
        const Variable& control = model.controls[i];
        if (design[i] >= control.range.min && design[i] <= control.range.max) continue;
        if (!(std::abs(control.difference(settable[i], design[i])) <= kRounding * control.range.width()))
            refuse(Text::tr("%1 is out of range: %2"), control.name, design[i]);
        design[i] = settable[i];
    }
    return design;
}

std::optional<Answer> ProgramInstrument::measure(const Call& call, const std::stop_token& stop) {
    Json batch = Json::array();
    for (const Design& design : call) batch.push_back(call_entry_json(environment_, within_range(design)));
    const double lasts = environment_.units.physical() ? environment_.duration(call) : 0;
    const std::optional<std::string> line = conversation_.ask(
        filled("{\"batch\":%1}\n", json_text(batch)),
        timeout_ > 0 ? timeout_ : kLeastPatienceSeconds + kPatienceInDurations * lasts, stop);
    if (!line) return std::nullopt;
    try {
        const Json json = parse_json(*line);
        const Field reply(json);
        if (!reply.has("error") || json["error"].is_null()) return read_answer(reply);
        conversation_.fail(filled(
            Text::tr("the instrument reports an error: %1"),
            printable_line(json["error"].is_string() ? reply["error"].text() : json_text(json["error"]))));
    } catch (const InputError& error) {
        conversation_.fail(filled(Text::tr("the instrument's answer '%1' cannot be read: %2"), excerpt(*line),
                                  error.what()));
    }
}

bool ProgramInstrument::step(LiveRun& run, const std::stop_token& stop) {
    try {
        return run.step(*this, stop);
    } catch (const InputError& error) {
        conversation_.fail(error.what());
    }
}

}  // namespace larmor
