#include "cli/completion.hpp"

#include "cli/files.hpp"
#include "cli/option_types.hpp"

#include <algorithm>
#include <filesystem>
#include <vector>

namespace boost_tww::cli {

namespace {

bool poses_selection(const arguments& args) {
    return args.command == command::solve || args.command == command::export_program;
}

void complete_distances(arguments& args, pending_words& words) {
    read_options& reading = args.reading;
    if (reading.format == graph_format::points && !poses_selection(args) &&
        args.command != command::draw && args.command != command::info)
        throw CLI::ValidationError("--format points", "points have no edges but by --radius, which "
                                                      "only solve, export and draw take");
    const bool takes_any_distance =
        args.asked.goal == goal::least_radius || args.asked.goal == goal::least_distance;
    const bool has_own_radius = takes_any_distance || !args.asked.rings.empty();
    if (reading.format == graph_format::matrix && (words.radius || has_own_radius) &&
        !reading.edge_values) {
        reading.edge_values = "distance";
        words.has_lengths = true;
    }
    if (words.has_lengths || (reading.format == graph_format::points &&
                              (poses_selection(args) || args.command == command::draw))) {
        constexpr const char* any_distance = "1e30";
        args.distance = checked_decimal(
            "--radius", words.radius.value_or(takes_any_distance ? any_distance : words.last_ring));
        args.has_default_distance = !words.radius && !has_own_radius;
    } else if (words.radius) {
        args.asked.radius = checked_number("--radius", *words.radius, std::size_t{1});
    }
}

void complete_columns(arguments& args, const pending_words& words) {
    for (const vertex_source* const source :
         {&args.weights, &args.costs, &args.times_file, &args.candidates, &args.fixed}) {
        if (!source->path.empty() || !source->column)
            continue;
        const bool is_set = source == &args.candidates || source == &args.fixed;
        const std::string name =
            source->column->substr(0, is_set ? source->column->find('=') : std::string::npos);
        std::vector<std::string>& kept = args.reading.vertex_columns;
        if (std::find(kept.begin(), kept.end(), name) == kept.end())
            kept.push_back(name);
    }
    if (!words.sites.empty())
        args.reading.sites = open_input(words.sites);
}

} // namespace

void complete(arguments& args, pending_words words) {
    if (args.command == command::check && !args.formula && args.formula_file.empty())
        throw CLI::RequiredError("FORMULA or --formula-file");
    complete_distances(args, words);
    complete_columns(args, words);
    if (poses_selection(args))
        check_terms(args.asked);
    const std::string extension = std::filesystem::path(args.output).extension().string();
    args.svg = args.svg || extension == ".svg";
    if (args.command == command::draw &&
        (extension == ".png" || extension == ".pdf" || extension == ".jpg"))
        throw CLI::ValidationError("-o", "pictures are .dot or .svg; Graphviz converts DOT to " +
                                             extension);

    args.mps = extension == ".mps";
    if (args.command == command::export_program && !args.mps && extension != ".lp" &&
        args.output != "-")
        throw CLI::ValidationError("-o", "a model is written as .lp or .mps");

    std::vector<std::string> paths{args.graph.empty() ? "-" : args.graph,
                                   args.formula_file,
                                   args.sequence,
                                   args.weights.path,
                                   args.candidates.path,
                                   args.fixed.path,
                                   args.costs.path,
                                   args.times_file.path,
                                   words.sites};
    for (const auto& label : args.labels)
        paths.push_back(label.second);
    if (std::count(paths.begin(), paths.end(), "-") > 1)
        throw CLI::ValidationError("only one file can be standard input");
}

} // namespace boost_tww::cli
