#include "support/checks.hpp"
#include "support/reading.hpp"

#include <boost_tww/evaluate.hpp>
#include <boost_tww/explain.hpp>
#include <boost_tww/least_radius.hpp>
#include <boost_tww/solve.hpp>
#include <boost_tww/solve_least.hpp>
#include <boost_tww/vertex_files.hpp>

#include <boost/test/unit_test.hpp>

#include <sstream>
#include <string>
#include <vector>

namespace {

using layout = tww::graph_format;
constexpr auto coverage = tww::problem::dominating_set;

tww::read_options as_layout(layout format, const char* values = nullptr) {
    tww::read_options options;
    options.format = format;
    if (values != nullptr)
        options.edge_values = values;
    return options;
}

tww::graph_file layout_sample(const std::string& name, const tww::read_options& options = {}) {
    return tww::graph_file(TEST_DATA "/layouts/" + name, options);
}

boost::test_tools::predicate_result refused_as(const tww::read_options& options,
                                               const std::string& text, const char* message) {
    return test::refuses<tww::read_error>([&] { test::parse(text, "f", options); }, message);
}

tww::annotated_graph<std::size_t> joined_at(const tww::graph_file& file, const char* radius) {
    return file.within_distance(tww::decimal::parse(radius).value());
}

} // namespace

BOOST_AUTO_TEST_SUITE(layouts_suite)

BOOST_AUTO_TEST_CASE(a_matrix_may_have_names_on_either_side) {
    const auto names = [](const char* text) {
        return test::names_in(test::parse(text, "f", as_layout(layout::matrix, "d")));
    };
    BOOST_TEST(names("zone,A,B\nu,1,2\nv,3,4\n") == "A|B|u|v|");
    BOOST_TEST(names("Minutes\nzone,A,B,Total\nu,1,2,3\nv,3,4,7\nTotal,4,6,10\n") == "A|B|u|v|");
    BOOST_TEST(names("A B\nu 1 2\nv 3 4\n") == "A|B|u|v|");
    BOOST_TEST(names(",0,1\n0,1.5,2\n1,3,4\n") == "0|1|0|1|");
    BOOST_TEST(names("tract,11,12\n7,1,2\n8,3,4\n") == "11|12|7|8|");
    BOOST_TEST(names("S1,S2\n5,2\n3,4\n") == "S1|S2|1|2|");
    BOOST_TEST(names("u1,5,2\nu2,3,4\n") == "1|2|u1|u2|");
    BOOST_TEST(names("5 2 9\n3 4 9\n") == "1|2|3|1|2|");
}

BOOST_AUTO_TEST_CASE(a_matrix_has_distances_or_incidences) {
    const auto distances = layout_sample("distances.csv", as_layout(layout::matrix, "d"));
    BOOST_TEST(tww::evaluate(joined_at(distances, "2.25"), coverage, {1}).value_or(0) == 1);
    BOOST_TEST(tww::evaluate(joined_at(distances, "1000"), coverage, {1}).value_or(0) == 2);
    BOOST_TEST(tww::evaluate(joined_at(distances, "1000"), coverage, {0}).value_or(0) == 2);

    auto options = as_layout(layout::matrix);
    BOOST_TEST(tww::solve(layout_sample("incidence.txt", options), coverage, 1).value == 3);
    options.transpose = true;
    BOOST_TEST(tww::solve(layout_sample("incidence.txt", options), coverage, 1).value == 2);
}

BOOST_AUTO_TEST_CASE(a_faulty_or_ambiguous_matrix_is_refused) {
    const auto distances = as_layout(layout::matrix, "d");
    BOOST_TEST(refused_as(as_layout(layout::matrix), "id,A,B\nu,1,2\n", "'B' has '2'"));
    BOOST_TEST(refused_as(distances, "id,A,B\nu,1,2\nv,3\n", "the row has 2 fields"));
    BOOST_TEST(refused_as(distances, "id,A,B\nu,1,2,5\n", "the row has 4 fields"));
    BOOST_TEST(refused_as(distances, "id,A,A\nu,1,2\n", "two columns have the name 'A'"));
    BOOST_TEST(refused_as(distances, "id,A,B\nu,1,2\nu,1,2\n", "two rows have the name 'u'"));
    BOOST_TEST(refused_as(distances, "id,A,B\n", "no cells"));
    BOOST_TEST(refused_as(distances, "ash,4,7\nelm,1,2\n", "header_row::present"));
    BOOST_TEST(refused_as(distances, "mill,quay\n4,7\n1,2\n", "names the rows"));
    BOOST_TEST(refused_as(distances, "4,7\n,\n1,2\n", "only empty cells"));
}

