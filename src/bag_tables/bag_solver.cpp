#include "bag_tables/bag_solver.hpp"

#include "heuristics/local_search.hpp"
#include "problem/knapsack.hpp"
#include "relaxation/relaxation.hpp"

#include <boost/assert.hpp>

#include <algorithm>
#include <functional>

namespace boost_tww::detail {

bag_solver::bag_solver(set_system system, const bag_effort& effort, call_limits& limits)
    : effort_(effort), work_(limits), system_(std::move(system)),
      layout_(system_, effort.region_items, work_), curve_(system_.base), chooser_(layout_) {}

bool bag_solver::asks_for_everything() const {
    return least_ != nullptr && effort_.pruning && least_->target == layout_.base + layout_.total &&
           chooser_.for_everything();
}

void bag_solver::ask(const coverage_problem& p, ledger& known, least_record* least) {
    p_ = &p;
    known_ = &known;
    least_ = least;
    system_.allow(p.allowance());
    BOOST_ASSERT(system_.k == p.rule.k || p.allows_fewer());
    // A search gives up what its question does not need, and only the need for everything never
    // falls.
    if (is_counting_ || !asks_for_everything())
        search_.reset();
    is_counting_ = false;
    chooser_.restart();
    phase_ = phase::unrelaxed;
    relaxation_ = {};
    layout_.multipliers.clear();
    if (curve_.lines().empty())
        return;
    report_bounds();
    offer_blends();
}

/// The k-th best score at the duals of the relaxation.
double bag_solver::guess_price() const {
    std::vector<double> scores = scores_at_duals(system_);
    if (system_.budget)
        return merit_at_budget(scores, system_.cost, *system_.budget);
    const auto kth = scores.begin() + (system_.k - 1);
    std::nth_element(scores.begin(), kth, scores.end(), std::greater<>());
    return *kth;
}

void bag_solver::relax_further() {
    relaxation_.run_next(system_, *known_, work_);
    if (!relaxation_.is_solved() || known_->settled())
        return;
    layout_.take_multipliers(system_);
    search_.reset();
    rounds_ = {};
    phase_ = phase::at_relaxed_price;
    search_at(chooser_.close_to(guess_price()));
}

void bag_solver::step() {
    try {
        take_step();
    } catch (...) {
        // A network that was left in the middle of a change has a false bound. The curve has only
        // what finished rounds have shown.
        search_.reset();
        throw;
    }
}

void bag_solver::take_step() {
    const bool is_open = search_ && !search_->is_exhausted();
    if (phase_ == phase::unrelaxed && is_open && effort_.pruning && !is_counting_ &&
        !asks_for_everything() && (own_bound() > known_->upper_bound() || !rounds_.is_gaining()))
        phase_ = phase::relaxing;
    if (phase_ == phase::relaxing)
        return relax_further();
    if (phase_ == phase::at_relaxed_price && !is_open)
        phase_ = phase::relaxed;

    const std::optional<item_price> price = next_price(is_open);
    price ? search_at(*price) : count_items();
    known_->add_states(search_->take_rows_made());
    is_easy_ = is_easy_ && search_->is_exhausted();
}

/// Nothing if the items are to be counted. `is_open` says whether the last search is unfinished.
std::optional<item_price> bag_solver::next_price(bool is_open) {
    if (is_counting_ || !effort_.pruning)
        return std::nullopt;
    if (phase_ == phase::at_relaxed_price)
        return search_->price();
    if (asks_for_everything())
        return search_ && !is_open ? std::nullopt : chooser_.for_everything();
    return chooser_.next(curve_, k(), curve_.lines().empty() ? guess_price() : 0,
                         is_open ? std::optional(search_->price()) : std::nullopt);
}

void bag_solver::search_at(item_price price) {
    BOOST_ASSERT(chooser_.fits(price));
    // The first round is after a choice, however poor. Later ones are after one that is news.
    value_type need = any_value;
    if (search_ && !search_->is_exhausted() && search_->price() == price) {
        rows_ = std::min(rows_ * bag_tuning::row_growth, effort_.most_rows);
        need = asks_for_everything()
                   ? price.net(least_->target,
                               least_->best ? least_->best_spends - 1 : layout_.total_count)
                   : price.net(std::min(known_->need(), known_->upper_bound()), k());
        need = std::max(need, curve_.best_net(price) + 1);
    } else {
        search_.emplace(layout_, price, std::nullopt, chooser_.room(), effort_, work_);
        rows_ = effort_.first_rows;
    }
    const value_type gap = search_->upper_bound() - need;
    search_->refine(need, rows_, work_);
    if (need != any_value)
        rounds_.note(gap, search_->upper_bound() - need);
    curve_.add(value_curve::line{price, search_->upper_bound()});
    learn(search_->best(), price);
    report_bounds();
    offer_blends();
}

void bag_solver::count_items() {
    if (std::exchange(is_counting_, true)) {
        rows_ = std::min(rows_ * bag_tuning::row_growth, effort_.most_rows);
    } else {
        const value_curve::line* const lowest = curve_.lowest_at(k());
        const value_curve::line bound =
            lowest != nullptr ? *lowest : value_curve::line{{0, 1}, layout_.base + layout_.total};
        const value_type gap =
            effort_.pruning ? bound.best_net - bound.price.net(known_->need(), k()) : value_limit;
        search_.emplace(layout_, bound.price,
                        count_rule{k(), system_.allows_fewer(), std::max<value_type>(gap, 0)},
                        chooser_.room(), effort_, work_);
        rows_ = effort_.first_rows;
    }
    const item_price price = search_->price();
    search_->refine(effort_.pruning ? price.net(known_->need(), k()) : any_value, rows_, work_);
    if (search_->has_solution()) {
        const std::vector<item_id> items = search_->best();
        BOOST_ASSERT(system_.allows_fewer() ? layout_.count_of(items) <= k() : items.size() == k());
        offer(items);
    }
    if (const value_type bound = search_->upper_bound(); bound == no_solution)
        known_->exhausted();
    else
        known_->bound(price.gross(bound, k()));
}

/// Adds a choice to the curve. Dives that were cut short are good in different places, so its
/// blends with the nearest known choices may be better than any of them.
void bag_solver::learn(std::vector<item_id> items, item_price price) {
    const auto add = [&](std::vector<item_id> chosen) {
        const value_type value = layout_.value_of(chosen);
        if (least_ != nullptr && value >= least_->target)
            least_->offer(system_.solution(chosen));
        const spend_type count = layout_.count_of(chosen);
        curve_.add(value_curve::point{std::move(chosen), value, count});
    };
    std::vector<std::vector<item_id>> blends;
    if (!is_easy_ || !search_->is_exhausted())
        for (const value_curve::point* const known : {&curve_.below(k()), curve_.above(k())})
            if (known != nullptr && known->count > 0)
                blends.push_back(blend(layout_, known->items, items, work_).best_at(price));
    add(std::move(items));
    std::for_each(blends.begin(), blends.end(), add);
}

void bag_solver::report_bounds() {
    known_->bound(own_bound());
    if (least_ == nullptr)
        return;
    for (const value_curve::line& l : curve_.lines())
        if (const value_type missing = l.price.net(least_->target, 0) - l.best_net;
            l.price.amount > 0 && missing > 0)
            least_->raise_bound(static_cast<spend_type>(
                std::min<value_type>(-floor_divide(-missing, l.price.amount),
                                     static_cast<value_type>(layout_.total_count) + 1)));
}

void bag_solver::offer_blends() {
    const value_curve::point& fewer = curve_.below(k());
    const value_curve::point* const more = curve_.above(k());
    if (known_->settled() && known_->has_solution())
        return;
    if (more == nullptr || fewer.count == k())
        return offer(fewer.items);
    if (fewer.count == 0)
        return offer(more->items);
    for (const std::vector<item_id>& items : blend(layout_, fewer.items, more->items, work_)
                                                 .around(k(), chooser_.tie(fewer, *more), work_)) {
        offer(items);
        if (known_->settled())
            return;
    }
}

/// Brings a choice to k items, and improves it by swaps unless it settles the question as it is.
void bag_solver::offer(const std::vector<item_id>& items) {
    if (system_.budget ? layout_.count_of(items) <= k() : items.size() == k()) {
        offer_filled(*p_, system_.solution(items), layout_.value_of(items), *known_);
        if (known_->settled())
            return;
    }
    local_search search(system_, work_);
    search.adopt(items);
    search.fill_greedily();
    if (!search.complete())
        return;
    if (search.value() < known_->upper_bound())
        search.descend();
    offer_filled(*p_, search.solution(), search.value(), *known_);
}

value_type bag_solver::own_bound() const {
    const value_curve::line* const lowest = curve_.lowest_at(k());
    return lowest != nullptr ? lowest->price.gross(lowest->best_net, k()) : value_limit;
}

// A search for everything does not lower the bound at k until it ends, and one that is about to
// start from the relaxation has no bound yet.
search_progress bag_solver::progress() const {
    search_progress now;
    now.rounds = rounds_;
    if (!asks_for_everything() && phase_ != phase::relaxing)
        now.bound = own_bound();
    return now;
}

} // namespace boost_tww::detail
