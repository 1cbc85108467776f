#ifndef BOOST_TWW_MEDIANS_CHAIN_BALANCE_HPP
#define BOOST_TWW_MEDIANS_CHAIN_BALANCE_HPP

#include "medians/growing_chains.hpp"

#include <functional>

namespace boost_tww::detail {

/// Brings the multipliers and shares near those of the linear relaxation, in a few dozen steps.
///
/// Where many sites are nearly alike, the best scores all lie in a few places, and the volume
/// algorithm takes a thousand steps to spread them. This is the primal-dual method of Chambolle and
/// Pock, from shares y that are spread evenly. With y' = 2 y - (the y before), a step moves each
/// multiplier u to the u' for which
///
///     u' - u = stride * (1 - sum of y' over the sites that ask less than u').
///
/// It then multiplies each share by exp(rate * (the site's score for what it takes / the mean of
/// that - 1)). The strides shrink, and the rate grows with their inverse.
///
/// The system has a choice, and keeps its own multipliers if those are better. If it has shares
/// already, the method goes on from those. It calls `goes_on` a few times, when the system has the
/// best multipliers so far, and ends if that says so.
void balance(growing_chains& chains, meter& work, const std::function<bool()>& goes_on);

} // namespace boost_tww::detail

#endif
