#include "reductions/full_cover.hpp"

#include "problem/clique_split.hpp"
#include "reductions/dominance.hpp"
#include "reductions/vertex_cover.hpp"
#include "support/bits.hpp"

#include <boost/assert.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <deque>
#include <iterator>
#include <numeric>
#include <optional>
#include <utility>
#include <vector>

namespace boost_tww::detail {

namespace {

/// Comparing lists can take cubic time on dense input, so it ends after this much work. Sparse
/// graphs need a small part of it.
constexpr std::uint64_t free_work = 50'000'000;
constexpr std::uint64_t work_per_entry = 400;

/// The sites or the targets, each with the list of those on the other side that it meets.
template <class Own, class Other>
struct side {
    side(const ragged<Other>& all, std::size_t others)
        : lists(all), alive(all.rows(), 1), is_waiting(all.rows(), 1), waiting(all.rows()) {
        // A signature says the most when under half its bits are set.
        constexpr std::size_t entries_per_signature = 32;
        signed_below = entries_per_signature * others * all.rows() / (all.entries.size() + 1);
        std::iota(waiting.begin(), waiting.end(), Own(0));
        for (std::size_t i = 0; i < all.rows(); ++i) {
            size.push_back(static_cast<vertex_id>(all[i].size()));
            signature.push_back(signature_of(all[i]));
        }
    }

    /// The signature of a list has all the bits of that of any part of it.
    word signature_of(span<Other> sorted) const {
        word bits = 0;
        for (std::size_t i = 0; i < sorted.size() && sorted[i] < signed_below; ++i)
            bits |= bit(sorted[i]);
        return bits;
    }

    /// The next living one whose list has shrunk.
    std::optional<Own> next_waiting() {
        while (!waiting.empty()) {
            const Own next = waiting.front();
            waiting.pop_front();
            is_waiting[next] = 0;
            if (alive[next] != 0)
                return next;
        }
        return std::nullopt;
    }

    const ragged<Other>& lists;
    std::vector<char> alive;
    std::vector<vertex_id> size; // the living in each list
    std::size_t signed_below;
    std::vector<word> signature; // of each whole list
    std::vector<char> is_waiting;
    std::deque<Own> waiting;
};

class reducer {
public:
    reducer(const cover_system& system, meter& work)
        : system_(system), work_(work), targets_(system.sites_of, system.sites()),
          sites_(system.targets_of, system.targets()), demand_(system.demand),
          mark_(system.sites(), no_item),
          // In a graph, comparisons find nothing that its own rules miss.
          until_(system.is_graph() ? 0
                                   : work.spent() + free_work + work_per_entry * system.entries()),
          kernel_(system.sites()) {}

    cover_kernel run() {
        for (target_id t{0}; t < system_.targets(); ++t)
            take_if_forced(t);
        while (!targets_.waiting.empty() || !sites_.waiting.empty())
            if (const std::optional<target_id> t = targets_.next_waiting())
                examine_target(*t);
            else if (const std::optional<site_id> s = sites_.next_waiting())
                examine_site(*s);
        for (site_id s{0}; s < system_.sites(); ++s)
            if (sites_.alive[s] != 0 && mark_[s] == no_item)
                collect_part(s);
        return std::move(kernel_);
    }

private:
    bool may_compare() const { return work_.spent() < until_; }

    template <class Own, class Other>
    std::vector<Other> living(const side<Own, Other>& own, Own i,
                              const side<Other, Own>& other) const {
        work_.spend(50 + 2 * own.lists[i].size());
        std::vector<Other> list;
        list.reserve(own.size[i]);
        std::copy_if(own.lists[i].begin(), own.lists[i].end(), std::back_inserter(list),
                     [&](Other j) { return other.alive[j] != 0; });
        return list;
    }

    template <class Own, class Other>
    void remove(side<Own, Other>& own, Own i, side<Other, Own>& other) {
        work_.spend(20 + 3 * own.lists[i].size());
        BOOST_ASSERT(own.alive[i] != 0);
        own.alive[i] = 0;
        for (const Other j : own.lists[i]) {
            if (other.alive[j] == 0)
                continue;
            --other.size[j];
            if (std::exchange(other.is_waiting[j], 1) == 0)
                other.waiting.push_back(j);
        }
    }

    void take(site_id s) {
        kernel_.take(s, system_.cost[s]);
        for (const target_id t : sites_.lists[s])
            if (targets_.alive[t] != 0 && --demand_[t] == 0)
                remove(targets_, t, sites_);
        remove(sites_, s, targets_);
    }

    /// A target that has no more sites than it demands forces them all.
    void take_if_forced(target_id t) {
        BOOST_ASSERT_MSG(targets_.alive[t] == 0 || targets_.size[t] >= demand_[t],
                         "no rule drops a site that a target cannot spare");
        if (targets_.alive[t] != 0 && targets_.size[t] == demand_[t])
            for (const site_id s : living(targets_, t, sites_))
                take(s);
    }

