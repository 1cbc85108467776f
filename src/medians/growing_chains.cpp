#include "medians/growing_chains.hpp"

#include "graph/ball_search.hpp"
#include "medians/tuning.hpp"

#include <boost/assert.hpp>

#include <algorithm>
#include <numeric>

namespace boost_tww::detail {

std::size_t growing_chains::first_links(std::size_t sites, std::size_t picks) {
    const double per_pick =
        static_cast<double>(sites) / static_cast<double>(std::max<std::size_t>(picks, 1));
    return std::min(static_cast<std::size_t>(median_tuning::first_links_per_share * per_pick) +
                        median_tuning::least_links,
                    sites + 1);
}

chain_system growing_chains::sites_of(const resolved_question& q) {
    chain_system system;
    system.rule = !q.allowed             ? site_count::any
                  : q.allowed->is_budget ? site_count::within_budget
                                         : site_count::exactly_k;
    system.vertex = q.candidates();
    for (const vertex_id v : system.vertex) {
        system.fee.push_back(q.scale->of_site(q.input->cost(v)));
        system.cost.push_back(system.rule == site_count::within_budget ? q.input->cost(v) : 1);
    }
    system.allowance = std::min(q.allowed ? q.allowed->amount : system.sites(),
                                static_cast<spend_type>(std::accumulate(
                                    system.cost.begin(), system.cost.end(), value_type{0})));
    system.share.resize(system.sites());
    return system;
}

growing_chains::growing_chains(const resolved_question& q, value_type forfeit, std::size_t picks,
                               meter& work)
    : system(sites_of(q)), q_(q), work_(work), candidates_(system.vertex),
      site_of_(first_numbers<item_id>(candidates_.size())),
      finder_(finder_of(*q.input, candidates_)) {
    const instance& input = *q.input;
    list_targets(forfeit);
    system.lease = memory_lease(work.limits(), bytes_per_chain * targets_.size());
    system.chains.resize(targets_.size());
    system.multiplier.resize(targets_.size());
    system.lack.resize(targets_.size());

    const std::size_t count = first_links(candidates_.size(), picks);
    if (input.arcs->has_paths(!input.sites.empty()) &&
        median_tuning::rare_sites * candidates_.size() < targets_.size())
        link_from_sites(count);
    else
        for (std::size_t t = 0; t < targets_.size(); ++t)
            link(t, finder_->nearest(targets_[t].vertex, count, work), count);
}

void growing_chains::list_targets(value_type forfeit) {
    const instance& input = *q_.input;
    std::vector<value_type> most(input.graph->order());
    for (vertex_id v = 0; v < most.size(); ++v)
        most[v] = input.weight(v) > 0 ? q_.scale->unreached(input.weight(v)).value_or(forfeit) : 0;
    const std::unique_ptr<ball_search> search = search_of(input, 1);
    for (const vertex_id v : search->run(input.fixed))
        most[v] = std::min(most[v], q_.scale->of_target(input.weight(v), search->distance(v)));
    for (vertex_id v = 0; v < most.size(); ++v)
        if (most[v] > 0)
            targets_.push_back({v, most[v]});
}

void growing_chains::link_from_sites(std::size_t count) {
    std::vector<std::vector<near_site>> nearest(q_.input->graph->order());
    memory_lease lease(work_.limits());
    search_of(*q_.input, 1)
        ->visit_nearest(
            candidates_, count, work_, [&](vertex_id v, std::size_t place, double distance) {
                if (q_.input->weight(v) == 0)
                    return;
                std::vector<near_site>& own = nearest[v]; // a heap, with the farthest on top
                if (own.empty()) {
                    lease.grow(sizeof(near_site) * (count + 1));
                    own.reserve(count + 1);
                }
                own.emplace_back(distance, static_cast<vertex_id>(place));
                std::push_heap(own.begin(), own.end());
                if (own.size() > count) {
                    std::pop_heap(own.begin(), own.end());
                    own.pop_back();
                }
            });
    for (std::size_t t = 0; t < targets_.size(); ++t) {
        std::vector<near_site> own = std::move(nearest[targets_[t].vertex]);
        work_.spend(50 * own.size());
        std::sort_heap(own.begin(), own.end());
        link(t, own, count);
    }
}

/// If all that was asked for was found, the farthest of those is the end, since none beyond asks
/// less.
void growing_chains::link(std::size_t t, const std::vector<near_site>& nearest, std::size_t asked) {
    const value_type weight = q_.input->weight(targets_[t].vertex);
    const auto payment = [&](const near_site& site) {
        return q_.scale->of_target(weight, site.first);
    };
    targets_[t].asked = asked;
    chain made{{},
               {},
               std::min(nearest.size() == asked ? payment(nearest.back()) : targets_[t].most,
                        targets_[t].most)};
    const auto count = static_cast<std::size_t>(
        std::count_if(nearest.begin(), nearest.end(),
                      [&](const near_site& site) { return site_of_[site.second] != no_item; }));
    system.lease.grow(bytes_per_link * count);
    made.sites.reserve(count);
    made.payments.reserve(count);
    for (const near_site& site : nearest)
        if (const value_type own = payment(site);
            own < made.end && site_of_[site.second] != no_item) {
            made.sites.push_back(site_of_[site.second]);
            made.payments.push_back(own);
        }
    // The bound and the rings stop at the first link that asks too much.
    BOOST_ASSERT(std::is_sorted(made.payments.begin(), made.payments.end()));
    BOOST_ASSERT(made.end >= system.chains[t].end && made.end <= targets_[t].most);
    system.lease.shrink(bytes_per_link * system.chains[t].sites.capacity());
    system.chains[t] = std::move(made);
}

void growing_chains::lengthen(std::size_t t) {
    BOOST_ASSERT(!is_whole(t));
    const auto count = static_cast<std::size_t>(median_tuning::chain_growth *
                                                static_cast<double>(targets_[t].asked)) +
                       1;
    link(t, finder_->nearest(targets_[t].vertex, count, work_), count);
}

void growing_chains::lengthen_beyond(std::size_t t, double payment) {
    while (!is_whole(t) && static_cast<double>(system.chains[t].end) <= payment)
        lengthen(t);
}

void growing_chains::keep_only(const std::vector<char>& is_kept) {
    work_.spend(2 * system.links()); // it must not be interrupted halfway
    std::vector<item_id> renamed(system.sites(), no_item);
    std::uint32_t kept = 0;
    for (item_id s{0}; s < system.sites(); ++s)
        if (is_kept[s] != 0) {
            system.vertex[kept] = system.vertex[s];
            system.fee[kept] = system.fee[s];
            system.cost[kept] = system.cost[s];
            system.share[kept] = system.share[s];
            renamed[s] = item_id(kept++);
        }
    system.vertex.resize(kept);
    system.fee.resize(kept);
    system.cost.resize(kept);
    system.share.resize(kept);
    for (item_id& s : site_of_)
        s = s == no_item ? s : renamed[s];
    for (chain& own : system.chains) {
        std::size_t links = 0;
        for (std::size_t i = 0; i < own.sites.size(); ++i) {
            own.payments[links] = own.payments[i];
            own.sites[links] = renamed[own.sites[i]];
            links += own.sites[links] != no_item ? 1 : 0;
        }
        own.sites.resize(links);
        own.payments.resize(links);
    }
}

std::vector<item_id> growing_chains::sites_among(const std::vector<vertex_id>& vertices) const {
    std::vector<item_id> sites;
    for (const vertex_id v : vertices)
        if (const auto found = std::lower_bound(system.vertex.begin(), system.vertex.end(), v);
            found != system.vertex.end() && *found == v)
            sites.emplace_back(found - system.vertex.begin());
    return sites;
}

} // namespace boost_tww::detail
