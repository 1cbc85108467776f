#ifndef BOOST_TWW_CLI_REPORT_HPP
#define BOOST_TWW_CLI_REPORT_HPP

#include "cli/facts.hpp"

#include <boost_tww/answer.hpp>
#include <boost_tww/contraction_sequence.hpp>
#include <boost_tww/question.hpp>
#include <boost_tww/vertex_names.hpp>

#include <optional>
#include <string>
#include <vector>

namespace boost_tww::cli {

/// What follows an answer: further facts, and then text for people.
struct addendum {
    facts more = facts::object();
    std::string text;
};

/// Turns answers into the text to print: JSON, or a line for each fact.
class reporter {
public:
    reporter(const vertex_names& names, bool json, const question_terms& asked = {},
             bool has_costs = false);

    std::string one(const answer<>& found, double seconds, const addendum& added = {}) const;
    std::string each(const answer_series<>& series, double seconds) const;

    /// `more` has an entry for each plan, and `last` follows them all.
    std::string plans(const plan_list<answer<>>& list, const std::vector<addendum>& more,
                      double seconds, const addendum& last) const;

    /// Without JSON, all but the contractions themselves.
    std::string sequence(const sequence_result<std::size_t>& found, double seconds) const;

    std::string width(std::size_t width) const;
    std::string info(const std::string& format, std::uint64_t edges,
                     std::optional<std::size_t> width) const;

private:
    facts describe(const answer<>& found) const;
    facts goal_facts(const answer<>& found) const;
    std::string finished(facts all, double seconds, const addendum& added) const;

    const vertex_names& names_;
    bool json_;
    goal goal_;
    bool has_threshold_; // that is to be decided
    bool has_costs_;
};

} // namespace boost_tww::cli

#endif
