#ifndef BOOST_TWW_SRC_CLI_ARGUMENTS_HPP
#define BOOST_TWW_SRC_CLI_ARGUMENTS_HPP

#include <boost_tww/decimal.hpp>
#include <boost_tww/input.hpp>
#include <boost_tww/question.hpp>
#include <boost_tww/search_options.hpp>

#include <cstddef>
#include <cstdint>
#include <map>
#include <optional>
#include <string>
#include <utility>
#include <variant>
#include <vector>

namespace boost_tww::cli {

enum class command { solve, check, contract, verify, compress, info, draw, export_program };

inline bool takes_points(command which) {
    return which == command::solve || which == command::export_program || which == command::draw ||
           which == command::info;
}

/// Where data on the vertices come from: a file, a column of that file, or else a column of the
/// graph's.
struct vertex_source {
    std::string path;
    std::optional<std::string> column;
    const char* column_flag = "";

    bool is_given() const { return !path.empty() || column; }
};

/// A command line. An empty path is one that was not given.
struct arguments {
    cli::command command = cli::command::info;
    question<> asked;
    std::string graph;
    read_options reading;
    std::string sequence;
    std::string output;
    std::string variables;
    bool mps = false;

    std::optional<std::string> formula;
    std::string formula_file;
    std::optional<std::string> formula_name;
    std::optional<std::size_t> formula_k;
    vertex_source weights{{}, {}, "--weight-column"};
    vertex_source candidates{{}, {}, "--candidate-column"};
    std::map<std::string, std::string> labels; ///< The file of each name.
    search_settings solving;                   ///< Its time limit and threads serve `contract` too.

    // Siting. `reading.edge_values` names the lengths if there is a distance, and otherwise the
    // edge weights.
    std::optional<decimal> distance;
    std::optional<std::string> radius; ///< As it is written: a distance or a number of edges.
    std::string last_ring = "1";       ///< Its radius.
    vertex_source fixed{{}, {}, "--fixed-column"};
    vertex_source costs{{}, {}, "--cost-column"};
    std::optional<std::int64_t> times;
    vertex_source times_file{{}, {}, "--times-column"};
    std::optional<std::size_t> plans;
    std::string assignment;

    std::uint64_t seed = 0;

    std::optional<std::size_t> steps;

    bool json = false;
    bool each = false;
    bool explain = false;
    bool raw_names = false;
    bool has_default_distance = false;
    bool exact = false;
    bool svg = false;
    bool geojson = false; ///< Of the assignment.
};

inline constexpr int exit_failure = 1;
inline constexpr int exit_bad_input = 2;

/// The arguments, or the exit status after help or a usage error has been printed.
std::variant<arguments, int> parse_arguments(int argc, const char* const* argv);

/// As the command line spells it.
std::string name_of(method m);

} // namespace boost_tww::cli

#endif
