#include "covers/packing_search.hpp"

#include "covers/clause_solver.hpp"
#include "problem/item_graph.hpp"

#include <algorithm>
#include <functional>
#include <optional>
#include <queue>
#include <utility>

namespace boost_tww::detail {

namespace {

/// "At most one" takes a clause for each pair, so larger targets are not packed.
constexpr std::size_t most_packed_sites = 8;

/// Disjoint cliques and targets, found greedily. Those that take the larger part of their sites
/// come first.
class packing {
public:
    packing(const cover_system& system, meter& work) : is_packed(system.sites()), work_(work) {
        std::vector<vertex_pair> edges;
        for (target_id t{0}; t < system.targets(); ++t)
            if (system.sites_of[t].size() == 2)
                edges.emplace_back(system.sites_of[t][0], system.sites_of[t][1]);
        work.spend(10 * system.size());
        graph_ = item_graph(compact_graph(system.sites(), edges));
        pack_cliques(3);
        pack_cliques(2);
        for (target_id t{0}; t < system.targets(); ++t)
            if (const span<site_id> sites = system.sites_of[t];
                sites.size() <= most_packed_sites &&
                std::none_of(sites.begin(), sites.end(),
                             [&](site_id s) { return is_packed[s] != 0; }))
                pack(sites, targets);
    }

    value_type bound() const {
        return static_cast<value_type>(cliques.entries.size() - cliques.rows() + targets.rows());
    }

    ragged<site_id> cliques;
    ragged<site_id> targets;
    std::vector<char> is_packed;

private:
    void pack(span<site_id> sites, ragged<site_id>& rows) {
        for (const site_id s : sites) {
            is_packed[s] = 1;
            rows.entries.push_back(s);
        }
        rows.end_row();
    }

    std::vector<site_id> free_neighbours(site_id s) const {
        work_.spend(30 + 2 * std::size_t{graph_.degree(s)});
        std::vector<site_id> free;
        for (const site_id other : graph_.neighbours(s))
            if (is_packed[other] == 0)
                free.push_back(other);
        return free;
    }

    /// A clique of so many sites or more that has s, from neighbours that have few choices.
    std::vector<site_id> clique_at(site_id s, std::size_t least,
                                   const std::vector<vertex_id>& degree) const {
        std::vector<site_id> around = free_neighbours(s);
        std::stable_sort(around.begin(), around.end(),
                         [&](site_id a, site_id b) { return degree[a] < degree[b]; });
        for (auto second = around.begin(); second != around.end(); ++second) {
            work_.spend(20 * around.size());
            std::vector<site_id> clique{*second};
            for (auto next = second + 1; next != around.end(); ++next)
                if (std::all_of(clique.begin(), clique.end(),
                                [&](site_id member) { return graph_.adjacent(member, *next); }))
                    clique.push_back(*next);
            clique.push_back(s);
            if (clique.size() >= least)
                return clique;
        }
        return {};
    }

    /// The site with the fewest free neighbours goes first, as in Karp and Sipser's matching.
    void pack_cliques(std::size_t least) {
        using entry = std::pair<vertex_id, site_id>;
        std::priority_queue<entry, std::vector<entry>, std::greater<>> queue;
        std::vector<vertex_id> degree(graph_.order());
        std::vector<char> is_tried(graph_.order());
        for (site_id s{0}; s < graph_.order(); ++s)
            queue.emplace(degree[s] = static_cast<vertex_id>(free_neighbours(s).size()), s);
        while (!queue.empty()) {
            const site_id s = queue.top().second;
            queue.pop();
            if (is_packed[s] != 0 || std::exchange(is_tried[s], 1) != 0)
                continue;
            const std::vector<site_id> clique = clique_at(s, least, degree);
            if (!clique.empty())
                pack(clique, cliques);
            for (const site_id member : clique)
                for (const site_id other : free_neighbours(member))
                    queue.emplace(--degree[other], other);
        }
    }

    meter& work_;
    item_graph graph_;
};

class packing_searcher final : public stepping_searcher {
public:
    packing_searcher(cover_question& question, call_limits& limits)
        : stepping_searcher(question.known, limits), question_(question) {}

    bool step() override {
        if (!clauses_)
            pose(packing(question_.system, work_));
        if (question_.lower_bound() > bound_)
            return false;
        const std::optional<bool> is_met = clauses_->run(turn_ends_);
        if (is_met == true) {
            std::vector<site_id> cover;
            for (site_id s{0}; s < question_.system.sites(); ++s)
                if (clauses_->value_of(s))
                    cover.push_back(s);
            question_.offer(cover);
        } else if (is_met == false) {
            question_.raise_bound(bound_ + 1);
        }
        return !is_met.has_value();
    }

private:
    /// A variable says whether its site is chosen.
    void pose(const packing& packed) {
        const cover_system& system = question_.system;
        question_.raise_bound(bound_ = packed.bound());
        if (question_.lower_bound() > bound_)
            return;
        clauses_.emplace(system.sites(), work_);
        std::vector<clause_solver::literal> clause;
        const auto add = [&](span<site_id> sites, auto literal_of) {
            clause.resize(sites.size());
            std::transform(sites.begin(), sites.end(), clause.begin(), literal_of);
            clauses_->add(clause);
        };
        for (target_id t{0}; t < system.targets(); ++t)
            add(system.sites_of[t], clause_solver::is_true);
        for (std::size_t row = 0; row < packed.cliques.rows(); ++row)
            add(packed.cliques[row], clause_solver::is_false);
        for (std::size_t row = 0; row < packed.targets.rows(); ++row)
            for (const site_id a : packed.targets[row])
                for (const site_id b : packed.targets[row])
                    if (a < b)
                        add(std::vector{a, b}, clause_solver::is_false);
        for (site_id s{0}; s < system.sites(); ++s)
            if (packed.is_packed[s] == 0)
                add({&s, 1}, clause_solver::is_false);
    }

    cover_question& question_;
    value_type bound_ = 0;
    std::optional<clause_solver> clauses_;
};

} // namespace

search_method packing_method() {
    search_method m{method::branch_and_bound, {}};
    m.for_cover = [](cover_question& question,
                     const search_context& c) -> std::optional<search_plan> {
        if (!c.options.pruning)
            return std::nullopt;
        const auto make = [&](unsigned) {
            return std::make_unique<packing_searcher>(question, c.limits);
        };
        return search_plan{make, sharing::none, role::reserve};
    };
    return m;
}

} // namespace boost_tww::detail
