#include <iostream>

#include "cli/command.h"
#include "cli/terminal.h"
#include "evaluation/wording.h"
#include "files/environment_file.h"
#include "support/json.h"

namespace larmor::cli {
namespace {

void list_environments(bool as_json) {
    std::vector<Row> rows;
    Json list = Json::array();
    for (const std::string& name : builtin_environment_names()) {
        const Environment environment = load_environment(name);
        rows.push_back({name, translated_description(environment.settings.at("description"))});
        list.push_back({{"name", name},
                        {"parameters", environment.parameter_names()},
                        {"settings", environment.settings}});
    }
    if (as_json) return print_line(json_text({{"environments", list}}));
    print_table(rows);
}

}  // namespace

void add_environments(CLI::App& parent) {
    static std::string show;
    static bool as_json = false;
    Command command(parent, "environments", Text::tr("List the built-in environments, or print one as TOML"),
                    "--show t2-10-t > my-sensor.toml");
    command.text("--show", show, Text::tr("The environment to print"));
    command.json(as_json);
    command.run([] {
        if (show.empty()) return list_environments(as_json);
        const Environment environment = load_environment(show);
        const std::string toml = environment_toml(environment.settings);
        if (as_json)
            return print_line(
                json_text({{"name", environment.name}, {"settings", environment.settings}, {"toml", toml}}));
        std::cout << toml;
    });
}

}  // namespace larmor::cli
