#ifndef BOOST_TWW_SOLVE_SOLVER_CALL_HPP
#define BOOST_TWW_SOLVE_SOLVER_CALL_HPP

#include "support/limits.hpp"

#include <boost_tww/detail/engine.hpp>

#include <deque>
#include <functional>
#include <mutex>
#include <optional>
#include <utility>
#include <vector>

namespace boost_tww::detail {

/// The options, limits and callbacks of one public call. All the questions that it asks on the way
/// share them.
class solver_call {
public:
    /// Throws `invalid_input` for unusable options. The request must outlive the call, whose clock
    /// starts here.
    explicit solver_call(const search_request& given, goal best = goal::most_value);

    /// Runs `work` until it returns or meets a limit, and says whether it has returned.
    bool run(const std::function<void()>& work);

    /// Lets the callbacks have their say, and tells whether the time is up or one has cancelled.
    bool is_over() {
        return !run([this] { limits.poll(); });
    }

    /// The caller's sequence, or null.
    const std::vector<vertex_pair>* sequence() const {
        return given_.sequence ? &*given_.sequence : nullptr;
    }

    /// The solution to start from. Only the first to ask gets it.
    std::optional<std::vector<vertex_id>> take_start() {
        return std::exchange(start_, std::nullopt);
    }

    /// Shows the visitor all that it has not seen, up to the final answer.
    void finish(const answer<vertex_id>& last);

    search_settings options;
    call_limits limits;

    /// Puts the answers to the problem at hand into the caller's terms. See `posed_question`.
    std::function<void(answer<vertex_id>&)> restore;

    /// What the callback sees while no search is in view.
    answer_summary last_shown;

private:
    friend class search_view;
    using snapshot = std::function<answer<vertex_id>(bool with_vertices)>;

    solve_progress progress();
    void notice(answer<vertex_id> now);
    bool deliver();

    const search_request& given_;
    goal goal_;
    std::optional<std::vector<vertex_id>> start_;
    std::vector<snapshot> views_; // the outermost first

    std::mutex mutex_; // for what follows
    std::deque<std::pair<search_event, answer<vertex_id>>> events_;
    std::optional<answer_summary> best_solution_;
    std::optional<answer_summary> best_bound_;
    bool has_visitor_stopped_ = false;
};

/// Shows a search to the caller while it lives, unless that is only a step of another.
class search_view {
public:
    /// `so_far(with_vertices)` is the answer so far. Its states are those that no search inside it
    /// is still counting.
    search_view(solver_call& call, std::function<answer<vertex_id>(bool)> so_far);
    search_view(const search_view&) = delete;
    search_view& operator=(const search_view&) = delete;
    ~search_view() { call_.views_.pop_back(); }

    /// To be called after each better solution or bound, on any thread on which `so_far` can run.
    /// It is empty if nobody listens, and must not outlive this.
    const std::function<void()>& listener() const { return listener_; }

    void notice() const {
        if (listener_)
            listener_();
    }

private:
    solver_call& call_;
    std::function<void()> listener_;
};

} // namespace boost_tww::detail

#endif
