#include "counting/count_annealer.hpp"

#include "counting/model_worth.hpp"
#include "counting/tuning.hpp"
#include "support/random.hpp"

#include <boost_tww/detail/ragged.hpp>

#include <boost/assert.hpp>

#include <algorithm>
#include <array>
#include <cmath>
#include <functional>
#include <utility>
#include <vector>

namespace boost_tww::detail {

namespace {

constexpr std::int32_t first_weight = count_tuning::first_fault_weight;

/// A worth, and how far it is from being allowed.
struct soft_worth {
    value_type worth = 0;
    value_type faults = 0;

    void add_change(const soft_worth& before, const soft_worth& after, value_type weight = 1) {
        worth += after.worth - before.worth;
        faults += weight * (after.faults - before.faults);
    }
};

/// What is forbidden takes the worth of the nearest count that is not, with a fault for each step.
/// Only a bit that allows no count looks to the other.
void append_softened(const count_worths& worths, std::uint32_t cap, std::vector<soft_worth>& all) {
    const std::size_t first = all.size();
    const value_type unreached = value_type{cap} + 2;
    for (std::uint32_t count = 0; count <= cap; ++count)
        for (const value_type worth : {worths.at(0, count), worths.at(1, count)})
            all.push_back(worth == no_solution ? soft_worth{0, unreached} : soft_worth{worth, 0});
    soft_worth* const entries = &all[first];
    const std::size_t size = all.size() - first;
    const auto reach = [&](std::size_t from, std::size_t to) {
        if (entries[from].faults + 1 < entries[to].faults)
            entries[to] = {entries[from].worth, entries[from].faults + 1};
    };
    for (std::size_t i = 2; i < size; ++i)
        reach(i - 2, i);
    for (std::size_t i = size; i-- > 2;)
        reach(i, i - 2);
    for (std::size_t i = 0; i < size; ++i)
        if (entries[i].faults == unreached)
            reach(i ^ 1U, i);
}

/// The bits of a model, of which the gates follow the sites, and what they are worth.
class bit_state {
public:
    bit_state(const counting_model& model, meter& work)
        : model_(model), work_(work), lease_(work.limits(), 4 * model.lease.bytes()),
          bits_(model.bits()) {
        work.spend(model.lease.bytes());
        total_.worth = model.base;
        for (const auto& by_bit : model.bit_worths) {
            append_softened({{by_bit}}, 0, entries_);
            total_.add_change({}, entries_[entries_.size() - 2], first_weight);
        }
        for (const counting_target& target : model.targets) {
            const auto met = std::count_if(target.inputs.begin(), target.inputs.end(),
                                           [](bit_literal input) { return is_met(input, 0); });
            // Where high counts are forbidden, the faults must keep rising to show the way back.
            const auto& last = target.worths.by_count.back();
            const std::uint32_t cap = std::min(last[0], last[1]) == no_solution && !target.is_gate
                                          ? checked_order(target.inputs.size())
                                          : target.worths.cap();
            counters_.push_back({entries_.size(), 2 * static_cast<std::uint32_t>(met), 2 * cap,
                                 target.is_gate ? target.own_bit : no_vertex});
            append_softened(target.worths, cap, entries_);
            total_.add_change({}, entry_of(counters_.back()), first_weight);
        }
        uses_ = ragged<use>::gather(model.bits(), [&](auto emit) {
            for (std::uint32_t t = 0; t < model.targets.size(); ++t) {
                if (model.targets[t].own_bit != no_vertex)
                    emit(model.targets[t].own_bit, use{t, 1});
                for (const bit_literal input : model.targets[t].inputs)
                    emit(bit_in(input), use{t, is_met(input, 1) ? 2 : -2});
            }
        });
        partners_ = ragged<partner>::gather(model.bits(), [&](auto emit) {
            for (const counting_model::pair_worth& pair : model.pairs) {
                emit(pair.first, partner{pair.second, pair.worth});
                emit(pair.second, partner{pair.first, pair.worth});
            }
        });
        for (std::uint32_t t = 0; t < counters_.size(); ++t)
            note_if_wrong(t);
        settle_gates();
    }

    const soft_worth& total() const { return total_; }
    bool is_set(vertex_id bit) const { return bits_[bit] != 0; }

    void flip(vertex_id site) {
        flip_bit(site);
        settle_gates();
    }

    /// Adds to the weight of each target that has faults, and returns how many those are.
    std::size_t stress_faults() {
        work_.spend(3 * counters_.size());
        std::size_t broken = 0;
        for (counter& c : counters_)
            if (const value_type faults = entry_of(c).faults; faults != 0) {
                ++broken;
                ++c.weight;
                total_.faults += faults;
            }
        return broken;
    }

    void reset_weights() {
        for (counter& c : counters_)
            total_.faults -=
                entry_of(c).faults * (std::exchange(c.weight, first_weight) - first_weight);
    }

