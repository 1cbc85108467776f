#include "cli/commands.hpp"
#include "cli/explanation_report.hpp"
#include "cli/files.hpp"
#include "cli/graphviz.hpp"
#include "cli/monitor.hpp"
#include "cli/question_files.hpp"
#include "cli/report.hpp"

#include <boost_tww/best_plans.hpp>
#include <boost_tww/draw.hpp>
#include <boost_tww/find_contraction_sequence.hpp>
#include <boost_tww/formulas.hpp>
#include <boost_tww/parse_formula.hpp>
#include <boost_tww/solve.hpp>
#include <boost_tww/solve_each.hpp>

#include <exception>
#include <iostream>
#include <sstream>

namespace boost_tww::cli {

namespace {

class solver_input : public question_files {
public:
    explicit solver_input(arguments& args) : question_files(args), args_(args) {}

    /// Calls `solver(options)` under a monitor, and returns its result and the seconds that it
    /// took.
    template <class Solver>
    auto run(const Solver& solver) const {
        search_options<> options{args_.solving, {}, sequence};
        monitor watch;
        options.progress = std::ref(watch);
        auto result = solver(options);
        return std::pair(std::move(result), watch.finish());
    }

    std::pair<answer<>, double> answer_to(const question<>& asked) const {
        return run([&](const search_options<>& options) { return solve(graph, asked, options); });
    }

    /// Writes the assignment of the first answer and explains each, as far as these are asked for.
    /// Also names what is out of reach, if that may be why there is no answer. A failure waits for
    /// `print`, so that it does not take the answer with it.
    addendum explained(const answer<>& found, bool is_first = true) {
        addendum added;
        for (const std::size_t v : found.left_out)
            added.more["left_out"].push_back(file.names()[v]);
        const bool names_cause = found.status == status::infeasible && may_be_out_of_reach();
        if (!args_.explain && args_.assignment.empty() && !names_cause)
            return added;
        try {
            const plain_signals ending;
            const explanation_report account(explain(graph, args_.asked, found), file.names(),
                                             args_.times || args_.times_file.is_given() ||
                                                 !args_.asked.rings.empty(),
                                             args_.asked.goal == goal::least_distance);
            if (const facts unreachable = account.unreachable();
                args_.explain || (names_cause && !unreachable.empty()))
                added.more["unreachable"] = unreachable;
            if (args_.explain && args_.json)
                added.more.update(account.in_full());
            else if (args_.explain)
                added.text = account.summary();
            if (!args_.assignment.empty() && is_first)
                write_output(args_.assignment, args_.geojson ? account.geojson(file.places())
                                                             : account.csv(args_.raw_names));
        } catch (const std::exception&) {
            failure_ = std::current_exception();
        }
        return added;
    }

    void print(const std::string& text) const {
        write_output({}, text);
        if (failure_)
            std::rethrow_exception(failure_);
    }

private:
    bool may_be_out_of_reach() const {
        if (args_.asked.goal != goal::least_cost)
            return args_.asked.goal == goal::least_distance ||
                   (args_.asked.goal == goal::least_radius && args_.distance);
        // The edges of a twin model may be too many to list unasked.
        return args_.asked.kind != problem::vertex_cover ||
               file.format() != graph_format::twin_model;
    }

    const arguments& args_;
    std::exception_ptr failure_;
};

} // namespace

void run_solve(arguments args) {
    solver_input loaded(args);
    const reporter report(loaded.file.names(), args.json, args.asked,
                          args.costs.is_given() || loaded.file.has_costs());
    if (args.plans) {
        const auto [list, seconds] = loaded.run([&](const search_options<>& options) {
            return best_plans(loaded.graph, args.asked, *args.plans, options);
        });
        std::vector<addendum> more;
        for (const answer<>& plan : list.plans)
            more.push_back(loaded.explained(plan, more.empty()));
        answer<> none;
        none.status = list.status;
        loaded.print(report.plans(list, more, seconds,
                                  list.plans.empty() ? loaded.explained(none) : addendum()));
    } else if (args.each) {
        const auto [series, seconds] = loaded.run([&](const search_options<>& options) {
            return solve_each(loaded.graph, args.asked, options);
        });
        loaded.print(report.each(series, seconds));
    } else {
        const auto [found, seconds] = loaded.answer_to(args.asked);
        loaded.print(report.one(found, seconds, loaded.explained(found)));
    }
}

void run_check(arguments args) {
    question<> asked;
    const formula& f = asked.formula.emplace(
        args.formula_name ? formulas::named(*args.formula_name, args.formula_k)
        : args.formula    ? parse_formula(*args.formula)
                          : read_formula(open_input(args.formula_file)));
    for (const std::string& label : f.labels())
        if (args.labels.count(label) == 0)
            throw invalid_input("a label of the formula has no vertices: give them with --label " +
                                label + "=FILE");
    if (!args.output.empty()) {
        arguments to_export = args;
        to_export.asked = asked;
        return run_export(to_export);
    }

    const solver_input loaded(args);
    const auto [found, seconds] = loaded.answer_to(asked);
    facts bound = facts::object();
    for (std::size_t i = 0; !f.set() && i < found.vertices.size(); ++i)
        bound[f.variables()[i].name()] = loaded.file.names()[found.vertices[i]];
    loaded.print(
        reporter(loaded.file.names(), args.json, asked)
            .one(found, seconds, f.set() ? addendum() : addendum{{{"variables", bound}}, {}}));
}

void run_draw(arguments args) {
    const solver_input loaded(args);
    const auto name = [&](std::size_t v) { return loaded.file.names()[v]; };
    draw_options options;
    options.radius = args.asked.radius.value_or(1);
    options.steps = args.steps.value_or(options.steps);

    std::ostringstream dot;
    if (args.steps || (loaded.sequence && !args.asked.k)) {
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
        write_solution_dot(dot, shown, args.asked.kind, {}, name, options);
        if (args.asked.k) {
            const auto [found, seconds] = loaded.answer_to(args.asked);
            std::cerr << reporter(loaded.file.names(), false).one(found, seconds);
            dot.str({});
            write_solution_dot(dot, shown, args.asked.kind, found.vertices, name, options);
        }
    }
    write_output(args.output, args.svg ? render_svg(dot.str()) : dot.str());
}

} // namespace boost_tww::cli
