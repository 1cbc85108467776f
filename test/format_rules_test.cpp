// The rules that each format's specification has for defaults, repeats and names.

#include "io/xml_encoding.hpp"
#include "support/reading.hpp"

#include <boost_tww/decimal.hpp>
#include <boost_tww/evaluate.hpp>

#include <map>

namespace {

tww::graph_file valued_by(const std::string& attribute, const std::string& text,
                          const std::string& name = "f") {
    tww::read_options options;
    options.edge_values = attribute;
    return test::parse(text, name, options);
}

/// The total of an attribute over all edges.
auto edge_total(const std::string& attribute, const std::string& text,
                const std::string& name = "f") {
    const tww::graph_file file = valued_by(attribute, text, name);
    std::vector<std::size_t> all(file.vertex_count());
    std::iota(all.begin(), all.end(), 0);
    return tww::evaluate(file.weighted_edges(), tww::problem::vertex_cover, all).value();
}

auto values_refused(const std::string& text, const std::string& cause,
                    const std::string& name = "f") {
    return test::refuses<tww::read_error>([&] { valued_by("weight", text, name); }, cause);
}

/// An attribute of the vertices, in the order of their names: "a=1 b=2 ". A site has a star.
std::string vertex_cells(const std::string& attribute, const std::string& text,
                         const std::string& name = "f", tww::read_options options = {}) {
    options.vertex_columns = {attribute};
    const tww::graph_file file = test::parse(text, name, options);
    const auto is_site = [&](std::size_t v) {
        return options.two_sided && file.names().is_on(v, tww::side::site);
    };
    std::map<std::string, std::string> latest;
    for (const auto& cell : file.column(attribute).cells)
        latest[file.names()[cell.vertex] + (is_site(cell.vertex) ? "*" : "")] = cell.text;
    std::string all;
    for (const auto& [vertex, value] : latest)
        all.append(vertex).append("=").append(value).append(" ");
    return all;
}

/// The path x, y, z. Only its first edge and x have data.
std::string graphml_path(const std::string& keys, const std::string& edge_data,
                         const std::string& node_data = "") {
    return "<graphml>" + keys + "<graph edgedefault='directed'><node id='x'>" + node_data +
           "</node><node id='y'/><node id='z'/><edge source='x' target='y'>" + edge_data +
           "</edge><edge source='y' target='z' type='ferry'/></graph></graphml>";
}

} // namespace

BOOST_AUTO_TEST_SUITE(format_rules_suite)

BOOST_AUTO_TEST_CASE(dot_names_an_edge_again_if_it_is_strict_or_has_a_key) {
    BOOST_TEST(edge_total("w", "graph { x -- y [w=2]; y -- x [w=30] }") == 32);
    BOOST_TEST(edge_total("w", "strict graph { x -- y [w=2]; y -- x [w=30] }") == 30);
    BOOST_TEST(edge_total("w", "strict digraph { x -> y [w=2]; y -> x [w=30] }") == 32);
    BOOST_TEST(edge_total("w", "strict graph { x -- y; y -- z [w=2]; x -- y [w=30] }") == 32);
    BOOST_TEST(edge_total("w", "strict graph { x -- y [w=2]; edge [w=30]; x -- y }") == 2);
    BOOST_TEST(edge_total("w", "graph { x -- y [key=p w=1] x -- y [key=q w=20] "
                               "y -- x [key=p w=300] }") == 320);
}

BOOST_AUTO_TEST_CASE(a_subgraph_that_is_opened_again_has_its_own_defaults) {
    BOOST_TEST(edge_total("w", "graph { subgraph s { edge [w=1] } edge [w=20] "
                               "subgraph s { x -- y } y -- z }") == 21);
    BOOST_TEST(edge_total("w", "graph { edge [w=1] subgraph s { x -- y } edge [w=20] "
                               "subgraph s { y -- z } }") == 21);
}

