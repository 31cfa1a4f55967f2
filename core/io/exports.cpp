#include "io/exports.h"

#include "io/files.h"

namespace larmor {

std::vector<std::string> export_formats() {
    return {"torchscript", "onnx", "c"};
}

std::string export_suffix(const std::string& format) {
    if (format == "torchscript") return "pt";
    return format == "c" ? "h" : "onnx";
}

void export_policy(const Policy& policy, const std::string& format, const std::string& path) {
    check_writable(path);
    if (format == "torchscript") return write_atomically(path, torchscript_export(policy));
    write_atomically(path, format == "c" ? c_export(policy) : onnx_export(policy));
}

}  // namespace larmor