    /// A bit that shares a target or a pair with this one, or itself.
    vertex_id neighbour_of(vertex_id bit, random_source& random) const {
        const std::size_t pick = random.below(uses_[bit].size() + partners_[bit].size());
        if (pick >= uses_[bit].size())
            return partners_[bit].empty() ? bit : partners_[bit][pick - uses_[bit].size()].bit;
        const counting_target& target = model_.targets[uses_[bit][pick].target];
        const std::size_t input = random.below(target.inputs.size() + 1);
        return input < target.inputs.size() ? bit_in(target.inputs[input]) : target.own_bit;
    }

private:
    struct counter {
        std::size_t first_entry;
        std::uint32_t code;      ///< Twice the count, plus its own bit.
        std::uint32_t last_code; ///< Twice the cap.
        vertex_id gate_bit;
        std::int32_t weight = first_weight; ///< Of its faults.
    };
    struct use {
        std::uint32_t target;
        std::int32_t change; ///< Of the code, when the bit is set.
    };
    struct partner {
        vertex_id bit;
        value_type worth;
    };

    const soft_worth& entry_of(const counter& c) const {
        return entries_[c.first_entry + std::min(c.code, c.last_code + c.code % 2)];
    }

    void note_if_wrong(std::uint32_t target) {
        if (counters_[target].gate_bit != no_vertex && entry_of(counters_[target]).faults != 0) {
            wrong_gates_.push_back(target);
            std::push_heap(wrong_gates_.begin(), wrong_gates_.end(), std::greater<>());
        }
    }

    /// The earliest first, so that none flips twice.
    void settle_gates() {
        while (!wrong_gates_.empty()) {
            std::pop_heap(wrong_gates_.begin(), wrong_gates_.end(), std::greater<>());
            const counter& gate = counters_[wrong_gates_.back()];
            wrong_gates_.pop_back();
            if (entry_of(gate).faults != 0)
                flip_bit(gate.gate_bit);
        }
    }

    void flip_bit(vertex_id bit) {
        const std::size_t entry = 2 * std::size_t{bit} + bits_[bit];
        soft_worth total = total_;
        total.add_change(entries_[entry], entries_[entry ^ 1U], first_weight);
        const int sign = (bits_[bit] ^= 1U) != 0 ? 1 : -1;
        for (const use& u : uses_[bit]) {
            counter& c = counters_[u.target];
            const soft_worth& before = entry_of(c);
            c.code += static_cast<std::uint32_t>(sign * u.change);
            total.add_change(before, entry_of(c), c.weight);
            note_if_wrong(u.target);
        }
        for (const partner& other : partners_[bit])
            total.worth += other.worth * sign * bits_[other.bit];
        total_ = total;
        work_.spend(15 + 3 * uses_[bit].size() + partners_[bit].size());
    }

    const counting_model& model_;
    meter& work_;
    memory_lease lease_;
    std::vector<std::uint8_t> bits_;
    std::vector<soft_worth> entries_; // two for each bit, and then those of the targets
    std::vector<counter> counters_;
    ragged<use> uses_;
    ragged<partner> partners_;
    std::vector<std::uint32_t> wrong_gates_;
    soft_worth total_;
};

class count_annealer final : public improver {
public:
    count_annealer(std::shared_ptr<const counting_model> model, std::uint64_t seed, ledger& known,
                   call_limits& limits)
        : improver(known, limits), model_(std::move(model)), state_(*model_, work_), random_(seed),
          usual_change_(model_->usual_change()), penalty_(first_penalty()), place_(model_->sites) {
        for (vertex_id v = 0; v < model_->sites; ++v)
            if (model_->bit_worths[v][1] != no_solution)
                order_.push_back(v);
        random_.shuffle(order_);
        in_turn_ = order_;
        std::fill(place_.begin(), place_.end(), no_vertex);
        for (vertex_id i = 0; i < order_.size(); ++i)
            place_[order_[i]] = i;
        while (chosen_ < std::min<std::size_t>(model_->fewest, order_.size()))
            flip(order_[chosen_]);
    }

    bool step() override {
        if (model_->base == no_solution || chosen_ < model_->fewest || order_.empty())
            return false;
        best_ = known_.best_value().value_or(no_solution);
        if (stage_ == stages_) {
            repair();
            state_.reset_weights();
            penalty_ = first_penalty();
            stage_ = 0;
            stages_ += stages_ / 2 + count_tuning::first_anneal_stages;
            heat_ =
                random_.between(count_tuning::least_anneal_heat, count_tuning::most_anneal_heat);
            cooling_ = count_tuning::anneal_cooling;
            if (model_->limits_size() && random_.below(2) == 0) {
                heat_ *= count_tuning::melting;
                cooling_ /= count_tuning::melting;
            }
        }
        const double part = static_cast<double>(++stage_) / static_cast<double>(stages_);
        const double temperature = usual_change_ * heat_ * std::pow(cooling_, part);
        std::size_t sound = 0;
        for (std::size_t move = 0; move < order_.size(); ++move) {
            try_move(temperature);
            sound += state_.total().faults == 0 ? 1 : 0;
        }
        offer_if_best();

        const double allowed = (1 - part) * (1 - part) * count_tuning::fault_share *
                               static_cast<double>(order_.size());
        const bool is_lax = static_cast<double>(state_.stress_faults()) > allowed && sound == 0;
        const double pace = 1 + std::min(count_tuning::most_penalty_step,
                                         count_tuning::penalty_pace / static_cast<double>(stages_));
        penalty_ = std::clamp(is_lax ? penalty_ * pace : penalty_ / pace, usual_change_ / 1e3,
                              1e6 * usual_change_);
        return true;
    }

private:
    double first_penalty() const { return 2 * usual_change_ / first_weight; }

