#pragma once

#include "model/formula/tape.h"

namespace larmor::kernels {

/// This many points pass through all instructions at a time, so that the registers stay in the nearest cache.
inline constexpr std::size_t kFormulaBlock = 256;

/// scalars[scale] · slots[slot] + scalars[offset]
struct Operand {
    std::size_t slot = 0;
    std::size_t scale = 0;
    std::size_t offset = 0;
};

struct Instruction {
    Tape::Op op;
    Operand a;
    Operand b;
    std::size_t result = 0;  ///< a slot
    double low = 0;          ///< a Copy checks that its result lies in this range
    double high = 0;
};

/// Slots from `first_register` on hold one block, and the others all `count` points, aligned and padded as
/// `Lanes` describes. Returns whether every Copy stayed in its range.
bool run_formula(std::span<const Instruction> instructions, const double* scalars, double* const* slots,
                 std::size_t first_register, std::size_t count);

}  // namespace larmor::kernels
