#include "graph/near_points.hpp"
#include "io/formats/format_table.hpp"
#include "io/listed_edges.hpp"
#include "support/machine.hpp"

#include <boost_tww/detail/edge_map.hpp>
#include <boost_tww/read_graph.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <locale>
#include <memory>
#include <sstream>
#include <utility>

namespace boost_tww {

namespace detail {

namespace {

void note_losses(const edge_listing& listing, const compact_graph& graph, text_file& file,
                 const read_options& options) {
    const auto loops =
        static_cast<std::size_t>(std::count_if(listing.edges.begin(), listing.edges.end(),
                                               [](vertex_pair e) { return e.first == e.second; }));
    if (loops > 0)
        file.note("dropped " + counted(loops, "loop"));
    if (const std::uint64_t repeats = listing.edges.size() - loops - graph.edge_count();
        repeats > 0 && !options.directed && !options.edge_values)
        file.note("dropped " + counted(repeats, "repeated or reversed edge"));
    if (options.directed && !listing.undirected_edges.empty())
        file.note("took " + counted(listing.undirected_edges.size(), "undirected edge") +
                  " to lead both ways");
    if (listing.directed && !listing.two_sided && !options.directed)
        file.note("ignored the directions of the edges");
    if (!listing.unused_data.empty())
        file.note("ignored the edges' " +
                  std::string(listing.unused_data.size() == 1 ? "column or attribute "
                                                              : "columns or attributes ") +
                  quoted_list(listing.unused_data));
}

/// Sides that the caller asked for, or that belong to the format, decide what may be chosen. Others
/// only mark the names.
void settle_sides(edge_listing& listing, const file_format& format, text_file& file,
                  const read_options& options) {
    if (options.two_sided && !listing.two_sided)
        split_ends(listing);
    if (options.two_sided || format.format == graph_format::hypergraph ||
        (listing.two_sided && format.read_siting != nullptr))
        listing.names.split_sides();
    else if (listing.two_sided)
        file.note("the graph has two sides, whose names now start with L and R");
}

/// Fails for an option that the format would ignore.
void check_options(const file_format& format, const text_file& file, const read_options& options) {
    const bool has_points = holds_points(format.format);
    const bool is_table =
        format.format == graph_format::edge_list || format.format == graph_format::csv;
    const std::string this_is = std::string(", and this is ") + format.name;
    if (options.transpose && format.format != graph_format::matrix)
        file.fail(0, "read_options::transpose is only for graph_format::matrix" + this_is);
    if (options.sites && !has_points)
        file.fail(0, "read_options::sites is only for graph_format::points" + this_is);
    if (options.columns && !is_table && format.format != graph_format::points)
        file.fail(0, "only a table has columns to choose" + this_is);
    if ((options.two_sided || options.directed) && !format.orders_ends)
        file.fail(0, std::string("the edges of ") + format.name +
                         " have no first end, so it cannot be read as " +
                         (options.directed ? "directed" : "two-sided"));
    if (has_points && options.two_sided && !options.sites)
        file.fail(0, "points have two sides only with a second table, in read_options::sites");
    if (has_points && (options.directed || options.edge_values))
        file.fail(0,
                  std::string("points are joined by their distances, so they take no ") +
                      (options.directed ? "read_options::directed" : "read_options::edge_values"));
}

/// Takes the names from the attribute of `read_options::name_column`. That may be meant for other
/// files, so the vertices need not have it.
edge_listing read_named(const file_format& format, text_file& file, read_options options) {
    if (!options.name_column || !is_one_of(format.name, "graphml gexf gml dot"))
        return format.read(file, options);
    const std::string heading = *options.name_column;
    std::vector<std::string>& asked = options.vertex_columns;
    const bool is_data = std::find(asked.begin(), asked.end(), heading) != asked.end();
    if (!is_data)
        asked.push_back(heading);
    edge_listing listing = format.read(file, options);
    std::vector<vertex_column>& columns = listing.vertex_columns;
    const auto column = std::find_if(columns.begin(), columns.end(),
                                     [&](const vertex_column& own) { return own.name == heading; });
    if (column == columns.end())
        return listing;
    std::vector<std::string> labels(listing.names.size());
    for (const vertex_column::cell& cell : column->cells)
        labels[cell.vertex] = trimmed(cell.text);
    if (prefer_labels(listing, labels, file))
        file.note("named the vertices by their attribute " + quote(heading));
    if (!is_data)
        columns.erase(column);
    return listing;
}

/// Fails unless the file has every column of vertices that is asked for, and notes its others.
void settle_vertex_columns(siting_listing& listing, const input& source, text_file& file,
                           const read_options& options) {
    std::vector<std::string> present;
    for (vertex_column& column : listing.vertex_columns) {
        present.push_back(column.name);
        if (column.file.empty())
            column.file = source.name();
    }
    const std::vector<std::string>& unused = listing.unused_vertex_data;
    for (const std::string& name : options.vertex_columns) {
        if (std::find(present.begin(), present.end(), name) != present.end())
            continue;
        present.insert(present.end(), unused.begin(), unused.end());
        file.fail(0, "the vertices have no column or attribute " + quote(name) + ": they have " +
                         (present.empty() ? "none" : quoted_list(present)));
    }
    if (!options.vertex_columns.empty() || listing.points)
        note_unread_vertex_data(unused, file);
}

} // namespace

void note_unread_vertex_data(const std::vector<std::string>& names, text_file& file) {
    if (!names.empty())
        file.note(
            "ignored the vertices' " +
            std::string(names.size() == 1 ? "column or attribute " : "columns or attributes ") +
            quoted_list(names));
}

loaded_graph load_graph(const input& source, const read_options& options) {
    text_file file(source, options.max_bytes);
    const file_format& format = options.format == graph_format::automatic
                                    ? recognise_format(file, options.columns.has_value())
                                    : format_named(options.format);
    check_options(format, file, options);
    siting_listing listing = format.read_siting != nullptr
                                 ? format.read_siting(file, options)
                                 : siting_listing{read_named(format, file, options)};
    settle_vertex_columns(listing, source, file, options);
    if (listing.model && options.edge_values)
        file.fail(0, "the edges of a twin model have no numbers");
    if (listing.model)
        return {listing.model, std::move(listing.names), format.format, file.notes(), {}};
    settle_sides(listing, format, file, options);
    auto graph = std::make_shared<const compact_graph>(
        claimed_order(listing.names.size(), file, 0, options), listing.edges);
    check_edge_count(listing, graph->edge_count(), file);
    note_losses(listing, *graph, file, options);
    const auto listed = options.directed || options.edge_values
                            ? std::make_shared<const listed_edges>(listing, file, options)
                            : nullptr;
    if (listed && listed->has_gaps()) // what is no route is no edge either
        graph = std::make_shared<const compact_graph>(graph->order(), listed->edges());
    std::vector<std::string> notes = file.notes();
    notes.insert(notes.end(), listing.other_notes.begin(), listing.other_notes.end());
    return {graph,
            std::move(listing.names),
            format.format,
            std::move(notes),
            std::move(listing.unused_data),
            listed,
            options.edge_values.has_value(),
            std::make_shared<const std::vector<vertex_column>>(std::move(listing.vertex_columns)),
            std::move(listing.points),
            std::move(listing.costs)};
}

decimal radius_as_decimal(double radius) {
    check_radius(radius);
    constexpr double beyond_any_path = 1e30;
    radius = std::min(radius, beyond_any_path);
    decimal shortest; // 0 for what is too small to be written
    for (int digits = 17; digits > 0; --digits) {
        std::ostringstream text;
        text.imbue(std::locale::classic());
        text.precision(digits);
        text << radius;
        if (const auto number = decimal::parse(text.str());
            number && (digits == 17 || static_cast<double>(*number) == radius))
            shortest = *number;
    }
    return shortest;
}

void check_listable(const graph_file& file, const input& source) {
    constexpr std::size_t bytes_per_edge = 128; // in an adjacency_list, with room to grow
    if (holds_points(file.format()))
        throw read_error(source.name(), 0,
                         "points have no edges without a radius: use graph_file::within_distance");
    if (file.format() == graph_format::twin_model &&
        file.edge_count() > available_memory() / bytes_per_edge)
        throw read_error(source.name(), 0,
                         "the model's " + counted(file.edge_count(), "edge") +
                             " do not fit in memory: use graph_file, which does not list them");
}

} // namespace detail

graph_file::graph_file(detail::loaded_graph loaded)
    : prepared_graph(detail::numbered_by_index(loaded.graph)), listed_(std::move(loaded.listed)),
      vertex_columns_(std::move(loaded.vertex_columns)), points_(std::move(loaded.points)),
      has_edge_values_(loaded.has_edge_values), format_(loaded.format),
      names_(std::move(loaded.names)), notes_(std::move(loaded.notes)),
      unused_data_(std::move(loaded.unused_data)) {
    for (std::size_t v = 0; names_.is_two_sided() && v < names_.size(); ++v) {
        contents_.sites.push_back(names_.is_on(v, side::site) ? 1 : 0);
        contents_.targets.push_back(names_.is_on(v, side::target) ? 1 : 0);
    }
    contents_.respect_sides();
    if (!loaded.costs.empty())
        contents_.costs.emplace(std::move(loaded.costs)).resize(names_.size(), detail::no_cost);
    if (listed_ && listed_->is_directed())
        contents_.arcs = listed_->arcs(contents_.graph->order());
}

const detail::vertex_column& graph_file::column(const std::string& name) const {
    for (std::size_t i = 0; vertex_columns_ && i < vertex_columns_->size(); ++i)
        if ((*vertex_columns_)[i].name == name)
            return (*vertex_columns_)[i];
    throw invalid_input("the vertices were read without " + detail::quote(name) +
                        ": name it in read_options::vertex_columns");
}

graph_file::map graph_file::places() const {
    if (!points_)
        throw invalid_input("only a file of points has places, and this is " + to_string(format_));
    return {points_->places, points_->on, points_->system};
}

const detail::listed_edges& graph_file::valued_edges() const {
    if (points_)
        throw invalid_input("points have no edges to weigh");
    if (!has_edge_values_)
        throw invalid_input(
            "the edges were read without numbers: name them in read_options::edge_values");
    return *listed_;
}

annotated_graph<std::size_t> graph_file::within_distance(const decimal& radius) const {
    detail::numbered_instance<std::size_t> result = contents_;
    if (points_)
        points_->join(result, static_cast<double>(radius));
    else
        result.arcs = valued_edges().arcs_within(result.graph->order(), radius);
    return {std::move(result), {}};
}

annotated_graph<std::size_t> graph_file::weighted_edges() const {
    detail::numbered_instance<std::size_t> result = contents_;
    valued_edges().weigh(result);
    return {std::move(result), {}};
}

graph_file graph_file::with_targets(const std::vector<std::string>& names) const {
    if (format_ == graph_format::twin_model)
        throw invalid_input("a twin model takes no further vertices, such as " +
                            detail::quoted_list(names));
    detail::loaded_graph larger{
        nullptr,          names_,
        format_,          notes_,
        unused_data_,     listed_,
        has_edge_values_, vertex_columns_,
        points_,          contents_.costs.value_or(std::vector<detail::value_type>())};
    for (const std::string& name : names)
        if (const std::size_t next = larger.names.size(); larger.names.insert(name) != next)
            throw invalid_input("vertex " + detail::quote(name) + " is in the graph already");
    std::vector<detail::vertex_pair> edges;
    for (const auto e : boost::make_iterator_range(detail::edges(*this)))
        edges.push_back(e.numbers);
    larger.graph = std::make_shared<const detail::compact_graph>(
        detail::checked_order(larger.names.size()), edges);
    graph_file result(std::move(larger));
    detail::vertex_mask& candidates = result.contents_.candidates;
    candidates = contents_.candidates;
    candidates.resize(vertex_count(), 1);
    candidates.resize(result.vertex_count(), 0);
    return result;
}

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
    return format == graph_format::automatic ? "auto" : detail::format_named(format).name;
}

} // namespace boost_tww
