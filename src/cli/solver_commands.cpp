#include "cli/commands.hpp"
#include "cli/files.hpp"
#include "cli/monitor.hpp"
#include "cli/report.hpp"

#include <boost_tww/solve.hpp>

namespace boost_tww::cli {

void run_solver(const arguments& args) {
    const graph_file file = load_graph(args);
    const auto sequence = load_sequence(args, file);
    monitor watch;
    solve_options options = args.solving;
    options.progress = std::ref(watch);
    const auto result = sequence ? solve(file, *sequence, args.kind, *args.k, options)
                                 : solve(file, args.kind, *args.k, options);
    write_output({}, reporter(file.names(), args.json)
                         .answer(result, options.at_least.has_value(), watch.finish()));
}

} // namespace boost_tww::cli
