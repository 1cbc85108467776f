#include <boost_tww/vertex_files.hpp>

#include "support/checks.hpp"
#include "support/reading.hpp"

#include <boost_tww/evaluate.hpp>

#include <cmath>
#include <cstdint>
#include <optional>
#include <sstream>
#include <string>
#include <vector>

namespace {

using counts = std::vector<std::int64_t>;
using column_choice = std::optional<std::string>;

tww::graph_file with_minutes(const std::string& text, bool two_sided = false) {
    tww::read_options options;
    options.two_sided = two_sided;
    options.edge_values = "min";
    return test::parse(text, "f", options);
}

std::int64_t reached_from_first(const tww::graph_file& file, const char* radius) {
    return tww::evaluate(file.within_distance(tww::decimal::parse(radius).value()),
                         tww::problem::dominating_set, {0})
        .value();
}

template <class Values>
bool has_note(const Values& values, const std::string& fragment) {
    return std::any_of(values.notes.begin(), values.notes.end(), [&](const std::string& note) {
        return note.find(fragment) != std::string::npos;
    });
}

tww::vertex_amounts read_all_costs(const tww::input& source, const tww::vertex_names& names,
                                   const tww::read_options& options) {
    return tww::read_costs(source, names, {}, options);
}

struct villages {
    tww::vertex_names names = test::parse("ash elm\nelm oak\n").names();

    template <class Reader>
    auto load(const Reader& reader, const std::string& text, const column_choice& value = {},
              const column_choice& name = {}) const {
        std::istringstream in(text);
        tww::read_options options;
        options.value_column = value;
        options.name_column = name;
        return reader({in, "f"}, names, options);
    }

    template <class Reader>
    std::string picked(const Reader& reader, const std::string& text,
                       const column_choice& value = {}, const column_choice& name = {}) const {
        const auto set = load(reader, text, value, name);
        std::string all;
        for (std::size_t v = 0; v < names.size(); ++v)
            all += set(v) ? names[v] + " " : "";
        return all;
    }

    template <class Reader>
    auto rejects(const Reader& reader, const std::string& text, const std::string& message,
                 const column_choice& value = {}) const {
        return test::refuses<tww::read_error>([&] { load(reader, text, value); }, message);
    }
};

} // namespace

BOOST_FIXTURE_TEST_SUITE(side_columns_suite, villages)

BOOST_AUTO_TEST_CASE(one_wide_table_serves_for_all) {
    const std::string text = "Survey\nRoad,Village,People,Rent,Candidate,State\n"
                             "High St,ash,10,2.5,yes,Open\nLow St,elm,,3,,shut\n"
                             "Mill Rd,oak,30,4,x,planned\n";
    const auto weights = load(tww::read_weights, text, "PEOPLE", "village");
    BOOST_TEST(weights.values == (counts{10, 0, 30}));
    BOOST_TEST(has_note(weights, "ignored the columns 'Road', 'Rent', 'Candidate', 'State'"));
    BOOST_TEST(has_note(weights, "empty cell"));
    BOOST_TEST(load(read_all_costs, text, "4", "2").values == (counts{25, 30, 40}));
    BOOST_TEST(picked(tww::read_candidates, text, {}, "Village") == "ash oak ");
    BOOST_TEST(picked(tww::read_fixed, text, "state=open", "2") == "ash ");
    BOOST_TEST(rejects(tww::read_weights, text, "no column 'cows'", "cows"));
}

BOOST_AUTO_TEST_CASE(columns_are_found_without_headings_and_under_years) {
    for (const char* const text : {"ash,7,1\nelm,8,2\n", "ash 7 1\nelm 8 2\n"})
        BOOST_TEST(load(tww::read_weights, text, "3").values == (counts{1, 2, 0}));
    const std::string years = "parish,2010,2020\nash,7,1\nelm,8,2\n";
    BOOST_TEST(load(tww::read_weights, years, "2010").values == (counts{7, 8, 0}));
    BOOST_TEST(load(tww::read_weights, years, "3").values == (counts{1, 2, 0}));
    BOOST_TEST(load(tww::read_weights, "town,1999\nash,7\n").out_of_reach.empty());
    BOOST_TEST(load(tww::read_weights, "yew,1999\nash,7\n").out_of_reach.size() == 1U);
    BOOST_TEST(picked(tww::read_fixed, "ash,no\nelm,yes\n", "2") == "elm ");
    BOOST_TEST(rejects(tww::read_weights, "id a b\nash 1 2\nelm tree 3 4\n", "f:3: ", "a"));
    BOOST_TEST(rejects(tww::read_weights, "id,Aa,aA\nash,1,2\n", "two columns", "aa"));
}

BOOST_AUTO_TEST_CASE(a_column_of_yes_and_no_serves_its_own_purpose) {
    const std::string both = "village,candidate,fixed\nash,1,0\nelm,1,\noak,0,1\n";
    BOOST_TEST(picked(tww::read_candidates, both) == "ash elm ");
    BOOST_TEST(picked(tww::read_fixed, both) == "oak ");
    BOOST_TEST(picked(tww::read_fixed, "id,selected\nash,\nelm,yes\noak,no\n") == "elm ");
    BOOST_TEST(picked(tww::read_fixed, "id,selected\nash,\nelm,\n").empty());
    BOOST_TEST(picked(tww::read_fixed, "id,site_note\nash,\nelm,\n") == "ash elm ");
    BOOST_TEST(has_note(load(tww::read_fixed, "id,kind\nash,new\n"), "ignored the column 'kind'"));
    BOOST_TEST(rejects(tww::read_fixed, "id,allowed\nash,no\nelm,yes\n", "'allowed' may say"));
    BOOST_TEST(rejects(tww::read_candidates, "id,ineligible\nash,no\nelm,yes\n", "may say"));
    BOOST_TEST(rejects(tww::read_fixed, "id,selected\nash,no\nelm,maybe\n", "f:3: vertex 'elm'"));
}

