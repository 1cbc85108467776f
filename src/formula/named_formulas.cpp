#include <boost_tww/formulas.hpp>
#include <boost_tww/parse_formula.hpp>

#include "support/text.hpp"

#include <algorithm>
#include <array>
#include <cstdint>
#include <string>
#include <vector>

namespace boost_tww::formulas {

namespace {

struct named_problem {
    std::string_view name;
    std::string_view text; // with a % for k, if it takes one
};

constexpr std::array<named_problem, 10> named_problems{{
    {"total-domination", " where forall y (exists z (S(z) & E(y,z))): -#S"},
    {"tuple-domination", " where forall y (#z (S(z) & dist(y,z) <= 1) >= %): -#S"},
    {"perfect-domination", " where forall y (S(y) | #z (S(z) & E(y,z)) = 1): -#S"},
    {"efficient-domination", " where forall y (#z (S(z) & dist(y,z) <= 1) <= 1): "
                             "#y (exists z (S(z) & dist(y,z) <= 1))"},
    {"restrained-domination",
     " where forall y (S(y) | exists z (S(z) & E(y,z)) & exists z (!S(z) & E(y,z))): -#S"},
    {"packing", " where forall y (#z (S(z) & dist(y,z) <= 1) <= 1): #S"},
    {"induced-matching", " where forall y (S(y) -> #z (S(z) & E(y,z)) = 1): #S"},
    {"densest-subgraph", " where #S = %: #y,z (S(y) & S(z) & E(y,z))"},
    {"cut", " where #S = %: #y,z (S(y) & !S(z) & E(y,z))"},
    {"max-cut", ": #y,z (S(y) & !S(z) & E(y,z))"},
}};

} // namespace

std::vector<std::string> names() {
    std::vector<std::string> all;
    all.reserve(named_problems.size());
    for (const named_problem& problem : named_problems)
        all.emplace_back(problem.name);
    return all;
}

formula named(std::string_view name, std::optional<std::size_t> k) {
    for (const named_problem& problem : named_problems) {
        if (problem.name != name)
            continue;
        std::string text = "exists set S" + std::string(problem.text);
        const std::size_t place = text.find('%');
        if (k.has_value() == (place == std::string::npos))
            throw invalid_input("the formula " + detail::quote(name) +
                                (k ? " takes no k" : " needs a k"));
        if (k)
            text.replace(place, 1, std::to_string(std::min<std::uint64_t>(*k, INT64_MAX)));
        return parse_formula(text);
    }
    std::string known;
    for (const std::string& other : names())
        known += (known.empty() ? "" : ", ") + other;
    throw invalid_input("no formula is named " + detail::quote(name) + ": the names are " + known);
}

} // namespace boost_tww::formulas
