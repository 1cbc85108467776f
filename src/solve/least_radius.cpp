#include <boost_tww/least_radius.hpp>

#include "problem/translate.hpp"
#include "solve/call_series.hpp"
#include "solve/posed_question.hpp"
#include "solve/selection_solver.hpp"
#include "solve/service_table.hpp"
#include "support/verify.hpp"

#include <algorithm>
#include <cmath>

namespace boost_tww::detail {

namespace {

/// A larger radius never reaches less, and the least one is a distance from a site to a target. So
/// the search asks whether the allowance is enough at one radius after another. It doubles the
/// radius until it is, which keeps the reaches short, and then bisects the distances that occur
/// below. Both are first done by the front end alone, so that a run which is stopped in a hard
/// question has a good answer.
class radius_search {
public:
    radius_search(const instance& input, problem kind, allowance allowed,
                  const solve_options& options)
        : input_(with_open_radius(input, kind, options.radius)), kind_(kind), allowed_(allowed),
          calls_(options) {
        const coverage_problem p = translate(input_, kind, 1);
        candidates_ = p.candidate_list();
        const value_type total = p.total_weight() + p.fixed_value;
        result_.target = threshold_of(options, total).value_or(total);
        is_cover_ = p.is_monotone() && result_.target == total;
        result_.method = usual_method(options.method);
        result_.proved_by = proof::first_bounds;
        result_.value_units = input.value_units;
        result_.cost_units = input.cost_units;
    }

    radius_result<vertex_id> run() {
        const bool is_settled = find_first() && (!result_.has_solution || bisect_all());
        result_.status = !is_settled            ? status::stopped
                         : result_.has_solution ? status::optimal
                                                : status::infeasible;
        if (is_settled)
            result_.lower_bound = result_.radius;
        else
            result_.proved_by = proof::none;
        return std::move(result_);
    }

private:
    using depth = selection_solver::depth;

    instance at(double radius) const {
        instance near = input_;
        near.arcs = std::make_shared<const arc_network>(input_.arcs->within(radius));
        return near;
    }

    /// The least distance at which targets, each with its own and a weight, come to the target.
    std::optional<double> radius_for(std::vector<std::pair<double, value_type>> targets) const {
        std::sort(targets.begin(), targets.end());
        double radius = 0;
        value_type reached = 0;
        for (auto next = targets.begin(); next != targets.end() && reached < result_.target;
             ++next) {
            radius = next->first;
            reached += next->second;
        }
        return reached >= result_.target ? std::optional(radius) : std::nullopt;
    }

    /// No choice does better than all sites together, with one of them enough for each target.
    std::optional<double> first_bound() const {
        std::vector<vertex_id> all = candidates_;
        all.insert(all.end(), input_.fixed.begin(), input_.fixed.end());
        const std::unique_ptr<ball_search> search = search_of(input_, 1);
        std::vector<std::pair<double, value_type>> targets;
        for (const vertex_id v : search->run(all))
            if (input_.demand(v) > 0)
                targets.emplace_back(search->distance(v), input_.weight(v));
        for (vertex_id v = 0; v < input_.demands.size(); ++v)
            if (input_.demands[v] == 0)
                targets.emplace_back(0, input_.weight(v));
        return radius_for(std::move(targets));
    }

    /// Takes vertices that reach the target in `near`, with the radius that they really need.
    void keep(const instance& near, std::vector<vertex_id> chosen) {
        std::vector<vertex_id> open = chosen;
        open.insert(open.end(), near.fixed.begin(), near.fixed.end());
        service_table served(near, near.graph->order(), open.size());
        const std::unique_ptr<ball_search> search = search_of(near, 1);
        for (std::size_t place = 0; place < open.size(); ++place)
            for (const vertex_id v : search->run({&open[place], 1}))
                served.note(v, {search->distance(v), place});
        std::vector<std::pair<double, value_type>> targets;
        for (vertex_id v = 0; v < near.graph->order(); ++v)
            if (const std::uint32_t demand = near.demand(v); demand <= served.sites_in_reach(v))
                targets.emplace_back(demand == 0 ? 0 : served.nearest(v)[demand - 1].distance,
                                     near.weight(v));

        const std::optional<double> radius = radius_for(targets);
        verify(radius.has_value(), "a solution misses its target");
        result_.has_solution = true;
        result_.radius = radius.value_or(0);
        result_.value = result_.cost = 0;
        for (const auto& [distance, weight] : targets)
            result_.value += distance <= result_.radius ? weight : 0;
        for (const vertex_id v : chosen)
            result_.cost += input_.cost(v);
        std::sort(chosen.begin(), chosen.end());
        result_.vertices = std::move(chosen);
    }

    template <class Result>
    void count_effort(const Result& answer) {
        result_.states += answer.states;
        result_.method = answer.method;
        if (answer.proved_by != proof::none && answer.proved_by != proof::first_bounds)
            result_.proved_by = answer.proved_by;
    }

