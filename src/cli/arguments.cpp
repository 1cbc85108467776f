#include "cli/arguments.hpp"

#include <boost_tww/graph_file.hpp>

#include <CLI/CLI.hpp>

#include <charconv>
#include <cmath>
#include <thread>

namespace boost_tww::cli {
namespace {

template <class T>
using spellings = std::vector<std::pair<std::string, T>>;

spellings<method> methods() {
    return {{"auto", method::automatic},
            {"twin-width", method::twin_width},
            {"branch-and-bound", method::branch_and_bound}};
}

spellings<problem> problems() {
    return {{"dominating-set", problem::dominating_set},
            {"vertex-cover", problem::vertex_cover},
            {"connected-dominating-set", problem::connected_dominating_set},
            {"independent-dominating-set", problem::independent_dominating_set}};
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

/// CLI11's own conversion reads 010 as octal and lets a negative number wrap around.
template <class T, class Store>
CLI::Option* add_number(CLI::App& app, const std::string& name, T least, Store store,
                        const std::string& help) {
    const auto parse = [=](const std::string& word) {
        T value{};
        const char* const end = word.data() + word.size();
        const auto [stop, failure] = std::from_chars(word.data(), end, value);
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
        CLI::App& info = add(command::info, "info", "Show what a graph file holds");
        add_graph(info)->required();
        add_json(info);
    }

    std::variant<arguments, int> parse(int argc, const char* const* argv) {
        try {
            app_.parse(argc, argv);
        } catch (const CLI::ParseError& fault) {
            return app_.exit(fault) == 0 ? 0 : exit_bad_input;
        }
        return args_;
    }

private:
    CLI::App& add(command which, const std::string& name, const std::string& help) {
        return *app_.add_subcommand(name, help)->callback([this, which] { args_.command = which; });
    }

    CLI::Option* add_graph(CLI::App& app) {
        return app.add_option("GRAPH", args_.graph, "A graph or twin model; - is standard input")
            ->type_name("FILE");
    }

    void add_json(CLI::App& app) { app.add_flag("--json", args_.json, "Print JSON"); }

    void add_sequence(CLI::App& app) {
        app.add_option("--sequence", args_.sequence, "A contraction sequence of the graph")
            ->type_name("FILE");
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
        add_json(app);
    }

    void add_solve() {
        CLI::App& app = add(command::solve, "solve", "Choose the best k vertices");
        add_choice(app, "PROBLEM", args_.kind, problems(), "What to maximise")->required();
        add_graph(app)->required();
        add_number(app, "-k", std::size_t{0}, into(args_.k), "The number of vertices to choose")
            ->required();
        add_number(app, "--radius", std::size_t{1}, into(args_.solving.radius),
                   "Dominate up to this distance");
        add_number(app, "--at-least", std::numeric_limits<std::int64_t>::min(),
                   into(args_.solving.at_least), "Only decide whether this value can be reached");
        add_solver_options(app);
    }

    void add_check() {
        CLI::App& app =
            add(command::check, "check", "Find the best tuple for a formula, or decide it");
        add_graph(app)->required();
        app.add_option("FORMULA", args_.formula,
                       "Such as 'exists a, b where E(a,b): #y (E(a,y) | E(b,y))'")
            ->required();
        add_solver_options(app);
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
        contract.add_option("-o,--output", args_.output, "Write the sequence here")
            ->type_name("FILE");
        add_json(contract);

        CLI::App& verify =
            add(command::verify, "verify", "Check a contraction sequence and show its width");
        add_graph(verify)->required();
        verify.add_option("SEQUENCE", args_.sequence, "The sequence")
            ->type_name("FILE")
            ->required();
        add_json(verify);

        CLI::App& compress = add(command::compress, "compress", "Store a graph as a twin model");
        add_graph(compress)->required();
        add_sequence(compress);
        compress.add_option("-o,--output", args_.output, "The .twm file to write")
            ->type_name("FILE")
            ->required();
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
