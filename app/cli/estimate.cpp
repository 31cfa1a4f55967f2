#include "cli/command.h"
#include "cli/terminal.h"
#include "files/environment_file.h"
#include "files/results.h"
#include "records/record_file.h"
#include "support/input_limits.h"

namespace larmor::cli {
namespace {

struct EstimateArguments {
    std::string environment;
    std::string record;
    std::string decimal;
    RecordOptions reading;
    PosteriorOptions posterior;
    std::uint64_t seed = 1;
    bool json = false;
};

void run_estimate(EstimateArguments arguments) {
    const Environment environment = load_environment(arguments.environment);
    if (!arguments.decimal.empty())
        arguments.reading.decimal = arguments.decimal == "comma" ? DecimalMark::Comma : DecimalMark::Point;
    const Recording recording = load_recording(arguments.record, environment, arguments.reading);
    const RecordAnalysis analysis = within(arguments.record, [&] {
        return analyse_recording(environment, recording, arguments.posterior, arguments.seed);
    });
    for (const std::string& warning : analysis.warnings) warn(warning);
    const Fringe& fringe = analysis.fringe;
    if (!arguments.json) {
        print_line(filled(Text::tr("Experiments: %1"), analysis.experiments));
        print_posterior(environment, analysis.moments, analysis.region);
        if (analysis.analogue)
            print_line(filled(Text::tr("Fringe: offset %1, amplitude %2, phase %3 rad"),
                              rounded(fringe.offset), rounded(fringe.amplitude), rounded(fringe.phase, 3)));
        return;
    }
    Json json{{"parameters", environment.parameter_names()}};
    json.update(moments_json(environment, analysis.moments));
    json.update({{"experiments", analysis.experiments},
                 {"engine", engine_name(analysis.engine)},
                 {"region", region_json(environment, analysis.moments, analysis.region)},
                 {"model_fits", analysis.model_fits},
                 {"warnings", analysis.warnings}});
    if (analysis.analogue)
        json["fringe"] = {
            {"offset", fringe.offset}, {"amplitude", fringe.amplitude}, {"phase", fringe.phase}};
    put_units(json, environment);
    print_line(json_text(json));
}

}  // namespace

void add_estimate(CLI::App& parent) {
    static EstimateArguments arguments;
    Command command(parent, "estimate", Text::tr("Find the posterior of a recorded run"),
                    "transmon ramsey.csv --time-unit ns");
    command.environment(arguments.environment);
    command.text("RECORD", arguments.record, Text::tr("A table as text, or an HDF5, NumPy or MATLAB file"),
                 true);
    command.text("--time-unit", arguments.reading.time_unit,
                 Text::tr("The unit of the times, if the header has none"));
    command.choice("--decimal", arguments.decimal, {"point", "comma"},
                   Text::tr("The decimal mark, if the numbers leave it open"));
    command.text(
        "--columns", arguments.reading.columns,
        Text::tr("The role of each column, such as time,skip,signal or time,i,q or bright,dark,signal"));
    command.text("--arrays", arguments.reading.arrays,
                 Text::tr("The arrays of a binary file that make the table, such as delays,trace"));
    command.text("--qubit", arguments.reading.qubit, Text::tr("The qubit to read, if the file has several"));
    command.text("--axis", arguments.reading.axis,
                 Text::tr("The first and last value of an even sweep that the file lacks, such as 0:2us"));
    command.whole(
        "--calibration-rows", arguments.reading.calibration_rows, 0, limits::kRecordRows,
        Text::tr("How many rows at the end to leave out; without it, they are found from the signal"));
    command.whole("--shots", arguments.reading.shots, 1, limits::kShots,
                  Text::tr("The shots of each row, if no column has them"));
    command.engine(arguments.posterior);
    command.seed(arguments.seed);
    command.json(arguments.json);
    command.run([] { run_estimate(arguments); });
}

}  // namespace larmor::cli
