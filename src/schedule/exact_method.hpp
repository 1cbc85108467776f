#ifndef BOOST_TWW_SRC_SCHEDULE_EXACT_METHOD_HPP
#define BOOST_TWW_SRC_SCHEDULE_EXACT_METHOD_HPP

#include "formula/compiled_formula.hpp"
#include "front_end/presolve.hpp"
#include "problem/cover_question.hpp"
#include "problem/least_record.hpp"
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
    bool in_series = false;        ///< Whether the call will ask for other k too.
    least_record* least = nullptr; ///< If it does so to find the least.

    /// A further search that the caller keeps from one question to the next. It may be empty.
    std::function<search_plan(ledger&)> beside = {};

    /// Whether the caller named the method, which then must not leave the question to others.
    bool alone() const { return options.method != method::automatic; }
};

/// A way to settle what the first bounds leave open. One object serves all the questions of one
/// call on one problem, so it may keep what it learns from one k to the next.
class exact_method {
public:
    virtual ~exact_method() = default;

    virtual method name() const = 0;

    /// Why the method cannot answer a question, or null if it can.
    virtual const char* refusal(const coverage_problem&) const { return nullptr; }
    virtual const char* refusal(const formula_problem&) const { return nullptr; }
    virtual const char* refusal(const cover_system&) const { return nullptr; }

    /// What the method can do before the first bounds, and more cheaply than they.
    virtual void head_start(const coverage_problem&, const search_context&) {}

    /// What it can do with about so much work, between two rounds of the first bounds.
    virtual void try_early(const coverage_problem&, const presolved&, const search_context&,
                           std::uint64_t /*work*/) {}

    /// How the method would search. Nothing if it leaves the question to the others.
    virtual std::optional<search_plan> plan(const coverage_problem&, const presolved&,
                                            const search_context&) {
        return std::nullopt;
    }
    virtual std::optional<search_plan> plan(const formula_problem&, const search_context&) {
        return std::nullopt;
    }
    virtual std::optional<search_plan> plan(cover_question&, const search_context&) {
        return std::nullopt;
    }
};

} // namespace boost_tww::detail

#endif
