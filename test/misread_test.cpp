// Files that could pass for another graph than they hold.

#include <boost_tww/partial_dominating_set.hpp>

#include "support/reading.hpp"

namespace {

using test::edges_in;
using test::is_noted;
using test::parse;
using test::refused;

tww::read_options in_format(tww::graph_format format) {
    tww::read_options options;
    options.format = format;
    return options;
}

tww::read_options in_columns(const char* from, const char* to) {
    tww::read_options options;
    options.columns = {from, to};
    return options;
}

} // namespace

BOOST_AUTO_TEST_SUITE(misread_suite)

BOOST_AUTO_TEST_CASE(dot_has_the_edges_that_graphviz_gives_it) {
    const std::pair<const char*, const char*> cases[] = {
        {"graph { x -- {y -- z} }", "x-y x-z y-z "},
        {"graph { x, y -- z; w -- {x, y} }", "w-x w-y x-z y-z "},
        {"graph { subgraph s {a} subgraph s {b} c -- subgraph s {} }", "a-c b-c "},
        {R"(digraph { {a {b}} -> c:p:n -> "d" + "e" [w=1][x=-2.5] rank=same })", "a-c b-c c-de "},
        {"GRAPH g { Node [a=b] -1--2 # x -- y\n \"node\" -- <b<i>> }", "-1-2 b<i>-node "}};
    for (const auto& [text, expected] : cases)
        BOOST_TEST(edges_in(parse(text)) == expected);
    BOOST_TEST(refused("graph {\na -- ;\n}", "f:2: the DOT is faulty: expected a name"));
}

BOOST_AUTO_TEST_CASE(valid_graphml_is_read) {
    BOOST_TEST(edges_in(parse("<graphml><key id='k'/><graph edgedefault='undirected'><node "
                              "id='g'><graph><node id='a'/><node id='b'/>"
                              "<edge source='a' target='b' directed='1'/></graph></node><edge "
                              "source='g' target='b'/></graph></graphml>")) == "a-b b-g ");
}

BOOST_AUTO_TEST_CASE(other_problems_and_formats_are_refused_by_name) {
    const std::pair<const char*, const char*> cases[] = {
        {"c x\np cnf 2 1\n1 2 0\n", "SAT formula"},
        {"p htd 3 1\n1 2 3\n", "hypergraph"},
        {"# x\nDL n=2 format=edgelist1\ndata:\n1 2\n", "UCINET"},
        {"nodedef>name VARCHAR\nx\n", "GDF"},
        {"1 One\n2 Two\n#\n1 2\n", "TGF"},
        {"# x\ny 0.5\nz 2\n# y\nz 1\n", "LGL"},
        {"3\n1 1\n2\n2 2\n1 3\n3 1\n2\n", "GAL"},
        {"&B_\n", "digraph6"},
        {"% x\n{\"nodes\": []}\n", "JSON"},
        {"town,p,q,r\nx,1,0,1\ny,0,1,1\n", "matrix"},
        {"id,label,size\n1,x,5\n2,y,7\n", "table of nodes"},
        {"name,weight\nx,5\ny,7\n", "table of nodes"},
        {"(1, 2) (2, 2)\n(2, 2) (3, 2)\n", "quotes"},
        {"0 2\n1 {}\n2 {}\n", "multiline"}};
    for (const auto& [text, cause] : cases)
        BOOST_TEST(refused(text, cause), text);
}

