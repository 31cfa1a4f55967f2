#include "records/record_options.h"

#include "support/files.h"
#include "support/text.h"

namespace larmor {

std::string record_flags(const RecordOptions& options) {
    std::string flags;
    const auto add = [&](const std::string& flag, const std::string& value) {
        // After a blank, a value such as -5:5MHz would pass for a flag.
        if (!value.empty())
            flags += filled(value.starts_with('-') ? " %1=%2" : " %1 %2", flag, shell_word(value));
    };
    add("--time-unit", options.time_unit);
    if (options.decimal != DecimalMark::Unknown)
        add("--decimal", options.decimal == DecimalMark::Comma ? "comma" : "point");
    add("--arrays", options.arrays);
    add("--columns", options.columns);
    add("--qubit", options.qubit);
    add("--axis", options.axis);
    if (options.shots > 0) add("--shots", std::to_string(options.shots));
    if (options.calibration_rows >= 0) add("--calibration-rows", std::to_string(options.calibration_rows));
    return flags;
}

}  // namespace larmor
