#include "covers/clause_solver.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

namespace boost_tww::detail {

namespace {

/// MiniSat's values: activities fade by this with each conflict, and restarts come after multiples
/// of so many conflicts.
constexpr double activity_decay = 0.95;
constexpr std::uint64_t restart_unit = 100;

/// Learnt clauses are halved after so many conflicts, times the root of the thousands so far. Those
/// with no more than so many levels always stay.
constexpr double forgetting_interval = 1000;
constexpr std::uint32_t glue_levels = 2;

} // namespace

clause_solver::clause_solver(std::uint32_t variables, meter& work)
    : work_(work), lease_(work.limits()), watches_(2 * std::size_t{variables}),
      value_(2 * std::size_t{variables}), variables_(variables) {
    requeue();
}

/// Rids the queue of stale entries, and scales the activities down before they overflow.
void clause_solver::requeue() {
    work_.spend(20 * variables_.size());
    queue_ = {};
    for (std::uint32_t v = 0; v < variables_.size(); ++v) {
        queue_.emplace(variables_[v].activity /= bump_, v);
        variables_[v].is_queued = true;
    }
    bump_ = 1;
}

clause_solver::clause_ref clause_solver::store(span<literal> clause, std::uint32_t levels) {
    const clause_ref c = store_.size();
    store_.insert(store_.end(), {static_cast<std::uint32_t>(clause.size()), levels});
    store_.insert(store_.end(), clause.begin(), clause.end());
    watches_[clause[0]].push_back({c, clause[1]});
    watches_[clause[1]].push_back({c, clause[0]});
    return c;
}

void clause_solver::add(span<literal> clause) {
    work_.spend(30 + clause.size());
    if (clause.size() > 1)
        store(clause, 0);
    else if (clause.empty() || value_[clause[0]] < 0)
        is_refuted_ = true;
    else if (value_[clause[0]] == 0)
        assign(clause[0], no_clause);
}

void clause_solver::assign(literal l, clause_ref reason) {
    value_[l] = 1;
    value_[l ^ 1] = -1;
    variables_[l / 2].reason = reason;
    variables_[l / 2].level = static_cast<std::uint32_t>(level_starts_.size());
    trail_.push_back(l);
}

/// Puts the falsified literal second in its clause, and watches another in its place if one is not
/// false.
bool clause_solver::moves_watch(clause_ref c, literal falsified) {
    literal* const own = &store_[c + 2];
    if (own[0] == falsified)
        std::swap(own[0], own[1]);
    for (std::uint32_t i = 2; value_[own[0]] <= 0 && i < store_[c]; ++i)
        if (value_[own[i]] >= 0) {
            std::swap(own[1], own[i]);
            watches_[own[1]].push_back({c, own[0]});
            return true;
        }
    return false;
}

/// Returns a clause that is false, if it meets one.
clause_solver::clause_ref clause_solver::propagate() {
    clause_ref conflict = no_clause;
    while (conflict == no_clause && propagated_ < trail_.size()) {
        const literal falsified = trail_[propagated_++] ^ 1;
        std::vector<watch>& watching = watches_[falsified];
        work_.spend(15 + 4 * watching.size());
        std::size_t kept = 0;
        for (watch w : watching) {
            if (conflict == no_clause && value_[w.blocker] <= 0) {
                if (moves_watch(w.clause, falsified))
                    continue;
                w.blocker = literals(w.clause)[0];
                if (value_[w.blocker] < 0)
                    conflict = w.clause;
                else if (value_[w.blocker] == 0)
                    assign(w.blocker, w.clause);
            }
            watching[kept++] = w;
        }
        watching.resize(kept);
    }
    return conflict;
}

/// Resolves the conflict with reasons until one literal of the last level is left, which comes
/// first in `learnt_`. Then drops those that the others imply.
void clause_solver::analyse(clause_ref conflict) {
    learnt_.assign(1, 0);
    std::size_t pending = 0;
    std::size_t place = trail_.size();
    for (clause_ref c = conflict;; c = variables_[trail_[place] / 2].reason) {
        // The first literal of a reason is the one that it implied.
        const span<literal> own = literals(c);
        work_.spend(20 * own.size());
        for (std::size_t i = place == trail_.size() ? 0 : 1; i < own.size(); ++i)
            if (variable_state& v = variables_[own[i] / 2];
                v.level > 0 && !std::exchange(v.is_seen, true)) {
                v.activity += bump_;
                v.is_queued = false;
                v.level == level_starts_.size() ? void(++pending) : learnt_.push_back(own[i]);
            }
        while (!std::exchange(variables_[trail_[--place] / 2].is_seen, false)) {
        }
        if (--pending == 0)
            break;
    }
    learnt_[0] = trail_[place] ^ 1;

    const auto is_needed = [&](literal l) {
        const clause_ref reason = variables_[l / 2].reason;
        return reason == no_clause ||
               std::any_of(literals(reason).begin(), literals(reason).end(), [&](literal other) {
                   return !variables_[other / 2].is_seen && variables_[other / 2].level > 0;
               });
    };
    const auto implied = std::partition(learnt_.begin() + 1, learnt_.end(), is_needed);
    for (const literal l : learnt_)
        variables_[l / 2].is_seen = false;
    learnt_.erase(implied, learnt_.end());
}

/// Goes back to where `learnt_` implies its first literal.
void clause_solver::learn() {
    const auto level_of = [&](literal l) { return variables_[l / 2].level; };
    std::sort(learnt_.begin(), learnt_.end(), [&](literal a, literal b) {
        return std::pair(level_of(a), a) > std::pair(level_of(b), b);
    });
    std::uint32_t levels = 1;
    for (std::size_t i = 1; i < learnt_.size(); ++i)
        levels += level_of(learnt_[i]) != level_of(learnt_[i - 1]) ? 1 : 0;
    backtrack(learnt_.size() > 1 ? level_of(learnt_[1]) : 0);
    assign(learnt_[0], learnt_.size() > 1 ? store(learnt_, levels) : no_clause);
    bump_ /= activity_decay;
    ++conflicts_;
    if (bump_ > 1e100 || queue_.size() > 4 * variables_.size())
        requeue();
}

void clause_solver::backtrack(std::size_t level) {
    if (level == level_starts_.size())
        return;
    for (propagated_ = level_starts_[level]; trail_.size() > propagated_; trail_.pop_back()) {
        const literal l = trail_.back();
        value_[l] = value_[l ^ 1] = 0;
        variable_state& v = variables_[l / 2];
        v.phase = l == is_true(l / 2);
        if (!std::exchange(v.is_queued, true))
            queue_.emplace(v.activity, l / 2);
    }
    level_starts_.resize(level);
}

/// False if every variable has a value.
bool clause_solver::decide() {
    while (trail_.size() < variables_.size()) {
        work_.spend(100);
        const auto [activity, v] = queue_.top();
        queue_.pop();
        if (activity != variables_[v].activity)
            continue;
        variables_[v].is_queued = false;
        if (value_[is_true(v)] == 0) {
            level_starts_.push_back(trail_.size());
            assign(variables_[v].phase ? is_true(v) : is_false(v), no_clause);
            return true;
        }
    }
    return false;
}

/// Drops the worse half of the learnt clauses. No decision is made, so no reason is needed.
void clause_solver::forget() {
    work_.spend(5 * store_.size());
    std::vector<std::uint32_t> levels{glue_levels};
    for (clause_ref c = 0; c < store_.size(); c += 2 + store_[c])
        if (store_[c + 1] > glue_levels)
            levels.push_back(store_[c + 1]);
    const auto median = levels.begin() + static_cast<std::ptrdiff_t>(levels.size() / 2);
    std::nth_element(levels.begin(), median, levels.end());
    const std::vector<std::uint32_t> old = std::exchange(store_, {});
    for (std::vector<watch>& watching : watches_)
        watching.clear();
    for (clause_ref c = 0; c < old.size(); c += 2 + old[c])
        if (old[c + 1] <= glue_levels || old[c + 1] < *median)
            store({&old[c + 2], old[c]}, old[c + 1]);
}

void clause_solver::restart() {
    backtrack(0);
    // Knuth's form of the sequence 1, 1, 2, 1, 1, 2, 4, 1...
    next_restart_ = conflicts_ + restart_unit * luby_;
    const bool ends_run = (luby_count_ & (~luby_count_ + 1)) == luby_;
    luby_count_ += ends_run ? 1 : 0;
    luby_ = ends_run ? 1 : 2 * luby_;
    if (conflicts_ >= next_forgetting_) {
        forget();
        next_forgetting_ = conflicts_ + static_cast<std::uint64_t>(
                                            forgetting_interval *
                                            std::sqrt(1 + static_cast<double>(conflicts_) / 1000));
    }
    constexpr std::size_t bytes_per_entry = 16; // with the watches
    constexpr std::size_t bytes_per_variable = 160;
    lease_.resize(bytes_per_entry * store_.size() + bytes_per_variable * variables_.size());
}

std::optional<bool> clause_solver::run(std::uint64_t until) {
    while (!is_refuted_ && work_.spent() < until) {
        if (const clause_ref conflict = propagate(); conflict == no_clause) {
            if (conflicts_ >= next_restart_)
                restart();
            if (!decide())
                return true;
        } else if (level_starts_.empty()) {
            is_refuted_ = true;
        } else {
            analyse(conflict);
            learn();
        }
    }
    return is_refuted_ ? std::optional(false) : std::nullopt;
}

} // namespace boost_tww::detail
