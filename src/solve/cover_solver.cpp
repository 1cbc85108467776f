#include "solve/cover_solver.hpp"

#include "covers/greedy_cover.hpp"
#include "problem/translate.hpp"
#include "reductions/full_cover.hpp"
#include "solve/least_search.hpp"
#include "solve/method_list.hpp"
#include "support/verify.hpp"

#include <algorithm>
#include <list>
#include <memory>
#include <numeric>
#include <utility>

namespace boost_tww::detail {

namespace {

/// A part's first turn has so much work for each of its entries, and a few milliseconds at least.
/// The bag tables settle a narrow part in that. Each later turn is twice as long.
constexpr std::uint64_t first_work_per_entry = 1000;
constexpr std::uint64_t least_first_work = 5'000'000;

/// A question and its searches, which last from one turn to the next.
struct cover_part {
    cover_part(cover_system system, const std::vector<site_id>& first, solver_call& call)
        : question(std::move(system), first), context{call.options, no_sequence, question.known,
                                                      call.limits},
          work(std::max(least_first_work, first_work_per_entry * question.system.size())) {
        question.known.expect(usual_method(call.options.method));
    }

    cover_question question;
    given_sequence no_sequence;
    search_context context;
    std::uint64_t work; // of its next turn
    std::unique_ptr<schedule> turns;
};

class cover_solver {
public:
    cover_solver(const cover_system& system, solver_call& call, solve_progress showing,
                 std::optional<value_type> enough)
        : system_(system), call_(call), showing_(showing), enough_(enough),
          methods_(call.options.method) {
        closed_.method = usual_method(call.options.method);
        closed_.proved_by = proof::first_bounds;
        closed_.has_solution = true;
    }

    least_result<vertex_id> solve() {
        auto first = first_numbers<site_id>(system_.sites());
        bool is_split = false;
        run([&] {
            meter work(call_.limits);
            first = greedy_cover(system_, work);
            first_cost_ = system_.cost_of(first);
            if (enough_ && first_cost_ <= enough_)
                return;
            split(first, work);
            is_split = true;
        });
        while (is_split && !open_.empty() && !call_.limits.is_over() && !is_decided())
            for (auto part = open_.begin(); part != open_.end() && !call_.limits.is_over();)
                part = take_turn(*part) ? std::next(part) : close(part);
        while (!open_.empty())
            close(open_.begin());
        if (!is_split || closed_.cost > system_.cost_of(first)) {
            closed_.vertices = system_.vertices_of(first);
            closed_.cost = system_.cost_of(first);
        }
        verify(closed_.lower_bound <= static_cast<spend_type>(closed_.cost),
               "a solution beats a bound");
        closed_.status = static_cast<spend_type>(closed_.cost) == closed_.lower_bound
                             ? status::optimal
                             : status::stopped;
        if (closed_.status == status::stopped)
            closed_.proved_by = proof::none;
        return std::move(closed_);
    }

private:
    void run(const std::function<void()>& work) {
        call_.run([this] { return progress(); }, work);
    }

    solve_progress progress() const {
        solve_progress now = showing_;
        now.states = closed_.states;
        value_type cost = closed_.cost;
        now.lower_bound = static_cast<value_type>(closed_.lower_bound);
        for (const cover_part& part : open_) {
            cost -= part.question.known.progress().value.value();
            now.lower_bound += part.question.lower_bound();
            now.states += part.question.known.progress().states;
        }
        now.cost = open_.empty() ? first_cost_ : cost;
        return now;
    }

    bool is_decided() const {
        if (!enough_)
            return false;
        const solve_progress now = progress();
        return now.cost <= enough_ || now.lower_bound > *enough_;
    }

    void split(const std::vector<site_id>& first, meter& work) {
        std::list<cover_part> parts;
        if (!call_.options.pruning) {
            auto all = first_numbers<site_id>(system_.sites());
            open_.emplace_back(system_.over(all, work), first, call_);
            return;
        }
        cover_kernel kernel = reduce_full_cover(system_, work);
        // The small parts come first, so that a limit leaves the least undone.
        std::stable_sort(
            kernel.parts.begin(), kernel.parts.end(),
            [](const cover_system& a, const cover_system& b) { return a.sites() < b.sites(); });
        for (cover_system& part : kernel.parts) {
            const std::vector<site_id> greedy = greedy_cover(part, work);
            parts.emplace_back(std::move(part), greedy, call_);
        }
        open_ = std::move(parts);
        closed_.vertices = system_.vertices_of(kernel.taken);
        closed_.cost = system_.cost_of(kernel.taken);
        closed_.lower_bound = static_cast<spend_type>(closed_.cost);
    }

    /// Returns whether the part needs another.
    bool take_turn(cover_part& part) {
        bool goes_on = false;
        bool was_left = false;
        if (enough_ && open_.size() == 1 &&
            closed_.lower_bound == static_cast<spend_type>(closed_.cost))
            part.question.known.ask_only(closed_.cost - *enough_);
        run([&] {
            if (!part.turns)
                part.turns = methods_.schedule_for(part.question, part.context);
            goes_on = part.turns->run(open_.size() == 1 ? schedule::no_pause : part.work);
            was_left = !goes_on && !part.question.known.settled();
        });
        part.work = std::min(2 * part.work, schedule::no_pause / 2);
        if (was_left && part.question.system.has_unit_demands())
            decide(part.question);
        return goes_on;
    }

    /// A method that has no search for covers is asked whether k sites are enough, for one k after
    /// another.
    void decide(cover_question& question) {
        least_search search(translate_full_cover(question.system), std::nullopt, nullptr, call_);
        search.start_from(question.known.result().vertices);
        const least_result<vertex_id> found = search.run();
        question.offer(numbered_as<site_id>(found.vertices));
        question.raise_bound(static_cast<value_type>(found.lower_bound));
        question.known.add_states(found.states);
        question.known.expect(found.method);
        if (found.proved_by != proof::first_bounds)
            question.known.credit(found.method);
    }

    /// Frees a part's searches, and adds what they have found.
    std::list<cover_part>::iterator close(std::list<cover_part>::iterator part) {
        const solve_result<vertex_id> found = part->question.known.result();
        for (const vertex_id s : found.vertices)
            closed_.vertices.push_back(system_.vertex[part->question.system.vertex[s]]);
        closed_.cost -= found.value;
        closed_.lower_bound += static_cast<spend_type>(-found.upper_bound);
        closed_.states += found.states;
        if (part->turns)
            closed_.method = found.method;
        if (found.proved_by != proof::none && found.proved_by != proof::first_bounds)
            closed_.proved_by = found.proved_by;
        return open_.erase(part);
    }

    const cover_system& system_;
    solver_call& call_;
    solve_progress showing_;
    std::optional<value_type> enough_;
    method_list methods_;
    std::optional<value_type> first_cost_;
    std::list<cover_part> open_;
    least_result<vertex_id> closed_; // the taken sites and the parts that are closed
};

} // namespace

least_result<vertex_id> solve_cover(const cover_system& system, solver_call& call,
                                    solve_progress showing, std::optional<value_type> enough) {
    return cover_solver(system, call, showing, enough).solve();
}

} // namespace boost_tww::detail
