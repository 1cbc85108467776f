#include "cli/arguments.hpp"

#include "cli/completion.hpp"
#include "cli/option_types.hpp"

#include <boost_tww/formulas.hpp>
#include <boost_tww/graph_file.hpp>

#include <CLI/CLI.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <sstream>
#include <string>
#include <utility>
#include <vector>

namespace boost_tww::cli {
namespace {

spellings<method> methods() {
    return {{"auto", method::automatic},
            {"twin-width", method::twin_width},
            {"branch-and-bound", method::branch_and_bound},
            {"bag-tables", method::bag_tables}};
}

spellings<problem> problems() {
    return {{"dominating-set", problem::dominating_set},
            {"vertex-cover", problem::vertex_cover},
            {"connected-dominating-set", problem::connected_dominating_set},
            {"independent-dominating-set", problem::independent_dominating_set}};
}

spellings<graph_format> formats() {
    spellings<graph_format> all;
    for (int format = 0; format <= static_cast<int>(detail::last_format); ++format)
        all.emplace_back(to_string(static_cast<graph_format>(format)),
                         static_cast<graph_format>(format));
    return all;
}

spellings<header_row> headers() {
    return {
        {"auto", header_row::automatic}, {"yes", header_row::present}, {"no", header_row::absent}};
}

std::size_t from_megabytes(std::size_t megabytes) {
    return std::min(megabytes, std::numeric_limits<std::size_t>::max() >> 20) << 20;
}

class command_line {
public:
    command_line() {
        args_.solving.threads = available_threads();
        app_.allow_windows_style_options(false); // or /data/a.csv would be an option there
        app_.require_subcommand(1);
        app_.set_version_flag("--version", "tww " BOOST_TWW_VERSION);
        add_solve();
        add_export();
        add_check();
        add_sequence_commands();
        add_draw();

        CLI::App& info = add(command::info, "info", "Show what a graph file holds");
        add_graph(info)->required();
        add_json(info);
    }

    std::variant<arguments, int> parse(int argc, const char* const* argv) {
        try {
            app_.parse(argc, argv);
            complete(args_, words_);
        } catch (const CLI::ParseError& fault) {
            return app_.exit(fault) == 0 ? 0 : exit_bad_input;
        }
        return args_;
    }

private:
    static void add_source(CLI::App& app, const std::string& flag, vertex_source& source,
                           const std::string& help, const std::string& group = "Options") {
        add_file(app, flag, source.path, help)->group(group);
        app.add_option_function<std::string>(
               source.column_flag, into(source.column),
               "The column of that file, or without it of the graph's vertices")
            ->type_name("C")
            ->group(group);
    }

    CLI::App& add(command which, const std::string& name, const std::string& help) {
        return *app_.add_subcommand(name, help)->callback([this, which] { args_.command = which; });
    }

    CLI::Option* add_graph(CLI::App& app) {
        const std::string group = "Reading the graph";
        add_choice(app, "--format", args_.reading.format, formats(), "The file's format")
            ->group(group);
        add_choice(app, "--header", args_.reading.header, headers(),
                   "Whether a table's first row is a header")
            ->group(group);
        const auto store_columns = [this](const std::string& word) {
            const std::size_t comma = word.find(',');
            if (comma == 0 || comma >= word.size() - 1)
                throw CLI::ValidationError(
                    "--columns", "'" + word + "' is not two columns with a comma between them");
            args_.reading.columns = {word.substr(0, comma), word.substr(comma + 1)};
        };
        app.add_option_function<std::string>(
               "--columns", store_columns,
               "The two ends of an edge, by heading or by number from 1")
            ->type_name("A,B")
            ->group(group);
        app.add_flag("--two-sided", args_.reading.two_sided,
                     "The first end is a site to choose, and the second a target to reach")
            ->group(group);
        app.add_flag("--transpose", args_.reading.transpose, "The rows of a matrix are the sites")
            ->group(group);
        add_file(app, "--sites", words_.sites,
                 "With points: these are the sites, and the first table has the targets")
            ->group(group);
        app.add_option_function<std::string>(
               "--name-column", into(args_.reading.name_column),
               "The names in side files and tables of points, if they are not first")
            ->type_name("C")
            ->group(group);
        add_number(app, "--max-vertices", std::size_t{0}, into(args_.reading.max_vertices),
                   "Refuse a larger graph (default: 100000000)")
            ->group(group);
        add_number(
            app, "--max-size", std::size_t{1},
            [this](std::size_t mb) { args_.reading.max_bytes = from_megabytes(mb); },
            "Refuse a file that unpacks to more (default: 2048)")
            ->type_name("MB")
            ->group(group);
        return add_file(app, "GRAPH", args_.graph, "A graph or twin model; - is standard input");
    }

