#pragma once

#include <cstdint>
#include <string>
#include <vector>

// What larmor-arrays finds in a binary file, and how it hands that to Larmor. Both programs include this.

namespace larmor {

/// A `Sheet` has a spreadsheet's rows as its texts. What is `Listed` is one of a database's runs, which is
/// read only when asked for.
enum class ArrayState : std::uint8_t { Read, TooLarge, NotNumbers, Pickled, Unsupported, Sheet, Listed };

struct NamedArray {
    std::string name;  ///< groups, structures and fields are joined by "/"
    std::vector<std::uint64_t> shape;
    ArrayState state = ArrayState::Read;
    std::vector<double> values;     ///< the last index runs fastest
    std::vector<double> imaginary;  ///< empty unless the numbers are complex
    std::string label;              ///< as the file calls the quantity
    std::string unit;
    std::vector<std::string> column_names;
    std::vector<std::string>
        dimensions;                  ///< the names of the arrays that are its coordinates, if it states them
    std::vector<std::string> texts;  ///< of a short list of texts
};

/// Calls `transfer` on each member, in the order in which they cross the pipe.
template <class Array, class Transfer>
void transfer_members(Array& array, Transfer& transfer) {
    transfer(array.name);
    transfer(array.shape);
    transfer(array.state);
    transfer(array.values);
    transfer(array.imaginary);
    transfer(array.label);
    transfer(array.unit);
    transfer(array.column_names);
    transfer(array.dimensions);
    transfer(array.texts);
}

/// The exit statuses of larmor-arrays.
enum class ArrayExit : std::uint8_t { Done = 0, Damaged = 2, TooLarge = 3, InUse = 4 };

namespace limits {
inline constexpr std::uint64_t kArrays = 10'000;
inline constexpr std::uint64_t kArrayNumbers = 20'000'000;
/// A file may unpack to this many numbers, or to `kNumbersPerByte` times its size if that is more.
inline constexpr std::uint64_t kNumbersOfAnyFile = 1'000'000;
inline constexpr std::uint64_t kNumbersPerByte = 50;
inline constexpr std::uint64_t kUnpackingBytes = 1U << 30U;
inline constexpr int kUnpackingSeconds = 5;
}  // namespace limits

}  // namespace larmor
