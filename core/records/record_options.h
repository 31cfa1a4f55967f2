#pragma once

#include <string>

#include "records/table_text.h"

namespace larmor {

/// What settles the things that a file may leave open.
struct RecordOptions {
    static constexpr int kFindCalibration = -1;

    std::string time_unit;
    DecimalMark decimal = DecimalMark::Unknown;
    std::string columns;  ///< the role of each column, such as "time,skip,signal"; overrides the header
    int shots = 0;        ///< for counts without a column of shots
    std::string arrays;   ///< those of a binary file that make the table, such as "delays,trace"
    std::string qubit;    ///< the one to read, where the file has several
    std::string axis;     ///< the first and last value of an even sweep that the file lacks, such as "0:2us"
    int calibration_rows = kFindCalibration;  ///< how many rows at the end are not part of the sweep
    std::string protocol = {};                ///< the one that the rows belong to, or that is read of several
};

/// " --time-unit ns …" as `estimate` takes them, quoted for a POSIX shell; nothing for the defaults.
std::string record_flags(const RecordOptions& options);

}  // namespace larmor
