#pragma once

#include <cstddef>
#include <cstdint>
#include <new>
#include <span>
#include <vector>

namespace larmor {

/// Arrays given to the vector kernels hold a multiple of this many values, so no loop has a tail.
inline constexpr std::size_t kLanes = 8;

constexpr std::size_t padded(std::size_t count, std::size_t lanes = kLanes) {
    return (count + lanes - 1) / lanes * lanes;
}

template <class T>
struct CacheLineAllocator {
    using value_type = T;
    static constexpr std::align_val_t kAlignment{64};

    CacheLineAllocator() = default;
    template <class U>
    explicit CacheLineAllocator(const CacheLineAllocator<U>& /*other*/) {}
    T* allocate(std::size_t count) { return static_cast<T*>(::operator new(count * sizeof(T), kAlignment)); }
    void deallocate(T* values, std::size_t /*count*/) { ::operator delete(values, kAlignment); }
    bool operator==(const CacheLineAllocator&) const = default;
};

template <class T>
using Lanes = std::vector<T, CacheLineAllocator<T>>;

/// Whether vector code can take these values: they start on a cache line, and fill whole vectors.
template <class T>
bool in_whole_lanes(std::span<T> values) {
    return values.size() % kLanes == 0 &&
           reinterpret_cast<std::uintptr_t>(values.data()) % (kLanes * sizeof(double)) == 0;
}

}  // namespace larmor
