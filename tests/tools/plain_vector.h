// For clang-tidy only. Clang 14 instantiates constexpr members of std::vector too early for LibTorch's
// headers, which use vectors of incomplete types. This makes those members ordinary functions.
#pragma GCC system_header

#include <string>

#pragma push_macro("_GLIBCXX20_CONSTEXPR")
#undef _GLIBCXX20_CONSTEXPR
#define _GLIBCXX20_CONSTEXPR
#define __fill_a1 fill_bits  // an earlier header has declared it constexpr
#include <vector>
#undef __fill_a1
#pragma pop_macro("_GLIBCXX20_CONSTEXPR")
