#include "arrays/hdf5_reader.h"

#include <algorithm>
#include <cstdlib>
#include <cstring>
#include <functional>
#include <memory>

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

constexpr std::size_t kMostTexts = 1000;

using Members = std::vector<std::string>;

/// h5py stores truth values as an enumeration.
bool numeric(hid_t type) {
    const H5T_class_t kind = H5Tget_class(type);
    return kind == H5T_INTEGER || kind == H5T_FLOAT || kind == H5T_ENUM;
}

std::size_t points_in(const Handle& space) {
    return static_cast<std::size_t>(H5Sget_simple_extent_npoints(space));
}

/// `read` fills a buffer with `count` strings of this type.
std::vector<std::string> read_texts(hid_t type, std::size_t count, const std::function<herr_t(void*)>& read) {
    if (H5Tget_class(type) != H5T_STRING || count == 0 || count > kMostTexts) return {};
    std::vector<std::string> texts;
    if (H5Tis_variable_str(type) > 0) {
        std::vector<char*> pointers(count);
        expect(read(static_cast<void*>(pointers.data())) >= 0);
        for (char* text : pointers) {
            texts.emplace_back(text != nullptr ? text : "");
            H5free_memory(text);
        }
        return texts;
    }
    const std::size_t width = H5Tget_size(type);
    std::string bytes(count * width, '\0');
    expect(read(bytes.data()) >= 0);
    for (std::size_t i = 0; i < count; ++i)
        texts.emplace_back(&bytes[i * width], strnlen(&bytes[i * width], width));
    return texts;
}

/// The texts of an attribute; none if it is absent or holds something else.
std::vector<std::string> attribute_texts(hid_t object, const char* name) {
    if (H5Aexists(object, name) <= 0) return {};
    const Handle attribute(H5Aopen(object, name, H5P_DEFAULT));
    const Handle type(H5Aget_type(attribute));
    return read_texts(type, points_in(Handle(H5Aget_space(attribute))),
                      [&](void* buffer) { return H5Aread(attribute, type, buffer); });
}

std::string first_text(hid_t object, std::initializer_list<const char*> names) {
    for (const char* name : names) {
        if (const auto texts = attribute_texts(object, name); !texts.empty()) return texts.front();
    }
    return {};
}

std::vector<double> attribute_numbers(hid_t object, const char* name) {
    if (H5Aexists(object, name) <= 0) return {};
    const Handle attribute(H5Aopen(object, name, H5P_DEFAULT));
    std::vector<double> numbers(std::min(points_in(Handle(H5Aget_space(attribute))), kMostTexts));
    if (numbers.empty() || numbers.size() == kMostTexts || !numeric(Handle(H5Aget_type(attribute))))
        return {};
    expect(H5Aread(attribute, H5T_NATIVE_DOUBLE, numbers.data()) >= 0);
    return numbers;
}

