#ifndef BOOST_TWW_SRC_FORMULA_SYNTAX_HPP
#define BOOST_TWW_SRC_FORMULA_SYNTAX_HPP

#include <boost_tww/formula.hpp>

#include <cstddef>
#include <cstdint>
#include <optional>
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
    distance,
    size,
    some,
    every,
    number,
    negation,
    conjunction,
    disjunction,
    implication,
    equivalence
};

enum class comparison { less, at_most, equal, unequal, at_least, greater };

/// In the order of `comparison`.
inline constexpr std::string_view comparison_signs[] = {"<", "<=", "=", "!=", ">=", ">"};

bool compare(std::int64_t number, comparison how, std::int64_t bound);

/// To be in the set is to have its name as a label.
/// A conjunction or disjunction has two or more operands, none of them of its own kind.
struct condition_node {
    connective kind;
    std::string first;  ///< An atom's first variable, or the one that a quantifier binds.
    std::string second; ///< Its second variable, or its label or set.
    std::vector<condition> operands;
    std::size_t depth = 0;
    std::size_t size = 1;
    comparison compares = comparison::at_most; ///< Of a distance, size or number with `bound`.
    std::int64_t bound = 0;

    bool is_quantifier() const { return connective::some <= kind && kind <= connective::number; }
};

condition compared(const vertex_number& number, comparison how, std::int64_t bound);

/// A compound or quantifier with other operands.
condition with_operands(const condition_node& node, const std::vector<condition>& operands);

/// Each once.
std::vector<std::string> free_variables(const condition& c);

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

/// The names that may be used at some place in a formula. Each check throws `invalid_input`.
struct name_scope {
    std::vector<variable> tuple;
    std::optional<set_variable> set;
    bool in_count = false;
    std::vector<variable> bound = {}; ///< By the quantifiers around it, the outermost first.

    bool is_set(std::string_view name) const { return set && set->name() == name; }
    bool has(std::string_view name) const;
    void check_use(const std::string& name) const;
    void check_set(const std::string& name) const;
    void bind(const std::string& name);

    /// Binds the second variable of a count of pairs.
    void bind_partner(const std::string& name);

    /// Of a quantifier or distance that stands here. Over a tuple, the outermost become labels.
    void check_served(const condition& part) const;
};

} // namespace boost_tww::detail

#endif
