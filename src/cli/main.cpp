#include "cli/commands.hpp"
#include "cli/files.hpp"
#include "cli/flag_names.hpp"
#include "cli/system.hpp"

#include <boost_tww/error.hpp>

#include <iostream>

namespace boost_tww::cli {
namespace {

void run(const arguments& args) {
    for (const std::string& path : {args.output, args.assignment, args.variables})
        check_writable(path);
    switch (args.command) {
    case command::solve: return run_solve(args);
    case command::check: return run_check(args);
    case command::contract: return run_contract(args);
    case command::verify: return run_verify(args);
    case command::compress: return run_compress(args);
    case command::draw: return run_draw(args);
    case command::export_program: return run_export(args);
    case command::info: return run_info(args);
    }
}

int fail(const char* message, int exit_status) {
    std::cerr << "tww: " << message << '\n';
    return exit_status;
}

} // namespace

int run_program(int argc, const char* const* argv) {
    try {
        std::ios::sync_with_stdio(false);
        const std::variant<arguments, int> parsed = parse_arguments(argc, argv);
        if (const int* const exit_status = std::get_if<int>(&parsed))
            return *exit_status;
        run(std::get<arguments>(parsed));
        return 0;
    } catch (const boost_tww::invalid_input& fault) {
        return fail(with_flags(fault.what()).c_str(), exit_bad_input);
    } catch (const std::bad_alloc&) {
        return fail("out of memory", exit_failure);
    } catch (const std::exception& fault) {
        return fail(fault.what(), exit_failure);
    }
}

} // namespace boost_tww::cli
