#include "bench.hpp"
#include "dense/pick_search.hpp"
#include "heuristics/shift_kernels.hpp"
#include "support/random.hpp"

#include <cstdint>
#include <vector>

namespace bench {

namespace {

using namespace tww::detail;

/// Each of so many sites reaches each of as many targets by chance.
cover_system random_system(std::uint32_t size, double chance, meter& work) {
    random_source random;
    cover_system system;
    for (vertex_id v = 0; v < size; ++v) {
        system.vertex.push_back(v);
        system.cost.push_back(1);
    }
    for (std::uint32_t target = 0; target < size; ++target) {
        std::vector<site_id> sites;
        for (site_id s{0}; s < size; ++s)
            if (random.unit() < chance)
                sites.push_back(s);
        system.add_target(sites);
    }
    system.finish(work);
    return system;
}

void time_bitsets() {
    call_limits limits;
    meter work(limits);
    const cover_system system = random_system(300, 0.3, work);
    const bit_system bits(system);
    for (const bit_kernels& kernels : usable_bit_kernels())
        row("bitsets, the best 5 of 300", kernels.name, seconds([&] {
                value_type need = 1;
                pick_search search(
                    bits, kernels,
                    [&](const std::vector<site_id>&, value_type found) { return need = found + 1; },
                    work);
                search.plant(5, need);
                for (std::size_t subtree = 0; subtree < search.subtrees(); ++subtree)
                    for (search.enter(subtree); !search.run(need, work.spent() + 1'000'000);) {
                    }
            }));
}

void time_annealer() {
    random_source random;
    std::vector<float> deltas;
    std::vector<shift_term> terms;
    for (std::uint32_t delta = 0; delta < 40; ++delta) {
        deltas.push_back(static_cast<float>(random.unit() - 0.5));
        terms.push_back({delta, static_cast<lane_set>(random.next())});
    }
    for (const named_shift_kernel& kernel : shift_kernels())
        row("annealer, 2,000,000 sums of 40 terms", kernel.name, seconds([&] {
                for (int sum = 0; sum < 2'000'000; ++sum) {
                    lane_values sums{};
                    kernel.run(terms, deltas.data(), sums);
                }
            }));
}

} // namespace

void other_kernels() {
    row("task", "kernel", "seconds");
    time_bitsets();
    time_annealer();
}

} // namespace bench
