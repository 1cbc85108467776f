#include <boost_tww/integer_program.hpp>

#include "export/formula_program.hpp"
#include "problem/fixed_vertices.hpp"
#include "problem/translate.hpp"

#include <boost/assert.hpp>

#include <algorithm>
#include <map>
#include <utility>

namespace boost_tww::detail {

namespace {

/// Poses a question from the caller's data, with none of the reductions of the methods. So the
/// program is one to add rules to, and a check of those methods.
///
/// x is 1 for a site that is open, and y for a target that counts.
class program_builder {
public:
    program_builder(const resolved_question& q, meter& work, memory_lease& lease)
        : q_(q), input_(*q.input), work_(work), lease_(lease),
          search_(q.targets_are_edges ? nullptr : search_of(input_, q.radius)),
          x_(input_.graph->order(), no_site) {
        for (vertex_id v = 0; v < x_.size(); ++v)
            if (input_.is_fixed(v) || input_.is_candidate(v)) {
                x_[v] = add({"x" + std::to_string(v), input_.is_fixed(v) ? 1.0 : 0.0});
                program_.sites.push_back(v);
            }
    }

    integer_program<vertex_id> selection(std::optional<allowance> allowed) {
        search_ ? add_vertex_targets() : add_edge_targets();
        program_.maximises = allowed.has_value();
        if (allowed) {
            limit_spending(*allowed);
            for (const auto& [y, weight] : worth_)
                program_.variables[y].objective = input_.value_units(weight);
        } else {
            for (const auto& [x, cost] : spending(true))
                program_.variables[x].objective = cost;
        }
        if (!allowed || q_.at_least)
            require_threshold();
        return finish(allowed);
    }

    /// After Elloumi, Labbé and Pochet (2004). z[d] is 1 if the radius is d or more, so the z never
    /// rise, and the radius is the sum of their steps. A target that counts has enough open sites
    /// nearer than d unless z[d] is 1. Running counts n of those keep the size linear.
    integer_program<vertex_id> radius(allowance allowed) {
        const std::vector<std::vector<near_site>> near = sites_near_each();
        const std::map<double, std::size_t> z = add_radius_steps(near);
        for (vertex_id t = 0; t < near.size(); ++t) {
            if (input_.weight(t) == 0)
                continue;
            const std::size_t y = add_target("y" + std::to_string(t), input_.weight(t));
            const auto demand = static_cast<double>(input_.demand(t));
            std::vector<term> nearer;
            for (std::size_t i = 0; i < near[t].size(); ++i) {
                const auto [distance, x] = near[t][i];
                if (distance > (i > 0 ? near[t][i - 1].first : 0)) {
                    if (nearer.size() > 1)
                        nearer = {{add_sum("n" + joined(t, i), nearer, i), 1}};
                    require(with(nearer, {{z.at(distance), demand}, {y, -demand}}), at_least, 0);
                }
                nearer.push_back({x, 1});
            }
            require(with(nearer, {{y, -demand}}), at_least, 0);
        }
        limit_spending(allowed);
        require_threshold();
        return finish(allowed);
    }

    /// a[t, s] is the part of target t that site s serves, and u[t] the part that none does. That
    /// is the model of ReVelle and Swain (1970), to which capacities are easily added.
    integer_program<vertex_id> distance(const distance_scale& scale) {
        const std::vector<std::vector<near_site>> near = sites_near_each();
        const units& unit = scale.counts_in();
        for (vertex_id t = 0; t < near.size(); ++t) {
            if (input_.weight(t) == 0)
                continue;
            std::vector<term> parts;
            for (const auto& [distance, x] : near[t]) {
                const std::size_t a = add({"a" + joined(t, program_.sites[x]), 0, 1, false,
                                           unit(scale.of_target(input_.weight(t), distance))});
                require({{a, 1}, {x, -1}}, at_most, 0);
                parts.push_back({a, 1});
                program_.assignments.push_back({a, t, program_.sites[x]});
            }
            if (const std::optional<value_type> unreached = scale.unreached(input_.weight(t)))
                parts.push_back({add({"u" + std::to_string(t), 0, 1, false, unit(*unreached)}), 1});
            require(std::move(parts), equal, 1);
        }
        if (q_.allowed)
            limit_spending(*q_.allowed);
        else
            for (const auto& [x, cost] : spending(true))
                program_.variables[x].objective = cost;
        return finish(q_.allowed);
    }

private:
    using term = linear_model::term;
    using near_site = std::pair<double, std::size_t>; // its distance and its x

