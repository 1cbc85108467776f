#ifndef BOOST_TWW_TEST_SUPPORT_CUSTOM_GRAPH_HPP
#define BOOST_TWW_TEST_SUPPORT_CUSTOM_GRAPH_HPP

#include "support/graphs.hpp"

#include <string>

namespace test {

/// A descriptor that is a class, and whose default value is a real vertex. `Tag` says what else it
/// can do.
template <class Tag>
struct place {
    std::string name = "0";

    std::size_t number() const { return std::stoul(name); }
    friend bool operator==(const place& a, const place& b) { return a.name == b.name; }
    friend bool operator!=(const place& a, const place& b) { return a.name != b.name; }
};
struct std_hashed {};
struct only_equal {};

/// A user's own graph type, with no more than the solvers ask for.
template <class Tag>
struct custom_graph {
    using vertex_descriptor = place<Tag>;
    using edge_descriptor = std::pair<place<Tag>, place<Tag>>;
    using vertex_iterator = typename std::vector<vertex_descriptor>::const_iterator;
    using out_edge_iterator = typename std::vector<edge_descriptor>::const_iterator;
    using directed_category = boost::undirected_tag;
    using edge_parallel_category = boost::allow_parallel_edge_tag;
    struct traversal_category : boost::vertex_list_graph_tag, boost::incidence_graph_tag {};
    using vertices_size_type = std::size_t;
    using degree_size_type = std::size_t;

    explicit custom_graph(const graph& g) : leaving(num_vertices(g)) {
        for (std::size_t v = 0; v < leaving.size(); ++v)
            places.push_back({std::to_string(v)});
        for (std::size_t v = 0; v < leaving.size(); ++v)
            for (const std::size_t w : boost::make_iterator_range(adjacent_vertices(v, g)))
                leaving[v].emplace_back(places[v], places[w]);
    }

    static place<Tag> null_vertex() { return {"nowhere"}; }
    friend auto vertices(const custom_graph& g) {
        return std::pair(g.places.begin(), g.places.end());
    }
    friend std::size_t num_vertices(const custom_graph& g) { return g.places.size(); }
    friend auto out_edges(const place<Tag>& v, const custom_graph& g) {
        return std::pair(g.leaving[v.number()].begin(), g.leaving[v.number()].end());
    }
    friend std::size_t out_degree(const place<Tag>& v, const custom_graph& g) {
        return g.leaving[v.number()].size();
    }
    friend place<Tag> source(const edge_descriptor& e, const custom_graph&) { return e.first; }
    friend place<Tag> target(const edge_descriptor& e, const custom_graph&) { return e.second; }

    std::vector<place<Tag>> places;
    std::vector<std::vector<edge_descriptor>> leaving;
};

} // namespace test

template <>
struct std::hash<test::place<test::std_hashed>> {
    std::size_t operator()(const test::place<test::std_hashed>& v) const {
        return std::hash<std::string>()(v.name);
    }
};

#endif
