#include "counting/diffusion.hpp"

#include "counting/tuning.hpp"

#include <boost/assert.hpp>

#include <algorithm>
#include <cmath>
#include <type_traits>
#include <utility>

namespace boost_tww::detail {

namespace {

/// Weights are scores, and the best of them counts.
struct hard_ring {
    static constexpr bool is_soft = false;
    static constexpr double zero = -endless_loss;
    static constexpr double one = 0;
    static double plus(double a, double b) { return std::max(a, b); }
    static double times(double a, double b) { return a + b; }
    static double inverse(double a) { return -a; }
    static double weight_of(double score) { return score; }
    static double score_of(double weight) { return weight; }

    /// What a table's weight is to gain, and the node's to lose. A state that one of them rules out
    /// is left for pruning.
    static double step(double in_node, double in_table) {
        return in_node == zero || in_table == zero ? 0 : (in_node - in_table) / 2;
    }
};

/// Weights are exp(score / temperature), and add up.
struct soft_ring {
    static constexpr bool is_soft = true;
    static constexpr double zero = 0;
    static constexpr double one = 1;
    static constexpr double faint = 1e-40; // stands for all below it, far from underflow
    static double plus(double a, double b) { return a + b; }
    static double times(double a, double b) { return a * b; }
    static double inverse(double a) { return 1 / a; }
    double weight_of(double score) const {
        return score < -200 * temperature ? 0 : std::exp(score / temperature);
    }
    double score_of(double weight) const { return temperature * std::log(weight); }

    /// Near the balance it goes half as far again, which saves most of the sweeps.
    static double step(double in_node, double in_table) {
        const double root = std::sqrt((in_node + faint) / (in_table + faint));
        return root > 0.5 && root < 2 ? root * std::sqrt(root) : std::clamp(root, 1e-3, 1e3);
    }

