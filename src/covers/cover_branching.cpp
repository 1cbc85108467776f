#include "covers/cover_branching.hpp"

#include "covers/cover_bound.hpp"
#include "covers/cover_root.hpp"
#include "covers/tuning.hpp"
#include "schedule/node_pool.hpp"

#include <boost/assert.hpp>

#include <algorithm>
#include <atomic>
#include <numeric>
#include <utility>

namespace boost_tww::detail {

namespace {

/// Decisions on a node that it shares with its sibling. Without a parent it is the root.
struct open_cover {
    std::shared_ptr<const cover_node> parent;
    std::vector<decision> decisions;
    value_type bound; // minus the least cost, as in the ledger
    double part;      // of the whole tree, as a guess

    std::uint64_t bytes() const { return parent ? parent->lease.bytes() : 0; }
};

struct cover_tree {
    cover_tree(ledger& known, call_limits& limits) : pool(known, limits) {}

    node_pool<open_cover> pool;
    std::atomic<double> done{0}; // the parts of the closed nodes; a lost update does no harm
    std::atomic<bool> has_root{false};
};

/// Decides the sites for which the other choice would cost too much, and returns their number.
std::size_t fix_sites(const cover_bound& bound, value_type allowance,
                      std::vector<decision>& decisions) {
    std::size_t fixed = 0;
    for (site_id s{0}; s < decisions.size(); ++s) {
        decisions[s] = bound.least_with(s) > allowance      ? decision::drop
                       : bound.least_without(s) > allowance ? decision::take
                                                            : decision::open;
        fixed += decisions[s] != decision::open ? 1 : 0;
    }
    return fixed;
}

/// A dear site with many targets and a share near 2/3 raises the bound on both sides. On the
/// OR-Library's files this takes a tenth of the nodes that the greatest share does. Some site is
/// open.
site_id branching_site(const cover_node& node, const std::vector<decision>& decisions) {
    std::pair<double, site_id> best{-1, 0};
    for (site_id s{0}; s < node.sites(); ++s) {
        const double share = node.share[s];
        const double reach = share * static_cast<double>(node.targets_of[s].size());
        // A share of 1 must still beat one of 0.
        const double score = reach * reach * (1.01 - share) * static_cast<double>(node.cost[s]);
        if (decisions[s] == decision::open && score > best.first)
            best = {score, s};
    }
    BOOST_ASSERT(decisions[best.second] == decision::open);
    return best.second;
}

class cover_searcher final : public stepping_searcher {
public:
    cover_searcher(cover_question& question, std::shared_ptr<cover_tree> tree, bool pruning,
                   call_limits& limits)
        : stepping_searcher(question.known, limits), question_(question), tree_(std::move(tree)),
          pruning_(pruning) {}

    bool step() override {
        if (!held_ && !(held_ = tree_->pool.take(std::exchange(is_diving_, false))))
            return wait();
        if (!held_->parent && relax_root())
            return true;
        if (held_->parent && (!pruning_ || held_->bound >= known_.need())) {
            known_.add_states(1);
            explore(held_->parent->restricted(std::move(held_->decisions), work_));
        }
        if (!is_diving_)
            tree_->done = tree_->done + held_->part;
        tree_->pool.retire(held_->bound);
        held_.reset();
        return true;
    }

    search_progress progress() const override {
        search_progress now;
        if (tree_->has_root)
            now.share_done = tree_->done;
        return now;
    }

private:
    /// Returns whether the root needs more rounds.
    bool relax_root() {
        if (!root_)
            root_.emplace(question_, work_);
        if (pruning_ && root_->run_round())
            return true;
        cover_node node = root_->take_node();
        root_.reset();
        tree_->has_root = true;
        // Even without decisions this takes the forced sites, and leaves out the useless ones.
        explore(node.restricted(std::vector(node.sites(), decision::open), work_));
        return false;
    }

    void explore(std::optional<cover_node> node) {
        namespace tuning = cover_tuning;
        value_type least = -held_->bound;
        while (node && (!pruning_ || node->spent <= question_.allowance())) {
            if (node->targets() == 0)
                return question_.offer(node->taken);
            std::vector<decision> decisions(node->sites(), decision::open);
            if (!pruning_)
                return branch(std::move(*node), std::move(decisions), site_id(0), {least, least});
            all_.resize(node->sites());
            std::iota(all_.begin(), all_.end(), site_id{0});
            ascent_.run(*node, all_, question_.allowance(),
                        {tuning::node_steps, tuning::node_patience, tuning::node_pace,
                         tuning::node_newest, true},
                        work_);
            const cover_bound bound(*node, work_);
            least = std::max(least, bound.least_cost());
            const value_type allowance = question_.allowance();
            if (least > allowance)
                return;
            if (tuning::refix_divisor * fix_sites(bound, allowance, decisions) < node->sites()) {
                const site_id s = branching_site(*node, decisions);
                return branch(std::move(*node), std::move(decisions), s,
                              {std::max(least, bound.least_with(s)),
                               std::max(least, bound.least_without(s))});
            }
            node = node->restricted(std::move(decisions), work_);
        }
    }

    struct least_costs {
        value_type with;
        value_type without;
    };

    void branch(cover_node node, std::vector<decision> decisions, site_id s, least_costs least) {
        const double with =
            held_->part * std::clamp(cover_tuning::part_per_share * node.share[s],
                                     cover_tuning::least_part, cover_tuning::most_part);
        const auto parent = std::make_shared<const cover_node>(std::move(node));
        decisions[s] = decision::drop;
        tree_->pool.add({parent, decisions, -least.without, held_->part - with});
        decisions[s] = decision::take;
        tree_->pool.add({parent, std::move(decisions), -least.with, with});
        is_diving_ = true;
    }

    cover_question& question_;
    std::shared_ptr<cover_tree> tree_;
    bool pruning_;
    volume_ascent ascent_;
    std::optional<open_cover> held_; // between turns, only the root
    std::optional<cover_root> root_;
    std::vector<site_id> all_; // the sites of the node at hand
    bool is_diving_ = false;   // whether its last node branched
};

} // namespace

search_method cover_branching_method() {
    search_method m{method::branch_and_bound, {feature::costs, feature::demands}};
    m.for_cover = [](cover_question& question, const search_context& c) {
        const auto tree = std::make_shared<cover_tree>(question.known, c.limits);
        tree->pool.add({nullptr, {}, question.known.upper_bound(), 1});
        const auto make = [&, tree](unsigned) {
            return std::make_unique<cover_searcher>(question, tree, c.options.pruning, c.limits);
        };
        return search_plan{make, sharing::dividing};
    };
    return m;
}

} // namespace boost_tww::detail
