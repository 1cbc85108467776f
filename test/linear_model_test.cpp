#include "support/checks.hpp"

#include <boost_tww/integer_program.hpp>
#include <boost_tww/set_family.hpp>

#include <boost/test/unit_test.hpp>

#include <cmath>
#include <sstream>

namespace tww = boost_tww;

BOOST_AUTO_TEST_SUITE(linear_model_suite)

BOOST_AUTO_TEST_CASE(a_caller_can_add_a_rule) {
    auto program = tww::to_least_program(
        tww::set_family(std::vector<std::vector<int>>{{0}, {0, 1}}), tww::problem::dominating_set);
    BOOST_TEST(program.sites == std::vector<std::size_t>({0, 1}));
    program.constraints.push_back({{{0, 0.5}, {1, -3}}, tww::linear_model::relation::at_most, 2});
    std::ostringstream text;
    text << std::hex;
    tww::write_lp(text, program);
    BOOST_TEST(text.str().find(" c2: + 0.5 x0 - 3 x1 <= 2\n") != std::string::npos);
}

BOOST_AUTO_TEST_CASE(a_broken_model_is_refused_before_anything_is_written) {
    const auto expect_refusal = [](const std::string& name, std::size_t variable, double factor,
                                   const std::string& cause) {
        const tww::linear_model model{
            false,
            {{"x"}, {name}},
            {{{{0, 1}, {variable, factor}}, tww::linear_model::relation::equal, 1}}};
        std::ostringstream text;
        BOOST_TEST(test::refuses([&] { tww::write_lp(text, model); }, cause));
        BOOST_TEST(test::refuses([&] { tww::write_mps(text, model); }, cause));
        BOOST_TEST(text.str().empty());
    };
    expect_refusal("x", 1, 1, "name of its own");
    expect_refusal("a >= b", 1, 1, "plain name");
    expect_refusal("e5", 1, 1, "plain name");
    expect_refusal("y", 0, 1, "constraint 0");
    expect_refusal("y", 2, 1, "constraint 0");
    expect_refusal("y", 1, HUGE_VAL, "constraint 0");
}

BOOST_AUTO_TEST_CASE(a_keyword_names_no_variable_of_an_lp_file) {
    const auto model_with = [](const std::string& name) {
        return tww::linear_model{
            false, {{name}}, {{{{0, 1}}, tww::linear_model::relation::equal, 1}}};
    };
    for (const std::string& name : std::vector<std::string>{"max", "ST", "inf", "Bounds", "free",
                                                            "sos", std::string(256, 'x')}) {
        std::ostringstream text;
        BOOST_TEST(test::refuses([&] { tww::write_lp(text, model_with(name)); }, "another name"));
        BOOST_TEST(text.str().empty());
    }
    std::ostringstream text;
    tww::write_lp(text, model_with("max_load"));
    tww::write_mps(text, model_with("max"));
    BOOST_TEST(text.str().find(" UP BOUND max 1") != std::string::npos);
}

BOOST_AUTO_TEST_SUITE_END()
