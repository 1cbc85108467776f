# Finds Boost's headers, and sets the option BOOST_TWW_COMPRESSION, which is on where a compiled
# Boost.Iostreams has the filters that we use.
include(${CMAKE_CURRENT_LIST_DIR}/find_boost.cmake)

# A parent project may have found Boost already, or have it in its own tree.
set(boost_is_in_tree OFF)
if(TARGET Boost::graph)
  get_target_property(is_imported Boost::graph IMPORTED)
  if(NOT is_imported)
    set(boost_is_in_tree ON)
  endif()
endif()
if(NOT boost_is_in_tree)
  boost_tww_find_boost_headers()
  if(NOT TARGET Boost::headers)
    message(FATAL_ERROR "boost_tww needs the headers of Boost 1.74 or later. "
      "Set Boost_INCLUDE_DIR to the folder that has boost/version.hpp, or install them:\n"
      "  Debian, Ubuntu: apt install libboost-dev\n"
      "  Fedora:         dnf install boost-devel\n"
      "  macOS:          brew install boost\n"
      "  conda:          conda install -c conda-forge libboost-headers")
  endif()
  if(NOT DEFINED BOOST_TWW_COMPRESSION OR BOOST_TWW_COMPRESSION)
    boost_tww_find_boost_library(iostreams)
  endif()
endif()

# Boost.Iostreams can be built without zlib, bzip2 or xz.
function(boost_tww_check_filters result)
  include(CheckCXXSourceCompiles)
  set(CMAKE_REQUIRED_QUIET ON)
  set(CMAKE_REQUIRED_LIBRARIES Boost::iostreams)
  check_cxx_source_compiles("
    #include <boost/iostreams/filter/bzip2.hpp>
    #include <boost/iostreams/filter/lzma.hpp>
    #include <boost/iostreams/filter/zlib.hpp>
    using namespace boost::iostreams;
    int main() { return zlib::okay + bzip2::ok + lzma::okay; }" ${result})
endfunction()

if(NOT DEFINED BOOST_TWW_COMPRESSION AND TARGET Boost::iostreams)
  if(boost_is_in_tree)
    set(boost_tww_has_filters ON) # what is yet to be built cannot be tried
  else()
    boost_tww_check_filters(boost_tww_has_filters)
  endif()
endif()
option(BOOST_TWW_COMPRESSION "Read gzip, bzip2 and xz files, with Boost.Iostreams" ${boost_tww_has_filters})
if(BOOST_TWW_COMPRESSION AND NOT TARGET Boost::iostreams)
  message(FATAL_ERROR "BOOST_TWW_COMPRESSION is on, but no Boost.Iostreams was found in the version of the headers. "
    "Install it (libboost-iostreams-dev on Debian), or set the option to OFF.")
endif()
message(STATUS "boost_tww: BOOST_TWW_COMPRESSION is ${BOOST_TWW_COMPRESSION}")
