#include <iostream>

#include "cli/command.h"
#include "cli/terminal.h"
#include "live/server.h"

namespace larmor::cli {
namespace {

struct ServeArguments {
    std::string environment;
    std::string heuristic;
    LiveOptions options;
};

void run_serve(const ServeArguments& arguments) {
    const Environment environment = named_environment(arguments.environment);
    const Contender contender = named_heuristic(arguments.heuristic, environment);
    Server server(environment, contender.heuristic, arguments.options);
    warn_of_torn_line(server.run());
    std::ios::sync_with_stdio(false);
    server.serve(std::cin, std::cout);
}

}  // namespace

void add_serve(CLI::App& parent) {
    static ServeArguments arguments;
    Command command(parent, "serve",
                    Text::tr("Run a live experiment through JSON lines on standard input and output"),
                    "t2-10-t --heuristic trained-fast --log run.csv");
    command.environment(arguments.environment);
    command.heuristic(arguments.heuristic);
    command.text("--log", arguments.options.log,
                 Text::tr("Write each outcome to this record before replying"));
    command.flag("--resume", arguments.options.resume, Text::tr("Go on from the outcomes in the log"));
    command.flag("--verify", arguments.options.verify,
                 Text::tr("After the budget, go on with experiments that test the model"));
    command.engine(arguments.options.posterior);
    command.seed(arguments.options.seed);
    command.run([] { run_serve(arguments); });
}

}  // namespace larmor::cli
