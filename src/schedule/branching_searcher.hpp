#ifndef BOOST_TWW_SCHEDULE_BRANCHING_SEARCHER_HPP
#define BOOST_TWW_SCHEDULE_BRANCHING_SEARCHER_HPP

#include "problem/set_system.hpp"
#include "schedule/node_pool.hpp"
#include "schedule/searcher.hpp"

#include <boost/assert.hpp>

#include <algorithm>
#include <memory>
#include <optional>
#include <utility>
#include <vector>

namespace boost_tww::detail {

/// A subproblem: decisions on a system that it shares with its sibling. Without a parent its system
/// is yet to be built. The `note` is the search's own.
template <class System, class Note>
struct open_node {
    std::shared_ptr<const System> parent;
    std::vector<decision> decisions;
    value_type bound; ///< As in the ledger, where a cover is worth minus its cost.
    Note note;

    std::uint64_t bytes() const { return parent ? parent->lease.bytes() : 0; }
};

/// Branch and bound on items that are taken or dropped:
///
///     best(system) = max(best(system with the item), best(system without it)).
///
/// A node relaxes its system, and fixes the items for which the other choice cannot reach the
/// ledger's need. If those are many it is relaxed again, and otherwise it branches. The open nodes
/// hold every solution that reaches the need, up to dominance, so the best of their bounds is a
/// bound on the whole.
///
/// A `System` has a `share` for each item, a `lease`, and `restricted(decisions, meter)`. A `Proof`
/// has `bound()`, `bound_with(item)` and `bound_without(item)`.
template <class System, class Proof, class Note>
class branching_searcher : public stepping_searcher {
public:
    using node = open_node<System, Note>;

    bool step() final {
        if (!held_ && !(held_ = pool_->take(std::exchange(is_diving_, false))))
            return wait();
        if (!pruning_ || held_->bound >= known_.need()) {
            if (!held_->parent && !build(*held_))
                return true;
            known_.add_states(1);
            if (held_->parent)
                explore(held_->parent->restricted(std::move(held_->decisions), work_));
        }
        if (!is_diving_)
            note_leaf(*held_);
        pool_->retire(held_->bound);
        held_.reset();
        return true;
    }

protected:
    /// A node is relaxed again if one item in `refix_divisor` is fixed.
    branching_searcher(std::shared_ptr<node_pool<node>> pool, bool pruning,
                       std::size_t refix_divisor, ledger& known, call_limits& limits)
        : stepping_searcher(known, limits), pool_(std::move(pool)), pruning_(pruning),
          refix_divisor_(refix_divisor) {}

    /// Searches the system of the node at hand, if that has any solution.
    void explore(std::optional<System> system) {
        value_type bound = held_->bound;
        while (system && !settle_directly(*system)) {
            std::vector<decision> decisions(system->share.size(), decision::open);
            if (!pruning_)
                return branch(std::move(*system), std::move(decisions), item_id(0), bound, bound);
            const Proof proof = relax_node(*system, held_->note);
            bound = std::min(bound, proof.bound());
            if (bound >= known_.need())
                look_for_solution(*system);
            const value_type need = known_.need();
            if (bound < need)
                return;
            for (item_id i{0}; i < decisions.size(); ++i)
                decisions[i] = proof.bound_with(i) < need      ? decision::drop
                               : proof.bound_without(i) < need ? decision::take
                                                               : decision::open;
            if (!narrow(*system, decisions))
                return;
            const auto open = static_cast<std::size_t>(
                std::count(decisions.begin(), decisions.end(), decision::open));
            if (refix_divisor_ * (decisions.size() - open) < decisions.size()) {
                const item_id item = branching_item(*system, decisions);
                return branch(std::move(*system), std::move(decisions), item,
                              std::min(bound, proof.bound_with(item)),
                              std::min(bound, proof.bound_without(item)));
            }
            system = system->restricted(std::move(decisions), work_);
        }
    }

    std::shared_ptr<node_pool<node>> pool_;
    bool pruning_;

private:
    /// Builds and explores a node without a parent, or divides it. False if it needs further steps.
    virtual bool build(node&) { return true; }

    /// Whether a system needs no search, in which case its best solution has been offered.
    virtual bool settle_directly(const System& system) = 0;

    virtual Proof relax_node(System& system, Note& note) = 0;
    virtual void look_for_solution(const System&) {}

    /// May decide further items. False if there is no solution.
    virtual bool narrow(const System&, std::vector<decision>&) { return true; }

    /// Some item is open.
    virtual item_id branching_item(const System& system,
                                   const std::vector<decision>& decisions) = 0;

    /// Gives the two children of a node their notes.
    virtual void equip(const node& /*whole*/, item_id, node& /*with*/, node& /*without*/) {}

    virtual void note_leaf(const node&) {}

    void branch(System system, std::vector<decision> decisions, item_id item, value_type bound_with,
                value_type bound_without) {
        BOOST_ASSERT(decisions[item] == decision::open);
        BOOST_ASSERT(std::max(bound_with, bound_without) <= held_->bound);
        node without{
            std::make_shared<const System>(std::move(system)), decisions, bound_without, {}};
        node with{without.parent, std::move(decisions), bound_with, {}};
        without.decisions[item] = decision::drop;
        with.decisions[item] = decision::take;
        equip(*held_, item, with, without);
        is_diving_ = true;
        pool_->add(std::move(without));
        pool_->add(std::move(with));
    }

    std::size_t refix_divisor_;
    std::optional<node> held_; // between steps, only one that is being built
    bool is_diving_ = false;   // whether its last node branched
};

} // namespace boost_tww::detail

#endif
