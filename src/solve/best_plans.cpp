#include "solve/evaluate.hpp"
#include "solve/solvers.hpp"
#include "support/values.hpp"

#include <algorithm>
#include <functional>
#include <map>
#include <memory>

namespace boost_tww::detail {

namespace {

using plan = answer<vertex_id>;

/// Lawler's ranking. A *part* is the choices that have some vertices and lack others, which is a
/// question with more fixed vertices and fewer candidates. Let the best choice of a part add
/// s(1)..s(m) to those that it must have. Any other choice there lacks a first s(i), or else has
/// them all. The first kind makes m new parts. The second does not exist for a given number of
/// vertices, and otherwise has vertices that it does not need.
///
/// A part is solved only when its parent's score is the best that is left. The m parts share their
/// lists, and only as many keep a solution as plans are wanted, so memory grows with m and not m^2.
class plan_ranking {
public:
    plan_ranking(const resolved_question& q, std::size_t count, solver_call& call)
        : q_(q), count_(count), call_(call) {}

    plan_list<plan> run() {
        bool goes_on = solve({}, value_limit);
        while (goes_on && found_.plans.size() < count_ && !(solved_.empty() && waiting_.empty())) {
            if (solved_.empty() ||
                (!waiting_.empty() && waiting_.begin()->first > solved_.begin()->first)) {
                auto next = waiting_.extract(waiting_.begin());
                goes_on = solve(std::move(next.mapped()), next.key());
            } else {
                goes_on = call_.run([this] { take_best(); });
            }
        }
        if (!goes_on)
            add_unproven();
        else if (found_.plans.empty())
            found_.status = status::infeasible;
        return std::move(found_);
    }

private:
    /// What the parts that come from one choice have in common.
    struct division {
        std::vector<vertex_id> held;
        std::vector<vertex_id> barred;
        std::vector<vertex_id> added; // the s(i)
    };

    /// Without a division it is all choices.
    struct part {
        std::shared_ptr<const division> whole;
        std::size_t lacking = 0;       // the i
        std::optional<plan> best = {}; // with the held vertices

        /// In rising order.
        std::vector<vertex_id> held() const {
            if (!whole)
                return {};
            std::vector<vertex_id> all;
            std::merge(whole->held.begin(), whole->held.end(), whole->added.data(),
                       whole->added.data() + lacking, std::back_inserter(all));
            return all;
        }

        std::vector<vertex_id> barred() const {
            if (!whole)
                return {};
            std::vector<vertex_id> all = whole->barred;
            all.push_back(whole->added[lacking]);
            return all;
        }
    };

    /// By a falling bound on the score.
    using part_list = std::multimap<value_type, part, std::greater<>>;

    bool has_fixed_size() const { return q_.allowed && !q_.allowed->is_budget; }
    bool is_least_cost() const { return q_.goal == goal::least_cost; }

    // Plans are ranked by a score, the highest first: their value, or minus what is to be least.
    value_type score_of(const plan& p) const {
        return q_.scale ? -p.objective : is_least_cost() ? -p.cost : p.value;
    }
    value_type bound_of(const plan& p) const {
        return q_.goal == goal::most_value ? p.upper_bound : -p.lower_bound;
    }
    void set_bound(plan& p, value_type score) const {
        if (q_.goal == goal::most_value)
            p.upper_bound = score;
        else
            p.lower_bound = -score;
    }

    /// Whether the loss of a site might be none that counts.
    bool may_spare(const plan& p, const explanation<vertex_id>::site& site) const {
        if (q_.scale)
            return site.saves <
                   q_.scale->counts_in()(q_.scale->of_site(q_.input->cost(site.vertex)) + 1);
        return site.adds <= (is_least_cost() ? p.value - p.target : 0);
    }

    /// One of some sorted vertices of a plan that it can drop.
    std::optional<vertex_id> needless_vertex(const plan& p,
                                             const std::vector<vertex_id>& some) const {
        if (has_fixed_size() || some.empty())
            return std::nullopt;
        meter work(call_.limits);
        for (const auto& site : account_of(q_, p.vertices, work).sites) {
            if (!may_spare(p, site) || !std::binary_search(some.begin(), some.end(), site.vertex))
                continue;
            work.spend(q_.input->graph->order());
            std::vector<vertex_id> rest = p.vertices;
            rest.erase(std::find(rest.begin(), rest.end(), site.vertex));
            if (const std::optional<value_type> without = value_of(q_, rest);
                without && (!q_.scale || *without <= p.objective))
                return site.vertex;
        }
        return std::nullopt;
    }

