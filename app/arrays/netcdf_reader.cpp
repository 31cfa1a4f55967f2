// netCDF's classic formats. Version 4 is HDF5, and is read as that.

#include <netcdf.h>
#include <netcdf_mem.h>

#include <array>
#include <cstring>
#include <map>

#include "arrays/readers.h"

namespace larmor::arrays {
namespace {

using NetcdfName = std::array<char, NC_MAX_NAME + 1>;

struct NetcdfVariable {
    int file;
    int id;

    [[nodiscard]] std::string text(const char* name) const {
        std::size_t length = 0;
        if (nc_inq_attlen(file, id, name, &length) != NC_NOERR) return {};
        std::string bytes(length, '\0');
        return nc_get_att_text(file, id, name, bytes.data()) == NC_NOERR ? bytes.substr(0, bytes.find('\0'))
                                                                         : "";
    }

    [[nodiscard]] std::vector<double> numbers(const char* name) const {
        std::size_t length = 0;
        if (nc_inq_attlen(file, id, name, &length) != NC_NOERR) return {};
        std::vector<double> values(length);
        return nc_get_att_double(file, id, name, values.data()) == NC_NOERR ? values : std::vector<double>{};
    }
};

Packing packing_of(const NetcdfVariable& variable, nc_type type) {
    static const std::map<nc_type, double> never_written{{NC_SHORT, NC_FILL_SHORT},
                                                         {NC_INT, NC_FILL_INT},
                                                         {NC_FLOAT, NC_FILL_FLOAT},
                                                         {NC_DOUBLE, NC_FILL_DOUBLE}};
    Packing packing = read_packing([&](const char* name) { return variable.numbers(name); });
    if (variable.numbers("_FillValue").empty() && never_written.contains(type))
        packing.missing.push_back(never_written.at(type));
    if (variable.text("_Unsigned") == "true" && type <= NC_INT)
        nc_inq_type(variable.file, type, nullptr, &packing.unsigned_bytes);
    return packing;
}

/// Texts are rows of letters.
void read_labels(const NetcdfVariable& variable, NamedArray& array, const ArraySink& sink) {
    array.state = ArrayState::NotNumbers;
    if (array.shape.size() != 2 || element_count(array.shape) > sink.numbers_left()) return;
    const std::size_t width = array.shape.back();
    std::string letters(element_count(array.shape), '\0');
    expect(nc_get_var_text(variable.file, variable.id, letters.data()) == NC_NOERR);
    for (std::size_t at = 0; at < letters.size(); at += width)
        array.texts.emplace_back(&letters[at], strnlen(&letters[at], width));
    array.shape.pop_back();
    array.dimensions.pop_back();
}

void send_variable(const NetcdfVariable& variable, ArraySink& sink) {
    NetcdfName name{};
    nc_type type = 0;
    int rank = 0;
    expect(nc_inq_var(variable.file, variable.id, name.data(), &type, &rank, nullptr, nullptr) == NC_NOERR);
    std::vector<int> dimensions(static_cast<std::size_t>(rank));
    expect(nc_inq_vardimid(variable.file, variable.id, dimensions.data()) == NC_NOERR);
    NamedArray array{.name = name.data(), .label = variable.text("name"), .unit = variable.text("units")};
    if (array.label.empty()) array.label = variable.text("long_name");
    for (const int dimension : dimensions) {
        std::size_t extent = 0;
        expect(nc_inq_dim(variable.file, dimension, name.data(), &extent) == NC_NOERR);
        array.shape.push_back(extent);
        array.dimensions.emplace_back(name.data());
    }
    if (type == NC_CHAR) {
        read_labels(variable, array, sink);
    } else if (sink.make_room(array, false) && !array.values.empty()) {
        expect(nc_get_var_double(variable.file, variable.id, array.values.data()) == NC_NOERR);
        unpack(array, packing_of(variable, type));
    }
    sink.send(array);
}

}  // namespace

void read_netcdf(const std::string& path, ArraySink& sink) {
    // From a file, the library would read what is cut off as zeros.
    std::string bytes = file_bytes(path);
    int file = 0;
    int variables = 0;
    expect(nc_open_mem("record", NC_NOWRITE, bytes.size(), bytes.data(), &file) == NC_NOERR &&
           nc_inq_nvars(file, &variables) == NC_NOERR);
    for (int id = 0; id < variables; ++id) send_variable({file, id}, sink);
    nc_close(file);
}

}  // namespace larmor::arrays
