#include "watch.hpp"

#include <boost_tww/best_plans.hpp>
#include <boost_tww/evaluate.hpp>
#include <boost_tww/explain.hpp>
#include <boost_tww/find_contraction_sequence.hpp>
#include <boost_tww/formulas.hpp>
#include <boost_tww/integer_program.hpp>
#include <boost_tww/parse_formula.hpp>
#include <boost_tww/sequence_width.hpp>
#include <boost_tww/solve.hpp>
#include <boost_tww/solve_each.hpp>
#include <boost_tww/twin_model.hpp>
#include <boost_tww/twin_width.hpp>
#include <boost_tww/write_twin_model.hpp>

#include <sstream>
#include <streambuf>

namespace boost_tww::python {

namespace {

using steps = contraction_sequence<std::size_t>;

/// Lets Python's visitor see the events of a search.
struct forwarding_visitor {
    watch& watched;

    bool better_solution(const answer<>& found) const { return show("better_solution", found); }
    bool better_bound(const answer<>& found) const { return show("better_bound", found); }
    bool show(const char* event, const answer<>& found) const {
        return watched.attend([&] { return ask(watched.visitor, event, found); });
    }
};

answer<> ask_one(const graph& g, const question<>& asked, watch& watched) {
    return watched.run(watched.options, [&](const search_options<>& options) {
        return watched.visitor.is_valid() ? solve(g, asked, options, forwarding_visitor{watched})
                                          : solve(g, asked, options);
    });
}

auto ask_each(const graph& g, const question<>& asked, watch& watched) {
    auto series = watched.run(watched.options, [&](const search_options<>& options) {
        return solve_each(g, asked, options);
    });
    return std::pair(series.is_complete, std::move(series.answers));
}

auto ask_plans(const graph& g, const question<>& asked, watch& watched, std::size_t count) {
    auto list = watched.run(watched.options, [&](const search_options<>& options) {
        return best_plans(g, asked, count, options);
    });
    return std::pair(list.status, std::move(list.plans));
}

/// The targets and the sites, as rows. `chosen` is an answer or a list of vertices.
template <class Chosen>
auto account_of(const graph& g, const question<>& asked, const Chosen& chosen) {
    using maybe = std::optional<std::size_t>;
    const explanation<std::size_t> account = explain(g, asked, chosen, unless_interrupted);
    std::vector<std::tuple<std::size_t, maybe, std::int64_t, maybe, double, bool, std::int64_t,
                           std::size_t>>
        targets;
    targets.reserve(account.targets.size());
    for (const auto& t : account.targets)
        targets.emplace_back(t.vertex, t.other_end, t.weight, t.served_by, t.distance,
                             t.is_reachable, t.value, t.sites_in_reach);
    std::vector<std::tuple<std::size_t, bool, std::int64_t, std::int64_t, double>> sites;
    sites.reserve(account.sites.size());
    for (const auto& s : account.sites)
        sites.emplace_back(s.vertex, s.is_fixed, s.serves, s.adds, s.saves);
    return std::tuple(std::move(targets), std::move(sites), account.value, account.total,
                      account.value_units);
}

/// The chosen sites that could each be left out at no loss.
std::vector<std::size_t> idle_sites(const graph& g, const question<>& asked,
                                    const answer<>& found) {
    std::vector<std::size_t> idle;
    for (const auto& site : explain(g, asked, found, unless_interrupted).sites)
        if (!site.is_fixed && site.adds == 0)
            idle.push_back(site.vertex);
    return idle;
}

/// Gathers text, and lets Ctrl-C through after each piece.
class interruptible_text : public std::streambuf {
public:
    std::string take() {
        overflow(traits_type::eof());
        return std::move(text_);
    }

private:
    int_type overflow(int_type next) override {
        unless_interrupted();
        text_.append(pbase(), pptr());
        if (next != traits_type::eof())
            text_ += traits_type::to_char_type(next);
        setp(piece_.data(), piece_.data() + piece_.size());
        return 0;
    }

