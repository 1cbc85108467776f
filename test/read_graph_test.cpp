#include <boost_tww/read_graph.hpp>

#include "support/checks.hpp"
#include "support/graphs.hpp"
#include "support/reading.hpp"

#include <boost/graph/isomorphism.hpp>
#ifdef TEST_COMPRESSION
#include <boost/iostreams/device/back_inserter.hpp>
#include <boost/iostreams/filter/gzip.hpp>
#include <boost/iostreams/filtering_stream.hpp>
#endif

#include <algorithm>
#include <cstddef>
#include <filesystem>
#include <fstream>
#include <iomanip>
#include <iterator>
#include <sstream>
#include <string>

namespace {

std::filesystem::path sample(const std::string& name) {
    return TEST_DATA "/formats/" + name;
}

std::string bytes_of(const std::string& name) {
    std::ifstream in(sample(name), std::ios::binary);
    return {std::istreambuf_iterator<char>(in), {}};
}

bool needs_what_is_not_built([[maybe_unused]] const std::filesystem::path& name) {
#ifdef TEST_COMPRESSION
    return false;
#else
    return name.extension() == ".gz" || name.extension() == ".bz2" || name.extension() == ".xz";
#endif
}

using test::is_noted;
using test::names_in;
using test::parse;
using test::refused;

} // namespace

BOOST_AUTO_TEST_SUITE(read_graph_suite)

BOOST_AUTO_TEST_CASE(every_sample_is_the_same_graph_in_the_format_that_starts_its_name) {
    const test::graph house = test::make_graph(6, {{0, 1}, {1, 2}, {0, 2}, {2, 3}, {3, 4}, {1, 4}});
    std::size_t samples = 0;
    for (const auto& entry : std::filesystem::directory_iterator(sample(""))) {
        const std::string name = entry.path().filename().string();
        if (needs_what_is_not_built(name)) {
            BOOST_TEST(refused(bytes_of(name), "reads no packed files: unpack it first"), name);
            continue;
        }
        BOOST_TEST_CONTEXT(name) {
            test::graph g;
            BOOST_TEST(to_string(tww::read_graph(entry.path(), g).format) ==
                       name.substr(0, name.find('.')));
            BOOST_TEST(boost::isomorphism(g, house));
            if (entry.path().extension() != ".sif" && entry.path().extension() != ".adjlist")
                BOOST_TEST(parse(bytes_of(name)).edge_count() == 6U); // with no extension to go by
        }
        ++samples;
    }
    BOOST_TEST(samples >= 30U);
}

BOOST_AUTO_TEST_CASE(names_stay_as_the_file_has_them) {
    const auto names = [](const std::string& name) {
        return names_in(tww::graph_file(sample(name)));
    };
    BOOST_TEST(names("csv.csv") == "Århus|Le Mans|cairo|Köln, Dom|042|the \"shed\"|");
    BOOST_TEST(names("csv.windows-1252.csv") == "Århus|Le Mans|cairo|Köln, Dom|042|€ shed|");
    BOOST_TEST(names("csv.utf16.tsv") == "Århus|Le Mans|cairo|Köln, Dom|042|🏠|");
    BOOST_TEST(names("graphml.graphml") == "Århus|Le Mans|cairo|Köln, Dom|042|a & b|");
    BOOST_TEST(names("dot.gv") == "Le Mans|cairo|shed|Århus|9|10|");
    BOOST_TEST(names("pace.zero-based.gr") == "0|1|2|3|4|5|");
    BOOST_TEST(names_in(parse("% bip unweighted\n1 1\n2 1\n")) == "L1|R1|L2|");
    BOOST_TEST(names_in(parse("%%MatrixMarket matrix coordinate pattern general\n1 2 1\n1 2\n")) ==
               "L1|R1|R2|");
}

BOOST_AUTO_TEST_CASE(any_mutable_graph_takes_the_vertices_and_their_names) {
    struct place {
        std::string name;
    };
    boost::adjacency_list<boost::setS, boost::listS, boost::undirectedS, place> places;
    tww::read_graph(sample("csv.csv"), places, get(&place::name, places));
    const auto first = *edges(places).first;
    BOOST_TEST(places[source(first, places)].name + " to " + places[target(first, places)].name ==
               "Århus to Le Mans");

    boost::adjacency_list<boost::vecS, boost::vecS, boost::directedS> arcs(2);
    tww::read_graph(sample("pace.gr"), arcs, tww::read_options());
    BOOST_TEST(num_vertices(arcs) == 8U);
    BOOST_TEST(num_edges(arcs) == 12U);
}

