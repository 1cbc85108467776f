#ifndef BOOST_TWW_SRC_TUPLES_TUPLE_IMPROVER_HPP
#define BOOST_TWW_SRC_TUPLES_TUPLE_IMPROVER_HPP

#include "schedule/searcher.hpp"
#include "support/random.hpp"
#include "tuples/subset_bounds.hpp"

#include <cstdint>
#include <optional>
#include <vector>

namespace boost_tww::detail {

/// The improver for formulas.
///
/// It dives to a first tuple. Each move then frees a few variables, those that the formula ties to
/// one another first, and places them best with the others held still. That is done by branch and
/// bound, so the guard always holds. Once no move gains, one is made with the old vertices barred.
class tuple_improver final : public improver {
public:
    /// The arguments must outlive it.
    tuple_improver(const formula_problem& p, std::uint64_t seed, ledger& known,
                   call_limits& limits);

    /// The bound of `gain_lists` on the whole question.
    value_type first_bound();

    /// A short piece of a move. False once it is known that there is no tuple.
    bool step() override;

    std::uint64_t work_spent() const override { return c_.work.spent(); }

private:
    unsigned any_of(variable_set variables);
    variable_set pick_variables();
    void begin_move();
    void end_move();

    tuple_context c_;
    random_source random_;
    subset_bounds subsets_;
    std::optional<tuple_finder> finder_;

    std::optional<ledger> move_; // of the move under way
    std::uint64_t move_ends_ = 0;
    answer<vertex_id> walker_;
    unsigned failures_ = 0;
};

} // namespace boost_tww::detail

#endif
