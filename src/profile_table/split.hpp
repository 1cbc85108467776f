#ifndef BOOST_TWW_SRC_PROFILE_TABLE_SPLIT_HPP
#define BOOST_TWW_SRC_PROFILE_TABLE_SPLIT_HPP

#include "profile_table/profile.hpp"
#include "support/machine.hpp"
#include "support/sieve.hpp"

#include <boost/assert.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <vector>

namespace boost_tww::detail {

/// The nodes of a profile once its newest has given way to its children, with the edges among
/// them. The rules of each problem decide which red edges tie nodes into one piece. The pieces are
/// the paper's decomposition (Lemma 2), made finer by those rules.
class split {
public:
    /// An index into `members`.
    using member = std::uint32_t;

    struct red_edge {
        member newer;
        member older;
    };

    struct black_edge {
        member child;
        member other;
    };

    explicit split(const contraction_tree& tree)
        : tree_(tree), member_of_(large_vector(tree.nodes(), absent)) {}

    /// Both children start with their parent's demand.
    void load(profile p);

    std::vector<cell> members; ///< In descending order.
    member left = 0;
    member right = 0;
    sieve<red_edge> reds;
    sieve<black_edge> blacks; ///< Those that this split reveals.

    member size() const { return static_cast<member>(members.size()); }
    node_id node(member m) const { return node_of(members[m]); }
    std::uint32_t demand(member m) const { return demand_of(members[m]); }
    void set_demand(member m, std::uint32_t demand) { members[m] = make_cell(node(m), demand); }

private:
    static constexpr member absent = no_vertex;

    const contraction_tree& tree_;
    std::vector<member> member_of_;
};

/// Disjoint sets over a few indices. A set is named by its least element. Every index holds that
/// name, since renaming a few at once in a vector register beats following pointers.
class small_partition {
public:
    void reset(std::uint32_t size) {
        names_.resize((size + lanes - 1) / lanes * lanes);
        for (std::uint32_t first = 0; first < size; first += lanes)
            for (std::uint32_t i = 0; i < lanes; ++i)
                names_[std::size_t{first} + i] = first + i;
    }

    std::uint32_t find(std::uint32_t i) const { return names_[i]; }

    void unite(std::uint32_t a, std::uint32_t b) {
        const std::uint32_t kept = std::min(find(a), find(b));
        const std::uint32_t lost = find(a) ^ find(b) ^ kept;
        if (names_.size() > 2 * lanes && kept == lost)
            return;
        for (std::size_t first = lost / lanes * lanes; first < names_.size(); first += lanes) {
            std::uint32_t* const block = &names_[first];
            for (std::size_t i = 0; i < lanes; ++i)
                block[i] = block[i] == lost ? kept : block[i];
        }
    }

private:
    static constexpr std::uint32_t lanes = 8;
    std::vector<std::uint32_t> names_;
};

/// Groups the members of a split into pieces, each in descending order of its nodes.
class piece_layout {
public:
    using member = split::member;
    static constexpr member end = no_vertex;

    void reset(member size) {
        ties_.reset(size);
        next_.assign(size, end);
    }
    void tie(member a, member b) { ties_.unite(a, b); }

    /// The first member of m's piece.
    member head(member m) const { return ties_.find(m); }

    /// Links the members of each piece, after the last `tie`.
    void link() {
        for (auto m = static_cast<member>(next_.size()); m-- > 0;) {
            const member first = head(m);
            BOOST_ASSERT(first <= m && head(first) == first);
            const member second = next_[first];
            next_[m] = second;
            next_[first] = first == m ? second : m;
        }
    }
    member next(member m) const { return next_[m]; }

private:
    small_partition ties_;
    std::vector<member> next_;
};

} // namespace boost_tww::detail

#endif
