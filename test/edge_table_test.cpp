// Edge lists as people have them: of any shape, and with further columns.

#include <boost_tww/partial_dominating_set.hpp>

#include "support/reading.hpp"

#include <random>
#include <vector>

namespace {

using number_pairs = std::vector<std::pair<unsigned, unsigned>>;

enum class list_shape { tree, path, matching, bipartite };

number_pairs random_list(list_shape shape, std::mt19937& random) {
    const auto below = [&](unsigned n) { return static_cast<unsigned>(random() % n); };
    const unsigned size = 2 + below(below(2) == 0 ? 5 : 30);
    const unsigned first = below(2);
    number_pairs edges;
    for (unsigned i = 0; i < size; ++i) {
        if (shape == list_shape::tree)
            edges.emplace_back(first + i + 1, first + below(i + 1));
        else if (shape == list_shape::path)
            edges.emplace_back(first + i, first + i + 1);
        else if (shape == list_shape::matching)
            edges.emplace_back(first + 2 * i, first + 2 * i + 1);
        else
            edges.emplace_back(first + i / 2, first + size + 2 * below(4) + i % 2);
    }
    if (below(2) == 0)
        for (auto& [u, v] : edges)
            std::swap(u, v);
    if (below(2) == 0)
        std::reverse(edges.begin(), edges.end());
    return edges;
}

/// A file of these edges in a random style, and what `edges_in` should find in it.
std::pair<std::string, std::string> random_table(const number_pairs& edges, std::mt19937& random) {
    const char separator = " \t,;"[random() % 4];
    const std::size_t data = random() % 4;
    const char* const data_headings[] = {"weight", "since", "km", "street"};
    const char* const streets[] = {"Mill", "Quay", "Abbey", "Canal", "Kings", "Orchard", "Ferry"};
    // Words above words could be a header, so such tables number their vertices.
    const std::string prefix = data != 3 && random() % 2 == 0 ? "town" : "";
    std::ostringstream text;
    if (random() % 2 == 0)
        text << (random() % 2 == 0 ? "id" : "child") << separator << "parent" << separator
             << data_headings[data] << '\n';
    std::set<std::string> expected;
    for (const auto& [u, v] : edges) {
        const std::string from = prefix + std::to_string(u);
        const std::string to = prefix + std::to_string(v);
        const std::string cells[] = {"1", std::to_string(1 + random() % 9),
                                     std::to_string(random() % 9) + ".5", streets[random() % 7]};
        text << from << separator << to << separator << cells[data] << '\n';
        expected.insert(std::min(from, to) + "-" + std::max(from, to) + " ");
    }
    return {text.str(), std::accumulate(expected.begin(), expected.end(), std::string())};
}

tww::read_options with_lengths(const char* column, bool two_sided = false) {
    tww::read_options options;
    options.edge_values = column;
    options.two_sided = two_sided;
    return options;
}

/// The best single site within a distance of 3, and how many it reaches.
std::string best_within(const std::string& text, const tww::read_options& options) {
    const tww::graph_file file = test::parse(text, "f", options);
    const auto best =
        tww::partial_dominating_set(file.within_distance(tww::decimal::parse("3").value()), 1);
    return file.names()[best.vertices.at(0)] + " " + std::to_string(best.value);
}

} // namespace

BOOST_AUTO_TEST_SUITE(edge_table_suite)

BOOST_AUTO_TEST_CASE(the_first_two_columns_are_the_ends_whatever_the_shape) {
    const char* const names[] = {"f", "f.txt", "f.csv", "f.json", "f.gml", "f.tgf", "f.paj"};
    for (unsigned seed = 0; seed < 600; ++seed) {
        std::mt19937 random(seed);
        const number_pairs edges = random_list(static_cast<list_shape>(seed % 4), random);
        const auto [text, expected] = random_table(edges, random);
        BOOST_TEST_CONTEXT("seed " << seed << ", " << names[seed % 7] << ":\n" << text) {
            std::string found;
            BOOST_CHECK_NO_THROW(found = test::edges_in(test::parse(text, names[seed % 7])));
            BOOST_TEST(found == expected);
        }
    }
}

