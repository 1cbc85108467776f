#include "covers/packing.hpp"

#include "problem/clique_split.hpp"

#include <boost/assert.hpp>

#include <algorithm>
#include <cstddef>
#include <utility>

namespace boost_tww::detail {

namespace {

/// Whether every two sites of a row are a target. The rows share no site.
[[maybe_unused]] bool are_cliques(const ragged<site_id>& rows, const cover_system& system) {
    std::vector<std::size_t> row_of(system.sites(), rows.rows());
    for (std::size_t row = 0; row < rows.rows(); ++row)
        for (const site_id s : rows[row])
            row_of[s] = row;
    std::vector<site_id> counted_by(system.sites(), no_item); // since a target may be repeated
    return std::all_of(rows.entries.begin(), rows.entries.end(), [&](site_id s) {
        std::size_t beside = 0;
        for (const target_id t : system.targets_of[s])
            if (const span<site_id> ends = system.sites_of[t]; ends.size() == 2) {
                const site_id other = ends[ends[0] == s ? 1 : 0];
                if (row_of[other] == row_of[s] && std::exchange(counted_by[other], s) != s)
                    ++beside;
            }
        return beside + 1 == rows[row_of[s]].size();
    });
}

} // namespace

packing find_packing(const cover_system& system, meter& work) {
    // "At most one" takes a clause for each pair, so larger targets are not packed.
    constexpr std::size_t most_packed_sites = 8;

    packing found{{}, {}, std::vector<char>(system.sites())};
    const auto pack = [&](span<site_id> sites, ragged<site_id>& rows) {
        for (const site_id s : sites) {
            BOOST_ASSERT(found.is_packed[s] == 0);
            found.is_packed[s] = 1;
            rows.entries.push_back(s);
        }
        rows.end_row();
    };
    // Outside a graph, fewer cliques would take sites that the larger targets need.
    const ragged<site_id> cliques =
        system.is_graph() ? few_cliques(system, work) : first_cliques(system, work);
    for (std::size_t row = 0; row < cliques.rows(); ++row)
        if (cliques[row].size() > 1)
            pack(cliques[row], found.cliques);
    for (target_id t{0}; t < system.targets(); ++t)
        if (const span<site_id> sites = system.sites_of[t];
            sites.size() <= most_packed_sites &&
            std::none_of(sites.begin(), sites.end(),
                         [&](site_id s) { return found.is_packed[s] != 0; }))
            pack(sites, found.targets);
    BOOST_ASSERT(are_cliques(found.cliques, system));
    return found;
}

} // namespace boost_tww::detail
