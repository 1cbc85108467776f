#ifndef BOOST_TWW_SRC_FORMULA_ATOM_QUERY_HPP
#define BOOST_TWW_SRC_FORMULA_ATOM_QUERY_HPP

#include "support/bits.hpp"

#include <boost_tww/formula.hpp>

#include <cstdint>

namespace boost_tww::detail {

/// How two vertices stand to one another. A label is `apart` if absent and `joined` if present.
enum relation : std::uint8_t { apart, joined, same };

/// A set of variables, a bit for each.
using variable_set = std::uint32_t;

template <class Visit>
void for_each_variable(variable_set variables, const Visit& visit) {
    for (; variables != 0; variables &= variables - 1)
        visit(lowest_bit(variables));
}

/// What a decision diagram asks, numbered in the order of asking. Stage i has the questions that
/// the choice of variable i answers: its labels, its relations to the earlier variables, and its
/// relation to y. The labels of y come last. A question that does not concern y is a fact.
class atom_query {
public:
    static constexpr unsigned variables = max_formula_variables;
    /// One more than a formula has, for being a candidate.
    static constexpr unsigned labels = max_formula_labels + 1;
    static constexpr unsigned per_stage = 32;
    static constexpr unsigned count = per_stage * (variables + 1);

    /// In both, the variable `variables` is y.
    static atom_query label(unsigned variable, unsigned label) {
        return atom_query(variable * per_stage + label);
    }
    static atom_query between(unsigned earlier, unsigned later) {
        return atom_query(later == variables ? earlier * per_stage + to_y
                                             : later * per_stage + labels + earlier);
    }

    /// Follows every real question.
    static atom_query none() { return atom_query(count); }

    unsigned number() const { return number_; }
    unsigned stage() const { return number_ / per_stage; }
    bool is_label() const { return slot() < labels; }
    bool is_relation_to_y() const { return slot() == to_y; }
    bool is_fact() const { return stage() < variables && !is_relation_to_y(); }

    /// Of a label, and of a relation between two variables.
    unsigned label() const { return slot(); }
    unsigned earlier() const { return slot() - labels; }

    /// The variables of a fact.
    variable_set concerns() const { return 1U << stage() | (is_label() ? 0 : 1U << earlier()); }

    bool operator==(atom_query other) const { return number_ == other.number_; }
    bool operator<(atom_query other) const { return number_ < other.number_; }

private:
    static constexpr unsigned to_y = per_stage - 1;
    static_assert(labels + variables <= to_y);

    explicit atom_query(unsigned number) : number_(number) {}
    unsigned slot() const { return number_ % per_stage; }

    unsigned number_;
};

} // namespace boost_tww::detail

#endif
