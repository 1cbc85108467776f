#ifndef BOOST_TWW_MEDIANS_CHAIN_SYSTEM_HPP
#define BOOST_TWW_MEDIANS_CHAIN_SYSTEM_HPP

#include "problem/set_system.hpp"

#include <optional>
#include <vector>

namespace boost_tww::detail {

/// A target with its nearest sites. It pays what the first chosen one asks, or else `end`.
///
/// That is coverage. The sites up to each link are a ring, which weighs the step to the next
/// payment, and the target pays for the rings without a chosen site. A chain of m links stands for
/// m rings with m^2 / 2 entries.
struct chain {
    std::vector<item_id> sites;
    std::vector<value_type> payments; ///< Rising, and below `end`.
    value_type end = 0;
};

/// How many sites are chosen.
enum class site_count { exactly_k, within_budget, any };

/// Choose sites S for the least
///
///     base + (sum of fee[s] over S) + (sum over the chains of what each pays under S).
///
/// A chain may be cut short, with an `end` that no further site asks less than. The system is then
/// a relaxation. Taking or dropping sites leaves a system of the same form.
struct chain_system {
    site_count rule = site_count::exactly_k;
    spend_type allowance = 0; ///< The k or the budget.
    value_type base = 0;
    std::vector<vertex_id> taken; ///< Vertices that are chosen already.

    std::vector<vertex_id> vertex; ///< Of each site.
    std::vector<value_type> fee;   ///< It may be below 0, where a chain had only that site.
    std::vector<value_type> cost;  ///< What a site takes of the allowance.
    std::vector<chain> chains;

    /// The state of the relaxation. A chain's `lack` is 1 less the mean number of its chosen sites
    /// that ask less than its multiplier.
    std::vector<double> share;
    std::vector<double> multiplier;
    std::vector<double> lack;

    memory_lease lease;

    std::uint32_t sites() const { return static_cast<std::uint32_t>(vertex.size()); }
    std::size_t links() const;

    /// False if it must take all its sites, or none.
    bool has_choice() const {
        return sites() > 0 &&
               (rule != site_count::exactly_k || (0 < allowance && allowance < sites()));
    }

    /// The sum above, or `value_limit` if it is no less.
    value_type payment_under(const std::vector<item_id>& chosen, meter& work) const;

    /// The sites that the relaxation favours most, as far as the allowance goes.
    std::vector<item_id> rounded_shares() const;

    /// `taken` and the vertices of some sites.
    std::vector<vertex_id> solution(const std::vector<item_id>& chosen) const;

    /// What is left after the decisions, or nothing if they allow no solution.
    std::optional<chain_system> restricted(const std::vector<decision>& decisions,
                                           meter& work) const;
};

inline constexpr std::size_t bytes_per_link = sizeof(item_id) + sizeof(value_type);
inline constexpr std::size_t bytes_per_chain =
    sizeof(chain) + 64; ///< With its state and its blocks' heads.

} // namespace boost_tww::detail

#endif
