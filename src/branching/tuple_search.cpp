#include "branching/tuple_search.hpp"

#include "branching/partial_tuple.hpp"
#include "branching/root_queue.hpp"
#include "support/values.hpp"

#include <algorithm>
#include <functional>
#include <memory>
#include <numeric>
#include <optional>
#include <vector>

namespace boost_tww::detail {

namespace {

/// The vertices by the falling weight of their neighbours.
struct ranking {
    explicit ranking(const formula_problem& p)
        : reach(p.graph->neighbour_sums(p.weights)), vertices(p.order()), rank(p.order()) {
        std::iota(vertices.begin(), vertices.end(), vertex_id{0});
        std::stable_sort(vertices.begin(), vertices.end(),
                         [&](vertex_id a, vertex_id b) { return reach[a] > reach[b]; });
        for (vertex_id r = 0; r < p.order(); ++r)
            rank[vertices[r]] = r;
    }

    std::vector<value_type> reach;
    std::vector<vertex_id> vertices;
    std::vector<vertex_id> rank;
};

/// The vertices that one variable may take, by the falling bound on what they add. Those that the
/// chosen vertices affect are listed; the rest follow the ranking, and are met lazily.
struct choices {
    std::vector<std::pair<value_type, vertex_id>> listed; // a heap
    std::vector<std::uint64_t> listed_in;                 // by vertex, a `stamp`
    std::uint64_t stamp = 0;
    position_run ranks{}; // of the rest
    value_type slope = 0;
    value_type offset = 0;
    value_type others = 0;  // the bound on all but this variable
    value_type ceiling = 0; // a second bound on the whole

    vertex_id next_rank() const { return slope >= 0 ? ranks.first : ranks.last - 1; }
    void pass_rank() { slope >= 0 ? ++ranks.first : --ranks.last; }
};

class tuple_searcher final : public searcher {
public:
    tuple_searcher(const formula_problem& p, std::shared_ptr<const ranking> order, tuple_goal goal,
                   ledger& known, budget& limits)
        : p_(p), order_(std::move(order)), goal_(goal), known_(known), work_(limits),
          lease_(limits, std::size_t{p.order()} * 16 * (p.variables() + 2)), formula_(p, work_),
          envelopes_(formula_.functions, limits), sums_(p, *p.graph, formula_.functions, work_),
          tuple_(p, formula_, work_), levels_(p.variables()), extra_(p.order()) {
        for (choices& level : levels_)
            level.listed_in.resize(p.order());
        open_level();
    }

    void share(std::shared_ptr<root_queue> roots) { roots_ = std::move(roots); }

    /// The bound on the tuples that start with the root of this number or a later one.
    std::function<value_type(std::size_t)> root_bounds() const {
        const choices& c = levels_[0];
        return [order = order_, slope = c.slope, rest = c.others + c.offset,
                ceiling = c.ceiling](std::size_t root) {
            return std::min(ceiling, rest + slope * order->reach[root_vertex(*order, slope, root)]);
        };
    }

    bool advance(std::uint64_t slice) override {
        for (const std::uint64_t until = work_.spent() + slice;
             work_.spent() < until && !known_.settled();) {
            if (goal_ == tuple_goal::first_solution && known_.has_solution())
                return false;
            work_.spend(20);
            if (tuple_.size() > 0) {
                step();
            } else if ((root_ = roots_->next(root_))) {
                visit(root_vertex(*order_, levels_[0].slope, *root_));
            } else {
                return false;
            }
        }
        return true;
    }

private:
    static vertex_id root_vertex(const ranking& order, value_type slope, std::size_t root) {
        return order.vertices[slope >= 0 ? root : order.vertices.size() - 1 - root];
    }

    void step() {
        choices& c = levels_[tuple_.size()];
        const auto [gain, v] = best(c);
        if (v == no_vertex || (goal_ != tuple_goal::every_tuple &&
                               std::min(c.ceiling, c.others + gain) < known_.need()))
            return tuple_.pop();
        if (c.listed_in[v] == c.stamp) {
            std::pop_heap(c.listed.begin(), c.listed.end());
            c.listed.pop_back();
        } else {
            c.pass_rank();
        }
        visit(v);
    }

    void visit(vertex_id v) {
        if (!tuple_.admits(v))
            return;
        known_.add_states(1);
        tuple_.push(v);
        if (tuple_.size() < p_.variables())
            return open_level();
        if (const value_type value = total(&envelopes::envelope::idle);
            value >= known_.need() || !known_.has_solution())
            known_.offer(value, p_.as_declared(tuple_.chosen()));
        tuple_.pop();
    }

    /// The sum over all vertices of one of the settled bounds on their functions.
    value_type total(function_id envelopes::envelope::*bound) {
        const function_id common = envelopes_.of(tuple_.untouched_worth()).*bound;
        value_type sum = sums_.over(common, {0, p_.order()});
        for (const partial_tuple::touched_vertex& y : tuple_.touched())
            sum += sums_.at(envelopes_.of(y.worth).*bound, y.vertex) - sums_.at(common, y.vertex);
        return sum;
    }

