#ifdef _WIN32
#include <windows.h> // first, so that its macros reach our headers
#endif

#include <boost_tww/boost_tww.hpp>

#include <iostream>
#include <sstream>

int main() {
    std::istringstream text("p tww 6 5\n1 2\n2 3\n3 4\n4 5\n5 6\n");
    const boost_tww::graph_file file(text);
    try {
        boost_tww::evaluate(file, boost_tww::problem::dominating_set, {0}, 0);
        return 1;
    } catch (const boost_tww::invalid_input&) {
        // An exception from a shared library is known by its type here.
    }
    std::cout << boost_tww::partial_dominating_set(file.graph(), 2).value << '\n';
}