    /// Ends a run with a cold descent, under a penalty that doubles until no condition is broken.
    void repair() {
        for (std::size_t stage = 0; stage < count_tuning::repair_stages; ++stage) {
            penalty_ *= 2;
            for (std::size_t move = 0; move < 2 * order_.size(); ++move)
                try_move(count_tuning::repair_heat * usual_change_);
            if (state_.total().faults == 0)
                break;
        }
        offer_if_best();
    }

    void move_across(vertex_id site) {
        const vertex_id border = place_[site] < chosen_ ? --chosen_ : chosen_++;
        const vertex_id other = order_[border];
        std::swap(order_[place_[site]], order_[border]);
        std::swap(place_[site], place_[other]);
        BOOST_ASSERT(state_.is_set(site) == (place_[site] < chosen_));
    }

    void flip(vertex_id site) {
        state_.flip(site);
        move_across(site);
    }

    void offer_if_best() {
        BOOST_ASSERT(worth_in(*model_, [&](vertex_id bit) { return state_.is_set(bit); }) ==
                     (state_.total().faults == 0 ? state_.total().worth : no_solution));
        if (const soft_worth& now = state_.total(); now.faults == 0 && now.worth > best_)
            offer(now.worth);
    }

    void offer(value_type value) {
        BOOST_ASSERT(model_->fewest <= chosen_ && chosen_ <= model_->most);
        best_ = value;
        if (!is_new_best(value))
            return;
        std::vector<vertex_id> sites(order_.begin(), order_.begin() + chosen_);
        work_.spend(20 * sites.size());
        std::sort(sites.begin(), sites.end());
        known_.offer(value, sites);
    }

    /// One site, or a chosen one and one that is not. `no_vertex` stands for none.
    std::array<vertex_id, 2> pick_move() {
        const std::uint32_t kind = random_.below(8);
        if (kind < 4 && model_->fewest < model_->most) {
            const vertex_id site = in_turn_[turn_++ % in_turn_.size()];
            if (state_.is_set(site) ? chosen_ > model_->fewest : chosen_ < model_->most)
                return {site, no_vertex};
        }
        if (chosen_ == 0 || chosen_ == order_.size())
            return {no_vertex, no_vertex};
        const vertex_id out = order_[random_.below(chosen_)];
        const vertex_id in = kind < 2 ? order_[chosen_ + random_.below(order_.size() - chosen_)]
                             : kind < 4
                                 ? state_.neighbour_of(order_[random_.below(chosen_)], random_)
                                 : state_.neighbour_of(out, random_);
        if (in >= model_->sites || place_[in] == no_vertex || state_.is_set(in))
            return {no_vertex, no_vertex};
        return {out, in};
    }

    void try_move(double temperature) {
        work_.spend(40);
        const auto [first, second] = pick_move();
        if (first == no_vertex)
            return;
        const soft_worth before = state_.total();
        const auto flip_both = [this, first = first, second = second] {
            state_.flip(first);
            if (second != no_vertex)
                state_.flip(second);
        };
        flip_both();
        const soft_worth& after = state_.total();
        const double gain = static_cast<double>(after.worth - before.worth) -
                            penalty_ * static_cast<double>(after.faults - before.faults);
        if (gain < 0 &&
            (gain < -20 * temperature || random_.unit() >= std::exp(gain / temperature)))
            return flip_both();
        // A best set is written down only when it is left.
        if (before.faults == 0 && before.worth > best_ &&
            (after.faults != 0 || after.worth < before.worth))
            offer(before.worth);
        move_across(first);
        if (second != no_vertex)
            move_across(second);
    }

    std::shared_ptr<const counting_model> model_;
    bit_state state_;
    random_source random_;
    double usual_change_;
    double penalty_;
    std::vector<vertex_id> order_; // the sites that may be chosen, of which the chosen come first
    std::vector<vertex_id> place_;
    std::vector<vertex_id>
        in_turn_; // the same, in the order of their flips, so that none is missed
    std::size_t turn_ = 0;
    vertex_id chosen_ = 0;
    value_type best_ = no_solution;
    std::size_t stage_ = 0;
    std::size_t stages_ = 0; // of this run
    double heat_ = 0;
    double cooling_ = 1;
};

} // namespace

std::unique_ptr<searcher> make_count_annealer(std::shared_ptr<const counting_model> model,
                                              std::uint64_t seed, ledger& known,
                                              call_limits& limits) {
    return std::make_unique<count_annealer>(std::move(model), seed, known, limits);
}

} // namespace boost_tww::detail
