#include "export/exports.h"

#include "export/table_export.h"
#include "support/files.h"
#include "support/text.h"

namespace larmor {

std::vector<std::string> export_formats() {
    return {"torchscript", "onnx", "c", "table"};
}

std::string export_suffix(const std::string& format) {
    if (format == "torchscript") return "pt";
    if (format == "table") return "csv";
    return format == "c" ? "h" : "onnx";
}

std::string export_obstacle(const Policy& policy, const std::string& format) {
    const Environment environment = make_environment(policy.environment);
    if (format == "table") return table_obstacle(environment);
    const std::string instead = environment.single_binary_shot()
                                    ? Text::tr("Export it as a table, or run it with 'larmor-cli serve'.")
                                    : Text::tr("Run it with 'larmor-cli serve'.");
    if (policy.kind == PolicyKind::Guided) {
        return filled(
            Text::tr("A guided policy searches the whole posterior for each experiment, so unlike a fast "
                     "one it cannot go into this format. %1"),
            instead);
    }
    if (policy.warm_up_experiments > 0) {
        return filled(
            Text::tr("A policy with a warm-up cannot go into this format, because its first experiments are "
                     "not the network's. %1"),
            instead);
    }
    if (!environment.is_ramsey()) {
        if (format != "torchscript") return {};
        return Text::tr(
            "A policy for a sensor written as formulas cannot go into TorchScript. Use ONNX, a C header or "
            "'larmor-cli serve'.");
    }
    if (format != "c") return {};
    if (policy.kind == PolicyKind::Paper)
        return Text::tr(
            "A policy from the paper recipe cannot go into a C header. Use TorchScript or ONNX, or export a "
            "fast policy.");
    if (environment.ramsey().diffusion == 0) return {};
    return Text::tr(
        "The C header's grid cannot follow a drifting frequency. Use TorchScript or ONNX, or 'larmor-cli "
        "serve'.");
}

std::string export_policy(const Policy& policy, const std::string& format, const std::string& path,
                          const ExportOptions& options) {
    if (const std::string obstacle = export_obstacle(policy, format); !obstacle.empty())
        throw InputError(obstacle);
    if (format == "table") {
        const Environment environment = make_environment(policy.environment);
        const TableReport report =
            export_table(environment, {environment.name, as_heuristic(policy)}, path, options);
        return std::string(trimmed(report.describe(environment) + " " + report.warning()));
    }
    check_writable(path);
    if (format != "onnx") {
        write_atomically(path, format == "c" ? c_export(policy, options.prefix) : torchscript_export(policy));
        return {};
    }
    write_atomically(path, onnx_export(policy, options.precision));
    return options.precision == Precision::Single ? single_precision_warning(policy) : "";
}

}  // namespace larmor
