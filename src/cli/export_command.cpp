#include "cli/commands.hpp"
#include "cli/csv_name.hpp"
#include "cli/files.hpp"
#include "cli/question_files.hpp"

#include <boost_tww/integer_program.hpp>

#include <sstream>

namespace boost_tww::cli {

void run_export(arguments args) {
    const question_files loaded(args);
    const integer_program<std::size_t> program = to_program(loaded.graph, args.asked);
    std::ostringstream text;
    args.mps ? write_mps(text, program) : write_lp(text, program);
    write_output(args.output, text.str());
    for (const std::string& doubt : program.notes)
        note(doubt);
    if (args.mps && program.maximises)
        note("an MPS model minimises, so its optimum is minus the value");
    if (args.variables.empty())
        return;
    const auto name = [&](std::size_t v) {
        return csv_name(loaded.file.names()[v], args.raw_names);
    };
    const bool assigns = args.asked.goal == goal::least_distance;
    std::string table = assigns ? "variable,vertex,target\n" : "variable,vertex\n";
    for (std::size_t i = 0; i < program.sites.size(); ++i)
        table +=
            program.variables[i].name + ',' + name(program.sites[i]) + (assigns ? ",\n" : "\n");
    for (const auto& own : program.assignments)
        table += program.variables[own.variable].name + ',' + name(own.site) + ',' +
                 name(own.target) + '\n';
    write_output(args.variables, table);
}

} // namespace boost_tww::cli
