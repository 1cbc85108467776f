#ifndef BOOST_TWW_SRC_RELAXATION_RELAXATION_HPP
#define BOOST_TWW_SRC_RELAXATION_RELAXATION_HPP

#include "problem/set_system.hpp"

namespace boost_tww::detail {

/// Lowers the Lagrangian bound of a system by moving its duals. The best duals solve the dual of
/// the linear programme
///
///     maximise  (sum of profit(i) x(i)) - (sum over the groups g of penalty(load(g)))
///     where     0 <= x(i) <= 1,  the x(i) sum to k,  load(g) = the sum of x over g's members,
///
/// with each penalty interpolated between whole numbers. A threshold that demands d
/// earns a d-th of its weight for each of the first d members. Under a budget, the sum of cost(i)
/// x(i) is at most that instead. The method is the diagonally preconditioned primal-dual one of
/// Pock and Chambolle: the shares x step along their scores and are projected back, and each dual
/// steps along twice its new load less its old.
///
/// It stops early once the bound is below `need` or cannot get there. Nothing here has to be exact,
/// since any duals give a true bound. Returns an estimate of the bound.
double relax(set_system& system, value_type need, unsigned most_steps, meter& work);

/// The same without an early stop, for k above 0. Returns the value of the shares, which approaches
/// the optimum from below.
double relax_fully(set_system& system, unsigned steps, meter& work);

/// The profit of each item less the duals of its groups, in floating point.
std::vector<double> scores_at_duals(const set_system& system);

} // namespace boost_tww::detail

#endif
