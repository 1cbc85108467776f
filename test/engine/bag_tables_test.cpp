#include "bag_tables/bag_method.hpp"
#include "bag_tables/row_scanner.hpp"
#include "engine/fixture.hpp"
#include "support/random.hpp"

#include <boost_tww/annotate.hpp>
#include <boost_tww/solve.hpp>

#include <set>

using namespace test;

namespace {

/// The method without the front end, which would settle most small graphs by itself.
class bare_tables {
public:
    bare_tables(const bag_effort& effort, bool in_series)
        : method_(bag_method(effort)), in_series_(in_series) {}

    /// A problem with a radius must not outlive this object, whose limits hold its reaches.
    tww::solve_result<std::size_t> solve(const coverage_problem& p,
                                         std::optional<value_type> at_least = {}) {
        ledger known(0, p.total_weight(), at_least);
        meter work(limits_);
        p.prepare(work);
        const presolved left{p.candidate_list(), {}, {}};
        const search_context context{options, no_sequence_, known, limits_, in_series_};
        method_.head_start(p, context);
        if (!known.settled())
            schedule({method_.for_selection(p, left, context).value()}, 1, known, limits_).run();
        limits_.resume();
        const auto result = known.result();
        return {result, {result.vertices.begin(), result.vertices.end()}};
    }

    tww::search_settings options = settings(tww::method::bag_tables);

private:
    call_limits limits_;
    search_method method_;
    bool in_series_;
    given_sequence no_sequence_;
};

tww::problem served(std::uint64_t seed) {
    return all_problems[seed % 3 == 2 ? 3 : seed % 3];
}

} // namespace

BOOST_AUTO_TEST_SUITE(bag_tables_suite)

BOOST_AUTO_TEST_CASE(every_kernel_finds_all_cheap_rows_and_only_those_if_bytes_are_exact) {
    call_limits limits;
    meter work(limits);
    for (std::uint64_t seed = 0; seed < 120; ++seed) {
        random_source random(seed);
        const bool exact = seed % 2 == 0;
        const std::size_t unit = exact ? 3 : 100'000;
        std::vector<bit_costs> costs(random.below(100));
        for (bit_costs& of : costs)
            of = {{{random.below(unit), random.below(40) == 0 ? value_limit : 0},
                   {random.below(unit), random.below(unit)}}};
        const auto allowance = static_cast<value_type>(unit * (costs.size() + 1) * 3 / 10);
        std::vector<std::array<word, 2>> rows(1 + random.below(700));
        for (auto& bits : rows)
            bits = {random.next(), random.next()};
        const std::array<word, 2> query{random.next(), random.next()};
        const auto own_cost = [&](std::size_t row) {
            return static_cast<value_type>(row % 5 * unit);
        };

        std::set<std::size_t> cheap;
        for (std::size_t row = 0; row < rows.size(); ++row) {
            value_type cost = own_cost(row);
            for (std::size_t c = 0; c < costs.size() && cost <= allowance; ++c)
                cost += costs[c][has_bit(query.data(), c) ? 1 : 0]
                             [has_bit(rows[row].data(), c) ? 1 : 0];
            if (cost <= allowance)
                cheap.insert(row);
        }
        for (const named_scan_kernel& kernel : scan_kernels()) {
            row_scanner scanner(kernel.run, work);
            scanner.reset(costs, allowance);
            for (std::size_t row = 0; row < rows.size(); ++row)
                scanner.add(rows[row].data(), own_cost(row));
            std::set<std::size_t> found;
            scanner.scan(query.data(), allowance, rows.size(),
                         [&](std::size_t row) { return found.insert(row).second; });
            BOOST_TEST_INFO(kernel.name << ", seed " << seed);
            BOOST_REQUIRE(
                exact ? found == cheap
                      : std::includes(found.begin(), found.end(), cheap.begin(), cheap.end()));
        }
    }
}

BOOST_AUTO_TEST_CASE(tiny_tables_agree_with_brute_force) {
    for (std::uint64_t seed = 0; seed < test::trials(4500); ++seed) {
        engine_case c(seed, served(seed), 15);
        bare_tables tables(tiny_effort(c.roll), false);
        tables.options.pruning = c.roll.percent(85);
        BOOST_TEST_INFO("seed " << seed);
        BOOST_REQUIRE_EQUAL(c.truth.fault(tables.solve(c.p), c.p.rule.k), "");
    }
}

BOOST_AUTO_TEST_CASE(what_one_k_has_learnt_holds_for_any_other) {
    for (std::uint64_t seed = 0; seed < test::trials(600); ++seed) {
        engine_case c(seed, served(seed), 13);
        bare_tables tables(tiny_effort(c.roll), true);
        for (int question = 0; question < 5; ++question) {
            c.p.rule.k = static_cast<std::uint32_t>(1 + c.roll.below(c.candidates.size()));
            BOOST_TEST_INFO("seed " << seed << ", question " << question);
            if (question % 2 == 0) {
                BOOST_REQUIRE_EQUAL(c.truth.fault(tables.solve(c.p), c.p.rule.k), "");
                continue;
            }
            const maybe_value best = c.truth.optimum(c.p.rule.k);
            const value_type threshold =
                best.value_or(0) - 1 + static_cast<value_type>(c.roll.below(4));
            const auto result = tables.solve(c.p, threshold);
            BOOST_REQUIRE(result.holds == (best >= threshold) && best <= result.upper_bound);
        }
    }
}

BOOST_AUTO_TEST_CASE(larger_graphs_agree_with_branch_and_bound) {
    std::size_t searched = 0;
    for (std::uint64_t seed = 0; seed < test::trials(150); ++seed) {
        dice roll(seed);
        const std::size_t order = 50 + roll.below(seed % 5 == 0 ? 151 : 50);
        const graph g = narrow_graph(order, 3 + roll.below(20), roll);
        const tww::problem kind = served(seed);
        const bool covers = kind == tww::problem::vertex_cover;
        tww::solve_options options = with(tww::method::branch_and_bound);
        options.radius = !covers && roll.percent(25) ? 2 : 1;
        reference truth(to_matrix(g), kind, options.radius);
        auto annotated = tww::annotate(g);
        if (!covers && roll.percent(50)) {
            for (std::int64_t& weight : truth.weights)
                weight = static_cast<std::int64_t>(roll.below(1000));
            annotated = annotated.weights(truth.weights.data());
        }
        const auto k = static_cast<std::uint32_t>(
            order / (covers ? 3 : 4 * options.radius * options.radius) - roll.below(3));
        const auto branched = tww::solve(annotated, kind, k, options);
        BOOST_REQUIRE(branched.status == tww::status::optimal);
        searched += branched.states > 0 ? 1 : 0;

        bag_effort effort = tiny_effort(roll);
        effort.most_rows = 256;
        for (const bag_effort& each : {effort, bag_effort()}) {
            bare_tables tables(each, false);
            coverage_problem p = translate(intake(annotated), kind, options.radius);
            p.rule.k = k;
            tables.options.threads = 1 + seed % 2;
            const auto result = tables.solve(p);
            BOOST_TEST_INFO("seed " << seed);
            BOOST_REQUIRE_EQUAL(fault(result, branched.value, truth.value(result.vertices)), "");
        }
    }
    BOOST_TEST(searched > test::trials(30));
}

BOOST_AUTO_TEST_SUITE_END()