BOOST_AUTO_TEST_CASE(a_matrix_may_have_margins_or_truth_values) {
    auto options = as_layout(layout::matrix);
    const auto flags = test::parse(",A,B\nu,True,False\nv,True,True\n", "f", options);
    BOOST_TEST((test::names_in(flags) == "A|B|u|v|" && flags.edge_count() == 3));
    options.edge_values = "distance";
    const auto margins = test::parse("zone,A,B,All\nu,1,9,5\nv,9,1,5\nAll,5,5,5\n", "f", options);
    BOOST_TEST(test::names_in(margins) == "A|B|u|v|");
    BOOST_TEST(test::is_noted(margins, "the row 'All'"));
}

BOOST_AUTO_TEST_CASE(a_faulty_table_of_points_is_refused) {
    const auto points = as_layout(layout::points);
    BOOST_TEST(refused_as(points, "1,2\n3,4\n", "no headings"));
    BOOST_TEST(refused_as(points, "id,x,y\na,1,\n", "'a' has nothing under 'y'"));
    BOOST_TEST(refused_as(points, "id,x,y\na,1,5,2\n", "expected 3 fields"));
    BOOST_TEST(refused_as(points, "id,x,y\na,1,2\na,3,4\n", "a second point has the name"));
    BOOST_TEST(refused_as(points, "x;y\n2,5;1\n1.300;1\n", "may divide thousands"));
    BOOST_TEST(refused_as(points, "x;y\n1.200;0,5\n900;0,5\n", "may divide thousands"));
    BOOST_TEST(test::is_noted(test::parse("x;y\n1.234;1\n350;1\n", "f", points), "thousands"));
    BOOST_TEST(refused_as(points, "lon,lat\n500000,20\n", "a longitude outside"));
    BOOST_TEST(refused_as(points, "a_lon,a_lat,b_lon,b_lat\n1,2,3,4\n", "read_options::columns"));
}

BOOST_AUTO_TEST_CASE(a_table_of_points_is_joined_on_its_surface) {
    const auto plane = layout_sample("plane.csv", as_layout(layout::points));
    BOOST_TEST(test::is_noted(plane, "joined by a radius"));
    BOOST_TEST(test::is_noted(plane, "'people'"));
    BOOST_TEST(tww::evaluate(joined_at(plane, "0.5"), coverage, {1}).value_or(0) == 3);
    BOOST_TEST(tww::evaluate(joined_at(plane, "0.499"), coverage, {1}).value_or(0) == 1);
    BOOST_TEST(tww::solve(joined_at(plane.with_targets({"far"}), "99"), coverage, 1).value == 4);

    // The two are 213 m apart, across the date line.
    const auto sphere = layout_sample("sphere.csv", as_layout(layout::points));
    BOOST_TEST(tww::evaluate(joined_at(sphere, "214"), coverage, {0}).value_or(0) == 2);
    BOOST_TEST(tww::evaluate(joined_at(sphere, "213"), coverage, {0}).value_or(0) == 1);

    auto options = as_layout(layout::points);
    options.columns = {"2", "3"};
    const auto bare = test::parse("a;0,5;0\nb;2;0\n", "f", options);
    BOOST_TEST(test::names_in(bare) == "a|b|");
    BOOST_TEST(tww::evaluate(joined_at(bare, "1.5"), coverage, {0}).value_or(0) == 2);
}

BOOST_AUTO_TEST_CASE(two_tables_of_points_may_differ_in_their_columns) {
    std::istringstream sites("id,y,x,rent\nmill,0,1,95\n");
    auto options = as_layout(layout::points);
    options.sites.emplace(sites, "sites.csv");
    options.name_column = "tract";
    options.columns = {"2", "3"};
    options.vertex_columns = {"rent"};
    const auto file = test::parse("area,x,y,tract\n7,0,0,ash\n", "f", options);
    BOOST_TEST(test::names_in(file) == "mill|ash|");
    BOOST_TEST(test::is_noted(file, "no column 'tract'"));
    BOOST_TEST(test::is_noted(file, "the sites lie at 'y' and 'x'"));
    BOOST_TEST(
        test::refuses([&] { return tww::column_weights(file, "rent"); }, "only the sites have"));
}

