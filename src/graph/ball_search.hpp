#ifndef BOOST_TWW_SRC_GRAPH_BALL_SEARCH_HPP
#define BOOST_TWW_SRC_GRAPH_BALL_SEARCH_HPP

#include "graph/arc_network.hpp"
#include "support/limits.hpp"

#include <boost_tww/detail/instance.hpp>

#include <functional>
#include <memory>
#include <vector>

namespace boost_tww::detail {

/// Finds what lies within a radius, in time that grows only with what it finds. It belongs to one
/// thread.
class ball_search {
public:
    /// Is shown a vertex, the place of a source in its list, and the distance from there.
    using pair_visitor = std::function<void(vertex_id, std::size_t, double)>;

    explicit ball_search(std::size_t order) : order_(order) {}
    virtual ~ball_search() = default;

    /// The vertices that any of some distinct ones reach, each once. They last until the next call.
    virtual const std::vector<vertex_id>& run(span<vertex_id> sources) = 0;

    /// Of a vertex that the last call found, in the caller's units.
    virtual double distance(vertex_id v) const = 0;

    /// Shows each vertex the `count` nearest of the distinct sources that reach it, and perhaps
    /// further ones, each once. That takes about `count` passes, however much the balls overlap.
    void visit_nearest(span<vertex_id> sources, std::size_t count, meter& work,
                       const pair_visitor& visit);

    /// Shows `visit` what one source reaches, the nearest first, until that returns false.
    virtual void visit_outwards(vertex_id source,
                                const std::function<bool(vertex_id, double)>& visit);

private:
    /// The same for all the sources at once, which is faster where their balls overlap much.
    virtual void visit_at_once(span<vertex_id> sources, std::size_t count, meter& work,
                               const pair_visitor& visit) = 0;

    std::size_t order_;
};

/// How far a search along arcs goes.
struct arc_radius {
    std::size_t hops;  ///< Unless the arcs have lengths.
    bool is_two_sided; ///< Then a source reaches just the heads of its own arcs, and not itself.
};

// The arcs and the instance must outlive their search.
std::unique_ptr<ball_search> search_along(const arc_network& arcs, arc_radius radius);

/// Along its arcs if it has any, and otherwise in its graph.
std::unique_ptr<ball_search> search_of(const instance& input, std::size_t radius);

} // namespace boost_tww::detail

#endif
