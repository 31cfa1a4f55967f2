// larmor-arrays FORMAT FILE [PART] writes the file's arrays to standard output, for Larmor alone to read. It
// is a program of its own so that a damaged file can crash or stall only this, and so that Larmor starts
// without loading the formats' libraries.

#include <sys/resource.h>

#include <algorithm>
#include <cstdio>
#include <filesystem>
#include <fstream>
#include <map>
#include <sstream>

#include "arrays/readers.h"

namespace larmor::arrays {
namespace {

struct PipeWriter {
    void operator()(ArrayState state) const { std::fwrite(&state, sizeof state, 1, stdout); }

    template <class Sequence>
    void operator()(const Sequence& sequence) const {
        const std::uint64_t size = sequence.size();
        std::fwrite(&size, sizeof size, 1, stdout);
        if constexpr (std::is_arithmetic_v<typename Sequence::value_type>) {
            if (size > 0) std::fwrite(sequence.data(), sizeof sequence[0], size, stdout);
        } else {
            for (const auto& item : sequence) (*this)(item);
        }
    }
};

void lower_limit(int resource, rlim_t most) {
    rlimit limit{};
    getrlimit(resource, &limit);
    limit.rlim_cur = std::min(limit.rlim_cur, most);
    setrlimit(resource, &limit);
}

}  // namespace

void give_up(ArrayExit status) {
    std::_Exit(static_cast<int>(status));
}

std::uint64_t element_count(const std::vector<std::uint64_t>& shape) {
    constexpr std::uint64_t kCeiling = 1U << 31U;
    std::uint64_t count = 1;
    for (const std::uint64_t extent : shape) count = std::min(count * std::min(extent, kCeiling), kCeiling);
    return count;
}

void to_row_major(NamedArray& array) {
    for (std::vector<double>* part : {&array.values, &array.imaginary}) {
        const std::vector<double> stored = *part;
        for (std::size_t from = 0; from < stored.size(); ++from) {
            std::size_t to = 0;
            std::size_t rest = from;
            for (const std::uint64_t extent : array.shape) {
                to = to * extent + rest % extent;
                rest /= extent;
            }
            (*part)[to] = stored[from];
        }
    }
}

std::string file_bytes(const std::string& path) {
    return (std::ostringstream() << std::ifstream(path, std::ios::binary).rdbuf()).str();
}

ArraySink::ArraySink(std::uint64_t file_bytes, std::string part)
    : numbers_left_(
          std::clamp(file_bytes * limits::kNumbersPerByte, limits::kNumbersOfAnyFile, limits::kArrayNumbers)),
      part_(std::move(part)) {}

bool ArraySink::make_room(NamedArray& array, bool complex) {
    const std::uint64_t count = element_count(array.shape);
    const std::uint64_t numbers = complex ? 2 * count : count;
    if (numbers > numbers_left_) {
        array.state = ArrayState::TooLarge;
        return false;
    }
    numbers_left_ -= numbers;
    array.values.resize(count);
    array.imaginary.resize(numbers - count);
    return true;
}

void ArraySink::send(const NamedArray& array) {
    if (++sent_ > limits::kArrays) give_up(ArrayExit::TooLarge);
    const PipeWriter writer;
    transfer_members(array, writer);
}

}  // namespace larmor::arrays

int main(int argc, char** argv) {
    using namespace larmor;
    using namespace larmor::arrays;
    try {
        const std::map<std::string, void (*)(const std::string&, ArraySink&)> readers{
            {"HDF5", read_hdf5},    {"MATLAB", read_matlab},          {"npy", read_npy},
            {"zip", read_zip},      {"MATLAB 7.3", read_matlab_hdf5}, {"netCDF", read_netcdf},
            {"SQLite", read_qcodes}};
        if (argc < 3 || argc > 4 || !readers.contains(argv[1])) return 1;
        lower_limit(RLIMIT_AS, limits::kUnpackingBytes);
        lower_limit(RLIMIT_CPU, limits::kUnpackingSeconds);
        lower_limit(RLIMIT_CORE, 0);
        ArraySink sink(std::filesystem::file_size(argv[2]), argc == 4 ? argv[3] : "");
        readers.at(argv[1])(argv[2], sink);
    } catch (const std::bad_alloc&) {
        give_up(ArrayExit::TooLarge);
    } catch (const std::exception&) {
        give_up(ArrayExit::Damaged);
    }
    return std::fflush(stdout) == 0 ? 0 : 1;
}
