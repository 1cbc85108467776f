#include "model_covers/count_cases.hpp"

#include "model_covers/tuning.hpp"
#include "problem/core_system.hpp"

#include <boost/assert.hpp>

#include <algorithm>
#include <queue>
#include <utility>

namespace boost_tww::detail {

/// Halves the case with the most edges again and again, and finds where that has paid:
///
///     cost(case) = min(its edges and a pass over the tree, the sum of cost(half)).
///
/// It looks for about as long as the cheapest listing so far would take, so little is lost where
/// halving is of no use.
class count_cases::lookahead {
public:
    lookahead(const count_cases& cases, count_case whole) : cases_(cases) {
        add(std::move(whole), no_vertex);
    }

    void run(value_type need, meter& work) {
        const std::uint64_t start = work.spent();
        while (!largest_.empty() && static_cast<value_type>(work.spent() - start) <
                                        model_tuning::work_per_edge * entries_[0].cost()) {
            const std::uint32_t parent = largest_.top().second;
            largest_.pop();
            value_type halves = 0;
            for (count_case& half : cases_.halve(entries_[parent].c, need, work))
                halves += add(std::move(half), parent);
            set_halves(parent, halves);
        }
    }

    std::vector<count_case> cheapest_cases() {
        std::vector<count_case> result;
        std::vector<bool> is_divided;
        for (entry& e : entries_) {
            const bool is_used = e.parent == no_vertex || is_divided[e.parent];
            is_divided.push_back(is_used && e.halves < e.listed);
            if (is_used && !is_divided.back()) {
                e.c.is_final = true;
                result.push_back(std::move(e.c));
            }
        }
        return result;
    }

private:
    struct entry {
        count_case c;
        std::uint32_t parent;
        value_type listed; // its cost if it is not divided
        value_type halves; // and if it is

        value_type cost() const { return std::min(listed, halves); }
    };

    /// Returns its cost.
    value_type add(count_case c, std::uint32_t parent) {
        const auto pass = static_cast<value_type>(cases_.tree_.size());
        const value_type listed = c.open_edges + pass;
        if (listed > 2 * pass)
            largest_.emplace(listed, entries_.size());
        entries_.push_back({std::move(c), parent, listed, listed});
        return listed;
    }

    void set_halves(std::uint32_t at, value_type halves) {
        for (value_type change = halves - entries_[at].halves; at != no_vertex;
             at = entries_[at].parent) {
            const value_type before = entries_[at].cost();
            entries_[at].halves += change;
            change = entries_[at].cost() - before;
        }
    }

