#ifndef BOOST_TWW_SOLVE_WITHIN_HPP
#define BOOST_TWW_SOLVE_WITHIN_HPP

#include <boost_tww/detail/short_calls.hpp>

namespace boost_tww {

/// The best choice of any number of vertices that cost `budget` at most.
///
/// The costs come from `annotate(g).costs(map)`, and are otherwise 1. The budget is an integer, a
/// floating number or a `decimal`, in the terms of that map. Throws `invalid_input` if it is
/// negative, or for `method::twin_width`. See `solve` for the other requirements and errors.
template <class Graph, class Amount>
solve_result<vertex_of<Graph>> solve_within(const Graph& g, problem kind, const Amount& budget,
                                            const solve_options& options = {}) {
    const auto input = detail::intake_with_costs(g);
    const auto asked = detail::question_of(options, goal::most_value, kind, {}, quantity(budget));
    return detail::as_solve_result(
        detail::answer_question(input, asked, detail::request_of(options)), *input.numbering);
}

} // namespace boost_tww

#endif
