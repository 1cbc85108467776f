#include <boost_tww/vertex_files.hpp>

#include <boost_tww/graph_file.hpp>
#include <boost_tww/sequence_width.hpp>
#include <boost_tww/write_twin_model.hpp>

#include "support/checks.hpp"
#include "support/graphs.hpp"

#include <cstddef>
#include <cstdint>
#include <initializer_list>
#include <sstream>
#include <string>
#include <utility>
#include <vector>

namespace {

tww::vertex_names named(std::initializer_list<const char*> all) {
    tww::vertex_names names;
    for (const char* const name : all)
        names.insert(name);
    return names;
}

template <class Reader>
auto read(const Reader& reader, const std::string& text, const tww::vertex_names& names) {
    std::istringstream in(text);
    return reader({in, "f"}, names, {});
}

struct towns {
    tww::vertex_names names = named({"cairo", "New York", "c", "7"});

    std::vector<std::int64_t> weights(const std::string& text) const {
        return read(tww::read_weights, text, names).values;
    }
};

} // namespace

BOOST_AUTO_TEST_SUITE(vertex_files_suite)

BOOST_AUTO_TEST_CASE(awkward_names_survive_sequences_and_models) {
    const tww::vertex_names names = named({"c", "cairo", "c d", "#1", "%", "a,b", "a;b", "\"q\"",
                                           "sep=x", " pad ", "tab\t", "007", "7"});
    test::dice roll(71);
    for (int round = 0; round < 100; ++round) {
        const test::sequence steps = test::random_sequence(names.size(), roll);
        std::ostringstream out;
        tww::write_sequence(out, steps, names);
        BOOST_TEST((read(tww::read_sequence, out.str(), names) == steps));

        std::stringstream model;
        tww::write_twin_model(model, tww::twin_model(test::path(names.size()), steps), names);
        const tww::graph_file file(model);
        for (std::size_t v = 0; v < names.size(); ++v)
            BOOST_TEST(file.names()[v] == names[v]);
    }
}

BOOST_FIXTURE_TEST_CASE(a_name_that_starts_with_c_is_no_comment, towns) {
    const std::string text = "# made by hand\ncairo 7\nc \"New York\"\nc cairo\n";
    BOOST_TEST((read(tww::read_sequence, text, names) == test::sequence{{0, 3}, {2, 1}, {2, 0}}));
    BOOST_TEST(test::refuses([&] { read(tww::read_sequence, "cario 7\n", names); },
                             "f:1: vertex 'cario' is not in"));
    BOOST_TEST(read(tww::read_sequence, "comment\nc 1\n1 2\n", tww::vertex_names(2)).size() == 1U);
}

BOOST_FIXTURE_TEST_CASE(weights_read_alike_however_they_are_saved, towns) {
    for (const char* const text :
         {"cairo 5\nNew York 12\nc 1\n", "c\t1\n\"New York\"\t12\n\ncairo\t5.0\n# c 9\n7\t0\n",
          ",node,weight\n0,cairo,5\n1,New York,1.2e+01\n2,c,1\n", ",0\ncairo,5\nNew York,12\nc,1\n",
          "weight,town\n5,cairo\n12,New York\n1,c\n",
          "Census\ntown;people\ncairo;5\nNew York;12\nc;1\n",
          "id,area,weight\ncairo,3,5\nNew York,4,12\nc,1,1\n",
          "id,people,land\ncairo,5,eg\nNew York,12,us\nc,1,\n"})
        BOOST_TEST(weights(text) == (std::vector<std::int64_t>{5, 12, 1, 0}));
    BOOST_TEST(read(tww::read_weights, "7 1\n", names).notes.at(0) ==
               "f: gave the weight 0 to 3 vertices that it does not list");
}

