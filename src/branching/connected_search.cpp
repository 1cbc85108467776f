#include "branching/connected_search.hpp"

#include "branching/root_queue.hpp"
#include "graph/vertex_sets.hpp"

#include <numeric>

namespace boost_tww::detail {
namespace {

/// The candidates as items, with the graph that they induce.
struct connected_instance {
    connected_instance(const coverage_problem& p, const presolved& left, meter& work)
        : rule(p.rule), lease(work.limits()), vertex(left.alive),
          graph(induced_graph(*p.graph, vertex, work, lease)) {
        system = core_system(p, vertex, {}, work).system;
        roots.resize(vertex.size());
        std::iota(roots.begin(), roots.end(), item_id{0});
        std::stable_sort(roots.begin(), roots.end(),
                         [&](item_id a, item_id b) { return system.profit[a] > system.profit[b]; });
        rank.resize(roots.size());
        for (item_id r = 0; r < roots.size(); ++r)
            rank[roots[r]] = r;
        const ragged<vertex_id> anchors_of = p.rule.anchors.transposed(p.order());
        anchors = ragged<item_id>::gather(p.rule.anchors.rows(), [&](auto emit) {
            for (item_id i = 0; i < vertex.size(); ++i)
                for (const vertex_id anchor : anchors_of[vertex[i]])
                    emit(anchor, i);
        });
        if (system.budget)
            cheapest = *std::min_element(system.cost.begin(), system.cost.end());

        // Where neighbours reach each other, a vertex that joins is dominated already, and so is
        // the one that it hangs from.
        joining = system.profit;
        for (item_id i = 0; i < vertex.size() && p.target_graph() != nullptr && anchors.rows() == 0;
             ++i) {
            value_type lightest = graph.degree(i) == 0 ? 0 : value_limit;
            for (const item_id j : graph.neighbours(i))
                lightest = std::min(lightest, p.weights[vertex[j]]);
            joining[i] -= p.weights[vertex[i]] + lightest;
        }
    }

    /// Bounds the sets whose best item has this rank or a later one.
    value_type bound_from(std::size_t first) const {
        value_type sum = 0;
        for (std::size_t r = first; r < std::min(first + system.k, roots.size()); ++r)
            sum += system.profit[roots[r]];
        return sum;
    }

    const choice_rule& rule;
    memory_lease lease;
    std::vector<vertex_id> vertex;
    compact_graph graph;
    set_system system;
    std::vector<item_id> roots; // by falling profit
    std::vector<item_id> rank;
    std::vector<value_type> joining; // the most that an item gains if it is not the first
    ragged<item_id> anchors;
    value_type cheapest = 1;
};

class connected_searcher final : public searcher {
public:
    connected_searcher(std::shared_ptr<const connected_instance> instance,
                       std::shared_ptr<root_queue> roots, bool pruning, ledger& known,
                       budget& limits)
        : in_(std::move(instance)), system_(in_->system), roots_(std::move(roots)),
          pruning_(pruning), known_(known), work_(limits), lease_(limits), gain_(system_.profit),
          count_(system_.groups.size()), met_(system_.items()), visited_(system_.items()) {}

    bool advance(std::uint64_t slice) override {
        for (const std::uint64_t until = work_.spent() + slice;
             work_.spent() < until && !known_.settled();) {
            if (!levels_.empty()) {
                step();
                continue;
            }
            root_ = roots_->next(root_);
            if (!root_)
                return false;
            const item_id root = in_->roots[*root_];
            frontier_.assign(1, root);
            levels_.push_back({0, 0, 0, 0, system_.allowance()});
            met_[root] = 1;
            met_order_.assign(1, root);
        }
        return true;
    }

private:
    /// The ways to extend one connected set. Its frontier runs to the end of `frontier_`, by
    /// falling gain; the items before `next` have been tried and are ruled out.
    struct level {
        std::size_t first;
        std::size_t next;
        std::size_t met; // the length of `met_order_` before this level's items
        value_type value;
        value_type unspent;
    };

    bool allowed(item_id i) const { return in_->rank[i] > *root_ && met_[i] == 0; }

    void toggle(item_id i, bool on) {
        for (const group_id g : system_.groups_of[i])
            if (on ? count_[g]++ == 0 : --count_[g] == 0) {
                const value_type change = on ? -system_.groups[g].weight : system_.groups[g].weight;
                for (const item_id j : system_.members[g])
                    gain_[j] += change;
                work_.spend(4 + system_.members[g].size());
            }
    }

    void step() {
        level& top = levels_.back();
        std::size_t left = system_.k - chosen_.size();
        if (in_->cheapest > 0)
            left = std::min(left, static_cast<std::size_t>(top.unspent / in_->cheapest));
        if (left == 0 || top.next == frontier_.size() ||
            (pruning_ && top.value + bound(top, left) < known_.need()))
            return pop();
        const item_id item = frontier_[top.next++];
        const value_type value = top.value + gain_[item];
        known_.add_states(1);
        work_.spend(50);
        if (system_.cost_of(item) > top.unspent)
            return;
        chosen_.push_back(item);
        if ((left == 1 || system_.budget) && (value >= known_.need() || !pruning_))
            if (const std::vector<vertex_id> vertices = system_.solution(chosen_);
                in_->rule.admits(vertices))
                known_.offer(value, vertices);
        if (left > 1)
            return push(item, value);
        chosen_.pop_back();
    }