    /// Set cover has far stronger bounds for the question whether everything can be reached.
    std::optional<bool> ask_as_cover(instance near, solve_options options) {
        if (!allowed_.is_budget())
            near.costs.reset();
        options.at_least.reset();
        least_result<vertex_id> answer = solve_least_selection(
            near, nullptr, kind_, options, static_cast<value_type>(allowed_.amount));
        count_effort(answer);
        if (answer.status == status::infeasible || answer.lower_bound > allowed_.amount)
            return false;
        if (!answer.has_solution || static_cast<std::size_t>(answer.cost) > allowed_.amount)
            return std::nullopt;
        std::vector<vertex_id> spare;
        std::set_difference(candidates_.begin(), candidates_.end(), answer.vertices.begin(),
                            answer.vertices.end(), std::back_inserter(spare));
        for (std::size_t i = 0; !allowed_.is_budget() && answer.vertices.size() < allowed_.amount;
             ++i)
            answer.vertices.push_back(spare[i]);
        keep(near, std::move(answer.vertices));
        return true;
    }

    /// Whether the allowance is enough at a radius. Nothing if a limit comes first, or the front
    /// end cannot tell.
    std::optional<bool> ask(double radius, depth how_far) {
        if (calls_.is_over())
            return std::nullopt;
        solve_options options = calls_.next();
        options.at_least_share.reset();
        options.at_least = result_.target;
        const instance near = at(radius);
        const std::optional<bool> is_enough = is_cover_ && how_far == depth::search
                                                  ? ask_as_cover(near, options)
                                                  : ask_as_selection(near, options, how_far);
        if (is_enough == false)
            result_.lower_bound = std::max(result_.lower_bound, std::nextafter(radius, HUGE_VAL));
        return is_enough;
    }

    std::optional<bool> ask_as_selection(const instance& near, const solve_options& options,
                                         depth how_far) {
        using spending = posed_question::spending;
        posed_question question(near, kind_,
                                allowed_.is_budget() ? spending::costs : spending::number, options);
        selection_solver solver(question.take_problem(), nullptr, question.call());
        solve_result<vertex_id> answer =
            solver.solve(question.allowance_for(static_cast<value_type>(allowed_.amount)),
                         question.call().options.at_least, how_far);
        count_effort(answer);
        if (answer.holds == true)
            keep(near, std::move(answer.vertices));
        return answer.holds;
    }

    /// Finds a solution, or that there is none. False if a limit stops it.
    bool find_first() {
        const std::optional<double> bound = first_bound();
        if (!bound || (!allowed_.is_budget() && allowed_.amount > candidates_.size()))
            return true;
        const auto [shortest, longest] = input_.arcs->scale_of_distances();
        for (double radius = result_.lower_bound = *bound;;
             radius = std::max(2 * radius, shortest)) {
            const bool is_last =
                radius > longest || longest == 0 || input_.arcs->is_beyond_radius(radius);
            const std::optional<bool> is_enough =
                ask(radius, is_last ? depth::search : depth::front_end);
            if (is_enough == true || is_last || calls_.is_over())
                return is_enough == true || (is_last && is_enough == false);
        }
    }

    /// The distances from a site to a target that are not ruled out and are below the solution's,
    /// in rising order. Nothing if a limit comes first.
    std::optional<std::vector<double>> open_radii() const {
        std::vector<double> radii;
        const instance near = at(result_.radius);
        const std::unique_ptr<ball_search> search = search_of(near, 1);
        std::vector<vertex_id> sites = candidates_;
        sites.insert(sites.end(), input_.fixed.begin(), input_.fixed.end());
        std::size_t distinct = 0;
        for (const vertex_id site : sites) {
            if (result_.lower_bound < result_.radius && calls_.is_over())
                return std::nullopt;
            for (const vertex_id v : search->run({&site, 1}))
                if (const double own = search->distance(v);
                    result_.lower_bound <= own && own < result_.radius && input_.weight(v) > 0)
                    radii.push_back(own);
            if (radii.size() > 2 * distinct || site == sites.back()) {
                std::sort(radii.begin(), radii.end());
                radii.erase(std::unique(radii.begin(), radii.end()), radii.end());
                distinct = radii.size();
            }
        }
        return radii;
    }

    /// False if a limit stops it.
    bool bisect_all() {
        const std::optional<std::vector<double>> radii = open_radii();
        if (!radii)
            return false;
        const auto place_of = [&](double radius) {
            return std::lower_bound(radii->begin(), radii->end(), radius);
        };
        for (const depth how_far : {depth::front_end, depth::search})
            for (auto low = place_of(result_.lower_bound); low < place_of(result_.radius);) {
                result_.lower_bound = *place_of(result_.lower_bound);
                const auto middle = low + (place_of(result_.radius) - low) / 2;
                const std::optional<bool> is_enough = ask(*middle, how_far);
                if (!is_enough && (how_far == depth::search || calls_.is_over()))
                    return false;
                if (is_enough != true)
                    low = middle + 1;
            }
        return true;
    }

    const instance input_;
    problem kind_;
    allowance allowed_;
    call_series calls_;
    std::vector<vertex_id> candidates_;
    bool is_cover_ = false; // whether each question is one of set cover
    radius_result<vertex_id> result_;
};

} // namespace

radius_result<vertex_id> least_radius_of(const instance& input, problem kind, allowance allowed,
                                         const solve_options& options) {
    return radius_search(input, kind, allowed, options).run();
}

} // namespace boost_tww::detail
