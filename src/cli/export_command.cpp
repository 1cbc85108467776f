#include "cli/commands.hpp"
#include "cli/csv_name.hpp"
#include "cli/files.hpp"
#include "cli/question_files.hpp"

#include <boost_tww/integer_program.hpp>

#include <sstream>

namespace boost_tww::cli {

namespace {

integer_program<std::size_t> program_of(const arguments& args, const question_files& loaded) {
    const auto& graph = loaded.graph;
    if (args.least)
        return to_least_program(graph, args.kind, loaded.options);
    if (args.least_radius)
        return args.budget
                   ? to_radius_program_within(graph, args.kind, *args.budget, loaded.options)
                   : to_radius_program(graph, args.kind, args.k.value(), loaded.options);
    return args.budget ? to_program_within(graph, args.kind, *args.budget, loaded.options)
                       : to_program(graph, args.kind, args.k.value(), loaded.options);
}

} // namespace

void run_export(const arguments& args) {
    const question_files loaded(args);
    const integer_program<std::size_t> program = program_of(args, loaded);
    std::ostringstream text;
    args.mps ? write_mps(text, program) : write_lp(text, program);
    write_output(args.output, text.str());
    if (args.mps && program.maximises)
        note("an MPS model minimises, so its optimum is minus the value");
    if (args.variables.empty())
        return;
    std::string table = "variable,vertex\n";
    for (std::size_t i = 0; i < program.sites.size(); ++i)
        table += program.variables[i].name + ',' +
                 csv_name(loaded.file.names()[program.sites[i]], args.raw_names) + '\n';
    write_output(args.variables, table);
}

} // namespace boost_tww::cli