/// Values that lie in other files are not read, nor those packed by a filter that is not built in.
bool self_contained(hid_t dataset) {
    const Handle creation(H5Dget_create_plist(dataset));
    return H5Pget_layout(creation) != H5D_VIRTUAL && H5Pget_external_count(creation) == 0 &&
           H5Pall_filters_avail(creation) > 0;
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
herr_t read_member(hid_t dataset, const Members& members, hid_t as, void* buffer) {
    hid_t type = H5Tcopy(as);
    for (auto member = members.rbegin(); member != members.rend(); ++member) {
        const Handle inner(type);
        type = H5Tcreate(H5T_COMPOUND, H5Tget_size(as));
        expect(H5Tinsert(type, member->c_str(), 0, inner) >= 0);
    }
    return H5Dread(dataset, Handle(type), H5S_ALL, H5S_ALL, H5P_DEFAULT, buffer);
}

void read_members(hid_t dataset, hid_t type, NamedArray array, Members members, ArraySink& sink,
                  std::vector<NamedArray>& found) {
    const bool complex = complex_pair(type);
    if (H5Tget_class(type) == H5T_COMPOUND && !complex) {
        const std::string parent = array.name + "/";
        for (unsigned i = 0; static_cast<int>(i) < H5Tget_nmembers(type); ++i) {
            members.push_back(member_name(type, i));
            array.name = parent + members.back();
            read_members(dataset, Handle(H5Tget_member_type(type, i)), array, members, sink, found);
            members.pop_back();
        }
        return;
    }
    const auto read_doubles = [&](std::vector<double>& values) {
        expect(values.empty() || read_member(dataset, members, H5T_NATIVE_DOUBLE, values.data()) >= 0);
    };
    if (!self_contained(dataset)) {
        array.state = ArrayState::Unsupported;
    } else if (!complex && !numeric(type)) {
        array.state = ArrayState::NotNumbers;
        if (array.shape.size() == 1) {
            array.texts = read_texts(type, array.shape.front(), [&](void* buffer) {
                return read_member(dataset, members, type, buffer);
            });
        }
    } else if (sink.make_room(array, complex)) {
        if (complex) {
            members.push_back(member_name(type, 1));
            read_doubles(array.imaginary);
            members.back() = member_name(type, 0);
        }
        read_doubles(array.values);
    }
    found.push_back(std::move(array));
}

hid_t referred_to(hid_t place, const hobj_ref_t& reference) {
    return H5Rdereference2(place, H5P_DEFAULT, H5R_OBJECT, &reference);
}

/// The arrays that netCDF and xarray attach to the dimensions as their coordinates.
std::vector<std::string> attached_scales(hid_t dataset, std::size_t rank) {
    constexpr const char* kList = "DIMENSION_LIST";
    if (H5Aexists(dataset, kList) <= 0) return {};
    const Handle attribute(H5Aopen(dataset, kList, H5P_DEFAULT));
    std::vector<hvl_t> lists(rank);
    if (rank == 0 || points_in(Handle(H5Aget_space(attribute))) != rank ||
        H5Aread(attribute, Handle(H5Tvlen_create(H5T_STD_REF_OBJ)), lists.data()) < 0)
        return {};
    std::vector<std::string> names;
    for (const hvl_t& list : lists) {
        constexpr std::size_t kLongestName = 1000;
        std::string name(kLongestName, '\0');
        const hid_t scale = list.len > 0 ? referred_to(dataset, *static_cast<hobj_ref_t*>(list.p)) : -1;
        if (scale >= 0) H5Iget_name(Handle(scale), name.data(), name.size());
        names.emplace_back(&name[1]);  // without the slash in front
        H5free_memory(list.p);
    }
    return names;
}

Packing packing_of(hid_t dataset) {
    Packing packing = read_packing([&](const char* name) { return attribute_numbers(dataset, name); });
    const Handle type(H5Dget_type(dataset));
    if (H5Tget_class(type) == H5T_INTEGER && first_text(dataset, {"_Unsigned"}) == "true")
        packing.unsigned_bytes = H5Tget_size(type);
    // netCDF marks what was never written with a default of its own, which only the dataset's properties
    // hold.
    const Handle creation(H5Dget_create_plist(dataset));
    H5D_fill_value_t defined{};
    double fill = 0;
    const bool netcdf = H5Aexists(dataset, "DIMENSION_LIST") > 0 || H5Aexists(dataset, "_Netcdf4Dimid") > 0;
    if (netcdf && numeric(type) && H5Tget_size(type) > 1 && H5Pfill_value_defined(creation, &defined) >= 0 &&
        defined == H5D_FILL_VALUE_USER_DEFINED &&
        H5Pget_fill_value(creation, H5T_NATIVE_DOUBLE, &fill) >= 0 && fill != 0)
        packing.missing.push_back(fill);
    return packing;
}

std::vector<NamedArray> read_dataset(hid_t dataset, const std::string& name, ArraySink& sink) {
    const Handle space(H5Dget_space(dataset));
    if (H5Sget_simple_extent_type(space) == H5S_NULL) return {};
    hsize_t extents[H5S_MAX_RANK];
    const int rank = H5Sget_simple_extent_dims(space, extents, nullptr);
    expect(rank >= 0);
    // netCDF, which xarray writes, keeps a dataset without values for each dimension.
    if (first_text(dataset, {"NAME"}).starts_with("This is a netCDF dimension")) return {};
    std::vector<NamedArray> arrays;
    read_members(dataset, Handle(H5Dget_type(dataset)),
                 {.name = name,
                  .shape = {extents, extents + rank},
                  .label = first_text(dataset, {"name", "long_name"}),
                  .unit = first_text(dataset, {"units", "unit"}),
                  .column_names = attribute_texts(dataset, "column_names"),
                  .dimensions = attached_scales(dataset, static_cast<std::size_t>(rank))},
                 {}, sink, arrays);
    if (arrays.size() == 1) unpack(arrays.front(), packing_of(dataset));
    return arrays;
}

/// Links may lead anywhere within the file, but never out of it.
hid_t open_within_file(hid_t group, const std::string& path) {
    const Handle access(H5Pcreate(H5P_LINK_ACCESS));
    const auto decline = [](const char*, const char*, const char*, const char*, unsigned*, hid_t, void*) {
        return -1;
    };
    H5Pset_elink_cb(access, decline, nullptr);
    return H5Oopen(group, path.c_str(), access);
}

struct Link {
    std::string path;
    bool soft = false;
};

/// Hard links come first, so that an array's second name never takes the room of another array.
std::vector<Link> links_under(hid_t group, bool nested) {
    std::vector<Link> links;
    const auto note = [](hid_t, const char* name, const H5L_info_t* link, void* found) -> herr_t {
        if (link->type == H5L_TYPE_HARD || link->type == H5L_TYPE_SOFT)
            static_cast<std::vector<Link>*>(found)->push_back({name, link->type == H5L_TYPE_SOFT});
        return 0;
    };
    expect((nested ? H5Lvisit(group, H5_INDEX_NAME, H5_ITER_INC, note, &links)
                   : H5Literate(group, H5_INDEX_NAME, H5_ITER_INC, nullptr, note, &links)) >= 0);
    std::ranges::stable_sort(links, {}, &Link::soft);
    return links;
}

void send_group(hid_t group, const std::string& prefix, bool follow_soft_links, ArraySink& sink) {
    for (const auto& [path, soft] : links_under(group, true)) {
        const hid_t id = soft && !follow_soft_links ? -1 : open_within_file(group, path);
        if (soft && id < 0) continue;
        const Handle object(id);
        if (soft && H5Iget_type(object) == H5I_GROUP) send_group(object, prefix + path + "/", false, sink);
        if (H5Iget_type(object) != H5I_DATASET) continue;
        for (const NamedArray& array : read_dataset(object, prefix + path, sink)) sink.send(array);
    }
}

/// MATLAB's version 7.3 stores a structure as a group, and the cells of a cell array, or one field of an
/// array of structures, as references. Names and shapes come out as from version 5.
void send_matlab(hid_t object, const std::string& parent, const std::string& name, int depth,
                 ArraySink& sink) {
    constexpr int kDeepest = 32;
    expect(depth < kDeepest);
    const std::string kind = first_text(object, {"MATLAB_class"});
    const auto has = [&](const char* attribute) { return H5Aexists(object, attribute) > 0; };
    if (kind == "char" || has("MATLAB_empty") || has("MATLAB_sparse") || has("MATLAB_object_decode")) return;
    if (H5Iget_type(object) == H5I_GROUP) {
        for (const auto& [path, soft] : links_under(object, false)) {
            if (soft || path.starts_with('#')) continue;  // #refs# holds what the references lead to
            send_matlab(Handle(open_within_file(object, path)), parent + name, (depth > 0 ? "/" : "") + path,
                        depth + 1, sink);
        }
        return;
    }
    if (H5Iget_type(object) != H5I_DATASET) return;
    if (H5Tequal(Handle(H5Dget_type(object)), H5T_STD_REF_OBJ) <= 0) {
        for (NamedArray& array : read_dataset(object, parent + name, sink)) {
            std::ranges::reverse(array.shape);
            to_row_major(array);
            sink.send(array);
        }
        return;
    }
    const std::size_t count = points_in(Handle(H5Dget_space(object)));
    if (count > limits::kArrays) give_up(ArrayExit::TooLarge);
    std::vector<hobj_ref_t> references(count);
    expect(self_contained(object) && read_member(object, {}, H5T_STD_REF_OBJ, references.data()) >= 0);
    for (std::size_t i = 0; i < count; ++i) {
        const std::string index = "/" + std::to_string(i + 1);
        send_matlab(Handle(referred_to(object, references[i])), parent,
                    kind == "cell" ? name + index : (count > 1 ? index : "") + name, depth + 1, sink);
    }
}

hid_t open_file(const std::string& path) {
    // The program that measures may still hold the file's lock.
    setenv("HDF5_USE_FILE_LOCKING", "FALSE", 1);
    H5Eset_auto2(H5E_DEFAULT, nullptr, nullptr);
    H5PLset_loading_state(0);
    if (const hid_t file = H5Fopen(path.c_str(), H5F_ACC_RDONLY, H5P_DEFAULT); file >= 0) return file;
    bool in_use = false;
    const auto note = [](unsigned, const H5E_error2_t* error, void* found) -> herr_t {
        if (error->desc != nullptr && std::strstr(error->desc, "open for write") != nullptr)
            *static_cast<bool*>(found) = true;
        return 0;
    };
    H5Ewalk2(H5E_DEFAULT, H5E_WALK_UPWARD, note, &in_use);
    const hid_t shared = in_use ? H5Fopen(path.c_str(), H5F_ACC_RDONLY | H5F_ACC_SWMR_READ, H5P_DEFAULT) : -1;
    if (in_use && shared < 0) give_up(ArrayExit::InUse);
    return shared;
}

}  // namespace

std::vector<NamedArray> read_path(hid_t group, const std::string& path, ArraySink& sink) {
    const hid_t id = open_within_file(group, path);
    if (id < 0) return {};
    const Handle object(id);
    return H5Iget_type(object) == H5I_DATASET ? read_dataset(object, path, sink) : std::vector<NamedArray>{};
}

std::string attribute_at(hid_t group, const std::string& path, const char* name) {
    const Handle object(open_within_file(group, path));
    const std::vector<double> numbers = attribute_numbers(object, name);
    return numbers.empty() ? first_text(object, {name})
                           : std::to_string(static_cast<int>(numbers.front() != 0));
}

void read_hdf5(const std::string& path, ArraySink& sink) {
    const Handle file(open_file(path));
    if (!read_labber(file, sink)) send_group(file, "", true, sink);
}

void read_matlab_hdf5(const std::string& path, ArraySink& sink) {
    send_matlab(Handle(H5Gopen2(Handle(open_file(path)), "/", H5P_DEFAULT)), "", "", 0, sink);
}

}  // namespace larmor::arrays
