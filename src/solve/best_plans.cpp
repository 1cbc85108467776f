#include <boost_tww/best_plans.hpp>

#include "solve/call_series.hpp"
#include "support/values.hpp"

#include <boost_tww/explain.hpp>

#include <algorithm>
#include <functional>
#include <map>

namespace boost_tww::detail {

namespace {

// Plans are ranked by a score, the highest first: their value, or minus their cost.

value_type score_of(const solve_summary& plan) {
    return plan.value;
}
value_type score_of(const least_summary& plan) {
    return -plan.cost;
}

/// On the score of the choices of a part, whose own vertices cost `held_cost`.
value_type bound_of(const solve_summary& answer, value_type) {
    return answer.upper_bound;
}
value_type bound_of(const least_summary& answer, value_type held_cost) {
    return -static_cast<value_type>(answer.lower_bound) - held_cost;
}

void set_bound(solve_summary& plan, value_type score) {
    plan.upper_bound = score;
}
void set_bound(least_summary& plan, value_type score) {
    plan.lower_bound = static_cast<spend_type>(-score);
}

/// The value that a plan must keep if it drops a vertex.
value_type goal_of(const solve_summary& plan) {
    return plan.value;
}
value_type goal_of(const least_summary& plan) {
    return plan.target;
}

/// Lawler's ranking. A *part* is the choices that have some vertices and lack others, which is a
/// question with more fixed vertices and fewer candidates. Let the best choice of a part add
/// s(1)..s(m) to those that it must have. Any other choice there lacks a first s(i), or else has
/// them all. The first kind makes m new parts. The second does not exist for a given number of
/// vertices, and otherwise has vertices that it does not need.
///
/// A part is solved only when its parent's score is the best that is left.
template <class Result>
class plan_ranking {
public:
    /// Solves a part, given the number and the cost of the vertices that it must have.
    using solver =
        std::function<Result(const instance&, std::size_t, value_type, const solve_options&)>;

    plan_ranking(const instance& input, problem kind, bool has_fixed_size, solver solve,
                 const solve_options& options)
        : input_(input), kind_(kind), has_fixed_size_(has_fixed_size), solve_(std::move(solve)),
          radius_(options.radius), calls_(options) {}

    plan_list<Result> run(std::size_t count) {
        if (count == 0)
            throw invalid_input("the number of plans is 0");
        plan_list<Result> found{status::optimal, {}};
        bool goes_on = solve({}, value_limit);
        while (goes_on && !parts_.empty() && found.plans.size() < count) {
            auto next = parts_.extract(parts_.begin());
            if (part& own = next.mapped(); !own.best) {
                goes_on = solve(std::move(own), next.key().first);
            } else {
                divide(own);
                if (has_fixed_size_ || !needless_vertex(*own.best, own.held))
                    found.plans.push_back(std::move(*own.best));
            }
        }
        if (!goes_on)
            add_unproven(found);
        else if (found.plans.empty())
            found.status = status::infeasible;
        return found;
    }

private:
    struct part {
        std::vector<vertex_id> held;
        std::vector<vertex_id> barred;
        std::optional<Result> best = {}; // with the held vertices
    };

    /// One of some vertices of a plan that it can drop.
    std::optional<vertex_id> needless_vertex(const Result& plan,
                                             const std::vector<vertex_id>& some) const {
        for (const auto& site : explain_selection(input_, kind_, plan.vertices, radius_).sites) {
            if (plan.value - site.adds < goal_of(plan) ||
                std::find(some.begin(), some.end(), site.vertex) == some.end())
                continue;
            std::vector<vertex_id> rest = plan.vertices;
            rest.erase(std::find(rest.begin(), rest.end(), site.vertex));
            if (evaluate_selection(input_, kind_, rest, radius_))
                return site.vertex;
        }
        return std::nullopt;
    }

