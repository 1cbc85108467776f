// The sites that a vertex cover leaves out are an independent set, and the rules are argued for
// that: a *best set* is an independent set of the greatest cost. Akiba and Iwata survey the rules
// for even costs. The weighted forms are those of Lamm, Schulz, Strash, Williger and Zhang, and of
// Xiao, Huang, Zhou and Ding.

#include "reductions/vertex_cover.hpp"

#include "reductions/half_cover.hpp"
#include "support/values.hpp"

#include <boost/assert.hpp>

#include <algorithm>
#include <array>
#include <cstdint>
#include <deque>
#include <utility>
#include <vector>

namespace boost_tww::detail {

namespace {

/// The rules end after so much work. Sparse graphs need a small part of it.
constexpr std::uint64_t free_graph_work = 50'000'000;
constexpr std::uint64_t graph_work_per_entry = 600;

/// Twins are sought up to this degree. Beyond it they are seldom enough to outweigh the neighbours.
constexpr std::size_t most_twin_degree = 4;

/// A proof that a site is unconfined is given up at a set of this size, since along a chain each
/// site would go all the way.
constexpr std::size_t most_confining_sites = 16;

class graph_reducer {
public:
    graph_reducer(const cover_system& graph, meter& work)
        : work_(work),
          lease_(work.limits(), bytes_per_site * graph.sites() + bytes_per_entry * graph.entries()),
          until_(work.spent() + free_graph_work + graph_work_per_entry * graph.entries()),
          kernel_(graph.sites()), cost_(graph.cost), lists_(graph.sites()), degree_(graph.sites()),
          is_alive_(graph.sites(), 1), is_waiting_(graph.sites()), beside_set_(graph.sites()) {
        for (site_id s{0}; s < graph.sites(); ++s) {
            work_.spend(50 + 20 * graph.targets_of[s].size());
            BOOST_ASSERT(cost_[s] > 0);
            lists_[s].reserve(graph.targets_of[s].size());
            for (const target_id t : graph.targets_of[s])
                lists_[s].push_back(graph.sites_of[t][graph.sites_of[t][0] == s ? 1 : 0]);
            std::sort(lists_[s].begin(), lists_[s].end());
            lists_[s].erase(std::unique(lists_[s].begin(), lists_[s].end()), lists_[s].end());
            degree_[s] = static_cast<std::uint32_t>(lists_[s].size());
            has_repeated_edges_ = has_repeated_edges_ || degree_[s] < graph.targets_of[s].size();
            wake(s);
        }
    }

    std::optional<cover_kernel> run() {
        examine_waiting();
        for (std::size_t before = ~std::size_t{0}; before != removed_ && has_time();) {
            before = removed_;
            take_unconfined();
            if (before == removed_)
                take_whole_shares();
        }
        if (removed_ == 0 && !has_repeated_edges_)
            return std::nullopt;
        kernel_.parts.push_back(rest());
        return std::move(kernel_);
    }

private:
    static constexpr std::size_t bytes_per_site = 96;
    static constexpr std::size_t bytes_per_entry = 2 * sizeof(site_id);

    bool has_time() const { return work_.spent() < until_; }

    // ---- The graph

    /// Sorted. A list keeps removed sites until it is next read.
    const std::vector<site_id>& neighbours(site_id s) {
        std::vector<site_id>& list = lists_[s];
        work_.spend(10 + 2 * list.size());
        if (list.size() != degree_[s])
            list.erase(std::remove_if(list.begin(), list.end(),
                                      [&](site_id other) { return is_alive_[other] == 0; }),
                       list.end());
        BOOST_ASSERT(list.size() == degree_[s]);
        return list;
    }

    bool are_adjacent(site_id a, site_id b) {
        BOOST_ASSERT(a != b && is_alive_[a] != 0 && is_alive_[b] != 0);
        work_.spend(15);
        if (lists_[a].size() > lists_[b].size())
            std::swap(a, b);
        return std::binary_search(lists_[a].begin(), lists_[a].end(), b);
    }

    /// Whether every two of the sites are adjacent, or no two.
    bool all_pairs_are(bool adjacent, const std::vector<site_id>& sites) {
        for (std::size_t i = 0; i < sites.size(); ++i)
            for (std::size_t j = 0; j < i; ++j)
                if (are_adjacent(sites[i], sites[j]) != adjacent)
                    return false;
        return true;
    }

