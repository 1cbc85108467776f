#include "bag_tables/priced_search.hpp"

#include "bag_tables/contractor.hpp"
#include "bag_tables/greedy_order.hpp"
#include "support/parallel.hpp"

#include <boost/assert.hpp>

#include <algorithm>
#include <numeric>

namespace boost_tww::detail {

namespace {

/// One thread's greedy contraction of small tables.
class cheap_contractor {
public:
    cheap_contractor(bag_network& net, const std::vector<char>* frozen, const bag_effort& effort,
                     call_limits& limits)
        : pool(std::make_shared<trace_pool>(limits)), work(limits), net_(net), frozen_(frozen),
          effort_(effort), contractor_(net, tally, effort.kernel, work, frozen),
          joiner_(net, *pool, effort.kernel, work), order_(net.graph, work) {}

    void run(std::vector<bag_id> bags) {
        const auto is_frozen = [&](bag_id bag) {
            return frozen_ != nullptr && (*frozen_)[bag] != 0;
        };
        bags.erase(std::remove_if(bags.begin(), bags.end(), is_frozen), bags.end());
        for (const bag_id bag : bags)
            contractor_.queue(bag);
        contractor_.simplify();
        order_.run(
            bags,
            [&](bag_id a, bag_id b) {
                return !tally.is_empty && !is_frozen(b) &&
                       net_.tables[a].size() * net_.tables[b].size() <= effort_.cheap_pairs;
            },
            [&](bag_id a, bag_id b) {
                joiner_.join(a, b, 2 * value_limit, bag_tuning::most_rows, joiner::overflow::cut);
                BOOST_ASSERT(!joiner_.was_cut());
                contractor_.install(a, b, joiner_);
                contractor_.simplify();
            });
    }

