#ifndef BOOST_TWW_SRC_SCHEDULE_SEARCH_METHOD_HPP
#define BOOST_TWW_SRC_SCHEDULE_SEARCH_METHOD_HPP

#include "formula/compiled_formula.hpp"
#include "formula/counting_model.hpp"
#include "front_end/presolve.hpp"
#include "problem/cover_question.hpp"
#include "problem/least_record.hpp"
#include "schedule/searcher.hpp"
#include "sequence/tree_source.hpp"

#include <optional>

namespace boost_tww::detail {

/// What a method works with, whatever the question. All of it outlives the method's searchers.
struct search_context {
    const search_settings& options;
    given_sequence& sequence;
    ledger& known;
    call_limits& limits;
    bool in_series = false;        ///< Whether the call will ask for other k too.
    least_record* least = nullptr; ///< If it does so to find the least.

    /// A further search that the caller keeps from one question to the next. It may be empty.
    std::function<search_plan(ledger&)> beside = {};

    /// The method that has the role of the lead, if any has.
    std::optional<method> lead = {};

    /// Whether the caller named the method, which then must not leave the question to others.
    bool alone() const { return options.method != method::automatic; }
};

/// How a method would search. Nothing if it leaves the question to the others.
template <class... Question>
using planner = std::function<std::optional<search_plan>(Question..., const search_context&)>;

/// A way to settle what the first bounds leave open. It refuses a kind of question for which it has
/// no planner, and any feature that it does not name.
///
/// One object serves all the questions of one call on one problem, so its planners may keep what
/// they learn from one k to the next.
struct search_method {
    /// A method that cannot finish alone is `method::automatic`, and runs only under that name.
    method name;

    feature_set serves;
    planner<const coverage_problem&, const presolved&> for_selection = {};
    planner<cover_question&> for_cover = {};
    planner<const formula_problem&> for_formula = {};
    planner<const std::shared_ptr<const counting_model>&> for_counts = {};

    /// What it can do for a selection before the first bounds, and more cheaply than they.
    std::function<void(const coverage_problem&, const search_context&)> head_start = {};
};

} // namespace boost_tww::detail

#endif
