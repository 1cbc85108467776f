#include "cli/question_files.hpp"

#include "cli/completion.hpp"
#include "cli/files.hpp"
#include "cli/flag_names.hpp"

#include <boost_tww/detail/table_rules.hpp>
#include <boost_tww/evaluate.hpp>
#include <boost_tww/vertex_files.hpp>

#include <algorithm>
#include <cctype>

namespace boost_tww::cli {

namespace {

/// Calls `from_file` or `from_column`, whichever suits the source, and prints the notes.
template <class FromFile, class FromColumn>
auto load_values(const vertex_source& source, const FromFile& from_file,
                 const FromColumn& from_column, const arguments& args, const graph_file& file) try {
    read_options reading = args.reading;
    reading.value_column = source.column;
    auto loaded = source.path.empty() ? from_column(file, source.column.value())
                                      : from_file(open_input(source.path), file.names(), reading);
    for (const std::string& text : loaded.notes)
        note(with_flags(text, source.column_flag));
    return loaded;
} catch (const invalid_input& fault) {
    throw invalid_input(with_flags(fault.what(), source.column_flag));
}

vertex_amounts load_costs(const arguments& args, const graph_file& file,
                          const std::function<bool(std::size_t)>& needs_cost) {
    return load_values(
        args.costs,
        [&](const input& source, const vertex_names& names, const read_options& reading) {
            return read_costs(source, names, needs_cost, reading);
        },
        [&](const graph_file& own, const std::string& column) {
            return column_costs(own, column, needs_cost);
        },
        args, file);
}

vertex_values<std::int64_t> load_times(const arguments& args, const graph_file& file) {
    const std::int64_t usual = args.times.value_or(1);
    return load_values(
        args.times_file,
        [&](const input& source, const vertex_names& names, const read_options& reading) {
            return read_times(source, names, usual, reading);
        },
        [&](const graph_file& own, const std::string& column) {
            return column_times(own, column, usual);
        },
        args, file);
}

void note_hops(const arguments& args, const graph_file& file) {
    const auto found = std::find_if(file.unused_data().begin(), file.unused_data().end(),
                                    detail::is_length_heading);
    if (found == file.unused_data().end())
        return;
    const bool sums_edges = args.asked.goal == goal::least_distance && !args.distance;
    if (sums_edges || args.asked.radius > 1U)
        note(std::string(sums_edges ? "the distance" : "the radius") +
             " counts edges, and not the lengths in '" + *found + "': see --length");
}

/// Adds the targets that only the weights name to the graph, its sequence and the values of the
/// weights.
void add_strangers(vertex_amounts& weights, question_files& files) {
    std::vector<std::string> strangers;
    for (const auto& [name, weight] : weights.out_of_reach) {
        // Without an edge, a vertex can be contracted last at no cost in width.
        if (auto& steps = files.sequence)
            steps->emplace_back(steps->empty() ? 0 : steps->back().first, weights.values.size());
        strangers.push_back(name);
        weights.values.push_back(weight);
    }
    if (!strangers.empty())
        files.file = files.file.with_targets(strangers);
}

annotated_graph<std::size_t> with_edge_values(const arguments& args, const graph_file& file) {
    if (args.distance)
        return file.within_distance(*args.distance);
    if (!args.reading.edge_values)
        return annotate(file);
    annotated_graph<std::size_t> weighted = file.weighted_edges();
    if (const units& kept = weighted.value_units(); kept.rounding > 0)
        note("rounded the edge weights to fit: the largest error is at most " +
             decimal_text(5, kept.places().value() + 1));
    return weighted;
}

} // namespace

question_files::question_files(arguments& args)
    : file(load_graph(args)), graph(annotate(file)), sequence(load_sequence(args, file)) {
    complete_for(args, file);
    note_hops(args, file);
    std::vector<bool> candidates(file.vertex_count(), true);
    if (args.candidates.is_given())
        candidates =
            load_values(args.candidates, read_candidates, column_vertex_set, args, file).values;
    std::optional<vertex_amounts> weights;
    if (args.weights.is_given())
        add_strangers(weights.emplace(load_values(args.weights, read_decimal_weights,
                                                  column_weights, args, file)),
                      *this);
    candidates.resize(file.vertex_count(), false);

    graph = with_edge_values(args, file);
    if (weights)
        graph = graph.weights(*weights);
    if (args.candidates.is_given())
        graph = graph.candidates(candidates);
    std::vector<bool> fixed(file.vertex_count());
    if (args.fixed.is_given())
        graph = graph.fixed(
            fixed = load_values(args.fixed, read_fixed, column_vertex_set, args, file).values);
    const auto is_free = [&](std::size_t v) {
        return candidates[v] && !fixed[v] && file.names().is_on(v, side::site);
    };
    if (args.costs.is_given())
        graph = graph.costs(load_costs(args, file, is_free));
    if (args.times_file.is_given())
        graph = graph.times(load_times(args, file));
    else if (args.times)
        graph = graph.times(*args.times);
    for (const auto& [name, path] : args.labels)
        graph = graph.label(
            name, load_values({path, {}}, read_vertex_set, column_vertex_set, args, file));

    if (args.has_default_distance)
        note("the radius is 1, since no --radius is given");
    for (const std::string& doubt :
         args.each ? std::vector<std::string>() : doubts(graph, args.asked))
        note(doubt);
}

} // namespace boost_tww::cli
