#include "export/exports.h"

#include "support/files.h"
#include "support/text.h"

namespace larmor {

std::vector<std::string> export_formats() {
    return {"torchscript", "onnx", "c"};
}

std::string export_suffix(const std::string& format) {
    if (format == "torchscript") return "pt";
    return format == "c" ? "h" : "onnx";
}

std::string export_obstacle(const Policy& policy, const std::string& format) {
    if (policy.kind == PolicyKind::Guided) {
        return Text::tr(
            "A guided policy cannot be exported, because it searches the whole posterior for each "
            "experiment. Run it with 'larmor-cli serve', or export a fast policy.");
    }
    if (!make_environment(policy.environment).is_ramsey()) {
        return Text::tr(
            "A policy for a sensor written as formulas searches the posterior, so it cannot go into this "
            "format. Run it with 'larmor-cli serve'.");
    }
    if (policy.warm_up_experiments > 0) {
        return Text::tr(
            "A policy with a warm-up cannot be exported, because its first experiments are not the "
            "network's. Run it with 'larmor-cli serve'.");
    }
    if (format != "c") return {};
    if (policy.kind == PolicyKind::Paper)
        return Text::tr(
            "A policy from the paper recipe cannot go into a C header. Use TorchScript or ONNX, or export a "
            "fast policy.");
    if (make_environment(policy.environment).ramsey().diffusion == 0) return {};
    return Text::tr(
        "The C header's grid cannot follow a drifting frequency. Use TorchScript or ONNX, or 'larmor-cli "
        "serve'.");
}

std::string export_policy(const Policy& policy, const std::string& format, const std::string& path,
                          const ExportOptions& options) {
    if (const std::string obstacle = export_obstacle(policy, format); !obstacle.empty())
        throw InputError(obstacle);
    check_writable(path);
    if (format != "onnx") {
        write_atomically(path, format == "c" ? c_export(policy, options.prefix) : torchscript_export(policy));
        return {};
    }
    write_atomically(path, onnx_export(policy, options.precision));
    return options.precision == Precision::Single ? single_precision_warning(policy) : "";
}

}  // namespace larmor
