#include "cli/arguments.hpp"

#include <boost_tww/graph_file.hpp>

#include <CLI/CLI.hpp>

#include <algorithm>
#include <cerrno>
#include <charconv>
#include <cmath>
#include <cstddef>
#include <cstdlib>
#include <filesystem>
#include <string>
#include <thread>
#include <vector>

namespace boost_tww::cli {
namespace {

template <class T>
using spellings = std::vector<std::pair<std::string, T>>;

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
    for (int format = 0; format <= static_cast<int>(graph_format::hypergraph); ++format)
        all.emplace_back(to_string(static_cast<graph_format>(format)),
                         static_cast<graph_format>(format));
    return all;
}

spellings<header_row> headers() {
    return {
        {"auto", header_row::automatic}, {"yes", header_row::present}, {"no", header_row::absent}};
}

/// An empty path would pass for an option that was not given.
CLI::Option* add_file(CLI::App& app, const std::string& name, std::string& target,
                      const std::string& help) {
    return app.add_option(name, target, help)
        ->type_name("FILE")
        ->check([](const std::string& path) { return path.empty() ? "the path is empty" : ""; });
}

template <class T>
CLI::Option* add_choice(CLI::App& app, const std::string& name, T& target,
                        const spellings<T>& choices, const std::string& help) {
    std::string listed;
    for (const auto& choice : choices)
        listed += (listed.empty() ? "" : ", ") + choice.first;
    const auto store = [=, &target](const std::string& word) {
        for (const auto& [spelling, value] : choices)
            if (spelling == word) {
                target = value;
                return;
            }
        throw CLI::ValidationError(name, "'" + word + "' is none of " + listed);
    };
    return app.add_option_function<std::string>(name, store, help + ": " + listed)
        ->type_name("NAME");
}

template <class T>
std::from_chars_result parse_number(const std::string& word, T& value) {
    return std::from_chars(word.data(), word.data() + word.size(), value);
}

/// libc++ has no `from_chars` for floating point. The program keeps the C locale.
std::from_chars_result parse_number(const std::string& word, double& value) {
    char* stop = nullptr;
    errno = 0;
    value = std::strtod(word.c_str(), &stop);
    const bool is_plain = stop != word.c_str() && word.find_first_of(" \txX") == std::string::npos;
    return {stop, !is_plain         ? std::errc::invalid_argument
                  : errno == ERANGE ? std::errc::result_out_of_range
                                    : std::errc()};
}

/// CLI11's own conversion reads 010 as octal and lets a negative number wrap around.
template <class T, class Store>
CLI::Option* add_number(CLI::App& app, const std::string& name, T least, Store store,
                        const std::string& help) {
    const auto parse = [=](const std::string& word) {
        T value{};
        const char* const end = word.data() + word.size();
        const auto [stop, failure] = parse_number(word, value);
        if (failure == std::errc::result_out_of_range)
            throw CLI::ValidationError(name, word + " is out of range");
        if (failure != std::errc() || stop != end || !(value >= least))
            throw CLI::ValidationError(
                name,
                "'" + word + "' is not " + (std::is_integral_v<T> ? "a whole" : "a") + " number" +
                    (least < 0 ? "" : " of at least " + std::to_string(static_cast<int>(least))));
        store(value);
    };
    return app.add_option_function<std::string>(name, parse, help)->type_name("N");
}

template <class T>
auto into(T& target) {
    return [&target](auto value) { target = value; };
}

std::size_t from_megabytes(std::size_t megabytes) {
    return std::min(megabytes, std::numeric_limits<std::size_t>::max() >> 20) << 20;
}

class command_line {
public:
    command_line() {
        args_.solving.threads = std::max(1U, std::thread::hardware_concurrency());
        app_.require_subcommand(1);
        app_.set_version_flag("--version", "tww " BOOST_TWW_VERSION);
        add_solve();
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
            complete();
        } catch (const CLI::ParseError& fault) {
            return app_.exit(fault) == 0 ? 0 : exit_bad_input;
        }
        return args_;
    }

private:
    /// What depends on several options.
    void complete() {
        if (args_.command == command::solve && !args_.k && !args_.least)
            throw CLI::RequiredError("-k or --least");
        const std::string extension = std::filesystem::path(args_.output).extension().string();
        args_.svg = args_.svg || extension == ".svg";
        if (args_.command == command::draw &&
            (extension == ".png" || extension == ".pdf" || extension == ".jpg"))
            throw CLI::ValidationError(
                "-o", "pictures are .dot or .svg; Graphviz converts DOT to " + extension);

        std::vector<std::string> paths{args_.graph.empty() ? "-" : args_.graph, args_.sequence,
                                       args_.weights, args_.candidates};
        for (const auto& label : args_.labels)
            paths.push_back(label.second);
        if (std::count(paths.begin(), paths.end(), "-") > 1)
            throw CLI::ValidationError("only one file can be standard input");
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
                   "The most threads to use (default: all cores)");
    }

    void add_solver_options(CLI::App& app) {
        add_file(app, "--weights", args_.weights,
                 "A vertex and its weight on each line; others weigh 0");
        add_file(app, "--candidates", args_.candidates,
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
        CLI::Option* const k = add_number(app, "-k", std::size_t{0}, into(args_.k),
                                          "The number of vertices to choose");
        add_number(app, "--radius", std::size_t{1}, into(args_.solving.radius),
                   "Dominate up to this distance");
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
        add_choice(app, "--problem", args_.kind, problems(),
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
        add_choice(app, "PROBLEM", args_.kind, problems(), "What to maximise")->required();
        add_graph(app)->required();
        CLI::Option* const k = add_k_and_radius(app);
        app.add_flag("--each", args_.each, "Solve for every number of vertices up to k")->needs(k);
        app.add_flag("--least", args_.least,
                     "Find the fewest vertices that reach --at-least, or else everything")
            ->excludes(k);
        add_number(app, "--at-least", std::numeric_limits<std::int64_t>::min(),
                   into(args_.solving.at_least), "Only decide whether this value can be reached");
        add_solver_options(app);
        add_json(app);
    }

    void add_check() {
        CLI::App& app =
            add(command::check, "check", "Find the best tuple for a formula, or decide it");
        add_graph(app)->required();
        app.add_option("FORMULA", args_.formula,
                       "Such as 'exists a, b where E(a,b): #y (E(a,y) | E(b,y))'")
            ->required();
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
    CLI::App app_{
        "Exact partial domination, partial vertex cover and counting formulas, by twin-width.",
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
