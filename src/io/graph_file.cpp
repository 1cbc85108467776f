#include "io/readers.hpp"

namespace boost_tww {
namespace detail {

vertex_id claimed_order(std::uint64_t claim, const line_reader& at, const read_options& options) {
    const std::size_t most = std::min(options.max_vertices, max_vertices);
    if (claim > most)
        at.fail(counted(claim, "vertex") + " are more than the limit of " + std::to_string(most));
    return static_cast<vertex_id>(claim);
}

loaded_graph load_graph(const input& source, const read_options& options) {
    text_file file(source, options.max_bytes);
    line_reader lines(file);
    if (!lines.next_content("c"))
        file.fail(0, "the file holds no graph");
    if (starts_with(lines.line(), "p twm")) {
        const auto tree = read_twm(file, options);
        return {tree, vertex_names(tree->order()), graph_format::twin_model, {}};
    }
    edge_listing listing = read_pace(file, options);
    const auto graph =
        std::make_shared<const compact_graph>(checked_order(listing.names.size()), listing.edges);
    return {graph, std::move(listing.names), graph_format::pace, {}};
}

} // namespace detail

simple_graph<std::size_t> graph_file::graph() const {
    if (format_ == graph_format::twin_model)
        throw invalid_input("the file holds a twin model, not a list of edges");
    return simple_graph<std::size_t>(contents_);
}

twin_model graph_file::model() const {
    if (format_ != graph_format::twin_model)
        throw invalid_input("the file holds a list of edges, not a twin model");
    return twin_model(std::static_pointer_cast<const detail::contraction_tree>(contents_.graph));
}

std::string to_string(graph_format format) {
    switch (format) {
    case graph_format::automatic: return "auto";
    case graph_format::pace: return "pace";
    case graph_format::dimacs: return "dimacs";
    case graph_format::metis: return "metis";
    case graph_format::matrix_market: return "matrix-market";
    case graph_format::edge_list: return "edge-list";
    case graph_format::csv: return "csv";
    case graph_format::graph6: return "graph6";
    case graph_format::graphml: return "graphml";
    case graph_format::dot: return "dot";
    case graph_format::twin_model: return "twin-model";
    }
    throw invalid_input("unknown graph format");
}

} // namespace boost_tww