BOOST_AUTO_TEST_CASE(sites_come_from_a_second_table_with_their_columns) {
    std::istringstream sites("X,Y,Rent,id,owner\n5,-1,80,elm,city\n0,0.1,95,mill,city\n");
    auto options = as_layout(layout::points);
    options.sites.emplace(sites, "sites.csv");
    options.vertex_columns = {"people", "rent"};
    const auto file = layout_sample("plane.csv", options);
    BOOST_TEST(test::names_in(file) == "elm|mill|ash|birch|cedar|elm|");
    BOOST_TEST(file.column("rent").file == "sites.csv");
    BOOST_TEST(file.column("rent").cells.at(1).text == "95");
    BOOST_TEST(file.column("people").cells.at(0).vertex == 2U);
    BOOST_TEST(
        test::is_noted(file, "sites.csv: ignored the vertices' column or attribute 'owner'"));
    const auto account = tww::explain(joined_at(file, "1"), coverage, {0, 1});
    BOOST_TEST(account.value == 4);
    BOOST_TEST(account.targets.at(3).served_by.value_or(9) == 0U);
    BOOST_TEST(account.targets.at(3).distance == 1);

    std::istringstream degrees("lon,lat\n1,2\n");
    options.sites.emplace(degrees);
    BOOST_TEST(refused_as(options, "x,y\n1,2\n", "both or neither"));
}

BOOST_AUTO_TEST_CASE(set_cover_brings_its_costs_in_both_layouts) {
    const auto rows = layout_sample("by-rows.txt");
    const auto columns = layout_sample("by-columns.txt");
    BOOST_TEST(to_string(rows.format()) == "orlib");
    BOOST_TEST(to_string(columns.format()) == "rail");
    BOOST_TEST(test::edges_in(rows) == test::edges_in(columns));
    for (const auto& file : {rows, columns}) {
        BOOST_TEST(tww::solve_least(file, coverage).cost == 3);
        BOOST_TEST(file.with_targets({"far"}).has_costs());
    }
    const auto orlib = as_layout(layout::orlib);
    BOOST_TEST(refused_as(orlib, "2 2\n1 1\n1 1\n2 1", "cut short"));
    BOOST_TEST(refused_as(orlib, "1 2\n1 1\n1 3\n", "column 3 is outside 1..2"));
    BOOST_TEST(refused_as(orlib, "1 2\n1 1\n1 2\n1 1\n", "graph_format::rail"));
}

BOOST_AUTO_TEST_CASE(an_edge_list_that_could_be_set_cover_stays_one) {
    const std::string text = "2 2\n3 4\n1 2\n1 1\n";
    BOOST_TEST(test::parse(text, "f", as_layout(layout::orlib)).has_costs());
    BOOST_TEST(to_string(test::parse(text).format()) == "edge-list");
}

BOOST_AUTO_TEST_CASE(a_tntp_network_has_named_columns_and_directions) {
    auto options = as_layout(layout::automatic, "free_flow_time");
    options.directed = true;
    const auto file = layout_sample("network.tntp", options);
    BOOST_TEST(file.vertex_count() == 4U);
    BOOST_TEST(test::is_noted(file, "first thru node"));
    BOOST_TEST(tww::evaluate(joined_at(file, "2"), coverage, {0}).value_or(0) == 1);
    BOOST_TEST(tww::evaluate(joined_at(file, "2"), coverage, {1}).value_or(0) == 3);

    const std::string head = "<NUMBER OF NODES> 2\n<NUMBER OF LINKS> 2\n<END OF METADATA>\n";
    BOOST_TEST(test::refused(head + "1 2 5 5 ;\n", "promises 2 edges"));
    BOOST_TEST(test::refused(head + "1 2 5 5 ;\n2 1 5", "the link has 3 fields"));
    BOOST_TEST(test::refused("<NUMBER OF ZONES> 2\n<TOTAL OD FLOW> 9\n", "trips"));
}

BOOST_AUTO_TEST_CASE(no_path_passes_through_a_zone_of_tntp) {
    const std::string text = "<NUMBER OF NODES> 3\n<FIRST THRU NODE> 30\n<END OF METADATA>\n"
                             "70 20 1 0 ;\n20 50 1 1 ;\n";
    auto options = as_layout(layout::automatic, "length");
    options.directed = true;
    const auto file = test::parse(text, "f", options);
    BOOST_TEST(test::names_in(file) == "20|50|70|");
    BOOST_TEST(tww::evaluate(joined_at(file, "9"), coverage, {2}).value_or(0) == 2);
    BOOST_TEST(tww::evaluate(joined_at(file, "9"), coverage, {0, 2}).value_or(0) == 3);
    BOOST_TEST(tww::solve_least(joined_at(file, "9"), coverage).vertices.size() == 2U);
    tww::question<> median;
    median.goal = tww::goal::least_distance;
    median.k = 1;
    median.unreached = 5.0;
    BOOST_TEST(tww::solve(joined_at(file, "9"), median).distance == 5);
    options.edge_values.reset();
    tww::solve_options two_edges;
    two_edges.radius = 2;
    BOOST_TEST(tww::solve(test::parse(text, "f", options), coverage, 1, two_edges).value == 2);
    BOOST_TEST(test::refused(text + "50 90 1 1 ;\n", "promises 3 nodes"));
}

