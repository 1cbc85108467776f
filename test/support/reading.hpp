#ifndef BOOST_TWW_TEST_SUPPORT_READING_HPP
#define BOOST_TWW_TEST_SUPPORT_READING_HPP

#include "support/checks.hpp"

#include <boost_tww/graph_file.hpp>

#include <algorithm>
#include <numeric>
#include <set>
#include <sstream>
#include <string>

namespace test {

inline tww::graph_file parse(const std::string& text, const std::string& name = "f",
                             const tww::read_options& options = {}) {
    std::istringstream in(text);
    return tww::graph_file({in, name}, options);
}

inline boost::test_tools::predicate_result
refused(const std::string& text, const std::string& message, const std::string& name = "f") {
    return test::refuses<tww::read_error>([&] { parse(text, name); }, message);
}

inline std::string names_in(const tww::graph_file& file) {
    std::string all;
    for (std::size_t v = 0; v < file.vertex_count(); ++v)
        all += file.names()[v] + "|";
    return all;
}

inline bool is_noted(const tww::graph_file& file, const std::string& fragment) {
    return std::any_of(file.notes().begin(), file.notes().end(), [&](const std::string& note) {
        return note.find(fragment) != std::string::npos;
    });
}

/// The edges by their names, in order: "a-b b-c ".
inline std::string edges_in(const tww::graph_file& file) {
    std::set<std::string> all;
    for (const auto e : boost::make_iterator_range(edges(file))) {
        const std::set<std::string> ends{file.names()[e.source], file.names()[e.target]};
        all.insert(*ends.begin() + "-" + *ends.rbegin() + " ");
    }
    return std::accumulate(all.begin(), all.end(), std::string());
}

} // namespace test

#endif