    bag_tally tally;
    std::shared_ptr<trace_pool> pool;
    meter work;

private:
    bag_network& net_;
    const std::vector<char>* frozen_;
    const bag_effort& effort_;
    contractor contractor_;
    joiner joiner_;
    greedy_order order_;
};

/// The size of the differences between good rows.
double typical_value(const bag_network& net, value_type mean_cost) {
    if (net.rules.price > 0)
        return static_cast<double>(net.rules.price) * static_cast<double>(mean_cost);
    double sum = 0;
    for (const column& c : net.columns)
        sum += static_cast<double>(c.weight);
    return std::max(sum / static_cast<double>(net.columns.size() + 1),
                    static_cast<double>(net.rules.grain));
}

} // namespace

/// Gives each bag its two rows: its item is chosen, or not.
///
/// Where items are neither counted nor in conflict, a target that nothing reaches can be bought for
/// the cost of its cheapest member. So what it weighs above that cost is earned in any case, and
/// only the cost is at stake. That changes no optimum, and lets far more rows be beaten.
bag_network priced_search::first_bags(std::optional<count_rule> counting, meter& work) {
    const value_type scale = price_.per * grain_;
    bag_network net;
    net.rules = {price_.amount * grain_, grain_, counting};
    if (counting)
        net.rules.counting->gap = std::min(counting->gap, value_limit / grain_) * grain_;
    const auto gain = [&](bag_id bag) {
        return layout_.own_profit[bag] * scale - net.rules.price * layout_.cost[bag];
    };
    net.tally.value = layout_.base * scale;
    net.columns = layout_.columns;
    net.is_reached.resize(net.columns.size());
    fallback_.assign(net.columns.size(), no_bag);
    for (column_id c{0}; c < net.columns.size(); ++c) {
        value_type& weight = net.columns[c].weight;
        weight *= scale;
        if (counting || !layout_.monotone)
            continue;
        const span<bag_id> members = layout_.members[c];
        const bag_id cheapest = *std::max_element(
            members.begin(), members.end(), [&](bag_id a, bag_id b) { return gain(a) < gain(b); });
        if (const value_type cost = std::max<value_type>(-gain(cheapest), 0); cost <= weight) {
            fallback_[c] = cheapest;
            net.tally.value += weight - cost;
            weight = cost;
            net.is_reached[c] = cost == 0 ? 1 : 0;
        }
    }

    const auto pool = std::make_shared<trace_pool>(work.limits());
    net.pools.push_back(pool);
    net.tables.resize(layout_.bags());
    std::vector<std::vector<column_id>> boundaries(layout_.bags());
    for (bag_id bag{0}; bag < layout_.bags(); ++bag) {
        const span<column_id> own = layout_.columns_of[bag];
        work.spend(200 + 10 * own.size());
        boundaries[bag].assign(own.begin(), own.end());
        value_type most = gain(bag);
        for (const column_id c : own)
            most += net.columns[c].weight;
        bag_table& table = net.tables[bag];
        table.reset(own.size());
        table.rows.reserve(2);
        table.bits.reserve(2 * table.words);
        const auto add_chosen = [&] {
            word* const bits =
                table.add({gain(bag), gain(bag), pool->leaf(layout_.item[bag]),
                           counting ? static_cast<spend_type>(layout_.cost[bag]) : 0});
            for (std::size_t place = 0; place < own.size(); ++place)
                set_bit(bits, place);
        };
        // The better row comes first, and one that is plainly beaten is left out.
        const bool is_sure = gain(bag) >= 0 && !counting && (layout_.monotone || own.empty());
        if (gain(bag) >= 0)
            add_chosen();
        if (!is_sure)
            table.add({0, 0, nullptr, 0});
        if (gain(bag) < 0 && (counting || most > 0))
            add_chosen();
    }
    net.graph = bag_graph(std::move(boundaries), net.columns.size());
    net.tally.bound = net.summed_bound();
    BOOST_ASSERT(net.tally.bound < value_limit);
    return net;
}

void priced_search::contract_cheaply(bag_network& net, meter& work) {
    std::deque<cheap_contractor> workers;
    if (const std::size_t regions = layout_.region_starts.size() - 1; regions > 1) {
        while (workers.size() < std::min<std::size_t>(usable_threads(effort_.threads), regions))
            workers.emplace_back(net, &layout_.is_border, effort_, work.limits());
        share_out(regions, effort_.threads, work.limits(),
                  [&](std::size_t region, unsigned thread) {
                      std::vector<bag_id> bags(layout_.region_starts[region + 1] -
                                               layout_.region_starts[region]);
                      std::iota(bags.begin(), bags.end(), layout_.region_starts[region]);
                      workers[thread].run(std::move(bags));
                  });
    }
    if (std::none_of(workers.begin(), workers.end(),
                     [](const cheap_contractor& w) { return w.tally.is_empty; }))
        workers.emplace_back(net, nullptr, effort_, work.limits()).run(net.living_bags());
    for (const cheap_contractor& worker : workers) {
        net.tally.add(worker.tally);
        net.pools.push_back(worker.pool);
        work.spend(worker.work.spent());
    }
    BOOST_ASSERT(net.tally.is_empty || net.tally.bound == net.summed_bound());
}

void priced_search::start_multipliers(bag_network& net, meter& work) const {
    const auto scale = static_cast<double>(price_.per * grain_);
    const auto deepest = static_cast<double>(deepest_multiplier(layout_.members.entries.size()));
    for (column_id id{0}; id < net.columns.size(); ++id) {
        column& c = net.columns[id];
        const double start = std::max(layout_.multipliers[id] * scale, c.is_conflict ? deepest : 0);
        c.multiplier = std::min(static_cast<value_type>(start), c.weight);
    }
    net.has_multipliers = true;
    net.rescore(work);
}

priced_search::priced_search(const bag_layout& layout, item_price price,
                             std::optional<count_rule> counting, value_type room,
                             const bag_effort& effort, meter& work)
    : layout_(layout), price_(price), effort_(effort) {
    // Under a reward, the bound for k items would not hold for fewer.
    BOOST_ASSERT(price.amount >= 0 || !layout.allows_fewer);
    // Multipliers need fractions of a price, but none finer than one in so many.
    constexpr value_type finest = value_type{1} << 16;
    while (grain_ * std::max<value_type>(std::abs(price.amount), 1) < finest &&
           2 * grain_ * price.per <= room)
        grain_ *= 2;
    BOOST_ASSERT(0 < price.per && grain_ * price.per <= std::max<value_type>(room, 1));
    constexpr std::size_t bytes_per_bag = 320; // its vectors, and its first rows
    const memory_lease lease(work.limits(),
                             2 * layout.members.bytes() + layout.bags() * bytes_per_bag);
    bag_network net = first_bags(counting, work);
    contract_cheaply(net, work);
    rows_made_ = net.tally.rows_made;
    if ((is_empty_ = net.tally.is_empty))
        return;
    if (!layout.multipliers.empty())
        start_multipliers(net, work);

    // Counts tie all bags together, the settled ones too.
    std::vector<std::vector<bag_id>> parts =
        counting ? std::vector(1, net.living_bags()) : net.parts();
    std::stable_sort(parts.begin(), parts.end(),
                     [](const auto& a, const auto& b) { return a.size() < b.size(); });
    std::vector<column_id> numbers(net.columns.size(), no_column);
    for (const std::vector<bag_id>& bags : parts) {
        bag_network part = net.extract(bags, numbers);
        if (counting) {
            part.tally.count = net.tally.count;
            part.tally.value = std::exchange(net.tally.value, 0);
            part.tally.bound += part.tally.value;
        }
        const double typical =
            room > 0 && effort.pruning ? typical_value(part, layout.mean_cost) : 0;
        parts_.emplace_back(std::move(part), typical, effort, work);
    }
    settled_value_ = net.tally.value;
    for (const trace* const chosen : net.tally.chosen)
        append_items(chosen, settled_items_);
}

value_type priced_search::scaled_upper_bound() const {
    value_type sum = settled_value_;
    for (const part_search& part : parts_) {
        if (part.upper_bound() == no_solution)
            return no_solution;
        sum += part.upper_bound();
    }
    return is_empty_ ? no_solution : sum;
}

value_type priced_search::upper_bound() const {
    const value_type scaled = scaled_upper_bound();
    return scaled == no_solution ? scaled : floor_divide(scaled, grain_);
}

void priced_search::refine(value_type need, std::size_t rows, meter& work) {
    value_type sum = scaled_upper_bound();
    for (part_search& part : parts_) {
        if (part.is_exhausted() || sum == no_solution)
            continue;
        // A part must make up what the others cannot give at their best.
        const value_type others = sum - part.upper_bound();
        part.refine(need == any_value ? any_value : need * grain_ - others, rows, work);
        BOOST_ASSERT(part.upper_bound() <= sum - others);
        sum = part.upper_bound() == no_solution ? no_solution : others + part.upper_bound();
    }
}

bool priced_search::is_exhausted() const {
    return std::all_of(parts_.begin(), parts_.end(),
                       [](const part_search& part) { return part.is_exhausted(); });
}

bool priced_search::has_solution() const {
    return !is_empty_ && std::all_of(parts_.begin(), parts_.end(), [](const part_search& part) {
        return part.best().value != no_solution;
    });
}

std::vector<item_id> priced_search::best() const {
    std::vector<item_id> items = settled_items_;
    for (const part_search& part : parts_)
        items.insert(items.end(), part.best().items.begin(), part.best().items.end());
    std::vector<char> is_reached(layout_.columns.size());
    const auto reach = [&](bag_id bag) {
        for (const column_id c : layout_.columns_of[bag])
            is_reached[c] = 1;
    };
    for (const item_id i : items)
        reach(layout_.bag_of[i]);
    for (column_id c{0}; c < is_reached.size(); ++c)
        if (is_reached[c] == 0 && fallback_[c] != no_bag) {
            reach(fallback_[c]);
            items.push_back(layout_.item[fallback_[c]]);
        }
    // The traces and the fallbacks earn what the rows have promised.
    BOOST_ASSERT(!has_solution() ||
                 price_.net(layout_.value_of(items), layout_.count_of(items)) * grain_ >=
                     std::accumulate(parts_.begin(), parts_.end(), settled_value_,
                                     [](value_type sum, const part_search& part) {
                                         return sum + part.best().value;
                                     }));
    return items;
}

std::uint64_t priced_search::take_rows_made() {
    std::uint64_t made = rows_made_;
    for (const part_search& part : parts_)
        made += part.rows_made();
    return made - std::exchange(rows_reported_, made);
}

} // namespace boost_tww::detail
