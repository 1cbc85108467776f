#include "cli/commands.hpp"
#include "cli/explanation_report.hpp"
#include "cli/files.hpp"
#include "cli/graphviz.hpp"
#include "cli/monitor.hpp"
#include "cli/question_files.hpp"
#include "cli/report.hpp"

#include <boost_tww/draw.hpp>
#include <boost_tww/find_contraction_sequence.hpp>
#include <boost_tww/model_check.hpp>
#include <boost_tww/parse_formula.hpp>
#include <boost_tww/solve.hpp>
#include <boost_tww/solve_each.hpp>
#include <boost_tww/solve_least.hpp>
#include <boost_tww/solve_within.hpp>

#include <cstddef>
#include <functional>
#include <iostream>
#include <optional>
#include <sstream>
#include <string>
#include <utility>

namespace boost_tww::cli {

namespace {

class solver_input : public question_files {
public:
    explicit solver_input(const arguments& args) : question_files(args), args_(args) {}

    /// Calls `solver(options, graph)` or `solver(options, graph, sequence)` under a monitor, and
    /// returns its result and the seconds that it took.
    template <class Solver>
    auto run(const Solver& solver) const {
        monitor watch;
        solve_options watched = options;
        watched.progress = std::ref(watch);
        auto result = sequence ? solver(watched, graph, *sequence) : solver(watched, graph);
        return std::pair(std::move(result), watch.finish());
    }

    std::pair<solve_result<std::size_t>, double> solve_once() const {
        return run([&](const solve_options& watched, const auto&... input) {
            return args_.budget ? solve_within(graph, args_.kind, *args_.budget, watched)
                                : solve(input..., args_.kind, args_.k.value(), watched);
        });
    }

    /// Writes the assignment of the first answer and explains each, as far as these are asked for.
    /// Also names what is out of reach, if that may be why there is no answer.
    addendum explained(const annotated_graph<std::size_t>& g,
                       const std::vector<std::size_t>& chosen, bool is_infeasible,
                       bool is_first = true) const {
        // The edges of a twin model may be too many to list unasked.
        const bool names_cause = is_infeasible && (args_.kind != problem::vertex_cover ||
                                                   file.format() != graph_format::twin_model);
        addendum added;
        if (!args_.explain && args_.assignment.empty() && !names_cause)
            return added;
        const auto explanation = [&] {
            const plain_signals ending;
            return explain(g, args_.kind, chosen, options.radius);
        };
        const explanation_report account(explanation(), file.names(), g.value_units(),
                                         args_.times || args_.times_file.is_given() ||
                                             !args_.rings.empty());
        if (!args_.assignment.empty() && is_first)
            write_output(args_.assignment, account.csv(args_.raw_names));
        if (const facts unreachable = account.unreachable();
            args_.explain || (names_cause && !unreachable.empty()))
            added.more["unreachable"] = unreachable;
        if (args_.explain && args_.json)
            added.more.update(account.in_full());
        else if (args_.explain)
            added.text = account.summary();
        return added;
    }

    /// Tells the reporter the facts of that, and returns the text that is to follow the answer.
    std::string explain_to(reporter& report, const std::vector<std::size_t>& chosen,
                           bool is_infeasible) const {
        const addendum added = explained(graph, chosen, is_infeasible);
        report.add(added.more);
        return added.text;
    }

    std::string find_radius(reporter& report) const {
        const auto [result, seconds] = run([&](const solve_options& watched, const auto&...) {
            return args_.budget ? least_radius_within(graph, args_.kind, *args_.budget, watched)
                                : least_radius(graph, args_.kind, args_.k.value(), watched);
        });
        const addendum added =
            explained(result.has_solution ? graph.rings({{result.radius, 1}}) : graph,
                      result.vertices, result.status == status::infeasible && args_.distance);
        report.add(added.more);
        return report.radius(result, seconds) + added.text;
    }

    template <class Solver>
    std::string list_plans(reporter& report, const Solver& solver) const {
        const auto [list, seconds] =
            run([&](const solve_options& watched, const auto&...) { return solver(watched); });
        std::vector<addendum> more;
        for (const auto& plan : list.plans)
            more.push_back(explained(graph, plan.vertices, false, more.empty()));
        if (list.plans.empty())
            report.add(explained(graph, {}, args_.least && list.status == status::infeasible).more);
        return report.plans(list, more, seconds);
    }

