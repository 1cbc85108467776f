#include "cli/flag_names.hpp"

#include <boost_tww/graph_file.hpp>

#include <boost/algorithm/string/replace.hpp>

#include <algorithm>
#include <utility>
#include <vector>

namespace boost_tww::cli {

std::string with_flags(std::string message, const std::string& column_flag) {
    std::vector<std::pair<std::string, std::string>> spellings{
        {"question::kind", "the problem"},
        {"question::k", "-k"},
        {"question::budget", "--budget"},
        {"question::radius", "--radius"},
        {"question::rings", "--rings"},
        {"question::at_least_share", "a percentage such as 95%"},
        {"question::at_least", "--at-least"},
        {"goal::least_cost", "--least"},
        {"goal::least_radius", "--least-radius"},
        {"goal::least_distance", "--least-distance"},
        {"question::unreached", "--unreached"},
        {"question::whole_distances", "--whole-distances"},
        {"problem::vertex_cover", "vertex-cover"},
        {"search_options::sequence", "--sequence"},
        {"annotated_graph::costs", "--costs or --cost-column"},
        {"boost_tww::best_plans", "--plans"},
        {"boost_tww::solve_each", "--each"},
        {"header_row::present", "--header yes"},
        {"header_row::absent", "--header no"},
        {"read_options::columns", "--columns"},
        {"read_options::two_sided", "--two-sided"},
        {"read_options::directed", "--directed"},
        {"read_options::edge_values and a radius", "--radius"},
        {"read_options::edge_values", "--length or --edge-weights"},
        {"read_options::transpose", "--transpose"},
        {"read_options::sites", "--sites"},
        {"read_options::name_column", "--name-column"},
        {"read_options::value_column",
         column_flag.empty() ? "a column of its own file" : column_flag},
        {"read_options::vertex_columns", "--weight-column or the like"},
        {"read_options::max_vertices", "--max-vertices"},
        {"read_options::max_bytes", "--max-size"},
        {"read_options::format", "--format"},
        {"graph_file::within_distance", "tww solve --radius"}};
    // In this order matrix_market comes before matrix.
    for (int format = 1; format <= static_cast<int>(detail::last_format); ++format) {
        const std::string word = to_string(static_cast<graph_format>(format));
        std::string name = word;
        std::replace(name.begin(), name.end(), '-', '_');
        spellings.emplace_back("graph_format::" + name, "--format " + word);
    }
    for (const auto& [option, flag] : spellings)
        boost::algorithm::replace_all(message, option, flag);
    return message;
}

} // namespace boost_tww::cli
