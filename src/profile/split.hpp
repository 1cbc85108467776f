#ifndef BOOST_TWW_SRC_PROFILE_SPLIT_HPP
#define BOOST_TWW_SRC_PROFILE_SPLIT_HPP

#include "profile/profile.hpp"

namespace boost_tww::detail {

/// The nodes of a profile once its newest has given way to its children, with the edges among
/// them. The rules of each problem decide which red edges tie nodes into one piece.
class split {
public:
    /// An index into `members`.
    using member = std::uint32_t;

    struct red_edge {
        member newer;
        member older;
        std::size_t link; ///< Its index in the tree.
    };

    struct black_edge {
        member child;
        member other;
    };

    explicit split(const contraction_tree& tree) : tree_(tree), member_of_(tree.nodes(), absent) {}

    /// Both children start with their parent's demand.
    void load(profile p);

    std::vector<cell> members; ///< In descending order.
    member left = 0;
    member right = 0;
    std::vector<red_edge> reds;
    std::vector<black_edge> blacks; ///< Those that this split reveals.

    member size() const { return static_cast<member>(members.size()); }
    node_id node(member m) const { return node_of(members[m]); }
    std::uint32_t demand(member m) const { return demand_of(members[m]); }
    void set_demand(member m, std::uint32_t demand) { members[m] = make_cell(node(m), demand); }

private:
    static constexpr member absent = no_vertex;

    const contraction_tree& tree_;
    std::vector<member> member_of_;
};

/// Disjoint sets over a few indices. A set is named by its least element.
class small_partition {
public:
    void reset(std::uint32_t size) {
        parent_.resize(size);
        for (std::uint32_t i = 0; i < size; ++i)
            parent_[i] = i;
    }
    std::uint32_t find(std::uint32_t i) {
        while (parent_[i] != i)
            i = parent_[i] = parent_[parent_[i]];
        return i;
    }
    /// False if the two were together already.
    bool unite(std::uint32_t a, std::uint32_t b) {
        a = find(a);
        b = find(b);
        parent_[std::max(a, b)] = std::min(a, b);
        return a != b;
    }

private:
    std::vector<std::uint32_t> parent_;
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
    member head(member m) { return ties_.find(m); }

    /// Links the members of each piece, after the last `tie`.
    void link() {
        for (auto m = static_cast<member>(next_.size()); m-- > 0;)
            if (const member first = head(m); first != m)
                next_[m] = std::exchange(next_[first], m);
    }
    member next(member m) const { return next_[m]; }

private:
    small_partition ties_;
    std::vector<member> next_;
};

} // namespace boost_tww::detail

#endif