    /// Calls `visit`, until it returns false, for the `eligible` others on i's side that meet all
    /// of `list`, which is what lives of its own and is not empty.
    template <class Own, class Other, class Eligible, class Visit>
    void for_each_containing(const side<Own, Other>& own, Own i, const std::vector<Other>& list,
                             const side<Other, Own>& other, const Eligible& eligible,
                             const Visit& visit) const {
        BOOST_ASSERT(!list.empty() && list.size() == own.size[i]);
        const Other rarest = *std::min_element(list.begin(), list.end(), [&](Other a, Other b) {
            return other.size[a] < other.size[b];
        });
        const word signature = own.signature_of(list);
        BOOST_ASSERT((signature & ~own.signature[i]) == 0);
        const auto may_contain = [&](Own j) {
            return (signature & ~own.signature[j]) == 0 && j != i && own.alive[j] != 0 &&
                   own.size[j] >= list.size() && eligible(j);
        };
        for_each_superset(span(list), other.lists[rarest], own.lists, work_, may_contain, visit);
    }

    /// A target makes those needless that have all its sites, and demand no more.
    void examine_target(target_id t) {
        take_if_forced(t);
        if (targets_.alive[t] == 0 || !may_compare())
            return;
        for_each_containing(
            targets_, t, living(targets_, t, sites_), sites_,
            [&](target_id larger) { return demand_[larger] <= demand_[t]; },
            [&](target_id larger) {
                remove(targets_, larger, sites_);
                return true;
            });
    }

    /// If a site's targets demand one site each, and another that is no dearer reaches them all,
    /// then a cover can swap the first for the second, or drop it if it has both.
    void examine_site(site_id s) {
        if (sites_.size[s] == 0)
            return remove(sites_, s, targets_);
        if (system_.cost[s] == 0)
            return take(s);
        if (!may_compare())
            return;
        const std::vector<target_id> targets = living(sites_, s, targets_);
        if (std::any_of(targets.begin(), targets.end(),
                        [&](target_id t) { return demand_[t] > 1; }))
            return;
        for_each_containing(
            sites_, s, targets, targets_,
            [&](site_id other) { return system_.cost[other] <= system_.cost[s]; },
            [&](site_id) {
                remove(sites_, s, targets_);
                return false;
            });
    }

    /// Numbers the sites breadth first, which keeps neighbours close in memory.
    void collect_part(site_id first) {
        cover_system& part = kernel_.parts.emplace_back();
        std::vector<site_id> sites{first};
        mark_[first] = site_id(0);
        for (std::size_t next = 0; next < sites.size();)
            for (const target_id t : living(sites_, sites[next++], targets_)) {
                targets_.alive[t] = 0;
                std::vector<site_id> own = living(targets_, t, sites_);
                for (site_id& s : own) {
                    if (mark_[s] == no_item) {
                        mark_[s] = static_cast<site_id>(sites.size());
                        sites.push_back(s);
                    }
                    s = mark_[s];
                }
                std::sort(own.begin(), own.end());
                BOOST_ASSERT_MSG(own.size() > demand_[t], "all forced sites are taken");
                part.add_target(own, demand_[t]);
            }
        for (const site_id s : sites)
            part.cost.push_back(system_.cost[s]);
        part.vertex = numbered_as<vertex_id>(sites);
        part.finish(work_);
    }

    const cover_system& system_;
    meter& work_;
    side<target_id, site_id> targets_;
    side<site_id, target_id> sites_;
    std::vector<std::uint32_t> demand_; // less the sites that are taken
    std::vector<site_id> mark_;         // a site's number in its part
    std::uint64_t until_;
    cover_kernel kernel_;
};

} // namespace

cover_kernel reduce_full_cover(const cover_system& system, meter& work) {
    cover_kernel kernel = reducer(system, work).run();
    for (cover_system& part : std::exchange(kernel.parts, {})) {
        std::optional<cover_kernel> folded =
            part.is_graph() ? reduce_vertex_cover(part, work) : std::nullopt;
        if (!folded) {
            kernel.parts.push_back(std::move(part));
            continue;
        }
        for (const cover_system& rest : std::exchange(folded->parts, {}))
            folded->append(reducer(rest, work).run(), rest.vertex);
        // Folds make small cliques by chance, which would hide those that a graph was built from.
        if (folded->has_folds() && !folded->parts.empty() && part.has_unit_costs())
            folded->fold_cliques(first_cliques(part, work));
        kernel.append(std::move(*folded), part.vertex);
    }
    return kernel;
}

} // namespace boost_tww::detail
