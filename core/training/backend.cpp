#include "training/backend.h"

#include <dlfcn.h>

#include <filesystem>

#include "support/text.h"

namespace larmor {
namespace {

/// The module lies beside this library, in the build tree and under any prefix.
std::filesystem::path torch_module_path() {
    static const char anchor = 0;
    Dl_info library{};
    dladdr(&anchor, &library);
    return std::filesystem::path(library.dli_fname).parent_path() / "larmor" / "larmor-torch.so";
}

const TorchBackend* load_torch() {
    void* module = dlopen(torch_module_path().c_str(), RTLD_LAZY | RTLD_LOCAL);
    void* entry = module != nullptr ? dlsym(module, "larmor_torch_backend") : nullptr;
    if (entry == nullptr)
        throw std::runtime_error(filled(Text::tr("cannot load the LibTorch module: %1"), dlerror()));
    // OpenBLAS would start threads for products that take microseconds.
    if (void* set_threads = dlsym(module, "openblas_set_num_threads"))
        reinterpret_cast<void (*)(int)>(set_threads)(1);
    return reinterpret_cast<const TorchBackend* (*)()>(entry)();
}

}  // namespace

bool has_torch() {
    return std::filesystem::exists(torch_module_path());
}

const TorchBackend& torch_backend() {
    static const TorchBackend* const loaded = load_torch();
    return *loaded;
}

void move_actor(Actor& actor, const std::vector<double>& step) {
    const double* next = step.data();
    for (float& weight : actor.network.weights) weight += static_cast<float>(*next++);
    for (float& log_std : actor.log_std) log_std += static_cast<float>(*next++);
}

}  // namespace larmor
