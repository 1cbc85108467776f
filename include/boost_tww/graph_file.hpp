#ifndef BOOST_TWW_GRAPH_FILE_HPP
#define BOOST_TWW_GRAPH_FILE_HPP

#include <boost_tww/input.hpp>
#include <boost_tww/simple_graph.hpp>
#include <boost_tww/twin_model.hpp>
#include <boost_tww/vertex_names.hpp>

namespace boost_tww {
namespace detail {

/// What a reader has made of a file.
struct loaded_graph {
    std::shared_ptr<const adjacency> graph;
    vertex_names names;
    graph_format format = graph_format::automatic;
    std::vector<std::string> notes;
};

loaded_graph load_graph(const input& source, const read_options& options);

} // namespace detail

/// A graph or a twin model from a file, on the vertices 0..n-1. The algorithms of this library
/// take it in place of a graph.
class graph_file : public detail::prepared_graph<std::size_t> {
public:
    /// Reads the whole input. Throws `read_error` with the file, the line and the cause.
    explicit graph_file(const input& source, const read_options& options = {})
        : graph_file(detail::load_graph(source, options)) {}

    graph_format format() const { return format_; }
    const vertex_names& names() const { return names_; }

    /// What the reader assumed or dropped, a sentence each.
    const std::vector<std::string>& notes() const { return notes_; }

    std::size_t vertex_count() const { return contents_.graph->order(); }
    std::uint64_t edge_count() const { return contents_.graph->edge_count(); }

    /// The contents as a BGL graph. The first throws `invalid_input` if the format is
    /// `twin_model`, and the second if it is not.
    simple_graph<std::size_t> graph() const;
    twin_model model() const;

private:
    explicit graph_file(detail::loaded_graph loaded)
        : prepared_graph(detail::numbered_by_index(loaded.graph)), format_(loaded.format),
          names_(std::move(loaded.names)), notes_(std::move(loaded.notes)) {}

    graph_format format_;
    vertex_names names_;
    std::vector<std::string> notes_;
};

/// The name of a format, as the `tww` program spells it.
std::string to_string(graph_format format);

} // namespace boost_tww

#endif