BOOST_AUTO_TEST_CASE(dot_gives_defaults_only_to_new_nodes) {
    BOOST_TEST(vertex_cells("n", "graph { z; node [n=1]; y -- z [n=9]; subgraph s { node [n=2] } "
                                 "x, w [n=3]; {y} [n=9]; subgraph s { v; y } u; x [n=4] }") ==
               "u=1 v=2 w=3 x=4 y=1 ");
}

BOOST_AUTO_TEST_CASE(a_default_of_graphml_applies_to_what_its_key_is_for) {
    const auto key = [](const std::string& attributes, const std::string& value) {
        return "<key " + attributes + "><default>\n " + value + "\n</default></key>";
    };
    const std::string own = "<data key='w'>\n1\n</data>";
    BOOST_TEST(edge_total("w", graphml_path(key("id='w'", "20"), own)) == 21);
    const std::string keys =
        key("id='e' for='edge' attr.name='w'", "20") + key("id='n' for='node' attr.name='w'", "5") +
        key("id='p' for='port' attr.name='w'", "9") + "<key id='w' for='edge' attr.name='w'/>";
    const std::string text = graphml_path(keys, own, "<data key='n'>6</data>");
    BOOST_TEST(edge_total("w", text) == 21);
    BOOST_TEST(vertex_cells("w", text) == "x=6 y=5 z=5 ");
    BOOST_TEST(test::parse(graphml_path(keys, "")).unused_data().at(0) == "w");
}

BOOST_AUTO_TEST_CASE(a_type_of_edge_is_no_direction_in_graphml) {
    tww::read_options options;
    options.directed = true;
    BOOST_TEST(!test::is_noted(test::parse(graphml_path("", ""), "f", options), "both ways"));
    BOOST_TEST(test::refuses<tww::read_error>(
        [&] { test::parse("<graphml><graph edgedefault='up'/></graphml>", "f", options); },
        "'up' under 'edgedefault' is no direction"));
}

BOOST_AUTO_TEST_CASE(gexf_has_defaults_and_numbers_the_attributes_of_nodes_apart) {
    const std::string text =
        "<gexf><graph><attributes class='edge'><attribute id='0' title='km'><default>7</default>"
        "</attribute></attributes><attributes class='node'><attribute id='0' title='pop'>"
        "<default>3</default></attribute></attributes><nodes><node id='x'><attvalues>"
        "<attvalue for='0' value='8'/></attvalues></node><node id='y'/><node id='z'/></nodes>"
        "<edges><edge source='x' target='y'><attvalues><attvalue for='0' value='10'/></attvalues>"
        "</edge><edge source='y' target='z' weight='40'/></edges></graph></gexf>";
    BOOST_TEST(edge_total("km", text) == 17);
    BOOST_TEST(edge_total("Weight", text) == 41);
    BOOST_TEST(test::is_noted(valued_by("weight", text), "default weight of 1 for 1 edge"));
    BOOST_TEST(vertex_cells("pop", text) == "x=8 y=3 z=3 ");
}

BOOST_AUTO_TEST_CASE(an_exact_name_goes_before_one_in_another_case) {
    const std::string text = "graph { x [Pop=1]; y [Pop=2 pop=3]; x -- y [KM=4 km=50] }";
    BOOST_TEST(vertex_cells("pop", text) == "y=3 ");
    BOOST_TEST(vertex_cells("Pop", text) == "x=1 y=2 ");
    BOOST_TEST(vertex_cells("POP", text) == "x=1 y=2 ");
    BOOST_TEST(edge_total("km", text) == 50);
    BOOST_TEST(edge_total("Km", text) == 4);
    BOOST_TEST(valued_by("km", text).unused_data().at(0) == "KM");
}

BOOST_AUTO_TEST_CASE(both_halves_of_a_vertex_keep_its_attributes) {
    tww::read_options options;
    options.two_sided = true;
    BOOST_TEST(vertex_cells("n", "digraph { z [n=3]; y [n=2]; x [n=1]; w [n=0]; x -> y -> z }", "f",
                            options) == "w=0 x*=1 y=2 y*=2 z=3 ");
}

