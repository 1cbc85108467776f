#include "connected/connected_instance.hpp"

#include "graph/vertex_sets.hpp"

#include <boost/assert.hpp>

#include <algorithm>

namespace boost_tww::detail {

connected_instance::connected_instance(const coverage_problem& p, const presolved& left,
                                       meter& work)
    : rule(p.rule), lease(work.limits()), vertex(left.alive),
      graph(induced_graph(*p.graph, vertex, work, lease)),
      system(core_system(p, vertex, {}, work).system) {
    BOOST_ASSERT_MSG(std::all_of(system.groups.begin(), system.groups.end(),
                                 [](const group& g) { return g.type == group::kind::overlap; }),
                     "a gain only falls as a set grows, and never below 0");
    const ragged<vertex_id> anchors_of = p.rule.anchors.transposed(p.order());
    anchors = ragged<item_id>::gather(p.rule.anchors.rows(), [&](auto emit) {
        for (item_id i{0}; i < vertex.size(); ++i)
            for (const vertex_id anchor : anchors_of[vertex[i]])
                emit(anchor, i);
    });
}

} // namespace boost_tww::detail