    void add_json(CLI::App& app) { app.add_flag("--json", args_.json, "Print JSON"); }

    void add_sequence(CLI::App& app) {
        add_file(app, "--sequence", args_.sequence, "A contraction sequence of the graph");
    }

    void add_time_and_threads(CLI::App& app) {
        add_number(
            app, "--time-limit", 0.0,
            [this](double s) { args_.solving.time_limit = std::chrono::duration<double>(s); },
            "Answer with the best so far after this time")
            ->type_name("SECONDS");
        add_number(app, "--threads", 1U, into(args_.solving.threads),
                   "The most threads to use (default: the cores that are allowed)");
    }

    void add_solver_options(CLI::App& app) {
        add_source(app, "--weights", args_.weights,
                   "A vertex and its weight on each line; others weigh 0");
        add_source(app, "--candidates", args_.candidates,
                   "The vertices that may be chosen, one on each line");
        add_sequence(app);
        add_choice(app, "--method", args_.solving.method, methods(), "How to search");
        app.add_flag_callback(
            "--no-pruning", [this] { args_.solving.pruning = false; },
            "Use no bounds or reductions");
        add_time_and_threads(app);
        add_number(
            app, "--memory-limit", std::size_t{1},
            [this](std::size_t mb) { args_.solving.memory_limit = from_megabytes(mb); },
            "Answer with the best so far at this size (default: half of what is free)")
            ->type_name("MB");
    }

    /// Returns the option -k.
    CLI::Option* add_k_and_radius(CLI::App& app) {
        CLI::Option* const k = add_number(app, "-k", std::size_t{0}, into(args_.asked.k),
                                          "The number of vertices to choose");
        app.add_option_function<std::string>(
               "--radius", into(args_.radius),
               "Dominate up to so many edges away, or where there are distances up to this one")
            ->type_name("R");
        return k;
    }

    void add_labels(CLI::App& app) {
        const auto store = [this](const std::vector<std::string>& words) {
            for (const std::string& word : words) {
                const std::size_t sign = word.find('=');
                if (sign == 0 || sign >= word.size() - 1)
                    throw CLI::ValidationError("--label", "'" + word + "' is not NAME=FILE");
                if (!args_.labels.emplace(word.substr(0, sign), word.substr(sign + 1)).second)
                    throw CLI::ValidationError("--label", word.substr(0, sign) + " is given twice");
            }
        };
        app.add_option_function<std::vector<std::string>>(
               "--label", store, "The vertices v for which NAME(v) holds, one on each line")
            ->type_name("NAME=FILE")
            ->allow_extra_args(false);
    }

    void add_draw() {
        CLI::App& app =
            add(command::draw, "draw", "Draw a graph, a solution or a contraction sequence");
        add_graph(app)->required();
        CLI::Option* const k = add_k_and_radius(app);
        add_choice(app, "--problem", args_.asked.kind, problems(),
                   "What to solve for k (default: the first)")
            ->needs(k);
        add_number(app, "--steps", std::size_t{1}, into(args_.steps),
                   "Draw a sequence from where this many vertices are left")
            ->excludes(k);
        add_solver_options(app);
        add_file(app, "-o,--output", args_.output, "Write the picture here; .svg implies --svg");
        app.add_flag("--svg", args_.svg, "Have Graphviz turn the DOT into SVG");
    }

    void add_solve() {
        CLI::App& app = add(command::solve, "solve", "Choose the best k vertices");
        add_selection(app);
        add_json(app);
        app.get_option("--raw-names")->needs("--assignment");
    }

    /// It takes the flags of `solve`, so that a question is exported by changing one word.
    void add_export() {
        CLI::App& app = add(command::export_program, "export",
                            "Write a question of solve as an integer program");
        add_selection(app);
        add_file(app, "-o,--output", args_.output, "The .lp or .mps file to write")->required();
        add_file(app, "--variables", args_.variables,
                 "Write the vertex of each variable x here, as CSV");
        for (const char* const flag : {"--each", "--plans", "--explain", "--assignment"})
            app.get_option(flag)->group("")->each([flag](const std::string&) {
                throw CLI::ValidationError(flag,
                                           "an integer program is one question without its answer");
            });
    }

