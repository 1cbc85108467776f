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
#include <type_traits>
#include <utility>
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

using vertex_placer = std::function<std::pair<double, double>(vertex_id)>;

/// Without `place`, Graphviz lays the graph out.
void draw_solution(std::ostream& out, const instance& input, problem kind,
                   const std::vector<vertex_id>& chosen, const vertex_namer& name,
                   const vertex_placer& place, const draw_options& options);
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
template <class Graph, class NameMap, class Vertices = std::vector<vertex_of<Graph>>>
void write_solution_dot(std::ostream& out, const Graph& g, problem kind, const Vertices& chosen,
                        const NameMap& name, const draw_options& options = {}) {
    const auto& input = detail::intake_with_arcs(g);
    detail::draw_solution(out, input, kind, input.numbering->numbers(chosen),
                          detail::namer(*input.numbering, name), nullptr, options);
}

/// The same, with each vertex at its own coordinates. `position` gives a pair, or any two numbers
/// that a structured binding takes, with y upwards. Throws `invalid_input` for one that is not
/// finite.
template <class Graph, class NameMap, class PositionMap,
          class Vertices = std::vector<vertex_of<Graph>>>
void write_solution_map(std::ostream& out, const Graph& g, problem kind, const Vertices& chosen,
                        const NameMap& name, const PositionMap& position,
                        const draw_options& options = {}) {
    const auto& input = detail::intake_with_arcs(g);
    const auto place = [&](detail::vertex_id v) {
        const auto [x, y] = detail::read_vertex(position, *input.numbering, v);
        return std::pair(static_cast<double>(x), static_cast<double>(y));
    };
    detail::draw_solution(out, input, kind, input.numbering->numbers(chosen),
                          detail::namer(*input.numbering, name), place, options);
}

/// Writes Graphviz DOT of the last trigraphs of a sequence, side by side, with their red edges and
/// the pair that is contracted next. Throws `invalid_sequence` too.
template <class Graph, class Sequence, class NameMap>
void write_sequence_dot(std::ostream& out, const Graph& g, const Sequence& sequence,
                        const NameMap& name, const draw_options& options = {}) {
    const auto& input = detail::intake_to_contract(g);
    detail::draw_sequence(out, input.graph, detail::intake_sequence(*input.numbering, sequence),
                          detail::namer(*input.numbering, name), options);
}

} // namespace boost_tww

#endif
