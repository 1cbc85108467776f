#ifndef BOOST_TWW_SRC_RELAXATION_RELAXATION_HPP
#define BOOST_TWW_SRC_RELAXATION_RELAXATION_HPP

#include "problem/set_system.hpp"

namespace boost_tww::detail {

/// Lowers the Lagrangian bound of a system by moving its prices, with the diagonally
/// preconditioned primal-dual method of Pock and Chambolle. It stops early once the bound is
/// below `need` or cannot get there. Nothing here has to be exact: any prices give a true bound.
/// Returns an estimate of the bound.
double relax(set_system& system, value_type need, unsigned most_steps, meter& work);

} // namespace boost_tww::detail

#endif
