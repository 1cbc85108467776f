#include "graph/rounding.hpp"
#include "problem/translate.hpp"
#include "solve/evaluate.hpp"
#include "solve/first_choices.hpp"
#include "solve/key_targets.hpp"
#include "solve/posed_question.hpp"
#include "solve/radius_walk.hpp"
#include "solve/service_table.hpp"
#include "solve/solvers.hpp"
#include "support/values.hpp"
#include "support/verify.hpp"

#include <algorithm>
#include <cmath>

namespace boost_tww::detail {

namespace {

/// A sample has so many targets and candidates for each site, and this many at least, at which a
/// share is off by about a hundredth. It is taken if it thins the targets by the third factor.
constexpr std::size_t sampled_per_site = 20;
constexpr std::size_t least_sample = 1000;
constexpr std::size_t least_thinning = 4;

/// The walk has this many times the work of a proof until its own work is `patience` times that at
/// its last find, and then this part.
constexpr std::uint64_t gaining_walk = 2;
constexpr std::uint64_t idle_walk_divisor = 2;
constexpr std::uint64_t walk_patience = 4;

/// A larger radius never reaches less, and the least one is a distance from a site to a target. So
/// the search asks whether the allowance is enough at one radius after another. It doubles the
/// radius until it is, which keeps the reaches short, and then bisects the distances that occur
/// below. Both are first done by the front end alone, so that a run which is stopped in a hard
/// question has a good answer. Where all must be reached, the questions are about `key_targets`,
/// and a `radius_walk` goes on improving the answer while one of them is hard.
class radius_search {
public:
    /// The question's arcs have lengths.
    radius_search(resolved_question q, solver_call& call)
        : q_(std::move(q)), input_(*q_.input), allowed_(q_.allowed.value()), call_(call),
          work_(call.limits, grace_work), keys_(input_), total_(q_.total()),
          is_cover_(q_.is_monotone() && q_.target() == total_), result_(not_begun(q_, call)) {
        candidates_ = q_.candidates();
        sites_ = candidates_;
        sites_.insert(sites_.end(), input_.fixed.begin(), input_.fixed.end());
        result_.proved_by = proof::first_bounds;
    }

    answer<vertex_id> run() {
        view_.emplace(call_, [this](bool) { return so_far(); });
        bool is_settled = false;
        call_.run([&] {
            if (const auto start = call_.take_start())
                offer(*start, service_by(input_, *start, 1, work_));
            is_settled = find_first() && (!result_.has_solution ||
                                          (bisect(depth::front_end) && bisect(depth::search)));
        });
        view_.reset();
        verify(!result_.has_solution || lower_bound_ <= result_.radius, "a solution beats a bound");
        result_ = so_far();
        result_.status = !is_settled            ? status::stopped
                         : result_.has_solution ? status::optimal
                                                : status::infeasible;
        if (result_.has_solution)
            evaluate();
        if (is_settled)
            result_.radius_bound = result_.radius;
        else
            result_.proved_by = proof::none;
        return std::move(result_);
    }

private:
    using depth = selection_solver::depth;

    struct verdict {
        std::optional<bool> is_enough;
        std::vector<vertex_id> vertices; // that are enough
    };

    answer<vertex_id> so_far() const {
        answer<vertex_id> now = result_;
        // Where only 0 is ruled out, the next double would look like a fault.
        now.radius_bound = std::isnormal(lower_bound_) ? lower_bound_ : 0;
        return now;
    }

    void notice() const {
        if (view_)
            view_->notice();
    }

    void raise_bound(double radius) {
        lower_bound_ = std::max(lower_bound_, radius);
        notice();
    }

    instance at(double radius) const {
        instance near = input_;
        near.arcs = std::make_shared<const arc_network>(input_.arcs->within(radius));
        return near;
    }

    /// From the definitions, as a caller would who prints this radius and gives it to the graph.
    /// The nearest double to a long decimal can be too small for that, and is then raised.
    void evaluate() {
        constexpr int most_raises = 8; // a distance is a few roundings away from its exact length
        for (int raises = 0;; ++raises) {
            result_.value =
                value_of(at_printed_radius(q_, result_.radius), result_.vertices).value_or(-1);
            if (result_.value >= std::max<value_type>(result_.target, 0))
                break;
            verify(raises < most_raises, "a solution misses its target");
            result_.radius = std::nextafter(result_.radius, HUGE_VAL);
        }
    }

