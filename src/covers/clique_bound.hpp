#ifndef BOOST_TWW_SRC_COVERS_CLIQUE_BOUND_HPP
#define BOOST_TWW_SRC_COVERS_CLIQUE_BOUND_HPP

#include "covers/bit_graph.hpp"
#include "covers/tuning.hpp"

#include <boost/assert.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <limits>
#include <optional>
#include <utility>
#include <vector>

namespace boost_tww::detail {

/// Bounds the independent sets of a graph, as Li and Quan do for cliques.
///
/// The vertices are split into cliques, and a set has at most one vertex of each. Suppose that it
/// has one of each, and a certain vertex v. That rules out the neighbours of v, a clique that is
/// left with one vertex must give that, and so on. If a clique is left with none, v *fails*. If all
/// vertices of a clique fail, then the cliques that took part cannot each give a vertex. They are
/// set aside, and the bound falls by 1.
template <std::size_t Words>
class clique_bound {
public:
    using bits = vertex_bits<Words>;

    clique_bound(const bit_graph<Words>& graph, std::size_t order)
        : graph_(graph), degree_(order), by_degree_(order), with_degree_(order + 2),
          clique_of_(order), ruled_out_by_(order), members_(order), size_(order), left_(order),
          queue_(order + 1), trace_(order) {}

    /// Vertices that are in no independent set of the wanted size, or nothing if there is no such
    /// set.
    std::optional<bits> useless_for(std::size_t wanted) {
        sort_by_degree();
        split_into_cliques();
        if (cliques_ < wanted)
            return std::nullopt;
        std::size_t spare = cliques_ - wanted;
        in_play_ = graph_.alive();
        sound_ = {};
        for (unsigned size = 1; size <= cover_tuning::most_tried_clique; ++size)
            for (std::size_t c = cliques_; c-- > 0;)
                if (size_[c] == size && all_fail(members_[c]) && spare-- == 0)
                    return std::nullopt;
        // With none to spare, each clique in play must give a vertex.
        bits useless;
        if (spare == 0)
            graph_.alive().for_each([&](vertex_id v) {
                if (!sound_.has(v) && fails(v))
                    useless.add(v);
            });
        return useless;
    }

    /// After `useless_for`: of the vertices of the greatest degree, the one whose neighbours have
    /// the lowest, since those come closest to being reduced.
    vertex_id branching_vertex() const {
        vertex_id best = by_degree_[order_ - 1];
        unsigned least = ~0U;
        for (std::size_t i = order_; i-- > 0 && degree_[by_degree_[i]] == degree_[best];) {
            unsigned sum = 0;
            graph_.neighbours(by_degree_[i]).for_each([&](vertex_id u) { sum += degree_[u]; });
            if (sum < least) {
                least = sum;
                best = by_degree_[i];
            }
        }
        return best;
    }

    /// The rows that it has read since the last call.
    std::size_t take_rows_read() { return std::exchange(rows_read_, 0); }

private:
    using count = std::uint16_t;
    static constexpr count has_given = 0x7fff; // so large that it never comes down to 1

    void sort_by_degree() {
        order_ = 0;
        count most = 0;
        graph_.alive().for_each([&](vertex_id v) {
            degree_[v] = static_cast<count>(graph_.neighbours(v).size());
            most = std::max(most, degree_[v]);
            ++with_degree_[degree_[v] + 1];
            ++order_;
        });
        for (std::size_t d = 1; d <= most; ++d)
            with_degree_[d] += with_degree_[d - 1];
        graph_.alive().for_each([&](vertex_id v) { by_degree_[with_degree_[degree_[v]]++] = v; });
        std::fill_n(with_degree_.begin(), most + 2, 0);
        rows_read_ += 2 * order_;
    }

    /// Greedily, from the low degrees.
    void split_into_cliques() {
        cliques_ = 0;
        bits free = graph_.alive();
        for (std::size_t i = 0; i < order_; ++i) {
            vertex_id v = by_degree_[i];
            if (!free.has(v))
                continue;
            bits& clique = members_[cliques_] = {};
            size_[cliques_] = 0;
            for (bits candidates = free;; v = next_member(candidates, free)) {
                BOOST_ASSERT_MSG(!(clique - graph_.row(v)).any(),
                                 "it is beside all earlier members");
                clique.add(v);
                clique_of_[v] = static_cast<count>(cliques_);
                ++size_[cliques_];
                candidates = candidates & graph_.row(v);
                if (!candidates.any())
                    break;
            }
            free = free - clique;
            ++cliques_;
        }
        BOOST_ASSERT_MSG(!free.any(), "the cliques have every vertex");
    }

