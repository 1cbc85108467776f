// The relaxation is a least cut. Each site has a left and a right copy. The source feeds the left
// copy with the site's cost, the right copy drains as much, and each edge leads from the left copy
// of either end to the right copy of the other, without a limit. A site's share is a half for a
// left copy that is cut off from the source, and a half for a right copy that is not.
//
// After a greatest flow, the least cuts are the sets that no residual arc leaves. Averaging a flow
// with its mirror image, in which left and right change places, makes the residual arcs symmetric,
// like the implications of 2-SAT. So the order of the strong components decides every site whose
// two copies are in different ones, as Iwata, Oka and Yoshida show.

#include "reductions/half_cover.hpp"

#include <boost/assert.hpp>

#include <algorithm>
#include <cstddef>
#include <utility>

namespace boost_tww::detail {

namespace {

class double_cover {
public:
    double_cover(const cover_system& graph, meter& work)
        : graph_(graph), work_(work),
          lease_(work.limits(),
                 bytes_per_site * graph.sites() + sizeof(value_type) * graph.entries()),
          flow_(graph.entries()), level_(copies()), cursor_(copies()) {
        for (const value_type cost : graph.cost)
            spare_.insert(spare_.end(), 2, cost);
    }

    /// Dinic's phases, but each goes to the drains at any distance, which takes far fewer.
    bool maximise_flow(std::uint64_t until) {
        while (work_.spent() < until) {
            if (!find_levels())
                return true;
            std::fill(cursor_.begin(), cursor_.end(), 0);
            for (copy from = 0; from < copies(); from += 2)
                while (spare_[from] > 0 && augment(from)) {
                }
        }
        return false;
    }

    std::vector<site_id> sites_with_whole_shares() {
        BOOST_ASSERT(is_flow());
        for (std::size_t i = 0; i < flow_.size(); i += 2)
            flow_[i] = flow_[i + 1] = std::max(flow_[i], flow_[i + 1]); // only the sign counts now
        for (copy c = 0; c < copies(); c += 2)
            spare_[c] = spare_[c + 1] = std::max(spare_[c], spare_[c + 1]);
        find_levels();
        // What the source reaches is on its side, and the mirror image of that on the other.
        std::vector<site_id> whole;
        component_.assign(copies(), 0);
        for (copy c = 0; c < copies(); ++c)
            if (level_[c] != unreached) {
                BOOST_ASSERT_MSG(level_[c ^ 1U] == unreached, "the flow is a greatest one");
                component_[c] = component_[c ^ 1U] = unreached;
                if (is_right(c))
                    whole.emplace_back(c / 2);
            }
        number_components();
        for (copy c = 0; c < copies(); c += 2)
            if (component_[c] < component_[c + 1])
                whole.emplace_back(c / 2);
        BOOST_ASSERT(is_least_cut());
        return whole;
    }

private:
    /// Twice the site, and 1 more for the right one.
    using copy = std::uint32_t;
    static constexpr std::uint32_t unreached = ~std::uint32_t{0};
    static constexpr std::size_t bytes_per_site = 80;

    struct arc {
        copy to;
        std::size_t flow; // its place in `flow_`
    };

    static bool is_right(copy c) { return c % 2 != 0; }
    copy copies() const { return 2 * graph_.sites(); }
    std::size_t arcs(copy c) const { return graph_.targets_of[c / 2].size(); }

    arc arc_at(copy c, std::size_t i) const {
        work_.spend(8);
        const target_id t = graph_.targets_of[c / 2][i];
        const std::size_t own = graph_.sites_of[t][0] == c / 2 ? 0 : 1;
        return {2 * graph_.sites_of[t][1 - own] + (is_right(c) ? 0 : 1),
                2 * std::size_t{t} + (is_right(c) ? 1 - own : own)};
    }

    bool is_residual(const arc& a) const { return is_right(a.to) || flow_[a.flow] > 0; }

    /// The distances from the source. Returns whether it reaches the drain.
    bool find_levels() {
        path_.clear();
        for (copy c = 0; c < copies(); ++c)
            if ((level_[c] = !is_right(c) && spare_[c] > 0 ? 0 : unreached) == 0)
                path_.push_back(c);
        work_.spend(4 * std::size_t{copies()});
        bool drains = false;
        for (std::size_t next = 0; next < path_.size(); ++next) {
            const copy c = path_[next];
            drains = drains || (is_right(c) && spare_[c] > 0);
            for (std::size_t i = 0; i < arcs(c); ++i)
                if (const arc a = arc_at(c, i); level_[a.to] == unreached && is_residual(a)) {
                    level_[a.to] = level_[c] + 1;
                    path_.push_back(a.to);
                }
        }
        return drains;
    }