    /// Makes a plan of the answer for a part.
    void complete(Result& plan, const part& own, value_type held_cost) {
        const std::vector<vertex_id> added = plan.vertices;
        plan.vertices.insert(plan.vertices.end(), own.held.begin(), own.held.end());
        std::sort(plan.vertices.begin(), plan.vertices.end());
        plan.cost += held_cost;
        while (const auto v = has_fixed_size_ || calls_.is_over() ? std::nullopt
                                                                  : needless_vertex(plan, added)) {
            plan.vertices.erase(std::find(plan.vertices.begin(), plan.vertices.end(), *v));
            plan.cost -= input_.cost(*v);
            plan.value = evaluate_selection(input_, kind_, plan.vertices, radius_).value();
        }
    }

    /// Puts a part back with its best choice, if it has any. False if a limit has come first.
    bool solve(part own, value_type bound) {
        instance narrowed = input_;
        narrowed.candidates.resize(input_.graph->order(), 1);
        for (const vertex_id v : own.barred)
            narrowed.candidates[v] = 0;
        value_type held_cost = 0;
        for (const vertex_id v : own.held) {
            narrowed.fixed.push_back(v);
            held_cost += input_.cost(v);
        }
        std::sort(narrowed.fixed.begin(), narrowed.fixed.end());

        Result answer = solve_(narrowed, own.held.size(), held_cost, calls_.next());
        if (answer.status == status::infeasible)
            return !calls_.is_over() || parts_.empty();
        const bool is_solved = answer.status == status::optimal;
        bound = std::min(bound, bound_of(answer, held_cost));
        if (answer.has_solution) {
            complete(answer, own, held_cost);
            set_bound(answer, bound);
            own.best = std::move(answer);
        }
        parts_.emplace(std::pair(bound, true), std::move(own));
        return is_solved && !calls_.is_over();
    }

    void divide(const part& whole) {
        std::vector<vertex_id> held = whole.held;
        for (const vertex_id v : whole.best->vertices) {
            if (std::find(whole.held.begin(), whole.held.end(), v) != whole.held.end())
                continue;
            part lacking{held, whole.barred};
            lacking.barred.push_back(v);
            parts_.emplace(std::pair(score_of(*whole.best), false), std::move(lacking));
            held.push_back(v);
        }
    }

    /// Ends a list with the best choice that is known of those that it lacks.
    void add_unproven(plan_list<Result>& found) const {
        found.status = status::stopped;
        const part* best = nullptr;
        for (const auto& [key, own] : parts_)
            if (own.best && (best == nullptr || score_of(*own.best) > score_of(*best->best)))
                best = &own;
        if (best == nullptr)
            return;
        Result& plan = found.plans.emplace_back(*best->best);
        set_bound(plan, parts_.begin()->first.first);
        plan.status = status::stopped;
        plan.proved_by = proof::none;
    }

    const instance& input_;
    problem kind_;
    bool has_fixed_size_;
    solver solve_;
    std::size_t radius_;
    call_series calls_;

    /// By falling bound, and of equals the solved ones first.
    std::multimap<std::pair<value_type, bool>, part, std::greater<>> parts_;
};

} // namespace

plan_list<solve_result<vertex_id>> best_plans_of(const instance& input, problem kind,
                                                 allowance allowed, std::size_t count,
                                                 const solve_options& options) {
    if (options.at_least || options.at_least_share)
        throw invalid_input("the best plans take no threshold, though the least plans do");
    const auto solve = [&](const instance& part, std::size_t held, value_type held_cost,
                           const solve_options& own) {
        const spend_type spent = allowed.is_budget() ? static_cast<spend_type>(held_cost) : held;
        return solve_selection(part, kind, {allowed.type, allowed.amount - spent}, own);
    };
    return plan_ranking<solve_result<vertex_id>>(input, kind, !allowed.is_budget(), solve, options)
        .run(count);
}

plan_list<least_result<vertex_id>> least_plans_of(const instance& input, problem kind,
                                                  std::size_t count, const solve_options& options) {
    const auto solve = [&](const instance& part, std::size_t, value_type,
                           const solve_options& own) {
        return solve_least_selection(part, nullptr, kind, own);
    };
    return plan_ranking<least_result<vertex_id>>(input, kind, false, solve, options).run(count);
}

} // namespace boost_tww::detail
