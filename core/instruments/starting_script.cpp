#include "instruments/starting_script.h"

#include "model/formula/dimension.h"
#include "records/control_column.h"
#include "support/json.h"
#include "support/text.h"

namespace larmor {
namespace {

/// Takes the environment's name, the functions, and the entries of the table.
constexpr const char* kScript = R"(#!/usr/bin/env python3
# Fill in the functions, and start this from the page Measure or with
#     larmor-cli run ENV --heuristic lookahead --instrument "python3 THIS_FILE" --log run.csv
# It is an instrument for the environment %1. Controls are in SI units, and you may print freely.

import larmor
%2

PROTOCOLS = {%3}


def measure(batch):
    # If your hardware can take a whole batch at once, upload it here instead.
    return [PROTOCOLS[one.protocol](one.controls, one.shots) for one in batch]


if __name__ == "__main__":
    # Connect here.
    try:
        larmor.instrument(measure)
    finally:
        pass  # Switch the outputs off here. This runs at the end, after an error, and on Stop.
)";

/// JSON's strings are Python's too, and stay on one line.
std::string python_text(const std::string& text) {
    return json_text(text);
}

/// After a blank, or nothing for a plain number.
std::string si_unit_of(const Unit& unit) {
    const Powers powers = parse_measure(filled("1 %1", unit.name)).powers;
    if (powers.plain()) return unit.name == "deg" || unit.name.ends_with("rad") ? " rad" : "";
    const Counting counting = counting_of(unit.name);
    if (powers != Powers{}.times(kSeconds, -1) || counting == Counting::Unstated)
        return filled(" %1", powers.text());
    return counting == Counting::Cycles ? " Hz" : " rad/s";
}

std::string describe_control(const Variable& control) {
    const std::string unit = si_unit_of(control.unit);
    return filled("    # controls[%1]: %2 to %3%4%5\n", python_text(control.name), control.range.min,
                  control.range.max, unit, control.step > 0 ? filled(", in steps of %1", control.step) : "");
}

std::string describe_value(const Readout& readout) {
    if (readout.law() == OutcomeLaw::Normal) return "the mean of the readings";
    return readout.binary() ? "how many of the shots gave 1" : "the counts of all shots together";
}

}  // namespace

std::string starting_script(const Environment& environment) {
    const Model& model = *environment.model;
    std::string functions;
    std::vector<std::string> entries;
    for (const Protocol& protocol : model.protocols) {
        std::string name = "measure_" + protocol.name;
        std::ranges::replace_if(
            name, [](unsigned char letter) { return std::isalnum(letter) == 0; }, '_');
        if (name != "measure_" + protocol.name) name += std::to_string(entries.size() + 1);
        entries.push_back(python_text(protocol.name) + ": " + name);
        functions += filled("\n\ndef %1(controls, shots):\n", name);
        for (const std::size_t i : protocol.controls) functions += describe_control(model.controls[i]);
        functions += filled("    # Return %1.\n    raise NotImplementedError(\"fill in %2\")\n",
                            describe_value(*protocol.readout), name);
    }
    return filled(kScript, python_text(excerpt(environment.name)), functions, joined(entries, ", "));
}

}  // namespace larmor
