#include "covers/greedy_cover.hpp"
#include "covers/independent_search.hpp"
#include "covers/packing.hpp"
#include "engine/random_cover.hpp"
#include "problem/clique_split.hpp"
#include "reductions/full_cover.hpp"
#include "reductions/half_cover.hpp"
#include "reductions/vertex_cover.hpp"

#include "solve/cover_solver.hpp"

#include <array>
#include <set>

using namespace test;

namespace {

/// Of any density. Some vertices get twins, and half of the graphs have costs, which are above 0.
cover_system random_vertex_cover(std::size_t most_sites, dice& roll, meter& work) {
    const std::size_t sites = 4 + roll.below(most_sites - 3);
    const std::size_t originals = sites - roll.below(3);
    edge_list edges = random_edges(originals, 1 + roll.below(4 * originals), roll);
    for (std::size_t twin = originals; twin < sites; ++twin) {
        const std::size_t original = roll.below(twin);
        for (const auto& [a, b] : edge_list(edges))
            if (a == original || b == original)
                edges.emplace_back(twin, a + b - original);
    }
    cover_system system = edge_system(sites, edges, work);
    const std::array<std::size_t, 6> dearest{1, 1, 1, 3, 20, std::size_t{1} << 53};
    const std::size_t most = dearest[roll.below(dearest.size())];
    for (value_type& cost : system.cost)
        cost = static_cast<value_type>(1 + roll.below(most));
    return system;
}

/// The greatest cost of an independent set within `left`, by the plain recurrence.
value_type best_set(const std::vector<word>& rows, const std::vector<value_type>& cost, word left) {
    if (left == 0)
        return 0;
    const unsigned v = lowest_bit(left);
    left &= ~bit(v);
    const value_type with = cost[v] + best_set(rows, cost, left & ~rows[v]);
    return (left & rows[v]) == 0 ? with : std::max(with, best_set(rows, cost, left));
}

/// For fewer than 64 sites.
value_type least_vertex_cover(const cover_system& system) {
    std::vector<word> rows(system.sites());
    for (target_id t{0}; t < system.targets(); ++t) {
        rows[system.sites_of[t][0]] |= bit(system.sites_of[t][1]);
        rows[system.sites_of[t][1]] |= bit(system.sites_of[t][0]);
    }
    return system.cost_of(all_sites(system)) - best_set(rows, system.cost, bit(system.sites()) - 1);
}

/// Twice the cost and the number of halves, of the best shares of 0, 1/2 and 1. If `whole` is
/// given, just those sites have a share of 1.
std::pair<value_type, int> best_shares(const cover_system& system, std::optional<word> whole) {
    std::pair<value_type, int> best{value_limit, 0};
    for (word ones = whole.value_or(0); ones < (whole ? *whole + 1 : bit(system.sites())); ++ones) {
        word halves = 0; // the ends of the edges that no whole share covers
        for (target_id t{0}; t < system.targets(); ++t)
            if (const word ends = bit(system.sites_of[t][0]) | bit(system.sites_of[t][1]);
                (ends & ones) == 0)
                halves |= ends;
        value_type cost = 0;
        for (site_id s{0}; s < system.sites(); ++s)
            cost += system.cost[s] * (2 * count_bits(ones & bit(s)) + count_bits(halves & bit(s)));
        best = std::min(best, {cost, static_cast<int>(count_bits(halves))});
    }
    return best;
}

bool is_split_into_cliques(const cover_system& system, const ragged<site_id>& cliques) {
    std::set<std::pair<site_id, site_id>> edges;
    for (target_id t{0}; t < system.targets(); ++t)
        edges.emplace(system.sites_of[t][0], system.sites_of[t][1]);
    for (std::size_t row = 0; row < cliques.rows(); ++row)
        for (const site_id a : cliques[row])
            for (const site_id b : cliques[row])
                if (a < b && edges.count({a, b}) == 0)
                    return false;
    std::vector<site_id> sites = cliques.entries;
    std::sort(sites.begin(), sites.end());
    return sites == all_sites(system);
}

} // namespace

BOOST_AUTO_TEST_SUITE(vertex_cover_suite)

