#include "bindings.hpp"

#include <boost_tww/graph_file.hpp>
#include <boost_tww/on_network.hpp>
#include <boost_tww/points_within.hpp>
#include <boost_tww/set_family.hpp>
#include <boost_tww/undirected_view.hpp>
#include <boost_tww/vertex_files.hpp>
#include <boost_tww/weighted_edges.hpp>
#include <boost_tww/within_distance.hpp>

#include <boost/graph/compressed_sparse_row_graph.hpp>
#include <boost/range/iterator_range.hpp>

#include <nanobind/stl/array.h>

#include <cstdint>

namespace boost_tww::python {

namespace {

using ids = array<std::int32_t>;
using point_list = nb::ndarray<const double, nb::shape<-1, 2>, nb::c_contig, nb::device::cpu>;

struct arc_data {
    double value = 0;
};
using arc_graph =
    boost::compressed_sparse_row_graph<boost::directedS, boost::no_property, arc_data>;

/// `values` is null, or has a number for each arc.
arc_graph arcs_of(std::size_t order, const ids& tails, const ids& heads, const double* values) {
    std::vector<std::pair<std::size_t, std::size_t>> ends(tails.size());
    std::vector<arc_data> data(tails.size());
    for (std::size_t i = 0; i < ends.size(); ++i) {
        ends[i] = {tails(i), heads(i)};
        data[i].value = values != nullptr ? values[i] : 0;
    }
    return {boost::edges_are_unsorted_multi_pass, ends.begin(), ends.end(), data.begin(), order};
}

graph from_edges(std::size_t order, const ids& tails, const ids& heads, bool is_directed) {
    const arc_graph arcs = arcs_of(order, tails, heads, nullptr);
    return is_directed ? annotate(arcs) : annotate(undirected_view(arcs));
}

graph from_lengths(std::size_t order, const ids& tails, const ids& heads,
                   const array<double>& lengths, double radius) {
    return within_distance(arcs_of(order, tails, heads, lengths.data()), &arc_data::value, radius);
}

graph from_decimal_lengths(std::size_t order, const ids& tails, const ids& heads,
                           const array<double>& counts, unsigned places, double radius) {
    struct counted_lengths {
        const arc_graph& arcs;
        unsigned decimal_places;
        std::int64_t operator()(const arc_graph::edge_descriptor& e) const {
            return std::llround(arcs[e].value);
        }
    };
    const arc_graph arcs = arcs_of(order, tails, heads, counts.data());
    return within_distance(arcs, counted_lengths{arcs, places}, radius);
}

graph from_edge_weights(std::size_t order, const ids& tails, const ids& heads,
                        const array<double>& weights, double resolution, double rounding) {
    struct changed_weights {
        const arc_graph& arcs;
        double rounding;
        double operator()(const arc_graph::edge_descriptor& e) const { return arcs[e].value; }
    };
    const arc_graph arcs = arcs_of(order, tails, heads, weights.data());
    return weighted_edges(arcs, changed_weights{arcs, rounding}, resolution);
}

graph from_sets(const array<std::int64_t>& starts, const ids& elements, std::size_t targets) {
    std::vector<boost::iterator_range<const std::int32_t*>> sets;
    for (std::size_t i = 1; i < starts.size(); ++i)
        sets.emplace_back(elements.data() + starts(i - 1), elements.data() + starts(i));
    return set_family(sets, targets);
}

std::vector<std::pair<double, double>> pairs_of(const point_list& points) {
    std::vector<std::pair<double, double>> pairs;
    for (std::size_t i = 0; i < points.shape(0); ++i)
        pairs.emplace_back(points(i, 0), points(i, 1));
    return pairs;
}

graph from_points(const point_list& targets, const std::optional<point_list>& sites, double radius,
                  bool is_sphere) {
    const surface on = is_sphere ? surface::sphere : surface::plane;
    return sites ? points_within(pairs_of(*sites), pairs_of(targets), radius, on)
                 : points_within(pairs_of(targets), radius, on);
}

/// For each point, its nearest node and the distance to it.
auto nearest_nodes(const point_list& nodes, const point_list& points, bool is_sphere) {
    std::pair<std::vector<std::size_t>, std::vector<double>> found;
    for (const auto& own : detail::nearest_places(detail::coordinates_of(pairs_of(nodes)),
                                                  detail::coordinates_of(pairs_of(points)),
                                                  is_sphere ? surface::sphere : surface::plane)) {
        found.first.push_back(own.vertex);
        found.second.push_back(own.length);
    }
    return found;
}

using ways = std::pair<ids, array<double>>; // of points: to which node, and how far

graph from_network(std::size_t order, const ids& tails, const ids& heads,
                   const array<double>& lengths, const ways& targets,
                   const std::optional<ways>& sites, double radius) {
    const auto listed = [](const ways& own) {
        std::vector<network_access<std::size_t>> all(own.first.size());
        for (std::size_t i = 0; i < all.size(); ++i)
            all[i] = {static_cast<std::size_t>(own.first(i)), own.second(i)};
        return all;
    };
    const arc_graph arcs = arcs_of(order, tails, heads, lengths.data());
    return sites ? on_network(arcs, &arc_data::value, listed(*sites), listed(targets), radius)
                 : on_network(arcs, &arc_data::value, listed(targets), radius);
}

template <class Value>
auto as_map(const array<Value>& values) {
    return [&values](std::size_t v) { return values(v); };
}

/// Amounts that have been changed already, by `rounding` in all.
struct amount_map {
    const array<double>& values;
    double rounding;
    double operator()(std::size_t v) const { return values(v); }
};

void bind_setters(nb::module_& module) {
    using mask = array<bool>;
    nb::class_<graph>(module, "Graph")
        .def("weights",
             [](const graph& g, const array<double>& values, double resolution, double rounding) {
                 return g.weights(amount_map{values, rounding}, resolution);
             })
        .def("costs",
             [](const graph& g, const array<double>& values, double resolution, double rounding) {
                 return g.costs(amount_map{values, rounding}, resolution);
             })
        .def("times", [](const graph& g,
                         const array<std::int64_t>& values) { return g.times(as_map(values)); })
        .def("candidates", [](const graph& g, const mask& m) { return g.candidates(as_map(m)); })
        .def("fixed", [](const graph& g, const mask& m) { return g.fixed(as_map(m)); })
        .def("sites", [](const graph& g, const mask& m) { return g.sites(as_map(m)); })
        .def("label", [](const graph& g, const std::string& name,
                         const mask& m) { return g.label(name, as_map(m)); })
        .def("cost_units", &graph::cost_units);
}

/// A column of a file's vertices, in the caller's units, and the reader's notes.
std::pair<std::vector<double>, std::vector<std::string>>
column_of(const graph_file& file, const std::string& name, const std::string& kind) {
    const auto as_numbers = [](const auto& read, unsigned places) {
        std::vector<double> numbers(read.values.begin(), read.values.end());
        for (double& number : numbers)
            number = number < 0 ? NAN : number / std::pow(10.0, places);
        return std::pair(numbers, read.notes);
    };
    if (kind == "times")
        return as_numbers(column_times(file, name), 0);
    if (kind != "weights" && kind != "costs")
        return as_numbers(column_vertex_set(file, name), 0);
    const vertex_amounts read = kind == "weights"
                                    ? column_weights(file, name)
                                    : column_costs(file, name, [](std::size_t) { return false; });
    return as_numbers(read, read.decimal_places);
}

/// The vertices on one side, and their names.
std::pair<std::vector<std::size_t>, std::vector<std::string>> side_of(const graph_file& file,
                                                                      bool is_site) {
    std::pair<std::vector<std::size_t>, std::vector<std::string>> found;
    for (std::size_t v = 0; v < file.vertex_count(); ++v)
        if (file.names().is_on(v, is_site ? side::site : side::target)) {
            found.first.push_back(v);
            found.second.push_back(file.names()[v]);
        }
    return found;
}

void set_format(read_options& options, const std::string& name) {
    for (int format = 0; format <= static_cast<int>(detail::last_format); ++format)
        if (to_string(options.format = static_cast<graph_format>(format)) == name)
            return;
    throw invalid_input("format: '" + name + "' is not a format of graph files");
}

void bind_files(nb::module_& module) {
    nb::class_<read_options>(module, "ReadOptions")
        .def(nb::init<>())
        .def("set_format", set_format)
        .def("set_header",
             [](read_options& options, bool is_present) {
                 options.header = is_present ? header_row::present : header_row::absent;
             })
        .def("set_sites", [](read_options& options,
                             const std::filesystem::path& path) { options.sites = input(path); })
        .def_rw("max_vertices", &read_options::max_vertices)
        .def_rw("max_bytes", &read_options::max_bytes)
        .def_rw("columns", &read_options::columns, nb::arg().none())
        .def_rw("two_sided", &read_options::two_sided)
        .def_rw("directed", &read_options::directed)
        .def_rw("edge_values", &read_options::edge_values, nb::arg().none())
        .def_rw("transpose", &read_options::transpose)
        .def_rw("vertex_columns", &read_options::vertex_columns)
        .def_rw("name_column", &read_options::name_column, nb::arg().none());

    nb::class_<graph_file>(module, "File")
        .def(nb::init<std::filesystem::path, read_options>(), without_lock())
        .def("format", [](const graph_file& file) { return to_string(file.format()); })
        .def("notes", &graph_file::notes)
        .def("vertex_count", &graph_file::vertex_count)
        .def("edge_count", &graph_file::edge_count)
        .def("has_costs", &graph_file::has_costs)
        .def("has_points", &graph_file::has_points)
        .def("places",
             [](const graph_file& file) {
                 const graph_file::map all = file.places();
                 return std::pair(all.points, all.on == surface::sphere);
             })
        .def("with_targets", &graph_file::with_targets)
        .def("side", side_of)
        .def("column", column_of)
        .def("graph", [](const graph_file& file) { return annotate(file); })
        .def("weighted_edges", &graph_file::weighted_edges, without_lock())
        .def(
            "within_distance",
            [](const graph_file& file, double radius) { return file.within_distance(radius); },
            without_lock());
}

} // namespace

void bind_graphs(nb::module_& module) {
    bind_setters(module);
    bind_files(module);
    module.def("from_edges", from_edges, without_lock())
        .def("from_lengths", from_lengths, without_lock())
        .def("from_decimal_lengths", from_decimal_lengths, without_lock())
        .def("from_edge_weights", from_edge_weights, without_lock())
        .def("nearest_nodes", nearest_nodes, without_lock())
        .def("from_network", from_network, nb::arg(), nb::arg(), nb::arg(), nb::arg(), nb::arg(),
             nb::arg().none(), nb::arg(), without_lock())
        .def("from_sets", from_sets, without_lock())
        .def("from_points", from_points, nb::arg(), nb::arg().none(), nb::arg(), nb::arg(),
             without_lock());
}

} // namespace boost_tww::python