// Each file holds the triangle 1, 2, 3 or x, y, z.
BOOST_AUTO_TEST_CASE(each_remedy_gives_the_right_graph) {
    const auto lists = in_format(tww::graph_format::adjacency_list);
    tww::read_options counted;
    counted.header = tww::header_row::present;
    const std::tuple<const char*, const char*, tww::read_options> cases[] = {
        {"x y z\ny z\nz\n", "graph_format::adjacency_list", lists},
        {"1 2 3\n2 3\n3\n", "graph_format::adjacency_list", lists},
        {"1 2 3\n2 1 3\n3 1 2\n", "graph_format::adjacency_list", lists},
        {"1,2,3\n2,3\n", "graph_format::adjacency_list", lists},
        {"x;y;z\ny;x;z\nz;x;y\n", "graph_format::adjacency_list", lists},
        {"x likes y z\ny likes z\n", "graph_format::sif", in_format(tww::graph_format::sif)},
        {"x likes y\ny likes z\nz likes x\n", "read_options::columns", in_columns("1", "3")},
        {"71 1 2\n72 2 3\n73 3 1\n", "read_options::columns", in_columns("2", "3")},
        {"1 50 2\n2 70 3\n3 20 1\n", "read_options::columns", in_columns("1", "3")},
        {"0.5 1 2\n1.5 2 3\n0.5 3 1\n", "read_options::columns", in_columns("2", "3")},
        {"#link\tgene\tpartner\n7\t1\t2\n7\t2\t3\n9\t3\t1\n", "read_options::columns",
         in_columns("gene", "partner")},
        {"3 3\n1 2\n2 3\n1 3\n", "header_row::present", counted},
        {"3 3 2\n1 2 9\n2 3 9\n1 3 9\n", "header_row::present", counted}};
    for (const auto& [text, remedy, options] : cases)
        BOOST_TEST_CONTEXT(text) {
            try { // a doubt is worth a note, and evidence a refusal
                BOOST_TEST(is_noted(parse(text), remedy));
            } catch (const tww::read_error&) {
                BOOST_TEST(refused(text, remedy));
            }
            const std::string edges = edges_in(parse(text, "f", options));
            BOOST_TEST((edges == "1-2 1-3 2-3 " || edges == "x-y x-z y-z "));
        }
    BOOST_TEST(edges_in(parse("\"(1, 2)\" \"(2, 2)\"\n")) == "(1, 2)-(2, 2) ");
    BOOST_TEST(edges_in(parse("p edge 3 1\n1 2 3\n")) == "1-2 ");
    BOOST_TEST(parse("x\ny\n", "f", lists).vertex_count() == 2U);
}

BOOST_AUTO_TEST_CASE(tables_with_evidence_need_no_option) {
    for (const char* const text :
         {"x y 2\ny z 2.5\nz x 7\n", "x,y,road\ny,z,road\nz,x,road\n",
          "who,whom,since\nx,y,1999\ny,z,2004\nz,x,2001\n", "km,site,client\n2,x,y\n2,y,z\n3,z,x\n",
          "# id from to\n7 x y\n8 y z\n9 z x\n", "score,protein1,protein2\n1,x,y\n2,y,z\n3,z,x\n",
          "#id\tsource\ttarget\n1\tx\ty\n2\ty\tz\n3\tz\tx\n",
          "x y 2020-01-01\ny z 2020-01-02\nz x 2021-05-05\n",
          "from,to,trips\nx,y,1\ny,z,2\nz,x,3\nTotal,,6\n"}) {
        const tww::graph_file file = parse(text);
        BOOST_TEST(edges_in(file) == "x-y x-z y-z ", text);
        BOOST_TEST(file.vertex_count() == 3U, text);
    }
    BOOST_TEST(edges_in(parse("from,to\nx,#tag\n#tag,y\n# so, a remark\n")) == "#tag-x #tag-y ");
    BOOST_TEST(edges_in(parse("x,y\ny,z\n", "f.graph")) == "x-y y-z ");
    BOOST_TEST(edges_in(parse("2 1 10 0\n7 2\n7 1\n", "f.graph")) == "1-2 ");
    BOOST_TEST(parse("4\n2\n0 1\n1 2\n").vertex_count() == 4U);
}

BOOST_AUTO_TEST_CASE(notes_name_what_was_dropped) {
    BOOST_TEST(is_noted(parse("id,from,to,km\n1,x,y,2\n"), "columns or attributes 'id' and 'km'"));
    BOOST_TEST(is_noted(
        parse("%%MatrixMarket matrix coordinate real general\n3 3 2\n1 2 0.0e+01\n1 3 0.5\n"),
        "1 stored zero"));
    BOOST_TEST(test::refuses([] { parse("a,b\n1,2\n", "f", in_columns("a", "c")); },
                             "no column 'c': the table has 'a' and 'b'"));
    BOOST_TEST(test::refuses([] { parse("graph {}", "f", in_columns("1", "2")); },
                             "only a table has columns"));
}

BOOST_AUTO_TEST_CASE(a_name_on_both_sides_is_two_vertices) {
    tww::read_options options;
    options.two_sided = true;
    for (const char* const text :
         {"from,to\n1,1\n2,1\n2,2\n2,3\n", "digraph { 1 -> 1; 2 -> {1 2 3} }"}) {
        const tww::graph_file file = parse(text, "f", options);
        BOOST_TEST(file.vertex_count() == 5U);
        const auto best = tww::partial_dominating_set(file, 1);
        BOOST_TEST(best.value == 3);
        BOOST_TEST(file.names()[best.vertices.at(0)] == "2");
        BOOST_TEST(tww::partial_dominating_set(file, 3).status == tww::status::infeasible);
    }
}

BOOST_AUTO_TEST_SUITE_END()
