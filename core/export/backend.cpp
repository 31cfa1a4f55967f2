#include "export/backend.h"

#include <dlfcn.h>

#include <filesystem>

#include "support/text.h"

namespace larmor {
namespace {

const Backend* load_backend() {
    // The module lies beside this library, in the build tree and under any prefix.
    static const char anchor = 0;
    Dl_info library{};
    dladdr(&anchor, &library);
    const auto path = std::filesystem::path(library.dli_fname).parent_path() / "larmor" / "larmor-torch.so";
    void* module = dlopen(path.c_str(), RTLD_LAZY | RTLD_LOCAL);
    void* entry = module != nullptr ? dlsym(module, "larmor_backend") : nullptr;
    if (entry == nullptr)
        throw std::runtime_error(filled(Text::tr("cannot load the LibTorch module: %1"), dlerror()));
    return reinterpret_cast<const Backend* (*)()>(entry)();
}

}  // namespace

const Backend& backend() {
    static const Backend* const loaded = load_backend();
    return *loaded;
}

}  // namespace larmor
