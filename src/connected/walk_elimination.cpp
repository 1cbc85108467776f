#include "connected/walk_bounds.hpp"

#include <boost/assert.hpp>

#include <algorithm>
#include <limits>
#include <utility>
#include <vector>

namespace boost_tww::detail {

namespace {

using points = walk_bounds::points;

/// The most of first[i] + second[places - i].
points best_split(const points* first, const points* second, std::size_t places) {
    points best = 0;
    for (std::size_t i = 0; i <= places; ++i)
        best = std::max(best, first[i] + second[places - i]);
    return best;
}

} // namespace

/// For each child in turn, what its siblings gain with 0 to all but one of their parent's places.
/// Each table has room for the first arrival's places.
std::vector<points> walk_bounds::sibling_tables() {
    const std::size_t stride = arrivals_[0].places;
    std::vector<points> tables(children_.size() * stride);
    std::vector<points> earlier(stride);
    std::vector<points> later(stride);
    for (const arrival& a : arrivals_) {
        std::fill(later.begin(), later.end(), 0);
        for (std::size_t c = a.children; a.children > 1 && c-- > 0;) {
            const child& own = children_[a.first_child + c];
            points* const table = &tables[(a.first_child + c) * stride];
            for (std::uint32_t j = 0; j < a.places; ++j) {
                earlier[j] = c == 0 ? 0 : *prefix(a, c - 1, j);
                table[j] = c == 0 || c + 1 == a.children
                               ? earlier[j] + later[j]
                               : best_split(earlier.data(), later.data(), j);
            }
            for (std::uint32_t j = a.places; c > 0 && j-- > 1;)
                later[j] = std::max(later[j],
                                    own.gain + best_split(&cells_[own.table], later.data(), j - 1));
            work_.spend(std::size_t{a.places} * (a.places / 2 + 10));
        }
    }
    return tables;
}

// The recurrence turned inside out. Let above(v, j) be the most that the rest of a forest gains if
// the arrival v may have j descendants. A child w that is left g of them has
//
//     above(w, g) >= above(v, j) + gain(w) + siblings(w, j - 1 - g),
//
// and the best forest through it gains the most of above(w, g) + below(w, g).
std::vector<item_id> walk_bounds::useless_items(value_type goal) {
    constexpr points impossible = std::numeric_limits<points>::min();
    const std::size_t stride = arrivals_[0].places;
    const memory_lease lease(work_.limits(),
                             (children_.size() + arrivals_.size()) * (stride + 1) * sizeof(points));
    [[maybe_unused]] const points best_of_all = pack_starts();
    const std::vector<points> siblings = sibling_tables();
    std::vector<points> above(arrivals_.size() * (stride + 1), impossible);
    above[stride] = 0;
    const std::uint64_t is_useful = ++stamp_;
    for (std::size_t g = stride; g-- > 0;)
        for (std::size_t number = 0; number < arrivals_.size() && arrivals_[number].places > g;
             ++number) {
            const arrival& a = arrivals_[number];
            const points* const rest = &above[number * (stride + 1) + g + 1];
            for (std::size_t c = a.first_child; c < a.first_child + a.children; ++c) {
                points best = impossible;
                for (std::size_t left = 0; left < a.places - g; ++left)
                    best = std::max(best, rest[left] + siblings[c * stride + left]);
                const child& own = children_[c];
                BOOST_ASSERT(best < 0 ||
                             value_type{best} + own.gain + cells_[own.table + g] <= best_of_all);
                if (best < 0 || bound(value_type{best} + own.gain + cells_[own.table + g]) < goal)
                    continue;
                item_marks_[own.item] = is_useful;
                if (points& known = above[own.arrival * (stride + 1) + g]; own.arrival != 0)
                    known = std::max(known, best + own.gain);
            }
            work_.spend(a.children * ((a.places - g) / 2 + 8));
        }
    std::vector<item_id> useless;
    for (const child& c : children_)
        if (std::exchange(item_marks_[c.item], is_useful) != is_useful)
            useless.push_back(c.item);
    return useless;
}

} // namespace boost_tww::detail
