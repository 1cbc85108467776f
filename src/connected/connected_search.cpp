#include "connected/connected_search.hpp"

#include "connected/root_order.hpp"
#include "connected/tuning.hpp"
#include "connected/walk_guide.hpp"
#include "schedule/root_queue.hpp"

#include <boost/assert.hpp>

#include <algorithm>
#include <iterator>
#include <numeric>

namespace boost_tww::detail {
namespace {

/// What the threads of one search share.
struct growth {
    growth(const coverage_problem& p, const presolved& left, bool pruning, ledger& known,
           meter& work)
        : in(p, left, work), order(p, in, pruning, known, work),
          subtrees(
              order.subtrees(), [this](std::size_t subtree) { return order.bound_from(subtree); },
              known) {
        if (in.system.budget)
            cheapest = *std::min_element(in.system.cost.begin(), in.system.cost.end());
    }

    connected_instance in;
    root_order order;
    root_queue subtrees;
    value_type cheapest = 1;
};

class connected_searcher final : public stepping_searcher {
public:
    connected_searcher(std::shared_ptr<growth> shared, bool pruning, ledger& known,
                       call_limits& limits)
        : stepping_searcher(known, limits), shared_(std::move(shared)), in_(shared_->in),
          order_(shared_->order), system_(in_.system), pruning_(pruning), lease_(limits),
          state_(system_, work_), met_(system_.items()), visited_(system_.items()) {
        if (order_.has_walks)
            walks_.emplace(in_, work_);
    }

    bool step() override {
        if (!levels_.empty())
            extend();
        else if ((subtree_ = shared_->subtrees.next(subtree_)))
            begin_subtree(*subtree_);
        return subtree_.has_value();
    }

    /// With walks it has not been seen to lose to linking, so its bound then says nothing.
    search_progress progress() const override {
        search_progress now;
        if (!walks_ && subtree_)
            now.bound = order_.bound_from(*subtree_);
        return now;
    }

private:
    /// The ways to extend one connected set. Its frontier runs to the end of `frontier_`, the most
    /// promising first; the items before `next` have been tried and are ruled out.
    struct level {
        std::size_t first;
        std::size_t next;
        std::size_t met; // the length of `met_order_` before this level's items
    };

    value_type need() const { return std::max(known_.need(), order_.goals[pass_]); }
    bool is_useful(item_id i) const { return !walks_ || ceiling_[i] >= need(); }
    bool allowed(item_id i) const {
        return order_.rank[i] > root_rank_ && met_[i] == 0 && is_useful(i);
    }

    value_type unspent() const { return system_.allowance() - state_.spent(); }

    std::size_t places_left() const {
        BOOST_ASSERT(state_.chosen().size() <= system_.k && unspent() >= 0);
        const std::size_t left = system_.k - state_.chosen().size();
        return shared_->cheapest == 0
                   ? left
                   : static_cast<std::size_t>(
                         std::min(static_cast<value_type>(left), unspent() / shared_->cheapest));
    }

    void begin_subtree(std::size_t subtree) {
        if (const std::size_t pass = subtree / order_.roots.size();
            pass != pass_ || ceiling_.empty()) {
            pass_ = pass;
            ceiling_ = order_.ceiling;
            refresh_at_ = 0;
        }
        root_rank_ = subtree % order_.roots.size();
        const item_id root = order_.roots[root_rank_];
        BOOST_ASSERT(state_.chosen().empty() && met_order_.empty());
        work_.spend(30);
        if (walks_ && is_useful(root) && work_.spent() >= refresh_at_)
            refresh_ceilings();
        if (!is_useful(root))
            return;
        frontier_.assign(1, root);
        with_item_.assign(1, value_limit);
        levels_.push_back({0, 0, 0});
        met_[root] = 1;
        met_order_.assign(1, root);
    }

    /// The earlier roots are gone, and so are the items that no set of this pass can have. The
    /// walks through what is left are worth less.
    void refresh_ceilings() {
        const std::uint64_t start = work_.spent();
        const auto is_left = [&](item_id i) {
            return order_.rank[i] >= root_rank_ && is_useful(i);
        };
        std::vector<item_id> left;
        std::copy_if(order_.roots.begin(), order_.roots.end(), std::back_inserter(left), is_left);
        walks_.value().lower_ceilings({left, is_left, state_, system_.k}, ceiling_);
        refresh_at_ = work_.spent() + connected_tuning::refresh_ratio * (work_.spent() - start);
    }

    void extend() {
        level& top = levels_.back();
        BOOST_ASSERT(levels_.size() == state_.chosen().size() + 1 &&
                     with_item_.size() == frontier_.size());
        const std::size_t left = places_left();
        // Walks may have bounded the items of the frontier when the level was opened.
        while (top.next < frontier_.size() && state_.value() + with_item_[top.next] < need())
            ++top.next;
        if (left == 0 || top.next == frontier_.size() ||
            (pruning_ && state_.value() + bound(top, left) < need()))
            return pop();
        const item_id item = frontier_[top.next++];
        known_.add_states(1);
        work_.spend(50);
        if (system_.cost_of(item) > unspent())
            return;
        if (const value_type value = state_.value() + state_.gain(item);
            (left == 1 || system_.budget) && (value >= known_.need() || !pruning_)) {
            std::vector<vertex_id> vertices = system_.solution(state_.chosen());
            vertices.push_back(system_.vertex[item]);
            if (in_.rule.admits(vertices))
                known_.offer(value, vertices);
        }
        if (left > 1)
            push(item);
    }

