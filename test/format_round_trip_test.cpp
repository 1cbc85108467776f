#include "support/graphs.hpp"
#include "support/reading.hpp"

#include <functional>

namespace {

/// A simple graph whose vertex v is called v + 1 in files.
struct sample_graph {
    test::matrix adjacent;
    test::edge_list edges; // each from its greater end

    explicit sample_graph(test::dice& roll)
        : adjacent(test::to_matrix(test::random_graph(2 + roll.below(70), roll, 30))) {
        adjacent[0][1] = adjacent[1][0] = true;
        for (std::size_t u = 0; u < order(); ++u)
            for (std::size_t v = 0; v < u; ++v)
                if (adjacent[u][v])
                    edges.emplace_back(u, v);
    }

    std::size_t order() const { return adjacent.size(); }
    std::string counts() const {
        return std::to_string(order()) + " " + std::to_string(edges.size());
    }

    /// A pattern for each vertex or edge, with its numbers in place of $.
    static std::string filled(std::string pattern, const test::vertex_list& numbers) {
        for (const std::size_t number : numbers)
            if (const std::size_t at = pattern.find('$'); at != std::string::npos)
                pattern.replace(at, 1, std::to_string(number + 1));
        return pattern;
    }
    std::string vertices(const std::string& pattern) const {
        std::string text;
        for (std::size_t v = 0; v < order(); ++v)
            text += filled(pattern, {v, v});
        return text;
    }
    std::string each_edge(const std::string& pattern) const {
        std::string text;
        for (const auto& [u, v] : edges)
            text += filled(pattern, {u, v});
        return text;
    }
    std::string lists(const std::string& head, const std::string& neighbour,
                      const std::string& end = "\n") const {
        std::string text;
        for (std::size_t u = 0; u < order(); ++u) {
            text += filled(head, {u});
            for (std::size_t v = 0; v < order(); ++v)
                text += adjacent[u][v] ? filled(neighbour, {v}) : "";
            text += end;
        }
        return text;
    }

