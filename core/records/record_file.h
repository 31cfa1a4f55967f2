#pragma once

#include "records/record_analysis.h"
#include "records/table_text.h"

namespace larmor {

/// What settles the things that a file may leave open.
struct RecordOptions {
    std::string time_unit;
    DecimalMark decimal = DecimalMark::Unknown;
    std::string columns;  ///< the role of each column, such as "time,skip,signal"; overrides the header
    int shots = 0;        ///< for counts without a column of shots
};

/// Reads counts, single shots or an analogue sweep from delimited text with any header that names its
/// columns. Throws InputError with the line for anything that it would have to guess.
Recording parse_recording(std::string_view text, const Environment& environment,
                          const RecordOptions& options = {});
Recording load_recording(const std::string& path, const Environment& environment,
                         const RecordOptions& options = {});

/// The header and the rows of Larmor's own records, each with its line end.
std::string record_header(const Environment& environment);
std::string record_row(const Environment& environment, const Experiment& experiment);
std::string record_csv(const Environment& environment, const Record& record);

}  // namespace larmor