BOOST_AUTO_TEST_CASE(gml_has_entities_and_attributes) {
    BOOST_TEST(vertex_cells("n", R"(graph [ node [ id 1 label "&AElig;&zeta;&#xe5;&#229;" n 4 ]
                                    node [ id 2 label "R&D; &#xD800; &amp;lt;&" n "&lt;" ] ])") ==
               "R&D; &#xD800; &lt;&=< Æζåå=4 ");
    BOOST_TEST(test::refuses<tww::read_error>(
        [] { vertex_cells("n", "graph [ node [ id 1 n 4 n 5 ] ]"); }, "two values under 'n'"));
}

BOOST_AUTO_TEST_CASE(only_signs_off_the_diagonal_of_a_matrix_matter) {
    const std::string banner = "%%MatrixMarket matrix coordinate integer ";
    const std::string skew = banner + "skew-symmetric\n3 3 1\n3 2 4\n";
    BOOST_TEST(test::edges_in(test::parse(skew)) == "2-3 ");
    BOOST_TEST(values_refused(skew, "f:3: the matrix is skew-symmetric"));
    BOOST_TEST(edge_total("weight", banner + "general\n3 3 2\n3 3 -8\n3 2 4\n") == 4);
}

BOOST_AUTO_TEST_CASE(metis_has_one_weight_for_an_edge_and_several_for_a_vertex) {
    const std::string uneven = "3 2 1\n2 4\n1 4 3 5\n2 6\n";
    BOOST_TEST(values_refused(
        uneven, ":3: the weights of the edge between 2 and 3 differ: '5' here, and '6' on line 4",
        "f.metis"));
    BOOST_TEST(test::edges_in(test::parse(uneven, "f.metis")) == "1-2 2-3 ");
    BOOST_TEST(edge_total("weight", "2 1 1\n2 4\n1 4.0\n", "f.metis") == 4);
    const std::string heavy = "2 1 110 2\n1 20 300 2\n4 50 600 1\n";
    BOOST_TEST(vertex_cells("size", heavy, "f.metis") == "1=1 2=4 ");
    BOOST_TEST(vertex_cells("weight", heavy, "f.metis") == "1=20 2=50 ");
    BOOST_TEST(vertex_cells("weight2", heavy, "f.metis") == "1=300 2=600 ");
}

BOOST_AUTO_TEST_CASE(the_first_row_of_sif_is_a_header_only_if_it_is_unlike_the_others) {
    const std::pair<const char*, const char*> cases[] = {
        {"source7 feeds target2\nx binds y\n", "source7-target2 x-y "},
        {"sourceA binds targetB\nx binds y\n", "sourceA-targetB x-y "},
        {"source feeds target\ntarget binds y\n", "source-target target-y "},
        {"Source interaction Target\nx interaction y\n", "x-y "},
        {"node1 type node2\nx binds y\n", "x-y "},
        {"from relation to km\nx road y 2\n", "x-y "},
        {"node1 binds node2\nx binds y\n", "node1-node2 x-y "},
        {"source_gene effect target_gene\nx binds y\n", "x-y "}};
    for (const auto& [text, expected] : cases)
        BOOST_TEST(test::edges_in(test::parse(text, "f.sif")) == expected);
    BOOST_TEST(test::refused("source target kind\nx y binds z\n", "target second", "f.sif"));
    BOOST_TEST(edge_total("km", "source type target km\nx road y 6\n", "f.sif") == 6);
}

