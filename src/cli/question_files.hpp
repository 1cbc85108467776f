#ifndef BOOST_TWW_SRC_CLI_QUESTION_FILES_HPP
#define BOOST_TWW_SRC_CLI_QUESTION_FILES_HPP

#include "cli/arguments.hpp"

#include <boost_tww/annotate.hpp>
#include <boost_tww/graph_file.hpp>

#include <optional>

namespace boost_tww::cli {

/// All the files of a solving command.
struct question_files {
    /// Settles the radius of the arguments, if that has waited for the format.
    explicit question_files(arguments& args);

    graph_file file; ///< With the targets that only the weights name.
    annotated_graph<std::size_t> graph;
    std::optional<contraction_sequence<std::size_t>> sequence;
};

} // namespace boost_tww::cli

#endif
