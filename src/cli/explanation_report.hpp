#ifndef BOOST_TWW_SRC_CLI_EXPLANATION_REPORT_HPP
#define BOOST_TWW_SRC_CLI_EXPLANATION_REPORT_HPP

#include "cli/facts.hpp"

#include <boost_tww/explain.hpp>
#include <boost_tww/graph_file.hpp>
#include <boost_tww/vertex_names.hpp>

#include <string>

namespace boost_tww::cli {

/// Puts an explanation into words, in the names and units of the user's files.
class explanation_report {
public:
    /// The names must outlive it. If it `is_graded`, by rings or demands, a served target need not
    /// count in full, so each also gets its value and its number of sites.
    explanation_report(explanation<std::size_t> account, const vertex_names& names, bool is_graded,
                       bool has_savings);

    /// The targets with a weight that nothing can reach. An edge is a pair of names.
    facts unreachable() const;

    /// `share`, `sites` and `assignment`.
    facts in_full() const;

    /// The share, and a table of the sites that add the most.
    std::string summary() const;

    /// A row for each target.
    std::string csv(bool raw_names) const;

    /// A feature for each open site and for each target.
    std::string geojson(const graph_file::map& places) const;

private:
    using target = explanation<std::size_t>::target;
    facts name_of(const target& t) const;

    explanation<std::size_t> account_;
    const vertex_names& names_;
    units units_;
    bool is_graded_;
    bool has_savings_; // of distance
};

} // namespace boost_tww::cli

#endif
