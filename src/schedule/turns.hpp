#ifndef BOOST_TWW_SRC_SCHEDULE_TURNS_HPP
#define BOOST_TWW_SRC_SCHEDULE_TURNS_HPP

#include "problem/ledger.hpp"

#include <cstdint>
#include <optional>

namespace boost_tww::detail {

// The rule for turns. A method says what role a search has, the search reports its progress, and
// this file decides when it starts and how long it runs. Work is counted as by `meter`.

/// What is expected of a search, before it has run.
enum class role {
    usual,
    lead, ///< It is known to suit the question far better than the others, whatever its bound says.
    favourite,  ///< It mostly finishes first, and soon.
    reserve,    ///< It serves what a usual search does not settle at once.
    specialist, ///< A reserve that soon gives up, or else is a favourite.
    outsider,   ///< It has not been seen to finish first.
    improver    ///< It finds solutions for a question that takes long, and proves nothing.
};

/// For a search that works in ever longer rounds: whether those still close the gap.
class round_record {
public:
    void note(value_type gap_before, value_type gap_after);
    bool is_gaining() const;

private:
    unsigned idle_rounds_ = 0; // in a row
};

/// How a search is doing. It leaves out what says nothing of when it will end.
struct search_progress {
    std::optional<value_type> bound;  ///< The upper bound that it has proven by itself.
    std::optional<double> share_done; ///< Of its tree, as a guess.
    std::optional<round_record> rounds;
    std::optional<role> proper_role; ///< If its set-up has shown that the plan has misjudged it.
    std::uint64_t last_find = 0;     ///< Its work when it last found a better solution.
};

/// The work of a usual turn, a millisecond or two: long enough to keep the caches warm.
inline constexpr std::uint64_t usual_turn = 1'000'000;

/// The work that a search with usual turns does before one with this role joins it.
std::uint64_t delay_of(role its_role);

/// The length of a search's next turn, in usual ones, after so much work of its own.
double next_turn(role its_role, const search_progress& progress, std::uint64_t work,
                 const ledger& known);

} // namespace boost_tww::detail

#endif