    /// The number of vertices and some bits, six to a character.
    std::string sextets(std::vector<bool> bits, bool padding) const {
        std::string text =
            order() < 63 ? "" : "~?" + std::string(1, static_cast<char>('?' + order() / 64));
        text += static_cast<char>('?' + order() % 64);
        bits.resize((bits.size() + 5) / 6 * 6, padding);
        for (std::size_t at = 0; at < bits.size(); at += 6) {
            int value = 0;
            for (std::size_t i = 0; i < 6; ++i)
                value = 2 * value + (bits[at + i] ? 1 : 0);
            text += static_cast<char>('?' + value);
        }
        return text + "\n";
    }
    std::string graph6() const {
        std::vector<bool> bits;
        for (std::size_t u = 0; u < order(); ++u)
            bits.insert(bits.end(), adjacent[u].begin(),
                        adjacent[u].begin() + static_cast<std::ptrdiff_t>(u));
        return sextets(bits, false);
    }
    std::string sparse6() const {
        std::vector<bool> bits;
        const auto add = [&](std::size_t x) {
            bits.push_back(false);
            const std::size_t first = bits.size();
            for (std::size_t range = 1; range < order(); range *= 2)
                bits.insert(bits.begin() + static_cast<std::ptrdiff_t>(first), (x & range) != 0);
        };
        std::size_t current = 0;
        for (const auto& [u, v] : edges) {
            if (std::exchange(current, u) != u)
                add(u);
            add(v);
        }
        return ":" + sextets(bits, true);
    }
};

struct written {
    const char* format;
    const char* file;
    std::string text;
    std::size_t first = 1; // the name of vertex 0
};

std::vector<written> in_every_format(const sample_graph& g) {
    const std::string order = std::to_string(g.order());
    return {{"pace", "f", "p tww " + g.counts() + "\n" + g.each_edge("$ $\n")},
            {"dimacs", "f", "c x\np edge " + g.counts() + "\n" + g.each_edge("e $ $\n")},
            {"metis", "f.graph", g.counts() + "\n" + g.lists("", " $")},
            {"matrix-market", "f",
             "%%MatrixMarket matrix coordinate real symmetric\n" + order + " " + g.counts() + "\n" +
                 g.each_edge("$ $ 0.5\n")},
            {"edge-list", "f", "from to\n" + g.vertices("$\n") + g.each_edge("$ $\n")},
            {"edge-list", "f", g.counts() + "\n" + g.each_edge("$ $ 0.5\n")},
            {"csv", "f", "kind,target,source\n" + g.vertices(",$,$\n") + g.each_edge("x,$,$\n")},
            {"graph6", "f", g.graph6(), 0},
            {"sparse6", "f", g.sparse6(), 0},
            {"graphml", "f",
             "<graphml><graph>" + g.each_edge("<edge source='$' target='$'/>") +
                 g.vertices("<node id='$'/>") + "</graph></graphml>"},
            {"gexf", "f",
             "<gexf><graph><nodes>" + g.vertices("<node id='$'/>") + "</nodes><edges>" +
                 g.each_edge("<edge source='$' target='$'/>") + "</edges></graph></gexf>"},
            {"dot", "f", "graph {" + g.lists("$ -- {", " $", "}\n") + "}"},
            {"gml", "f",
             "graph [" + g.vertices("node [ id $ ]\n") +
                 g.each_edge("edge [ source $ target $ ]\n") + "]"},
            {"pajek", "f", "*Vertices " + order + "\n*Edgeslist\n" + g.lists("$", " $")},
            {"adjacency-list", "f", g.lists("$: [", "$, ", "]\n")},
            {"adjacency-list", "f.adjlist", g.lists("$", ";$")},
            {"sif", "f.sif", g.vertices("$\n") + g.each_edge("$ binds $\n")}};
}

} // namespace

BOOST_AUTO_TEST_SUITE(format_round_trip_suite)

BOOST_AUTO_TEST_CASE(random_graphs_come_back_from_every_format) {
    for (std::uint64_t seed = 0; seed < 60; ++seed) {
        test::dice roll(seed);
        const sample_graph g(roll);
        for (const written& w : in_every_format(g))
            BOOST_TEST_CONTEXT("seed " << seed << ", " << w.format << " in " << w.file) {
                const tww::graph_file file = test::parse(w.text, w.file);
                BOOST_TEST(to_string(file.format()) == w.format);
                BOOST_REQUIRE_EQUAL(file.vertex_count(), g.order());
                BOOST_REQUIRE_EQUAL(file.edge_count(), g.edges.size());
                const auto vertex = [&](std::size_t v) {
                    return file.names().find(std::to_string(v + w.first)).value();
                };
                BOOST_REQUIRE(std::all_of(g.edges.begin(), g.edges.end(), [&](auto e) {
                    return edge(vertex(e.first), vertex(e.second), file).second;
                }));
            }
    }
}

BOOST_AUTO_TEST_CASE(random_hypergraphs_come_back_two_sided) {
    for (std::uint64_t seed = 0; seed < 60; ++seed) {
        test::dice roll(seed);
        const sample_graph g(roll);
        const tww::graph_file file =
            test::parse(sample_graph::filled("p hs $ $\n", {g.order() - 1, g.order() - 1}) +
                        g.lists("$", " $"));
        BOOST_REQUIRE_EQUAL(file.edge_count(), g.order() + 2 * g.edges.size());
        for (const auto& [u, v] : g.edges)
            BOOST_REQUIRE(edge(file.names().find(std::to_string(u + 1), tww::side::site).value(),
                               file.names().find(std::to_string(v + 1), tww::side::target).value(),
                               file)
                              .second);
    }
}

BOOST_AUTO_TEST_SUITE_END()
