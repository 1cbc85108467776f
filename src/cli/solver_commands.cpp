#include "cli/commands.hpp"
#include "cli/files.hpp"
#include "cli/monitor.hpp"
#include "cli/report.hpp"

#include <boost_tww/model_check.hpp>
#include <boost_tww/parse_formula.hpp>
#include <boost_tww/solve.hpp>

namespace boost_tww::cli {

void run_solver(const arguments& args) {
    std::optional<formula> question;
    if (args.command == command::check)
        question = parse_formula(args.formula);
    const graph_file file = load_graph(args);
    const auto sequence = load_sequence(args, file);
    monitor watch;
    solve_options options = args.solving;
    options.progress = std::ref(watch);
    const auto run = [&](const auto&... steps) {
        return question ? model_check(file, steps..., *question, options)
                        : solve(file, steps..., args.kind, *args.k, options);
    };
    const auto result = sequence ? run(*sequence) : run();
    const bool has_threshold = options.at_least || (question && question->threshold());
    write_output({},
                 reporter(file.names(), args.json).answer(result, has_threshold, watch.finish()));
}

} // namespace boost_tww::cli