    /// One that keeps many candidates, and has few other cliques to join.
    vertex_id next_member(const bits& candidates, const bits& free) {
        vertex_id best = 0;
        int best_score = std::numeric_limits<int>::min();
        candidates.for_each([&](vertex_id v) {
            const int score = cover_tuning::kept_candidate_worth *
                                  static_cast<int>((graph_.row(v) & candidates).size()) -
                              static_cast<int>((graph_.row(v) & free).size());
            if (score > best_score) {
                best_score = score;
                best = v;
            }
            ++rows_read_;
        });
        return best;
    }

    /// If so, the cliques that took part are set aside.
    bool all_fail(const bits& clique) {
        if ((clique & sound_).any() || !(clique & in_play_).any())
            return false;
        bits took_part;
        for (bits untried = clique; untried.any();) {
            const vertex_id v = untried.first();
            untried.drop(v);
            if (!fails(v))
                return false;
            took_part = took_part | cliques_in_conflict();
        }
        BOOST_ASSERT_MSG(!(took_part - in_play_).any(), "no clique lowers the bound twice");
        BOOST_ASSERT(!(clique - took_part).any());
        in_play_ = in_play_ - took_part;
        return true;
    }

    /// Whether the cliques in play, other than that of v, cannot each give a vertex to a set with
    /// v.
    bool fails(vertex_id v) {
        std::copy_n(size_.begin(), cliques_, left_.begin());
        possible_ = in_play_;
        bits given;
        std::size_t queued = 0;
        for (std::size_t next = 0;; v = (members_[queue_[next++]] & possible_).first()) {
            BOOST_ASSERT_MSG(next == 0 || left_[clique_of_[v]] == 1,
                             "the clique has no other choice");
            given.add(v);
            left_[clique_of_[v]] = has_given;
            const bits out = graph_.row(v) & possible_;
            possible_ = possible_ - out;
            bool is_conflict = false;
            out.for_each([&](vertex_id u) {
                const count c = clique_of_[u];
                ruled_out_by_[u] = clique_of_[v];
                queue_[queued] = c;
                queued += --left_[c] == 1 ? 1 : 0;
                if (left_[c] == 0) {
                    is_conflict = true;
                    emptied_ = c;
                }
            });
            rows_read_ += 3;
            if (is_conflict)
                return true;
            if (next == queued)
                break;
        }
        // What follows from these is a part of what followed from v.
        sound_ = sound_ | given;
        return false;
    }

    /// The vertices of the clique that was left empty, and of those that led to it.
    bits cliques_in_conflict() {
        BOOST_ASSERT(!(members_[emptied_] & possible_).any());
        bits all = members_[emptied_];
        trace_[0] = emptied_;
        for (std::size_t next = 0, traced = 1; next < traced; ++next, rows_read_ += 2)
            (members_[trace_[next]] - possible_).for_each([&](vertex_id u) {
                if (const count c = ruled_out_by_[u]; !(members_[c] & all).any()) {
                    all = all | members_[c];
                    trace_[traced++] = c;
                }
            });
        return all;
    }

    const bit_graph<Words>& graph_;
    std::size_t order_ = 0;
    std::size_t cliques_ = 0;
    std::size_t rows_read_ = 0;

    // By vertex.
    std::vector<count> degree_;
    std::vector<vertex_id> by_degree_;
    std::vector<vertex_id> with_degree_; // all 0 between two sorts
    std::vector<count> clique_of_;
    std::vector<count> ruled_out_by_; // the clique of that neighbour

    // By clique.
    std::vector<bits> members_;
    std::vector<count> size_;
    std::vector<count> left_; // its possible vertices

    bits in_play_;  // the vertices of the cliques that are not set aside
    bits possible_; // those of them that are not ruled out
    bits sound_;    // vertices that are known not to fail
    std::vector<count> queue_;
    std::vector<count> trace_;
    count emptied_ = 0;
};

} // namespace boost_tww::detail

#endif
