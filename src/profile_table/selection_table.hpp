#ifndef BOOST_TWW_SRC_PROFILE_TABLE_SELECTION_TABLE_HPP
#define BOOST_TWW_SRC_PROFILE_TABLE_SELECTION_TABLE_HPP

#include "front_end/presolve.hpp"
#include "schedule/search_method.hpp"

namespace boost_tww::detail {

/// The profile engine for a named problem, on what the front end has left of it. Its searchers fill
/// one table, which only one may use unless it `is_shared`. It makes none if a sequence has to be
/// found and is wider than `most_width`.
searcher_factory selection_table(const coverage_problem& p, const presolved& left,
                                 const search_context& context, vertex_id most_width,
                                 bool is_shared);

} // namespace boost_tww::detail

#endif
