#ifndef BOOST_TWW_MEDIANS_CHAIN_BRANCHING_HPP
#define BOOST_TWW_MEDIANS_CHAIN_BRANCHING_HPP

#include "medians/chain_system.hpp"
#include "schedule/searcher.hpp"

#include <functional>
#include <memory>
#include <vector>

namespace boost_tww::detail {

/// A `branching_searcher` on a chain system, with its bound at every node. It suits few chosen
/// sites, whose rings are too large to list.
///
/// `offer` is shown each choice that might beat the ledger's best, on any thread. It must find out
/// what that really pays, since the chains may be cut short.
searcher_factory chain_branching(std::shared_ptr<const chain_system> root, bool pruning,
                                 const std::function<void(const std::vector<vertex_id>&)>& offer,
                                 ledger& known, call_limits& limits);

} // namespace boost_tww::detail

#endif
