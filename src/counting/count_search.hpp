#ifndef BOOST_TWW_COUNTING_COUNT_SEARCH_HPP
#define BOOST_TWW_COUNTING_COUNT_SEARCH_HPP

#include "formula/counting_model.hpp"
#include "schedule/searcher.hpp"

#include <cstddef>
#include <memory>

namespace boost_tww::detail {

struct count_effort {
    std::size_t first_rows; ///< The limit on a table in the first round.
    std::size_t most_rows;  ///< It grows to this at most.
    std::size_t rounds;     ///< After so many the search branches.
    bool pruning = true;
};

/// An exact search in rounds. Each contracts the tables that fit a limit, tightens the bound, drops
/// the rows that lose too much, and finishes a copy as a beam for a solution. If the rounds leave
/// the question open, it branches, and does the same with small tables in each branch.
std::unique_ptr<searcher> make_count_search(std::shared_ptr<const counting_model> model,
                                            const count_effort& effort, ledger& known,
                                            call_limits& limits);

} // namespace boost_tww::detail

#endif