BOOST_AUTO_TEST_CASE(the_names_show_whether_a_sif_file_has_a_relation) {
    for (const char* const text :
         {"p q road 5\nq r rail 7\n", "p\tq\t1990\tMill\t0.5\nq\tr\t1991\tQuay\t2\n",
          "child parent year\np q 1990\nr q 1991\n", "p,binds,q\nq,binds,r\n", "p,pp,q\nr,pp,q\n",
          "p,q,road\nr,q,rail\n"})
        BOOST_TEST(test::edges_in(test::parse(text, "f.sif")) == "p-q q-r ", text);
    const auto wide = test::parse("p binds x y\nq binds x z\n", "f.sif");
    BOOST_TEST(test::edges_in(wide) == "p-x p-y q-x q-z ");
    BOOST_TEST(test::is_noted(wide, "read_options::columns"));
    BOOST_TEST(test::edges_in(test::parse("1 1 3 4\n2 -1 3 5\n", "f.sif")) == "1-3 1-4 2-3 2-5 ");
}

BOOST_AUTO_TEST_CASE(pajek_has_defaults_for_labels_and_weights) {
    const auto partial = test::parse("*Vertices 4\n1 \"x\"\n2\n4 y\n*Edges\n1 3\n");
    BOOST_TEST(test::names_in(partial) == "x|2|3|y|");
    BOOST_TEST(test::is_noted(partial, "2 vertices without a label"));
    const auto clashing = test::parse("*Vertices 2\n1 \"2\"\n");
    BOOST_TEST(test::names_in(clashing) == "1|2|");
    BOOST_TEST(test::is_noted(clashing, "all are named by their numbers"));
    BOOST_TEST(test::is_noted(test::parse("*Vertices 200000\n1 x\n"), "only 1 of 200000"));
    BOOST_TEST(edge_total("weight", "*Vertices 3\n*Edges\n1 2\n2 3 40\n1 3 c Red\n") == 42);
    BOOST_TEST(values_refused("*Vertices 2\n*Edges\n1 2 4km\n", "'4km'"));
}

BOOST_AUTO_TEST_CASE(xml_declares_its_encoding) {
    using tww::detail::declared_encoding;
    using tww::detail::from_declared_encoding;
    BOOST_TEST(declared_encoding("<?xml version='1.0' encoding = \"Latin2\"?>") == "Latin2");
    BOOST_TEST(declared_encoding("<?xml version='1.0' encoding='UTF-8'?>").empty());
    BOOST_TEST(declared_encoding("<?xml version='1.0'?><a encoding='x'/>").empty());
    BOOST_TEST(from_declared_encoding("\xa3\xf3\x64\xbc\xff", "ISO-8859-2").value_or("") ==
               "Łódź˙");
    BOOST_TEST(from_declared_encoding("\xa4\xff", "ISO_8859-15").value_or("") == "€ÿ");
    BOOST_TEST(from_declared_encoding("\x9f\xff", "windows-1250").value_or("") == "ź˙");
    BOOST_TEST(from_declared_encoding("\xc0\xff", "windows-1251").value_or("") == "Ая");
    BOOST_TEST(!from_declared_encoding("\x93\x8c", "Shift_JIS"));
}

BOOST_AUTO_TEST_CASE(names_are_read_in_the_declared_encoding) {
    const auto one_node = [](const std::string& encoding, const std::string& id) {
        return "<?xml version='1.0' encoding='" + encoding + "'?><graphml><graph><node id='" + id +
               "'/></graph></graphml>";
    };
    BOOST_TEST(test::names_in(test::parse(one_node("ISO-8859-2", "\xa3\xf3"))) == "Łó|");
    BOOST_TEST(test::names_in(test::parse(one_node("ISO-8859-1", "\xc9\xbb\xe5"))) == "É»å|");
    BOOST_TEST(test::names_in(test::parse(one_node("Shift_JIS", "x"))) == "x|");
    BOOST_TEST(test::refused(one_node("Shift_JIS", "\x93\x8c"), "'Shift_JIS' is not supported"));
    BOOST_TEST(test::is_noted(test::parse(one_node("ISO-8859-1", "å")), "was read as UTF-8"));
}

BOOST_AUTO_TEST_SUITE_END()
