#include "support/parallel.h"

#include <tbb/info.h>
#include <tbb/parallel_for.h>
#include <tbb/parallel_pipeline.h>
#include <tbb/task_arena.h>

#include <algorithm>
#include <atomic>
#include <map>

namespace larmor {
namespace {

/// Kept per calling thread: a fresh arena would make its workers join anew for every batch.
tbb::task_arena& arena_for(int threads) {
    thread_local std::map<int, tbb::task_arena> arenas;
    const int workers = worker_count(threads);
    return arenas.try_emplace(workers, workers).first->second;
}

}  // namespace

int worker_count(int threads) {
    const int cores = tbb::info::default_concurrency();
    return threads > 0 ? std::min(threads, cores) : cores;
}

std::size_t pieces_in_flight(int threads) {
    return 8 * static_cast<std::size_t>(worker_count(threads));
}

void run_in_order(std::size_t count, int threads, const std::function<void(std::size_t)>& work,
                  const std::function<bool(std::size_t)>& merge) {
    std::size_t next = 0;
    std::atomic<bool> stopped = false;
    const auto issue = [&](tbb::flow_control& control) {
        if (next == count || stopped) control.stop();
        return next++;
    };
    const auto compute = [&](std::size_t piece) {
        if (!stopped) work(piece);
        return piece;
    };
    const auto collect = [&](std::size_t piece) {
        if (!stopped && !merge(piece)) stopped = true;
    };
    arena_for(threads).execute([&] {
        tbb::parallel_pipeline(
            pieces_in_flight(threads),
            tbb::make_filter<void, std::size_t>(tbb::filter_mode::serial_in_order, issue) &
                tbb::make_filter<std::size_t, std::size_t>(tbb::filter_mode::parallel, compute) &
                tbb::make_filter<std::size_t, void>(tbb::filter_mode::serial_in_order, collect));
    });
}

void run_parallel(std::size_t count, int threads, const std::function<void(std::size_t)>& work) {
    arena_for(threads).execute([&] { tbb::parallel_for(std::size_t{0}, count, work); });
}

}  // namespace larmor
