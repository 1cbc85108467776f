#include "cli/question_files.hpp"

#include "cli/files.hpp"

#include <boost_tww/vertex_files.hpp>

#include <algorithm>
#include <cctype>

namespace boost_tww::cli {

namespace {

template <class Read>
auto load_values(const Read& read, const std::string& path, const arguments& args,
                 const graph_file& file) {
    auto loaded = read(open_input(path), file.names(), args.reading);
    for (const std::string& text : loaded.notes)
        note(text);
    return loaded;
}

void note_hops(const arguments& args, const graph_file& file) {
    const auto is_length = [](std::string name) {
        std::transform(name.begin(), name.end(), name.begin(),
                       [](unsigned char c) { return static_cast<char>(std::tolower(c)); });
        const auto has = [&](const char* word) { return name.find(word) != std::string::npos; };
        return name == "3" || has("len") || has("dist") || has("time") || has("minutes") ||
               has("weight") || has("cost") || has("km");
    };
    const auto found =
        std::find_if(file.unused_data().begin(), file.unused_data().end(), is_length);
    if (args.solving.radius > 1 && found != file.unused_data().end())
        note("the radius counts edges, and not the lengths in '" + *found + "': see --length");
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
    return args.reading.edge_values ? file.weighted_edges() : annotate(file);
}

std::vector<bool> load_fixed(const arguments& args, const graph_file& file) {
    std::vector<bool> fixed = load_values(read_vertex_set, args.fixed, args, file).values;
    for (std::size_t v = 0; v < fixed.size(); ++v)
        if (fixed[v] && !file.names().is_on(v, side::site))
            throw read_error(args.fixed, 0,
                             "vertex '" + file.names()[v] + "' is a target, not a site");
    return fixed;
}

} // namespace

question_files::question_files(const arguments& args)
    : file(load_graph(args)), graph(annotate(file)), sequence(load_sequence(args, file)),
      options(args.solving) {
    note_hops(args, file);
    std::vector<bool> candidates(file.vertex_count(), true);
    if (!args.candidates.empty())
        candidates = load_values(read_vertex_set, args.candidates, args, file).values;
    std::optional<vertex_amounts> weights;
    if (!args.weights.empty())
        add_strangers(weights.emplace(load_values(read_decimal_weights, args.weights, args, file)),
                      *this);
    candidates.resize(file.vertex_count(), false);

    graph = with_edge_values(args, file);
    if (weights)
        graph = graph.weights(*weights);
    if (!args.candidates.empty())
        graph = graph.candidates(candidates);
    std::vector<bool> fixed(file.vertex_count());
    if (!args.fixed.empty())
        graph = graph.fixed(fixed = load_fixed(args, file));
    const auto read_needed_costs = [&](const input& source, const vertex_names& names,
                                       const read_options& reading) {
        return read_costs(
            source, names, [&](std::size_t v) { return candidates[v] && !fixed[v]; }, reading);
    };
    if (!args.costs.empty())
        graph = graph.costs(load_values(read_needed_costs, args.costs, args, file));
    for (const auto& [name, path] : args.labels)
        graph = graph.label(name, load_values(read_vertex_set, path, args, file));

    if (const unsigned places = graph.value_units().places().value();
        args.at_least && (places > 0 || !options.at_least))
        options.at_least = args.at_least->ceil(places);
}

} // namespace boost_tww::cli
