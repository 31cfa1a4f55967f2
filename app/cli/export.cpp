#include "cli/command.h"
#include "cli/terminal.h"
#include "export/exports.h"
#include "export/table_export.h"
#include "files/catalogue.h"
#include "files/environment_file.h"
#include "files/policy_file.h"
#include "support/files.h"
#include "support/input_limits.h"
#include "support/json.h"

namespace larmor::cli {
namespace {

struct ExportArguments {
    std::string policy;
    std::string environment;
    std::string format;
    std::string out;
    std::string prefix;
    std::string precision;
    int states = 0;
    int episodes = 0;
    bool json = false;
};

bool names_a_heuristic(const std::string& name) {
    return std::ranges::count(heuristic_names(), name.substr(0, name.find(':'))) > 0;
}

void check_source(const ExportArguments& arguments) {
    if (!names_a_heuristic(arguments.policy)) {
        if (!arguments.environment.empty())
            refuse(Text::tr("a policy file holds its own environment; leave out --environment"));
    } else if (!is_shipped_name(arguments.policy) && arguments.format != "table") {
        refuse(Text::tr("'%1' is no network, so it can be exported only with --format table"),
               excerpt(arguments.policy));
    } else if (arguments.environment.empty()) {
        refuse(Text::tr("'%1' needs --environment"), excerpt(arguments.policy));
    }
}

ExportOptions options_of(const ExportArguments& arguments) {
    const auto only_for = [&](const char* format, const char* flag, bool given) {
        if (given && arguments.format != format)
            refuse(Text::tr("%1 applies only to --format %2"), flag, format);
        return given;
    };
    ExportOptions options;
    if (only_for("c", "--prefix", !arguments.prefix.empty())) options.prefix = arguments.prefix;
    if (only_for("onnx", "--precision", !arguments.precision.empty()) && arguments.precision == "double")
        options.precision = Precision::Double;
    if (only_for("table", "--states", arguments.states > 0)) options.states = arguments.states;
    if (only_for("table", "--episodes", arguments.episodes > 0)) options.episodes = arguments.episodes;
    return options;
}

void print_saved(const ExportArguments& arguments, const Json& details, const std::string& warning) {
    if (!warning.empty()) warn(warning);
    Json json{{"format", arguments.format}, {"out", arguments.out}};
    json.update(details);
    print_line(arguments.json ? json_text(json) : filled(Text::tr("Saved %1."), arguments.out));
}

void export_network(const ExportArguments& arguments, const ExportOptions& options) {
    const Policy policy = arguments.environment.empty()
                              ? load_policy(arguments.policy)
                              : shipped_policy(arguments.policy, load_environment(arguments.environment));
    print_saved(arguments, Json::object(), export_policy(policy, arguments.format, arguments.out, options));
}

void export_as_table(const ExportArguments& arguments, const ExportOptions& options) {
    const Environment environment = arguments.environment.empty()
                                        ? make_environment(load_policy(arguments.policy).environment)
                                        : named_environment(arguments.environment);
    if (const std::string obstacle = table_obstacle(environment); !obstacle.empty())
        throw InputError(obstacle);
    const TableReport report =
        export_table(environment, named_heuristic(arguments.policy, environment), arguments.out, options);
    Json source{{"episodes", report.source.episodes}};
    put_estimate(source, "risk", report.source.risk);
    put_estimate(source, "mse", report.source.squared_error);
    Json details{{"states", report.states}, {"episodes", report.episodes}, {"source", source}};
    put_estimate(details, "mse", report.squared_error);
    print_saved(arguments, details, report.warning());
    if (!arguments.json) print_line(report.describe(environment));
}

}  // namespace

void add_export(CLI::App& parent) {
    static ExportArguments arguments;
    Command command(parent, "export",
                    Text::tr("Write a policy as a C header, a table of states, ONNX or TorchScript"),
                    "policy.json --format c --out policy.h");
    command.text("POLICY", arguments.policy,
                 Text::tr("A policy file, or with --environment trained-fast; for a table, any heuristic"),
                 true);
    command.choice("--format", arguments.format, export_formats(),
                   Text::tr("The C header holds a posterior too"), true);
    command.text("--out", arguments.out, Text::tr("The file to write"), true);
    command.text("--environment", arguments.environment, Text::tr("For which a named heuristic is exported"));
    command.text("--prefix", arguments.prefix,
                 Text::tr("Starts the names in a C header, in place of larmor"));
    command.choice("--precision", arguments.precision, {"single", "double"},
                   Text::tr("Of an ONNX model; single if left out"));
    command.whole("--states", arguments.states, 16, kMostTableStates,
                  filled(Text::tr("The most rows of a table; %1 if left out"), ExportOptions().states));
    command.whole("--episodes", arguments.episodes, 2, limits::kEpisodes,
                  filled(Text::tr("How many measure the heuristic behind a table; %1 if left out"),
                         ExportOptions().episodes));
    command.json(arguments.json);
    command.run([] {
        check_spares_inputs(arguments.out, {arguments.policy, arguments.environment});
        check_source(arguments);
        (arguments.format == "table" ? export_as_table : export_network)(arguments, options_of(arguments));
    });
}

}  // namespace larmor::cli
