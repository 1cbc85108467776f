#include "bag_tables/joiner.hpp"

#include "bag_tables/tuning.hpp"
#include "support/machine.hpp"

#include <boost/assert.hpp>

#include <algorithm>

namespace boost_tww::detail {

joiner::joiner(const bag_network& net, trace_pool& pool, scan_kernel kernel, meter& work)
    : net_(net), pool_(pool), work_(work), lease_(work.limits()), pareto_(net.rules, kernel, work),
      scanner_(kernel, work) {}

void joiner::lay_out(bag_id a, bag_id b) {
    BOOST_ASSERT(a != b && net_.is_alive(a) && net_.is_alive(b));
    if (net_.tables[a].size() > net_.tables[b].size())
        std::swap(a, b);
    sides_[0].table = &net_.tables[a];
    sides_[1].table = &net_.tables[b];
    for (side& s : sides_) {
        s.to_open.clear();
        s.to_shared.clear();
    }
    open_.clear();
    shared_.clear();
    closing_.clear();
    conflicts_.clear();
    closing_weight_ = 0;
    ideal_ = net_.tables[a].rows[0].score + net_.tables[b].rows[0].score;
    beaten_from_ = net_.rules.counting ? net_.rules.counting->gap + 1 : 0;
    for_each_of_union(
        net_.graph.boundary(a), net_.graph.boundary(b),
        [&](column_id id, std::uint32_t in_a, std::uint32_t in_b) {
            const column& c = net_.columns[id];
            BOOST_ASSERT(net_.is_open(id) && has_sound_multiplier(c));
            const bool shared = in_a != no_vertex && in_b != no_vertex;
            const bool closing = shared && net_.graph.holders(id).size() == 2;
            for (const auto& [place, s] :
                 {std::pair(in_a, &sides_.front()), {in_b, &sides_.back()}})
                if (place != no_vertex) {
                    s->to_open.push_back(closing ? no_vertex
                                                 : static_cast<std::uint32_t>(open_.size()));
                    s->to_shared.push_back(shared ? static_cast<std::uint32_t>(shared_.size())
                                                  : no_vertex);
                }
            if (shared) {
                if (shared_.size() % 64 == 0) {
                    closing_.push_back(0);
                    conflicts_.push_back(0);
                }
                closing_.back() |= closing ? bit(shared_.size()) : 0;
                conflicts_.back() |= c.is_conflict ? bit(shared_.size()) : 0;
                shared_.push_back(c);
            }
            if (closing) {
                closing_weight_ += c.weight;
                ideal_ += c.weight - c.multiplier;
            } else {
                open_.push_back(c);
                // A lead in score shrinks to a lead in value by m where the leader has a bit, and
                // by w - m where it lacks one.
                beaten_from_ =
                    c.is_conflict
                        ? value_limit
                        : std::min(value_limit,
                                   beaten_from_ + std::max(c.multiplier, c.weight - c.multiplier));
            }
        });
    work_.spend(100 + 10 * (open_.size() + shared_.size()));
}

void joiner::spread(side& s) {
    const std::size_t open_words = words_for(open_.size());
    for (s.rows = 0; s.rows < s.table->size() && s.loss(s.rows) <= most_loss_;)
        ++s.rows;
    s.open.assign(s.rows * open_words, 0);
    s.shared.assign(s.rows * closing_.size(), 0);
    for (std::size_t row = 0; row < s.rows; ++row)
        for_each_bit(s.table->bits_of(row), s.table->words, [&](std::uint32_t place) {
            if (s.to_open[place] != no_vertex)
                set_bit(s.open.data() + row * open_words, s.to_open[place]);
            if (s.to_shared[place] != no_vertex)
                set_bit(s.shared.data() + row * closing_.size(), s.to_shared[place]);
        });
    work_.spend(s.rows * (10 + s.to_open.size()));
}

std::uint32_t joiner::hash(const word* bits, spend_type count) const {
    std::uint64_t digest = count;
    for (std::size_t w = 0; w < candidates_.words; ++w)
        digest = mix(digest + bits[w]);
    return static_cast<std::uint32_t>((digest * 0x9e3779b97f4a7c15U) >> 32);
}

/// Of the rows with the bits in `key_` and the same count, only the best is kept.
inline void joiner::add_candidate(const bag_row& row, const trace* partner) {
    if (hashing_) {
        const std::uint32_t digest = hash(key_.data(), row.count);
        const std::uint32_t twin = index_.find(digest, [&](std::uint32_t other) {
            return candidates_.rows[other].count == row.count &&
                   std::equal(key_.begin(), key_.end(), candidates_.bits_of(other),
                              std::equal_to<>());
        });
        if (twin != hash_index::absent) {
            if (row.value > candidates_.rows[twin].value) {
                candidates_.rows[twin] = row;
                partners_[twin] = partner;
            }
            return;
        }
        index_.insert(digest, static_cast<std::uint32_t>(candidates_.size()));
    }
    candidates_.add(row, key_.data());
    partners_.push_back(partner);
    if (candidates_.size() < most_candidates_)
        return;
    filter();
    candidates_ = result_;
    partners_ = kept_partners_;
    index_.clear(most_candidates_);
    for (std::uint32_t i = 0; i < candidates_.size(); ++i)
        index_.insert(hash(candidates_.bits_of(i), candidates_.rows[i].count), i);
}

inline void joiner::try_pair(std::size_t x, std::size_t y) {
    const bag_row& first = sides_[0].table->rows[x];
    const bag_row& second = sides_[1].table->rows[y];
    value_type loss = sides_[0].loss(x) + sides_[1].loss(y);
    value_type value = first.value + second.value + closing_weight_;
    const std::size_t shared_words = closing_.size();
    for (std::size_t w = 0; w < shared_words; ++w) {
        const word of_x = sides_[0].shared[x * shared_words + w];
        const word of_y = sides_[1].shared[y * shared_words + w];
        if ((of_x & of_y & conflicts_[w]) != 0)
            return;
        for (word both = of_x & of_y; both != 0; both &= both - 1)
            loss += shared_[64 * w + lowest_bit(both)].multiplier;
        for (word missed = closing_[w] & ~(of_x | of_y); missed != 0; missed &= missed - 1) {
            const column& c = shared_[64 * w + lowest_bit(missed)];
            loss += c.weight - c.multiplier;
            value -= c.weight;
        }
    }
    // The loops and the scanner leave out a pair once a part of its loss is too much.
    BOOST_ASSERT(loss >= sides_[0].loss(x) + sides_[1].loss(y));
    const spend_type count = first.count + second.count;
    if (loss > most_loss_ || (net_.rules.counting && count > net_.rules.counting->k))
        return;
    most_loss_ = std::min(most_loss_, loss + std::max<value_type>(beaten_from_, 1) - 1);
    for (std::size_t w = 0; w < key_.size(); ++w)
        key_[w] = sides_[0].open[x * key_.size() + w] | sides_[1].open[y * key_.size() + w];
    add_candidate({value, ideal_ - loss, first.chosen, count}, second.chosen);
}

/// Whether to pair the next row of the first table. If the work is spent, it and the rest are cut.
bool joiner::may_go_on(std::size_t x) {
    if (x == sides_[0].rows || sides_[0].loss(x) > most_loss_)
        return false;
    if (x > 0 && work_.spent() > work_limit_)
        least_cut_loss_ = std::min(least_cut_loss_, sides_[0].loss(x));
    return (x == 0 || work_.spent() <= work_limit_) && !(was_cut() && policy_ == overflow::give_up);
}

void joiner::pair_all() {
    for (std::size_t x = 0; may_go_on(x); ++x) {
        std::size_t y = 0;
        for (; y < sides_[1].rows && sides_[0].loss(x) + sides_[1].loss(y) <= most_loss_; ++y)
            try_pair(x, y);
        work_.spend(25 * y);
    }
}

void joiner::pair_by_scanning() {
    const side& outer = sides_[0];
    const side& inner = sides_[1];
    costs_.clear();
    value_type range = outer.loss(outer.rows - 1) + inner.loss(inner.rows - 1);
    for (std::size_t i = 0; i < shared_.size(); ++i) {
        const column& c = shared_[i];
        const value_type neither = has_bit(closing_.data(), i) ? c.weight - c.multiplier : 0;
        costs_.push_back({{{neither, 0}, {0, c.is_conflict ? value_limit : c.multiplier}}});
        range += std::max(neither, c.multiplier);
    }
    most_loss_ = std::min(most_loss_, range);

    // The bytes are as fine as the allowed loss permits, so they are made anew when that has
    // halved.
    value_type scanned_range = -1;
    std::size_t inner_rows = inner.rows;
    for (std::size_t x = 0; may_go_on(x); ++x) {
        const value_type allowance = most_loss_ - outer.loss(x);
        while (inner.loss(inner_rows - 1) > allowance)
            --inner_rows;
        if (x == 0 || 2 * most_loss_ < scanned_range) {
            scanner_.reset(costs_, scanned_range = most_loss_);
            for (std::size_t y = 0; y < inner_rows; ++y)
                scanner_.add(inner.shared.data() + y * closing_.size(), inner.loss(y));
        }
        scanner_.scan(outer.shared.data() + x * closing_.size(), allowance, inner_rows,
                      [&](std::size_t y) {
                          try_pair(x, y);
                          work_.spend(35);
                          return true;
                      });
    }
}

/// Puts the best of the candidates in `result_`, and from then on refuses what cannot get in.
void joiner::filter() {
    const std::vector<std::uint32_t>& kept = pareto_.run(candidates_, open_, most_rows_);
    result_.select(candidates_, kept);
    kept_partners_.clear();
    for (const std::uint32_t row : kept)
        kept_partners_.push_back(partners_[row]);
    if (pareto_.best_cut() != no_solution) {
        least_cut_loss_ = std::min(least_cut_loss_, ideal_ - pareto_.best_cut());
        most_loss_ = std::min(most_loss_, least_cut_loss_ - 1);
    }
}

void joiner::join(bag_id a, bag_id b, value_type most_loss, std::size_t most_rows,
                  overflow policy) {
    BOOST_ASSERT(most_loss >= 0 && most_rows > 0);
    most_loss_ = most_loss;
    most_rows_ = most_rows;
    policy_ = policy;
    work_limit_ = work_.spent() + bag_tuning::join_work_per_row * most_rows;
    least_cut_loss_ = value_limit;
    lay_out(a, b);
    for (side& s : sides_)
        spread(s);

    const std::size_t pairs = sides_[0].rows * sides_[1].rows;
    most_candidates_ =
        std::max(bag_tuning::candidates_per_row * most_rows, bag_tuning::least_candidates);
    const std::size_t expected = std::min(pairs, most_candidates_);
    candidates_.reset(open_.size());
    partners_.clear();
    key_.resize(candidates_.words);
    hashing_ = pairs >= bag_tuning::hash_from;
    if (hashing_) {
        // A candidate also has a partner, slots and a rank, and its vector room to grow.
        lease_.resize(expected * 2 * (2 * sizeof(bag_row) + candidates_.words * sizeof(word)));
        index_.clear(std::min(expected, 2 * sides_[1].rows));
    }
    sides_[0].rows >= bag_tuning::scan_from ? pair_by_scanning() : pair_all();
    if (!was_cut() || policy == overflow::cut)
        filter();
    if (was_cut() && policy == overflow::give_up)
        return;
    for (std::size_t row = 0; row < result_.size(); ++row)
        result_.rows[row].chosen = pool_.united(result_.rows[row].chosen, kept_partners_[row]);
}

} // namespace boost_tww::detail
