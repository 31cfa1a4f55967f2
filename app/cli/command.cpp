#include "cli/command.h"

#include <CLI/CLI.hpp>
#include <charconv>
#include <iostream>

#include "files/catalogue.h"
#include "support/input_limits.h"

namespace larmor::cli {
namespace {

double number_between(const std::string& text, double low, double high) {
    const auto value = parse_number(text);
    if (!value || *value < low || *value > high)
        refuse(Text::tr("must be a number between %1 and %2, but is %3"), low, high, excerpt(text));
    return *value;
}

void check_choice(const std::string& text, const std::vector<std::string>& choices) {
    if (std::find(choices.begin(), choices.end(), text) == choices.end()) {
        refuse(Text::tr("'%1' is unknown. %2"), excerpt(text), suggestion(text, choices));
    }
}

std::string heuristic_help() {
    return filled(Text::tr("A policy file, or one of: %1"), joined(heuristic_names(), ", "));
}

}  // namespace

Command::Command(CLI::App& parent, const std::string& name, const std::string& summary,
                 const std::string& example)
    : app_(parent.add_subcommand(name, summary)) {
    app_->footer(Text::tr("Example:") + "\n  larmor-cli " + name + " " + example);
}

void Command::parsed(const std::string& name, const std::string& type, const std::string& help, bool required,
                     const std::function<void(const std::string&)>& store) {
    const auto named_store = [name, store](const std::string& text) { within(name, [&] { store(text); }); };
    app_->add_option_function<std::string>(name, named_store, help)->type_name(type)->required(required);
}

void Command::text(const std::string& name, std::string& target, const std::string& help, bool required) {
    parsed(name, "TEXT", help, required, [&target](const std::string& text) {
        if (text.empty()) refuse(Text::tr("is missing"));
        target = text;
    });
}

void Command::texts(const std::string& name, std::vector<std::string>& target, const std::string& help) {
    app_->add_option(name, target, help)->type_name("TEXT")->required();
}

void Command::choice(const std::string& name, std::string& target, const std::vector<std::string>& choices,
                     const std::string& help, bool required) {
    parsed(name, joined(choices, "|") + (target.empty() ? "" : " [" + target + "]"), help, required,
           [&target, choices](const std::string& text) {
               check_choice(text, choices);
               target = text;
           });
}

void Command::whole(const std::string& name, int& target, int low, int high, const std::string& help) {
    parsed(name, target > 0 ? filled("N [%1]", target) : "N", help, false,
           [&target, low, high](const std::string& text) {
               const double value = number_between(text, low, high);
               if (value != std::floor(value)) refuse(Text::tr("must be a whole number"));
               target = static_cast<int>(value);
           });
}

void Command::number(const std::string& name, double& target, double low, double high,
                     const std::string& help) {
    parsed(name, target > 0 ? filled("X [%1]", target) : "X", help, false,
           [&target, low, high](const std::string& text) { target = number_between(text, low, high); });
}

void Command::flag(const std::string& name, bool& target, const std::string& help) {
    app_->add_flag(name, target, help);
}

void Command::environment(std::string& target) {
    text("ENV", target, Text::tr("A built-in environment or a TOML file"), true);
}

void Command::heuristic(std::string& target) {
    text("--heuristic", target, heuristic_help(), true);
}

void Command::heuristics(std::vector<std::string>& target) {
    app_->add_option("--heuristic", target, heuristic_help())
        ->type_name("TEXT")
        ->required()
        ->allow_extra_args(false);
}

void Command::truth_from(std::string& target) {
    text("--truth-from", target,
         Text::tr("The environment that gives the outcomes, while policy and posterior believe ENV"));
}

void Command::seed(std::uint64_t& target) {
    parsed("--seed", "N [1]", Text::tr("The seed of all random numbers"), false,
           [&target](const std::string& text) {
               const auto result = std::from_chars(text.data(), text.data() + text.size(), target);
               if (result.ec != std::errc() || result.ptr != text.data() + text.size())
                   refuse(Text::tr("must be a whole number, 0 or more"));
           });
}

void Command::threads(int& target) {
    whole("--threads", target, 0, limits::kThreads, Text::tr("Worker threads; all cores if left out"));
}

void Command::json(bool& target) {
    flag("--json", target, Text::tr("Print one JSON object instead of a table"));
}

void Command::engine(PosteriorOptions& target) {
    parsed("--engine", "grid|smc",
           Text::tr("The exact grid (the default for a Ramsey sensor without drift) or the particle filter"),
           false, [&target](const std::string& text) {
               check_choice(text, {"grid", "smc"});
               target.engine = text == "grid" ? Engine::Grid : Engine::Particles;
           });
    whole("--particles", target.particles, 2, limits::kParticles,
          Text::tr("Particles for the engine smc; the environment's number if left out"));
    parsed("--kernel", joined(kernel_names(), "|"),
           Text::tr("How resampled particles move: by Liu–West fitted to the modes (Ramsey's default), by "
                    "the paper's Liu–West, or by exact Metropolis steps (a formula's default)"),
           false, [&target](const std::string& text) {
               const std::vector<std::string>& names = kernel_names();
               check_choice(text, names);
               target.kernel =
                   static_cast<Kernel>(std::find(names.begin(), names.end(), text) - names.begin());
           });
}

void Command::run(std::function<void()> action) {
    app_->callback(std::move(action));
}

int run_command_line(int argc, char** argv) {
    CLI::App app(Text::tr("Adaptive Bayesian quantum sensing: train, compare and run measurement policies."),
                 "larmor-cli");
    app.set_version_flag("--version", "larmor-cli " LARMOR_VERSION);
    app.footer(Text::tr("Example:") +
               "\n  larmor-cli evaluate t2-10-t --heuristic pgh --heuristic trained-fast");
    // Newer versions of CLI11 would wrap the examples, which then could not be pasted.
    [](auto& formatter) {
        if constexpr (requires { formatter.enable_footer_formatting(false); })
            formatter.enable_footer_formatting(false);
    }(*app.get_formatter());
    app.require_subcommand(1);
    for (const auto add : {add_environments, add_evaluate, add_scan, add_train, add_episode, add_estimate,
                           add_run, add_serve, add_export, add_study})
        add(app);
    try {
        if (argc > 1 && argv[1][0] != '-') {
            std::vector<std::string> names;
            for (const CLI::App* command : app.get_subcommands({})) names.push_back(command->get_name());
            check_choice(argv[1], names);
        }
        app.parse(argc, argv);
    } catch (const CLI::ParseError& error) {
        return app.exit(error) == 0 ? 0 : 2;
    }
    if (!std::cout.flush()) throw std::runtime_error(Text::tr("cannot write the output"));
    return 0;
}

}  // namespace larmor::cli
