#ifndef BOOST_TWW_SRC_CLI_REPORT_HPP
#define BOOST_TWW_SRC_CLI_REPORT_HPP

#include "cli/facts.hpp"

#include <boost_tww/best_plans.hpp>
#include <boost_tww/contraction_sequence.hpp>
#include <boost_tww/least_radius.hpp>
#include <boost_tww/solve_result.hpp>
#include <boost_tww/vertex_names.hpp>

#include <cstddef>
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
    reporter(const vertex_names& names, bool json, bool has_costs = false)
        : names_(names), json_(json), has_costs_(has_costs) {}

    /// Further facts for the end of an answer.
    void add(const facts& more) { more_.update(more); }

    std::string answer(const solve_result<std::size_t>& result, bool has_threshold,
                       double seconds) const;

    /// `most` is the largest k that was asked for.
    std::string each(const std::vector<solve_result<std::size_t>>& results, std::size_t most,
                     bool has_threshold, double seconds) const;

    std::string least(const least_result<std::size_t>& result, double seconds) const;

    std::string radius(const radius_result<std::size_t>& result, double seconds) const;

    /// `more` has an entry for each plan.
    template <class Result>
    std::string plans(const plan_list<Result>& list, const std::vector<addendum>& more,
                      double seconds) const;

    /// Without JSON, all but the contractions themselves.
    std::string sequence(const sequence_result<std::size_t>& found, double seconds) const;

    std::string width(std::size_t width) const;
    std::string info(const std::string& format, std::uint64_t edges,
                     std::optional<std::size_t> width) const;

private:
    facts describe(const solve_result<std::size_t>& result, bool has_threshold = false) const;
    std::string finished(facts all, double seconds) const;
    facts describe(const least_result<std::size_t>& result) const;

    const vertex_names& names_;
    bool json_;
    bool has_costs_;
    facts more_ = facts::object();
};

} // namespace boost_tww::cli

#endif