    CLI::Option* add_goal(CLI::App& app, const std::string& flag, goal best,
                          const std::string& help) {
        const auto store = [this, flag, best] {
            if (std::exchange(args_.asked.goal, best) != goal::most_value)
                throw CLI::ValidationError(flag, "only one thing can be least");
        };
        return app.add_flag_callback(flag, store, help);
    }

    /// The names of the field of siting are dominating-set with a goal.
    void add_problem(CLI::App& app) {
        using meaning = std::pair<problem, std::optional<goal>>;
        spellings<std::optional<meaning>> names;
        for (const auto& [name, kind] : problems())
            names.emplace_back(name, meaning(kind, std::nullopt));
        for (const auto& [name, best] : spellings<goal>{{"max-coverage", goal::most_value},
                                                        {"set-cover", goal::least_cost},
                                                        {"p-center", goal::least_radius},
                                                        {"p-median", goal::least_distance}})
            names.emplace_back(name, meaning(problem::dominating_set, best));
        add_choice(app, "PROBLEM", words_.named, names, "What to solve")->required();
    }

    void add_selection(CLI::App& app) {
        add_problem(app);
        add_graph(app)->required();
        add_k_and_radius(app);
        CLI::Option* const each =
            app.add_flag("--each", args_.each, "Solve for every number of vertices up to k");
        add_goal(app, "--least", goal::least_cost,
                 "Find the fewest or cheapest vertices that reach --at-least, or else everything");
        const auto store_threshold = [this](const std::string& word) {
            if (!word.empty() && word.back() == '%') {
                const double percent =
                    checked_number("--at-least", word.substr(0, word.size() - 1), 0.0);
                if (percent > 100)
                    throw CLI::ValidationError("--at-least", word + " is more than everything");
                const auto exact = decimal::parse(word.substr(0, word.size() - 1) + "e-2");
                args_.asked.at_least_share = exact ? quantity(*exact) : quantity(percent / 100);
                return;
            }
            args_.asked.at_least = checked_decimal("--at-least", word, true);
        };
        app.add_option_function<std::string>(
               "--at-least", store_threshold,
               "Only decide whether this value, or a share such as 95%, can be reached")
            ->type_name("T");
        add_solver_options(app);
        add_edge_data(app);
        add_costs(app);
        app.add_flag("--explain", args_.explain,
                     "Show the share that is reached, and what each vertex serves and adds")
            ->excludes(each);
        add_file(app, "--assignment", args_.assignment,
                 "Write who serves each target here, as CSV, or as GeoJSON if it ends in .geojson")
            ->excludes(each);
        app.add_flag(
            "--raw-names", args_.raw_names,
            "Leave the names in CSV as they are, even if a spreadsheet would run or change them");
        add_further_questions(app);
    }

    void store_rings(const std::string& list) {
        std::istringstream words(list);
        for (std::string word; std::getline(words, word, ',');) {
            const std::size_t colon = word.find(':');
            if (colon == std::string::npos)
                throw CLI::ValidationError("--rings", "'" + word + "' is not RADIUS:SHARE");
            args_.last_ring = word.substr(0, colon);
            args_.asked.rings.push_back(
                {static_cast<double>(checked_decimal("--rings", args_.last_ring)),
                 static_cast<double>(checked_decimal("--rings", word.substr(colon + 1)))});
        }
        if (args_.asked.rings.empty())
            throw CLI::ValidationError("--rings", "there is no ring");
    }

    void add_further_questions(CLI::App& app) {
        const std::string group = "Further questions";
        add_number(app, "--times", std::int64_t{1}, into(args_.times),
                   "A target counts only if so many sites reach it")
            ->group(group);
        add_source(app, "--times-file", args_.times_file,
                   "A target and its number on each line; others need --times, or 1", group);
        app.add_option_function<std::string>(
               "--rings", [this](const std::string& list) { store_rings(list); },
               "In place of --radius: a target counts for the share S of the smallest ring R that "
               "has a site")
            ->type_name("R:S,...")
            ->group(group);
        add_goal(app, "--least-radius", goal::least_radius,
                 "Find the least radius at which -k or --budget reaches --at-least, or else "
                 "everything")
            ->group(group);
        add_goal(app, "--least-distance", goal::least_distance,
                 "Find the least sum of weight times distance to the nearest site; without -k or "
                 "--budget the costs join it")
            ->group(group);
        app.add_option_function<std::string>(
               "--unreached",
               [this](const std::string& word) {
                   args_.asked.unreached = checked_decimal("--unreached", word);
               },
               "With --least-distance: the distance of a target that no site is nearer to, or "
               "reaches")
            ->type_name("D")
            ->group(group);
        add_choice(app, "--whole-distances", args_.asked.whole_distances,
                   {{"down", whole_distances::down}, {"nearest", whole_distances::nearest}},
                   "Round the distances of points")
            ->group(group);
        add_number(app, "--plans", std::size_t{1}, into(args_.plans),
                   "List so many different choices, the best first")
            ->excludes("--each")
            ->group(group);
    }

