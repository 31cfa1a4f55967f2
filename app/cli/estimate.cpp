#include "cli/command.h"
#include "cli/terminal.h"
#include "files/environment_file.h"
#include "files/results.h"
#include "judging/suggested_environment.h"
#include "support/files.h"
#include "support/input_limits.h"

namespace larmor::cli {
namespace {

struct EstimateArguments {
    std::string environment;
    std::string record;
    std::string decimal;
    std::string suggestion;
    RecordOptions reading;
    PosteriorOptions posterior;
    std::uint64_t seed = 1;
    bool json = false;
};

void print_analysis(const Environment& environment, const RecordAnalysis& analysis) {
    const Fringe& fringe = analysis.fringe;
    print_line(filled(Text::tr("Experiments: %1"), analysis.experiments));
    print_posterior(environment, analysis.check.modes, analysis.region);
    if (!analysis.analogue) return;
    print_line(environment.is_ramsey()
                   ? filled(Text::tr("Fringe: offset %1, amplitude %2, phase %3 rad"), rounded(fringe.offset),
                            rounded(fringe.amplitude), rounded(fringe.phase, 3))
                   : filled(Text::tr("Signal: offset %1, gain %2"), rounded(fringe.offset),
                            rounded(fringe.amplitude)));
}

void run_estimate(EstimateArguments arguments) {
    Environment environment = load_environment(arguments.environment);
    if (!arguments.decimal.empty())
        arguments.reading.decimal = arguments.decimal == "comma" ? DecimalMark::Comma : DecimalMark::Point;
    if (!arguments.suggestion.empty()) check_writable(arguments.suggestion);
    check_spares_inputs(arguments.suggestion, {arguments.environment, arguments.record});
    const RecordSource source = open_record(arguments.record);
    const auto sampled = environment_from_sampling(environment, source, arguments.reading);
    if (sampled) environment = *sampled;
    Recording recording = read_recording(source, environment, arguments.reading);
    if (sampled) recording.warnings.push_back(describe_sampled_environment(environment));
    const RecordAnalysis analysis = within(arguments.record, [&] {
        return analyse_recording(environment, recording, arguments.posterior, arguments.seed);
    });
    for (const std::string& warning : analysis.check.warnings) warn(warning);
    arguments.json ? print_line(json_text(analysis_json(environment, analysis)))
                   : print_analysis(environment, analysis);
    if (arguments.suggestion.empty()) return;
    write_atomically(arguments.suggestion, environment_toml(suggested_environment(environment, analysis)));
    if (!arguments.json) note(filled(Text::tr("Saved %1."), arguments.suggestion));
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
    command.text("--write-environment", arguments.suggestion,
                 Text::tr("Write the environment that these data suggest to this file"));
    command.engine(arguments.posterior);
    command.seed(arguments.seed);
    command.json(arguments.json);
    command.run([] { run_estimate(arguments); });
}

}  // namespace larmor::cli
