#ifndef BOOST_TWW_FORMULA_COUNTING_MODEL_HPP
#define BOOST_TWW_FORMULA_COUNTING_MODEL_HPP

#include "support/limits.hpp"
#include "support/values.hpp"

#include <algorithm>
#include <array>
#include <cstdint>
#include <vector>

namespace boost_tww::detail {

/// That a bit is set, or that it is not: twice the bit's number, plus 1 for the latter.
using bit_literal = std::uint32_t;

inline bit_literal literal_of(vertex_id bit, bool is_set = true) {
    return 2 * bit + (is_set ? 0 : 1);
}
inline vertex_id bit_in(bit_literal literal) {
    return literal / 2;
}
inline bool is_met(bit_literal literal, unsigned bit_value) {
    return literal % 2 != bit_value;
}

/// Whether literals are sorted, and of distinct bits.
inline bool has_rising_bits(const std::vector<bit_literal>& literals) {
    return std::adjacent_find(literals.begin(), literals.end(), [](bit_literal a, bit_literal b) {
               return bit_in(a) >= bit_in(b);
           }) == literals.end();
}

/// A sum of worths, in which `no_solution` stands for what is forbidden.
inline value_type add_worths(value_type a, value_type b) {
    return a == no_solution || b == no_solution ? no_solution : a + b;
}

/// What something is worth by a bit and a count. The last count stands for all above it too.
struct count_worths {
    std::vector<std::array<value_type, 2>> by_count{{0, 0}};

    std::uint32_t cap() const { return static_cast<std::uint32_t>(by_count.size() - 1); }
    value_type at(unsigned bit, std::size_t count) const {
        return by_count[std::min(count, by_count.size() - 1)][bit];
    }

    void add(const count_worths& other);

    /// Lowers the cap as far as that changes nothing.
    void trim();
};

/// Its worth depends on how many of its inputs are met, and on one further bit.
struct counting_target {
    vertex_id own_bit = no_vertex;   ///< If there is none, it counts as not set.
    std::vector<bit_literal> inputs; ///< Sorted, and of distinct bits other than its own.
    count_worths worths;

    /// Whether it is a gate: each count allows exactly one value of its own bit, which is later
    /// than those of its inputs, and is worth 0.
    bool is_gate = false;
};

/// Set some bits for the greatest sum of worths. The first bits say which sites are chosen, and
/// each further one follows from those through its gate. All worths together are below 2^59 in
/// size.
struct counting_model {
    struct pair_worth {
        vertex_id first; ///< The lesser bit.
        vertex_id second;
        value_type worth; ///< If both are set.
    };

    counting_model(vertex_id its_sites, call_limits& limits);

    vertex_id bits() const { return static_cast<vertex_id>(bit_worths.size()); }
    bool limits_size() const { return fewest > 0 || most < sites; }

    /// It keeps the shorter of the target's two forms, which count the met and the unmet inputs.
    /// The worths are given for every count up to the number of inputs, unless they are trimmed.
    void add(counting_target target);

    /// Adds a worth for the case that both are met. They are of different bits.
    void add_product(bit_literal a, bit_literal b, value_type worth);

    /// Sums the worths of equal pairs.
    void merge_pairs(meter& work);

    /// Any two solutions differ by a multiple of this, which is at least 1.
    value_type value_step() const;

    /// About how much one bit changes the worth of one thing. It is above 0.
    double usual_change() const;

    vertex_id sites;
    vertex_id fewest = 0; ///< Of the sites that are chosen.
    vertex_id most;
    value_type base = 0; ///< `no_solution` if nothing is allowed.
    std::vector<std::array<value_type, 2>> bit_worths;
    std::vector<pair_worth> pairs;
    std::vector<counting_target> targets;
    memory_lease lease;
};

} // namespace boost_tww::detail

#endif
