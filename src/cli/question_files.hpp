#ifndef BOOST_TWW_SRC_CLI_QUESTION_FILES_HPP
#define BOOST_TWW_SRC_CLI_QUESTION_FILES_HPP

#include "cli/arguments.hpp"

#include <boost_tww/annotate.hpp>
#include <boost_tww/graph_file.hpp>

#include <optional>

namespace boost_tww::cli {

/// All the files of a solving command.
struct question_files {
    explicit question_files(const arguments& args);

    graph_file file; ///< With the targets that only the weights name.
    annotated_graph<std::size_t> graph;
    std::optional<contraction_sequence<std::size_t>> sequence;
};

} // namespace boost_tww::cli

#endif
