#include "training/backend.h"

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
        throw std::runtime_error(filled(Text::tr("cannot load the training module: %1"), dlerror()));
    // The matrices are small, and idle BLAS threads would spin on the cores that the rollouts need.
    if (void* set_threads = dlsym(module, "openblas_set_num_threads"))
        reinterpret_cast<void (*)(int)>(set_threads)(1);
    return reinterpret_cast<const Backend* (*)()>(entry)();
}

}  // namespace

const Backend& backend() {
    static const Backend* const loaded = load_backend();
    return *loaded;
}

}  // namespace larmor
