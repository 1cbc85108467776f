#include "problem/ledger.hpp"

#include "support/verify.hpp"

#include <boost/assert.hpp>

#include <algorithm>
#include <utility>

namespace boost_tww::detail {

namespace {

proof proof_by(method used) {
    switch (used) {
    case method::twin_width: return proof::twin_width;
    case method::branch_and_bound: return proof::branch_and_bound;
    case method::bag_tables: return proof::bag_tables;
    case method::automatic: break;
    }
    return proof::none;
}

} // namespace

ledger::ledger(value_type floor, value_type ceiling, std::optional<value_type> at_least)
    : floor_(floor), at_least_(at_least), need_(floor), upper_(ceiling), credited_upper_(ceiling) {}

void ledger::offer(value_type value, const std::vector<vertex_id>& vertices) {
    std::unique_lock<std::mutex> lock(mutex_);
    BOOST_ASSERT(floor_ <= value);
    verify(value <= upper_, "a solution beats a bound");
    if (best_.has_solution && value < best_.value)
        return;
    const bool is_better = !best_.has_solution || value > best_.value;
    best_.has_solution = has_solution_ = true;
    best_.value = value;
    best_.vertices = vertices;
    // The threshold applies only from the first solution on, so that "no" and "infeasible" are
    // told apart.
    need_ = std::max({need_.load(), value + 1, std::min(at_least_.value_or(floor_), upper_ + 1)});
    reached_ = at_least_ && value >= *at_least_;
    note_settler();
    lock.unlock();
    if (is_better && on_change)
        on_change();
}

void ledger::bound(value_type bound) {
    std::unique_lock<std::mutex> lock(mutex_);
    const value_type before = upper_;
    upper_ = std::min(before, std::max(bound, need_ - 1));
    const bool is_better = upper_ < before;
    note_settler();
    lock.unlock();
    if (is_better && on_change)
        on_change();
}

void ledger::ask_only(value_type at_least) {
    const std::lock_guard<std::mutex> lock(mutex_);
    BOOST_ASSERT(best_.has_solution);
    at_least_ = at_least;
    need_ = std::max(need_.load(), std::min(at_least, upper_ + 1));
    reached_ = best_.value >= at_least;
}

void ledger::note_settler() {
    if (settled() && settler_ == std::thread::id())
        settler_ = std::this_thread::get_id();
}

void ledger::note_width(std::size_t width) {
    const std::lock_guard<std::mutex> lock(mutex_);
    best_.width = width;
}

void ledger::expect(method likely) {
    const std::lock_guard<std::mutex> lock(mutex_);
    best_.method = likely;
}

void ledger::credit(method used) {
    const std::lock_guard<std::mutex> lock(mutex_);
    if (std::exchange(credited_upper_, upper_.load()) > upper_)
        bounder_ = used;
    if (used == method::automatic)
        used = bounder_;
    if (settler_ != std::this_thread::get_id() || best_.proved_by != proof::none ||
        used == method::automatic)
        return;
    best_.method = used;
    best_.proved_by = proof_by(used);
}

std::optional<value_type> ledger::best_value() const {
    const std::lock_guard<std::mutex> lock(mutex_);
    return best_.has_solution ? std::optional(best_.value) : std::nullopt;
}

answer_summary ledger::summary() const {
    const std::lock_guard<std::mutex> lock(mutex_);
    return unlocked_summary();
}

answer<vertex_id> ledger::result() const {
    const std::lock_guard<std::mutex> lock(mutex_);
    const answer_summary summary = unlocked_summary(); // as a temporary it crashes g++ 12
    return {summary, best_.vertices};
}

answer_summary ledger::unlocked_summary() const {
    answer_summary r = best_;
    r.states = states_;
    const bool infeasible = upper_ < floor_;
    r.upper_bound = infeasible ? 0 : upper_.load();
    if (at_least_ && (reached_ || infeasible || upper_ < *at_least_))
        r.holds = reached_.load();
    if (infeasible)
        r.status = status::infeasible;
    else if (r.has_solution && r.value == r.upper_bound)
        r.status = status::optimal;
    else
        r.status = r.holds ? status::decided : status::stopped;
    if (r.status != status::stopped && r.proved_by == proof::none)
        r.proved_by = proof::first_bounds;
    if (r.method != method::twin_width)
        r.width.reset();
    return r;
}

} // namespace boost_tww::detail
