#ifndef BOOST_TWW_SRC_FORMULA_DIAGRAM_HPP
#define BOOST_TWW_SRC_FORMULA_DIAGRAM_HPP

#include "formula/atom_query.hpp"
#include "support/flat_memo.hpp"

#include <boost_tww/detail/adjacency.hpp>

#include <array>
#include <cstdint>
#include <vector>

namespace boost_tww::detail {

/// A function from the answers to all questions to an integer. Equal functions have equal numbers.
using function_id = std::uint32_t;

/// Reduced, ordered decision diagrams with integer leaves, after Bryant and after Bahar et al.
/// What is left of a formula once some answers are known is one number, fit for a table's key.
/// The recursion is no deeper than the number of questions.
class diagram {
public:
    static constexpr unsigned id_bits = 32 - atom_query::variables;
    static constexpr function_id zero = 0;
    static constexpr function_id one = 1;

    struct node {
        atom_query asks = atom_query::none();
        std::array<function_id, 3> next{}; ///< By relation.
        atom_query first_fact = atom_query::none();
        variable_set reads = 0; ///< The variables whose relation to y matters.
        value_type most = 0;    ///< The largest value, and so the value of a constant.
    };

    enum class operation { add, multiply, maximum };

    explicit diagram(meter& work);

    const node& operator[](function_id f) const { return nodes_[f]; }
    bool is_constant(function_id f) const { return nodes_[f].asks == atom_query::none(); }

    /// Whether f asks for nothing but the labels of y.
    bool is_settled(function_id f) const { return nodes_[f].asks.stage() >= atom_query::variables; }

    /// The part of the possible functions that has been made.
    double fullness() const { return static_cast<double>(nodes_.size()) / (1U << id_bits); }

    function_id constant(value_type value);

    /// `asks` precedes the questions of `next`.
    function_id branch(atom_query asks, std::array<function_id, 3> next);

    function_id apply(operation op, function_id a, function_id b);
    function_id subtract(function_id a, function_id b);

    /// f once one answer is known.
    function_id given(function_id f, atom_query q, relation answer);

    /// f once y is known to stand in one relation to each of some variables.
    function_id given(function_id f, variable_set variables, relation answer);

    /// The most that f can be, whatever the facts that concern some variables.
    function_id whatever_facts(function_id f, variable_set variables);

    /// The settled function that has, for the labels of y, the most that f can be.
    function_id ceiling(function_id f);

private:
    enum class memo_kind { given = 3, given_all, whatever, ceiling }; // after the operations

    template <class Kind>
    static std::uint64_t key(Kind kind, function_id f, std::uint32_t argument) {
        return static_cast<std::uint64_t>(kind) << 56 | std::uint64_t{f} << 32 | argument;
    }

    /// The function that asks what f asks, and goes on to the images of f's successors.
    template <class Map>
    function_id map_next(function_id f, const Map& map) {
        const node n = nodes_[f];
        return branch(n.asks, {map(n.next[apart]), map(n.next[joined]), map(n.next[same])});
    }

    function_id add_node(const node& n);

    meter& work_;
    memory_lease lease_;
    std::vector<node> nodes_;
    flat_memo constants_;
    flat_memo pairs_; // numbers the first two successors, so that a branch fits a key
    std::uint32_t pair_count_ = 0;
    flat_memo branches_;
    flat_memo results_;
};

} // namespace boost_tww::detail

#endif
