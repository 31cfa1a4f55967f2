#include "export/export_format.h"
#include "support/files.h"
#include "support/text.h"

namespace larmor {

ExportFormat torchscript_format();
ExportFormat onnx_format();
ExportFormat c_format();
ExportFormat table_format();

namespace {

const std::vector<ExportFormat>& all_export_formats() {
    static const std::vector formats{torchscript_format(), onnx_format(), c_format(), table_format()};
    return formats;
}

const ExportFormat& export_format_named(const std::string& name) {
    const auto& formats = all_export_formats();
    return formats.at(
        static_cast<std::size_t>(std::ranges::find(formats, name, &ExportFormat::name) - formats.begin()));
}

}  // namespace

std::vector<std::string> export_formats() {
    std::vector<std::string> names;
    for (const ExportFormat& format : all_export_formats()) names.push_back(format.name);
    return names;
}

std::string export_suffix(const std::string& format) {
    return export_format_named(format).suffix;
}

std::string export_obstacle(const Policy& policy, const std::string& format) {
    return export_format_named(format).obstacle(policy, make_environment(policy.environment));
}

std::string export_policy(const Policy& policy, const std::string& format, const std::string& path,
                          const ExportOptions& options) {
    if (const std::string obstacle = export_obstacle(policy, format); !obstacle.empty())
        throw InputError(obstacle);
    check_writable(path);
    return export_format_named(format).write(policy, make_environment(policy.environment), path, options);
}

std::string graph_format_obstacle(const Policy& policy, const Environment& environment) {
    if (std::string own = environment.family->exporters.graph_obstacle(environment); !own.empty()) return own;
    const std::string instead = environment.single_binary_shot()
                                    ? Text::tr("Export it as a table, or run it with 'larmor-cli serve'.")
                                    : Text::tr("Run it with 'larmor-cli serve'.");
    if (policy.kind == PolicyKind::Guided) {
        return filled(
            Text::tr("A guided policy searches the whole posterior for each experiment, so unlike a fast "
                     "one it cannot go into this format. %1"),
            instead);
    }
    if (policy.warm_up_experiments == 0) return {};
    return filled(
        Text::tr("A policy with a warm-up cannot go into this format, because its first experiments are "
                 "not the network's. %1"),
        instead);
}

}  // namespace larmor