    /// Whether each anchor has an item that was met, or that the last bound has come to.
    bool may_meet_anchors() const {
        for (std::size_t row = 0; row < in_->anchors.rows(); ++row)
            if (std::none_of(in_->anchors[row].begin(), in_->anchors[row].end(),
                             [&](item_id i) { return met_[i] != 0 || visited_[i] == stamp_; }))
                return false;
        return true;
    }

    void push(item_id item, value_type value) {
        toggle(item, true);
        const std::size_t first = frontier_.size();
        for (std::size_t i = levels_.back().next; i < first; ++i)
            frontier_.push_back(frontier_[i]);
        levels_.push_back({first, first, met_order_.size(), value,
                           levels_.back().unspent - system_.cost_of(item)});
        for (const item_id j : in_->graph.neighbours(item))
            if (allowed(j)) {
                met_[j] = 1;
                met_order_.push_back(j);
                frontier_.push_back(j);
            }
        std::sort(
            frontier_.data() + first, frontier_.data() + frontier_.size(),
            [&](item_id a, item_id b) { return std::pair(gain_[a], b) > std::pair(gain_[b], a); });
        work_.spend(20 * (frontier_.size() - first));
        lease_.resize(frontier_.capacity() * sizeof(item_id));
    }

    void pop() {
        for (; met_order_.size() > levels_.back().met; met_order_.pop_back())
            met_[met_order_.back()] = 0;
        frontier_.resize(levels_.back().first);
        levels_.pop_back();
        if (!chosen_.empty()) {
            toggle(chosen_.back(), false);
            chosen_.pop_back();
        }
    }

    /// The most that `left` more items can gain. Of a connected extension, at most left - d
    /// items lie d or more steps past the frontier, so the best items are picked from the far
    /// layers inwards, with one more place for each layer.
    value_type bound(const level& at, std::size_t left) {
        ++stamp_;
        layers_.assign(frontier_.data() + at.next, frontier_.data() + frontier_.size());
        layer_starts_.assign(1, 0);
        while (layer_starts_.size() < left && layer_starts_.back() < layers_.size()) {
            const std::size_t end = layers_.size();
            for (std::size_t i = layer_starts_.back(); i < end; ++i) {
                work_.spend(2 * std::size_t{in_->graph.degree(layers_[i])});
                for (const item_id j : in_->graph.neighbours(layers_[i]))
                    if (allowed(j) && std::exchange(visited_[j], stamp_) != stamp_)
                        layers_.push_back(j);
            }
            layer_starts_.push_back(end);
        }
        if ((layers_.size() < left && !system_.budget) || !may_meet_anchors())
            return no_solution;
        best_.clear();
        for (std::size_t depth = layer_starts_.size(), i = layers_.size(); depth-- > 0;) {
            for (; i > layer_starts_[depth]; --i) {
                const item_id j = layers_[i - 1];
                best_.push_back(depth == 0 ? gain_[j] : std::min(gain_[j], in_->joining[j]));
            }
            if (const std::size_t places = left - depth; best_.size() > places) {
                std::nth_element(best_.data(), best_.data() + places, best_.data() + best_.size(),
                                 std::greater<>());
                best_.resize(places);
            }
        }
        work_.spend(8 * layers_.size());
        return std::accumulate(best_.begin(), best_.end(), value_type{0});
    }

    std::shared_ptr<const connected_instance> in_;
    const set_system& system_;
    std::shared_ptr<root_queue> roots_;
    bool pruning_;
    ledger& known_;
    meter work_;
    memory_lease lease_;
    std::optional<std::size_t> root_;

    std::vector<item_id> chosen_;
    std::vector<value_type> gain_;
    std::vector<std::uint32_t> count_;
    std::vector<level> levels_;
    std::vector<item_id> frontier_;
    std::vector<char> met_; // chosen, in the frontier or ruled out
    std::vector<item_id> met_order_;

    std::vector<std::uint64_t> visited_;
    std::uint64_t stamp_ = 0;
    std::vector<item_id> layers_;
    std::vector<std::size_t> layer_starts_;
    std::vector<value_type> best_;
};

} // namespace

searcher_factory connected_search(const coverage_problem& p, const presolved& left, bool pruning,
                                  ledger& known, budget& limits) {
    meter work(limits);
    const auto instance = std::make_shared<const connected_instance>(p, left, work);
    const auto roots = std::make_shared<root_queue>(
        instance->roots.size(),
        [instance, pruning](std::size_t r) {
            return pruning ? instance->bound_from(r) : value_limit;
        },
        known);
    return [instance, roots, pruning, &known, &limits] {
        return std::make_unique<connected_searcher>(instance, roots, pruning, known, limits);
    };
}

} // namespace boost_tww::detail
