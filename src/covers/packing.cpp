#include "covers/packing.hpp"

#include "problem/clique_split.hpp"

#include <algorithm>
#include <cstddef>

namespace boost_tww::detail {

packing find_packing(const cover_system& system, meter& work) {
    // "At most one" takes a clause for each pair, so larger targets are not packed.
    constexpr std::size_t most_packed_sites = 8;

    packing found{{}, {}, std::vector<char>(system.sites())};
    const auto pack = [&](span<site_id> sites, ragged<site_id>& rows) {
        for (const site_id s : sites) {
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
    return found;
}

} // namespace boost_tww::detail
