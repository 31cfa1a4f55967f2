#include <hdf5.h>

#include <cstdlib>
#include <cstring>
#include <memory>

#include "arrays/readers.h"

namespace larmor::arrays {
namespace {

/// Owns an HDF5 identifier of any kind.
class Handle {
public:
    explicit Handle(hid_t id) : id_(id) { expect(id >= 0); }
    Handle(const Handle&) = delete;
    Handle& operator=(const Handle&) = delete;
    ~Handle() { H5Idec_ref(id_); }
    operator hid_t() const { return id_; }

private:
    hid_t id_;
};

/// The texts of an attribute; none if it is absent or holds something else.
std::vector<std::string> attribute_texts(hid_t object, const char* name) {
    constexpr std::size_t kMostTexts = 1000;
    if (H5Aexists(object, name) <= 0) return {};
    const Handle attribute(H5Aopen(object, name, H5P_DEFAULT));
    const Handle type(H5Aget_type(attribute));
    const auto count =
        static_cast<std::size_t>(H5Sget_simple_extent_npoints(Handle(H5Aget_space(attribute))));
    if (H5Tget_class(type) != H5T_STRING || count == 0 || count > kMostTexts) return {};
    std::vector<std::string> texts;
    if (H5Tis_variable_str(type) > 0) {
        std::vector<char*> pointers(count);
        expect(H5Aread(attribute, type, static_cast<void*>(pointers.data())) >= 0);
        for (char* text : pointers) {
            texts.emplace_back(text != nullptr ? text : "");
            H5free_memory(text);
        }
        return texts;
    }
    const std::size_t width = H5Tget_size(type);
    std::string bytes(count * width, '\0');
    expect(H5Aread(attribute, type, bytes.data()) >= 0);
    for (std::size_t i = 0; i < count; ++i)
        texts.emplace_back(&bytes[i * width], strnlen(&bytes[i * width], width));
    return texts;
}

std::string first_text(hid_t object, std::initializer_list<const char*> names) {
    for (const char* name : names) {
        if (const auto texts = attribute_texts(object, name); !texts.empty()) return texts.front();
    }
    return {};
}

/// Values that lie in other files are not read, nor those packed by a filter that is not built in.
bool self_contained(hid_t dataset) {
    const Handle creation(H5Dget_create_plist(dataset));
    return H5Pget_layout(creation) != H5D_VIRTUAL && H5Pget_external_count(creation) == 0 &&
           H5Pall_filters_avail(creation) > 0;
}

/// h5py stores truth values as an enumeration.
bool numeric(hid_t type) {
    const H5T_class_t kind = H5Tget_class(type);
    return kind == H5T_INTEGER || kind == H5T_FLOAT || kind == H5T_ENUM;
}

std::string member_name(hid_t type, unsigned index) {
    const std::unique_ptr<char, herr_t (*)(void*)> name(H5Tget_member_name(type, index), H5free_memory);
    expect(name != nullptr);
    return name.get();
}

/// A complex number is a compound: of r and i from h5py, of real and imag from MATLAB.
bool complex_pair(hid_t type) {
    if (H5Tget_class(type) != H5T_COMPOUND || H5Tget_nmembers(type) != 2) return false;
    const std::string names = member_name(type, 0).append(" ").append(member_name(type, 1));
    return names == "r i" || names == "real imag";
}

/// Reads the member that `members` leads to through nested compounds, or the whole element without any.
void read_doubles(hid_t dataset, const std::vector<std::string>& members, std::vector<double>& values) {
    hid_t type = H5Tcopy(H5T_NATIVE_DOUBLE);
    for (auto member = members.rbegin(); member != members.rend(); ++member) {
        const Handle inner(type);
        type = H5Tcreate(H5T_COMPOUND, sizeof(double));
        expect(H5Tinsert(type, member->c_str(), 0, inner) >= 0);
    }
    const Handle owned(type);
    expect(values.empty() || H5Dread(dataset, type, H5S_ALL, H5S_ALL, H5P_DEFAULT, values.data()) >= 0);
}

void send_members(hid_t dataset, hid_t type, NamedArray array, std::vector<std::string> members,
                  ArraySink& sink) {
    const bool complex = complex_pair(type);
    if (H5Tget_class(type) == H5T_COMPOUND && !complex) {
        const std::string parent = array.name + "/";
        for (unsigned i = 0; static_cast<int>(i) < H5Tget_nmembers(type); ++i) {
            members.push_back(member_name(type, i));
            array.name = parent + members.back();
            send_members(dataset, Handle(H5Tget_member_type(type, i)), array, members, sink);
            members.pop_back();
        }
        return;
    }
    if (!complex && !numeric(type)) {
        array.state = ArrayState::NotNumbers;
    } else if (!self_contained(dataset)) {
        array.state = ArrayState::Unsupported;
    } else if (sink.make_room(array, complex)) {
        if (complex) {
            members.push_back(member_name(type, 1));
            read_doubles(dataset, members, array.imaginary);
            members.back() = member_name(type, 0);
        }
        read_doubles(dataset, members, array.values);
    }
    sink.send(array);
}

void send_dataset(hid_t dataset, const std::string& name, ArraySink& sink) {
    const Handle space(H5Dget_space(dataset));
    if (H5Sget_simple_extent_type(space) == H5S_NULL) return;
    hsize_t extents[H5S_MAX_RANK];
    const int rank = H5Sget_simple_extent_dims(space, extents, nullptr);
    expect(rank >= 0);
    // netCDF, which xarray writes, keeps a dataset without values for each dimension.
    if (first_text(dataset, {"NAME"}).starts_with("This is a netCDF dimension")) return;
    // MATLAB's version 7.3 is HDF5, with texts as numbers and with the insides of objects in groups such as
    // #refs#.
    if (name.starts_with('#') || first_text(dataset, {"MATLAB_class"}) == "char") return;
    send_members(dataset, Handle(H5Dget_type(dataset)),
                 {.name = name,
                  .shape = {extents, extents + rank},
                  .label = first_text(dataset, {"name", "long_name"}),
                  .unit = first_text(dataset, {"units", "unit"}),
                  .column_names = attribute_texts(dataset, "column_names")},
                 {}, sink);
}

}  // namespace

void read_hdf5(const std::string& path, ArraySink& sink) {
    // The program that measures may still hold the file's lock.
    setenv("HDF5_USE_FILE_LOCKING", "FALSE", 1);
    H5Eset_auto2(H5E_DEFAULT, nullptr, nullptr);
    H5PLset_loading_state(0);
    const Handle file(H5Fopen(path.c_str(), H5F_ACC_RDONLY, H5P_DEFAULT));
    std::vector<std::string> names;
    const auto note = [](hid_t, const char* name, const H5L_info_t* link, void* found) -> herr_t {
        // Other kinds of link may lead out of the file.
        if (link->type == H5L_TYPE_HARD) static_cast<std::vector<std::string>*>(found)->emplace_back(name);
        return 0;
    };
    expect(H5Lvisit(file, H5_INDEX_NAME, H5_ITER_INC, note, &names) >= 0);
    for (const std::string& name : names) {
        const Handle object(H5Oopen(file, name.c_str(), H5P_DEFAULT));
        if (H5Iget_type(object) == H5I_DATASET) send_dataset(object, name, sink);
    }
}

}  // namespace larmor::arrays
