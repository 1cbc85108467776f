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
        note("the radius counts edges, and not the lengths in '" + *found + "'");
}

} // namespace

question_files::question_files(const arguments& args)
    : file(load_graph(args)), graph(annotate(file)), sequence(load_sequence(args, file)) {
    note_hops(args, file);
    const std::size_t listed = file.vertex_count();
    if (!args.weights.empty()) {
        auto weights = load_values(read_weights, args.weights, args, file);
        std::vector<std::string> strangers;
        for (const auto& [name, weight] : weights.out_of_reach) {
            // Without an edge, a vertex can be contracted last at no cost in width.
            if (sequence)
                sequence->emplace_back(sequence->empty() ? 0 : sequence->back().first,
                                       weights.values.size());
            strangers.push_back(name);
            weights.values.push_back(weight);
        }
        if (!strangers.empty())
            file = file.with_targets(strangers);
        graph = annotate(file).weights(weights);
    }
    if (!args.candidates.empty()) {
        const auto candidates = load_values(read_vertex_set, args.candidates, args, file);
        graph = graph.candidates([&](std::size_t v) { return v < listed && candidates(v); });
    }
    for (const auto& [name, path] : args.labels)
        graph = graph.label(name, load_values(read_vertex_set, path, args, file));
}

} // namespace boost_tww::cli
