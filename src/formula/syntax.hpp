#ifndef BOOST_TWW_SRC_FORMULA_SYNTAX_HPP
#define BOOST_TWW_SRC_FORMULA_SYNTAX_HPP

#include <boost_tww/formula.hpp>

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

namespace boost_tww::detail {

/// From the tightest to the loosest.
enum class connective {
    truth,
    falsehood,
    adjacent,
    label,
    equal,
    negation,
    conjunction,
    disjunction,
    implication,
    equivalence
};

/// A conjunction or disjunction has two or more operands, none of them of its own kind.
struct condition_node {
    connective kind;
    std::string first;  ///< An atom's first variable.
    std::string second; ///< Its second variable, or its label.
    std::vector<condition> operands;
    std::size_t depth = 0;
    std::size_t size = 1;
};

inline constexpr std::string_view counted_name = "y";

inline bool starts_name(char c) {
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || c == '_';
}
inline bool continues_name(char c) {
    return starts_name(c) || (c >= '0' && c <= '9') || c == '\'';
}
bool is_keyword(std::string_view word);

/// The variable's place in the list, or the list's length.
std::size_t index_of(const std::vector<variable>& variables, std::string_view name);

/// Throws unless `name` can be added to `declared`.
void check_declaration(const std::vector<variable>& declared, const std::string& name);

/// Throws unless `name` is declared, or is y inside a count.
void check_use(const std::vector<variable>& declared, const std::string& name, bool in_count);

} // namespace boost_tww::detail

#endif
