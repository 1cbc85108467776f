#include "bag_tables/bag_solver.hpp"
#include "bench.hpp"
#include "problem/core_system.hpp"
#include "problem/translate.hpp"
#include "support/control_groups.hpp"

#include <boost_tww/annotate.hpp>
#include <boost_tww/solve.hpp>

#include <string>

namespace bench {

namespace {

using namespace tww::detail;

/// The tables alone, without the front end, for a minimum dominating set.
std::size_t dominate_by_tables(const graph& g, const bag_effort& effort) {
    call_limits limits;
    meter work(limits);
    call_limits none;
    meter posing(none);
    coverage_problem p = translate(resolve(intake(g), {}, purpose::judging), posing);
    bag_solver solver(core_system(p, p.candidate_list(), {}, work).system, effort, limits);
    least_record least{p, p.total_weight()};
    least.offer(p.candidate_list());
    while (!least.is_settled()) {
        p.rule.k = static_cast<std::uint32_t>(least.best->size() - 1);
        ledger known(0, least.target, least.target);
        for (solver.ask(p, known, &least); !known.settled();)
            solver.step();
    }
    return least.lower_bound;
}

} // namespace

void bag_scaling() {
    row("vertices", "k", "seconds", "on two threads", "peak MB of the process");
    for (const std::size_t order : {100'000, 1'000'000}) {
        const auto prepared = tww::annotate(ribbon(order));
        const auto time = [&](unsigned threads) {
            tww::solve_options options;
            options.threads = threads;
            return seconds(
                [&] { tww::solve(prepared, tww::problem::dominating_set, order / 5, options); },
                order < 1'000'000 ? 3 : 1);
        };
        const double one = time(1);
        const double two = time(2);
        const auto kilobytes = number_in("/proc/self/status", "VmHWM:"); // only Linux has it
        row(order, order / 5, one, two, kilobytes ? std::to_string(*kilobytes / 1024) : "unknown");
    }
}

void bag_kernels() {
    row("graph", "kernel", "threads", "least", "seconds");
    const auto measure = [](const char* name, const graph& g, const named_scan_kernel& kernel,
                            unsigned threads) {
        bag_effort effort;
        effort.kernel = kernel.run;
        effort.threads = threads;
        std::size_t least = 0;
        const double time = seconds([&] { least = dominate_by_tables(g, effort); }, 1);
        row(name, kernel.name, threads, least, time);
    };
    for (const named_scan_kernel& kernel : scan_kernels())
        measure("grid, 16 by 16", grid(16), kernel, 1);
    measure("grid, 16 by 16", grid(16), scan_kernels().back(), 2);
    for (const unsigned threads : {1, 2})
        measure("ribbon, 1,000,000", ribbon(1'000'000), scan_kernels().back(), threads);
}

} // namespace bench