    /// No choice does better than all sites together, with one of them enough for each target. The
    /// first key target is the one that sets this bound.
    std::optional<double> first_bound() {
        service_list served(input_.graph->order(), {HUGE_VAL, 0});
        const std::unique_ptr<ball_search> search = search_of(input_, 1);
        for (const vertex_id v : search->run(sites_))
            served[v].distance = search->distance(v);
        for (vertex_id v = 0; v < input_.demands.size(); ++v)
            if (input_.demands[v] == 0)
                served[v].distance = 0;
        const std::optional<double> bound = radius_for(input_, served, result_.target);
        for (vertex_id v = 0; is_cover_ && v < served.size(); ++v)
            if (input_.weight(v) > 0 && served[v].distance == bound) {
                keys_.start_with(v);
                break;
            }
        return bound;
    }

    /// Takes a choice with the radius that it really needs, if that is the least so far.
    void offer(std::vector<vertex_id> chosen, const service_list& served) {
        const std::optional<double> radius = radius_for(input_, served, result_.target);
        if (!radius || (result_.has_solution && result_.radius <= *radius))
            return;
        result_.has_solution = true;
        result_.radius = *radius;
        std::sort(chosen.begin(), chosen.end());
        result_.vertices = std::move(chosen);
        result_.value = result_.cost = 0;
        for (vertex_id v = 0; v < served.size(); ++v)
            result_.value += served[v].distance <= *radius ? input_.weight(v) : 0;
        for (const vertex_id v : result_.vertices)
            result_.cost += input_.cost(v);
        notice();
    }

    /// Set cover has far stronger bounds for the question whether everything can be reached.
    verdict ask_as_cover(instance near, double radius) {
        const auto companion = [&](std::uint64_t work) {
            walk(work);
            return !result_.has_solution || radius < result_.radius;
        };
        answer<vertex_id> found = reaching_choice(q_.on(std::move(near)), call_, companion);
        add_effort(result_, found);
        if (found.status == status::infeasible)
            return {false, {}};
        return found.has_solution ? verdict{true, std::move(found.vertices)} : verdict{};
    }

    /// The turn of the walk, after one of so much work for a proof.
    void walk(std::uint64_t work) {
        if (!result_.has_solution || call_.options.method != method::automatic)
            return;
        const bool is_gaining = walk_.work_spent() <= walk_patience * walk_.last_find();
        walk_until_ += is_gaining ? gaining_walk * work : work / idle_walk_divisor;
        while (walk_.is_usable() && walk_.work_spent() < walk_until_ &&
               lower_bound_ < result_.radius)
            if (const auto cover = walk_.run(result_.vertices, result_.radius, lower_bound_,
                                             walk_until_ - walk_.work_spent())) {
                const std::vector<vertex_id> chosen = filled_up(q_, *cover);
                offer(chosen, service_by(at(result_.radius), chosen, 1, work_));
            }
    }

    verdict ask_as_selection(instance near, depth how_far) {
        resolved_question most = q_.on(std::move(near));
        most.goal = goal::most_value;
        most.at_least = keys_.are_all() ? result_.target : most.total();
        answer<vertex_id> found = solve_selection(most, call_, how_far);
        add_effort(result_, found);
        return {found.holds, std::move(found.vertices)};
    }

    verdict ask_of_keys(double radius, depth how_far) {
        instance near = at(radius);
        keys_.narrow(near);
        return is_cover_ && how_far == depth::search ? ask_as_cover(std::move(near), radius)
                                                     : ask_as_selection(std::move(near), how_far);
    }

    /// Whether the allowance is enough at a radius. Nothing if a limit comes first, or the front
    /// end cannot tell.
    std::optional<bool> ask(double radius, depth how_far) {
        while (!call_.is_over()) {
            const verdict found = ask_of_keys(radius, how_far);
            if (result_.has_solution && result_.radius <= radius)
                return true;
            if (found.is_enough == false)
                raise_bound(std::nextafter(radius, HUGE_VAL));
            if (found.is_enough != true)
                return found.is_enough;
            // What misses a few targets narrowly may still be the best choice so far.
            const service_list served =
                service_by(at(keys_.are_all() ? radius : 2 * radius), found.vertices, 1, work_);
            offer(found.vertices, served);
            if (result_.has_solution && result_.radius <= radius)
                return true;
            verify(!keys_.are_all(), "a solution misses its target");
            keys_.add_missed(served, found.vertices.size(), radius);
        }
        return std::nullopt;
    }

