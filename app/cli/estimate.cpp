#include "cli/estimate.h"

#include <filesystem>

#include "cli/command.h"
#include "cli/report_option.h"
#include "cli/terminal.h"
#include "environment/family.h"
#include "files/environment_file.h"
#include "files/estimate_json.h"
#include "judging/estimate_text.h"
#include "judging/fit_view.h"
#include "judging/suggested_environment.h"
#include "support/files.h"
#include "support/input_limits.h"

namespace larmor::cli {
namespace {

struct EstimateArguments {
    std::string environment;
    std::vector<std::string> records;
    std::string decimal;
    std::string suggestion;
    RecordOptions reading;
    PosteriorOptions posterior;
    std::uint64_t seed = 1;
    ReportOption report;
    bool json = false;
};

struct NamedRecord {
    std::string path;
    RecordOptions reading;
};

/// "PROTOCOL=RECORD", unless a file has that whole name.
NamedRecord named_record(const std::string& argument, RecordOptions reading) {
    const std::size_t sign = argument.find('=');
    std::error_code ignored;
    if (sign == 0 || sign == std::string::npos || argument.find('/') < sign ||
        std::filesystem::exists(argument, ignored))
        return {argument, reading};
    reading.protocol = argument.substr(0, sign);
    return {argument.substr(sign + 1), reading};
}

/// With several records, a warning says which it is about.
void name_file(const std::vector<NamedRecord>& records, const NamedRecord& record, Recording& recording) {
    if (records.size() == 1) return;
    for (std::string& warning : recording.warnings) warning = filled("%1: %2", record.path, warning);
}

/// The one choice is the user's environment, or what stands in for it.
std::vector<ModelChoice> read_for(const Environment& environment, const std::vector<NamedRecord>& records) {
    // A list in braces would copy the data.
    const auto only = [](ModelChoice choice) {
        std::vector<ModelChoice> choices;
        choices.push_back(std::move(choice));
        return choices;
    };
    ModelChoice own{.environment = environment};
    for (const NamedRecord& record : records) {
        const RecordSource source = open_record(record.path);
        if (records.size() == 1 && record.reading.protocol.empty()) {
            if (auto stand_in = stand_in_for(environment, source, record.reading))
                return only(std::move(*stand_in));
        }
        Recording recording = read_recording(source, environment, record.reading);
        name_file(records, record, recording);
        own.data.add(recording);
    }
    return only(std::move(own));
}

std::vector<ModelChoice> choose_for(const std::vector<NamedRecord>& records, const std::string& place) {
    std::vector<BareSweep> sweeps;
    for (const NamedRecord& record : records) {
        if (!record.reading.protocol.empty())
            refuse(Text::tr("%1: protocols need an environment"),
                   record.reading.protocol + "=" + record.path);
        name_file(records, record,
                  sweeps.emplace_back(read_sweep(open_record(record.path), record.reading)).recording);
    }
    return within(place, [&] { return rank_models(sweeps); });
}

void print_ranking(const std::vector<ModelChoice>& choices) {
    print_line(filled(Text::tr("Model: %1"), choices.front().title));
    std::vector<std::string> others;
    for (const ModelChoice& choice : std::span(choices).subspan(1))
        others.push_back(filled("%1 (%2)", choice.title, std::llround(choice.log_odds)));
    if (!others.empty())
        print_line(filled(Text::tr("Others, with their log odds: %1"), joined(others, ", ")));
}

void run_estimate(EstimateArguments arguments) {
    if (!arguments.decimal.empty())
        arguments.reading.decimal = arguments.decimal == "comma" ? DecimalMark::Comma : DecimalMark::Point;
    std::vector<NamedRecord> records;
    std::vector<std::string> paths;
    for (const std::string& argument : arguments.records)
        paths.push_back(records.emplace_back(named_record(argument, arguments.reading)).path);
    const std::string place = joined(paths, ", ");
    const std::vector<std::string> record_paths = paths;
    paths.push_back(arguments.environment);
    if (!arguments.suggestion.empty()) check_writable(arguments.suggestion);
    check_spares_inputs(arguments.suggestion, paths);
    paths.push_back(arguments.suggestion);
    arguments.report.check(paths);

    const bool automatic = arguments.environment == "auto";
    std::vector<ModelChoice> choices =
        automatic ? choose_for(records, place) : read_for(load_environment(arguments.environment), records);
    ModelChoice& best = choices.front();
    const RecordAnalysis analysis = within(place, [&] {
        return analyse_dataset(best.environment, std::move(best.data), arguments.posterior, arguments.seed);
    });
    for (const std::string& warning : analysis.check.warnings) warn(warning);
    if (arguments.json) {
        print_line(
            json_text(best.reported.empty() ? analysis_json(analysis) : analysis_json(analysis, choices)));
    } else {
        if (automatic) print_ranking(choices);
        print_analysis(analysis);
    }
    if (arguments.report.wanted())
        arguments.report.write(
            analysis_report(analysis, ReportOption::origin(arguments.seed, {}, record_paths)));
    if (arguments.suggestion.empty()) return;
    write_atomically(arguments.suggestion, environment_toml(suggested_environment(analysis)));
    if (!arguments.json) note(filled(Text::tr("Saved %1."), arguments.suggestion));
}

std::string value_line(const FittedValue& value) {
    std::string line = value.name + (value.undetermined ? ": " : " = ") + value.text();
    if (value.precision == 0) return line;
    return filled(value.met()         ? Text::tr("%1 (%2 wanted: met)")
                  : value.about_met() ? Text::tr("%1 (%2 wanted: about met)")
                                      : Text::tr("%1 (%2 wanted: not met)"),
                  line, with_unit(value.precision, value.unit, 3));
}

}  // namespace

void print_analysis(const RecordAnalysis& analysis) {
    const Environment& environment = analysis.environment;
    const FitView view = view_of(analysis);
    print_line(filled(Text::tr("Experiments: %1"), analysis.experiments));
    if (analysis.check.modes.size() > 1) {
        for (const std::string& line : describe_modes(environment, analysis.check.modes)) print_line(line);
    } else {
        for (const FittedValue& value : view.values) print_line(value_line(value));
    }
    if (!environment.model->has_precisions()) print_line(describe_region(environment, analysis.region));
    for (const Fringe& fringe : analysis.solutions.front().fringes)
        print_line(environment.family->fitting.describe(fringe));
    if (environment.model->drifts()) return;
    for (const FitPanel& panel : view.panels) {
        if (environment.model->protocols.size() > 1 && !panel.analogue)
            print_line(filled(Text::tr("%1: χ² = %2 over %3 rows"), panel.title, rounded(panel.chi_squared),
                              panel.rows));
    }
    print_line(view.goodness());
    for (const std::string& remark : analysis.check.notes) print_line(remark);
}

void add_estimate(CLI::App& parent) {
    static EstimateArguments arguments;
    Command command(parent, "estimate", Text::tr("Find the posterior of a recorded run"),
                    "transmon ramsey.csv --time-unit ns");
    command.text("ENV", arguments.environment,
                 Text::tr("A built-in environment, a TOML file, or auto to choose the model for a sweep"),
                 true);
    command.texts("RECORD", arguments.records,
                  Text::tr("A file of data, or PROTOCOL=RECORD; several are fitted together"));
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
    arguments.report.add_to(command);
    command.engine(arguments.posterior);
    command.seed(arguments.seed);
    command.json(arguments.json);
    command.run([] { run_estimate(arguments); });
}

}  // namespace larmor::cli
