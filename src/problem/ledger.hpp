#ifndef BOOST_TWW_SRC_PROBLEM_LEDGER_HPP
#define BOOST_TWW_SRC_PROBLEM_LEDGER_HPP

#include <boost_tww/answer.hpp>
#include <boost_tww/detail/adjacency.hpp>

#include <atomic>
#include <functional>
#include <mutex>
#include <thread>

namespace boost_tww::detail {

/// What the methods and threads of one call know: the best solution and the best bound.
class ledger {
public:
    /// No solution is worth less than `floor` or more than `ceiling`.
    ledger(value_type floor, value_type ceiling, std::optional<value_type> at_least);

    /// The least value that is still worth finding. It only rises, and a search may discard
    /// whatever cannot reach it.
    value_type need() const { return need_; }
    value_type upper_bound() const { return upper_; }
    bool has_solution() const { return has_solution_; }

    /// Whether the question is answered.
    bool settled() const { return reached_ || upper_ < need_; }

    /// Keeps the solution unless a better one is known.
    void offer(value_type value, const std::vector<vertex_id>& vertices);

    /// Of the solutions that reach `need()`, none is worth more than `bound`.
    void bound(value_type bound);

    /// Makes it a question of this threshold. There is a solution, and no search is running.
    void ask_only(value_type at_least);

    /// No solution reaches `need()`.
    void exhausted() { bound(floor_ - 1); }

    void add_states(std::uint64_t states) { states_ += states; }
    void note_width(std::size_t width);

    /// Names the method to report if none is credited.
    void expect(method likely);

    /// Credits a method with the answer, if the calling thread settled the question and no method
    /// has been credited. An answer without a credit is that of the first bounds.
    /// `method::automatic` stands for work that is no method's, and passes the credit to the one
    /// that last lowered the bound.
    void credit(method used);

    /// That of the best solution, if there is one.
    std::optional<value_type> best_value() const;

    answer_summary summary() const;
    answer<vertex_id> result() const;

    /// Hears of each better solution and bound, on the thread that has found it.
    std::function<void()> on_change;

private:
    void note_settler();
    answer_summary unlocked_summary() const;

    mutable std::mutex mutex_;
    value_type floor_;
    std::optional<value_type> at_least_;
    answer<vertex_id> best_;
    std::thread::id settler_;
    std::atomic<value_type> need_;
    std::atomic<value_type> upper_;
    value_type credited_upper_; // at the last call of `credit`
    method bounder_ = method::automatic;
    std::atomic<bool> has_solution_{false};
    std::atomic<bool> reached_{false};
    std::atomic<std::uint64_t> states_{0};
};

} // namespace boost_tww::detail

#endif
