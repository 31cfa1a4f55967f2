#include "cli/estimate.h"
#include "cli/report_option.h"
#include "cli/terminal.h"
#include "files/estimate_json.h"
#include "instruments/program_instrument.h"
#include "instruments/starting_script.h"
#include "records/record_file.h"
#include "support/files.h"

namespace larmor::cli {
namespace {

struct RunArguments {
    std::string environment;
    std::string heuristic = "lookahead";
    std::string script;
    InstrumentOptions instrument;
    LiveOptions live;
    ReportOption report;
    bool json = false;
};

void write_starting_script(const std::string& path, const Environment& environment) {
    if (file_exists(path)) refuse(Text::tr("'%1' exists already"), path);
    write_atomically(path, starting_script(environment));
    note(filled(Text::tr("Saved %1."), path));
}

/// Until the run ends, is stopped or fails. The instrument has ended when it returns.
void measure_all(LiveRun& run, InstrumentOptions options, const std::stop_token& stop, RunSummary& summary) {
    constexpr double kProgressSeconds = 0.2;
    // A finished run need not switch anything on.
    if (run.episode().done() && run.next().empty()) return;
    ProgressLine line;
    options.listener = [&](const std::string& text) {
        line.clear();
        note(filled(Text::tr("instrument: %1"), text));
    };
    ProgramInstrument instrument(run.episode().environment(), options);
    try {
        for (Stopwatch shown; instrument.step(run, stop);) {
            summary.note_errors(run.episode());
            if (shown.seconds() < kProgressSeconds) continue;
            shown = {};
            line.show(std::min(run.episode().progress(), 1.0),
                      filled(Text::tr("Experiments: %1"), run.outcomes()));
        }
    } catch (const InstrumentError& error) {
        summary.failure = error.what();
    }
}

void write_run_report(const RunArguments& arguments, const LiveRun& run, const RecordAnalysis& analysis,
                      RunSummary summary) {
    ReportOrigin origin =
        ReportOption::origin(arguments.live.seed, {arguments.heuristic}, {arguments.live.log});
    if (arguments.live.log.empty())
        origin.files.push_back(
            {Text::tr("Record"),
             std::ssize(run.episode().record()) < run.outcomes() ? "last-outcomes.csv" : "record.csv",
             record_csv(analysis.environment, run.episode().record())});
    summary.finish(run);
    arguments.report.write(analysis_report(analysis, origin, summary));
}

void run_measurement(const RunArguments& arguments) {
    if (!arguments.script.empty())
        return write_starting_script(arguments.script, named_environment(arguments.environment));
    if (arguments.instrument.command.empty())
        refuse(Text::tr("--instrument is needed; --write-script writes one to start from"));
    const std::stop_token stop = stop_on_interrupt();
    const Environment environment = named_environment(arguments.environment);
    arguments.report.check({arguments.environment, arguments.heuristic, arguments.live.log});
    LiveRun run(environment, named_heuristic(arguments.heuristic, environment).heuristic, arguments.live);
    warn_of_torn_line(run);
    RunSummary summary;
    measure_all(run, arguments.instrument, stop, summary);
    const bool failed = !summary.failure.empty();
    summary.reason = failed || stop.stop_requested() ? "stopped"
                     : run.reason() == "precision"   ? "precision"
                                                     : "budget";
    if (failed && (!arguments.report.wanted() || run.outcomes() == 0)) throw InstrumentError(summary.failure);
    if (run.outcomes() == 0) throw std::runtime_error(Text::tr("the run has ended before its first outcome"));
    const RecordAnalysis analysis = analyse_run(run);
    if (arguments.report.wanted()) write_run_report(arguments, run, analysis, summary);
    if (failed) throw InstrumentError(summary.failure);
    for (const std::string& warning : analysis.check.warnings) warn(warning);
    if (arguments.json) {
        Json json = analysis_json(analysis);
        json["reason"] = summary.reason;
        return print_line(json_text(json));
    }
    print_analysis(analysis);
    print_line(describe_ending(summary.reason));
}

}  // namespace

void add_run(CLI::App& parent) {
    constexpr double kLongestTimeout = 1e9;
    static RunArguments arguments;
    Command command(parent, "run",
                    Text::tr("Measure with an instrument until the goal or the budget is reached"),
                    "tune-up --heuristic lookahead --instrument \"python3 instrument.py\" --log run.csv");
    command.environment(arguments.environment);
    command.text("--heuristic", arguments.heuristic,
                 Text::tr("A heuristic or a policy file; lookahead if left out"));
    command.text("--instrument", arguments.instrument.command,
                 Text::tr("The program that measures, with its arguments; no shell sees them"));
    command.text("--write-script", arguments.script,
                 Text::tr("Only write a Python instrument to start from"));
    command.text("--log", arguments.live.log,
                 Text::tr("Write each outcome to this record before the next call"));
    command.flag("--resume", arguments.live.resume, Text::tr("Go on from the outcomes in the log"));
    command.flag("--verify", arguments.live.verify,
                 Text::tr("After the budget, go on with experiments that test the model"));
    command.number("--timeout", arguments.instrument.timeout, 1e-3, kLongestTimeout,
                   Text::tr("Seconds for one call; a minute and three times its duration if left out"));
    arguments.report.add_to(command);
    command.engine(arguments.live.posterior);
    command.seed(arguments.live.seed);
    command.json(arguments.json);
    command.run([] { run_measurement(arguments); });
}

}  // namespace larmor::cli
