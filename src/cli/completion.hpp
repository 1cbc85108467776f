#ifndef BOOST_TWW_SRC_CLI_COMPLETION_HPP
#define BOOST_TWW_SRC_CLI_COMPLETION_HPP

#include "cli/arguments.hpp"

#include <boost_tww/graph_file.hpp>

#include <optional>
#include <string>
#include <utility>

namespace boost_tww::cli {

/// Words of the command line whose meaning depends on other options.
struct pending_words {
    /// The PROBLEM, with the goal that a name such as `set-cover` implies.
    std::optional<std::pair<problem, std::optional<goal>>> named;
    std::string sites;
    bool has_lengths = false;
};

/// Settles what depends on several options. Throws `CLI::ParseError` or `invalid_input` if they do
/// not go together.
void complete(arguments& args, pending_words words);

/// The same for what depends on the file: the radius is a distance if it turns out to have points.
void complete_for(arguments& args, const graph_file& file);

} // namespace boost_tww::cli

#endif
