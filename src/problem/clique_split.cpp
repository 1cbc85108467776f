#include "problem/clique_split.hpp"

#include "problem/item_graph.hpp"
#include "support/random.hpp"

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <queue>
#include <utility>
#include <vector>

namespace boost_tww::detail {

namespace {

/// To grow cliques with care, and to regroup them, may each take so much work.
constexpr std::uint64_t free_split_work = 10'000'000;
constexpr std::uint64_t split_work_per_entry = 100;

/// Regrouping ends after so many rounds without a gain.
constexpr unsigned most_idle_regroupings = 20;

std::uint64_t effort_for(const cover_system& system) {
    return free_split_work + split_work_per_entry * system.entries();
}

/// The graph, the edges that it is made from, and the arrays by site.
std::uint64_t bytes_for(const cover_system& system) {
    return std::uint64_t{32} * system.targets() + std::uint64_t{64} * system.sites();
}

/// The targets that have two sites.
item_graph graph_of_pairs(const cover_system& system, meter& work) {
    std::vector<vertex_pair> edges;
    for (target_id t{0}; t < system.targets(); ++t)
        if (system.sites_of[t].size() == 2)
            edges.emplace_back(system.sites_of[t][0], system.sites_of[t][1]);
    work.spend(10 * system.size());
    return item_graph(compact_graph(system.sites(), edges));
}

/// Splits the vertices of a graph into cliques, greedily.
class clique_grower {
public:
    clique_grower(const item_graph& graph, std::uint64_t careful_work, meter& work)
        : graph_(graph), work_(work), careful_until_(work.spent() + careful_work),
          is_used_(graph.order()), is_candidate_(graph.order()), degree_(graph.order()) {}

    /// Edges wait for the larger cliques, which take a larger part of their sites.
    ragged<site_id> run() {
        for (std::size_t least = 3; least > 0; --least)
            take_cliques(least);
        return std::move(cliques_);
    }

private:
    std::vector<site_id> free_neighbours(site_id s) const {
        work_.spend(30 + 2 * std::size_t{graph_.degree(s)});
        std::vector<site_id> free;
        for (const site_id other : graph_.neighbours(s))
            if (is_used_[other] == 0)
                free.push_back(other);
        return free;
    }

    /// Calls `visit` for the neighbours of s among the candidates, which are sorted.
    template <class Visit>
    void for_each_beside(site_id s, const std::vector<site_id>& candidates, const Visit& visit) {
        const span<site_id> around = graph_.neighbours(s);
        constexpr std::size_t steps_per_search = 16;
        work_.spend(10 + 2 * std::min(around.size(), steps_per_search * candidates.size()));
        if (around.size() > steps_per_search * candidates.size()) {
            for (const site_id other : candidates)
                if (graph_.adjacent(s, other))
                    visit(other);
        } else {
            for (const site_id other : around)
                if (is_candidate_[other] != 0)
                    visit(other);
        }
    }

    /// The candidate that keeps the most others, which finds a large clique among stray edges, and
    /// else the one that has the fewest choices.
    site_id next_member(const std::vector<site_id>& candidates) {
        const bool is_careful = work_.spent() < careful_until_;
        work_.spend(4 * candidates.size());
        site_id best = candidates[0];
        std::size_t most = 0;
        for (const site_id c : candidates) {
            std::size_t kept = 0;
            if (is_careful)
                for_each_beside(c, candidates, [&](site_id) { ++kept; });
            if (kept > most || (kept == most && degree_[c] < degree_[best])) {
                best = c;
                most = kept;
            }
        }
        return best;
    }

    std::vector<site_id> clique_at(site_id s) {
        std::vector<site_id> clique{s};
        for (std::vector<site_id> candidates = free_neighbours(s); !candidates.empty();) {
            for (const site_id c : candidates)
                is_candidate_[c] = 1;
            clique.push_back(next_member(candidates));
            std::vector<site_id> left;
            for_each_beside(clique.back(), candidates, [&](site_id c) { left.push_back(c); });
            for (const site_id c : std::exchange(candidates, std::move(left)))
                is_candidate_[c] = 0;
        }
        return clique;
    }