BOOST_AUTO_TEST_CASE(the_reductions_keep_the_least_cost_and_unfold_any_cover) {
    call_limits limits;
    meter work(limits);
    std::size_t partly_reduced = 0;
    for (std::uint64_t seed = 0; seed < trials(6000); ++seed) {
        dice roll(seed);
        const cover_system system = random_vertex_cover(30, roll, work);
        const cover_kernel kernel = reduce_full_cover(system, work);
        value_type least = kernel.spent();
        value_type cost = kernel.spent();
        std::vector<vertex_id> chosen;
        for (const cover_system& part : kernel.parts) {
            least += least_vertex_cover(part);
            const auto cover = roll.percent(20) ? all_sites(part) : greedy_cover(part, work);
            cost += part.cost_of(cover);
            for (const vertex_id s : part.vertices_of(cover))
                chosen.push_back(s);
        }
        const std::vector<site_id> whole = kernel.unfolded(chosen);
        BOOST_TEST_INFO("seed " << seed);
        BOOST_REQUIRE(least == least_vertex_cover(system) && system.is_cover(whole) &&
                      system.cost_of(whole) == cost);
        partly_reduced += kernel.spent() > 0 && !kernel.parts.empty() ? 1 : 0;
    }
    BOOST_TEST(partly_reduced > trials(300));
}

BOOST_AUTO_TEST_CASE(a_cover_of_the_whole_folds_to_a_cover_of_the_kernel) {
    call_limits limits;
    meter work(limits);
    std::size_t folded = 0;
    for (std::uint64_t seed = 0; seed < trials(900); ++seed) {
        dice roll(seed);
        const cover_system system = random_vertex_cover(300, roll, work);
        const std::optional<cover_kernel> kernel = reduce_vertex_cover(system, work);
        if (!kernel)
            continue;
        std::vector<char> before(system.sites());
        for (const site_id s : greedy_cover(system, work))
            before[s] = 1;
        std::vector<char> after = before;
        kernel->fold_flags(after);
        const cover_system& part = kernel->parts.at(0);
        std::vector<site_id> cover;
        for (site_id s{0}; s < part.sites(); ++s)
            if (after[part.vertex[s]] != 0)
                cover.push_back(s);
        BOOST_TEST_INFO("seed " << seed);
        BOOST_REQUIRE(part.is_cover(cover));
        folded += !cover.empty() && after != before ? 1 : 0;
    }
    BOOST_TEST(folded > trials(30));
}

BOOST_AUTO_TEST_CASE(cliques_come_through_the_folds_with_their_bound) {
    call_limits limits;
    meter work(limits);
    std::size_t with_cliques = 0;
    for (std::uint64_t seed = 0; seed < trials(300); ++seed) {
        dice roll(seed);
        const cover_system system =
            edge_system(200, random_edges(200, 400 + roll.below(300), roll), work);
        const ragged<site_id> before = first_cliques(system, work);
        cover_kernel kernel = reduce_vertex_cover(system, work).value();
        kernel.fold_cliques(before);
        const cover_system& part = kernel.parts.at(0);
        const ragged<site_id> fewer = few_cliques(part, work);
        BOOST_TEST_INFO("seed " << seed);
        BOOST_REQUIRE(is_split_into_cliques(part, part.cliques) &&
                      is_split_into_cliques(part, fewer) && fewer.rows() <= part.cliques.rows() &&
                      static_cast<std::size_t>(kernel.spent()) + part.sites() -
                              part.cliques.rows() >=
                          system.sites() - before.rows());
        with_cliques += kernel.has_folds() && part.sites() > 0 ? 1 : 0;
    }
    BOOST_TEST(with_cliques > trials(150));
}

BOOST_AUTO_TEST_CASE(the_whole_shares_are_those_of_a_best_relaxation_with_the_fewest_halves) {
    call_limits limits;
    meter work(limits);
    for (std::uint64_t seed = 0; seed < trials(900); ++seed) {
        dice roll(seed);
        const cover_system system = random_vertex_cover(9, roll, work);
        word whole = 0;
        for (const site_id s : whole_shares(system, ~std::uint64_t{0}, work))
            whole |= bit(s);
        BOOST_TEST_INFO("seed " << seed);
        BOOST_REQUIRE(best_shares(system, whole) == best_shares(system, std::nullopt));
    }
}

