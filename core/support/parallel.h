#pragma once

#include <cstddef>
#include <functional>

namespace larmor {

/// The number of workers that `threads` stands for; 0 means every core.
int worker_count(int threads);

/// How many pieces `run_in_order` has under way at most. Piece i may use slot i % this.
std::size_t pieces_in_flight(int threads);

/// Calls `work(i)` for i < count in parallel and `merge(i)` one at a time in the order of i, so that
/// sums do not depend on the number of threads. No piece is merged after `merge` returns false.
void run_in_order(std::size_t count, int threads, const std::function<void(std::size_t)>& work,
                  const std::function<bool(std::size_t)>& merge);

void run_parallel(std::size_t count, int threads, const std::function<void(std::size_t)>& work);

}  // namespace larmor