BOOST_AUTO_TEST_CASE(notes_say_what_was_assumed_or_dropped) {
    const auto noted = [](const std::string& name, const std::string& fragment) {
        return is_noted(tww::graph_file(sample(name)), fragment);
    };
    BOOST_TEST(tww::graph_file(sample("pace.gr")).notes().empty());
    BOOST_TEST(noted("dimacs.col", "dropped 1 loop"));
    BOOST_TEST(noted("pace.both-ways.gr", "dropped 6 repeated"));
    BOOST_TEST(noted("metis.weighted.graph", "attribute 'weight'"));
    BOOST_TEST(noted("dot.gv", "ignored the directions"));
    BOOST_TEST(noted("csv.windows-1252.csv", "read as Windows-1252"));
    BOOST_TEST(noted("csv.windows-1252.csv", "line 4 is a header"));
    BOOST_TEST(noted("edge-list.titled.txt", "title"));
    BOOST_TEST(is_noted(parse("Oslo,Rome\nRome,oslo\n"), "'Oslo' and 'oslo' look alike"));
    BOOST_TEST(is_noted(parse("1 2\n2.0 3\n"), "'2' and '2.0' look alike"));
}

BOOST_AUTO_TEST_CASE(a_first_row_is_an_edge_if_its_names_return) {
    BOOST_TEST(names_in(parse("source target\nsource a\n")) == "source|target|a|");
    BOOST_TEST(names_in(parse("p,q\nq,r\nr,s\n")) == "p|q|r|s|");
    BOOST_TEST(names_in(parse("from,to\na,b\nfrom,to\nb,c\n")) == "a|b|c|");
    BOOST_TEST(names_in(parse("1 2 0,5\n2 3 1,5\n")) == "1|2|3|");
}

BOOST_AUTO_TEST_CASE(the_habits_of_other_programs_are_understood) {
    for (const char* const text :
         {"\"from\" \"to\"\n\"1\" \"a\" \"b\"\n\"2\" \"b\" \"c\"\n", "0,1\na,b\nb,c\n",
          "a -> b\nb -> c\n", "a\tb\nb c\n", "#from,to\na,b\nb,c\n"})
        BOOST_TEST(names_in(parse(text)) == "a|b|c|", text);
    BOOST_TEST(parse("1 2\n2\t3\n3\t4\n").edge_count() == 3U);
    BOOST_TEST(names_in(parse("x y\n\xef\xbb\xbfy z\n")) == "x|y|z|");
    BOOST_TEST(is_noted(parse("a b\n#x y\n"), "such as line 2, were taken for comments"));
}

BOOST_AUTO_TEST_CASE(what_is_ambiguous_is_refused_until_an_option_settles_it) {
    tww::read_options options;
    for (const std::string text : {"who,whom\nann,bob\nbob,cy\n", "3 4\n1 2\n2 1\n2 3\n3 2\n"}) {
        BOOST_TEST(refused(text, "f:1: "));
        BOOST_TEST(refused(text, "header_row::"));
        options.header = tww::header_row::present;
        BOOST_TEST(parse(text, "f", options).edge_count() == 2U);
        options.header = tww::header_row::absent;
        BOOST_TEST(parse(text, "f", options).edge_count() == 3U);
    }
    const std::string ragged = "a b\nb New York\n";
    BOOST_TEST(refused(ragged, "put names with spaces in quotes"));
    options.format = tww::graph_format::edge_list;
    BOOST_TEST(names_in(parse(ragged, "f", options)) == "a|b|New|");

    BOOST_TEST(refused("0,1,1\n1,0,0\n1,0,0\n", "adjacency matrix"));
    BOOST_TEST(refused(",a,b,c\na,0,1,1\nb,1,0,0\nc,1,0,0\n", "adjacency matrix"));
    BOOST_TEST(refused("from,to\na,b\n#a,c\n", "f:3: this may be a comment"));
    BOOST_TEST(refused("0.0e+00 2 1\n2 0.0e+00 0\n1 0 0.0e+00\n", "adjacency matrix"));
    BOOST_TEST(refused("a,b,c\n0,1,1\n1,0,0\n1,0,0\n", "adjacency matrix"));
    BOOST_TEST(
        refused("(0, 0) (1, 0) {}\n(0, 0) (0, 1) {}\n", "f:1: the names seem to hold spaces"));
    BOOST_TEST(refused("0 1 2\n1 3 4\n2\n3\n4\n", "adjacency lists"));
    BOOST_TEST(refused("from to\nx a b\ny b c\n", "row name"));
    BOOST_TEST(refused("from,to\na,b\nb;c\nc,d\n", "f:3: this row has another separator"));
    BOOST_TEST(refused("from,to\nOslo,Washington, D.C.\n", "f:2: the row has more fields"));
    BOOST_TEST(refused("é a\n\xe9 b\n", "f:2: mixes UTF-8"));
}

