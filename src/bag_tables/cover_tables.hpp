#ifndef BOOST_TWW_SRC_BAG_TABLES_COVER_TABLES_HPP
#define BOOST_TWW_SRC_BAG_TABLES_COVER_TABLES_HPP

#include "bag_tables/bag_effort.hpp"
#include "problem/cover_question.hpp"
#include "schedule/searcher.hpp"

#include <memory>

namespace boost_tww::detail {

/// Bag tables for a least cover, whose targets demand one site each.
///
/// Let each target weigh 1, and let the dearest site pay a price of 1. A target that is left out is
/// then worth a site of its own, so some choice that nets the most is a cover, and a least one. One
/// `priced_search` settles the question. It gives up if the costs are too large for exact sums.
std::unique_ptr<searcher> make_cover_tables(cover_question& question, const bag_effort& effort,
                                            call_limits& limits);

} // namespace boost_tww::detail

#endif
