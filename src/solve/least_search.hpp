#ifndef BOOST_TWW_SRC_SOLVE_LEAST_SEARCH_HPP
#define BOOST_TWW_SRC_SOLVE_LEAST_SEARCH_HPP

#include "solve/selection_solver.hpp"

#include <cstddef>
#include <utility>
#include <vector>

namespace boost_tww::detail {

/// Closes in on the least k of one problem from both sides.
class least_search {
public:
    /// The arguments must outlive the search.
    least_search(const instance& input, const std::vector<vertex_pair>* sequence, problem kind,
                 const solve_options& options, call_clock& clock);

    /// Whether more vertices are never worse, and the target is all that the candidates can reach.
    bool asks_for_everything() const { return everything_; }

    /// Starts from these vertices, which must reach everything, instead of from all the candidates.
    void start_from(std::vector<vertex_id> vertices) {
        scale_ = vertices.size();
        accept(std::move(vertices), result_.target);
    }

    /// The quick part, by the front end alone. A search that is stopped later then has a good
    /// answer.
    void bracket();

    const least_result<vertex_id>& finish();

private:
    std::size_t size() const { return result_.vertices.size(); }
    void accept(std::vector<vertex_id> vertices, value_type value);
    solve_summary ask(std::size_t k, selection_solver::depth how_far);

    const call_clock& clock_;
    selection_solver solver_;
    least_result<vertex_id> result_;
    bool everything_ = false;
    std::size_t scale_ = 0;
};

} // namespace boost_tww::detail

#endif
