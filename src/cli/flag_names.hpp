#ifndef BOOST_TWW_SRC_CLI_FLAG_NAMES_HPP
#define BOOST_TWW_SRC_CLI_FLAG_NAMES_HPP

#include <string>

namespace boost_tww::cli {

/// A message of the library with the program's flags in place of the library's options.
/// `column_flag` is the one that names the column of the side file at hand, if there is one.
std::string with_flags(std::string message, const std::string& column_flag = {});

} // namespace boost_tww::cli

#endif
