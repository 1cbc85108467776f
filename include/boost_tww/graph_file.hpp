#ifndef BOOST_TWW_GRAPH_FILE_HPP
#define BOOST_TWW_GRAPH_FILE_HPP

#include <boost_tww/annotate.hpp>
#include <boost_tww/decimal.hpp>
#include <boost_tww/input.hpp>
#include <boost_tww/points_within.hpp>
#include <boost_tww/simple_graph.hpp>
#include <boost_tww/twin_model.hpp>
#include <boost_tww/vertex_names.hpp>

namespace boost_tww {
namespace detail {

class listed_edges;
struct located_vertices;

/// What a graph's own file says of its vertices under one name.
struct vertex_column {
    struct cell {
        vertex_id vertex;
        std::size_t line; ///< 0 if it is not known.
        std::string text;
    };

    std::string name; ///< As `read_options::vertex_columns` has it.
    std::string file;
    std::vector<cell> cells = {}; ///< Of two for one vertex, the later counts.
};

/// What a reader has made of a file.
struct loaded_graph {
    std::shared_ptr<const adjacency> graph;
    vertex_names names;
    graph_format format = graph_format::automatic;
    std::vector<std::string> notes;
    std::vector<std::string> unused_data;
    std::shared_ptr<const listed_edges> listed =
        {}; ///< If the options ask for directions or numbers.
    bool has_edge_values = false;
    std::shared_ptr<const std::vector<vertex_column>> vertex_columns = {};
    std::shared_ptr<const located_vertices> points = {};
    std::vector<value_type> costs = {}; ///< Of the first vertices, if the file has any.
};

/// The shortest decimal that is this double. An infinite radius becomes one that no path exceeds.
decimal radius_as_decimal(double radius);

loaded_graph load_graph(const input& source, const read_options& options);

/// Walks lists of neighbours or a twin model. The walk that is not in use is done.
struct file_walk {
    array_walk<vertex_id> listed;
    join_walk joined;

    bool done() const { return listed.done() && joined.done(); }
    vertex_id get() const { return listed.done() ? joined.get() : listed.get(); }
    void next() { listed.done() ? joined.next() : listed.next(); }
    bool operator==(const file_walk& other) const {
        return listed == other.listed && joined == other.joined;
    }
};

struct file_storage : fixed_storage<adjacency> {
    bool is_model = false;

    file_walk walk(vertex_id v) const {
        if (is_model)
            return {{}, tree_storage{{static_cast<const contraction_tree*>(graph)}}.walk(v)};
        return {list_storage{{static_cast<const compact_graph*>(graph)}}.walk(v), {}};
    }
};

} // namespace detail

/// A graph or a twin model from a file, on the vertices 0..n-1. It models the concepts that
/// `simple_graph` does. Directions that were asked for are seen only by the solvers.
class graph_file : public detail::graph_facade<graph_file, std::size_t, detail::file_storage>,
                   public detail::prepared_graph<std::size_t> {
public:
    /// Reads the whole input. Throws `read_error` with the file, the line and the cause.
    explicit graph_file(const input& source, const read_options& options = {})
        : graph_file(detail::load_graph(source, options)) {}

    graph_format format() const { return format_; }
    const vertex_names& names() const { return names_; }

    /// What the reader assumed or dropped, a sentence each.
    const std::vector<std::string>& notes() const { return notes_; }

    /// The names of the columns or attributes of edges that were not read.
    const std::vector<std::string>& unused_data() const { return unused_data_; }

    /// Whether the file has brought costs, as OR-Library's do. The solvers then use them.
    bool has_costs() const { return contents_.costs.has_value(); }

    /// Whether it is a table of points, GeoJSON or TSPLIB.
    bool has_points() const { return points_ != nullptr; }

    struct map {
        std::vector<std::array<double, 2>>
            points; ///< By vertex. Those of `with_targets` have none.
        surface on;
        std::string system; ///< Such as `EPSG:25832`, if the file names a projection.
    };
    /// Where the points lie. Throws `invalid_input` unless it `has_points`.
    map places() const;

    /// For the library's use. Throws `invalid_input` unless `read_options::vertex_columns` had it.
    const detail::vertex_column& column(const std::string& name) const;

    /// The same graph with further vertices, numbered last, that have no edge and are no
    /// candidates. Throws `invalid_input` for a twin model, or a name that is there already.
    graph_file with_targets(const std::vector<std::string>& names) const;

    /// As the functions of these names, with the exact numbers of `read_options::edge_values`. Both
    /// throw `invalid_input` if none were read. In a table of points the first joins those that lie
    /// within the radius, as `points_within` does.
    annotated_graph<std::size_t> within_distance(const decimal& radius) const;
    template <class Number, class = std::enable_if_t<std::is_arithmetic_v<Number>>>
    annotated_graph<std::size_t> within_distance(Number radius) const {
        if constexpr (std::is_integral_v<Number>)
            return within_distance(decimal::parse(std::to_string(radius)).value());
        else
            return within_distance(
                detail::radius_as_decimal(static_cast<double>(quantity(radius))));
    }
    annotated_graph<std::size_t> weighted_edges() const;

    std::size_t vertex_count() const { return contents_.graph->order(); }
    std::uint64_t edge_count() const { return contents_.graph->edge_count(); }

    /// The contents as a type of their own. The first throws `invalid_input` if the format is
    /// `twin_model`, and the second if it is not.
    simple_graph<std::size_t> graph() const;
    twin_model model() const;

private:
    friend graph_facade;

    handle_type handle() const {
        return {contents_.numbering.get(),
                {{contents_.graph.get()}, format_ == graph_format::twin_model}};
    }

    explicit graph_file(detail::loaded_graph loaded);

    const detail::listed_edges& valued_edges() const;

    std::shared_ptr<const detail::listed_edges> listed_;
    std::shared_ptr<const std::vector<detail::vertex_column>> vertex_columns_;
    std::shared_ptr<const detail::located_vertices> points_;
    bool has_edge_values_;
    graph_format format_;
    vertex_names names_;
    std::vector<std::string> notes_;
    std::vector<std::string> unused_data_;
};

/// The name of a format, as the `tww` program spells it.
std::string to_string(graph_format format);

} // namespace boost_tww

#endif