    /// The site with the fewest free neighbours goes first, as in Karp and Sipser's matching.
    void take_cliques(std::size_t least) {
        using entry = std::pair<vertex_id, site_id>;
        std::priority_queue<entry, std::vector<entry>, std::greater<>> queue;
        std::vector<char> is_tried(graph_.order());
        for (site_id s{0}; s < graph_.order(); ++s)
            if (is_used_[s] == 0)
                queue.emplace(degree_[s] = static_cast<vertex_id>(free_neighbours(s).size()), s);
        while (!queue.empty()) {
            const site_id s = queue.top().second;
            queue.pop();
            work_.spend(40);
            if (is_used_[s] != 0 || std::exchange(is_tried[s], 1) != 0)
                continue;
            const std::vector<site_id> clique = clique_at(s);
            if (clique.size() < least)
                continue;
            cliques_.entries.insert(cliques_.entries.end(), clique.begin(), clique.end());
            cliques_.end_row();
            for (const site_id member : clique)
                is_used_[member] = 1;
            for (const site_id member : clique)
                for (const site_id other : free_neighbours(member))
                    queue.emplace(--degree_[other], other);
        }
    }

    const item_graph& graph_;
    meter& work_;
    std::uint64_t careful_until_;
    ragged<site_id> cliques_;
    std::vector<char> is_used_;
    std::vector<char> is_candidate_;
    std::vector<vertex_id> degree_; // the free neighbours
};

/// Places the sites afresh, one old clique after another, each in the largest new clique that it
/// fits. An old clique opens one new one at most, since its other sites fit that.
ragged<site_id> regrouped(const item_graph& graph, const ragged<site_id>& cliques,
                          const std::vector<std::uint32_t>& order, meter& work) {
    const auto unplaced = static_cast<std::uint32_t>(cliques.rows());
    std::vector<std::uint32_t> place(graph.order(), unplaced);
    std::vector<std::uint32_t> size(unplaced + 1);
    std::vector<std::uint32_t> beside(unplaced + 1); // the neighbours of the site at hand in each
    std::uint32_t opened = 0;
    for (const std::uint32_t old : order)
        for (const site_id s : cliques[old]) {
            work.spend(30 + 6 * std::size_t{graph.degree(s)});
            std::uint32_t best = opened;
            for (const site_id other : graph.neighbours(s))
                if (const std::uint32_t c = place[other];
                    ++beside[c] == size[c] && size[c] > size[best])
                    best = c;
            for (const site_id other : graph.neighbours(s))
                beside[place[other]] = 0;
            opened += best == opened ? 1 : 0;
            ++size[place[s] = best];
        }
    return ragged<site_id>::gather(opened, [&](auto emit) {
        for (site_id s{0}; s < graph.order(); ++s)
            emit(place[s], s);
    });
}

/// Culberson's iterated greedy. The large cliques win back the sites that others have taken.
ragged<site_id> with_fewer_cliques(const item_graph& graph, ragged<site_id> best,
                                   std::uint64_t most_work, meter& work) {
    const std::uint64_t until = work.spent() + most_work;
    random_source random;
    ragged<site_id> now = best;
    for (unsigned idle = 0; idle < most_idle_regroupings && work.spent() < until; ++idle) {
        auto order = first_numbers<std::uint32_t>(now.rows());
        random.shuffle(order);

        now = regrouped(graph, now, order, work);
        if (now.rows() < best.rows()) {
            best = now;
            idle = 0;
        }
    }
    return best;
}

} // namespace

ragged<site_id> first_cliques(const cover_system& system, meter& work) {
    const memory_lease lease(work.limits(), bytes_for(system));
    const item_graph graph = graph_of_pairs(system, work);
    return clique_grower(graph, effort_for(system), work).run();
}

ragged<site_id> few_cliques(const cover_system& system, meter& work) {
    const memory_lease lease(work.limits(), bytes_for(system));
    const item_graph graph = graph_of_pairs(system, work);
    ragged<site_id> cliques = clique_grower(graph, effort_for(system), work).run();
    if (system.cliques.rows() > 0 && system.cliques.rows() <= cliques.rows())
        cliques = system.cliques;
    return with_fewer_cliques(graph, std::move(cliques), effort_for(system), work);
}

} // namespace boost_tww::detail