BOOST_AUTO_TEST_CASE(what_is_cut_short_is_refused) {
    for (const std::string name :
         {"pace.gr", "pace.gr.gz", "pace.gr.bz2", "pace.gr.xz", "dimacs.col", "metis.graph",
          "matrix-market.mtx", "graphml.graphml", "dot.gv", "gml.gml", "gexf.gexf"}) {
        const std::string whole = bytes_of(name);
        // The last line may lose a weight and still be whole.
        for (std::size_t size = 0; size + 14 < whole.size(); ++size)
            BOOST_TEST(refused(whole.substr(0, size), name, name), name << " cut to " << size);
    }
    BOOST_TEST(refused("# Nodes: 3 Edges: 3\n1 2\n2 3\n", "f:3: the header promises 3 edges"));
    BOOST_TEST(refused("1 2\n2 3\n3", "f:3: the last row has only one name"));
    BOOST_TEST(refused("a,b\nb,\"c\nb,d\n", "f:2: a quote is not closed"));
    BOOST_TEST(refused(">>graph6<<E?\n", "take 3 characters"));
}

BOOST_AUTO_TEST_CASE(faults_name_their_line) {
    BOOST_TEST(refused("p tww 3 2\n1 2\n2 4\n", "f:3: vertex 4 is outside 1..3"));
    BOOST_TEST(refused("p tww 3 2\n0 1\n2 3\n", "f:3: vertex 3 is outside 0..2"));
    BOOST_TEST(refused("p tww 3 1\n1 x\n", "f:2: expected a vertex number, but found 'x'"));
    BOOST_TEST(refused("p tww 3 1\n1 2\n2 3\n", "promises 1 edge, but the file has 2"));
    BOOST_TEST(refused("1 2\n2 3\n", "f.gr:1: expected a header", "f.gr"));
    BOOST_TEST(
        refused("3 2\n2\n1 3\n1\n", "f.graph:3: vertex 2 lists 3, which does not", "f.graph"));
    BOOST_TEST(refused("%%MatrixMarket matrix array real general\n2 2\n", "f:1: a dense matrix"));
    BOOST_TEST(refused("Bw\nBw\n", "f:2: the file holds more than one graph"));
    BOOST_TEST(refused("graph { a }\ngraph { b }\n", "f:2: more follows"));
    BOOST_TEST(refused("graph { a -> b }\n", "the DOT is faulty"));
    BOOST_TEST(refused(
        "<graphml><graph edgedefault='directed'><edge source='a' target='a'/></graph></graphml>",
        "'a', which is no node"));
    BOOST_TEST(refused("<graphml><graph><hyperedge/></graph></graphml>", "hyperedges"));
    BOOST_TEST(refused("*Vertices 2\n*Edges\n1 3\n", "f:3: vertex 3 is outside 1..2"));
    BOOST_TEST(refused("graph [\n  edge [ source 1 target 2 ]\n]\n", "f:2: an edge ends at '1'"));
    BOOST_TEST(refused("p hs 2 2\n1 2\n", "promises 2 sets"));
    BOOST_TEST(refused("PK\3\4", "zip"));
    BOOST_TEST(test::refuses([] { tww::graph_file{sample("missing")}; }, "cannot be opened"));
    BOOST_TEST(test::refuses([] { tww::graph_file{sample("")}; }, "is a folder"));
}

BOOST_AUTO_TEST_CASE(limits_come_before_the_memory_is_taken) {
    for (const char* const text :
         {"p tww 5000000000 0\n", "p twm 5000000000\n",
          "%%MatrixMarket matrix coordinate\n5000000000 5000000000 0\n", ">>graph6<<~~~~~~~~\n"})
        BOOST_TEST(refused(text, "more than the limit of 100000000"));
    BOOST_TEST(refused("p tww 2 99999999999999\n1 2\n", "promises"));
    BOOST_TEST(refused("graph " + std::string(100'000, '{'), "nested more than"));
    std::string deep = "<graphml>";
    for (int level = 0; level < 100'000; ++level)
        deep += "<a b='/>'>";
    BOOST_TEST(refused(deep, "nested more than"));
    tww::read_options options;
    options.max_vertices = 2;
    BOOST_TEST(
        test::refuses([&] { parse("a b\nb c\n", "f", options); }, "f:2: 3 vertices are more"));
}

#ifdef TEST_COMPRESSION
BOOST_AUTO_TEST_CASE(packed_data_are_whole_and_within_the_limit) {
    for (const std::string name : {"pace.gr.gz", "pace.gr.bz2", "pace.gr.xz"}) {
        const std::string whole = bytes_of(name);
        BOOST_TEST(refused(whole.substr(0, whole.size() - 2), "damaged or cut short"));
    }

    std::string packed;
    {
        boost::iostreams::filtering_ostream out;
        out.push(boost::iostreams::gzip_compressor());
        out.push(boost::iostreams::back_inserter(packed));
        out << "p tww 2 1\nc" << std::setw(20'000'000) << ""
            << "\n1 2\n";
    }
    BOOST_TEST(parse(packed).edge_count() == 1U);
    tww::read_options options;
    options.max_bytes = 1'000'000;
    BOOST_TEST(
        test::refuses([&] { parse(packed, "f", options); }, "unpacks to more than the limit"));
}
#endif

BOOST_AUTO_TEST_SUITE_END()
