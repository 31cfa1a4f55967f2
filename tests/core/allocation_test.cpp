#include <cstdlib>

#include "environment/simulator.h"
#include "files/catalogue.h"
#include "support/suite.h"

using namespace larmor;

namespace {
thread_local std::size_t allocations = 0;
}

// Sanitizers bring their own allocator, and this suite is left out of their runs.
#if !defined(__SANITIZE_ADDRESS__) && !defined(__SANITIZE_THREAD__)
[[gnu::noinline]] void* operator new(std::size_t size) {
    ++allocations;
    return std::malloc(size);
}
[[gnu::noinline]] void* operator new(std::size_t size, std::align_val_t alignment) {
    ++allocations;
    return std::aligned_alloc(static_cast<std::size_t>(alignment),
                              padded(size, static_cast<std::size_t>(alignment)));
}
[[gnu::noinline]] void operator delete(void* memory) noexcept {
    std::free(memory);
}
[[gnu::noinline]] void operator delete(void* memory, std::size_t /*size*/) noexcept {
    std::free(memory);
}
[[gnu::noinline]] void operator delete(void* memory, std::align_val_t /*alignment*/) noexcept {
    std::free(memory);
}
#endif

class AllocationTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void steps_allocate_nothing_once_the_buffers_have_grown() {
        for (const char* name : {"t2-100-t", "multi-n"}) {
            const Environment environment = load_environment(name);
            for (const char* heuristic_name : {"pgh", "lookahead", "trained-fast"}) {
                for (const Engine engine : {Engine::Grid, Engine::Particles}) {
                    const HeuristicPtr heuristic =
                        find_heuristic(heuristic_name, environment).contender.heuristic;
                    Episode episode(environment, {engine, 1000});
                    std::vector<std::size_t> counts(6);
                    for (std::size_t& count : counts) {
                        const std::size_t before = allocations;
                        Simulator simulator(environment, Random(4));
                        for (episode.start(Random(4)); !episode.done();)
                            episode.observe(simulator.measure(heuristic->next(episode)));
                        count = allocations - before;
                    }
                    QVERIFY(counts.front() > 0);
                    QCOMPARE(counts.back(), 0U);
                }
            }
        }
    }
};

LARMOR_SUITE(AllocationTest);
#include "allocation_test.moc"
