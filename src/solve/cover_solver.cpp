#include "solve/cover_solver.hpp"

#include "covers/greedy_cover.hpp"
#include "problem/translate.hpp"
#include "reductions/full_cover.hpp"
#include "solve/least_search.hpp"
#include "solve/method_list.hpp"

#include <boost/assert.hpp>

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

/// The only part has turns of so much work beside a companion, some hundredths of a second.
constexpr std::uint64_t shared_turn = 20'000'000;

/// To show a visitor a cover takes a pass over all parts. With more than so many it sees one after
/// each round of turns, and not after every gain in one part.
constexpr std::size_t most_watched_parts = 64;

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
    cover_solver(const cover_system& system, solver_call& call, const cover_request& request)
        : system_(system), call_(call), enough_(request.enough), companion_(request.companion),
          methods_(call.options.method), is_in_start_(system.sites()),
          first_(first_numbers<site_id>(system.sites())) {
        closed_.method = usual_method(call.options.method);
        closed_.proved_by = proof::first_bounds;
        closed_.has_solution = true;
        closed_.value = closed_.upper_bound = closed_.target = request.value;
        if (request.start) {
            std::vector<vertex_id> start = *request.start;
            std::sort(start.begin(), start.end());
            for (site_id s{0}; s < system.sites(); ++s)
                is_in_start_[s] =
                    std::binary_search(start.begin(), start.end(), system.vertex[s]) ? 1 : 0;
            first_.erase(std::remove_if(first_.begin(), first_.end(),
                                        [&](site_id s) { return is_in_start_[s] == 0; }),
                         first_.end());
            BOOST_ASSERT(system.is_cover(first_));
        }
        first_cost_ = system.cost_of(first_);
    }

    answer<vertex_id> solve() {
        const search_view view(call_, [this](bool with_vertices) { return so_far(with_vertices); });
        view.notice();
        call_.run([&] {
            meter work(call_.limits);
            if (auto greedy = greedy_cover(system_, work); system_.cost_of(greedy) <= first_cost_) {
                first_ = std::move(greedy);
                first_cost_ = system_.cost_of(first_);
                view.notice();
            }
            if (!enough_ || first_cost_ > *enough_)
                split(work);
        });
        while (!open_.empty() && !is_over() && !is_decided()) {
            view.notice();
            for (auto part = open_.begin(); part != open_.end() && !is_over();) {
                if (open_.size() <= most_watched_parts)
                    part->question.known.on_change = view.listener();
                part = take_turn(*part) ? std::next(part) : close(part);
            }
        }
        while (!open_.empty())
            close(open_.begin());
        return so_far(true);
    }

