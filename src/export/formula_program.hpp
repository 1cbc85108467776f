#ifndef BOOST_TWW_EXPORT_FORMULA_PROGRAM_HPP
#define BOOST_TWW_EXPORT_FORMULA_PROGRAM_HPP

#include "problem/resolved_question.hpp"
#include "support/limits.hpp"

#include <boost_tww/integer_program.hpp>

namespace boost_tww::detail {

/// For a question whose formula is over a set.
integer_program<vertex_id> formula_program(const resolved_question& q, meter& work,
                                           memory_lease& lease);

} // namespace boost_tww::detail

#endif
