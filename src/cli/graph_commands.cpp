#include "cli/commands.hpp"
#include "cli/files.hpp"
#include "cli/monitor.hpp"
#include "cli/report.hpp"

#include <boost_tww/find_contraction_sequence.hpp>
#include <boost_tww/sequence_width.hpp>
#include <boost_tww/twin_width.hpp>
#include <boost_tww/vertex_files.hpp>
#include <boost_tww/write_twin_model.hpp>

#include <sstream>

namespace boost_tww::cli {

void run_contract(const arguments& args) {
    const graph_file file = load_graph(args);
    monitor watch;
    const sequence_options options{args.solving.time_limit, args.solving.threads, args.seed,
                                   std::ref(watch)};
    const auto found =
        args.exact ? twin_width(file, options) : find_contraction_sequence(file, options);
    const double seconds = watch.finish();
    const bool to_file = !args.output.empty() && args.output != "-";
    if (to_file || !args.json) {
        std::ostringstream text;
        write_sequence(text, found.sequence, file.names());
        write_output(args.output, text.str());
    }
    if (to_file || args.json)
        write_output({}, reporter(file.names().distinct(), args.json).sequence(found, seconds));
    else
        note("width " + std::to_string(found.width) + ", lower bound " +
             std::to_string(found.lower_bound));
}

void run_verify(const arguments& args) {
    const graph_file file = load_graph(args);
    const auto sequence = read_sequence(open_input(args.sequence), file.names(), args.reading);
    write_output({}, reporter(file.names(), args.json).width(sequence_width(file, sequence)));
}

void run_compress(const arguments& args) {
    const graph_file file = load_graph(args);
    const auto sequence = load_sequence(args, file);
    const twin_model model(file, sequence ? *sequence : find_contraction_sequence(file).sequence);
    std::ostringstream text;
    write_twin_model(text, model, file.names());
    write_output(args.output, text.str());
    note("the model has width " + std::to_string(model.width()));
}

void run_info(const arguments& args) {
    const graph_file file = load_graph(args);
    std::optional<std::size_t> width;
    if (file.format() == graph_format::twin_model)
        width = file.model().width();
    write_output(
        {},
        reporter(file.names(), args.json).info(to_string(file.format()), file.edge_count(), width));
}

} // namespace boost_tww::cli
