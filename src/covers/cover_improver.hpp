#ifndef BOOST_TWW_SRC_COVERS_COVER_IMPROVER_HPP
#define BOOST_TWW_SRC_COVERS_COVER_IMPROVER_HPP

#include "heuristics/weighting_search.hpp"
#include "problem/cover_question.hpp"
#include "schedule/searcher.hpp"

#include <memory>

namespace boost_tww::detail {

/// The weighting search for a cover question. Where there are costs, it waits for the relaxation,
/// and works on a core of the sites with penalties that start from the multipliers.
std::unique_ptr<searcher> make_cover_improver(cover_question& question, std::uint64_t seed,
                                              call_limits& limits);

} // namespace boost_tww::detail

#endif
