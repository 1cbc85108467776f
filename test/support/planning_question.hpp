#ifndef BOOST_TWW_TEST_SUPPORT_PLANNING_QUESTION_HPP
#define BOOST_TWW_TEST_SUPPORT_PLANNING_QUESTION_HPP

#include "support/brute_force.hpp"
#include "support/planning_case.hpp"

#include <boost/test/unit_test.hpp>

#include <algorithm>
#include <string>
#include <vector>

namespace test {

enum class rule { number, budget, least };

/// A random question of a case, and its solutions by brute force.
struct planning_question {
    using plan = planning_case::plan;

    planning_question(planning_case& its_case, rule its_rule)
        : c(its_case), asks(its_rule), has_costs(asks == rule::budget || c.roll.percent(40)),
          g(has_costs ? c.graph().costs(c.costs) : c.graph()), options(c.options()),
          k(c.roll.below(5)), budget(c.costs[0] + c.costs[c.order - 1]), target(c.most_worth()) {}

    void lower_target() {
        options.at_least = target = target * static_cast<std::int64_t>(c.roll.below(10)) / 10;
    }

    bool allows(const plan& p) const {
        return asks == rule::number   ? p.chosen.size() == k
               : asks == rule::budget ? p.cost <= budget
                                      : p.value >= target;
    }

    bool has_needless_vertex(const plan& p) const {
        for (std::size_t i = 0; asks != rule::number && i < p.chosen.size(); ++i) {
            planning_case::vertices rest = p.chosen;
            rest.erase(rest.begin() + static_cast<std::ptrdiff_t>(i));
            if (c.value(rest) && c.worth(rest) >= (asks == rule::least ? target : p.value))
                return true;
        }
        return false;
    }

    std::int64_t score(const plan& p) const { return asks == rule::least ? -p.cost : p.value; }

    /// Of the plans without a needless vertex, the best first.
    std::vector<std::int64_t> scores() const {
        std::vector<std::int64_t> all;
        for (const plan& p : c.all_plans(has_costs))
            if (allows(p) && !has_needless_vertex(p))
                all.push_back(score(p));
        std::sort(all.rbegin(), all.rend());
        return all;
    }

    /// Requires a result to be a solution that is worth and costs what it says.
    template <class Result>
    plan checked(const Result& result) const {
        plan p{result.vertices, result.cost, result.value};
        BOOST_REQUIRE(c.value(p.chosen) && c.worth(p.chosen) == p.value && allows(p));
        BOOST_REQUIRE(p.cost ==
                      (has_costs ? c.cost(p.chosen) : static_cast<std::int64_t>(p.chosen.size())));
        return p;
    }

    /// Runs a check, unless the method refuses what it is known not to serve.
    template <class Check>
    void unless_refused(bool with_more_fixed, const Check& check) const {
        try {
            check();
        } catch (const tww::invalid_input& refusal) {
            BOOST_REQUIRE_MESSAGE(
                c.may_be_refused(options.method, has_costs && asks != rule::number,
                                 with_more_fixed) &&
                    std::string(refusal.what()).find("does not serve") != std::string::npos,
                refusal.what());
        }
    }

    planning_case& c;
    rule asks;
    bool has_costs;
    tww::annotated_graph<std::size_t> g;
    tww::solve_options options;
    std::size_t k;
    std::int64_t budget;
    std::int64_t target;
};

inline tww::problem kind_for(std::uint64_t seed) {
    return seed % 2 == 0 ? tww::problem::dominating_set : test::all_problems[seed / 2 % 4];
}

} // namespace test

#endif