    /// Whether each anchor has an item that was met, or that the last bound has come to.
    bool may_meet_anchors() const {
        for (std::size_t row = 0; row < in_.anchors.rows(); ++row)
            if (std::none_of(in_.anchors[row].begin(), in_.anchors[row].end(),
                             [&](item_id i) { return met_[i] != 0 || visited_[i] == stamp_; }))
                return false;
        return true;
    }

    void push(item_id item) {
        BOOST_ASSERT_MSG(met_[item] != 0 && order_.rank[item] >= root_rank_,
                         "a set is grown from its first item");
        state_.add(item);
        const std::size_t first = frontier_.size();
        for (std::size_t i = levels_.back().next; i < first; ++i)
            frontier_.push_back(frontier_[i]);
        levels_.push_back({first, first, met_order_.size()});
        for (const item_id j : in_.graph.neighbours(item))
            if (allowed(j)) {
                met_[j] = 1;
                met_order_.push_back(j);
                frontier_.push_back(j);
            }
        std::sort(frontier_.data() + first, frontier_.data() + frontier_.size(),
                  [&](item_id a, item_id b) {
                      return std::pair(state_.gain(a), b) > std::pair(state_.gain(b), a);
                  });
        work_.spend(20 * (frontier_.size() - first));
        with_item_.resize(frontier_.size(), value_limit);
        lease_.resize(frontier_.capacity() * (sizeof(item_id) + sizeof(value_type)));
        if (walks_ && places_left() >= connected_tuning::least_walk_places)
            bound_by_walks(levels_.back(), places_left());
    }

    /// Orders and bounds the frontier of a new level, and rules out the items that it cannot use.
    void bound_by_walks(const level& at, std::size_t left) {
        const span<item_id> starts(frontier_.data() + at.first, frontier_.size() - at.first);
        const walk_guide::advice given =
            walks_.value().advise({starts, [this](item_id i) { return allowed(i); }, state_, left},
                                  state_.chosen().size(), need() - state_.value());
        BOOST_ASSERT(given.order.empty() || given.order.size() == starts.size());
        frontier_.resize(at.first);
        frontier_.insert(frontier_.end(), given.order.begin(), given.order.end());
        with_item_.resize(at.first);
        with_item_.insert(with_item_.end(), given.with_item.begin(), given.with_item.end());
        for (const item_id i : given.useless)
            if (std::exchange(met_[i], 1) == 0)
                met_order_.push_back(i);
    }

    void pop() {
        for (; met_order_.size() > levels_.back().met; met_order_.pop_back())
            met_[met_order_.back()] = 0;
        frontier_.resize(levels_.back().first);
        with_item_.resize(frontier_.size());
        levels_.pop_back();
        if (!state_.chosen().empty())
            state_.drop(state_.chosen().back());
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
                work_.spend(2 * std::size_t{in_.graph.degree(layers_[i])});
                for (const item_id j : in_.graph.neighbours(layers_[i]))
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
                best_.push_back(depth == 0 ? state_.gain(j)
                                           : std::min(state_.gain(j), order_.joining[j]));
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

    std::shared_ptr<growth> shared_;
    const connected_instance& in_;
    const root_order& order_;
    const set_system& system_;
    bool pruning_;
    memory_lease lease_;

    std::optional<std::size_t> subtree_;
    std::size_t pass_ = 0;
    std::size_t root_rank_ = 0;
    std::optional<walk_guide> walks_;
    std::vector<value_type> ceiling_; // by item, on the sets that are left of this pass
    std::uint64_t refresh_at_ = 0;

    choice_state state_;
    std::vector<level> levels_;
    std::vector<item_id> frontier_;
    std::vector<value_type> with_item_; // beside it: the most gain with that item and none before
    std::vector<char> met_;             // chosen, in the frontier or ruled out
    std::vector<item_id> met_order_;

    std::vector<std::uint64_t> visited_;
    std::uint64_t stamp_ = 0;
    std::vector<item_id> layers_;
    std::vector<std::size_t> layer_starts_;
    std::vector<value_type> best_;
};

} // namespace

searcher_factory connected_search(const coverage_problem& p, const presolved& left, bool pruning,
                                  ledger& known, call_limits& limits) {
    meter work(limits);
    const auto shared = std::make_shared<growth>(p, left, pruning, known, work);
    return [shared, pruning, &known, &limits](unsigned) {
        return std::make_unique<connected_searcher>(shared, pruning, known, limits);
    };
}

} // namespace boost_tww::detail