    void join(site_id a, site_id b) {
        for (const auto& [from, to] : {std::pair(a, b), std::pair(b, a)}) {
            std::vector<site_id>& list = lists_[from];
            work_.spend(30 + list.size() / 8);
            list.insert(std::lower_bound(list.begin(), list.end(), to), to);
            ++degree_[from];
        }
    }

    void remove(site_id s) {
        BOOST_ASSERT(is_alive_[s] != 0);
        for (const site_id other : neighbours(s)) {
            --degree_[other];
            wake(other);
        }
        is_alive_[s] = 0;
        lists_[s] = std::vector<site_id>();
        ++removed_;
    }

    void take(site_id s) {
        kernel_.take(s, cost_[s]);
        remove(s);
    }

    /// What is left. Its vertices are the sites here.
    cover_system rest() {
        cover_system left;
        std::vector<site_id> number(lists_.size());
        for (site_id s{0}; s < lists_.size(); ++s)
            if (is_alive_[s] != 0) {
                number[s] = site_id(left.sites());
                left.vertex.push_back(s);
                left.cost.push_back(cost_[s]);
            }
        for (const vertex_id s : left.vertex)
            for (const site_id other : neighbours(site_id(s)))
                if (const std::array ends{number[s], number[other]}; ends[0] < ends[1])
                    left.add_target({ends.data(), ends.size()});
        left.finish(work_);
        return left;
    }

    // ---- The rules that look at one neighbourhood

    /// Sites of low degree go first, so that a hub is not read again after each of them.
    void wake(site_id s) {
        const char urgency = degree_[s] <= 2 ? 2 : 1;
        if (is_waiting_[s] < urgency) {
            is_waiting_[s] = urgency;
            (urgency == 2 ? urgent_ : waiting_).push_back(s);
        }
    }

    void examine_waiting() {
        while ((!urgent_.empty() || !waiting_.empty()) && has_time()) {
            std::deque<site_id>& queue = urgent_.empty() ? waiting_ : urgent_;
            const site_id s = queue.front();
            queue.pop_front();
            if (std::exchange(is_waiting_[s], 0) != 0 && is_alive_[s] != 0)
                examine(s);
        }
    }

    /// A best set has s and its twins, or else some of their neighbours. If all neighbours but the
    /// cheapest cost no more than the twins, then only all of them together can do better.
    void examine(site_id s) {
        around_ = neighbours(s);
        BOOST_ASSERT(std::is_sorted(around_.begin(), around_.end()));
        value_type outer = 0;
        value_type cheapest = value_limit;
        for (const site_id other : around_) {
            outer += cost_[other];
            cheapest = std::min(cheapest, cost_[other]);
        }
        twins_.assign(1, s);
        value_type inner = cost_[s];
        if (inner < outer - cheapest && around_.size() <= most_twin_degree)
            inner += add_twins(s);
        if (inner < outer - cheapest) {
            if (cost_[s] < cheapest && all_pairs_are(true, around_))
                transfer(s);
        } else if (inner < outer && all_pairs_are(false, around_)) {
            fold(inner, outer);
        } else {
            for (const site_id other : around_)
                take(other);
            for (const site_id twin : twins_)
                remove(twin);
        }
    }

    /// Finds the other sites that have the same neighbours, and returns their cost.
    value_type add_twins(site_id s) {
        value_type sum = 0;
        for (const site_id other :
             neighbours(*std::min_element(around_.begin(), around_.end(), by_degree())))
            if (other != s && degree_[other] == degree_[s] && neighbours(other) == around_) {
                twins_.push_back(other);
                sum += cost_[other];
            }
        return sum;
    }

    /// The cover has either the twins or all their neighbours. So one neighbour stands for all,
    /// with all their edges, at the difference of the two costs.
    void fold(value_type inner, value_type outer) {
        std::iter_swap(std::max_element(around_.begin(), around_.end(), by_degree()),
                       around_.end() - 1);
        const site_id kept = around_.back();
        around_.pop_back();
        kernel_.fold({&kept, 1}, around_, twins_, inner);
        BOOST_ASSERT_MSG(0 < outer - inner && outer - inner <= cost_[kept],
                         "only all the neighbours together outweigh the twins");
        cost_[kept] = outer - inner;
        for (const site_id twin : twins_)
            remove(twin);
        for (const site_id merged : around_) {
            for (const site_id other : neighbours(merged))
                if (!are_adjacent(kept, other))
                    join(kept, other);
            remove(merged);
        }
    }