BOOST_AUTO_TEST_CASE(branch_and_reduce_agrees_with_the_plain_recurrence) {
    call_limits limits;
    meter work(limits);
    for (std::uint64_t seed = 0; seed < trials(450); ++seed) {
        dice roll(seed);
        const std::size_t order = 2 + roll.below(38);
        const cover_system system =
            edge_system(order, random_edges(order, order * (2 + roll.below(8)), roll), work);
        tww::search_settings options = settings(tww::method::branch_and_bound);
        options.threads = static_cast<unsigned>(1 + seed % 3);
        BOOST_TEST_INFO("seed " << seed);
        BOOST_REQUIRE(least_cost_by(independent_set_method(), system, options) ==
                      least_vertex_cover(system));
    }
}

// Two more vertices on an edge add one to a least cover. Folds take them out again, but only after
// the rows have been sized for them.
BOOST_AUTO_TEST_CASE(branch_and_reduce_is_right_with_rows_of_every_length) {
    call_limits limits;
    meter work(limits);
    dice roll(1);
    for (const std::size_t order : {256, 258, 514, 1026, 2050, 4096}) {
        constexpr std::size_t core = 36;
        edge_list edges = random_edges(core, 130, roll);
        const value_type least = least_vertex_cover(edge_system(core, edges, work));
        for (std::size_t v = core; v < order; v += 2) {
            const std::size_t end = std::exchange(edges[roll.below(edges.size())].second, v);
            edges.insert(edges.end(), {{v, v + 1}, {v + 1, end}});
        }
        BOOST_TEST_INFO("order " << order);
        BOOST_REQUIRE(least_cost_by(independent_set_method(), edge_system(order, edges, work),
                                    settings(tww::method::branch_and_bound)) ==
                      least + static_cast<value_type>((order - core) / 2));
    }
}

BOOST_AUTO_TEST_CASE(threads_that_hand_over_folded_branches_agree_with_one) {
    call_limits limits;
    meter work(limits);
    for (std::uint64_t seed = 0; seed < trials(6); ++seed) {
        dice roll(seed);
        const cover_system system = edge_system(130, random_edges(130, 600, roll), work);
        tww::search_settings options = settings(tww::method::branch_and_bound);
        cover_question question(system.over(all_sites(system), work), all_sites(system));
        given_sequence none;
        const search_context context{options, none, question.known, limits};
        const search_plan plan = independent_set_method().for_cover(question, context).value();
        // They take turns on one thread, so that the handovers are the same in every run.
        const std::array searchers{plan.make(0), plan.make(1), plan.make(2)};
        while (!question.known.settled())
            searchers[roll.below(searchers.size())]->advance(100'000);
        BOOST_TEST(searchers[1]->work_spent() > 0U);
        BOOST_REQUIRE(least_cost_by(independent_set_method(), system, options) ==
                      system.cost_of(question.best()));
    }
}

BOOST_AUTO_TEST_CASE(the_whole_solver_agrees_with_the_plain_recurrence) {
    for (std::uint64_t seed = 0; seed < trials(450); ++seed) {
        dice roll(seed);
        const bool pruning = roll.percent(80);
        const search_request request{settings(tww::method::automatic, pruning)};
        solver_call call(request);
        meter work(call.limits);
        const cover_system system = random_vertex_cover(pruning ? 40 : 12, roll, work);
        const auto result = solve_cover(system, call);
        const auto sites = numbered_as<site_id>(result.vertices);
        BOOST_TEST_INFO("seed " << seed);
        BOOST_REQUIRE(result.status == tww::status::optimal && system.is_cover(sites) &&
                      system.cost_of(sites) == result.cost &&
                      result.cost == least_vertex_cover(system));
    }
}

BOOST_AUTO_TEST_CASE(a_packing_finds_large_cliques_among_stray_edges) {
    constexpr std::size_t cliques = 20;
    constexpr std::size_t size = 12;
    call_limits limits;
    meter work(limits);
    for (std::uint64_t seed = 0; seed < trials(9); ++seed) {
        dice roll(seed);
        edge_list edges = random_edges(cliques * size, 9000, roll);
        for (std::size_t v = 0; v < cliques * size; ++v)
            for (std::size_t u = v % cliques; u < v; u += cliques)
                edges.emplace_back(u, v);
        BOOST_TEST(find_packing(edge_system(cliques * size, edges, work), work).bound() >=
                   static_cast<value_type>(cliques * (size - 1)));
    }
}

BOOST_AUTO_TEST_SUITE_END()