    /// To list the reaches of few sites among very many targets can take longer than a caller will
    /// wait. For a share, the front end's answer on a sample is a good solution meanwhile.
    void start_from_sample() {
        if (!q_.is_monotone() || is_cover_ || result_.target <= 0 || result_.target > total_)
            return;
        const std::size_t size = std::max(
            least_sample,
            allowed_.is_budget ? 0 : sampled_per_site * static_cast<std::size_t>(allowed_.amount));
        if (keys_.count() < least_thinning * size)
            return;
        resolved_question sampled = q_.on(random_sample(q_, size, size));
        const double share = static_cast<double>(result_.target) / static_cast<double>(total_);
        sampled.at_least = share_in_units(share, sampled.total(), *sampled.input);
        radius_search small(std::move(sampled), call_);
        if (small.find_first() && small.result_.has_solution)
            small.bisect(depth::front_end);
        if (const answer<vertex_id>& found = small.result_; found.has_solution)
            offer(found.vertices, service_by(at(2 * found.radius), found.vertices, 1, work_));
    }

    /// Finds a solution, or that there is none. False if a limit stops it.
    bool find_first() {
        const std::optional<double> bound = first_bound();
        if (!bound || (!allowed_.is_budget && allowed_.amount > candidates_.size()))
            return true;
        raise_bound(*bound);
        start_from_sample();
        const auto [shortest, longest] = input_.arcs->scale_of_distances();
        for (double radius = *bound; !result_.has_solution || radius < result_.radius;
             radius = std::max(2 * radius, shortest)) {
            const bool is_last =
                radius > longest || longest == 0 || input_.arcs->is_beyond_radius(radius);
            const std::optional<bool> is_enough =
                ask(radius, is_last ? depth::search : depth::front_end);
            if (is_last || call_.is_over())
                return result_.has_solution || (is_last && is_enough == false);
        }
        return true;
    }

    /// A sample of the distances from a site to a key target that are not ruled out, are at least
    /// `low` and are below the solution's, in rising order. Nothing if a limit comes first.
    ///
    /// The key targets cannot be reached below the lower bound, and their question stays the same
    /// up to the next of their distances. So this raises the bound to that.
    std::optional<std::vector<double>> open_radii(double low) {
        constexpr std::size_t sample_size = 101; // its median is near enough to the middle
        std::vector<double> sample;
        double next = result_.radius;
        std::uint64_t seen = 0;
        const auto take = [&](const std::vector<double>& distances) {
            for (const double own : distances) {
                next = std::min(next, own);
                if (own < low)
                    continue;
                if (++seen <= sample_size) // reservoir sampling
                    sample.push_back(own);
                else if (const std::uint64_t place = mix(seen) % seen; place < sample_size)
                    sample[static_cast<std::size_t>(place)] = own;
            }
            return !call_.is_over();
        };
        if (lower_bound_ < result_.radius &&
            !keys_.visit_distances(sites_, lower_bound_, result_.radius, take))
            return std::nullopt;
        raise_bound(next);
        std::sort(sample.begin(), sample.end());
        return sample;
    }

    /// False if a limit stops it. What the front end cannot tell, it takes for too small.
    bool bisect(depth how_far) {
        for (double low = 0;;) {
            const std::optional<std::vector<double>> radii = open_radii(low);
            if (!radii || radii->empty())
                return radii.has_value();
            const double middle = (*radii)[radii->size() / 2];
            if (ask(middle, how_far).has_value())
                continue;
            if (how_far == depth::search)
                return false;
            low = std::nextafter(middle, HUGE_VAL);
        }
    }

    const resolved_question q_;
    const instance& input_;
    allowance allowed_;
    solver_call& call_;
    meter work_;
    key_targets keys_;
    radius_walk walk_{q_, call_.limits};
    std::uint64_t walk_until_ = 0; // in its work
    std::vector<vertex_id> candidates_;
    std::vector<vertex_id> sites_; // the candidates and the fixed vertices
    value_type total_;
    bool is_cover_; // whether each question is one of set cover
    double lower_bound_ = 0;
    answer<vertex_id> result_;
    std::optional<search_view> view_;
};

} // namespace

answer<vertex_id> solve_least_radius(const resolved_question& q, solver_call& call) {
    std::optional<resolved_question> measured;
    call.run([&] {
        meter work(call.limits, grace_work);
        measured = with_lengths(q, "the least radius", work);
    });
    return measured ? radius_search(std::move(*measured), call).run() : not_begun(q, call);
}

} // namespace boost_tww::detail
