#pragma once

#include <optional>
#include <stop_token>

#include "environment/environment.h"
#include "records/control_column.h"
#include "records/named_array.h"
#include "records/record_options.h"
#include "records/recording.h"

namespace larmor {

inline constexpr const char* kRecordPatterns =
    "*.csv *.tsv *.txt *.dat *.h5 *.hdf5 *.nc *.npz *.npy *.mat *.xlsx *.db";

/// A record file as it was saved: text, or else the arrays of a binary file.
struct RecordSource {
    std::string path;
    std::string text;
    std::vector<NamedArray> arrays;
};

/// Throws InputError for what no option can mend: a file that is missing, damaged or too large.
RecordSource open_record(const std::string& path, const std::stop_token& stop = {});
/// The start of the table that the options select, or why they select none.
std::string record_preview(const RecordSource& source, const RecordOptions& options);

/// Reads counts, single shots or an analogue sweep. Throws InputError with the place for anything that it
/// would have to guess, and for a record without rows.
Recording read_recording(const RecordSource& source, const Environment& environment,
                         const RecordOptions& options = {});
Recording parse_recording(std::string_view text, const Environment& environment,
                          const RecordOptions& options = {});
/// One of Larmor's own records, which may have no rows yet.
Record parse_log(std::string_view text, const Environment& environment);

/// A control that is stepped from one sweep to the next.
struct SecondControl {
    UnitKind kind = UnitKind::None;
    std::string title;           ///< as written
    std::string name;            ///< in lower case, and without the unit
    Unit unit;                   ///< as written, if it is one that formulas know
    std::vector<double> values;  ///< row by row, in SI units
};

/// A sweep, or a map made of sweeps, read without an environment.
struct BareSweep {
    UnitKind unit = UnitKind::None;
    std::string title;           ///< of the axis, as written
    std::vector<double> values;  ///< of the axis, row by row: in s, Hz or rad if it states such a unit
    /// Control 0 is the axis, and control 1 a phase that was set. No model has checked the counts.
    Recording recording;
    std::optional<SecondControl> second = {};
};

BareSweep read_sweep(const RecordSource& source, const RecordOptions& options = {});
/// Whether the record is headed as this environment's own logs are, whatever units its names seem to have.
bool names_controls_of(const RecordSource& source, const Environment& environment,
                       const RecordOptions& options);

/// The header and the rows of Larmor's own records, each with its line end.
std::string record_header(const Environment& environment);
std::string record_row(const Environment& environment, const Experiment& experiment);
std::string record_csv(const Environment& environment, const Record& record);

}  // namespace larmor
