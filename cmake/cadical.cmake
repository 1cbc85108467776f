# Sets the option BOOST_TWW_CADICAL, which is on where a CaDiCaL is found that this build can use.

# It must link with this build's standard library. It must also fit into a shared library, since even
# a static boost_tww may end up in one, as it does in the Python package.
function(boost_tww_check_cadical result)
  set(${result} OFF PARENT_SCOPE)
  find_path(BOOST_TWW_CADICAL_INCLUDE_DIR cadical.hpp PATH_SUFFIXES cadical)
  find_library(BOOST_TWW_CADICAL_LIBRARY cadical)
  mark_as_advanced(BOOST_TWW_CADICAL_INCLUDE_DIR BOOST_TWW_CADICAL_LIBRARY)
  if(NOT BOOST_TWW_CADICAL_INCLUDE_DIR OR NOT BOOST_TWW_CADICAL_LIBRARY)
    return()
  endif()

  include(CheckCXXSourceCompiles)
  set(CMAKE_REQUIRED_QUIET ON)
  set(CMAKE_REQUIRED_INCLUDES ${BOOST_TWW_CADICAL_INCLUDE_DIR})
  set(CMAKE_REQUIRED_LIBRARIES ${BOOST_TWW_CADICAL_LIBRARY})
  set(program "#include <cadical.hpp>
    int main() { CaDiCaL::Solver solver; solver.disconnect_learner(); return solver.solve(); }")
  check_cxx_source_compiles("${program}" boost_tww_cadical_links)
  if(boost_tww_cadical_links AND UNIX AND NOT APPLE)
    set(CMAKE_REQUIRED_FLAGS -fPIC)
    set(CMAKE_REQUIRED_LINK_OPTIONS -shared)
    unset(boost_tww_cadical_links CACHE)
    check_cxx_source_compiles("${program}" boost_tww_cadical_links)
  endif()
  if(boost_tww_cadical_links)
    set(${result} ON PARENT_SCOPE)
  endif()
  unset(boost_tww_cadical_links CACHE) # the library or the flags may be others next time
endfunction()

# Its licence must go with every copy, and a program or shared library that links it statically is one.
function(boost_tww_install_cadical_licence destination)
  if(NOT BOOST_TWW_CADICAL)
    return()
  endif()
  set(share ${BOOST_TWW_CADICAL_INCLUDE_DIR}/../share)
  find_file(BOOST_TWW_CADICAL_LICENSE NAMES copyright LICENSE NO_DEFAULT_PATH
    PATHS ${share}/doc/libcadical-dev ${share}/doc/cadical ${share}/licenses/cadical)
  mark_as_advanced(BOOST_TWW_CADICAL_LICENSE)
  if(BOOST_TWW_CADICAL_LICENSE)
    get_filename_component(file ${BOOST_TWW_CADICAL_LICENSE} REALPATH)
    install(FILES ${file} DESTINATION ${destination} RENAME LICENSE-CaDiCaL)
  else()
    message(WARNING "CaDiCaL's licence was not found. To pass this build on, set BOOST_TWW_CADICAL_LICENSE to that file.")
  endif()
endfunction()

if(NOT DEFINED BOOST_TWW_CADICAL OR BOOST_TWW_CADICAL)
  boost_tww_check_cadical(cadical_is_usable)
endif()
option(BOOST_TWW_CADICAL "Use the satisfiability solver CaDiCaL for least covers" ${cadical_is_usable})
if(BOOST_TWW_CADICAL AND NOT cadical_is_usable)
  message(FATAL_ERROR "BOOST_TWW_CADICAL is on, but no CaDiCaL was found that is position independent "
    "and links with this compiler's standard library. Install it (libcadical-dev on Debian), or set the option to OFF.")
endif()
message(STATUS "boost_tww: BOOST_TWW_CADICAL is ${BOOST_TWW_CADICAL}")
