#include "medians/swap_descent.hpp"

#include "medians/chain_bound.hpp"
#include "medians/tuning.hpp"
#include "support/values.hpp"

#include <boost/assert.hpp>

#include <algorithm>

namespace boost_tww::detail {

/// Makes this the choice, and returns what it really pays.
value_type swap_descent::adopt(std::vector<item_id> choice) {
    chosen_ = std::move(choice);
    is_chosen_.assign(system_.sites(), 0);
    value_type sum = system_.base;
    spent_ = 0;
    for (const item_id s : chosen_) {
        is_chosen_[s] = 1;
        sum += system_.fee[s];
        spent_ += static_cast<spend_type>(system_.cost[s]);
    }
    served_.resize(system_.chains.size());
    for (std::size_t t = 0; t < served_.size();) {
        const chain& own = system_.chains[t];
        service found{no_item, no_item, own.end, own.end};
        std::size_t i = 0;
        for (; i < own.sites.size() && found.second == no_item; ++i)
            if (is_chosen_[own.sites[i]] != 0) {
                (found.first == no_item ? found.first_payment : found.second_payment) =
                    own.payments[i];
                (found.first == no_item ? found.first : found.second) = own.sites[i];
            }
        work_.spend(20 + i);
        if (found.first == no_item && !chains_.is_whole(t)) {
            chains_.lengthen(t);
            have_chains_grown_ = true;
            continue;
        }
        sum = std::min(sum + found.first_payment, value_limit);
        served_[t++] = found;
    }
    return sum;
}

void swap_descent::price_entrants() {
    reset_scores(system_, gain_);
    home_.assign(system_.sites(), no_item);
    for (std::size_t t = 0; t < served_.size(); ++t) {
        const chain& own = system_.chains[t];
        const service now = served_[t];
        std::size_t i = 0;
        for (; i < own.sites.size() && own.payments[i] < now.first_payment; ++i)
            gain_[own.sites[i]] += static_cast<double>(now.first_payment - own.payments[i]);
        if (i > 0)
            home_[own.sites[0]] = now.first;
        work_.spend(20 + 2 * i);
    }
}

bool swap_descent::fits(item_id in, item_id out, spend_type spent) const {
    const auto cost_of = [&](item_id s) {
        return s == no_item ? 0 : static_cast<spend_type>(system_.cost[s]);
    };
    return spent + cost_of(in) <= allowance_ + cost_of(out);
}

/// Among the sites near the chains that `out` serves. Also sets the loss of dropping it.
swap_descent::move swap_descent::best_swap_for(item_id out, span<std::uint32_t> served,
                                               double& loss) {
    loss = -static_cast<double>(system_.fee[out]);
    for (const std::uint32_t t : served) {
        const chain& own = system_.chains[t];
        const service now = served_[t];
        loss += static_cast<double>(now.second_payment - now.first_payment);
        std::size_t i = 0;
        for (; now.second_payment > now.first_payment && i < own.sites.size() &&
               own.payments[i] < now.second_payment;
             ++i) {
            double& won = won_back_[own.sites[i]];
            if (won == 0)
                touched_.push_back(own.sites[i]);
            won += static_cast<double>(now.second_payment -
                                       std::max(own.payments[i], now.first_payment));
        }
        work_.spend(20 + 3 * i);
    }
    move best{system_.rule == site_count::exactly_k ? 0 : -loss, no_item, out};
    for (const item_id in : touched_)
        if (const double saving = gain_[in] - loss + std::exchange(won_back_[in], 0);
            saving > best.saving && is_chosen_[in] == 0 && fits(in, out, spent_))
            best = {saving, in, out};
    touched_.clear();
    return best;
}

/// The best for each chosen site. Also ranks the leavers.
std::vector<swap_descent::move> swap_descent::near_swaps() {
    price_entrants();
    won_back_.assign(system_.sites(), 0);
    chains_of_ = ragged<std::uint32_t>::gather(system_.sites(), [&](auto emit) {
        for (std::uint32_t t = 0; t < served_.size(); ++t)
            if (served_[t].first != no_item)
                emit(served_[t].first, t);
    });
    std::vector<move> moves;
    leavers_.clear();
    for (const item_id out : chosen_)
        moves.push_back(best_swap_for(out, chains_of_[out], leavers_.emplace_back(0, out).first));
    work_.spend(50 * leavers_.size());
    std::sort(leavers_.begin(), leavers_.end());
    return moves;
}

/// The best first.
std::vector<swap_descent::move> swap_descent::gaining_moves() {
    std::vector<move> moves = near_swaps();

    // From afar, the best entrant of each home is added, or else paired with one of the least
    // losses.
    std::vector<std::pair<double, item_id>> entrants;
    for (item_id s{0}; s < system_.sites(); ++s)
        if (gain_[s] > 0 && is_chosen_[s] == 0)
            entrants.emplace_back(-gain_[s], s);
    work_.spend(50 * entrants.size());
    std::sort(entrants.begin(), entrants.end());
    std::vector<char> has_entrant(system_.sites() + 1);
    auto leaver = leavers_.begin();
    for (const auto& [negated_gain, in] : entrants) {
        char& is_home_used = has_entrant[std::min<std::size_t>(home_[in], system_.sites())];
        const bool has_room = fits(in, no_item, spent_);
        if (is_home_used != 0 ||
            !(has_room || (leaver != leavers_.end() && fits(in, leaver->second, spent_))))
            continue;
        is_home_used = 1;
        moves.push_back(has_room ? move{-negated_gain, in, no_item}
                                 : move{-negated_gain - leaver->first, in, leaver->second});
        leaver += has_room ? 0 : 1;
    }
    constexpr double least_saving = 0.5; // payments are whole
    moves.erase(std::remove_if(moves.begin(), moves.end(),
                               [](const move& m) { return m.saving < least_saving; }),
                moves.end());
    std::stable_sort(moves.begin(), moves.end(),
                     [](const move& a, const move& b) { return a.saving > b.saving; });
    return moves;
}

std::vector<item_id> swap_descent::after(const std::vector<move>& moves, boldness how) const {
    std::vector<char> is_in = is_chosen_;
    std::vector<char> is_locked(system_.sites());
    const auto is_free = [&](item_id s) { return s == no_item || is_locked[s] == 0; };
    const auto lock = [&](item_id s, bool with_neighbours) {
        if (s == no_item)
            return;
        is_locked[s] = 1;
        for (std::size_t i = 0; with_neighbours && i < chains_of_[s].size(); ++i)
            if (const item_id neighbour = served_[chains_of_[s][i]].second; neighbour != no_item)
                is_locked[neighbour] = 1;
    };
    spend_type spent = spent_;
    for (const move& m : moves) {
        const item_id home = m.in == no_item ? no_item : home_[m.in];
        if (!is_free(m.in) || !is_free(m.out) || !is_free(home) || !fits(m.in, m.out, spent))
            continue;
        if (m.in != no_item) {
            is_in[m.in] = 1;
            spent += static_cast<spend_type>(system_.cost[m.in]);
        }
        if (m.out != no_item) {
            is_in[m.out] = 0;
            spent -= static_cast<spend_type>(system_.cost[m.out]);
        }
        if (how == boldness::only_the_best)
            break;
        // A site that only shifts among its own targets hardly disturbs its neighbours.
        const bool disturbs = how == boldness::those_apart || home != m.out;
        lock(m.in, false);
        lock(m.out, disturbs);
        lock(home, disturbs);
    }
    std::vector<item_id> choice;
    for (item_id s{0}; s < system_.sites(); ++s)
        if (is_in[s] != 0)
            choice.push_back(s);
    return choice;
}

void swap_descent::run(std::vector<item_id> start, double least_gain, const listener& improved) {
    const std::uint64_t patient_until = work_.spent() + median_tuning::cheap_work;
    value_type paid = adopt(std::move(start));
    improved(chosen_, paid);
    // A short chain makes a loss look too small. The move that fails for that lengthens it.
    for (bool has_gained = true; has_gained || have_chains_grown_;) {
        has_gained = have_chains_grown_ = false;
        const std::vector<move> moves = gaining_moves();
        if (moves.empty())
            return;
        const std::vector<item_id> before = chosen_;
        std::vector<std::vector<item_id>> tries;
        for (const boldness how :
             {boldness::all_at_once, boldness::those_apart, boldness::only_the_best})
            tries.push_back(after(moves, how));
        tries.erase(std::unique(tries.begin(), tries.end()), tries.end());
        for (std::size_t i = 0; i < tries.size() && !has_gained; ++i)
            if (const value_type now = adopt(std::move(tries[i])); now < paid) {
                improved(chosen_, now);
                if (static_cast<double>(std::exchange(paid, now) - now) < least_gain &&
                    work_.spent() > patient_until)
                    return;
                has_gained = true;
            }
        if (!has_gained)
            adopt(before);
    }
}

/// Until the choice is within the system's allowance. Two neighbours may each be missed little only
/// because of the other, so they do not go at once.
void swap_descent::shed_excess() {
    while (spent_ > system_.allowance) {
        near_swaps();
        std::vector<move> drops;
        spend_type left = spent_;
        for (const auto& [loss, out] : leavers_)
            if (left > system_.allowance && system_.cost[out] > 0) {
                drops.push_back({-loss, no_item, out});
                left -= static_cast<spend_type>(system_.cost[out]);
            }
        adopt(after(drops, boldness::those_apart));
    }
}

void swap_descent::breathe(std::uint64_t most_work, double least_gain, const listener& improved) {
    BOOST_ASSERT(system_.rule != site_count::any);
    const std::uint64_t until = work_.spent() + most_work;
    std::vector<item_id> best = chosen_;
    value_type least = adopt(best);
    const auto keep_if_better = [&](const std::vector<item_id>& chosen, value_type paid) {
        BOOST_ASSERT(system_.rule == site_count::exactly_k ? spent_ == system_.allowance
                                                           : spent_ <= system_.allowance);
        if (paid >= least)
            return;
        least = paid;
        best = chosen;
        improved(best, least);
    };
    // A depth is a part of the allowance. The last is worth about one site.
    for (double depth = median_tuning::first_breath;
         depth * static_cast<double>(best.size()) >= 1 && work_.spent() < until;) {
        const value_type before = least;
        allowance_ += static_cast<spend_type>(depth * static_cast<double>(system_.allowance));
        run(best, least_gain, [](const std::vector<item_id>&, value_type) {});
        shed_excess();
        allowance_ = system_.allowance;
        run(chosen_, least_gain, keep_if_better);
        depth *= least < before ? 1 : median_tuning::breath_decay;
    }
}

std::vector<double> swap_descent::middle_payments() const {
    std::vector<double> middles;
    middles.reserve(served_.size());
    for (std::size_t t = 0; t < served_.size(); ++t) {
        // The end of a whole chain may be far beyond every link.
        const std::vector<value_type>& payments = system_.chains[t].payments;
        const value_type next =
            std::min(served_[t].second_payment, payments.empty() ? 0 : payments.back());
        middles.push_back(static_cast<double>(served_[t].first_payment +
                                              std::max(next, served_[t].first_payment)) /
                          2);
    }
    return middles;
}

} // namespace boost_tww::detail
