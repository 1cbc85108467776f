#include "cli/completion.hpp"

#include "cli/files.hpp"
#include "cli/option_types.hpp"
#include "cli/system.hpp"

#include <boost_tww/error.hpp>

#include <algorithm>
#include <filesystem>
#include <vector>

namespace boost_tww::cli {

namespace {

bool poses_selection(const arguments& args) {
    return args.command == command::solve || args.command == command::export_program;
}

bool has_own_radius(const arguments& args) {
    return args.asked.goal == goal::least_radius || args.asked.goal == goal::least_distance ||
           !args.asked.rings.empty();
}

void take_distance(arguments& args) {
    constexpr const char* any_distance = "1e30";
    const bool takes_any = has_own_radius(args) && args.asked.rings.empty();
    args.distance = checked_decimal(
        "--radius", args.radius.value_or(takes_any ? any_distance : args.last_ring));
    args.has_default_distance = !args.radius && !has_own_radius(args);
}

void complete_distances(arguments& args, pending_words& words) {
    read_options& reading = args.reading;
    if (detail::holds_points(reading.format) && !takes_points(args.command))
        throw CLI::ValidationError(
            "--format " + to_string(reading.format),
            "points have no edges but by --radius, which only solve, export and draw take");
    if ((reading.format == graph_format::matrix || reading.format == graph_format::pmed) &&
        (args.radius || has_own_radius(args)) && !reading.edge_values) {
        reading.edge_values = "distance";
        words.has_lengths = true;
    }
    if (words.has_lengths)
        take_distance(args);
    else if (args.radius)
        checked_decimal("--radius", *args.radius); // before any file is read
}

void complete_goal(arguments& args, const pending_words& words) {
    if (!words.named)
        return;
    args.asked.kind = words.named->first;
    const goal implied = words.named->second.value_or(args.asked.goal);
    if (args.asked.goal != goal::most_value && args.asked.goal != implied)
        throw CLI::ValidationError("PROBLEM", "its name asks for another thing than the flags do; "
                                              "dominating-set takes any of them");
    args.asked.goal = implied;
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

void complete_for(arguments& args, const graph_file& file) try {
    if (args.geojson && !file.has_points())
        throw invalid_input("--assignment: GeoJSON needs places, which only a file of points has");
    if (args.geojson)
        if (const graph_file::map places = file.places();
            places.on == surface::plane && places.system.empty())
            note("the points are no degrees, so a GIS must be told their system to show " +
                 args.assignment);
    if (file.has_points())
        take_distance(args);
    else if (args.radius && !args.distance)
        args.asked.radius = checked_number("--radius", *args.radius, std::size_t{1});

    if (poses_selection(args))
        check_terms(args.asked);
} catch (const CLI::ParseError& fault) {
    throw invalid_input(fault.what());
}

void complete(arguments& args, pending_words words) {
    if (args.command == command::check && !args.formula && args.formula_file.empty() &&
        !args.formula_name)
        throw CLI::RequiredError("FORMULA or --formula-file or --named");
    complete_goal(args, words);
    complete_distances(args, words);
    complete_columns(args, words);
    if (poses_selection(args))
        check_terms(args.asked);
    const std::string extension = input(path_of(args.output).extension()).name();
    args.svg = args.svg || extension == ".svg";
    if (args.command == command::draw &&
        (extension == ".png" || extension == ".pdf" || extension == ".jpg"))
        throw CLI::ValidationError("-o", "pictures are .dot or .svg; Graphviz converts DOT to " +
                                             extension);

    args.geojson = path_of(args.assignment).extension() == ".geojson";
    args.mps = extension == ".mps";
    const bool exports_formula = args.command == command::check && !args.output.empty();
    if ((args.command == command::export_program || exports_formula) && !args.mps &&
        extension != ".lp" && args.output != "-")
        throw CLI::ValidationError(exports_formula ? "--export" : "-o",
                                   "a model is written as .lp or .mps");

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
