#ifndef BOOST_TWW_DETAIL_SEQUENCE_ENGINE_HPP
#define BOOST_TWW_DETAIL_SEQUENCE_ENGINE_HPP

#include <boost_tww/contraction_sequence.hpp>
#include <boost_tww/detail/vertex_numbering.hpp>

namespace boost_tww::detail {

using found_sequence = sequence_result<vertex_id>;

/// The width of a valid sequence.
std::size_t replay_width(const adjacency& graph, const std::vector<vertex_pair>& steps);

enum class sequence_goal { narrow, proven };

found_sequence find_sequence(const adjacency& graph, sequence_goal goal,
                             const sequence_options& options);

template <class Vertex>
sequence_result<Vertex> to_descriptors(const found_sequence& found,
                                       const vertex_numbering<Vertex>& ids) {
    sequence_result<Vertex> result{{}, found.width, found.lower_bound};
    result.sequence.reserve(found.sequence.size());
    for (const auto& [kept, removed] : found.sequence)
        result.sequence.emplace_back(ids[kept], ids[removed]);
    return result;
}

} // namespace boost_tww::detail

#endif
