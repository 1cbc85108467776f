#include "connected/linking_search.hpp"

#include "connected/link_rule.hpp"
#include "set_systems/system_search.hpp"

#include <boost/assert.hpp>

#include <algorithm>

namespace boost_tww::detail {

namespace {

/// In a connected set of two or more, a vertex is reached by its neighbour and need not reach
/// itself. The relaxation then knows that it wastes that much.
set_system system_of_linked(coverage_problem p, const presolved& left, meter& work) {
    if (p.target_graph() != nullptr && p.rule.k > 1) {
        BOOST_ASSERT(std::is_sorted(left.alive.begin(), left.alive.end()));
        ragged<vertex_id> lists;
        for (vertex_id v = 0; v < p.order(); ++v) {
            if (std::binary_search(left.alive.begin(), left.alive.end(), v))
                p.target_graph()->append_neighbours(v, lists.entries);
            lists.end_row();
        }
        p.reach = reach_by_lists(std::move(lists), p.order());
    }
    return core_system(p, left.alive, {left.multipliers, {}}, work).system;
}

} // namespace

searcher_factory linking_search(const coverage_problem& p, const presolved& left, ledger& known,
                                call_limits& limits) {
    BOOST_ASSERT(!p.rule.budget && p.rule.anchors.rows() == 0);
    meter work(limits);
    const link_rule rule(std::make_shared<const connected_instance>(p, left, work), p.order());
    presolved linked = left;
    linked.system = std::make_shared<const set_system>(system_of_linked(p, left, work));
    return system_search(p, linked, true, known, limits,
                         [rule] { return std::make_unique<link_rule>(rule); });
}

} // namespace boost_tww::detail
