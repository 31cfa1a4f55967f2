#include <matio.h>
#include <zlib.h>

#include <algorithm>
#include <array>
#include <cstring>
#include <memory>

#include "arrays/readers.h"

namespace larmor::arrays {
namespace {

/// Unpacks a variable only to test its checksum, and takes its size from `bytes_left`.
void check_packed(std::string_view packed, std::uint64_t& bytes_left) {
    z_stream stream{};
    expect(inflateInit(&stream) == Z_OK);
    stream.next_in = reinterpret_cast<Bytef*>(const_cast<char*>(packed.data()));
    stream.avail_in = static_cast<uInt>(packed.size());
    std::vector<Bytef> scratch(1U << 16U);
    for (int status = Z_OK; status != Z_STREAM_END;) {
        stream.next_out = scratch.data();
        stream.avail_out = static_cast<uInt>(scratch.size());
        status = inflate(&stream, Z_NO_FLUSH);
        expect(status == Z_OK || status == Z_STREAM_END);
        if (stream.total_out > bytes_left) give_up(ArrayExit::TooLarge);
    }
    bytes_left -= stream.total_out;
    inflateEnd(&stream);
}

/// matio fills what is cut off with zeros and ignores checksums, so the variables of a version 5 file are
/// checked first. Each has a tag of two 32-bit words, its type and its length.
void check_variables(const std::string& path, std::uint64_t bytes_left) {
    constexpr std::size_t kHeaderBytes = 128;
    constexpr std::size_t kTagBytes = 8;
    const std::string bytes = file_bytes(path);
    expect(bytes.size() >= kHeaderBytes);
    const bool little_endian = bytes[kHeaderBytes - 2] == 'I';
    const auto word = [&](std::size_t at) {
        std::size_t value = 0;
        for (std::size_t i = 0; i < 4; ++i)
            value = value << 8U | static_cast<unsigned char>(bytes[at + (little_endian ? 3 - i : i)]);
        return value;
    };
    for (std::size_t at = kHeaderBytes; at < bytes.size(); at += kTagBytes + word(at + 4)) {
        expect(at + kTagBytes <= bytes.size() && at + kTagBytes + word(at + 4) <= bytes.size());
        if (word(at) == MAT_T_COMPRESSED)
            check_packed(std::string_view(bytes).substr(at + kTagBytes, word(at + 4)), bytes_left);
    }
}

template <class Stored>
void widen(const void* data, std::vector<double>& values) {
    const auto* first = static_cast<const Stored*>(data);
    std::transform(first, first + values.size(), values.begin(),
                   [](Stored value) { return static_cast<double>(value); });
}

using Widen = void (*)(const void*, std::vector<double>&);

Widen widener(matio_classes kind) {
    // In the order of the classes from MAT_C_DOUBLE to MAT_C_UINT64.
    constexpr std::array<Widen, 10> kWideners{widen<double>,       widen<float>,         widen<std::int8_t>,
                                              widen<std::uint8_t>, widen<std::int16_t>,  widen<std::uint16_t>,
                                              widen<std::int32_t>, widen<std::uint32_t>, widen<std::int64_t>,
                                              widen<std::uint64_t>};
    return kind >= MAT_C_DOUBLE && kind <= MAT_C_UINT64 ? kWideners.at(kind - MAT_C_DOUBLE) : nullptr;
}

std::vector<std::uint64_t> shape_of(const matvar_t& variable) {
    if (variable.dims == nullptr) return {0};
    return {variable.dims, variable.dims + variable.rank};
}

/// The fields of a structure or the cells of a cell array, with what each adds to the name.
std::vector<std::pair<std::string, matvar_t*>> parts_of(matvar_t& variable) {
    std::vector<std::pair<std::string, matvar_t*>> parts;
    const std::uint64_t count = variable.data == nullptr ? 0 : element_count(shape_of(variable));
    for (std::size_t i = 0; i < count; ++i) {
        const std::string index = "/" + std::to_string(i + 1);
        if (variable.class_type == MAT_C_CELL) {
            parts.emplace_back(index, Mat_VarGetCell(&variable, static_cast<int>(i)));
            continue;
        }
        for (std::size_t field = 0; field < Mat_VarGetNumberOfFields(&variable); ++field) {
            parts.emplace_back((count > 1 ? index : "") + "/" + Mat_VarGetStructFieldnames(&variable)[field],
                               Mat_VarGetStructFieldByIndex(&variable, field, i));
        }
    }
    std::erase_if(parts, [](const auto& part) { return part.second == nullptr; });
    return parts;
}

void send_variable(mat_t* file, matvar_t& variable, const std::string& name, ArraySink& sink) {
    if (variable.class_type == MAT_C_STRUCT || variable.class_type == MAT_C_CELL) {
        for (const auto& [suffix, part] : parts_of(variable)) send_variable(file, *part, name + suffix, sink);
        return;
    }
    const Widen convert = widener(variable.class_type);
    NamedArray array{.name = name, .shape = shape_of(variable)};
    if (convert == nullptr || element_count(array.shape) == 0) return;
    if (sink.make_room(array, variable.isComplex != 0)) {
        expect(Mat_VarReadDataAll(file, &variable) == 0 && variable.data != nullptr);
        if (variable.isComplex != 0) {
            const auto* parts = static_cast<const mat_complex_split_t*>(variable.data);
            convert(parts->Re, array.values);
            convert(parts->Im, array.imaginary);
        } else {
            convert(variable.data, array.values);
        }
        to_row_major(array);
    }
    sink.send(array);
}

}  // namespace

void read_matlab(const std::string& path, ArraySink& sink) {
    Mat_LogInitFunc("larmor-arrays", [](int, auto*) {});  // the text is const only in newer versions
    const std::unique_ptr<mat_t, int (*)(mat_t*)> file(Mat_Open(path.c_str(), MAT_ACC_RDONLY), Mat_Close);
    expect(file != nullptr);
    if (Mat_GetVersion(file.get()) == MAT_FT_MAT5)
        check_variables(path, sink.numbers_left() * sizeof(double));
    while (matvar_t* variable = Mat_VarReadNextInfo(file.get())) {
        // The variable without a name holds the insides of MATLAB's objects.
        if (variable->name != nullptr && variable->name[0] != 0)
            send_variable(file.get(), *variable, variable->name, sink);
        Mat_VarFree(variable);
    }
}

}  // namespace larmor::arrays
