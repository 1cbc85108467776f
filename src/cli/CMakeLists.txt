find_package(CLI11 2.1 REQUIRED CONFIG)
find_package(nlohmann_json 3.9 REQUIRED CONFIG)

file(GLOB sources CONFIGURE_DEPENDS *.cpp)
add_executable(tww ${sources})
target_include_directories(tww PRIVATE ${PROJECT_SOURCE_DIR}/src)
target_compile_definitions(tww PRIVATE BOOST_TWW_VERSION="${PROJECT_VERSION}")
target_link_libraries(tww PRIVATE boost_tww::boost_tww CLI11::CLI11 nlohmann_json::nlohmann_json)
set_target_properties(tww PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
# The macros of <windows.h> must not reach other files.
set_source_files_properties(system_windows.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
if(MINGW)
  target_link_options(tww PRIVATE -municode) # the entry point is wmain
endif()