BOOST_AUTO_TEST_CASE(a_site_that_the_table_omits_reaches_nobody) {
    BOOST_TEST(rejects(tww::read_candidates, "ash\nyew\n", "'yew' is not in the graph"));
    names = with_minutes("from,to,min\nash,farm,1\nelm,farm,2\n", true).names();
    BOOST_TEST(has_note(load(read_all_costs, "ash,1\nyew,2\nelm,3\n"), "'yew' on line 2"));
    BOOST_TEST(has_note(load(tww::read_fixed, "yew\n"), "reaches nobody"));
    BOOST_TEST(picked(tww::read_candidates, "yew\nelm\n") == "elm ");
    BOOST_TEST(rejects(tww::read_candidates, "yew\n", "no other is"));
    BOOST_TEST(rejects(tww::read_candidates, "ash\nash elm\n", "'ash elm' is not in"));
    BOOST_TEST(rejects(tww::read_fixed, "ash\nfarm\n", "f:2: vertex 'farm' is a target"));
}

BOOST_AUTO_TEST_CASE(a_mark_that_may_divide_thousands_is_never_passed_over) {
    const auto commas = load(tww::read_decimal_weights, "ash;2,5\nelm;1,125\n");
    BOOST_TEST(commas.values == (counts{2500, 1125, 0}));
    BOOST_TEST(!has_note(commas, "thousands"));
    for (const char* const text : {"ash;20\nelm;4.125\n", "ash;4,125\n", "ash\t20\nelm\t4.100\n"})
        BOOST_TEST(has_note(load(tww::read_decimal_weights, text), "thousands"), text);
    BOOST_TEST(rejects(tww::read_decimal_weights, "ash;2,5\nelm;4.100\n", "f:2: the point in"));
    BOOST_TEST(rejects(tww::read_decimal_weights, "ash;4.100,5\n", "thousands"));
    BOOST_TEST(rejects(tww::read_decimal_weights, "ash\t2\nelm\t4,5\noak\t1\n", "has a comma"));
    BOOST_TEST(reached_from_first(with_minutes("from;to;min\na;b;0,5\nb;c;1,75\n"), "2.25") == 3);
}

BOOST_AUTO_TEST_CASE(printed_floats_are_rounded_only_if_they_do_not_fit) {
    const auto exact = load(tww::read_decimal_weights, "ash 0.30000000000000004\nelm 1\n");
    BOOST_TEST(exact.values == (counts{30000000000000004, 100000000000000000, 0}));
    BOOST_TEST(exact.rounding == 0);

    const auto near = load(tww::read_decimal_weights, "ash 0.6666666666666666\nelm 100\n");
    BOOST_TEST(near.decimal_places == 12U);
    BOOST_TEST(near.values == (counts{666666666667, 100000000000000, 0}));
    BOOST_TEST(std::abs(near.rounding - 3.334e-13) < 1e-20);
    BOOST_TEST(has_note(near, "largest error is 3.3e-13"));
    BOOST_TEST(has_note(load(read_all_costs, "ash 1e-300\nelm 2\noak 3\n"), "rounded"));

    const auto edges =
        with_minutes("from,to,min\na,b,0.6666666666666666\nb,c,200\n").weighted_edges();
    BOOST_TEST(tww::evaluate(edges, tww::problem::vertex_cover, {1}).value() == 200666666666667);
    BOOST_TEST(std::abs(edges.value_units().rounding - 3.334e-13) < 1e-20);

    const auto roads = with_minutes("from,to,min\na,b,1.2345678901234567e-19\nb,c,9000\n");
    BOOST_TEST(test::is_noted(roads, "rounded"));
    BOOST_TEST(reached_from_first(roads, "9000") == 2);
    BOOST_TEST(reached_from_first(roads, "1e30") == 3);
}

BOOST_AUTO_TEST_CASE(a_gap_among_distances_is_no_route) {
    for (const std::string gap : {"", "NA", "NULL", "nan", "inf", "1.7976931348623157e+308"}) {
        const auto file = with_minutes("from,to,min\na,b,1\na,c," + gap + "\nb,d,1\n");
        BOOST_TEST(file.vertex_count() == 4U);
        BOOST_TEST(reached_from_first(file, "99") == 3);
        BOOST_TEST(test::is_noted(file, "no route for 1 pair"));
        BOOST_TEST(test::refuses([&] { file.weighted_edges(); }, "from 'a' to 'c'"));
    }
}

BOOST_AUTO_TEST_CASE(repeated_edges_with_numbers_are_noted) {
    const std::string text = "from,to,min\na,b,1\nb,c,1\nb,a,7\n";
    BOOST_TEST(test::is_noted(with_minutes(text), "1 repeated or parallel edge"));
    BOOST_TEST(!test::is_noted(with_minutes(text, true), "repeated"));
}

BOOST_AUTO_TEST_SUITE_END()