    /// Sends what it can along one path that climbs the levels, if there is one.
    bool augment(copy from) {
        path_.assign(1, from);
        while (!is_right(path_.back()) || spare_[path_.back()] == 0) {
            const copy c = path_.back();
            if (cursor_[c] == arcs(c)) {
                path_.pop_back();
                if (path_.empty())
                    return false;
                ++cursor_[path_.back()];
            } else if (const arc a = arc_at(c, cursor_[c]);
                       level_[a.to] == level_[c] + 1 && is_residual(a)) {
                path_.push_back(a.to);
            } else {
                ++cursor_[c];
            }
        }
        const copy last = path_.back();
        path_.pop_back();
        value_type amount = std::min(spare_[from], spare_[last]);
        for (const copy c : path_)
            if (is_right(c))
                amount = std::min(amount, flow_[arc_at(c, cursor_[c]).flow]);
        BOOST_ASSERT(amount > 0);
        for (const copy c : path_)
            flow_[arc_at(c, cursor_[c]).flow] += is_right(c) ? -amount : amount;
        spare_[from] -= amount;
        spare_[last] -= amount;
        return true;
    }

    /// The open copies in the order in which a depth-first search leaves them.
    std::vector<copy> finishing_order() {
        std::vector<copy> order;
        std::vector<char> is_seen(copies());
        std::fill(cursor_.begin(), cursor_.end(), 0);
        path_.clear();
        const auto enter = [&](copy c) {
            if (component_[c] == 0 && std::exchange(is_seen[c], 1) == 0)
                path_.push_back(c);
        };
        for (copy root = 0; root < copies(); ++root)
            for (enter(root); !path_.empty();)
                if (const copy c = path_.back(); cursor_[c] == arcs(c)) {
                    order.push_back(c);
                    path_.pop_back();
                } else if (const arc a = arc_at(c, cursor_[c]++); is_residual(a)) {
                    enter(a.to);
                }
        return order;
    }

    /// Kosaraju's method. No residual arc leads to a lower number.
    void number_components() {
        const std::vector<copy> order = finishing_order();
        std::uint32_t number = 0;
        const auto enter = [&](copy c) {
            if (component_[c] == 0) {
                component_[c] = number;
                path_.push_back(c);
            }
        };
        for (auto root = order.rbegin(); root != order.rend(); ++root) {
            ++number;
            for (enter(*root); !path_.empty();) {
                const copy c = path_.back();
                path_.pop_back();
                for (std::size_t i = 0; i < arcs(c); ++i)
                    if (const arc a = arc_at(c, i); is_residual({c, a.flow}))
                        enter(a.to);
            }
        }
    }

    /// Whether the flow is conserved at every copy, and keeps to the capacities.
    [[maybe_unused]] bool is_flow() const {
        std::vector<value_type> sums = spare_;
        for (std::size_t i = 0; i < flow_.size(); ++i) {
            if (flow_[i] < 0)
                return false;
            const span<site_id> ends = graph_.sites_of[i / 2];
            sums[2 * ends[i % 2]] += flow_[i];
            sums[2 * ends[1 - i % 2] + 1] += flow_[i];
        }
        for (copy c = 0; c < copies(); ++c)
            if (spare_[c] < 0 || sums[c] != graph_.cost[c / 2])
                return false;
        return true;
    }

    /// Whether the shares cover every edge, and those with flow just once. A site with a share has
    /// nothing to spare, so they are then optimal by complementary slackness.
    [[maybe_unused]] bool is_least_cut() const {
        const auto halves = [&](site_id s) {
            const copy left = 2 * s;
            if (component_[left] == unreached)
                return level_[left] == unreached ? 2 : 0;
            if (component_[left] == component_[left + 1])
                return 1;
            return component_[left] < component_[left + 1] ? 2 : 0;
        };
        for (target_id t{0}; t < graph_.targets(); ++t) {
            const int sum = halves(graph_.sites_of[t][0]) + halves(graph_.sites_of[t][1]);
            if (sum < 2 || (sum > 2 && flow_[2 * std::size_t{t}] > 0))
                return false;
        }
        return true;
    }

    const cover_system& graph_;
    meter& work_;
    memory_lease lease_;
    std::vector<value_type>
        flow_; // by target: from the left copy of its first site, and its second
    std::vector<value_type>
        spare_; // by copy: what its arc from the source or to the drain has left
    std::vector<std::uint32_t> level_;
    std::vector<std::uint32_t> cursor_; // the first arc that may still be of use
    std::vector<std::uint32_t> component_;
    std::vector<copy> path_;
};

} // namespace

std::vector<site_id> whole_shares(const cover_system& graph, std::uint64_t until, meter& work) {
    BOOST_ASSERT(graph.is_graph());
    double_cover network(graph, work);
    return network.maximise_flow(until) ? network.sites_with_whole_shares()
                                        : std::vector<site_id>();
}

} // namespace boost_tww::detail
