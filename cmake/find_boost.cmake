# Finds Boost, for our own build and for the users of the installed package. These are functions,
# so that the caller's Boost_LIBRARIES and the like stay as they are.

# Defines Boost::headers if it can, from Boost's CMake package or from a folder that has only the
# headers. Boost_INCLUDE_DIR names such a folder. Further arguments are other folders to try.
function(boost_tww_find_boost_headers)
  if(NOT TARGET Boost::headers AND NOT Boost_INCLUDE_DIR)
    find_package(Boost 1.74 QUIET CONFIG)
  endif()
  if(TARGET Boost::headers)
    return()
  endif()
  find_path(Boost_INCLUDE_DIR boost/version.hpp HINTS ${ARGN} DOC "A folder with Boost's headers")
  boost_tww_version_of_boost(version "${Boost_INCLUDE_DIR}")
  if(version VERSION_GREATER_EQUAL 1.74)
    add_library(Boost::headers INTERFACE IMPORTED)
    target_include_directories(Boost::headers INTERFACE ${Boost_INCLUDE_DIR})
  endif()
endfunction()

# The version of the headers in some folders, such as 1.74.0, or 0 if there are none.
function(boost_tww_version_of_boost result folders)
  set(version 0)
  foreach(folder IN LISTS folders)
    if(EXISTS ${folder}/boost/version.hpp)
      file(STRINGS ${folder}/boost/version.hpp line REGEX "^#define BOOST_VERSION ")
      string(REGEX MATCH "[0-9]+" number "${line}")
      math(EXPR minor "${number} / 100 % 1000")
      math(EXPR patch "${number} % 100")
      set(version 1.${minor}.${patch})
    endif()
  endforeach()
  set(${result} ${version} PARENT_SCOPE)
endfunction()

# Defines Boost::<name> if that compiled library is there, in the version of the headers.
function(boost_tww_find_boost_library name)
  if(TARGET Boost::${name} OR NOT TARGET Boost::headers)
    return()
  endif()
  get_target_property(folders Boost::headers INTERFACE_INCLUDE_DIRECTORIES)
  boost_tww_version_of_boost(version "${folders}")
  if(version)
    find_package(Boost ${version} EXACT QUIET CONFIG COMPONENTS ${name})
  else()
    find_package(Boost 1.74 QUIET CONFIG COMPONENTS ${name})
  endif()
endfunction()
