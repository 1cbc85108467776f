#ifndef BOOST_TWW_SRC_RELAXATION_ACTIVE_SET_HPP
#define BOOST_TWW_SRC_RELAXATION_ACTIVE_SET_HPP

#include "problem/ledger.hpp"
#include "problem/set_system.hpp"

namespace boost_tww::detail {

/// As `relax_fully`, but on the items that have a share or nearly the score for one, with the
/// others held at 0.
///
/// Few items have a share at the optimum. Without the rest a step is cheaper, and may also be
/// longer, since its length falls with the size of the groups. Each call picks its items anew, so
/// repeated calls solve the whole relaxation.
double relax_active_items(set_system& system, unsigned steps, meter& work);

/// Solves a relaxation out, a round at a time, and tells a ledger its bounds.
class relaxation_rounds {
public:
    /// The system has k above 0, and holds all the solutions that the ledger needs.
    void run_next(set_system& system, ledger& known, meter& work);

    /// Whether further rounds would gain next to nothing.
    bool is_solved() const { return is_solved_; }

private:
    unsigned rounds_ = 0;
    bool is_solved_ = false;
};

} // namespace boost_tww::detail

#endif
