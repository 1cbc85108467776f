#include "reductions/full_cover.hpp"

#include "reductions/dominance.hpp"

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <deque>
#include <iterator>
#include <numeric>
#include <utility>
#include <vector>

namespace boost_tww::detail {

namespace {

/// Comparing lists can take cubic time on dense input, so it ends after this much work. Sparse
/// graphs need a small part of it.
constexpr std::uint64_t free_work = 50'000'000;
constexpr std::uint64_t work_per_entry = 400;

/// The rule for partners is quadratic in their number, and seldom applies to many.
constexpr vertex_id most_partners = 32;

/// The items or the sets, each with the list of those on the other side that it meets.
struct side {
    explicit side(const ragged<vertex_id>& all)
        : lists(all), alive(all.rows(), 1), is_waiting(all.rows(), 1), waiting(all.rows()) {
        std::iota(waiting.begin(), waiting.end(), vertex_id{0});
        for (std::size_t i = 0; i < all.rows(); ++i)
            size.push_back(static_cast<vertex_id>(all[i].size()));
    }

    bool meets(vertex_id i, vertex_id other) const {
        return std::binary_search(lists[i].begin(), lists[i].end(), other);
    }

    const ragged<vertex_id>& lists;
    std::vector<char> alive;
    std::vector<vertex_id> size; // the living in each list
    std::vector<char> is_waiting;
    std::deque<vertex_id> waiting; // those whose list has shrunk
};

class reducer {
public:
    reducer(const set_system& system, meter& work)
        : system_(system), work_(work), sets_(system.members), items_(system.groups_of),
          mark_(system.items(), no_vertex),
          until_(work.spent() + free_work + work_per_entry * system.members.entries.size()) {}

    cover_kernel run() {
        for (item_id item = 0; item < system_.items(); ++item)
            if (system_.own_profit(item) > 0)
                take(item);
        while (!sets_.waiting.empty() || !items_.waiting.empty()) {
            side& from = sets_.waiting.empty() ? items_ : sets_;
            const vertex_id next = from.waiting.front();
            from.waiting.pop_front();
            from.is_waiting[next] = 0;
            if (from.alive[next] != 0)
                &from == &sets_ ? examine_set(next) : examine_item(next);
        }
        std::fill(mark_.begin(), mark_.end(), no_vertex);
        for (vertex_id item = 0; item < mark_.size(); ++item)
            if (items_.alive[item] != 0 && mark_[item] == no_vertex)
                collect_part(item);
        return std::move(kernel_);
    }

private:
    bool may_compare() const { return work_.spent() < until_; }

    std::vector<vertex_id> living(const side& own, vertex_id i, const side& other) const {
        work_.spend(50 + 2 * own.lists[i].size());
        std::vector<vertex_id> list;
        list.reserve(own.size[i]);
        std::copy_if(own.lists[i].begin(), own.lists[i].end(), std::back_inserter(list),
                     [&](vertex_id j) { return other.alive[j] != 0; });
        return list;
    }

    void remove(side& own, vertex_id i, side& other) {
        own.alive[i] = 0;
        for (const vertex_id j : living(own, i, other)) {
            --other.size[j];
            if (std::exchange(other.is_waiting[j], 1) == 0)
                other.waiting.push_back(j);
        }
    }

    void take(vertex_id item) {
        kernel_.taken.push_back(system_.vertex[item]);
        for (const vertex_id set : living(items_, item, sets_))
            remove(sets_, set, items_);
        items_.alive[item] = 0;
    }

    /// The others on i's side that meet all of its list, which is not empty.
    std::vector<vertex_id> containing(const side& own, vertex_id i, const side& other) const {
        if (!may_compare())
            return {};
        const std::vector<vertex_id> list = living(own, i, other);
        const vertex_id rarest =
            *std::min_element(list.begin(), list.end(), [&](vertex_id a, vertex_id b) {
                return other.size[a] < other.size[b];
            });
        std::vector<vertex_id> found;
        for_each_superset(
            list, other.lists[rarest], own.lists, work_,
            [&](vertex_id j) { return j != i && own.alive[j] != 0 && own.size[j] >= list.size(); },
            [&](vertex_id j) {
                found.push_back(j);
                return true;
            });
        return found;
    }

