#ifndef BOOST_TWW_SRC_PROBLEM_COVERAGE_PROBLEM_HPP
#define BOOST_TWW_SRC_PROBLEM_COVERAGE_PROBLEM_HPP

#include <boost_tww/detail/instance.hpp>
#include <boost_tww/problem.hpp>

namespace boost_tww::detail {

/// A named problem with every default filled in.
struct selection_problem {
    problem kind;
    std::uint32_t k;
    std::shared_ptr<const adjacency> graph; ///< Decides what is connected or independent.
    std::shared_ptr<const adjacency> reach; ///< Decides what is dominated: a power of `graph`.
    std::vector<value_type> weights;
    vertex_mask candidates;

    vertex_id order() const { return graph->order(); }
    bool is_cover() const { return kind == problem::vertex_cover; }
    bool is_connected() const { return kind == problem::connected_dominating_set; }
    bool is_independent() const { return kind == problem::independent_dominating_set; }

    /// Whether any smaller set can be filled up to k vertices without loss.
    bool is_monotone() const { return kind == problem::dominating_set; }
};

class ledger;

/// Offers a set of at most k vertices, filled up with other candidates if it is smaller.
void offer_filled(const selection_problem& p, std::vector<vertex_id> vertices, value_type value,
                  ledger& known);

} // namespace boost_tww::detail

#endif
