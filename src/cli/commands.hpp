#ifndef BOOST_TWW_SRC_CLI_COMMANDS_HPP
#define BOOST_TWW_SRC_CLI_COMMANDS_HPP

#include "cli/arguments.hpp"

namespace boost_tww::cli {

void run_solve(arguments args);
void run_check(arguments args);
void run_draw(arguments args);
void run_export(arguments args);

void run_contract(const arguments& args);
void run_verify(const arguments& args);
void run_compress(const arguments& args);
void run_info(const arguments& args);

} // namespace boost_tww::cli

#endif