    /// A set of one forces its item, and a set makes those that contain it needless.
    void examine_set(vertex_id set) {
        if (sets_.size[set] == 1)
            return take(living(sets_, set, items_)[0]);
        for (const vertex_id larger : containing(sets_, set, items_))
            remove(sets_, larger, items_);
    }

    /// An item is needless if another, which is no dearer, meets all its sets.
    void examine_item(vertex_id item) {
        if (items_.size[item] == 0)
            return remove(items_, item, sets_);
        for (const vertex_id other : containing(items_, item, sets_))
            if (system_.cost_of(other) <= system_.cost_of(item))
                return remove(items_, item, sets_);
        if (const vertex_id better = dominating_partner(item); better != no_vertex)
            take(better);
    }

    /// The items that share a set of two with this one.
    std::vector<vertex_id> partners(vertex_id item) const {
        std::vector<vertex_id> found;
        for (const vertex_id set : living(items_, item, sets_))
            if (sets_.size[set] == 2)
                for (const vertex_id other : living(sets_, set, items_))
                    if (other != item)
                        found.push_back(other);
        return found;
    }

    /// If an item has only pairs, and one partner that is no dearer is paired with all the others,
    /// a solution without that partner has them all and the item, and can swap the item for it.
    vertex_id dominating_partner(vertex_id item) const {
        if (items_.size[item] > most_partners || !may_compare())
            return no_vertex;
        const std::vector<vertex_id> around = partners(item);
        if (around.size() != items_.size[item])
            return no_vertex;
        const auto paired = [&](vertex_id a, vertex_id b) {
            if (items_.lists[a].size() > items_.lists[b].size())
                std::swap(a, b);
            work_.spend(10 * items_.lists[a].size());
            return std::any_of(items_.lists[a].begin(), items_.lists[a].end(), [&](vertex_id set) {
                return sets_.alive[set] != 0 && sets_.size[set] == 2 && sets_.meets(set, b);
            });
        };
        for (const vertex_id partner : around)
            if (system_.cost_of(partner) <= system_.cost_of(item) &&
                std::all_of(around.begin(), around.end(), [&](vertex_id other) {
                    return other == partner || paired(partner, other);
                }))
                return partner;
        return no_vertex;
    }

    void collect_part(item_id first) {
        std::vector<item_id> items{first};
        ragged<item_id> sets;
        mark_[first] = 0;
        for (std::size_t next = 0; next < items.size();)
            for (const vertex_id set : living(items_, items[next++], sets_)) {
                sets_.alive[set] = 0;
                for (const item_id item : living(sets_, set, items_)) {
                    if (mark_[item] == no_vertex) {
                        mark_[item] = static_cast<item_id>(items.size());
                        items.push_back(item);
                    }
                    sets.entries.push_back(mark_[item]);
                }
                std::sort(sets.entries.data() + sets.start.back(),
                          sets.entries.data() + sets.entries.size());
                sets.end_row();
            }

        set_system& part = kernel_.parts.emplace_back();
        part.monotone = true;
        for (const item_id item : items) {
            part.vertex.push_back(system_.vertex[item]);
            part.profit.push_back(items_.size[item]);
            if (system_.budget)
                part.cost.push_back(system_.cost[item]);
        }
        part.budget = system_.budget;
        part.allow(part.full_allowance());
        part.share.resize(part.items());
        group_merger merger(part, sets.rows());
        for (std::size_t set = 0; set < sets.rows(); ++set)
            merger.add({group::kind::overlap, 1}, 0, sets[set]);
        merger.finish(work_);
    }

    const set_system& system_;
    meter& work_;
    side sets_;
    side items_;
    std::vector<item_id> mark_; // an item's position in its part
    std::uint64_t until_;
    cover_kernel kernel_;
};

} // namespace

cover_kernel reduce_full_cover(const set_system& system, meter& work) {
    return reducer(system, work).run();
}

} // namespace boost_tww::detail
