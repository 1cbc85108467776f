#ifndef BOOST_TWW_SRC_TUPLES_SUBSET_BOUNDS_HPP
#define BOOST_TWW_SRC_TUPLES_SUBSET_BOUNDS_HPP

#include "tuples/tuple_finder.hpp"

#include <array>
#include <memory>
#include <optional>
#include <unordered_map>

namespace boost_tww::detail {

/// The exact best values of questions on some of a formula's variables, worked out when they are
/// first asked for. `no_solution` is a value too.
class subset_bounds {
public:
    /// The context must outlive it.
    explicit subset_bounds(tuple_context& context) : c_(context), lease_(context.work.limits()) {}

    std::optional<value_type> known(tuple_question asked) const;

    /// Nothing if the meter reads `until` first. Asking again then goes on from there.
    std::optional<value_type> solve(tuple_question asked, std::uint64_t until);

private:
    struct search {
        search(tuple_context& context, subset_bounds* owner) : finder(context, owner, true) {}

        tuple_finder finder;
        std::uint64_t key = 0;
        std::optional<ledger> found;
    };

    tuple_context& c_;
    memory_lease lease_;
    std::unordered_map<std::uint64_t, value_type> values_;

    /// By the number of variables. A search waits only for one with fewer.
    std::array<std::unique_ptr<search>, atom_query::variables> searches_;
};

} // namespace boost_tww::detail

#endif