    std::vector<char> piece_ =
        std::vector<char>(std::size_t{1} << 20); // some hundredths of a second
    std::string text_;
};

/// The text of the model, and the names and vertices of the variables for sites and assignments.
auto program_text(const graph& g, const question<>& asked, bool is_mps) {
    const integer_program<std::size_t> program = to_program(g, asked, unless_interrupted);
    interruptible_text text;
    std::ostream out(&text);
    out.exceptions(std::ios::badbit);
    is_mps ? write_mps(out, program) : write_lp(out, program);
    std::vector<std::pair<std::string, std::size_t>> variables;
    for (std::size_t i = 0; i < program.sites.size(); ++i)
        variables.emplace_back(program.variables[i].name, program.sites[i]);
    std::vector<std::tuple<std::string, std::size_t, std::size_t>> assignments;
    assignments.reserve(program.assignments.size());
    for (const auto& own : program.assignments)
        assignments.emplace_back(program.variables[own.variable].name, own.target, own.site);
    return std::tuple(text.take(), std::move(variables), std::move(assignments), program.notes);
}

auto find_steps(const graph& g, watch& watched, bool is_exact) {
    const sequence_options given{
        watched.options.time_limit, watched.options.threads, watched.seed, {}};
    auto found = watched.run(given, [&](const sequence_options& options) {
        return is_exact ? twin_width(g, options) : find_contraction_sequence(g, options);
    });
    return std::tuple(found.width, found.lower_bound, std::move(found.sequence));
}

std::string model_text(const graph& g, const steps& sequence,
                       const std::vector<std::string>& spellings) {
    vertex_names names;
    for (const std::string& spelling : spellings)
        if (const std::size_t next = names.size(); names.insert(spelling) != next)
            throw invalid_input("two vertices are both written as '" + spelling + "'");
    std::ostringstream text;
    write_twin_model(text, twin_model(g, sequence), names);
    return text.str();
}

void bind_words(nb::module_& module) {
    nb::enum_<goal>(module, "Goal")
        .value("most_value", goal::most_value)
        .value("least_cost", goal::least_cost)
        .value("least_radius", goal::least_radius)
        .value("least_distance", goal::least_distance);
    nb::enum_<whole_distances>(module, "WholeDistances")
        .value("no", whole_distances::no)
        .value("down", whole_distances::down)
        .value("nearest", whole_distances::nearest);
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

void bind_terms(nb::module_& module) {
    // The exact digits, if they are few enough, or else the nearest floating number.
    nb::class_<quantity>(module, "Quantity")
        .def("__init__", [](quantity* made, const std::string& digits, double nearest) {
            const std::optional<decimal> exact = decimal::parse(digits);
            new (made) quantity(exact ? quantity(*exact) : quantity(nearest));
        });
    nb::class_<ring>(module, "Ring").def(nb::init<double, double>());
    using terms = question<>;
    const auto maybe = nb::arg().none();
    nb::class_<terms>(module, "Terms")
        .def(nb::init<>())
        .def_rw("goal", &terms::goal)
        .def_rw("kind", &terms::kind)
        .def_rw("k", &terms::k, maybe)
        .def_rw("budget", &terms::budget, maybe)
        .def_rw("radius", &terms::radius)
        .def_rw("rings", &terms::rings)
        .def_rw("at_least", &terms::at_least, maybe)
        .def_rw("at_least_share", &terms::at_least_share, maybe)
        .def_rw("unreached", &terms::unreached, maybe)
        .def_rw("whole_distances", &terms::whole_distances)
        .def("set_formula",
             [](terms& asked, const std::string& text) {
                 std::vector<std::string> names;
                 for (const variable& v : asked.formula.emplace(parse_formula(text)).variables())
                     names.push_back(v.name());
                 return names;
             })
        .def(
            "set_condition",
            [](terms& asked, nb::handle holds, bool is_hereditary) {
                asked.condition = {[holds](const std::vector<std::size_t>& set) {
                                       const held_lock lock;
                                       return ask(holds, set);
                                   },
                                   is_hereditary};
            },
            nb::keep_alive<1, 2>());
}

void bind_answers(nb::module_& module) {
    nb::class_<units>(module, "Units")
        .def_ro("resolution", &units::resolution)
        .def_ro("rounding", &units::rounding);
    using found = answer<>;
    nb::class_<found>(module, "Answer")
        .def_ro("status", &found::status)
        .def_ro("has_solution", &found::has_solution)
        .def_ro("vertices", &found::vertices)
        .def_ro("left_out", &found::left_out)
        .def_ro("value", &found::value)
        .def_ro("upper_bound", &found::upper_bound)
        .def_ro("cost", &found::cost)
        .def_ro("lower_bound", &found::lower_bound)
        .def_ro("radius", &found::radius)
        .def_ro("radius_bound", &found::radius_bound)
        .def_ro("target", &found::target)
        .def_ro("distance", &found::distance)
        .def_ro("distance_units", &found::distance_units)
        .def_ro("holds", &found::holds)
        .def_ro("method", &found::method)
        .def_ro("proved_by", &found::proved_by)
        .def_ro("width", &found::width)
        .def_ro("states", &found::states)
        .def_ro("value_units", &found::value_units)
        .def_ro("cost_units", &found::cost_units);
}

void bind_options(nb::module_& module) {
    using options = search_options<>;
    nb::class_<options>(module, "Options")
        .def_rw("method", &options::method)
        .def_rw("memory_limit", &options::memory_limit)
        .def_rw("threads", &options::threads)
        .def_rw("pruning", &options::pruning)
        // As members they would pass through an optional vector, of which g++ 12 warns wrongly.
        .def("set_start",
             [](options& own, const std::vector<std::size_t>& start) { own.start = start; })
        .def("set_sequence",
             [](options& own, const contraction_sequence<std::size_t>& steps) {
                 own.sequence = steps;
             })
        .def("set_time_limit", [](options& own, double seconds) {
            own.time_limit = std::chrono::duration<double>(seconds);
        });
    nb::class_<watch>(module, "Watch")
        .def(nb::init<>())
        .def_rw("options", &watch::options)
        .def_rw("seed", &watch::seed)
        .def_ro("was_interrupted", &watch::was_interrupted)
        .def(
            "set_progress", [](watch& watched, nb::handle report) { watched.progress = report; },
            nb::keep_alive<1, 2>())
        .def(
            "set_visitor", [](watch& watched, nb::handle visit) { watched.visitor = visit; },
            nb::keep_alive<1, 2>());
    module.def("available_threads", available_threads);
}

} // namespace

void bind_questions(nb::module_& module) {
    bind_words(module);
    bind_terms(module);
    bind_answers(module);
    bind_options(module);
    module.def("solve", ask_one)
        .def("solve_each", ask_each)
        .def("best_plans", ask_plans)
        .def("doubts", doubts<graph>)
        .def("value_units", value_units<graph>)
        .def(
            "named_formula",
            [](const std::string& name, std::optional<std::size_t> k) {
                return to_string(formulas::named(name, k));
            },
            nb::arg(), nb::arg().none())
        .def("explain", account_of<answer<>>, without_lock())
        .def("explain", account_of<std::vector<std::size_t>>, without_lock())
        .def("idle_sites", idle_sites, without_lock())
        .def("export", program_text, without_lock())
        .def("find_sequence", find_steps)
        .def("compress", model_text, without_lock())
        .def(
            "sequence_width",
            [](const graph& g, const steps& sequence) { return sequence_width(g, sequence); },
            without_lock());
}

} // namespace boost_tww::python
