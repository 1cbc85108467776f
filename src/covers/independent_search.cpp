#include "covers/independent_search.hpp"

#include "covers/bit_graph.hpp"
#include "covers/clique_bound.hpp"
#include "covers/tuning.hpp"
#include "schedule/node_pool.hpp"

#include <boost/assert.hpp>

#include <algorithm>
#include <atomic>
#include <deque>
#include <memory>
#include <optional>
#include <utility>
#include <vector>

namespace boost_tww::detail {

namespace {

/// A node as one thread hands it to another.
struct set_subtree {
    std::vector<set_move> moves;
    std::vector<vertex_id> left;
    value_type bound;
    double share; // of the whole tree, as a guess

    static std::uint64_t bytes() { return 0; } // there is one for each thread at most
};

struct set_tree {
    set_tree(ledger& known, call_limits& limits) : pool(known, limits) {}

    node_pool<set_subtree> pool;
    std::atomic<bool> is_wanted{false}; // whether a thread has found the pool empty
    std::atomic<double> done{0};        // a lost update does no harm
};

/// Searches a subtree depth first, and gives its highest open branch to a thread that has none.
template <std::size_t Words>
class independent_searcher final : public stepping_searcher {
public:
    independent_searcher(cover_question& question, std::shared_ptr<set_tree> tree,
                         call_limits& limits)
        : stepping_searcher(question.known, limits), question_(question), tree_(std::move(tree)),
          lease_(limits, bytes_per_vertex * question.system.sites()), graph_(question.system),
          bound_(graph_, question.system.sites()) {}

    bool step() override {
        if (!held_bound_ && !take_subtree())
            return wait();
        known_.add_states(1);
        if (!with_fast_counting([&] { return branch(); }))
            backtrack();
        if (!open_.empty() && tree_->is_wanted && tree_->is_wanted.exchange(false))
            give_subtree();
        work_.spend(cover_tuning::set_node_work +
                    (cover_tuning::row_work + Words / 2) * std::exchange(rows_read_, 0));
        return true;
    }

    search_progress progress() const override {
        search_progress now;
        now.share_done = tree_->done;
        return now;
    }

private:
    using bits = vertex_bits<Words>;

    /// Its row, its clique, a fold and an open branch, and some numbers.
    static constexpr std::size_t bytes_per_vertex = 4 * sizeof(bits) + 100;

    /// The branch in which a vertex stays out of the set.
    struct open_branch {
        std::size_t moves;
        bits left;
        vertex_id without;
        double share;
    };

    /// The vertices that a set of what is left needs, for a better cover.
    std::size_t wanted() const {
        const value_type whole = value_type{question_.system.sites()} - question_.allowance();
        return static_cast<std::size_t>(
            std::max<value_type>(0, whole - static_cast<value_type>(graph_.moves().size())));
    }

    /// Goes from the node at hand to a child. False if it is a leaf.
    bool branch() {
        rows_read_ += graph_.reduce();
        const std::size_t size = wanted();
        if (!graph_.alive().any()) {
            if (size == 0)
                question_.offer(graph_.cover());
            return false;
        }
        const std::optional<bits> useless = bound_.useless_for(size);
        rows_read_ += bound_.take_rows_read();
        if (!useless)
            return false;
        if (useless->any()) {
            useless->for_each([&](vertex_id v) { graph_.remove(v); });
            return true;
        }
        const vertex_id v = bound_.branching_vertex();
        BOOST_ASSERT_MSG(graph_.neighbours(v).size() > 2, "the node is reduced");
        const double with =
            share_ / (cover_tuning::least_joining_parts +
                      graph_.neighbours(v).size() / cover_tuning::neighbours_per_part);
        open_.push_back({graph_.moves().size(), graph_.alive(), v, share_ - with});
        share_ = with;
        graph_.join_set(v);
        return true;
    }

    void backtrack() {
        tree_->done = tree_->done + share_;
        if (open_.empty())
            return tree_->pool.retire(*std::exchange(held_bound_, std::nullopt));
        graph_.go_back(open_.back().moves, open_.back().left);
        graph_.remove(open_.back().without);
        share_ = open_.back().share;
        open_.pop_back();
    }

    bool take_subtree() {
        const std::optional<set_subtree> next = tree_->pool.take(true);
        if (!next) {
            tree_->is_wanted = true;
            return false;
        }
        graph_.go_to(next->moves, next->left);
        held_bound_ = next->bound;
        share_ = next->share;
        return true;
    }

    void give_subtree() {
        open_branch& highest = open_.front();
        set_subtree given{graph_.moves(), {}, *held_bound_, highest.share};
        given.moves.resize(highest.moves);
        highest.left.drop(highest.without);
        highest.left.for_each([&](vertex_id v) { given.left.push_back(v); });
        tree_->pool.add(std::move(given));
        open_.pop_front();
    }

    cover_question& question_;
    std::shared_ptr<set_tree> tree_;
    memory_lease lease_;
    bit_graph<Words> graph_;
    clique_bound<Words> bound_;
    std::optional<value_type> held_bound_; // of the subtree at hand, if there is one
    std::deque<open_branch> open_;
    double share_ = 0; // of the node at hand
    std::size_t rows_read_ = 0;
};

/// With the shortest rows that hold the graph.
template <std::size_t Words>
std::unique_ptr<searcher> make_independent_searcher(cover_question& question,
                                                    const std::shared_ptr<set_tree>& tree,
                                                    call_limits& limits) {
    if constexpr (64 * Words < cover_tuning::most_bitset_vertices)
        if (question.system.sites() > 64 * Words)
            return make_independent_searcher<2 * Words>(question, tree, limits);
    try {
        return std::make_unique<independent_searcher<Words>>(question, tree, limits);
    } catch (const out_of_memory&) {
        return nullptr; // it holds no part of the proof yet, so the other searches can go on
    }
}

} // namespace

search_method independent_set_method() {
    search_method m{method::branch_and_bound, {}};
    m.for_cover = [](cover_question& question,
                     const search_context& c) -> std::optional<search_plan> {
        const cover_system& system = question.system;
        if (!c.options.pruning || system.sites() > cover_tuning::most_bitset_vertices ||
            !system.is_graph())
            return std::nullopt;
        BOOST_ASSERT(system.has_unit_costs());
        const auto tree = std::make_shared<set_tree>(question.known, c.limits);
        tree->pool.add(
            {{}, first_numbers<vertex_id>(system.sites()), question.known.upper_bound(), 1});
        const auto make = [&, tree](unsigned) {
            return make_independent_searcher<cover_tuning::least_bitset_words>(question, tree,
                                                                               c.limits);
        };
        return search_plan{make, sharing::dividing};
    };
    return m;
}

} // namespace boost_tww::detail
