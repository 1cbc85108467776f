#ifndef BOOST_TWW_DRAW_HPP
#define BOOST_TWW_DRAW_HPP

#include <boost_tww/detail/intake.hpp>
#include <boost_tww/detail/vertex_map.hpp>
#include <boost_tww/problem.hpp>

#include <cstddef>
#include <functional>
#include <memory>
#include <ostream>
#include <sstream>
#include <string>
#include <vector>

namespace boost_tww {

/// The last, optional argument of the writers of pictures.
struct draw_options {
    /// A chosen vertex dominates everything up to this distance.
    std::size_t radius = 1;

    /// The picture of a sequence starts once this many vertices are left, from 1 to 64.
    std::size_t steps = 12;
};

/// The most that the picture of a solution shows.
inline constexpr std::size_t max_drawn_vertices = 20'000;
inline constexpr std::size_t max_drawn_edges = 100'000;

namespace detail {

using vertex_namer = std::function<std::string(vertex_id)>;

void draw_solution(std::ostream& out, const adjacency& graph, problem kind,
                   const std::vector<vertex_id>& chosen, const vertex_namer& name,
                   const draw_options& options);
void draw_sequence(std::ostream& out, const std::shared_ptr<const adjacency>& graph,
                   const std::vector<vertex_pair>& steps, const vertex_namer& name,
                   const draw_options& options);

template <class Vertex, class NameMap>
vertex_namer namer(const vertex_numbering<Vertex>& ids, const NameMap& name) {
    return [&](vertex_id v) {
        std::ostringstream text;
        text << read_vertex(name, ids, v);
        return text.str();
    };
}

} // namespace detail

/// Writes Graphviz DOT of g that marks the chosen vertices, and what they dominate or cover.
///
/// `name` is a property map or a function that gives something printable for each vertex. Throws
/// `invalid_input` for a graph past the limits above, and `error` if the stream fails.
template <class Graph, class NameMap, class Vertices = std::vector<detail::vertex_of<Graph>>>
void write_solution_dot(std::ostream& out, const Graph& g, problem kind, const Vertices& chosen,
                        const NameMap& name, const draw_options& options = {}) {
    const auto& input = detail::intake(g);
    detail::draw_solution(out, *input.graph, kind, input.numbering->numbers(chosen),
                          detail::namer(*input.numbering, name), options);
}

/// Writes Graphviz DOT of the last trigraphs of a sequence, side by side, with their red edges and
/// the pair that is contracted next. Throws `invalid_sequence` too.
template <class Graph, class Sequence, class NameMap>
void write_sequence_dot(std::ostream& out, const Graph& g, const Sequence& sequence,
                        const NameMap& name, const draw_options& options = {}) {
    const auto& input = detail::intake(g);
    detail::draw_sequence(out, input.graph, detail::intake_sequence(*input.numbering, sequence),
                          detail::namer(*input.numbering, name), options);
}

} // namespace boost_tww

#endif
