#include "io/readers.hpp"
#include "io/rows.hpp"
#include "support/machine.hpp"

#include <boost_tww/read_graph.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <memory>
#include <utility>

namespace boost_tww {
namespace detail {

namespace {

edge_listing read_listing(text_file& file, graph_format format, const read_options& options) {
    switch (format) {
    case graph_format::pace:
    case graph_format::dimacs: return read_pace(file, options);
    case graph_format::metis: return read_metis(file, options);
    case graph_format::matrix_market: return read_matrix_market(file, options);
    case graph_format::graph6: return read_graph6(file, options);
    case graph_format::graphml: return read_graphml(file);
    case graph_format::dot: return read_dot(file);
    default: break;
    }
    const char separator = file.separator();
    if (format == graph_format::csv)
        return read_table(file, separator == blanks ? ',' : separator, options);
    return read_table(file, separator == '\t' ? separator : blanks, options);
}

void note_losses(const edge_listing& listing, const compact_graph& graph, text_file& file) {
    const auto loops =
        static_cast<std::size_t>(std::count_if(listing.edges.begin(), listing.edges.end(),
                                               [](vertex_pair e) { return e.first == e.second; }));
    if (loops > 0)
        file.note("dropped " + counted(loops, "loop"));
    if (const std::uint64_t repeats = listing.edges.size() - loops - graph.edge_count();
        repeats > 0)
        file.note("dropped " + counted(repeats, "repeated or reversed edge"));
    if (listing.directed)
        file.note("ignored the directions of the edges");
    if (listing.weighted)
        file.note("ignored weights or further columns");
}

} // namespace

loaded_graph load_graph(const input& source, const read_options& options) {
    text_file file(source, options.max_bytes);
    const graph_format format =
        options.format == graph_format::automatic ? recognise_format(file) : options.format;
    if (format == graph_format::twin_model)
        return read_twm(file, options);
    edge_listing listing = read_listing(file, format, options);
    const auto graph = std::make_shared<const compact_graph>(
        claimed_order(listing.names.size(), file, 0, options), listing.edges);
    check_edge_count(listing, graph->edge_count(), file);
    note_losses(listing, *graph, file);
    return {graph, std::move(listing.names), format, file.notes()};
}

void check_listable(const graph_file& file, const input& source) {
    constexpr std::size_t bytes_per_edge = 128; // in an adjacency_list, with room to grow
    if (file.format() == graph_format::twin_model &&
        file.edge_count() > available_memory() / bytes_per_edge)
        throw read_error(source.path().string(), 0,
                         "the model's " + counted(file.edge_count(), "edge") +
                             " do not fit in memory: use graph_file, which does not list them");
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