    /// Makes a plan of the answer for a part. If it is interrupted, it leaves a valid one.
    void complete(plan& p, const std::vector<vertex_id>& held) {
        const std::vector<vertex_id> added = p.vertices;
        p.vertices.insert(p.vertices.end(), held.begin(), held.end());
        std::sort(p.vertices.begin(), p.vertices.end());
        while (const auto v = needless_vertex(p, added)) {
            p.vertices.erase(std::find(p.vertices.begin(), p.vertices.end(), *v));
            p.cost -= q_.input->cost(*v);
            (q_.scale ? p.objective : p.value) = value_of(q_, p.vertices).value();
            if (q_.scale)
                describe_distance(q_, p);
        }
    }

    /// The answer for a part, whose held vertices count for its cost but are not among its
    /// vertices.
    plan answer_for(const std::vector<vertex_id>& held, const std::vector<vertex_id>& barred) {
        instance narrowed = *q_.input;
        narrowed.candidates.resize(narrowed.graph->order(), 1);
        for (const vertex_id v : barred)
            narrowed.candidates[v] = 0;
        narrowed.fixed.insert(narrowed.fixed.end(), held.begin(), held.end());
        std::sort(narrowed.fixed.begin(), narrowed.fixed.end());
        resolved_question own = q_.on(std::move(narrowed));
        if (own.allowed)
            own.allowed->amount -= q_.spent_by(held);
        plan found = answer_within(own, call_);
        for (const vertex_id v : held) {
            found.cost += q_.input->cost(v);
            const value_type fee = q_.scale ? q_.scale->of_site(q_.input->cost(v)) : 0;
            found.objective += fee;
            found.lower_bound += is_least_cost() ? q_.input->cost(v) : fee;
        }
        return found;
    }

    /// Puts a part back with its best choice, if it has any. False if a limit has come first.
    bool solve(part own, value_type bound) {
        const std::vector<vertex_id> held = own.held();
        plan found = answer_for(held, own.barred());
        if (found.status == status::infeasible)
            return !call_.is_over() || (solved_.empty() && waiting_.empty());
        bool goes_on = found.status == status::optimal;
        bound = std::min(bound, bound_of(found));
        if (found.has_solution) {
            goes_on = call_.run([&] { complete(found, held); }) && goes_on;
            set_bound(found, bound);
            own.best = std::move(found);
        }
        (own.best ? solved_ : waiting_).emplace(bound, std::move(own));
        if (goes_on && solved_.size() > count_) {
            auto worst = solved_.extract(std::prev(solved_.end()));
            worst.mapped().best.reset();
            waiting_.insert(std::move(worst));
        }
        return goes_on && !call_.is_over();
    }

    /// Takes the best choice that is left, and divides the rest of its part. If it is interrupted,
    /// nothing has changed.
    void take_best() {
        part& first = solved_.begin()->second;
        division rest{first.held(), first.barred(), {}};
        const bool is_plan = !needless_vertex(*first.best, rest.held);
        plan best = std::move(*first.best);
        solved_.erase(solved_.begin());
        std::set_difference(best.vertices.begin(), best.vertices.end(), rest.held.begin(),
                            rest.held.end(), std::back_inserter(rest.added));
        const auto shared = std::make_shared<const division>(std::move(rest));
        for (std::size_t i = 0; i < shared->added.size(); ++i)
            waiting_.emplace(score_of(best), part{shared, i});
        if (is_plan)
            found_.plans.push_back(std::move(best));
    }

    /// Ends the list with the best choice that is known of those that it lacks.
    void add_unproven() {
        found_.status = status::stopped;
        const auto best =
            std::max_element(solved_.begin(), solved_.end(), [&](const auto& a, const auto& b) {
                return score_of(*a.second.best) < score_of(*b.second.best);
            });
        if (best == solved_.end())
            return;
        plan& last = found_.plans.emplace_back(*best->second.best);
        set_bound(last, std::max(solved_.begin()->first,
                                 waiting_.empty() ? no_solution : waiting_.begin()->first));
        last.status = status::stopped;
        last.proved_by = proof::none;
    }

    const resolved_question& q_;
    std::size_t count_;
    solver_call& call_;
    part_list solved_;
    part_list waiting_;
    plan_list<plan> found_{status::optimal, {}};
};

} // namespace

plan_list<answer<vertex_id>> rank_plans(const resolved_question& q, std::size_t count,
                                        solver_call& call) {
    return plan_ranking(q, count, call).run();
}

} // namespace boost_tww::detail
