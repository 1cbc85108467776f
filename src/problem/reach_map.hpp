#ifndef BOOST_TWW_SRC_PROBLEM_REACH_MAP_HPP
#define BOOST_TWW_SRC_PROBLEM_REACH_MAP_HPP

#include "graph/ball_search.hpp"
#include "support/limits.hpp"

#include <boost_tww/detail/adjacency.hpp>
#include <boost_tww/detail/ragged.hpp>

#include <memory>
#include <vector>

namespace boost_tww::detail {

/// Which candidate reaches which target. The operations are those that a twin model can offer
/// without listing its edges. Targets also have positions, an order in which each reach falls into
/// few runs.
class reach_map {
public:
    virtual ~reach_map() = default;

    /// The targets that some of the candidates reach, each once.
    virtual std::vector<vertex_id> reached(const std::vector<vertex_id>& chosen) const = 0;

    /// Adds to each target's count how many of the candidates reach it. Beyond `enough` it may
    /// count too few.
    virtual void count_reaches(const std::vector<vertex_id>& chosen, std::uint32_t enough,
                               std::vector<std::uint32_t>& counts, meter& work) const;

    /// Does the costly part of the set-up, once. All that follows needs it.
    virtual void prepare(meter& work) = 0;

    /// The number of entries that represent the map, and so the cost of `sums`.
    virtual std::size_t footprint() const = 0;

    /// For each candidate, the sum of `values` over the targets that it reaches.
    virtual std::vector<value_type> sums(const std::vector<value_type>& values) const = 0;

    virtual vertex_id position(vertex_id target) const = 0;

    /// Appends disjoint runs that hold exactly the targets that a candidate reaches.
    virtual void append_runs(vertex_id candidate, std::vector<position_run>& runs) const = 0;
    virtual void append_targets(vertex_id candidate, std::vector<vertex_id>& targets) const = 0;

    /// The graph whose closed neighbourhoods are the reaches. Null if there is none.
    virtual const adjacency* graph() const = 0;
};

/// Each vertex is a target, and reaches those within `radius` edges. With a radius of 1 a twin
/// model stays implicit.
std::shared_ptr<reach_map> reach_in_graph(std::shared_ptr<const adjacency> graph,
                                          std::size_t radius);

/// Each vertex is a target in each of some layers of arcs, which are the rings: in layer j vertex v
/// is the target j n + v. Once it is prepared, it knows only what the `candidates` reach of those
/// that weigh something.
std::shared_ptr<reach_map> reach_along_arcs(std::vector<std::shared_ptr<const arc_network>> layers,
                                            arc_radius radius, vertex_mask candidates,
                                            const std::vector<value_type>& weights,
                                            unsigned threads);

/// Row c lists, each once, the targets that candidate c reaches.
std::shared_ptr<reach_map> reach_by_lists(ragged<vertex_id> lists, vertex_id targets);

} // namespace boost_tww::detail

#endif