    /// Bounds the later variables, on the levels that they will have, and then the next one.
    void open_level() {
        const unsigned next = tuple_.size();
        choices& c = levels_[next];
        c.others = total(&envelopes::envelope::idle);
        c.ceiling = total(&envelopes::envelope::ceiling);
        if (next > 0 && goal_ != tuple_goal::every_tuple && c.ceiling < known_.need())
            return tuple_.pop();
        vertex_id first_rank = next > 0 ? order_->rank[tuple_.chosen().back()] : 0;
        for (unsigned i = next; i < p_.variables(); ++i) {
            first_rank = (formula_.interchangeable >> i & 1U) != 0 ? first_rank : 0;
            list(i, first_rank);
            const auto [gain, v] = best(levels_[i]);
            if (v == no_vertex && next > 0)
                return tuple_.pop();
            c.others += i > next ? gain : 0;
        }
    }

    std::pair<value_type, vertex_id> best(choices& c) const {
        while (c.ranks.first < c.ranks.last &&
               c.listed_in[order_->vertices[c.next_rank()]] == c.stamp)
            c.pass_rank();
        std::pair<value_type, vertex_id> found{no_solution, no_vertex};
        if (c.ranks.first < c.ranks.last) {
            const vertex_id v = order_->vertices[c.next_rank()];
            found = {c.slope * order_->reach[v] + c.offset, v};
        }
        return c.listed.empty() || c.listed.front().first < found.first ? found : c.listed.front();
    }

    void list(unsigned variable, vertex_id first_rank) {
        choices& c = levels_[variable];
        const envelopes::envelope& common = envelopes_.of(tuple_.untouched_worth());
        const bool is_next = variable == tuple_.size();
        const bool only_touched = is_next && variable > 0 && !tuple_.admits_untouched();
        c.slope = common.rise_if_joined[variable];
        c.offset = std::max<value_type>(common.rise_if_same[variable], 0) * p_.heaviest;
        c.ranks = {first_rank, only_touched ? first_rank : p_.order()};
        c.listed.clear();
        ++c.stamp;

        const auto note = [&](vertex_id v, value_type gain) {
            if (std::exchange(c.listed_in[v], c.stamp) != c.stamp) {
                c.listed.emplace_back(0, v);
                extra_[v] = 0;
            }
            extra_[v] += gain;
        };
        changes_.clear();
        for (const partial_tuple::touched_vertex& y : tuple_.touched()) {
            const envelopes::envelope& own = envelopes_.of(y.worth);
            const value_type weight = p_.weights[y.vertex];
            note(y.vertex, (own.rise_if_same[variable] - common.rise_if_same[variable]) * weight);
            if (const value_type change = (own.rise_if_joined[variable] - c.slope) * weight;
                change != 0)
                changes_.emplace_back(y.vertex, change);
        }
        spread([&](vertex_id v, value_type gain) {
            if (!only_touched || c.listed_in[v] == c.stamp)
                note(v, gain);
        });

        work_.spend(50 + 15 * c.listed.size());
        const auto barred = [&](const auto& entry) {
            return order_->rank[entry.second] < first_rank ||
                   (is_next && !tuple_.admits(entry.second));
        };
        c.listed.erase(std::remove_if(c.listed.begin(), c.listed.end(), barred), c.listed.end());
        for (auto& [gain, v] : c.listed)
            gain = c.slope * order_->reach[v] + common.rise_if_same[variable] * p_.weights[v] +
                   extra_[v];
        std::make_heap(c.listed.begin(), c.listed.end());
    }

    /// Hands each of `changes_` to the neighbours of its vertex, edge by edge only if that is
    /// cheaper than a pass over the graph.
    template <class Note>
    void spread(const Note& note) {
        std::size_t edges = 0;
        for (const auto& change : changes_)
            edges += p_.graph->degree(change.first);
        work_.spend(3 * std::min(edges, p_.graph->footprint()));
        if (edges <= p_.graph->footprint()) {
            for (const auto& [y, change] : changes_) {
                neighbours_.clear();
                p_.graph->append_neighbours(y, neighbours_);
                for (const vertex_id v : neighbours_)
                    note(v, change);
            }
            return;
        }
        std::vector<value_type> values(p_.order());
        for (const auto& [y, change] : changes_)
            values[y] = change;
        values = p_.graph->neighbour_sums(values);
        for (vertex_id v = 0; v < p_.order(); ++v)
            if (values[v] != 0)
                note(v, values[v]);
    }

    const formula_problem& p_;
    std::shared_ptr<const ranking> order_;
    tuple_goal goal_;
    ledger& known_;
    meter work_;
    memory_lease lease_;
    compiled_formula formula_;
    envelopes envelopes_;
    settled_sums sums_;
    partial_tuple tuple_;
    std::shared_ptr<root_queue> roots_;
    std::optional<std::size_t> root_;
    std::vector<choices> levels_;
    std::vector<value_type> extra_;
    std::vector<std::pair<vertex_id, value_type>> changes_;
    std::vector<vertex_id> neighbours_;
};

} // namespace

searcher_factory tuple_search(const formula_problem& p, tuple_goal goal, ledger& known,
                              budget& limits) {
    struct shared_state {
        std::once_flag made;
        std::shared_ptr<root_queue> roots;
    };
    return [&p, goal, &known, &limits, order = std::make_shared<const ranking>(p),
            shared = std::make_shared<shared_state>()] {
        auto made = std::make_unique<tuple_searcher>(p, order, goal, known, limits);
        std::call_once(shared->made, [&] {
            const auto unbounded = [](std::size_t) { return value_limit; };
            shared->roots = std::make_shared<root_queue>(
                p.order(), goal == tuple_goal::every_tuple ? unbounded : made->root_bounds(),
                known);
        });
        made->share(shared->roots);
        return made;
    };
}

} // namespace boost_tww::detail