    static constexpr auto at_most = linear_model::relation::at_most;
    static constexpr auto equal = linear_model::relation::equal;
    static constexpr auto at_least = linear_model::relation::at_least;
    static constexpr std::size_t no_site = static_cast<std::size_t>(-1);

    static constexpr double clear_step = 0.99e-4; // a hundred times the solvers' usual tolerance
    static constexpr double largest_factor = 1e6; // which that tolerance on an x makes one unit
    // With room for vectors that grow, and for the text that the model becomes.
    static constexpr std::size_t bytes_per_term = 64;
    static constexpr std::size_t bytes_per_line = 192;
    static constexpr std::uint64_t work_per_line = 100;

    static std::string joined(std::size_t first, std::size_t second) {
        return std::to_string(first) + '_' + std::to_string(second);
    }

    static std::vector<term> with(std::vector<term> terms, std::initializer_list<term> more) {
        terms.insert(terms.end(), more);
        return terms;
    }

    std::size_t add(linear_model::variable v) {
        work_.spend(work_per_line);
        lease_.grow(bytes_per_line);
        program_.variables.push_back(std::move(v));
        return program_.variables.size() - 1;
    }

    void require(std::vector<term> terms, linear_model::relation compares, double bound) {
        work_.spend(work_per_line + terms.size());
        lease_.grow(bytes_per_line + bytes_per_term * terms.size());
        program_.constraints.push_back({std::move(terms), compares, bound});
    }

    /// A solver accepts a row that misses its bound by about 10^-6. So a row of small amounts is
    /// multiplied by a power of ten, until one unit is far above that or the factors grow large.
    void require_amount(std::vector<term> terms, linear_model::relation compares, double bound,
                        const units& counted_in) {
        double largest = 0;
        for (const term& each : terms)
            largest = std::max(largest, each.factor);
        double scale = 1;
        while (counted_in.resolution * scale < clear_step && largest > 0 &&
               largest * scale * 10 <= largest_factor)
            scale *= 10;
        for (term& each : terms)
            each.factor *= scale;
        if (largest > 0 && (counted_in.resolution * scale < clear_step ||
                            largest > largest_factor * counted_in.resolution))
            program_.notes.emplace_back("the budget or threshold has more digits than a solver "
                                        "keeps, which may accept a choice that narrowly misses it");
        require(std::move(terms), compares, bound * scale);
    }

    /// The objective stays in the caller's units.
    void note_small_objective() {
        const auto is_small = [](const linear_model::variable& v) {
            return v.objective != 0 && std::abs(v.objective) < clear_step;
        };
        if (std::any_of(program_.variables.begin(), program_.variables.end(), is_small))
            program_.notes.emplace_back(
                "the objective has factors below 0.0001, which a solver may "
                "take for 0: give the amounts in a smaller unit");
    }

    std::size_t add_sum(std::string name, const std::vector<term>& terms, std::size_t most) {
        const std::size_t sum = add({std::move(name), 0, static_cast<double>(most), false});
        require(with(terms, {{sum, -1}}), equal, 0);
        return sum;
    }

    std::size_t add_target(std::string name, value_type weight) {
        // Only the objective or a threshold pushes a y up to what its row allows.
        BOOST_ASSERT(weight > 0);
        worth_.emplace_back(add({std::move(name)}), weight);
        return worth_.back().first;
    }

