#ifndef BOOST_TWW_SRC_FORMULA_VARIABLE_STRUCTURE_HPP
#define BOOST_TWW_SRC_FORMULA_VARIABLE_STRUCTURE_HPP

#include "formula/compiled_formula.hpp"

#include <array>
#include <unordered_map>
#include <vector>

namespace boost_tww::detail {

/// A set for each variable.
using variable_sets = std::array<variable_set, atom_query::variables>;

/// How the variables of a formula stand to one another, on any graph.
class variable_structure {
public:
    variable_structure(const formula_problem& p, compiled_formula& formula, meter& work);

    /// For each of the `free` variables, those that it can be taken to by symmetries of the formula
    /// that move no other variable. Some symmetries may be missed. The orbits of a smaller set lie
    /// within those of a larger one. The reference stays valid.
    const variable_sets& orbits(variable_set free);

    variable_sets distinct{};   ///< The guard keeps them off its vertex.
    variable_sets unrepeated{}; ///< The same, or the later of the two adds nothing there.
    variable_sets tied{};       ///< The guard keeps them near it, or they are worth more together.

private:
    struct symmetry {
        std::vector<unsigned> places;
        variable_set moved;
    };

    void compare(compiled_formula& formula, unsigned earlier, unsigned later);

    std::vector<symmetry> symmetries_;
    std::unordered_map<variable_set, variable_sets> orbits_;
};

} // namespace boost_tww::detail

#endif
