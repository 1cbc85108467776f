#include "bag_tables/bag_network.hpp"

#include <boost/assert.hpp>

#include <algorithm>
#include <numeric>
#include <utility>

namespace boost_tww::detail {

void bag_tally::add(const bag_tally& other) {
    value += other.value;
    count += other.count;
    chosen.insert(chosen.end(), other.chosen.begin(), other.chosen.end());
    bound += other.bound;
    is_empty = is_empty || other.is_empty;
    rows_made += other.rows_made;
}

std::vector<bag_id> bag_network::living_bags() const {
    std::vector<bag_id> bags;
    for (bag_id bag{0}; bag < graph.bags(); ++bag)
        if (is_alive(bag))
            bags.push_back(bag);
    return bags;
}

std::size_t bag_network::footprint() const {
    std::size_t bits = 0;
    for (bag_id bag{0}; bag < graph.bags(); ++bag)
        bits += tables[bag].size() * (1 + graph.boundary(bag).size());
    return bits;
}

std::size_t bag_network::bytes() const {
    constexpr std::size_t per_bag = 128; // three vectors, and what the allocator adds to them
    std::size_t sum = columns.size() * 2 * sizeof(column) + tables.size() * per_bag;
    for (bag_id bag{0}; bag < graph.bags(); ++bag)
        sum += tables[bag].bytes() + 2 * sizeof(column_id) * graph.boundary(bag).size();
    return sum;
}

value_type bag_network::summed_bound() const {
    value_type bound = tally.value;
    for (column_id c{0}; c < columns.size(); ++c)
        bound += is_open(c) ? columns[c].weight - columns[c].multiplier : 0;
    for (const bag_table& table : tables)
        bound += table.size() > 0 ? table.rows[0].score : 0;
    return bound;
}

void bag_network::rescore(meter& work) {
    BOOST_ASSERT(std::all_of(columns.begin(), columns.end(), has_sound_multiplier));
    std::vector<std::uint32_t> order;
    bag_table sorted;
    for (const bag_id bag : living_bags()) {
        bag_table& table = tables[bag];
        const std::vector<column_id>& boundary = graph.boundary(bag);
        for (std::size_t row = 0; row < table.size(); ++row) {
            value_type score = table.rows[row].value;
            for_each_bit(table.bits_of(row), table.words, [&](std::uint32_t place) {
                score += columns[boundary[place]].multiplier;
            });
            table.rows[row].score = score;
        }
        order.resize(table.size());
        std::iota(order.begin(), order.end(), std::uint32_t{0});
        std::sort(order.begin(), order.end(), [&](std::uint32_t a, std::uint32_t b) {
            return std::pair(table.rows[a].score, b) > std::pair(table.rows[b].score, a);
        });
        sorted.select(table, order);
        table = sorted;
        work.spend(table.size() * (50 + boundary.size()));
    }
    tally.bound = summed_bound();
}

std::vector<std::vector<bag_id>> bag_network::parts() const {
    std::vector<std::vector<bag_id>> found;
    std::vector<char> bag_seen(graph.bags());
    std::vector<char> column_seen(columns.size());
    for (const bag_id first : living_bags()) {
        if (std::exchange(bag_seen[first], 1) != 0)
            continue;
        std::vector<bag_id>& part = found.emplace_back(1, first);
        for (std::size_t next = 0; next < part.size(); ++next)
            for (const column_id c : graph.boundary(part[next])) {
                if (std::exchange(column_seen[c], 1) != 0)
                    continue;
                for (const bag_id other : graph.holders(c))
                    if (std::exchange(bag_seen[other], 1) == 0)
                        part.push_back(other);
            }
    }
    return found;
}

bag_network bag_network::extract(const std::vector<bag_id>& bags, std::vector<column_id>& numbers) {
    // Columns keep their order, so that the bits of the rows stay where they are.
    std::vector<column_id> used;
    for (const bag_id bag : bags)
        for (const column_id c : graph.boundary(bag))
            if (std::exchange(numbers[c], column_id(0)) == no_column)
                used.push_back(c);
    std::sort(used.begin(), used.end());
    bag_network part;
    part.rules = rules;
    part.pools = pools;
    part.has_multipliers = has_multipliers;
    for (const column_id c : used) {
        numbers[c] = static_cast<column_id>(part.columns.size());
        part.columns.push_back(columns[c]);
    }
    part.is_reached.resize(used.size());
    std::vector<std::vector<column_id>> boundaries;
    for (const bag_id bag : bags) {
        for (column_id& c : boundaries.emplace_back(graph.boundary(bag)))
            c = numbers[c];
        part.tables.push_back(std::exchange(tables[bag], {}));
    }
    part.graph = bag_graph(std::move(boundaries), used.size());
    // Each column comes with all its holders, and has not been earned yet.
    BOOST_ASSERT(std::all_of(used.begin(), used.end(), [&](column_id c) {
        return is_open(c) && part.graph.holders(numbers[c]).size() == graph.holders(c).size();
    }));
    part.tally.bound = part.summed_bound();
    return part;
}

} // namespace boost_tww::detail
