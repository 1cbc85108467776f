#include "counting/count_joiner.hpp"

#include "counting/tuning.hpp"
#include "support/machine.hpp"

#include <boost/assert.hpp>

#include <algorithm>
#include <tuple>
#include <utility>

namespace boost_tww::detail {

namespace {

constexpr std::size_t no_column = ~std::size_t{0};
constexpr std::size_t most_meetings = 128; // two keys have no more columns
constexpr std::size_t most_closed = 64;    // a trace has a bit for each

/// Stands for the column that a table lacks. Its one state adds nothing, and suits either bit.
const count_column& absent_column() {
    static const count_column absent{no_vertex, {{}}};
    return absent;
}

/// Shows each two states that agree on the bit, with their place among the outcomes.
template <class Visit>
void for_each_agreeing(const count_column& left, const count_column& right, const Visit& visit) {
    std::size_t place = 0;
    for (const count_state& a : left.states)
        for (const count_state& b : right.states) {
            if (a.bit == b.bit || left.node != right.node)
                visit(place, count_state{a.count + b.count, a.bit | b.bit,
                                         a.multiplier + b.multiplier, std::max(a.loss, b.loss)});
            ++place;
        }
}

} // namespace

void count_joiner::close(const count_network& net, vertex_id v, const meeting& at) {
    for_each_agreeing(*at.left, *at.right, [&](std::size_t place, const count_state& sum) {
        const value_type worth = net.worth(v, sum.bit, sum.count);
        if (worth == no_solution)
            return;
        const vertex_id sites = net.sites_in(v, sum.bit);
        const double score = static_cast<double>(worth) - net.price * sites - sum.multiplier;
        BOOST_ASSERT(score <= net.nodes[v].top + net.margin);
        outcomes_[at.first_outcome + place] = {std::max(net.nodes[v].top - score, 0.0), 0, worth,
                                               std::uint64_t{sum.bit} << closed_.size(), sites};
    });
    closed_.push_back(v);
}

// Two counts are one state if the node is worth the same with both, whatever the other tables add.
// A state takes the least multiplier of the pairs that make it, which leaves the node's top true.
// What a pair has above that is a loss of its row, and no longer one of the node.
void count_joiner::merge(const count_network& net, vertex_id v, const meeting& at) {
    const std::uint32_t cap = net.worths(v).cap();
    BOOST_ASSERT(net.nodes[v].most_added >=
                 std::uint64_t{at.left->most_count()} + at.right->most_count());
    const std::uint64_t others = std::min<std::uint64_t>(
        cap, net.nodes[v].most_added - at.left->most_count() - at.right->most_count());
    const auto always = [&](const auto& holds) {
        std::uint32_t added = 0;
        while (added <= others && holds(added))
            ++added;
        work_.spend(added);
        return added > others;
    };
    std::vector<count_state>& states = columns_.emplace_back(count_column{v, {}}).states;
    for_each_agreeing(*at.left, *at.right, [&](std::size_t place, const count_state& sum) {
        const auto worth_with = [&](std::uint32_t added) {
            return net.worth(v, sum.bit, sum.count + added);
        };
        if (sum.loss > slack_ ||
            always([&](std::uint32_t added) { return worth_with(added) == no_solution; }))
            return;
        auto same = std::find_if(states.begin(), states.end(), [&](const count_state& other) {
            return other.bit == sum.bit && always([&](std::uint32_t added) {
                       return worth_with(added) == net.worth(v, sum.bit, other.count + added);
                   });
        });
        if (same == states.end())
            same = states.insert(same, {std::min(sum.count, cap), sum.bit, sum.multiplier});
        same->multiplier = std::min(same->multiplier, sum.multiplier);
        outcomes_[at.first_outcome + place] = {0, static_cast<std::size_t>(same - states.begin())};
    });
    for (const bool is_final : {false, true})
        for_each_agreeing(*at.left, *at.right, [&](std::size_t place, const count_state& sum) {
            outcome& result = outcomes_[at.first_outcome + place];
            if (result.loss == endless_loss)
                return;
            count_state& state = states[static_cast<std::size_t>(result.key)];
            const double excess = sum.multiplier - state.multiplier;
            if (is_final)
                result.loss = excess + state.loss;
            else
                state.loss = std::max(state.loss, sum.loss - excess);
        });
}

void count_joiner::meet(const count_network& net, vertex_id v, const count_column* left,
                        const count_column* right) {
    const bool is_shared = left != nullptr && right != nullptr;
    const bool closes =
        net.nodes[v].tables.size() == (is_shared ? 2 : 1) && closed_.size() < most_closed;
    if (!is_shared && !closes) {
        const count_column* const only = left != nullptr ? left : right;
        passing_[left != nullptr ? 0 : 1].push_back({only, columns_.size()});
        columns_.push_back(*only);
        return;
    }
    const meeting at{left != nullptr ? left : &absent_column(),
                     right != nullptr ? right : &absent_column(), outcomes_.size(),
                     closes ? no_column : columns_.size()};
    const std::uint64_t pairs = std::uint64_t{at.left->states.size()} * at.right->states.size();
    work_.spend(30 * pairs + net.nodes[v].tables.size()); // a hub looks through its tables
    if (const std::uint64_t wanted = outcomes_.size() + pairs; wanted > outcomes_.capacity()) {
        outcome_lease_.resize(3 * sizeof(outcome) * wanted); // with the list that it is copied from
        outcomes_.reserve(static_cast<std::size_t>(2 * wanted));
    }
    outcomes_.resize(outcomes_.size() + static_cast<std::size_t>(pairs));
    closes ? close(net, v, at) : merge(net, v, at);
    meetings_.push_back(at);
}

bool count_joiner::plan(const count_network& net, const count_table& left,
                        const count_table& right) {
    columns_.clear();
    closed_.clear();
    meetings_.clear();
    outcomes_.clear();
    passing_[0].clear();
    passing_[1].clear();
    columns_.reserve(left.columns.size() + right.columns.size());
    for (auto a = left.columns.begin(), b = right.columns.begin();
         a != left.columns.end() || b != right.columns.end();) {
        const vertex_id next_left = a == left.columns.end() ? no_vertex : a->node;
        const vertex_id next_right = b == right.columns.end() ? no_vertex : b->node;
        const vertex_id v = std::min(next_left, next_right);
        meet(net, v, next_left == v ? &*a++ : nullptr, next_right == v ? &*b++ : nullptr);
    }
    if (!lay_out(columns_))
        return false;
    for (const meeting& at : meetings_)
        if (at.column != no_column)
            for (std::size_t i = 0; i < at.left->states.size() * at.right->states.size(); ++i)
                outcomes_[at.first_outcome + i].key <<= columns_[at.column].shift;
    return true;
}

void count_joiner::list_halves(const count_table& table, std::size_t side, double price) {
    std::vector<half>& halves = halves_[side];
    halves.clear();
    work_.spend(table.rows.size() * (40 + 4 * table.columns.size()));
    for (const count_row& row : table.rows) {
        half h{0, table.top - table.score(row, price), 0, row};
        for (const passing& column : passing_[side]) {
            const std::uint64_t index = column.from->index_in(row.key);
            h.key |= index << columns_[column.column].shift;
            h.loss += column.from->state_in(row.key).loss;
        }
        for (const meeting& at : meetings_)
            if (at.left->node == at.right->node)
                h.bits = 2 * h.bits + (side == 0 ? at.left : at.right)->state_in(row.key).bit;
        if (h.loss <= slack_)
            halves.push_back(h);
    }
    std::sort(halves.begin(), halves.end(), [](const half& a, const half& b) {
        return std::tie(a.bits, a.loss, a.row.key, a.row.sites) <
               std::tie(b.bits, b.loss, b.row.key, b.row.sites);
    });
}

void count_joiner::list_matches() {
    matches_.clear();
    const half* const end = halves_[1].data() + halves_[1].size();
    const half* first = halves_[1].data();
    const half* last = first;
    for (const half& left : halves_[0]) {
        while (first != end && first->bits < left.bits)
            ++first;
        for (last = std::max(first, last); last != end && last->bits == left.bits;)
            ++last;
        if (first != last)
            matches_.push_back({&left, first, last});
    }
}

std::uint64_t count_joiner::pairs_within(double slack) const {
    work_.spend(10 * matches_.size());
    std::uint64_t pairs = 0;
    for (const match& m : matches_)
        pairs += static_cast<std::uint64_t>(
            std::partition_point(m.first, m.last,
                                 [&](const half& h) { return m.left->loss + h.loss <= slack; }) -
            m.first);
    return pairs;
}

/// Returns whether the pairs of rows are few enough to try, which a beam sees to.
bool count_joiner::narrow_slack(row_limit limit) {
    const std::uint64_t most_pairs = count_tuning::pairs_per_row * std::uint64_t{limit.rows};
    pairs_left_ = pairs_within(slack_);
    if (pairs_left_ <= most_pairs || !limit.is_beam)
        return pairs_left_ <= most_pairs;
    has_cut = true;
    double low = 0;
    double high = 0;
    for (const match& m : matches_)
        high = std::max(high, m.left->loss + m.last[-1].loss);
    slack_ = std::min(slack_, high);
    for (int halving = 0; halving < 16; ++halving) {
        const double middle = (low + slack_) / 2;
        (pairs_within(middle) < most_pairs ? low : slack_) = middle;
    }
    pairs_left_ = 2 * most_pairs; // even if many tie
    return true;
}

void count_joiner::index_rows(std::size_t room) {
    std::size_t size = 8;
    while (size < 2 * room)
        size *= 2;
    lease_.resize(
        std::max<std::uint64_t>(lease_.bytes(), size * (sizeof(made_row) + sizeof(slots_[0])) +
                                                    (sizeof(half) + sizeof(match)) *
                                                        (halves_[0].size() + halves_[1].size())));
    slots_.assign(size, 0);
    work_.spend(size + 20 * made_.size());
    if (!made_.empty())
        for (const made_row& made : std::exchange(made_, {}))
            keep(made);
}

void count_joiner::keep(const made_row& made) {
    const std::size_t mask = slots_.size() - 1;
    auto slot =
        static_cast<std::size_t>(mix(made.row.key + 0x9e3779b97f4a7c15U * made.row.sites) & mask);
    for (; slots_[slot] != 0; slot = (slot + 1) & mask)
        if (made_row& old = made_[slots_[slot] - 1];
            old.row.key == made.row.key && old.row.sites == made.row.sites) {
            if (made.row.value > old.row.value)
                old = made;
            return;
        }
    made_.push_back(made);
    slots_[slot] = static_cast<std::uint32_t>(made_.size());
    if (2 * made_.size() > slots_.size())
        index_rows(2 * made_.size());
}

void count_joiner::cut_to(std::size_t rows) {
    has_cut = true;
    work_.spend(60 * made_.size());
    const auto cut = made_.begin() + static_cast<std::ptrdiff_t>(rows);
    std::nth_element(made_.begin(), cut, made_.end(),
                     [](const made_row& a, const made_row& b) { return a.loss < b.loss; });
    slack_ = cut->loss;
    made_.erase(cut, made_.end());
}

void count_joiner::pair_with(const match& m, vertex_id most_sites, std::size_t most_rows) {
    const half& a = *m.left;
    std::array<const outcome*, most_meetings> outcomes; // NOLINT(*-member-init): filled as needed
    for (std::size_t i = 0; i < meetings_.size(); ++i)
        outcomes[i] =
            &outcomes_[meetings_[i].first_outcome +
                       meetings_[i].left->index_in(a.row.key) * meetings_[i].right->states.size()];
    const half* b = m.first;
    for (; b != m.last && a.loss + b->loss <= slack_ && made_.size() <= most_rows; ++b) {
        made_row made{{a.key | b->key, a.row.value + b->row.value, a.row.sites + b->row.sites},
                      {a.row.origin, b->row.origin, 0},
                      a.loss + b->loss};
        for (std::size_t i = 0; i < meetings_.size() && made.loss <= slack_; ++i) {
            const outcome& next = outcomes[i][meetings_[i].right->index_in(b->row.key)];
            made.loss += next.loss;
            made.row.key |= next.key;
            made.row.value += next.worth;
            made.row.sites += next.sites;
            made.origin.bits |= next.closed_bit;
        }
        if (made.loss <= slack_ && made.row.sites <= most_sites)
            keep(made);
    }
    const auto tried = static_cast<std::uint64_t>(b - m.first);
    pairs_left_ -= std::min(pairs_left_, tried);
    work_.spend((tried + 1) * (8 + 2 * meetings_.size()));
}

bool count_joiner::pair_rows(vertex_id most_sites, row_limit limit) {
    made_.clear();
    index_rows(static_cast<std::size_t>(
        std::min<std::uint64_t>(pairs_left_, halves_[0].size() + halves_[1].size())));
    for (const match& m : matches_) {
        if (pairs_left_ == 0)
            break;
        pair_with(m, most_sites, limit.is_beam ? ~std::size_t{0} : limit.rows);
        if (!limit.is_beam && made_.size() > limit.rows)
            return false;
        if (limit.is_beam && made_.size() > 2 * limit.rows) {
            cut_to(limit.rows);
            index_rows(2 * limit.rows);
        }
    }
    BOOST_ASSERT_MSG(limit.is_beam || pairs_left_ == 0, "a pair within the gap was not tried");
    if (made_.size() > limit.rows)
        cut_to(limit.rows);
    return true;
}

void count_joiner::commit(count_network& net, std::uint32_t left, std::uint32_t right) {
    count_trace trace{net.take(left).trace,
                      right == no_table ? count_trace::none : net.take(right).trace,
                      closed_,
                      {},
                      memory_lease(work_.limits(), 2 * sizeof(count_trace) +
                                                       sizeof(count_trace::origin) * made_.size())};
    count_table table{std::move(columns_), {}, checked_order(traces.size()), -endless_loss};
    table.rows.reserve(made_.size());
    trace.origins.reserve(made_.size());
    for (const made_row& made : made_) {
        table.rows.emplace_back(made.row).origin = static_cast<std::uint32_t>(trace.origins.size());
        trace.origins.push_back(made.origin);
        table.top = std::max(table.top, table.score(made.row, net.price));
    }
    for (const vertex_id v : closed_) {
        BOOST_ASSERT(net.nodes[v].tables.empty());
        net.bound -= net.nodes[v].top;
    }
    net.open_nodes -= closed_.size();
    rows_made += made_.size();
    work_.spend(500 + 30 * made_.size());
    traces.push_back(std::move(trace));
    net.put(left, std::move(table), work_);
}

bool count_joiner::join(count_network& net, std::uint32_t left, std::uint32_t right,
                        row_limit limit) {
    static const count_table nothing{{}, {{}}};
    const count_table& second = right == no_table ? nothing : net.tables[right];
    BOOST_ASSERT(!net.is_hopeless() && net.settled_sites <= net.model().most);
    BOOST_ASSERT(left != right && !net.tables[left].rows.empty() && !second.rows.empty());
    slack_ = net.gap();
    if (!plan(net, net.tables[left], second))
        return false;
    list_halves(net.tables[left], 0, net.price);
    list_halves(second, 1, net.price);
    list_matches();
    if (!narrow_slack(limit) || !pair_rows(net.model().most - net.settled_sites, limit))
        return false;
    commit(net, left, right);
    return true;
}

} // namespace boost_tww::detail