    /// The neighbours of s are a clique, and each is dearer. A cover needs s just if it lacks one
    /// of them, so s goes, and each of them costs that much less.
    void transfer(site_id s) {
        kernel_.fold(around_, {}, {&s, 1}, cost_[s] * static_cast<value_type>(around_.size()));
        for (const site_id other : around_) {
            BOOST_ASSERT(cost_[other] > cost_[s]);
            cost_[other] -= cost_[s];
        }
        remove(s);
    }

    // ---- Unconfined sites

    void take_unconfined() {
        for (site_id s{0}; s < lists_.size() && has_time(); ++s)
            if (is_alive_[s] != 0 && is_unconfined(s)) {
                take(s);
                examine_waiting();
            }
    }

    /// Suppose that every best set has the set S, which is s at first. Let a neighbour u of S cost
    /// as much as its neighbours in S, or more. Every best set then has a neighbour of u that is
    /// neither in S nor beside it, or u could be swapped in. If there is one such site it joins S.
    /// If there is none, some best set lacks s. The first step of this is the rule of dominance.
    bool is_unconfined(site_id s) {
        std::optional<bool> verdict;
        set_.clear();
        border_.clear();
        for (site_id next = s; !verdict;) {
            BOOST_ASSERT_MSG(is_alive_[next] != 0 && beside_set_[next] == 0,
                             "the set stays independent");
            set_.push_back(next);
            beside_set_[next] = value_limit; // no site costs so much
            for (const site_id other : neighbours(next)) {
                if (beside_set_[other] == 0)
                    border_.push_back(other);
                beside_set_[other] += cost_[next];
            }
            verdict = look_beyond_border(next);
        }
        for (const std::vector<site_id>* marked : {&set_, &border_})
            for (const site_id other : *marked)
                beside_set_[other] = 0;
        return *verdict;
    }

    /// Whether the first site of the set is unconfined, or else nothing and the `next` for the set.
    std::optional<bool> look_beyond_border(site_id& next) {
        bool has_next = false;
        for (const site_id u : border_) {
            work_.spend(10);
            if (cost_[u] < beside_set_[u] || degree_[u] > set_.size() + border_.size())
                continue;
            std::size_t beyond = 0;
            site_id last{0};
            auto other = lists_[u].begin();
            for (; other != lists_[u].end() && beyond < 2; ++other)
                if (is_alive_[*other] != 0 && beside_set_[*other] == 0) {
                    ++beyond;
                    last = *other;
                }
            work_.spend(3 * static_cast<std::uint64_t>(other - lists_[u].begin()));
            if (beyond == 0)
                return true;
            if (beyond == 1 && !std::exchange(has_next, true))
                next = last;
        }
        if (!has_next || set_.size() == most_confining_sites)
            return false;
        return std::nullopt;
    }

    // ---- The linear relaxation

    void take_whole_shares() {
        const cover_system left = rest();
        for (const site_id s : whole_shares(left, until_, work_))
            take(site_id(left.vertex[s]));
        examine_waiting();
    }

    struct degree_order {
        const std::vector<std::uint32_t>& degree;
        bool operator()(site_id a, site_id b) const { return degree[a] < degree[b]; }
    };
    degree_order by_degree() const { return {degree_}; }

    meter& work_;
    memory_lease lease_;
    std::uint64_t until_;
    cover_kernel kernel_;
    std::size_t removed_ = 0;
    bool has_repeated_edges_ = false;

    std::vector<value_type> cost_; // above 0
    std::vector<std::vector<site_id>> lists_;
    std::vector<std::uint32_t> degree_;
    std::vector<char> is_alive_;

    std::vector<char> is_waiting_; // 2 if it is urgent
    std::deque<site_id> urgent_;
    std::deque<site_id> waiting_;
    std::vector<site_id> twins_;  // the site at hand too
    std::vector<site_id> around_; // their neighbours

    std::vector<site_id> set_;
    std::vector<site_id> border_;
    std::vector<value_type> beside_set_; // the cost of each site's neighbours in the set
};

} // namespace

std::optional<cover_kernel> reduce_vertex_cover(const cover_system& graph, meter& work) {
    BOOST_ASSERT(graph.is_graph());
    return graph_reducer(graph, work).run();
}

} // namespace boost_tww::detail
