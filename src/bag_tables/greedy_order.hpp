#ifndef BOOST_TWW_SRC_BAG_TABLES_GREEDY_ORDER_HPP
#define BOOST_TWW_SRC_BAG_TABLES_GREEDY_ORDER_HPP

#include "bag_tables/bag_graph.hpp"
#include "bag_tables/tuning.hpp"
#include "support/limits.hpp"

#include <algorithm>
#include <tuple>
#include <vector>

namespace boost_tww::detail {

/// Contracts neighbouring bags, each time the pair with the least
///
///     (the new boundary) - (the two old boundaries) / 2.
///
/// Each bag proposes its best partner, and a proposal is checked again when its turn comes.
class greedy_order {
public:
    greedy_order(const bag_graph& graph, meter& work)
        : graph_(graph), work_(work), savings_(graph.bags()) {}

    /// Goes on for as long as some pair is `allowed(a, b)`, of which one is among `bags` or was
    /// made from them. `contract(a, b)` merges b into a.
    template <class Allowed, class Contract>
    void run(const std::vector<bag_id>& bags, const Allowed& allowed, const Contract& contract) {
        for (const bag_id bag : bags)
            push(best_for(bag, allowed));
        while (!queue_.empty()) {
            std::pop_heap(queue_.begin(), queue_.end(), later);
            const proposal promised = queue_.back();
            queue_.pop_back();
            proposal next = best_for(promised.bag, allowed);
            if (next.partner != no_bag && next.cost <= promised.cost) {
                contract(next.bag, next.partner);
                next = best_for(next.bag, allowed);
            }
            push(next);
        }
    }

private:
    struct proposal {
        int cost; // doubled
        bag_id bag;
        bag_id partner;
    };

    static constexpr auto later = [](const proposal& a, const proposal& b) {
        return std::tie(a.cost, a.bag) > std::tie(b.cost, b.bag);
    };

    void push(const proposal& p) {
        if (p.partner == no_bag)
            return;
        queue_.push_back(p);
        std::push_heap(queue_.begin(), queue_.end(), later);
    }

    template <class Allowed>
    proposal best_for(bag_id bag, const Allowed& allowed) {
        // A shared column is on the new boundary once and not twice, or else is closed.
        for (const column_id c : graph_.boundary(bag)) {
            const span<bag_id> holders = graph_.holders(c);
            const std::size_t seen = std::min(holders.size(), bag_tuning::most_holders_scanned);
            work_.spend(4 + 2 * seen);
            for (std::size_t i = 0; i < seen; ++i) {
                if (savings_[holders[i]] == 0)
                    near_.push_back(holders[i]);
                savings_[holders[i]] += holders.size() == 2 ? 2 : 1;
            }
        }
        proposal best{0, bag, no_bag};
        for (const bag_id other : near_) {
            const int saving = std::exchange(savings_[other], 0);
            if (other == bag || !allowed(bag, other))
                continue;
            const int cost =
                static_cast<int>(graph_.boundary(bag).size() + graph_.boundary(other).size()) -
                2 * saving;
            if (best.partner == no_bag || cost < best.cost)
                best = {cost, bag, other};
        }
        work_.spend(40 + 4 * near_.size());
        near_.clear();
        return best;
    }

    const bag_graph& graph_;
    meter& work_;
    std::vector<int> savings_;
    std::vector<bag_id> near_;
    std::vector<proposal> queue_; // a heap
};

} // namespace boost_tww::detail

#endif
