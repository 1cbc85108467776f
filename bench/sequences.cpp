#include "bench.hpp"
#include "sequence/sequence_board.hpp"
#include "sequence/table_sequence.hpp"

#include <boost_tww/find_contraction_sequence.hpp>
#include <boost_tww/partial_dominating_set.hpp>
#include <boost_tww/simple_graph.hpp>

#include <cstddef>
#include <vector>

namespace bench {

namespace {

/// Kendall's rank correlation.
double agreement(const std::vector<double>& a, const std::vector<double>& b) {
    double sum = 0;
    for (std::size_t i = 0; i < a.size(); ++i)
        for (std::size_t j = 0; j < a.size(); ++j) {
            const double product = (a[i] - a[j]) * (b[i] - b[j]);
            sum += product == 0 ? 0 : std::copysign(1, product);
        }
    return sum / static_cast<double>(a.size() * (a.size() - 1));
}

void compare_predictors(const char* family, const graph& g) {
    using namespace tww::detail;
    const auto input = intake(g);
    const auto& lists = static_cast<const compact_graph&>(*input.graph);
    call_limits limits;
    meter work(limits);
    random_source random;
    const auto up_to = [&](double most) { return static_cast<float>(most * random.unit()); };
    std::vector<double> widths;
    std::vector<double> loads;
    std::vector<double> states;
    for (int round = 0; round < 30; ++round) {
        sequence_board board(lists, work);
        board.draft_all({up_to(2) - 1, up_to(2), up_to(8), up_to(1), random.below(12)}, no_vertex,
                        random, work);
        const found_sequence found = board.result();
        widths.push_back(static_cast<double>(found.width));
        loads.push_back(static_cast<double>(table_load(lists, found.sequence, work)));
        states.push_back(static_cast<double>(
            tww::partial_dominating_set(g, found.sequence, 3, table_options(false)).states));
    }
    row(family, agreement(widths, states), agreement(loads, states));
}

} // namespace

void sequence_scaling() {
    row("family", "vertices", "width", "seconds");
    const auto measure = [](const char* family, const graph& g) {
        std::size_t width = 0;
        const double time = seconds([&] { width = tww::find_contraction_sequence(g).width; }, 2);
        row(family, num_vertices(g), width, time);
    };
    for (const std::size_t side : {316, 1000})
        measure("grid", grid(side));
    for (const std::size_t order : {100'000, 1'000'000})
        measure("geometric", geometric(order, 6));
    for (const std::size_t order : {3000, 30'000})
        measure("preferential", preferential(order));
}

void sequence_predictors() {
    row("family", "width against states", "load against states");
    compare_predictors("grid", grid(20));
    compare_predictors("geometric", geometric(1000, 6));
    compare_predictors("preferential", preferential(150));
}

} // namespace bench
