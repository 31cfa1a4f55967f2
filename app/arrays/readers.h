#pragma once

#include <functional>

#include "records/named_array.h"

struct zip;

namespace larmor::arrays {

/// Ends the program with this status.
[[noreturn]] void give_up(ArrayExit status);

/// Gives up on a damaged file unless `sound`.
inline void expect(bool sound) {
    if (!sound) give_up(ArrayExit::Damaged);
}

/// Sends arrays to Larmor, and keeps count of how many more numbers the file may unpack to.
class ArraySink {
public:
    ArraySink(std::uint64_t file_bytes, std::string part);

    /// The run of a database that Larmor asks for, if any.
    [[nodiscard]] const std::string& part() const { return part_; }
    [[nodiscard]] std::uint64_t numbers_left() const { return numbers_left_; }
    /// Sizes the array's values for its shape. If they would pass the limit, marks it and returns false.
    bool make_room(NamedArray& array, bool complex);
    void send(const NamedArray& array);

private:
    std::uint64_t numbers_left_;
    std::uint64_t sent_ = 0;
    std::string part_;
};

/// The product of the extents; it saturates instead of overflowing.
std::uint64_t element_count(const std::vector<std::uint64_t>& shape);
/// For values that were stored with the first index running fastest, as by MATLAB and Fortran.
void to_row_major(NamedArray& array);

std::string file_bytes(const std::string& path);
/// The numbers of a .npy file in memory.
NamedArray parse_npy(std::string_view bytes, ArraySink& sink);

/// By the CF conventions of netCDF, a stored number stands for number · scale + offset, unless it marks a
/// gap.
struct Packing {
    double scale = 1;
    double offset = 0;
    std::vector<double> missing;
    std::size_t unsigned_bytes = 0;  ///< of signed integers that stand for unsigned ones
};

Packing read_packing(const std::function<std::vector<double>(const char*)>& attribute);
void unpack(NamedArray& array, const Packing& packing);

/// Columns of one length, each with a label and a unit.
struct Sweep {
    std::vector<NamedArray> settings;
    std::vector<NamedArray> readings;
};

/// Sends them as quantify names them: x0, x1, … for the settings that vary and y0, y1, … for the readings.
/// Readings at the same settings share a table; if there are several tables, each is a group.
void send_sweeps(const std::vector<Sweep>& sweeps, const std::string& prefix, ArraySink& sink);

void read_hdf5(const std::string& path, ArraySink& sink);
void read_matlab(const std::string& path, ArraySink& sink);
void read_npy(const std::string& path, ArraySink& sink);
void read_matlab_hdf5(const std::string& path, ArraySink& sink);
void read_netcdf(const std::string& path, ArraySink& sink);
void read_qcodes(const std::string& path, ArraySink& sink);
/// NumPy's .npz, or Excel's .xlsx.
void read_zip(const std::string& path, ArraySink& sink);
void read_xlsx(zip* archive, ArraySink& sink);

}  // namespace larmor::arrays
