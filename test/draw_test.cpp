#include <boost_tww/draw.hpp>

#include <boost_tww/graph_file.hpp>

#include "support/brute_force.hpp"
#include "support/checks.hpp"

#include <cstddef>
#include <map>
#include <sstream>
#include <string>
#include <utility>
#include <vector>

namespace {

std::size_t lines_with(const std::string& text, const std::string& a, const std::string& b = "") {
    std::istringstream in(text);
    std::size_t count = 0;
    for (std::string line; std::getline(in, line);)
        count += line.find(a) != std::string::npos && line.find(b) != std::string::npos ? 1 : 0;
    return count;
}

} // namespace

BOOST_AUTO_TEST_SUITE(draw_suite)

BOOST_AUTO_TEST_CASE(a_solution_shows_what_is_chosen_and_dominated) {
    const test::graph g = test::path(9);
    tww::draw_options options;
    options.radius = 2;
    std::stringstream out;
    tww::write_solution_dot(out, g, tww::problem::dominating_set, {3}, get(boost::vertex_index, g),
                            options);
    BOOST_TEST(lines_with(out.str(), "label=\"3\"", "fontcolor=white") == 1U);
    BOOST_TEST(lines_with(out.str(), "label", "fillcolor") == 5U);
    BOOST_TEST(lines_with(out.str(), " -- ", "penwidth") == 2U);
    BOOST_TEST((test::to_matrix(tww::graph_file(out).graph()) == test::to_matrix(g)));
}

BOOST_AUTO_TEST_CASE(each_frame_of_a_sequence_has_the_edges_of_its_trigraph) {
    test::dice roll(72);
    for (int round = 0; round < 100; ++round) {
        const test::graph g = test::random_graph(roll.below(10), roll);
        const test::sequence steps = test::random_sequence(num_vertices(g), roll);
        std::ostringstream out;
        tww::write_sequence_dot(out, g, steps, get(boost::vertex_index, g));

        std::vector<test::vertex_list> bags;
        for (std::size_t v = 0; v < num_vertices(g); ++v)
            bags.push_back({v});
        for (std::size_t frame = 0; frame < steps.size(); ++frame) {
            std::map<tww::edge_color, std::size_t> edges;
            for (std::size_t u = 0; u < bags.size(); ++u)
                for (std::size_t v = 0; v < u; ++v)
                    ++edges[test::color_between(test::to_matrix(g), bags[u], bags[v])];
            const std::string edge = "-- t" + std::to_string(frame) + "_";
            BOOST_TEST(lines_with(out.str(), edge, "red") == edges[tww::edge_color::red]);
            BOOST_TEST(lines_with(out.str(), edge) ==
                       edges[tww::edge_color::red] + edges[tww::edge_color::black]);
            for (const std::size_t v : std::exchange(bags[steps[frame].second], {}))
                bags[steps[frame].first].push_back(v);
        }
    }
}

BOOST_AUTO_TEST_CASE(what_cannot_be_drawn_is_refused) {
    const auto name = [](std::size_t v) { return v; };
    std::ostringstream out;
    BOOST_TEST(test::refuses(
        [&] {
            tww::write_solution_dot(out, test::graph(30'000), tww::problem::vertex_cover, {}, name);
        },
        "too large"));
    out.setstate(std::ios::badbit);
    BOOST_TEST(test::refuses<tww::error>(
        [&] { tww::write_sequence_dot(out, test::paper_figure(), test::paper_sequence(), name); },
        "could not be written"));
}

BOOST_AUTO_TEST_CASE(a_label_has_only_characters_that_xml_allows) {
    const std::vector<std::string> names{"a\xEF\xBF\xBF", "\xEF\xBF\xBE", "\xE9t", "\xC3\xA9\x01"};
    std::ostringstream out;
    tww::write_solution_dot(out, test::path(4), tww::problem::dominating_set, {}, names);
    for (const std::string label : {"a\xEF\xBF\xBD", "\xEF\xBF\xBD", "\xEF\xBF\xBDt", "\xC3\xA9 "})
        BOOST_TEST(out.str().find("label=\"" + label + '"') != std::string::npos);
}

BOOST_AUTO_TEST_SUITE_END()
