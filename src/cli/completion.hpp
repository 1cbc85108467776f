#ifndef BOOST_TWW_SRC_CLI_COMPLETION_HPP
#define BOOST_TWW_SRC_CLI_COMPLETION_HPP

#include "cli/arguments.hpp"

#include <optional>
#include <string>

namespace boost_tww::cli {

/// Words of the command line whose meaning depends on other options.
struct pending_words {
    std::optional<std::string> radius; ///< A distance or a number of edges.
    std::string last_ring = "1";       ///< Its radius.
    std::string sites;
    bool has_lengths = false;
};

/// Settles what depends on several options. Throws `CLI::ParseError` or `invalid_input` if they do
/// not go together.
void complete(arguments& args, pending_words words);

} // namespace boost_tww::cli

#endif
