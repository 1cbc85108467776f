#include "covers/cover_branching.hpp"

#include "covers/cover_bound.hpp"
#include "covers/cover_root.hpp"
#include "covers/tuning.hpp"
#include "schedule/branching_searcher.hpp"

#include <boost/assert.hpp>

#include <algorithm>
#include <atomic>
#include <numeric>
#include <utility>

namespace boost_tww::detail {

namespace {

/// Its note is its part of the whole tree, as a guess. Only the root has no parent.
using open_cover = open_node<cover_node, double>;

/// The least costs as the values of the ledger.
struct cover_proof {
    cover_bound costs;

    value_type bound() const { return -costs.least_cost(); }
    value_type bound_with(site_id s) const { return -costs.least_with(s); }
    value_type bound_without(site_id s) const { return -costs.least_without(s); }
};

struct cover_tree {
    cover_tree(ledger& known, call_limits& limits) : pool(known, limits) {}

    node_pool<open_cover> pool;
    std::atomic<double> done{0}; // the parts of the closed nodes; a lost update does no harm
    std::atomic<bool> has_root{false};
};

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

class cover_searcher final : public branching_searcher<cover_node, cover_proof, double> {
public:
    cover_searcher(cover_question& question, const std::shared_ptr<cover_tree>& tree, bool pruning,
                   call_limits& limits)
        : branching_searcher({tree, &tree->pool}, pruning, cover_tuning::refix_divisor,
                             question.known, limits),
          question_(question), tree_(tree) {}

    search_progress progress() const override {
        search_progress now;
        if (tree_->has_root)
            now.share_done = tree_->done;
        return now;
    }

private:
    bool build(node&) override {
        if (!root_)
            root_.emplace(question_, work_);
        if (pruning_ && root_->run_round())
            return false;
        const cover_node whole = root_->take_node();
        root_.reset();
        tree_->has_root = true;
        // Even without decisions this takes the forced sites, and leaves out the useless ones.
        explore(whole.restricted(std::vector(whole.sites(), decision::open), work_));
        return true;
    }

    bool settle_directly(const cover_node& rest) override {
        BOOST_ASSERT(rest.spent == question_.system.cost_of(rest.taken));
        if (pruning_ && rest.spent > question_.allowance())
            return true;
        if (rest.targets() == 0)
            question_.offer(rest.taken);
        return rest.targets() == 0;
    }

    cover_proof relax_node(cover_node& rest, double&) override {
        namespace tuning = cover_tuning;
        all_.resize(rest.sites());
        std::iota(all_.begin(), all_.end(), site_id{0});
        ascent_.run(rest, all_, question_.allowance(),
                    {tuning::node_steps, tuning::node_patience, tuning::node_pace,
                     tuning::node_newest, true},
                    work_);
        return {cover_bound(rest, work_)};
    }

    item_id branching_item(const cover_node& rest,
                           const std::vector<decision>& decisions) override {
        return branching_site(rest, decisions);
    }

    void equip(const node& whole, site_id s, node& with, node& without) override {
        with.note = whole.note * std::clamp(cover_tuning::part_per_share * with.parent->share[s],
                                            cover_tuning::least_part, cover_tuning::most_part);
        without.note = whole.note - with.note;
    }

    void note_leaf(const node& leaf) override { tree_->done = tree_->done + leaf.note; }

    cover_question& question_;
    std::shared_ptr<cover_tree> tree_;
    volume_ascent ascent_;
    std::optional<cover_root> root_;
    std::vector<site_id> all_; // the sites of the node at hand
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
