#include "counting/count_network.hpp"

#include "counting/model_worth.hpp"

#include <boost/assert.hpp>

#include <array>
#include <cmath>
#include <tuple>

namespace boost_tww::detail {

namespace {

std::uint64_t bytes_of(const count_table& table) {
    constexpr std::size_t usual_states = 4;
    return sizeof(count_table) + sizeof(count_row) * table.rows.size() +
           (sizeof(count_column) + usual_states * sizeof(count_state)) * table.columns.size();
}

/// What ties two nodes together.
struct node_tie {
    enum class kind { first_counts, second_counts, equal_bits, pair };

    std::pair<vertex_id, vertex_id> ends; ///< The lesser first.
    kind type;
    value_type amount; ///< The worth of a pair, or the value of the bit that is counted.
};

/// A target goes to the node of its own bit. If that counts other inputs already, it gets a node
/// with a copy of the bit.
std::vector<node_tie> place_targets(const counting_model& model, std::vector<count_worths>& worths,
                                    meter& work) {
    std::vector<node_tie> ties;
    std::vector<const counting_target*> guests(model.bits());
    for (const auto& by_bit : model.bit_worths)
        worths.push_back({{by_bit}});
    for (const counting_target& target : model.targets) {
        vertex_id node = target.own_bit;
        if (node == no_vertex ||
            (guests[node] != nullptr && guests[node]->inputs != target.inputs)) {
            node = checked_order(worths.size());
            worths.push_back({{{0, target.own_bit == no_vertex ? no_solution : 0}}});
            if (target.own_bit != no_vertex)
                ties.push_back({{target.own_bit, node}, node_tie::kind::equal_bits, 0});
        }
        worths[node].add(target.worths);
        if (node < guests.size() && std::exchange(guests[node], &target) != nullptr)
            continue;
        for (const bit_literal input : target.inputs)
            ties.push_back({{std::min(node, bit_in(input)), std::max(node, bit_in(input))},
                            node < bit_in(input) ? node_tie::kind::first_counts
                                                 : node_tie::kind::second_counts,
                            is_met(input, 1) ? 1 : 0});
    }
    for (const counting_model::pair_worth& pair : model.pairs)
        ties.push_back({{pair.first, pair.second}, node_tie::kind::pair, pair.worth});
    sort_within_limits(
        ties, [](const node_tie& a, const node_tie& b) { return a.ends < b.ends; }, work);
    return ties;
}

/// For either bit of a node, the least count from which on it allows none.
using hopeless_counts = std::array<std::uint32_t, 2>;

hopeless_counts hopeless_counts_of(const count_worths& worths) {
    hopeless_counts first{};
    for (const unsigned bit : {0U, 1U})
        for (std::uint32_t count = 0; count <= worths.cap(); ++count)
            if (worths.at(bit, count) != no_solution)
                first[bit] = count == worths.cap() ? no_vertex : count + 1;
    return first;
}

std::uint64_t index_for(count_column& column, std::uint32_t count, unsigned bit) {
    std::size_t i = 0;
    while (i < column.states.size() &&
           (column.states[i].count != count || column.states[i].bit != bit))
        ++i;
    if (i == column.states.size())
        column.states.push_back({count, bit});
    return std::uint64_t{i} << column.shift;
}

/// All the ties have the same ends.
count_table table_of(const node_tie* first, const node_tie* last,
                     const std::vector<hopeless_counts>& hopeless) {
    const auto [u, v] = first->ends;
    count_table table{{{u, {}, 0, 3}, {v, {}, 2, 3}}, {}};
    table.rows.reserve(4);
    for (count_column& column : table.columns)
        column.states.reserve(4);
    for (unsigned both = 0; both < 4; ++both) {
        const std::array<unsigned, 2> bits{both & 1U, both >> 1};
        std::array<std::uint32_t, 2> counts{};
        value_type value = 0;
        for (const node_tie* tie = first; tie != last; ++tie)
            switch (tie->type) {
            case node_tie::kind::first_counts: counts[0] += bits[1] == tie->amount ? 1 : 0; break;
            case node_tie::kind::second_counts: counts[1] += bits[0] == tie->amount ? 1 : 0; break;
            case node_tie::kind::pair:
                value = add_worths(value, both == 3 ? tie->amount : 0);
                break;
            case node_tie::kind::equal_bits:
                value = bits[0] == bits[1] ? value : no_solution;
                break;
            }
        if (value != no_solution && counts[0] < hopeless[u][bits[0]] &&
            counts[1] < hopeless[v][bits[1]])
            table.rows.push_back({index_for(table.columns[0], counts[0], bits[0]) |
                                      index_for(table.columns[1], counts[1], bits[1]),
                                  value});
    }
    return table;
}

/// Drops the states that no row has. Returns whether there were any, or a column has just one.
bool drop_unused(count_table& table, std::vector<std::vector<std::uint32_t>>& new_index) {
    bool changes = false;
    new_index.resize(std::max(new_index.size(), table.columns.size()));
    for (std::size_t c = 0; c < table.columns.size(); ++c) {
        count_column& column = table.columns[c];
        std::vector<std::uint32_t>& index = new_index[c];
        index.assign(column.states.size(), 0);
        std::size_t unseen = index.size();
        for (auto row = table.rows.begin(); row != table.rows.end() && unseen > 0; ++row)
            unseen -= 1 - std::exchange(index[column.index_in(row->key)], 1);
        std::uint32_t kept = 0;
        for (std::size_t i = 0; i < index.size(); ++i)
            if (std::exchange(index[i], kept) != 0)
                column.states[kept++] = column.states[i];
        column.states.resize(kept);
        changes = changes || unseen > 0 || kept == 1;
    }
    return changes;
}

} // namespace

std::uint32_t count_column::most_count() const {
    std::uint32_t most = 0;
    for (const count_state& state : states)
        most = std::max(most, state.count);
    return most;
}

bool lay_out(std::vector<count_column>& columns) {
    unsigned used = 0;
    for (count_column& column : columns) {
        column.shift = column.states.size() > 1 ? used : 0;
        for (column.mask = 0; column.mask + 1 < column.states.size(); ++used)
            column.mask = 2 * column.mask + 1;
    }
    return used <= 64;
}

const count_column& count_table::column_of(vertex_id node) const {
    return *std::find_if(columns.begin(), columns.end(),
                         [node](const count_column& column) { return column.node == node; });
}

count_network::count_network(const counting_model& model, meter& work)
    : is_void(model.base == no_solution), model_(&model),
      counted_sites_(model.limits_size() ? model.sites : 0), settled_value_(model.base),
      lease_(work.limits()) {
    const memory_lease for_ties(work.limits(), 4 * model.lease.bytes());
    const auto all_worths = std::make_shared<std::vector<count_worths>>();
    const std::vector<node_tie> ties = place_targets(model, *all_worths, work);
    worths_ = all_worths;
    open_nodes = all_worths->size();
    lease_.grow(2 * sizeof(count_node) * open_nodes);
    nodes.resize(open_nodes);

    double magnitude = std::abs(bound = settled_score());
    std::vector<hopeless_counts> hopeless;
    hopeless.reserve(nodes.size());
    for (vertex_id v = 0; v < nodes.size(); ++v) {
        hopeless.push_back(hopeless_counts_of(worths(v)));
        value_type top = no_solution;
        for (const auto& by_bit : worths(v).by_count)
            for (const value_type worth : by_bit) {
                top = std::max(top, worth);
                magnitude += worth == no_solution ? 0 : std::abs(static_cast<double>(worth));
            }
        is_void = is_void || top == no_solution;
        bound += nodes[v].top = static_cast<double>(top);
        // A stand-in keeps the node open until all its tables are there.
        nodes[v].tables.push_back(count_trace::none);
    }
    const auto append = [&](count_table table) {
        for (const count_row& row : table.rows)
            table.top = std::max(table.top, static_cast<double>(row.value));
        tables.emplace_back();
        put(checked_order(tables.size() - 1), std::move(table), work);
    };
    for (std::size_t first = 0, last = 0; first < ties.size() && !is_void; first = last) {
        for (; last < ties.size() && ties[last].ends == ties[first].ends; ++last)
            magnitude += std::abs(static_cast<double>(ties[last].amount));
        append(table_of(&ties[first], ties.data() + last, hopeless));
    }
    for (vertex_id v = 0; v < nodes.size() && !is_void; ++v) {
        nodes[v].tables.erase(nodes[v].tables.begin());
        if (nodes[v].tables.empty())
            append({{{v, {{0, 0}, {0, 1}}, 0, 1}}, {{0}, {1}}});
    }
    margin = least_margin = rounding_margin(nodes.size() + tables.size(), magnitude);
}

double count_network::settled_score() const {
    const double sites = price > 0 ? model_->most : model_->fewest;
    return static_cast<double>(settled_value_) + price * (sites - settled_sites);
}

count_table count_network::take(std::uint32_t table) {
    count_table taken = std::exchange(tables[table], {});
    for (const count_column& column : taken.columns) {
        count_node& node = nodes[column.node];
        const auto place = std::find(node.tables.begin(), node.tables.end(), table);
        BOOST_ASSERT(place != node.tables.end() && node.most_added >= column.most_count());
        *place = node.tables.back();
        node.tables.pop_back();
        node.most_added -= column.most_count();
    }
    bound -= taken.top;
    cells -= taken.rows.size() * taken.columns.size();
    lease_.shrink(bytes_of(taken));
    return taken;
}

void count_network::pass_to_node(vertex_id v, const count_state& only, count_table& table) {
    count_node& node = nodes[v];
    node.bits &= 1U << only.bit;
    node.count = std::min(node.count + only.count, worths(v).cap());
    table.top -= only.multiplier;
    node.top += only.multiplier;
    bound += only.multiplier;
    is_void = is_void || node.bits == 0;
    if (!node.tables.empty())
        return;
    const value_type its_worth = worth(v, only.bit, 0);
    settled_sites += sites_in(v, only.bit);
    is_void = is_void || its_worth == no_solution || settled_sites > model_->most;
    if (is_void)
        return;
    settled_value_ += its_worth;
    bound += static_cast<double>(its_worth) - price * sites_in(v, only.bit) - node.top;
    if (only.bit == 1)
        settled_ones_.push_back(v);
    --open_nodes;
}

void count_network::put(std::uint32_t place, count_table table, meter& work) {
    BOOST_ASSERT(tables[place].rows.empty());
    BOOST_ASSERT(std::is_sorted(
        table.columns.begin(), table.columns.end(),
        [](const count_column& a, const count_column& b) { return a.node < b.node; }));
    work.spend(200 + 2 * table.rows.size() * table.columns.size());
    if (table.rows.empty()) {
        is_void = true;
        return;
    }
    if (std::vector<std::vector<std::uint32_t>> new_index; drop_unused(table, new_index)) {
        std::vector<count_column> before(table.columns.size());
        for (std::size_t c = 0; c < before.size(); ++c)
            std::tie(before[c].shift, before[c].mask) =
                std::tie(table.columns[c].shift, table.columns[c].mask);
        lay_out(table.columns);
        for (count_row& row : table.rows) {
            const std::uint64_t key = std::exchange(row.key, 0);
            for (std::size_t c = 0; c < before.size(); ++c)
                row.key |= std::uint64_t{new_index[c][before[c].index_in(key)]}
                           << table.columns[c].shift;
        }
        const auto is_constant = [](const count_column& c) { return c.states.size() == 1; };
        for (const count_column& column : table.columns)
            if (is_constant(column))
                pass_to_node(column.node, column.states[0], table);
        table.columns.erase(std::remove_if(table.columns.begin(), table.columns.end(), is_constant),
                            table.columns.end());
    }
    for (const count_column& column : table.columns) {
        // So a key has 64 columns at most, and a split has two sides.
        BOOST_ASSERT(column.states.size() > 1);
        nodes[column.node].tables.push_back(place);
        nodes[column.node].most_added += column.most_count();
    }
    if (table.rows.capacity() > 2 * table.rows.size() + 4)
        table.rows.shrink_to_fit();
    bound += table.top;
    cells += table.rows.size() * table.columns.size();
    lease_.grow(bytes_of(table));
    tables[place] = std::move(table);
}

// The columns of a row belong to different nodes, so their losses add up.
std::size_t count_network::prune(meter& work) {
    std::size_t dropped = 0;
    for (std::uint32_t place = 0; place < tables.size() && !is_hopeless(); ++place) {
        const count_table& table = tables[place];
        const double least = table.top - gap();
        const auto is_within_gap = [&](const count_row& row) {
            double score = table.score(row, price);
            BOOST_ASSERT(score <= table.top + margin);
            for (const count_column& column : table.columns)
                score -= column.state_in(row.key).loss;
            return score >= least && row.sites + settled_sites <= model_->most;
        };
        dropped += filter(place, is_within_gap, work);
    }
    return dropped;
}

void count_network::compact() {
    BOOST_ASSERT(std::count_if(nodes.begin(), nodes.end(), [](const count_node& node) {
                     return !node.tables.empty();
                 }) == static_cast<std::ptrdiff_t>(open_nodes));
    std::vector<std::uint32_t> new_place(tables.size());
    std::uint32_t kept = 0;
    for (std::uint32_t place = 0; place < tables.size(); ++place)
        if (!tables[place].rows.empty())
            std::swap(tables[new_place[place] = kept++], tables[place]);
    tables.resize(kept);
    for (count_node& node : nodes)
        for (std::uint32_t& table : node.tables)
            table = new_place[table];
}

std::optional<count_network::solution>
count_network::best(const std::vector<count_trace>& traces) const {
    BOOST_ASSERT(is_solved() && tables.size() <= 1);
    const count_table nothing{{}, {{}}};
    const count_table& last = tables.empty() ? nothing : tables[0];
    const count_row* best_row = nullptr;
    for (const count_row& row : last.rows)
        if (const vertex_id sites = settled_sites + row.sites;
            model_->fewest <= sites && sites <= model_->most &&
            (best_row == nullptr || row.value > best_row->value))
            best_row = &row;
    if (best_row == nullptr)
        return std::nullopt;

    std::vector<vertex_id> ones = settled_ones_;
    for (std::vector<std::pair<std::uint32_t, std::uint32_t>> open{{last.trace, best_row->origin}};
         !open.empty();) {
        const auto [number, place] = open.back();
        open.pop_back();
        if (number == count_trace::none)
            continue;
        const count_trace& trace = traces[number];
        const count_trace::origin& origin = trace.origins[place];
        for (std::size_t i = 0; i < trace.closed.size(); ++i)
            if ((origin.bits >> i & 1U) != 0)
                ones.push_back(trace.closed[i]);
        open.insert(open.end(), {{trace.left, origin.left}, {trace.right, origin.right}});
    }
    std::sort(ones.begin(), ones.end());
    BOOST_ASSERT(worth_in(*model_, [&](vertex_id bit) {
                     return std::binary_search(ones.begin(), ones.end(), bit);
                 }) == settled_value_ + best_row->value);
    ones.erase(std::lower_bound(ones.begin(), ones.end(), model_->sites), ones.end());
    BOOST_ASSERT(model_->fewest <= ones.size() && ones.size() <= model_->most);
    return solution{settled_value_ + best_row->value, std::move(ones)};
}

} // namespace boost_tww::detail