BOOST_AUTO_TEST_CASE(a_third_column_of_names_or_counts_leaves_the_ends_alone) {
    for (const char* const text :
         {"p q r\nq r p\nr s q\n", "p,q,s\nq,r,s\nr,s,p\n", "p;q;Mill\nq;r;Quay\nr;s;Dock\n",
          "artist,label,year\np,q,1990\nq,r,1991\nr,s,1985\nr,q,1970\n",
          "parent,label,child,km\np,x,q,1\nq,x,r,1\nr,y,s,2\n"})
        BOOST_TEST(test::edges_in(test::parse(text)) == "p-q q-r r-s ", text);
    BOOST_TEST(test::edges_in(test::parse("kit,part,spare,n\np,x,y,1\np,y,x,2\n")) == "p-x p-y ");
    BOOST_TEST(test::edges_in(test::parse("artist,label,year\n1,7,1\n1,8,2\n")) == "1-7 1-8 ");
    const tww::graph_file counting = test::parse("2 3 9\n0 1 4\n1 2 4\n0 2 5\n");
    BOOST_TEST(test::edges_in(counting) == "0-1 0-2 1-2 2-3 ");
    BOOST_TEST(test::is_noted(counting, "header_row::present"));
}

BOOST_AUTO_TEST_CASE(lists_of_neighbours_are_refused_only_if_edges_would_be_lost) {
    BOOST_TEST(test::edges_in(test::parse("p;q;r;s\nq;p\nr;p\ns;p\n")) == "p-q p-r p-s ");
    BOOST_TEST(test::edges_in(test::parse("1,2\n2,3,1\n3,2\n")) == "1-2 2-3 ");
    for (const char* const remedy : {"graph_format::adjacency_list", "read_options::columns"})
        BOOST_TEST(test::refused("p;q;x\nq;r;y\nr;s;z\n", remedy));
}

BOOST_AUTO_TEST_CASE(a_label_is_an_end_unless_it_names_a_node_or_an_edge) {
    const std::pair<const char*, const char*> cases[] = {
        {"artist,label,year\np,x,1990\nq,y,1991\nr,x,1990\n", "p-x q-y r-x "},
        {"person,label,n\n1,x,2\n2,y,3\n3,x,9\n", "1-x 2-y 3-x "},
        {"person,label,n\n1,x,2\n1,y,3\n2,x,1\n", "1-x 1-y 2-x "},
        {"image,label,weight,kind\n1,x,2,big\n1,y,1,big\n2,x,1,wee\n", "1-x 1-y 2-x "},
        {"label,artist,year\nx,p,1990\nx,q,1991\ny,p,1990\n", "p-x p-y q-x "},
        {"drug,interaction,effect\n1,2,mild\n1,3,grave\n2,3,mild\n", "1-2 1-3 2-3 "},
        {"child,label,parent,year\nq,x,p,1\nr,x,q,2\ns,x,q,2\n", "p-q q-r q-s "},
        {"m,label,n\n1,x,2\n1,y,3\n", "1-2 1-3 "},
        {"label,shop,street,year\nx,p,r,1\nx,q,r,2\ny,p,s,2\n", "p-r p-s q-r "}};
    for (const auto& [text, expected] : cases) {
        const tww::graph_file file = test::parse(text);
        BOOST_TEST(test::edges_in(file) == expected, text);
        BOOST_TEST(test::is_noted(file, "read_options::columns"), text);
    }
    for (const char* const text : {"person,label,year\np,x,1990\nq,y,1991\nr,z,1990\n",
                                   "person,label,n\n1,x,2\n2,y,1\n", "id,label\n1,x\n2,y\n3,x\n"})
        BOOST_TEST(test::refused(text, "table of nodes"), text);
}

BOOST_AUTO_TEST_CASE(content_outweighs_the_extension) {
    for (const char* const name : {"f.json", "f.gml", "f.gexf", "f.paj", "f.tgf", "f.stp", "f.sif"})
        for (const char* const text : {"3 2\n2\n1 3\n2\n", "3 3 2\n1 2\n2 3\n"})
            BOOST_TEST(test::edges_in(test::parse(text, name)) == "1-2 2-3 ", name << text);
    for (const char* const text : {"source target kind\n1 2 7\n2 3 8\n", "1 2 0.5\n2 3 4\n"})
        BOOST_TEST(test::edges_in(test::parse(text, "f.sif")) == "1-2 2-3 ", text);
    for (const char* const name : {"f.json", "f.gml", "f.stp"})
        for (const char* const text : {"1 2\n# more\n2 3\n4\n", "1,2,5\n2,3\n",
                                       "from to street\n2 1 Mill Lane\n2 3 Quay Road\n"})
            BOOST_TEST(test::edges_in(test::parse(text, name)) == "1-2 2-3 ", name << text);
}

