#ifndef BOOST_TWW_FORMULA_SCOPED_CONDITION_HPP
#define BOOST_TWW_FORMULA_SCOPED_CONDITION_HPP

#include "formula/syntax.hpp"

#include <boost_tww/detail/instance.hpp>

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <vector>

namespace boost_tww::detail {

/// A condition whose names are looked up. A variable is its slot: the number of those around it.
struct scoped_condition {
    /// The body of a quantifier is `beyond` wherever its variable is farther from another.
    struct locality {
        std::size_t centre;
        std::size_t radius;
        bool beyond;
    };

    const condition_node* source = nullptr;
    std::size_t first = 0; ///< The lesser slot of an atom, or the one that a quantifier binds.
    std::size_t second = 0;
    const vertex_mask* label = nullptr; ///< Null for the set.
    std::vector<scoped_condition> operands;
    std::uint32_t free_slots = 0; ///< A bit for each.
    bool has_set = false;
    std::optional<locality> local;
};

/// `outer` has the free variables of c. The result must not outlive c or the instance, which has
/// all its labels.
scoped_condition scoped(const condition& c, std::vector<std::string> outer, const instance& input,
                        const std::optional<set_variable>& set);

} // namespace boost_tww::detail

#endif
