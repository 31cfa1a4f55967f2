#include <iostream>

#include "cli/command.h"
#include "cli/terminal.h"
#include "live/server.h"

namespace larmor::cli {
namespace {

struct ServeArguments {
    std::string environment;
    std::string heuristic;
    std::string log;
    ServerOptions options;
    bool resume = false;
};

void run_serve(const ServeArguments& arguments) {
    if (arguments.resume && arguments.log.empty()) refuse(Text::tr("--resume needs --log"));
    const Environment environment = named_environment(arguments.environment);
    const Contender contender = named_heuristic(arguments.heuristic, environment);
    std::unique_ptr<OutcomeLog> log;
    if (!arguments.log.empty())
        log = std::make_unique<OutcomeLog>(arguments.log, environment, arguments.resume);
    if (log && !log->torn_line().empty()) {
        warn(filled(Text::tr("the unfinished last line '%1' was never acknowledged, and is dropped"),
                    excerpt(log->torn_line())));
    }
    std::ios::sync_with_stdio(false);
    Server(environment, contender.heuristic, arguments.options, log.get()).serve(std::cin, std::cout);
}

}  // namespace

void add_serve(CLI::App& parent) {
    static ServeArguments arguments;
    Command command(parent, "serve",
                    Text::tr("Run a live experiment through JSON lines on standard input and output"),
                    "t2-10-t --heuristic trained-fast --log run.csv");
    command.environment(arguments.environment);
    command.heuristic(arguments.heuristic);
    command.text("--log", arguments.log, Text::tr("Write each outcome to this record before replying"));
    command.flag("--resume", arguments.resume, Text::tr("Go on from the outcomes in the log"));
    command.flag("--verify", arguments.options.verify,
                 Text::tr("After the budget, go on with experiments that test the model"));
    command.engine(arguments.options.posterior);
    command.seed(arguments.options.seed);
    command.run([] { run_serve(arguments); });
}

}  // namespace larmor::cli
