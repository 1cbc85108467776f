#include "watch.hpp"

#include <boost_tww/best_plans.hpp>
#include <boost_tww/explain.hpp>
#include <boost_tww/find_contraction_sequence.hpp>
#include <boost_tww/integer_program.hpp>
#include <boost_tww/least_radius.hpp>
#include <boost_tww/model_check.hpp>
#include <boost_tww/parse_formula.hpp>
#include <boost_tww/sequence_width.hpp>
#include <boost_tww/solve.hpp>
#include <boost_tww/solve_each.hpp>
#include <boost_tww/solve_least.hpp>
#include <boost_tww/solve_within.hpp>
#include <boost_tww/twin_model.hpp>
#include <boost_tww/twin_width.hpp>
#include <boost_tww/write_twin_model.hpp>

#include <sstream>

namespace boost_tww::python {

namespace {

using steps = contraction_sequence<std::size_t>;

/// A question of selection. It has k or a budget, or else asks for the least of those.
struct question {
    graph g;
    problem kind;
    std::optional<std::size_t> k;
    std::optional<double> budget;
    std::optional<steps> sequence;

    /// Runs `solver(options, g)`, or `solver(options, g, sequence)` if there is one.
    template <class Solver>
    auto run(watch& watched, const Solver& solver) const {
        return watched.run(watched.options, [&](const solve_options& options) {
            return sequence ? solver(options, g, *sequence) : solver(options, g);
        });
    }
};

template <class Result>
nb::dict common_facts(const Result& result) {
    nb::dict facts;
    facts["status"] = result.status;
    facts["has_solution"] = result.has_solution;
    facts["value"] = result.value;
    facts["cost"] = result.cost;
    facts["vertices"] = result.vertices;
    facts["method"] = result.method;
    facts["proved_by"] = result.proved_by;
    facts["states"] = result.states;
    return facts;
}

nb::dict facts_of(const solve_result<std::size_t>& result) {
    nb::dict facts = common_facts(result);
    facts["upper_bound"] = result.upper_bound;
    facts["holds"] = result.holds;
    facts["width"] = result.width;
    return facts;
}

template <class Result>
nb::dict facts_of(const Result& least) {
    nb::dict facts = common_facts(least);
    facts["target"] = least.target;
    facts["lower_bound"] = least.lower_bound;
    if constexpr (std::is_base_of_v<radius_summary, Result>)
        facts["radius"] = least.radius;
    return facts;
}

template <class Result>
nb::list facts_of_each(const std::vector<Result>& results) {
    nb::list all;
    for (const Result& result : results)
        all.append(facts_of(result));
    return all;
}

nb::dict ask_one(const question& q, watch& watched) {
    if (!q.k && !q.budget)
        return facts_of(q.run(watched, [&](const auto& options, const auto&... input) {
            return solve_least(input..., q.kind, options);
        }));
    return facts_of(q.run(watched, [&](const auto& options, const auto&... input) {
        return q.budget ? solve_within(q.g, q.kind, *q.budget, options)
                        : solve(input..., q.kind, q.k.value(), options);
    }));
}

nb::list ask_each(const question& q, watch& watched) {
    return facts_of_each(q.run(watched, [&](const auto& options, const auto&... input) {
        return solve_each(input..., q.kind, q.k.value(), options);
    }));
}

nb::dict ask_radius(const question& q, watch& watched) {
    return facts_of(watched.run(watched.options, [&](const solve_options& options) {
        return q.budget ? least_radius_within(q.g, q.kind, *q.budget, options)
                        : least_radius(q.g, q.kind, q.k.value(), options);
    }));
}

nb::tuple ask_plans(const question& q, watch& watched, std::size_t count) {
    const auto list = [&](const auto& solver) {
        const auto found = watched.run(watched.options, solver);
        return nb::make_tuple(found.status, facts_of_each(found.plans));
    };
    if (!q.k && !q.budget)
        return list([&](const auto& options) { return least_plans(q.g, q.kind, count, options); });
    return list([&](const auto& options) {
        return q.budget ? best_plans_within(q.g, q.kind, *q.budget, count, options)
                        : best_plans(q.g, q.kind, q.k.value(), count, options);
    });
}

nb::dict ask_formula(const question& q, watch& watched, const std::string& text) {
    const formula f = parse_formula(text);
    nb::dict facts = facts_of(q.run(watched, [&](const auto& options, const auto&... input) {
        return model_check(input..., f, options);
    }));
    nb::list names;
    for (const auto& variable : f.variables())
        names.append(variable.name());
    facts["variables"] = names;
    return facts;
}

/// The targets and the sites, as rows.
auto account_of(const question& q, const std::vector<std::size_t>& chosen, std::size_t radius) {
    using maybe = std::optional<std::size_t>;
    const explanation<std::size_t> account = explain(q.g, q.kind, chosen, radius);
    std::vector<std::tuple<std::size_t, maybe, std::int64_t, maybe, double, bool, std::int64_t,
                           std::size_t>>
        targets;
    targets.reserve(account.targets.size());
    for (const auto& t : account.targets)
        targets.emplace_back(t.vertex, t.other_end, t.weight, t.served_by, t.distance,
                             t.is_reachable, t.value, t.sites_in_reach);
    std::vector<std::tuple<std::size_t, bool, std::int64_t, std::int64_t>> sites;
    sites.reserve(account.sites.size());
    for (const auto& s : account.sites)
        sites.emplace_back(s.vertex, s.is_fixed, s.serves, s.adds);
    return std::tuple(std::move(targets), std::move(sites), account.value, account.total);
}

/// The text of the model, and the name and vertex of each site's variable. With a `length_scale`,
/// by which the lengths were multiplied, it asks for the least radius.
auto program_text(const question& q, const watch& watched, std::optional<double> length_scale,
                  bool is_mps) {
    const solve_options& options = watched.options;
    integer_program<std::size_t> program;
    if (length_scale) {
        program = q.budget ? to_radius_program_within(q.g, q.kind, *q.budget, options)
                           : to_radius_program(q.g, q.kind, q.k.value(), options);
        for (linear_model::variable& v : program.variables)
            v.objective /= *length_scale;
    } else if (q.budget) {
        program = to_program_within(q.g, q.kind, *q.budget, options);
    } else {
        program =
            q.k ? to_program(q.g, q.kind, *q.k, options) : to_least_program(q.g, q.kind, options);
    }
    std::ostringstream text;
    is_mps ? write_mps(text, program) : write_lp(text, program);
    std::vector<std::pair<std::string, std::size_t>> variables;
    for (std::size_t i = 0; i < program.sites.size(); ++i)
        variables.emplace_back(program.variables[i].name, program.sites[i]);
    return std::pair(text.str(), std::move(variables));
}

auto find_steps(const question& q, watch& watched, bool is_exact) {
    const sequence_options given{
        watched.options.time_limit, watched.options.threads, watched.seed, {}};
    auto found = watched.run(given, [&](const sequence_options& options) {
        return is_exact ? twin_width(q.g, options) : find_contraction_sequence(q.g, options);
    });
    return std::tuple(found.width, found.lower_bound, std::move(found.sequence));
}

std::string model_text(const question& q, const std::vector<std::string>& spellings) {
    vertex_names names;
    for (const std::string& spelling : spellings)
        if (const std::size_t next = names.size(); names.insert(spelling) != next)
            throw invalid_input("two vertices are both written as '" + spelling + "'");
    std::ostringstream text;
    write_twin_model(text, twin_model(q.g, q.sequence.value()), names);
    return text.str();
}

void bind_words(nb::module_& module) {
    nb::enum_<problem>(module, "Problem")
        .value("dominating_set", problem::dominating_set)
        .value("vertex_cover", problem::vertex_cover)
        .value("connected_dominating_set", problem::connected_dominating_set)
        .value("independent_dominating_set", problem::independent_dominating_set);
    nb::enum_<method>(module, "Method")
        .value("auto", method::automatic)
        .value("twin_width", method::twin_width)
        .value("branch_and_bound", method::branch_and_bound)
        .value("bag_tables", method::bag_tables);
    nb::enum_<status>(module, "Status")
        .value("optimal", status::optimal)
        .value("decided", status::decided)
        .value("stopped", status::stopped)
        .value("infeasible", status::infeasible);
    nb::enum_<proof>(module, "Proof")
        .value("none", proof::none)
        .value("first_bounds", proof::first_bounds)
        .value("twin_width", proof::twin_width)
        .value("branch_and_bound", proof::branch_and_bound)
        .value("bag_tables", proof::bag_tables);
}

void bind_options(nb::module_& module) {
    nb::class_<solve_options>(module, "Options")
        .def_rw("method", &solve_options::method)
        .def_rw("memory_limit", &solve_options::memory_limit)
        .def_rw("threads", &solve_options::threads)
        .def_rw("at_least", &solve_options::at_least)
        .def_rw("at_least_share", &solve_options::at_least_share)
        .def_rw("radius", &solve_options::radius)
        .def_rw("pruning", &solve_options::pruning)
        .def("set_time_limit", [](solve_options& options, double seconds) {
            options.time_limit = std::chrono::duration<double>(seconds);
        });
    nb::class_<watch>(module, "Watch")
        .def(nb::init<>())
        .def_rw("options", &watch::options)
        .def_rw("seed", &watch::seed)
        .def_ro("was_interrupted", &watch::was_interrupted)
        .def(
            "set_progress", [](watch& watched, nb::handle report) { watched.progress = report; },
            nb::keep_alive<1, 2>());
    module.def("available_threads", available_threads);
}

} // namespace

void bind_questions(nb::module_& module) {
    bind_words(module);
    bind_options(module);
    const auto maybe = nb::arg().none();
    nb::class_<question>(module, "Question")
        .def(nb::init<graph, problem, std::optional<std::size_t>, std::optional<double>,
                      std::optional<steps>>(),
             nb::arg(), nb::arg(), maybe, maybe, maybe)
        .def("solve", ask_one)
        .def("solve_each", ask_each)
        .def("least_radius", ask_radius)
        .def("plans", ask_plans)
        .def("model_check", ask_formula)
        .def("explain", account_of, without_lock())
        .def("export", program_text, nb::arg(), maybe, nb::arg(), without_lock())
        .def("find_sequence", find_steps)
        .def("compress", model_text, without_lock())
        .def(
            "sequence_width",
            [](const question& q) { return sequence_width(q.g, q.sequence.value()); },
            without_lock());
}

} // namespace boost_tww::python
