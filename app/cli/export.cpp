#include "cli/command.h"
#include "cli/terminal.h"
#include "export/exports.h"
#include "files/catalogue.h"
#include "files/environment_file.h"
#include "files/policy_file.h"
#include "support/files.h"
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
    bool json = false;
};

Policy policy_to_export(const ExportArguments& arguments) {
    if (!is_shipped_name(arguments.policy)) {
        if (!arguments.environment.empty())
            refuse(Text::tr("a policy file holds its own environment; leave out --environment"));
        return load_policy(arguments.policy);
    }
    if (arguments.environment.empty()) refuse(Text::tr("a shipped policy needs --environment"));
    return shipped_policy(arguments.policy, load_environment(arguments.environment));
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
    return options;
}

}  // namespace

void add_export(CLI::App& parent) {
    static ExportArguments arguments;
    Command command(parent, "export", Text::tr("Write a policy as TorchScript, ONNX or a C header"),
                    "policy.json --format c --out policy.h");
    command.text("POLICY", arguments.policy, Text::tr("A policy file, or trained-fast with --environment"),
                 true);
    command.choice("--format", arguments.format, export_formats(),
                   Text::tr("The C header holds a posterior too"), true);
    command.text("--out", arguments.out, Text::tr("The file to write"), true);
    command.text("--environment", arguments.environment, Text::tr("Whose shipped policy to export"));
    command.text("--prefix", arguments.prefix,
                 Text::tr("Starts the names in a C header, in place of larmor"));
    command.choice("--precision", arguments.precision, {"single", "double"},
                   Text::tr("Of an ONNX model; single if left out"));
    command.json(arguments.json);
    command.run([] {
        check_spares_inputs(arguments.out, {arguments.policy, arguments.environment});
        const std::string warning = export_policy(policy_to_export(arguments), arguments.format,
                                                  arguments.out, options_of(arguments));
        if (!warning.empty()) warn(warning);
        print_line(arguments.json ? json_text({{"format", arguments.format}, {"out", arguments.out}})
                                  : filled(Text::tr("Saved %1."), arguments.out));
    });
}

}  // namespace larmor::cli