BOOST_AUTO_TEST_CASE(a_column_must_be_one_and_have_numbers) {
    tww::read_options options = with_lengths("km");
    const auto is_refused = [&](const char* text, const char* cause) {
        return test::refuses([&] { test::parse(text, "f", options); }, cause);
    };
    BOOST_TEST(is_refused("from,to,km,km\np,q,1,2\n", "two columns have the heading 'km'"));
    BOOST_TEST(is_refused("from,to,km\np,q,\nq,r,\n", "no edge has a number under 'km'"));
    options.format = tww::graph_format::matrix;
    BOOST_TEST(is_refused("name,p,q\nx,,\ny,,\n", "the matrix has no distances"));
}

BOOST_AUTO_TEST_CASE(a_doubt_earns_a_note) {
    const std::pair<const char*, const char*> cases[] = {
        {"2 1 4\n3 1 2\n4 3 3\n5 3 1\n", "first two columns"},
        {"1 2 Mill Lane\n2 3 Quay\n", "first two columns"},
        {"p likes q\nq likes r\n", "graph_format::sif"},
        {"3 2\n2 1\n1 0\n", "header_row::present"},
        {"from,to\nkit,saw;axe\nbox,saw\n", "if it is a list"},
        {"from,to\nkit,\"['saw', 'axe']\"\n", "if it is a list"},
        {"from,to,open\np,q,yes\nq,r,no\n", "rows with 'no' under 'open'"},
        {"p q {'km': 2, 'via': \"St Ann's, upper\"}\n", "'km' and 'via'"}};
    for (const auto& [text, note] : cases)
        BOOST_TEST(test::is_noted(test::parse(text), note), text);
}

BOOST_AUTO_TEST_CASE(points_and_distances_are_sent_to_their_formats) {
    for (const char* const text : {"name,lon,lat\np,4,50\nq,5,51\n", "x,y\n0.5,1\n2,3.5\n",
                                   "1 2\nS 0 4.5 1.5 3\nT 0 2.5 1 9\nT 1 7 2.5 4\n"})
        BOOST_TEST(test::refused(text, "graph_format::points"), text);
    BOOST_TEST(test::refused("town,p,q\nr,1.5,4\ns,2,0.5\n", "graph_format::matrix"));
    BOOST_TEST(test::edges_in(test::parse("x,y\n1,2\n2,3\n")) == "1-2 2-3 ");
}

BOOST_AUTO_TEST_CASE(headings_find_the_sites_and_the_lengths) {
    for (const char* const text :
         {"Target,Site,KM\nx,p,1\ny,p,2\ny,q,1\nz,p,9\n",
          "customer_id;depot_id;km\nx;p;1,5\ny;p;2,75\ny;q;1\nz;p;3,01\n",
          "site,demand,km\np,1,1\np,2,2\nq,2,1\np,3,9\n",
          "km,shop,street\n1,p,x\n2,p,y\n1,q,y\n9,p,z\n",
          "p x {'km': 1}\np y {'a': [1, {2: 3}], 'km': np.float64(2.5)}\np z {'km': 9}\n",
          "p,x,{'km': 1, 'a': 2}\np,y,{'km': 2}\np,z,{'km': 9}\n"})
        BOOST_TEST(best_within(text, with_lengths("km", true)) == "p 2", text);
    BOOST_TEST(test::refuses([] { test::parse("p,q,1\n", "f", with_lengths("4")); },
                             "there is no column '4'"));
    BOOST_TEST(test::refuses([] { test::parse("p;q;0,5\nq;r;1.200\n", "f", with_lengths("3")); },
                             "f:2: the point in '1.200' may divide thousands"));
}

BOOST_AUTO_TEST_CASE(a_gap_among_numbers_neither_makes_nor_hides_a_header) {
    BOOST_TEST(test::edges_in(test::parse("p,q,NA\nr,s,2\nt,u,3\n")) == "p-q r-s t-u ");
    BOOST_TEST(test::edges_in(test::parse("one,other,gap\np,q,\nr,s,inf\nt,u,3\n")) ==
               "p-q r-s t-u ");
}

BOOST_AUTO_TEST_SUITE_END()
