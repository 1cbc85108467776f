#include <boost_tww/parse_formula.hpp>

#include "support/checks.hpp"
#include "support/formulas.hpp"

#include <string>
#include <vector>

namespace {

std::string reprinted(const std::string& text) {
    return to_string(tww::parse_formula(text));
}

std::string repeated(const std::string& text, std::size_t times) {
    std::string result;
    while (times-- > 0)
        result += text;
    return result;
}

} // namespace

BOOST_AUTO_TEST_SUITE(formula_suite)

BOOST_AUTO_TEST_CASE(printed_formulas_parse_back_with_the_same_meaning) {
    for (std::uint64_t seed = 0; seed < 3000; ++seed) {
        test::dice roll(seed);
        tww::formula f = test::random_formula(roll, 1 + roll.below(12), true).formula();
        if (roll.percent(50))
            f = f >= static_cast<std::int64_t>(roll.below(100)) - 50;
        BOOST_REQUIRE_EQUAL(tww::parse_formula(to_string(f)), f);
    }
}

BOOST_AUTO_TEST_CASE(operators_build_what_the_parser_reads) {
    const tww::variable a("a");
    const tww::variable b("b");
    const tww::variable y("y");
    const tww::formula built =
        tww::exists({a, b}, adjacent(a, b) && tww::all_distinct({a, b}),
                    3 * count(adjacent(a, y) && !adjacent(b, y)) -
                        count(tww::any_of({y == b, has_label("Hub", y)}))) >= 10;
    BOOST_TEST(
        to_string(built) ==
        "exists a, b where E(a,b) & a != b: 3 * #y (E(a,y) & !E(b,y)) - #y (y = b | Hub(y)) >= 10");
    BOOST_TEST(built.labels() == std::vector<std::string>{"Hub"});
    BOOST_TEST(built != (built >= 11));

    BOOST_TEST(
        test::refuses([&] { tww::exists({a}, count(adjacent(b, y))); }, "'b' is not declared"));
    BOOST_TEST(test::refuses([&] { tww::exists({a}, a == y, {}); }, "where clause"));
    BOOST_TEST(test::refuses([] { tww::variable("two words").name(); }, "cannot be the name"));
    BOOST_TEST(test::refuses<tww::overflow_error>(
        [&] { (std::int64_t{1} << 62) * (2 * count(a == y)); }, "factor"));
}

BOOST_AUTO_TEST_CASE(connectives_bind_from_not_to_iff) {
    const std::string loose = "exists a: #y (!P(y) & Q(y) | R(y) -> S(y) -> T(y) <-> U(y))";
    BOOST_TEST(reprinted(loose) ==
               reprinted("exists a: #y (((((!P(y)) & Q(y)) | R(y)) -> (S(y) -> T(y))) <-> U(y))"));
    BOOST_TEST(reprinted(loose) !=
               reprinted("exists a: #y (!P(y) & (Q(y) | R(y)) -> S(y) -> T(y) <-> U(y))"));
}

BOOST_AUTO_TEST_CASE(other_spellings_mean_the_same) {
    const std::string plain =
        "exists a, b where a != b: -2 * #y (!E(a,y) & true | false -> y = b <-> true) >= -5";
    BOOST_TEST(reprinted("∃a,b where a≠b: −2·#y(¬E(a,y)∧⊤∨⊥→y=b↔⊤) ≥ −5") == plain);
    BOOST_TEST(reprinted("exists a,b\nwhere not a == b: + -2*#y(not E(a,y) and true or "
                         "false->y=b<->true)>=-5") == plain);
}

BOOST_AUTO_TEST_CASE(errors_show_the_column_and_the_cause) {
    const std::pair<const char*, const char*> cases[] = {
        {"", "column 1: expected 'exists', but the formula ends"},
        {"exists a #y (true)", "column 10: expected ',', 'where' or ':', but found '#'"},
        {"exists a: #y (E(a,y)", "column 21: expected a connective or ')'"},
        {"∃a: #y (¬E(b,y))", "column 12: the variable 'b' is not declared"},
        {"exists a where E(a,y): #y (true)", "column 20: 'y' exists only inside a count"},
        {"exists a, a: #y (true)", "column 11: the variable 'a' is declared twice"},
        {"exists y: #y (true)", "column 8: 'y' is the counted vertex"},
        {"exists a: #z (true)", "column 12: expected 'y' after '#'"},
        {"exists a: 1.5 * #y (true)", "column 12: expected '*', but found '.'"},
        {"exists a: #y (true) > 3", "column 21: expected '+', '-', '>=' or the end"},
        {"exists a: #y (true) >= 99999999999999999999",
         "column 24: '99999999999999999999' does not fit"},
        {"exists a: #y (e(a,y))", "column 18: expected ')' after the one variable of a label"},
        {"exists a,b,c,d,e,f,g,h,i,j,k,l,m: #y (true)",
         "column 32: there are more variables than"}};
    for (const auto& bad : cases)
        BOOST_TEST(
            test::refuses<tww::formula_error>([&] { tww::parse_formula(bad.first); }, bad.second));
}

BOOST_AUTO_TEST_CASE(input_past_the_limits_is_refused) {
    const auto refused = [](const std::string& counted, const char* cause) {
        return test::refuses<tww::formula_error>(
            [&] { tww::parse_formula("exists a: #y (" + counted + ")"); }, cause);
    };
    BOOST_TEST(refused(repeated("(", 100'000), "nesting"));
    BOOST_TEST(refused(repeated("!", 100'000) + "true", "nesting"));
    BOOST_TEST(refused(repeated("true <-> ", 1000) + "true", "nesting"));
    BOOST_TEST(refused(repeated("true | ", 100'001) + "true", "more than 100000"));
    const std::string deepest = "exists a: #y (" + repeated("true -> ", 100) + "true)";
    BOOST_TEST(reprinted(reprinted(deepest)) == reprinted(deepest));
}

BOOST_AUTO_TEST_SUITE_END()