    /// For each vertex with a weight, the sites that reach it, the nearest first.
    std::vector<std::vector<near_site>> sites_near_each() {
        std::vector<std::vector<near_site>> near(x_.size());
        for (const vertex_id site : program_.sites) {
            const std::vector<vertex_id>& reached = search_->run({&site, 1});
            work_.spend(work_per_line * reached.size());
            lease_.grow(bytes_per_term * reached.size());
            for (const vertex_id t : reached)
                if (input_.weight(t) > 0)
                    near[t].emplace_back(search_->distance(t), x_[site]);
        }
        for (std::vector<near_site>& sites : near) {
            work_.spend(work_per_line * sites.size());
            std::sort(sites.begin(), sites.end());
        }
        return near;
    }

    /// demand * y <= the sum of x over the sites in reach. With rings a target has a y for each,
    /// worth what its share exceeds the next by.
    void add_vertex_targets() {
        const std::vector<std::vector<near_site>> near = sites_near_each();
        auto rings = input_.rings;
        if (rings.empty())
            rings.emplace_back(HUGE_VAL, 1);
        for (vertex_id t = 0; t < near.size(); ++t)
            for (std::size_t j = 0; j < rings.size(); ++j) {
                const value_type next = j + 1 < rings.size() ? rings[j + 1].second : 0;
                const value_type weight = input_.weight(t) * (rings[j].second - next);
                if (weight == 0)
                    continue;
                const std::string name = rings.size() > 1 ? joined(t, j) : std::to_string(t);
                std::vector<term> terms;
                for (const auto& [distance, x] : near[t])
                    if (distance <= rings[j].first)
                        terms.push_back({x, 1});
                terms.push_back(
                    {add_target("y" + name, weight), -static_cast<double>(input_.demand(t))});
                require(std::move(terms), at_least, 0);
            }
    }

    /// y <= the sum of x over the two ends.
    void add_edge_targets() {
        const edge_weights* const weighted = input_.weighted_edges.get();
        const std::vector<vertex_pair> edges =
            weighted != nullptr ? weighted->edges : edges_avoiding(*input_.graph, {}, work_);
        for (std::size_t e = 0; e < edges.size(); ++e) {
            const auto [u, v] = edges[e];
            const value_type weight = weighted != nullptr ? weighted->weights[e] : 1;
            if (weight == 0)
                continue;
            std::vector<term> terms;
            for (const vertex_id end : {u, v})
                if (x_[end] != no_site)
                    terms.push_back({x_[end], 1});
            require(with(terms, {{add_target("y" + joined(u, v), weight), -1}}), at_least, 0);
        }
    }

    std::map<double, std::size_t>
    add_radius_steps(const std::vector<std::vector<near_site>>& near) {
        std::map<double, std::size_t> z;
        for (const std::vector<near_site>& sites : near)
            for (const auto& [distance, x] : sites) {
                work_.spend(work_per_line);
                if (distance > 0)
                    z.emplace(distance, 0);
            }
        double last = 0;
        std::size_t count = 0;
        for (auto& [distance, step] : z) {
            step = add({"z" + std::to_string(count++), 0, 1, true, distance - last});
            if (std::exchange(last, distance) > 0)
                require({{step - 1, 1}, {step, -1}}, at_least, 0);
        }
        return z;
    }

    std::vector<term> spending(bool counts_costs) const {
        std::vector<term> terms;
        for (const vertex_id v : program_.sites)
            if (!input_.is_fixed(v))
                terms.push_back({x_[v], counts_costs && input_.costs
                                            ? input_.cost_units((*input_.costs)[v])
                                            : 1});
        return terms;
    }

    void limit_spending(allowance allowed) {
        if (allowed.is_budget)
            require_amount(spending(true), at_most,
                           input_.cost_units(static_cast<value_type>(allowed.amount)),
                           input_.cost_units);
        else
            require(spending(false), equal, static_cast<double>(allowed.amount));
    }

    /// The threshold of the options, or else everything.
    void require_threshold() {
        value_type total = 0;
        std::vector<term> terms;
        for (const auto& [y, weight] : worth_) {
            total += weight;
            terms.push_back({y, input_.value_units(weight)});
        }
        const value_type threshold = q_.at_least.value_or(total);
        if (threshold != total)
            return require_amount(std::move(terms), at_least, input_.value_units(threshold),
                                  input_.value_units);
        for (const term& each : terms)
            program_.variables[each.variable].lower = 1;
    }