    void add_edge_data(CLI::App& app) {
        const std::string group = "Siting";
        app.add_flag("--directed", args_.reading.directed,
                     "A vertex reaches along the arcs, outwards")
            ->group(group);
        const auto store_length = [this](const std::string& name) {
            args_.reading.edge_values = name;
            words_.has_lengths = true;
        };
        CLI::Option* const length = app.add_option_function<std::string>(
            "--length", store_length, "The column or attribute with the edges' lengths");
        length->type_name("NAME")->group(group);
        app.add_option_function<std::string>(
               "--edge-weights", into(args_.reading.edge_values),
               "The column or attribute with what each edge is worth to vertex cover")
            ->type_name("NAME")
            ->excludes(length)
            ->group(group);
    }

    void add_costs(CLI::App& app) {
        const std::string group = "Siting";
        add_source(app, "--fixed", args_.fixed,
                   "The vertices that are chosen already, one on each line", group);
        add_source(app, "--costs", args_.costs, "A vertex and its cost on each line", group);
        const auto store = [this](const std::string& word) {
            args_.asked.budget = checked_decimal("--budget", word);
        };
        app.add_option_function<std::string>(
               "--budget", store,
               "In place of -k: any number of vertices that cost this much at most")
            ->type_name("B")
            ->group(group);
    }

    void add_check() {
        CLI::App& app =
            add(command::check, "check", "Find the best tuple or set for a formula, or decide it");
        add_graph(app)->required();
        CLI::Option* const text = app.add_option(
            "FORMULA", args_.formula, "Such as 'exists a, b where E(a,b): #y (E(a,y) | E(b,y))'");
        add_file(app, "--formula-file", args_.formula_file, "Read the formula from a file")
            ->excludes(text);
        spellings<std::optional<std::string>> names;
        for (const std::string& name : formulas::names())
            names.emplace_back(name, name);
        add_choice(app, "--named", args_.formula_name, names, "Take a ready-made formula")
            ->excludes(text, "--formula-file");
        add_number(app, "-k", std::size_t{0}, into(args_.formula_k), "The k of a named formula")
            ->needs("--named");
        add_file(app, "--export", args_.output,
                 "Do not solve, but write a formula over a set as an integer program, .lp or .mps");
        add_file(app, "--variables", args_.variables,
                 "Write the vertex of each variable x here, as CSV")
            ->needs("--export");
        add_labels(app);
        add_solver_options(app);
        add_json(app);
    }

    void add_sequence_commands() {
        CLI::App& contract =
            add(command::contract, "contract", "Find a narrow contraction sequence");
        add_graph(contract);
        contract.add_flag("--exact", args_.exact,
                          "Go on until the width is proven to be the least");
        add_time_and_threads(contract);
        add_number(contract, "--seed", std::uint64_t{0}, into(args_.seed),
                   "Seeds the random choices");
        add_file(contract, "-o,--output", args_.output, "Write the sequence here");
        add_json(contract);

        CLI::App& verify =
            add(command::verify, "verify", "Check a contraction sequence and show its width");
        add_graph(verify)->required();
        add_file(verify, "SEQUENCE", args_.sequence, "The sequence")->required();
        add_json(verify);

        CLI::App& compress = add(command::compress, "compress", "Store a graph as a twin model");
        add_graph(compress)->required();
        add_sequence(compress);
        add_file(compress, "-o,--output", args_.output, "The .twm file to write")->required();
    }

    arguments args_;
    pending_words words_;
    CLI::App app_{
        "Exact siting, set cover, domination, vertex cover and counting formulas, by twin-width.",
        "tww"};
};

} // namespace

std::variant<arguments, int> parse_arguments(int argc, const char* const* argv) {
    return command_line().parse(argc, argv);
}

std::string name_of(method m) {
    for (const auto& [spelling, value] : methods())
        if (value == m)
            return spelling;
    return {};
}

} // namespace boost_tww::cli