private:
    /// The parts' covers unfolded, or the first cover of the whole if that is cheaper.
    answer<vertex_id> so_far(bool with_vertices) const {
        answer<vertex_id> now = with_vertices ? closed_ : answer<vertex_id>{closed_, {}};
        for (const cover_part& part : open_)
            add_part(now, part,
                     with_vertices ? part.question.known.result()
                                   : answer<vertex_id>{part.question.known.summary(), {}});
        if (!is_split_ || now.cost > first_cost_) {
            now.vertices = with_vertices ? system_.vertices_of(first_) : std::vector<vertex_id>();
            now.cost = first_cost_;
        } else if (with_vertices) {
            const std::vector<site_id> cover = kernel_.unfolded(now.vertices);
            BOOST_ASSERT(system_.is_cover(cover) && system_.cost_of(cover) == now.cost);
            now.vertices = system_.vertices_of(cover);
        }
        now.status = now.cost == now.lower_bound ? status::optimal : status::stopped;
        if (now.status == status::stopped)
            now.proved_by = proof::none;
        return now;
    }

    static void add_part(answer<vertex_id>& whole, const cover_part& part,
                         const answer<vertex_id>& found) {
        for (const vertex_id s : found.vertices)
            whole.vertices.push_back(part.question.system.vertex[s]);
        whole.cost -= found.value;
        whole.lower_bound -= found.upper_bound;
        const method before = whole.method;
        add_effort(whole, found);
        if (!part.turns)
            whole.method = before;
    }

    bool is_over() const { return is_given_up_ || call_.limits.is_over(); }

    bool is_decided() const {
        if (!enough_)
            return false;
        const answer_summary now = so_far(false);
        return now.cost <= *enough_ || now.lower_bound > *enough_;
    }

    /// The greedy cover of a part, or the caller's start if that covers it for less.
    std::vector<site_id> first_cover_of(const cover_system& part, meter& work) const {
        std::vector<site_id> greedy = greedy_cover(part, work);
        std::vector<site_id> given;
        for (site_id s{0}; s < part.sites(); ++s)
            if (is_in_start_[part.vertex[s]] != 0)
                given.push_back(s);
        return part.cost_of(given) < part.cost_of(greedy) && part.is_cover(given) ? given : greedy;
    }

    void split(meter& work) {
        std::list<cover_part> parts;
        if (!call_.options.pruning) {
            auto all = first_numbers<site_id>(system_.sites());
            open_.emplace_back(system_.over(all, work), first_, call_);
            kernel_ = cover_kernel(system_.sites());
            is_split_ = true;
            return;
        }
        cover_kernel kernel = reduce_full_cover(system_, work);
        kernel.fold_flags(is_in_start_);
        // The small parts come first, so that a limit leaves the least undone.
        std::stable_sort(
            kernel.parts.begin(), kernel.parts.end(),
            [](const cover_system& a, const cover_system& b) { return a.sites() < b.sites(); });
        for (cover_system& part : std::exchange(kernel.parts, {})) {
            const std::vector<site_id> first = first_cover_of(part, work);
            parts.emplace_back(std::move(part), first, call_);
        }
        open_ = std::move(parts);
        closed_.lower_bound = closed_.cost = kernel.spent();
        kernel_ = std::move(kernel);
        is_split_ = true;
    }

    /// Returns whether the part needs another.
    bool take_turn(cover_part& part) {
        bool goes_on = false;
        bool was_left = false;
        if (enough_ && open_.size() == 1 && closed_.lower_bound == closed_.cost)
            part.question.known.ask_only(closed_.cost - *enough_);
        call_.run([&] {
            if (!part.turns)
                part.turns = methods_.schedule_for(part.question, part.context);
            const std::uint64_t work = open_.size() > 1 ? part.work
                                       : companion_     ? shared_turn
                                                        : schedule::no_pause;
            goes_on = part.turns->run(work);
            is_given_up_ = goes_on && companion_ && !companion_(work);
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
        const answer<vertex_id> found = search.run();
        question.offer(numbered_as<site_id>(found.vertices));
        question.raise_bound(found.lower_bound);
        question.known.add_states(found.states);
        question.known.expect(found.method);
        if (found.proved_by != proof::first_bounds)
            question.known.credit(found.method);
    }

    /// Frees a part's searches, and adds what they have found.
    std::list<cover_part>::iterator close(std::list<cover_part>::iterator part) {
        add_part(closed_, *part, part->question.known.result());
        return open_.erase(part);
    }

    const cover_system& system_;
    solver_call& call_;
    std::optional<value_type> enough_;
    std::function<bool(std::uint64_t)> companion_;
    bool is_given_up_ = false;
    method_list methods_;
    std::vector<char> is_in_start_;
    std::vector<site_id> first_; // a cover of the whole
    value_type first_cost_;
    bool is_split_ = false;
    std::list<cover_part> open_;
    cover_kernel kernel_;      // without its parts
    answer<vertex_id> closed_; // what that has spent, and the sites of the parts that are closed
};

} // namespace

answer<vertex_id> solve_cover(const cover_system& system, solver_call& call,
                              const cover_request& request) {
    return cover_solver(system, call, request).solve();
}

} // namespace boost_tww::detail