    double temperature;
};

std::uint32_t end_of(std::size_t size) {
    if (size >= no_vertex)
        throw out_of_memory();
    return static_cast<std::uint32_t>(size);
}

/// Scales some weights to a total of one, unless they have none.
template <class Ring>
void normalise(double* first, const double* last) {
    double total = Ring::zero;
    for (const double* weight = first; weight != last; ++weight)
        total = Ring::plus(total, *weight);
    if (Ring::is_soft ? total < 1e-290 : total == Ring::zero)
        return;
    for (const double scale = Ring::inverse(total); first != last; ++first)
        *first = Ring::times(*first, scale);
}

} // namespace

diffusion::diffusion(count_network& net, meter& work)
    : net_(net), work_(work), lease_(work.limits()), first_row_{0} {
    for (vertex_id v = 0; v < net.nodes.size(); ++v)
        if (!net.nodes[v].tables.empty())
            add_trellis(v);
    for (const count_table& table : net.tables)
        first_row_.push_back(first_row_.back() + table.rows.size());
    lease_.grow(sizeof(double) * first_row_.back());
    row_weights_.resize(first_row_.back());
    edge_weights_.resize(edges_.size());
    before_.resize(point_codes_.size());
    after_.resize(point_codes_.size());
}

void diffusion::add_trellis(vertex_id v) {
    const std::uint32_t first = end_of(point_codes_.size());
    trellis t{v, {end_of(links_.size()), 0}, {first, first + 2}};
    point_codes_.insert(point_codes_.end(), {0, 1});
    point_at_.resize(std::max<std::size_t>(point_at_.size(), 2 * net_.worths(v).cap() + 2));
    index_range layer = t.points;
    for (const std::uint32_t table : net_.nodes[v].tables) {
        add_layer(t, table, layer);
        layer = links_.back().points;
    }
    t.links.last = end_of(links_.size());
    t.points.last = layer.last;
    trellises_.push_back(t);
}

void diffusion::add_layer(const trellis& t, std::uint32_t table, index_range before) {
    std::vector<count_column>& columns = net_.tables[table].columns;
    count_column& column = *std::find_if(columns.begin(), columns.end(),
                                         [&](const count_column& c) { return c.node == t.node; });
    const count_worths& worths = net_.worths(t.node);
    BOOST_ASSERT(net_.nodes[t.node].count <= worths.cap());
    const std::uint32_t room = worths.cap() - net_.nodes[t.node].count;
    link l{
        &column, table, {end_of(states_.size()), 0}, {end_of(edges_.size()), 0}, {before.last, 0}};
    for (count_state& state : column.states) {
        for (std::uint32_t from = before.first; from < before.last; ++from) {
            if (point_codes_[from] % 2 != state.bit)
                continue;
            const std::uint32_t count = std::min(point_codes_[from] / 2 + state.count, room);
            if (count == room && net_.worth(t.node, state.bit, count) == no_solution)
                continue;
            std::uint32_t& to = point_at_[2 * count + state.bit];
            if (to < before.last) {
                to = end_of(point_codes_.size());
                point_codes_.push_back(2 * count + state.bit);
            }
            edges_.push_back({from, to, end_of(states_.size())});
        }
        states_.push_back(&state);
    }
    l.states.last = end_of(states_.size());
    l.edges.last = end_of(edges_.size());
    l.points.last = end_of(point_codes_.size());
    links_.push_back(l);
    in_node_.resize(std::max(in_node_.size(), column.states.size()));
    in_table_.resize(in_node_.size());
    work_.spend(50 + 10 * (l.edges.last - l.edges.first));
    constexpr std::size_t bytes_per_edge = 64; // with its share of the points and states
    if (const std::uint64_t bytes = bytes_per_edge * edges_.size(); bytes > lease_.bytes())
        lease_.resize(bytes + bytes / 4);
}

/// Sets `after_` to the best score from each point on, and returns the node's best.
double diffusion::score_paths(const trellis& t) {
    std::fill(after_.begin() + t.points.first, after_.begin() + t.points.last, -endless_loss);
    const link& last = links_[t.links.last - 1];
    for (std::uint32_t point = last.points.first; point < last.points.last; ++point) {
        const unsigned bit = point_codes_[point] % 2;
        if (const value_type worth = net_.worth(t.node, bit, point_codes_[point] / 2);
            worth != no_solution)
            after_[point] = static_cast<double>(worth) - net_.price * net_.sites_in(t.node, bit);
    }
    for (std::uint32_t i = last.edges.last; i-- > links_[t.links.first].edges.first;) {
        const edge& e = edges_[i];
        after_[e.from] = std::max(after_[e.from], after_[e.to] - states_[e.state]->multiplier);
    }
    return std::max(after_[t.points.first], after_[t.points.first + 1]);
}

/// Sets the weights of a table's rows to their scores, and returns the best.
double diffusion::score_rows(std::uint32_t table) {
    const count_table& t = net_.tables[table];
    double top = -endless_loss;
    for (std::size_t i = 0; i < t.rows.size(); ++i)
        top = std::max(top, row_weights_[first_row_[table] + i] = t.score(t.rows[i], net_.price));
    work_.spend(2 * t.rows.size() * (1 + t.columns.size()));
    return top;
}

void diffusion::measure() {
    double bound = net_.settled_score();
    double magnitude = std::abs(bound) + 4 * std::abs(net_.price) * net_.model().sites;
    for (const trellis& t : trellises_) {
        const double top = score_paths(t);
        if (top == -endless_loss) {
            net_.is_void = true;
            return;
        }
        bound += net_.nodes[t.node].top = top;
        magnitude += std::abs(top);
        std::fill(before_.begin() + t.points.first, before_.begin() + t.points.last, -endless_loss);
        before_[t.points.first] = before_[t.points.first + 1] = 0;
        const link& first = links_[t.links.first];
        const link& last = links_[t.links.last - 1];
        for (std::uint32_t s = first.states.first; s < last.states.last; ++s) {
            states_[s]->loss = endless_loss;
            magnitude += 2 * std::abs(states_[s]->multiplier);
        }
        for (std::uint32_t i = first.edges.first; i < last.edges.last; ++i) {
            const edge& e = edges_[i];
            count_state& state = *states_[e.state];
            const double score = before_[e.from] - state.multiplier;
            before_[e.to] = std::max(before_[e.to], score);
            state.loss = std::min(state.loss, std::max(top - score - after_[e.to], 0.0));
        }
        work_.spend(8 * (last.edges.last - first.edges.first));
    }
    for (std::uint32_t table = 0; table < net_.tables.size(); ++table)
        if (!net_.tables[table].rows.empty()) {
            bound += net_.tables[table].top = score_rows(table);
            magnitude += std::abs(net_.tables[table].top);
        }
    // Against a bound that is not a number, pruning would drop every row.
    BOOST_ASSERT(std::isfinite(bound) && std::isfinite(magnitude));
    net_.bound = bound;
    net_.margin =
        std::max(net_.least_margin, rounding_margin(net_.nodes.size() + links_.size(), magnitude));
}

// An edge weighs what the best path through it loses against the best from its start, so no weight
// is above one, however large the scores are.
template <class Ring>
void diffusion::load(const Ring& ring) {
    moved_.assign(states_.size(), Ring::one);
    for (const trellis& t : trellises_) {
        const double top = score_paths(t);
        const auto relative = [&](double score, double best) {
            return score == -endless_loss ? Ring::zero : ring.weight_of(score - best);
        };
        for (const std::uint32_t point : {t.points.first, t.points.first + 1})
            before_[point] = relative(after_[point], top);
        const index_range all{links_[t.links.first].edges.first,
                              links_[t.links.last - 1].edges.last};
        for (std::uint32_t i = all.first; i < all.last; ++i) {
            const edge& e = edges_[i];
            edge_weights_[i] =
                relative(after_[e.to] - states_[e.state]->multiplier, after_[e.from]);
        }
        work_.spend(12 * (all.last - all.first));
    }
    for (std::uint32_t table = 0; table < net_.tables.size(); ++table) {
        const double top = score_rows(table);
        for (std::size_t i = first_row_[table]; i < first_row_[table + 1]; ++i)
            row_weights_[i] = ring.weight_of(row_weights_[i] - top);
    }
}

template <class Ring>
void diffusion::balance(const link& l) {
    const std::size_t states = l.states.last - l.states.first;
    double* const in_node = in_node_.data();
    double* const in_table = in_table_.data();
    for (std::size_t s = 0; s < states; ++s)
        in_node[s] = in_table[s] = Ring::zero;
    for (std::uint32_t i = l.edges.first; i < l.edges.last; ++i) {
        const edge& e = edges_[i];
        double& sum = in_node[e.state - l.states.first];
        sum = Ring::plus(sum,
                         Ring::times(Ring::times(before_[e.from], edge_weights_[i]), after_[e.to]));
    }
    const std::vector<count_row>& rows = net_.tables[l.table].rows;
    double* const weights = &row_weights_[first_row_[l.table]];
    const unsigned shift = l.column->shift;
    const std::uint64_t mask = l.column->mask;
    for (std::size_t i = 0; i < rows.size(); ++i) {
        double& sum = in_table[rows[i].key >> shift & mask];
        sum = Ring::plus(sum, weights[i]);
    }

    double node_total = Ring::zero;
    double table_total = Ring::zero;
    for (std::size_t s = 0; s < states; ++s) {
        node_total = Ring::plus(node_total, in_node[s]);
        table_total = Ring::plus(table_total, in_table[s]);
    }
    const double least = Ring::is_soft ? 1e-250 : Ring::zero;
    const bool can_move = node_total > least && table_total > least;
    const double node_scale = can_move ? Ring::inverse(node_total) : Ring::one;
    const double table_scale = can_move ? Ring::inverse(table_total) : Ring::one;
    for (std::size_t s = 0; s < states; ++s) {
        const double step = can_move ? Ring::step(Ring::times(in_node[s], node_scale),
                                                  Ring::times(in_table[s], table_scale))
                                     : Ring::one;
        in_table[s] = Ring::times(step, table_scale);
        in_node[s] = Ring::inverse(step);
        moved_[l.states.first + s] = Ring::times(moved_[l.states.first + s], in_node[s]);
    }

    for (std::size_t i = 0; i < rows.size(); ++i)
        weights[i] = Ring::times(weights[i], in_table[rows[i].key >> shift & mask]);
    for (std::uint32_t point = l.points.first; point < l.points.last; ++point)
        before_[point] = Ring::zero;
    for (std::uint32_t i = l.edges.first; i < l.edges.last; ++i) {
        const edge& e = edges_[i];
        edge_weights_[i] = Ring::times(edge_weights_[i], in_node[e.state - l.states.first]);
        before_[e.to] = Ring::plus(
            before_[e.to], Ring::times(Ring::times(before_[e.from], node_scale), edge_weights_[i]));
    }
    work_.spend(60 + 8 * (l.edges.last - l.edges.first) + 3 * rows.size());
}

template <class Ring>
void diffusion::balance(const trellis& t) {
    const link& last = links_[t.links.last - 1];
    std::fill(after_.begin() + t.points.first, after_.begin() + last.points.first, Ring::zero);
    std::fill(after_.begin() + last.points.first, after_.begin() + last.points.last, Ring::one);
    for (std::uint32_t l = t.links.last; l-- > t.links.first;) {
        constexpr std::uint32_t layers_in_range = 8; // their weights neither overflow nor vanish
        if (Ring::is_soft && (t.links.last - l) % layers_in_range == 0)
            normalise<Ring>(after_.data() + links_[l].points.first,
                            after_.data() + links_[l].points.last);
        for (std::uint32_t i = links_[l].edges.first; i < links_[l].edges.last; ++i) {
            const edge& e = edges_[i];
            after_[e.from] =
                Ring::plus(after_[e.from], Ring::times(edge_weights_[i], after_[e.to]));
        }
    }
    if (Ring::is_soft && net_.sites_in(t.node, 1) != 0) {
        const double chosen = before_[t.points.first + 1] * after_[t.points.first + 1];
        const double share =
            chosen > 0 ? chosen / (chosen + before_[t.points.first] * after_[t.points.first]) : 0;
        mean_sites_ += share;
        site_variance_ += share * (1 - share);
    }
    for (std::uint32_t l = t.links.first; l < t.links.last; ++l)
        balance<Ring>(links_[l]);
}

// Newton's step towards the allowed number of sites. The multipliers then take most of it back, so
// it is scaled up for as long as it keeps its direction.
void diffusion::move_price(double temperature) {
    for (std::uint32_t table = 0; table < net_.tables.size(); ++table) {
        double total = 1e-300;
        double sum = 0;
        double squares = 0;
        const double* weight = row_weights_.data() + first_row_[table];
        for (const count_row& row : net_.tables[table].rows) {
            total += *weight;
            sum += *weight * row.sites;
            squares += *weight++ * row.sites * row.sites;
        }
        mean_sites_ += sum / total;
        site_variance_ += std::max(squares / total - (sum / total) * (sum / total), 0.0);
    }
    const double fewest = net_.model().fewest;
    const double most = net_.model().most;
    const double mean = mean_sites_ + net_.settled_sites;
    const double excess = mean - (net_.price > 0   ? most
                                  : net_.price < 0 ? fewest
                                                   : std::clamp(mean, fewest, most));
    price_gain_ = std::clamp(
        price_gain_ * (excess * last_excess_ > 0 ? count_tuning::price_gain_growth : 0.5), 1.0,
        count_tuning::most_price_gain);
    last_excess_ = excess;
    double change =
        temperature * price_gain_ * std::clamp(excess / (site_variance_ + 0.5), -1.0, 1.0);
    if (fewest != most && net_.price * (net_.price + change) < 0)
        change = -net_.price;
    if (!std::isfinite(change))
        return;
    net_.price += change;

    const double factor = std::exp(-change / temperature);
    for (const trellis& t : trellises_)
        if (net_.sites_in(t.node, 1) != 0) {
            before_[t.points.first + 1] *= factor;
            normalise<soft_ring>(&before_[t.points.first], &before_[t.points.first] + 2);
        }
    std::vector<double> powers{1};
    for (std::uint32_t table = 0; table < net_.tables.size(); ++table) {
        double* const first = row_weights_.data() + first_row_[table];
        double* weight = first;
        for (const count_row& row : net_.tables[table].rows) {
            while (powers.size() <= row.sites)
                powers.push_back(std::clamp(powers.back() * factor, 1e-100, 1e100));
            *weight++ *= powers[row.sites];
        }
        normalise<soft_ring>(first, weight);
    }
    work_.spend(8 * row_weights_.size());
}

void diffusion::run(double temperature, std::size_t sweeps) {
    const auto run_in = [&](const auto& ring, std::size_t count) {
        using ring_type = std::decay_t<decltype(ring)>;
        load(ring);
        for (std::size_t sweep = 0; sweep < count; ++sweep) {
            mean_sites_ = site_variance_ = 0;
            for (const trellis& t : trellises_)
                balance<ring_type>(t);
            if (ring_type::is_soft && net_.model().limits_size())
                move_price(temperature);
        }
        // Any multipliers give a true bound, so a weight that has left its range is just ignored.
        for (std::size_t s = 0; s < states_.size(); ++s)
            if (const double score = ring.score_of(moved_[s]); std::isfinite(score))
                states_[s]->multiplier -= score;
    };
    if (temperature == 0)
        return run_in(hard_ring(), sweeps);
    for (std::size_t done = 0; done < sweeps; done += count_tuning::sweeps_per_load)
        run_in(soft_ring{temperature}, std::min(sweeps - done, count_tuning::sweeps_per_load));
}

std::vector<double> diffusion::saved() const {
    std::vector<double> all;
    all.reserve(states_.size() + 1);
    for (const count_state* const state : states_)
        all.push_back(state->multiplier);
    all.push_back(net_.price);
    return all;
}

void diffusion::restore(const std::vector<double>& saved) {
    for (std::size_t s = 0; s < states_.size(); ++s)
        states_[s]->multiplier = saved[s];
    net_.price = saved.back();
}

} // namespace boost_tww::detail
