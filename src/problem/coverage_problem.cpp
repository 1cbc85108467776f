#include "problem/coverage_problem.hpp"

#include "graph/objective.hpp"
#include "problem/ledger.hpp"

namespace boost_tww::detail {

void offer_filled(const selection_problem& p, std::vector<vertex_id> vertices, value_type value,
                  ledger& known) {
    if (vertices.size() < p.k) {
        vertex_mask free = p.candidates;
        for (const vertex_id v : vertices)
            free[v] = 0;
        for (vertex_id v = 0; vertices.size() < p.k; ++v)
            if (free[v] != 0)
                vertices.push_back(v);
        value = dominated_weight(*p.reach, p.weights, vertices, 1);
    }
    known.offer(value, vertices);
}

} // namespace boost_tww::detail
