// A .npy file is a magic string, a version, a Python dictionary as text, and the elements. A .npz file is a
// zip archive of them. Python objects would have to be unpickled, which can run any code, so they stay
// unread.

#include <zip.h>

#include <QString>
#include <algorithm>
#include <array>
#include <bit>
#include <cmath>
#include <cstring>
#include <fstream>
#include <functional>
#include <memory>
#include <span>
#include <utility>

#include "arrays/readers.h"

namespace larmor::arrays {
namespace {

/// Gives exactly this many more bytes.
using ReadBytes = std::function<std::string(std::size_t)>;

/// A Python literal: a word or a quoted text, or else the items between brackets of any kind.
struct Literal {
    std::string text;
    std::vector<Literal> items;
    char bracket = 0;

    [[nodiscard]] const Literal& at(std::string_view key) const {
        for (std::size_t i = 0; i + 1 < items.size(); i += 2) {
            if (items[i].text == key) return items[i + 1];
        }
        give_up(ArrayExit::Damaged);
    }

    [[nodiscard]] std::vector<std::uint64_t> extents() const {
        std::vector<std::uint64_t> shape(items.size());
        std::ranges::transform(items, shape.begin(),
                               [](const Literal& item) { return std::stoull(item.text); });
        return shape;
    }
};

Literal take_literal(std::string_view& rest, int depth = 0) {
    constexpr int kDeepest = 16;
    const auto next = [&] {
        rest.remove_prefix(std::min(rest.find_first_not_of(" ,:\n"), rest.size()));
        expect(!rest.empty() && depth < kDeepest);
        return rest.front();
    };
    const char first = next();
    Literal literal;
    if (std::string_view("{[(").find(first) != std::string_view::npos) {
        literal.bracket = first;
        rest.remove_prefix(1);
        while (std::string_view("}])").find(next()) == std::string_view::npos)
            literal.items.push_back(take_literal(rest, depth + 1));
        rest.remove_prefix(1);
        return literal;
    }
    const std::size_t quotes = first == '\'' || first == '"' ? 1 : 0;
    const std::size_t end = quotes == 1 ? rest.find(first, 1) : rest.find_first_of(" ,:}])", 1);
    expect(end != std::string_view::npos);
    literal.text = rest.substr(quotes, end - quotes);
    rest.remove_prefix(end + quotes);
    return literal;
}

/// One field of a structured element, or the whole of a plain one.
struct ElementField {
    std::string name;
    char kind = 'f';  ///< NumPy's letter for it
    bool swapped = false;
    std::size_t bytes = 0;
    std::size_t offset = 0;
    std::vector<std::uint64_t> shape;    ///< of the subarrays that it lies in, and then its own
    std::vector<std::uint64_t> strides;  ///< in bytes, along each of those extents
};

/// Makes a subarray of the fields that lie between `start` and `bytes`.
void repeat_fields(const Literal& shape, std::span<ElementField> fields, std::size_t start,
                   std::size_t& bytes) {
    const std::vector<std::uint64_t> extents = shape.extents();
    for (auto extent = extents.rbegin(); extent != extents.rend(); ++extent) {
        for (ElementField& field : fields) {
            field.shape.insert(field.shape.begin(), *extent);
            field.strides.insert(field.strides.begin(), bytes - start);
        }
        bytes = start + (bytes - start) * element_count({*extent});
        expect(bytes < limits::kUnpackingBytes);
    }
}

/// Appends the fields of a type such as '<f8' or [('wait', '<f8'), …], and adds their size to `bytes`.
void list_fields(const Literal& type, ElementField field, std::vector<ElementField>& fields,
                 std::size_t& bytes) {
    if (type.bracket == '(' && type.items.size() == 2) {
        // A subarray of subarrays is a pair of a type and a shape.
        const std::size_t first = fields.size();
        const std::size_t start = bytes;
        list_fields(type.items[0], field, fields, bytes);
        return repeat_fields(type.items[1], std::span(fields).subspan(first), start, bytes);
    }
    for (const Literal& item : type.items) {
        expect(item.items.size() >= 2);
        const std::size_t first = fields.size();
        const std::size_t start = bytes;
        // A field with a title is named by the pair of both.
        const Literal& name = item.items[0].items.empty() ? item.items[0] : item.items[0].items.back();
        list_fields(item.items[1], {.name = field.name + "/" + name.text}, fields, bytes);
        if (item.items.size() > 2)
            repeat_fields(item.items[2], std::span(fields).subspan(first), start, bytes);
    }
    if (!type.items.empty()) return;
    expect(type.text.size() >= 2);
    field.kind = type.text[1];
    field.swapped = type.text[0] == (std::endian::native == std::endian::little ? '>' : '<');
    field.bytes = field.kind == 'O' ? 0 : std::stoul(type.text.substr(2)) * (field.kind == 'U' ? 4 : 1);
    expect(field.bytes < limits::kUnpackingBytes);
    field.offset = bytes;
    bytes += field.bytes;
    fields.push_back(std::move(field));
}

template <class Stored>
double load(const char* bytes, bool swapped) {
    std::array<char, sizeof(Stored)> copy{};
    std::memcpy(copy.data(), bytes, copy.size());
    if (swapped) std::ranges::reverse(copy);
    return static_cast<double>(std::bit_cast<Stored>(copy));
}

using Load = double (*)(const char*, bool);

Load loader(char kind, std::size_t bytes) {
    constexpr std::array<Load, 4> kSigned{load<std::int8_t>, load<std::int16_t>, load<std::int32_t>,
                                          load<std::int64_t>};
    constexpr std::array<Load, 4> kUnsigned{load<std::uint8_t>, load<std::uint16_t>, load<std::uint32_t>,
                                            load<std::uint64_t>};
    constexpr std::array<Load, 4> kReal{nullptr, nullptr, load<float>, load<double>};
    if (!std::has_single_bit(bytes) || bytes > sizeof(double)) return nullptr;
    const auto width = static_cast<std::size_t>(std::countr_zero(bytes));
    if (kind == 'f' || kind == 'c') return kReal.at(width);
    if (kind == 'u' || kind == 'b') return kUnsigned.at(width);
    return kind == 'i' ? kSigned.at(width) : nullptr;
}

void fill(NamedArray& array, const ElementField& field, const std::string& data,
          const std::vector<std::uint64_t>& element_strides, ArraySink& sink) {
    const bool complex = field.kind == 'c';
    const std::size_t width = complex ? field.bytes / 2 : field.bytes;
    const Load number = loader(field.kind, width);
    if (number == nullptr)
        array.state = complex || field.kind == 'f' ? ArrayState::Unsupported : ArrayState::NotNumbers;
    if (number == nullptr || !sink.make_room(array, complex)) return;
    std::vector<std::uint64_t> strides = element_strides;
    strides.insert(strides.end(), field.strides.begin(), field.strides.end());
    for (std::size_t i = 0; i < array.values.size(); ++i) {
        std::size_t at = field.offset;
        for (std::size_t axis = strides.size(), rest = i; axis-- > 0; rest /= array.shape[axis])
            at += rest % array.shape[axis] * strides[axis];
        expect(at + field.bytes <= data.size());
        array.values[i] = number(&data[at], field.swapped);
        if (complex) array.imaginary[i] = number(&data[at + width], field.swapped);
    }
}

Literal read_header(const ReadBytes& read) {
    constexpr std::size_t kMostHeaderBytes = 1U << 16U;
    const std::string start = read(8);
    expect(start.starts_with("\x93NUMPY"));
    const bool swapped = std::endian::native == std::endian::big;
    const double length = start[6] == 1 ? load<std::uint16_t>(read(2).data(), swapped)
                                        : load<std::uint32_t>(read(4).data(), swapped);
    expect(length <= kMostHeaderBytes);
    std::string header = read(static_cast<std::size_t>(length));
    if (start[6] < 3) header = QString::fromLatin1(header.data(), std::ssize(header)).toStdString();
    std::string_view rest = header;
    return take_literal(rest);
}

/// An array for each field. Returns whether it read the elements.
bool take_npy(const std::string& name, const ReadBytes& read, ArraySink& sink,
              const std::function<void(NamedArray&)>& use) {
    const Literal header = read_header(read);
    const std::vector<std::uint64_t> shape = header.at("shape").extents();
    std::vector<ElementField> fields;
    std::size_t element_bytes = 0;
    list_fields(header.at("descr"), {.name = name}, fields, element_bytes);
    const std::uint64_t count = element_count(shape);
    ArrayState state = ArrayState::Read;
    if (count > 0 && element_bytes > sink.numbers_left() * sizeof(double) / count)
        state = ArrayState::TooLarge;
    if (std::ranges::any_of(fields, [](const ElementField& field) { return field.kind == 'O'; }))
        state = ArrayState::Pickled;
    const std::string data = state == ArrayState::Read ? read(count * element_bytes) : "";
    std::vector<std::uint64_t> strides(shape.size());
    const bool fortran = header.at("fortran_order").text == "True";
    for (std::size_t i = 0, stride = element_bytes; i < shape.size(); ++i) {
        const std::size_t axis = fortran ? i : shape.size() - 1 - i;
        strides[axis] = stride;
        stride *= shape[axis];
    }
    for (const ElementField& field : fields) {
        if (field.kind == 'V' && field.name.ends_with('/')) continue;  // padding
        NamedArray array{.name = field.name, .shape = shape, .state = state};
        array.shape.insert(array.shape.end(), field.shape.begin(), field.shape.end());
        if (state == ArrayState::Read) fill(array, field, data, strides, sink);
        use(array);
    }
    return state == ArrayState::Read;
}

}  // namespace

NamedArray parse_npy(std::string_view bytes, ArraySink& sink) {
    const auto read = [&](std::size_t count) {
        expect(count <= bytes.size());
        return std::string(std::exchange(bytes, bytes.substr(count)).substr(0, count));
    };
    NamedArray found;
    take_npy("", read, sink, [&](NamedArray& array) { found = std::move(array); });
    if (found.state == ArrayState::TooLarge) give_up(ArrayExit::TooLarge);
    return found.state == ArrayState::Read ? found : NamedArray{.values = {NAN}};
}

void read_npy(const std::string& path, ArraySink& sink) {
    std::ifstream file(path, std::ios::binary);
    const auto read = [&](std::size_t count) {
        std::string bytes(count, '\0');
        expect(file.read(bytes.data(), static_cast<std::streamsize>(count)).good());
        return bytes;
    };
    take_npy("array", read, sink, std::bind_front(&ArraySink::send, &sink));
}

void read_zip(const std::string& path, ArraySink& sink) {
    constexpr std::string_view kSuffix = ".npy";
    const std::unique_ptr<zip_t, void (*)(zip_t*)> archive(zip_open(path.c_str(), ZIP_RDONLY, nullptr),
                                                           zip_discard);
    expect(archive != nullptr);
    read_xlsx(archive.get(), sink);
    const auto entries = static_cast<zip_uint64_t>(zip_get_num_entries(archive.get(), 0));
    for (zip_uint64_t index = 0; index < entries; ++index) {
        const char* entry = zip_get_name(archive.get(), index, 0);
        expect(entry != nullptr);
        const std::string name = entry;
        if (!name.ends_with(kSuffix)) continue;
        const std::unique_ptr<zip_file_t, int (*)(zip_file_t*)> file(zip_fopen_index(archive.get(), index, 0),
                                                                     zip_fclose);
        expect(file != nullptr);
        const auto read = [&](std::size_t count) {
            std::string bytes(count, '\0');
            expect(zip_fread(file.get(), bytes.data(), count) == static_cast<zip_int64_t>(count));
            return bytes;
        };
        // libzip tests the checksum when it meets the end.
        char beyond = 0;
        if (take_npy(name.substr(0, name.size() - kSuffix.size()), read, sink,
                     std::bind_front(&ArraySink::send, &sink)))
            expect(zip_fread(file.get(), &beyond, 1) == 0);
    }
}

}  // namespace larmor::arrays
