#ifndef BOOST_TWW_TEST_ENGINE_FIXTURE_HPP
#define BOOST_TWW_TEST_ENGINE_FIXTURE_HPP

#include "bag_tables/bag_effort.hpp"
#include "engine/named_problem.hpp"
#include "graph/tree_recorder.hpp"
#include "schedule/scheduler.hpp"
#include "support/brute_force.hpp"
#include "support/checks.hpp"

#include <boost_tww/detail/intake.hpp>

namespace test {

using namespace boost_tww::detail;

/// A seeded problem with weights and candidates, in the engines' form and in the reference's.
/// The front end settles most small graphs by itself, so the engines are tested without it.
struct engine_case {
    engine_case(std::uint64_t seed, tww::problem kind, std::size_t most_vertices,
                std::size_t most_percent = 60)
        : roll(seed), g(random_graph(3 + roll.below(most_vertices - 2), roll, most_percent)),
          truth(to_matrix(g), kind), p(translate(intake(g), kind, 1)) {
        const bool weighted = kind != tww::problem::vertex_cover && roll.percent(50);
        for (vertex_id v = 0; v < p.order(); ++v) {
            truth.weights[v] = weighted ? static_cast<value_type>(roll.below(9)) : 1;
            truth.candidates[v] = v < 2 || roll.percent(85);
            p.candidates[v] = truth.candidates[v] ? 1 : 0;
            if (truth.candidates[v])
                candidates.push_back(v);
        }
        if (!p.targets_are_edges())
            p.weights = truth.weights;
        p.rule.k =
            static_cast<std::uint32_t>(1 + roll.below(std::min<std::size_t>(candidates.size(), 7)));
    }

    std::shared_ptr<const contraction_tree> random_tree() {
        const sequence steps = random_sequence(p.order(), roll);
        return build_tree(p.graph, {steps.begin(), steps.end()}, work, lease);
    }

    maybe_value value(const std::vector<vertex_id>& chosen) const {
        return truth.value({chosen.begin(), chosen.end()});
    }

    dice roll;
    graph g;
    reference truth;
    coverage_problem p;
    std::vector<vertex_id> candidates;
    call_limits limits;
    meter work{limits};
    memory_lease lease{limits};
};

/// Limits so small that graphs within reach of brute force need dives, multipliers and branching.
inline bag_effort tiny_effort(dice& roll) {
    bag_effort effort;
    effort.cheap_pairs = std::array<std::size_t, 4>{1, 4, 16, 256}[roll.below(4)];
    effort.region_items = 2 + roll.below(30);
    effort.first_rows = 1 + roll.below(4);
    effort.most_rows = effort.first_rows << roll.below(8);
    effort.kernel = scan_kernels()[roll.below(scan_kernels().size())].run;
    return effort;
}

} // namespace test

#endif
