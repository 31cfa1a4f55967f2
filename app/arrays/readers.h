#pragma once

#include "records/named_array.h"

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
    explicit ArraySink(std::uint64_t file_bytes);

    [[nodiscard]] std::uint64_t numbers_left() const { return numbers_left_; }
    /// Sizes the array's values for its shape. If they would pass the limit, marks it and returns false.
    bool make_room(NamedArray& array, bool complex);
    void send(const NamedArray& array);

private:
    std::uint64_t numbers_left_;
    std::uint64_t sent_ = 0;
};

/// The product of the extents; it saturates instead of overflowing.
std::uint64_t element_count(const std::vector<std::uint64_t>& shape);
/// For values that were stored with the first index running fastest, as by MATLAB and Fortran.
void to_row_major(NamedArray& array);

void read_hdf5(const std::string& path, ArraySink& sink);
void read_matlab(const std::string& path, ArraySink& sink);
void read_npy(const std::string& path, ArraySink& sink);
void read_npz(const std::string& path, ArraySink& sink);

}  // namespace larmor::arrays