    std::string list_plans(reporter& report) const {
        const std::size_t count = args_.plans.value();
        if (args_.least)
            return list_plans(report, [&](const solve_options& watched) {
                return least_plans(graph, args_.kind, count, watched);
            });
        return list_plans(report, [&](const solve_options& watched) {
            return args_.budget
                       ? best_plans_within(graph, args_.kind, *args_.budget, count, watched)
                       : best_plans(graph, args_.kind, args_.k.value(), count, watched);
        });
    }

private:
    const arguments& args_;
};

} // namespace

void run_solve(const arguments& args) {
    const solver_input loaded(args);
    reporter report(loaded.file.names(), args.json,
                    args.costs.is_given() || loaded.file.has_costs());
    const bool has_threshold = args.at_least || args.solving.at_least_share;
    if (args.plans) {
        write_output({}, loaded.list_plans(report));
    } else if (args.least_radius) {
        write_output({}, loaded.find_radius(report));
    } else if (args.least) {
        const auto [result, seconds] =
            loaded.run([&](const solve_options& options, const auto&... input) {
                return solve_least(input..., args.kind, options);
            });
        const std::string more =
            loaded.explain_to(report, result.vertices, result.status == status::infeasible);
        write_output({}, report.least(result, seconds) + more);
    } else if (args.each) {
        const auto [results, seconds] =
            loaded.run([&](const solve_options& options, const auto&... input) {
                return solve_each(input..., args.kind, args.k.value(), options);
            });
        write_output({}, report.each(results, *args.k, has_threshold, seconds));
    } else {
        const auto [result, seconds] = loaded.solve_once();
        const std::string more = loaded.explain_to(report, result.vertices, false);
        write_output({}, report.answer(result, has_threshold, seconds) + more);
    }
}

void run_check(const arguments& args) {
    const formula question =
        args.formula ? parse_formula(*args.formula) : read_formula(open_input(args.formula_file));
    for (const std::string& label : question.labels())
        if (args.labels.count(label) == 0)
            throw invalid_input("a label of the formula has no vertices: give them with --label " +
                                label + "=FILE");
    const solver_input loaded(args);
    const auto [result, seconds] =
        loaded.run([&](const solve_options& options, const auto&... input) {
            return model_check(input..., question, options);
        });
    facts bound = facts::object();
    for (std::size_t i = 0; i < result.vertices.size(); ++i)
        bound[question.variables()[i].name()] = loaded.file.names()[result.vertices[i]];
    reporter report(loaded.file.names(), args.json);
    report.add({{"variables", bound}});
    write_output({}, report.answer(result, question.threshold().has_value(), seconds));
}

void run_draw(const arguments& args) {
    const solver_input loaded(args);
    const auto name = [&](std::size_t v) { return loaded.file.names()[v]; };
    draw_options options;
    options.radius = args.solving.radius;
    options.steps = args.steps.value_or(options.steps);
    std::ostringstream dot;
    if (args.steps || (loaded.sequence && !args.k)) {
        write_sequence_dot(dot, loaded.file,
                           loaded.sequence ? *loaded.sequence
                                           : find_contraction_sequence(loaded.file).sequence,
                           name, options);
        if (loaded.file.vertex_count() > options.steps)
            note("the picture starts where " + std::to_string(options.steps) +
                 " vertices are left");
    } else {
        // The bare graph comes first, so that one too large to draw is refused before it is solved.
        const auto shown = args.distance ? loaded.graph : annotate(loaded.file);
        write_solution_dot(dot, shown, args.kind, {}, name, options);
        if (args.k) {
            const auto [result, seconds] = loaded.solve_once();
            std::cerr << reporter(loaded.file.names(), false).answer(result, false, seconds);
            dot.str({});
            write_solution_dot(dot, shown, args.kind, result.vertices, name, options);
        }
    }
    write_output(args.output, args.svg ? render_svg(dot.str()) : dot.str());
}

} // namespace boost_tww::cli