    const count_cases& cases_;
    std::vector<entry> entries_;                                        // each after its parent
    std::priority_queue<std::pair<value_type, std::uint32_t>> largest_; // of those not halved
};

count_cases::count_cases(const coverage_problem& p, const std::vector<vertex_id>& alive,
                         meter& work)
    : p_(p), tree_(*as_tree(*p.graph), alive, work),
      everything_(tree_, std::min(p.rule.k, tree_.leaves())) {
    BOOST_ASSERT(is_model_cover(p));
    BOOST_VERIFY_MSG(apply_swap_rule(tree_, everything_, work), "some choice is best");
}

count_case count_cases::whole(meter& work) const {
    return examine({}, 0, work).value();
}

std::optional<count_box> count_cases::box_of(const count_case& c, meter& work) const {
    count_box box = everything_;
    // A later cut of the same range lies within the earlier one.
    for (const count_case::cut& cut : c.cuts)
        if (cut.node == no_vertex)
            box.cutoff = cut.range;
        else
            box.limit(cut.node, cut.range);
    return apply_swap_rule(tree_, box, work) ? std::optional(std::move(box)) : std::nullopt;
}

// With counts a >= a0 and b >= b0 on the two sides of a join, (a - a0)(b - b0) >= 0 gives
// ab >= a0 b + a b0 - a0 b0, as in McCormick's envelope. So a choice is worth at most the sum of
// the a0 b0, plus for each of its leaves the highest gain that the ranges allow.
value_type count_cases::bound_of(const count_box& box) const {
    std::vector<vertex_id> least;
    least.reserve(tree_.nodes());
    for (const number_range count : box.counts)
        least.push_back(static_cast<vertex_id>(count.low));
    const std::vector<vertex_id> neighbours = tree_.joined_sums(least);
    const auto gain = [&](node_id leaf) {
        BOOST_ASSERT(neighbours[leaf] <= tree_.degree[leaf]);
        return value_type{tree_.degree[leaf]} - neighbours[leaf];
    };

    // From the bottom up, a limited node takes the best leaves that it must, and drops the worst
    // that it must. The nodes are nested or apart, so that is the best sum.
    std::vector<number_range> picks(box.counts.begin(), box.counts.begin() + tree_.leaves());
    std::vector<std::pair<value_type, node_id>> open;
    for (const node_id node : box.limited) {
        number_range missing = box.counts[node];
        open.clear();
        for (node_id leaf = tree_.bags[node].first; leaf < tree_.bags[node].last; ++leaf)
            if (picks[leaf].width() > 0)
                open.emplace_back(-gain(leaf), leaf);
            else if (picks[leaf].low > 0)
                missing = missing + number_range{-1, -1};
        const auto size = static_cast<std::int32_t>(open.size());
        BOOST_ASSERT_MSG(missing.high >= 0 && missing.low <= size, "the counts are balanced");
        const auto kept = open.begin() + std::clamp(missing.high, 0, size);
        const auto taken = open.begin() + std::clamp(missing.low, 0, size);
        std::nth_element(open.begin(), kept, open.end());
        std::nth_element(open.begin(), taken, kept);
        std::for_each(open.begin(), taken, [&](auto entry) { picks[entry.second].low = 1; });
        std::for_each(kept, open.end(), [&](auto entry) { picks[entry.second].high = 0; });
    }
    value_type sum = tree_.inner_edges(least);
    for (node_id leaf = 0; leaf < tree_.leaves(); ++leaf)
        sum += picks[leaf].low * gain(leaf);
    return sum;
}

/// Fills in all that follows from the cuts. Nothing if the case is empty or falls short.
std::optional<count_case> count_cases::examine(count_case c, value_type need, meter& work) const {
    const std::optional<count_box> box = box_of(c, work);
    if (!box || (c.bound = bound_of(*box)) < need)
        return std::nullopt;
    work.spend(10 * tree_.size());
    std::vector<vertex_id> open;
    open.reserve(tree_.nodes());
    for (node_id leaf = 0; leaf < tree_.leaves(); ++leaf)
        open.push_back(static_cast<vertex_id>(box->counts[leaf].width()));
    open = tree_.bag_sums(std::move(open));
    c.open_edges = tree_.inner_edges(open);

    c.widest = {no_vertex, box->cutoff};
    value_type most =
        value_type{box->cutoff.width()} * open[tree_.root()] / model_tuning::cutoff_doubt_divisor;
    const std::vector<vertex_id> partners = tree_.partner_sums(open);
    for (node_id node = 0; node < tree_.nodes(); ++node)
        if (const value_type doubt = value_type{box->counts[node].width()} * (partners[node] + 1);
            doubt > most) {
            most = doubt;
            c.widest = {node, box->counts[node]};
        }
    return c;
}

std::vector<count_case> count_cases::halve(const count_case& c, value_type need,
                                           meter& work) const {
    const number_range range = c.widest.range;
    BOOST_ASSERT(range.width() > 0);
    const std::int32_t middle = range.low + range.width() / 2;
    std::vector<count_case> halves;
    for (const number_range part : {number_range{range.low, middle}, {middle + 1, range.high}}) {
        count_case half{c.cuts};
        half.cuts.push_back({c.widest.node, part});
        if (std::optional<count_case> kept = examine(std::move(half), need, work))
            halves.push_back(std::move(*kept));
    }
    return halves;
}

std::vector<count_case> count_cases::divide(const count_case& c, value_type need,
                                            meter& work) const {
    BOOST_ASSERT(!c.is_final);
    const std::size_t most_bytes = work.limits().memory_share(model_tuning::case_memory_divisor,
                                                              model_tuning::most_case_bytes);
    if (static_cast<std::size_t>(c.open_edges) > most_bytes / model_tuning::bytes_per_case_edge)
        return halve(c, need, work);
    lookahead search(*this, c);
    search.run(need, work);
    return search.cheapest_cases();
}

set_system count_cases::system_of(const count_case& c, meter& work) const {
    const count_box box = box_of(c, work).value();
    std::vector<vertex_id> counts; // of the taken leaves
    counts.reserve(tree_.nodes());
    for (node_id leaf = 0; leaf < tree_.leaves(); ++leaf)
        counts.push_back(static_cast<vertex_id>(box.counts[leaf].low));
    counts = tree_.bag_sums(std::move(counts));
    const std::vector<vertex_id> neighbours = tree_.joined_sums(counts);

    std::vector<vertex_id> taken;
    std::vector<vertex_id> open;
    std::vector<value_type> gains;
    value_type base = -tree_.inner_edges(counts);
    for (node_id leaf = 0; leaf < tree_.leaves(); ++leaf)
        if (counts[leaf] > 0) {
            taken.push_back(tree_.vertex[leaf]);
            base += tree_.degree[leaf];
        } else if (box.counts[leaf].high > 0) {
            open.push_back(tree_.vertex[leaf]);
            gains.push_back(tree_.degree[leaf] - neighbours[leaf]);
        }
    BOOST_ASSERT(taken.size() <= p_.rule.k);
    set_system system = core_system(p_, open, {}, work).system;
    BOOST_ASSERT_MSG(system.vertex == open, "both are in the order of the positions");
    system.profit = std::move(gains);
    system.base = base;
    system.allow(p_.rule.k - taken.size());
    system.taken = std::move(taken);
    return system;
}

} // namespace boost_tww::detail
