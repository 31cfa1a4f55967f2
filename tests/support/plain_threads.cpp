// Stands in for core/support/parallel.cpp under ThreadSanitizer, which cannot see the locks of a TBB that was
// built without it.

#include <algorithm>
#include <atomic>
#include <thread>
#include <vector>

#include "support/parallel.h"

namespace larmor {

int worker_count(int threads) {
    return threads > 0 ? threads : 4;
}

std::size_t pieces_in_flight(int threads) {
    return 8 * static_cast<std::size_t>(worker_count(threads));
}

void run_parallel(std::size_t count, int threads, const std::function<void(std::size_t)>& work) {
    std::atomic<std::size_t> next = 0;
    std::vector<std::jthread> workers(static_cast<std::size_t>(worker_count(threads)));
    for (std::jthread& worker : workers) {
        worker = std::jthread([&] {
            for (std::size_t piece = 0; (piece = next.fetch_add(1, std::memory_order_relaxed)) < count;)
                work(piece);
        });
    }
}

void run_in_order(std::size_t count, int threads, const std::function<void(std::size_t)>& work,
                  const std::function<bool(std::size_t)>& merge) {
    for (std::size_t first = 0; first < count; first += pieces_in_flight(threads)) {
        const std::size_t wave = std::min(pieces_in_flight(threads), count - first);
        run_parallel(wave, threads, [&](std::size_t i) { work(first + i); });
        for (std::size_t i = 0; i < wave; ++i) {
            if (!merge(first + i)) return;
        }
    }
}

}  // namespace larmor
