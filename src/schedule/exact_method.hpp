#ifndef BOOST_TWW_SRC_SCHEDULE_EXACT_METHOD_HPP
#define BOOST_TWW_SRC_SCHEDULE_EXACT_METHOD_HPP

#include "formula/compiled_formula.hpp"
#include "front_end/presolve.hpp"
#include "schedule/scheduler.hpp"
#include "sequence/tree_source.hpp"

#include <optional>

namespace boost_tww::detail {

/// What a method works with, whatever the question. All of it outlives the method's searchers.
struct search_context {
    const solve_options& options;
    given_sequence& sequence;
    ledger& known;
    budget& limits;

    /// Whether the caller named the method, which then must not leave the question to others.
    bool alone() const { return options.method != method::automatic; }
};

/// A way to settle what the first bounds leave open. One object serves all the questions of one
/// call on one problem, so it may keep what it learns from one k to the next.
class exact_method {
public:
    virtual ~exact_method() = default;

    virtual method name() const = 0;

    /// How the method would search. Nothing if it leaves the question to the others.
    virtual std::optional<search_plan> plan(const coverage_problem& p, const presolved& left,
                                            const search_context& context) = 0;
    virtual std::optional<search_plan> plan(const formula_problem& p,
                                            const search_context& context) = 0;
};

} // namespace boost_tww::detail

#endif
