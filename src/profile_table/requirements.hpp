#ifndef BOOST_TWW_SRC_PROFILE_TABLE_REQUIREMENTS_HPP
#define BOOST_TWW_SRC_PROFILE_TABLE_REQUIREMENTS_HPP

#include "formula/atom_query.hpp"
#include "support/flat_memo.hpp"

#include <array>
#include <cstdint>
#include <map>
#include <tuple>
#include <vector>

namespace boost_tww::detail {

/// The facts that a profile of a formula has promised, each set of them under one number.
class requirements {
public:
    using id = std::uint32_t;
    static constexpr id nothing = 0;

    /// What one variable is bound to.
    struct of_variable {
        std::array<variable_set, 3>
            forbidden;                       ///< By relation, the variables it may not have it to.
        std::array<std::uint32_t, 2> labels; ///< Those that it must lack, and must have.

        bool operator<(const of_variable& other) const {
            return std::tie(forbidden, labels) < std::tie(other.forbidden, other.labels);
        }
    };
    using table = std::array<of_variable, atom_query::variables>;

    explicit requirements(call_limits& limits);

    const table& operator[](id r) const { return *tables_[r]; }

    /// r, and that a fact does not have this answer.
    id forbidding(id r, atom_query fact, relation answer);

    /// The part of r that concerns only these variables, so that guesses which agree on a piece
    /// share its profiles.
    id among(id r, variable_set variables);

private:
    id number(const table& t);

    memory_lease lease_;
    std::map<table, id> numbers_;
    std::vector<const table*> tables_;
    flat_memo parts_;
};

} // namespace boost_tww::detail

#endif