    std::vector<vertex_pair> edges_between_sites() const {
        std::vector<vertex_pair> edges = edges_avoiding(*input_.graph, {}, work_);
        const auto leaves = [&](vertex_pair e) {
            return x_[e.first] == no_site || x_[e.second] == no_site;
        };
        edges.erase(std::remove_if(edges.begin(), edges.end(), leaves), edges.end());
        return edges;
    }

    /// The first open site sends one unit of flow f to each other one, through open sites alone. r
    /// is 1 from that site on, so it is the one at which r rises.
    void require_connected(double most_open) {
        std::vector<std::vector<term>> balance(program_.sites.size()); // inflow less outflow
        std::vector<std::vector<term>> beside(program_.sites.size());
        for (const auto& [a, b] : edges_between_sites())
            for (const auto& [u, v] : {std::pair(a, b), std::pair(b, a)}) {
                const std::size_t f = add({"f" + joined(u, v), 0, most_open, false});
                require({{f, 1}, {x_[u], -most_open}}, at_most, 0);
                require({{f, 1}, {x_[v], -most_open}}, at_most, 0);
                balance[x_[u]].push_back({f, -1});
                balance[x_[v]].push_back({f, 1});
                beside[x_[v]].push_back({x_[u], 1});
            }
        for (std::size_t x = 0; x < program_.sites.size(); ++x) {
            BOOST_ASSERT(x_[program_.sites[x]] == x);
            const std::size_t r = add({"r" + std::to_string(program_.sites[x])});
            const auto with_rise = [&](std::vector<term> terms, double factor) {
                terms.push_back({r, factor});
                if (x > 0)
                    terms.push_back({r - 1, -factor});
                return terms;
            };
            require({{r, 1}, {x, -1}}, at_least, 0);
            require(with_rise({}, 1), at_least, 0);
            require(with_rise({{x, -1}}, 1), at_most, 0);
            require(with_rise(with(balance[x], {{x, -1}}), most_open), at_least, 0);
            // This follows from the flow, but makes the relaxation far tighter.
            require(with_rise(with(beside[x], {{x, -1}}), 1), at_least, 0);
        }
    }

    integer_program<vertex_id> finish(std::optional<allowance> allowed) {
        if (q_.adjacency == side_condition::independent)
            for (const auto& [u, v] : edges_between_sites())
                require({{x_[u], 1}, {x_[v], 1}}, at_most, 1);
        if (q_.adjacency == side_condition::connected)
            require_connected(static_cast<double>(allowed && !allowed->is_budget
                                                      ? allowed->amount + input_.fixed.size()
                                                      : program_.sites.size()));
        note_small_objective();
        // The formats have no way to write a model without these.
        if (program_.variables.empty())
            add({"nothing", 0, 0});
        if (program_.constraints.empty())
            require({}, at_least, 0);
        return std::move(program_);
    }

    const resolved_question& q_;
    const instance& input_;
    meter& work_;
    memory_lease& lease_;
    std::unique_ptr<ball_search> search_;                   // null if the targets are edges
    std::vector<std::size_t> x_;                            // of each vertex
    std::vector<std::pair<std::size_t, value_type>> worth_; // each y and its weight
    integer_program<vertex_id> program_;
};

} // namespace

integer_program<vertex_id> program_for(const instance& input, const question<vertex_id>& asked,
                                       const keep_going& goes_on) {
    const resolved_question q = resolve(input, asked, purpose::program);
    const auto build = [&](meter& work, memory_lease& lease) {
        if (q.formula)
            return formula_program(q, work, lease);
        if (q.scale)
            return program_builder(q, work, lease).distance(*q.scale);
        if (q.goal != goal::least_radius)
            return program_builder(q, work, lease).selection(q.allowed);
        const resolved_question measured = with_lengths(q, "the least radius", work);
        return program_builder(measured, work, lease).radius(q.allowed.value());
    };
    return within_memory("the integer program", build, goes_on);
}

} // namespace boost_tww::detail
