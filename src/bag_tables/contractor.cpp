#include "bag_tables/contractor.hpp"

#include <boost/assert.hpp>

#include <algorithm>
#include <utility>

namespace boost_tww::detail {

namespace {

/// Whether the bits of a bag's best row fit its boundary, and give its score.
[[maybe_unused]] bool has_true_best_score(const bag_network& net, bag_id bag) {
    const bag_table& table = net.tables[bag];
    const std::vector<column_id>& boundary = net.graph.boundary(bag);
    if (table.words != words_for(boundary.size()))
        return false;
    value_type score = table.rows[0].value;
    for_each_bit(table.bits_of(0), table.words,
                 [&](std::uint32_t place) { score += net.columns[boundary[place]].multiplier; });
    return score == table.rows[0].score;
}

} // namespace

contractor::contractor(bag_network& net, bag_tally& tally, scan_kernel kernel, meter& work,
                       const std::vector<char>* frozen)
    : net_(net), tally_(tally), work_(work), frozen_(frozen), pareto_(net.rules, kernel, work),
      is_queued_(net.graph.bags()) {}

void contractor::queue(bag_id bag) {
    if ((frozen_ == nullptr || (*frozen_)[bag] == 0) && std::exchange(is_queued_[bag], 1) == 0)
        queue_.push_back(bag);
}

void contractor::replace_table(bag_id bag, const bag_table& table) {
    BOOST_ASSERT(
        std::is_sorted(table.rows.begin(), table.rows.end(),
                       [](const bag_row& a, const bag_row& b) { return a.score > b.score; }));
    if (table.size() == 0)
        tally_.is_empty = true;
    else
        tally_.bound += table.rows[0].score - net_.tables[bag].rows[0].score;
    net_.tables[bag] = table;
}

void contractor::install(bag_id kept, bag_id removed, const joiner& made) {
    // The ideal score stands for the two bags and the columns that close.
    tally_.bound += net_.tables[kept].rows[0].score - made.ideal_score();
    tally_.rows_made += made.result().size();
    replace_table(kept, made.result());
    net_.tables[removed] = {};
    net_.graph.merge(kept, removed, boundary_);
    BOOST_ASSERT(tally_.is_empty || has_true_best_score(net_, kept));
    queue(kept);
}

void contractor::prune(value_type need) {
    for (bag_id bag{0}; bag < net_.graph.bags() && !tally_.is_empty; ++bag) {
        if (!net_.is_alive(bag))
            continue;
        const std::vector<bag_row>& rows = net_.tables[bag].rows;
        const value_type least = rows[0].score - (tally_.bound - need);
        if (rows.back().score < least)
            drop_rows(bag, [&](std::uint32_t row) { return rows[row].score < least; });
    }
    work_.spend(5 * std::size_t{net_.graph.bags()});
    simplify();
}

/// Takes a column out of the bound, and adds what it has earned for good.
void contractor::close(column_id c, value_type earned) {
    BOOST_ASSERT(net_.is_reached[c] == 0);
    tally_.value += earned;
    tally_.bound += earned - (net_.columns[c].weight - net_.columns[c].multiplier);
}

/// Puts in `scratch_` a bag's table without the bits in `leaving_`, which leave its boundary too.
void contractor::repack(bag_id bag) {
    const bag_table& table = net_.tables[bag];
    const std::vector<column_id>& boundary = net_.graph.boundary(bag);
    new_place_.clear();
    columns_.clear();
    for (std::size_t place = 0; place < boundary.size(); ++place) {
        new_place_.push_back(static_cast<std::uint32_t>(columns_.size()));
        if (!has_bit(leaving_.data(), place))
            columns_.push_back(net_.columns[boundary[place]]);
    }
    scratch_.reset(columns_.size());
    for (std::size_t row = 0; row < table.size(); ++row) {
        word* const bits = scratch_.add(table.rows[row]);
        bag_row& moved = scratch_.rows.back();
        for_each_bit(table.bits_of(row), table.words, [&](std::uint32_t place) {
            if (!has_bit(leaving_.data(), place))
                return set_bit(bits, new_place_[place]);
            const column_id c = boundary[place];
            const value_type earned = net_.is_reached[c] != 0 ? 0 : net_.columns[c].weight;
            moved.value += earned;
            moved.score += earned - net_.columns[c].multiplier;
        });
    }
    work_.spend(50 + table.size() * (15 + boundary.size()));
    net_.graph.shrink(bag, [&](std::size_t place) { return has_bit(leaving_.data(), place); });
}

/// Removes the columns that are reached for good or have no other holder, and filters the rows
/// anew. False if no row is left.
bool contractor::close_columns(bag_id bag) {
    const std::vector<column_id>& boundary = net_.graph.boundary(bag);
    const bag_table& table = net_.tables[bag];
    leaving_.assign(table.words, 0);
    bool any = false;
    for (std::size_t place = 0; place < boundary.size(); ++place) {
        const column_id c = boundary[place];
        if (net_.is_reached[c] == 0 && net_.graph.holders(c).size() > 1)
            continue;
        set_bit(leaving_.data(), place);
        any = true;
        if (net_.is_reached[c] == 0)
            close(c, 0);
        else if (net_.columns[c].is_conflict)
            drop_rows(bag, [&](std::uint32_t row) { return has_bit(table.bits_of(row), place); });
        if (tally_.is_empty)
            return false;
    }
    if (any) {
        repack(bag);
        filtered_.select(scratch_, pareto_.run(scratch_, columns_, scratch_.size()));
        replace_table(bag, filtered_);
    }
    return true;
}

void contractor::remove_constant_columns(bag_id bag) {
    const bag_table& table = net_.tables[bag];
    const std::vector<column_id>& boundary = net_.graph.boundary(bag);
    leaving_.assign(table.words, ~word{0}); // at first, those in no row
    in_all_.assign(table.words, ~word{0});
    for (std::size_t row = 0; row < table.size(); ++row)
        for (std::size_t w = 0; w < table.words; ++w) {
            leaving_[w] &= ~table.bits_of(row)[w];
            in_all_[w] &= table.bits_of(row)[w];
        }
    work_.spend(20 + table.bits.size() + 2 * boundary.size());
    bool any = false;
    for (std::size_t place = 0; place < boundary.size(); ++place) {
        const column_id c = boundary[place];
        const bool reached = has_bit(in_all_.data(), place);
        if (reached) {
            close(c, net_.columns[c].weight);
            net_.is_reached[c] = 1;
            set_bit(leaving_.data(), place);
        }
        if (!has_bit(leaving_.data(), place))
            continue;
        any = true;
        if (reached || net_.graph.holders(c).size() == 2)
            for (const bag_id other : net_.graph.holders(c))
                if (other != bag)
                    queue(other);
    }
    // All rows change alike, so they keep their order and none is beaten.
    if (any) {
        repack(bag);
        replace_table(bag, scratch_);
    }
}

void contractor::simplify() {
    while (!queue_.empty() && !tally_.is_empty) {
        const bag_id bag = queue_.back();
        queue_.pop_back();
        is_queued_[bag] = 0;
        if (!net_.is_alive(bag) || !close_columns(bag))
            continue;
        remove_constant_columns(bag);
        BOOST_ASSERT(has_true_best_score(net_, bag));
        if (net_.tables[bag].size() > 1)
            continue;
        const bag_row only = net_.tables[bag].rows[0];
        BOOST_ASSERT(net_.graph.boundary(bag).empty() && only.score == only.value);
        tally_.value += only.value;
        tally_.count += only.count;
        if (only.chosen != nullptr)
            tally_.chosen.push_back(only.chosen);
        net_.tables[bag] = {};
    }
}

} // namespace boost_tww::detail
