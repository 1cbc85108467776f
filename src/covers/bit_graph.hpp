#ifndef BOOST_TWW_SRC_COVERS_BIT_GRAPH_HPP
#define BOOST_TWW_SRC_COVERS_BIT_GRAPH_HPP

#include "problem/cover_system.hpp"
#include "support/bits.hpp"

#include <boost/assert.hpp>

#include <array>
#include <cstddef>
#include <cstdint>
#include <vector>

namespace boost_tww::detail {

/// A set of vertices. Its length is a constant, so that the loops over it are unrolled.
template <std::size_t Words>
struct vertex_bits {
    std::array<word, Words> words{};

    bool has(vertex_id v) const { return has_bit(words.data(), v); }
    void add(vertex_id v) { set_bit(words.data(), v); }
    void drop(vertex_id v) { clear_bit(words.data(), v); }

    bool any() const {
        word all = 0;
        for (const word w : words)
            all |= w;
        return all != 0;
    }
    unsigned size() const {
        unsigned count = 0;
        for (const word w : words)
            count += count_bits(w);
        return count;
    }
    /// It is not empty.
    vertex_id first() const {
        vertex_id i = 0;
        while (words[i] == 0)
            ++i;
        return 64 * i + lowest_bit(words[i]);
    }
    template <class Visit>
    void for_each(const Visit& visit) const {
        for_each_bit(words.data(), Words, visit);
    }

    friend vertex_bits operator&(vertex_bits a, const vertex_bits& b) {
        for (std::size_t i = 0; i < Words; ++i)
            a.words[i] &= b.words[i];
        return a;
    }
    friend vertex_bits operator|(vertex_bits a, const vertex_bits& b) {
        for (std::size_t i = 0; i < Words; ++i)
            a.words[i] |= b.words[i];
        return a;
    }
    friend vertex_bits operator-(vertex_bits a, const vertex_bits& b) {
        for (std::size_t i = 0; i < Words; ++i)
            a.words[i] &= ~b.words[i];
        return a;
    }
};

/// A step that makes an independent set larger by one. Either `centre` joins it, or that is folded
/// with its two neighbours, and `kept` stands for both from then on.
struct set_move {
    vertex_id centre;
    vertex_id kept;
    vertex_id merged;

    static set_move joining(vertex_id v) { return {v, v, v}; }
    bool is_fold() const { return kept != centre; }
};

/// What is left of a graph in a search for an independent set, and the moves that led there. A
/// largest set has one vertex for each move, and a largest set of what is left.
template <std::size_t Words>
class bit_graph {
public:
    using bits = vertex_bits<Words>;

    explicit bit_graph(const cover_system& graph) : rows_(graph.sites()) {
        BOOST_ASSERT(graph.is_graph() && graph.sites() <= 64 * Words);
        for (target_id t{0}; t < graph.targets(); ++t) {
            rows_[graph.sites_of[t][0]].add(graph.sites_of[t][1]);
            rows_[graph.sites_of[t][1]].add(graph.sites_of[t][0]);
        }
    }

    const bits& alive() const { return alive_; }
    const std::vector<set_move>& moves() const { return moves_; }

    /// The neighbours of v, and perhaps vertices that are gone.
    const bits& row(vertex_id v) const { return rows_[v]; }
    bits neighbours(vertex_id v) const { return rows_[v] & alive_; }

    /// Goes to the node that these moves lead to, with these vertices left.
    void go_to(const std::vector<set_move>& moves, const std::vector<vertex_id>& left) {
        bits all;
        for (vertex_id v = 0; v < rows_.size(); ++v)
            all.add(v);
        go_back(0, all);
        for (const set_move& move : moves)
            record(move);
        alive_ = {};
        for (const vertex_id v : left)
            alive_.add(v);
        changed_ = alive_;
    }

    /// Goes back to a node that had so many moves, and was reduced.
    void go_back(std::size_t moves, const bits& left) {
        BOOST_ASSERT(moves <= moves_.size());
        for (; moves_.size() > moves; moves_.pop_back())
            if (const set_move& last = moves_.back(); last.is_fold()) {
                gained_.back().for_each([&](vertex_id v) { rows_[v].drop(last.kept); });
                rows_[last.kept] = rows_[last.kept] - gained_.back();
                gained_.pop_back();
            }
        alive_ = left;
        changed_ = {};
    }

    void remove(vertex_id v) {
        alive_.drop(v);
        changed_ = changed_ | rows_[v];
    }

    void join_set(vertex_id v) {
        BOOST_ASSERT(alive_.has(v) && !rows_[v].has(v));
        record(set_move::joining(v));
        neighbours(v).for_each([&](vertex_id other) { remove(other); });
        alive_.drop(v);
    }

    /// Applies the rules of `reductions/vertex_cover.cpp` that pay at every node. Returns the
    /// number of rows that it has read.
    std::size_t reduce() {
        std::size_t rows_read = 0;
        while ((changed_ = changed_ & alive_).any()) {
            const bits waiting = changed_;
            changed_ = {};
            waiting.for_each([&](vertex_id v) { rows_read += alive_.has(v) ? examine(v) : 0; });
        }
        return rows_read;
    }

    /// The vertices that the moves leave out of the set, once nothing is left.
    std::vector<site_id> cover() const {
        bits set;
        for (auto move = moves_.rbegin(); move != moves_.rend(); ++move)
            set.add(move->is_fold() && set.has(move->kept) ? move->merged : move->centre);
        BOOST_ASSERT(!alive_.any() && set.size() == moves_.size());
        std::vector<site_id> others;
        for (site_id s{0}; s < rows_.size(); ++s)
            if (!set.has(s))
                others.push_back(s);
        return others;
    }

private:
    /// A vertex of a higher degree is seldom dominated.
    static constexpr unsigned most_dominated_degree = 4;

    void record(const set_move& move) {
        moves_.push_back(move);
        if (!move.is_fold())
            return;
        BOOST_ASSERT(rows_[move.centre].has(move.kept) && rows_[move.centre].has(move.merged));
        BOOST_ASSERT_MSG(!rows_[move.kept].has(move.merged), "a set can have both neighbours");
        gained_.push_back(neighbours(move.merged) - rows_[move.kept]);
        gained_.back().for_each([&](vertex_id v) { rows_[v].add(move.kept); });
        rows_[move.kept] = rows_[move.kept] | gained_.back();
    }

    std::size_t examine(vertex_id v) {
        bits around = neighbours(v);
        const unsigned degree = around.size();
        if (degree > most_dominated_degree)
            return 1;
        if (degree <= 1) {
            join_set(v);
        } else if (degree == 2) {
            const vertex_id kept = around.first();
            around.drop(kept);
            fold({v, kept, around.first()});
        } else {
            // A neighbour that is beside all the others can give way to v.
            around.for_each([&](vertex_id u) {
                if ((around - rows_[u]).size() == 1)
                    remove(u);
            });
        }
        return 2 + degree;
    }

    void fold(const set_move& move) {
        if (rows_[move.kept].has(move.merged))
            return join_set(move.centre);
        record(move);
        remove(move.centre);
        remove(move.merged);
        changed_ = changed_ | rows_[move.kept];
    }

    std::vector<bits> rows_;
    bits alive_;
    bits changed_; // the vertices to which a rule may have come to apply
    std::vector<set_move> moves_;
    std::vector<bits> gained_; // for each fold, the new neighbours of the vertex that it kept
};

} // namespace boost_tww::detail

#endif
