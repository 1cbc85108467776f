#ifndef BOOST_TWW_SRC_CLI_GRAPHVIZ_HPP
#define BOOST_TWW_SRC_CLI_GRAPHVIZ_HPP

#include <string>

namespace boost_tww::cli {

/// Runs Graphviz's `dot`. Throws `std::runtime_error` if that is not installed or fails.
std::string render_svg(const std::string& dot);

} // namespace boost_tww::cli

#endif