BOOST_FIXTURE_TEST_CASE(a_faulty_weight_is_named, towns) {
    const auto refused = [&](const std::string& text, const std::string& message) {
        return test::refuses([&] { weights(text); }, message);
    };
    BOOST_TEST(refused("7 1\ncairo -2\n", "f:2: the weight '-2' of vertex 'cairo' is negative"));
    BOOST_TEST(refused("cairo 2.5\n", "is not a whole number"));
    BOOST_TEST(refused("cairo 2.000\n", "is not a whole number"));
    BOOST_TEST(refused("cairo,2,000\n", "write numbers without commas"));
    BOOST_TEST(refused("cairo;1,900\n", "is not a whole number"));
    BOOST_TEST(refused("rome 2\n", "f:1: vertex 'rome' is not in the graph"));
    BOOST_TEST(refused("7 1\n7 2\n", "f:2: vertex '7' has a weight already"));
    BOOST_TEST(refused("7 99999999999999999999\n", "overflow"));
    BOOST_TEST(refused("7 1000000000000000000\nc 1000000000000000000\n", "f:2: overflow"));
    BOOST_TEST(refused("id,a,b\n7,1,2\n", "which column"));
    BOOST_TEST(refused(",place,people\n0,7,5\n", "which column has the vertices"));
    BOOST_TEST(refused("c 5 # large\n", "f:1: "));
    BOOST_TEST(refused("7 1.25e+01\n", "is not a whole number"));
    BOOST_TEST(refused("", "no weights"));
}

BOOST_FIXTURE_TEST_CASE(a_set_has_a_name_on_each_line, towns) {
    for (const char* const text :
         {"New York\nc\n", "Name\r\n\"New York\"\r\nc\r\nc\r\n", "c,\nNew York,\n"})
        BOOST_TEST((read(tww::read_vertex_set, text, names).values ==
                    std::vector<bool>{false, true, true, false}));
    BOOST_TEST(test::refuses([&] { read(tww::read_vertex_set, "cairo 7\n", names); },
                             "f:1: vertex 'cairo 7' is not"));
}

BOOST_FIXTURE_TEST_CASE(a_weight_without_a_vertex_is_out_of_reach_and_a_total_is_no_vertex, towns) {
    const auto loaded = read(tww::read_weights, "name,weight\ncairo,5\nRome,9\nTotal,14\n", names);
    BOOST_TEST(loaded.values == (std::vector<std::int64_t>{5, 0, 0, 0}));
    BOOST_TEST(
        (loaded.out_of_reach == std::vector<std::pair<std::string, std::int64_t>>{{"Rome", 9}}));
}

BOOST_FIXTURE_TEST_CASE(a_set_may_be_one_column_of_a_table, towns) {
    for (const char* const text :
         {"name,x,y\nNew York,1.5,2\nc,3,4\n", ",0\n0,New York\n1,c\n", "x;id\n0.5;c\n2;New York\n",
          "name,is_site\ncairo,0\nNew York,1\nc,1\n"})
        BOOST_TEST((read(tww::read_vertex_set, text, names).values ==
                    std::vector<bool>{false, true, true, false}),
                   text);
    BOOST_TEST(
        test::refuses([&] { read(tww::read_vertex_set, "name,closed\nc,no\ncairo,yes\n", names); },
                      "'closed' may say which rows"));
}

// These files were written by release 0.1, and must never be written again.
BOOST_AUTO_TEST_CASE(stored_files_still_open) {
    const std::string folder = TEST_DATA "/stored/";
    for (const auto& [stem, extension] : {std::pair("house", ".gr"), std::pair("names", ".csv")}) {
        const tww::graph_file graph(folder + stem + extension);
        const tww::graph_file model(folder + stem + ".twm");
        BOOST_TEST((test::to_matrix(model.model()) == test::to_matrix(graph.graph())));
        BOOST_TEST(model.names()[3] == graph.names()[3]);
        BOOST_TEST((tww::read_sequence(folder + stem + ".tww", graph.names()) ==
                    model.model().sequence()));
    }
}

BOOST_AUTO_TEST_SUITE_END()