BOOST_AUTO_TEST_CASE(geojson_has_points_with_properties) {
    tww::read_options options;
    options.vertex_columns = {"homes", "open"};
    const auto file = layout_sample("stops.geojson", options);
    BOOST_TEST(test::names_in(file) == "M\xc3\xbchle|Quay|Weir|");
    BOOST_TEST(tww::column_weights(file, "homes").values ==
               std::vector<std::int64_t>({400, 25, 90}));
    BOOST_TEST(tww::column_vertex_set(file, "open").values ==
               std::vector<bool>({true, false, false}));
    BOOST_TEST(tww::evaluate(joined_at(file, "714"), coverage, {0}).value_or(0) == 1);
    BOOST_TEST(tww::evaluate(joined_at(file, "715"), coverage, {0}).value_or(0) == 2);

    options = as_layout(layout::points);
    options.sites.emplace(TEST_DATA "/layouts/stops.geojson");
    BOOST_TEST(test::parse("id,lat,lon\nh,50,7\n", "f", options).vertex_count() == 4U);
    BOOST_TEST(refused_as(options, "id,x,y\nh,50,7\n", "both or neither"));
}

BOOST_AUTO_TEST_CASE(geojson_is_refused_unless_it_has_whole_points) {
    const auto with = [](const std::string& geometry, const std::string& more = "") {
        return R"({"type": "FeatureCollection", "features": [{"geometry": )" + geometry + "}]" +
               more + "}";
    };
    const std::string far = R"({"type": "Point", "coordinates": [500000, 5600000]})";
    BOOST_TEST(test::refused(with(far), "latitude"));
    BOOST_TEST(test::parse(with(far, R"(, "crs": {"properties": {"name": "EPSG:25832"}})"))
                   .places()
                   .system == "EPSG:25832");
    BOOST_TEST(test::refused(with("null"), "has no geometry"));
    BOOST_TEST(
        test::refused(with(R"({"type": "Polygon", "coordinates": [[[0, 0]]]})"), "centroid"));
    BOOST_TEST(test::refused(with(R"({"type": "Point", "coordinates": [1]})"), "needs two"));
    BOOST_TEST(test::refused(with(std::string(5000, '[')), "too deeply"));
    BOOST_TEST(test::refused(with(far).substr(0, 75), "cut short"));
    BOOST_TEST(test::refused(with(far) + "\n{}", "f:2: more follows"));
}

BOOST_AUTO_TEST_CASE(tsplib_has_points_in_the_plane) {
    BOOST_TEST(
        tww::least_radius(joined_at(layout_sample("corner.tsp"), "99"), coverage, 1).radius ==
            12.257650672131263,
        boost::test_tools::tolerance(1e-12));
    const std::string section = "DIMENSION: 2\nNODE_COORD_SECTION\n1 0 0\n";
    BOOST_TEST(test::refused(section, "promises 2 points"));
    BOOST_TEST(test::refused(section + "1 0 5\n", "a second point"));
    BOOST_TEST(test::refused("EDGE_WEIGHT_TYPE: GEO\n" + section + "2 0 5\n", "'GEO'"));
    BOOST_TEST(to_string(test::parse("name: type\ntype: name x\n").format()) == "adjacency-list");
}

BOOST_AUTO_TEST_CASE(the_last_length_of_a_p_median_graph_counts) {
    const auto options = as_layout(layout::pmed, "length");
    const auto file = layout_sample("medians.txt", options);
    BOOST_TEST(tww::least_radius(joined_at(file, "99"), coverage, 1).radius == 9);
    BOOST_TEST(tww::evaluate(joined_at(file, "8"), coverage, {0}).value_or(0) == 1);
    BOOST_TEST(refused_as(options, "3 2 1\n1 2 5\n", "promises 2 edges"));
}

BOOST_AUTO_TEST_CASE(a_hypergraph_may_have_many_vertices_in_no_set) {
    BOOST_TEST(test::parse("p hs 101000 1\n7 9\n").vertex_count() == 101001U);
    BOOST_TEST(test::refused("p hs 90000000 1\n7 9\n", "too short"));
}

BOOST_AUTO_TEST_CASE(options_that_do_not_apply_are_refused) {
    tww::read_options options;
    options.transpose = true;
    BOOST_TEST(refused_as(options, "a b\n", "read_options::transpose"));
    options = {};
    options.sites.emplace("sites.csv");
    BOOST_TEST(refused_as(options, "a b\n", "read_options::sites"));
    options = {};
    options.vertex_columns = {"people"};
    BOOST_TEST(refused_as(options, "a b\n", "'people': they have none"));
    options.format = layout::points;
    BOOST_TEST(refused_as(options, "x,y,pop\n1,2,3\n", "they have 'x', 'y' and 'pop'"));
}

BOOST_AUTO_TEST_SUITE_END()
