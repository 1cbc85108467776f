#ifndef BOOST_TWW_SRC_DENSE_PICK_SEARCH_HPP
#define BOOST_TWW_SRC_DENSE_PICK_SEARCH_HPP

#include "dense/bit_system.hpp"

#include <functional>
#include <utility>
#include <vector>

namespace boost_tww::detail {

/// An exhaustive search for a few sites that reach a needed weight, on one thread.
///
/// Where every site reaches much, a relaxation knows nothing, and what counts is the cost of a
/// node. A site's *gain* is the weight of its open targets, and only falls as others are picked. So
/// with r picks left:
///
/// - The r best gains must come to the need. Sites are tried in the order of falling gain, and each
///   is barred once it is tried, until the next r fall short.
/// - A site whose gain with the r - 1 best falls short is dropped for the whole subtree.
/// - If everything is needed, some pick reaches the rarest target, whose sites may be fewer to try.
/// - Of the last two picks one gains half the need, and the other is found in one scan.
///
/// Each node with three or more picks left packs its sites and open targets anew, so the last two
/// picks mostly work on two words for each site.
class pick_search {
public:
    /// Is told of sites that reach the need, and of their weight. Returns the next need.
    using finder = std::function<value_type(const std::vector<site_id>&, value_type)>;

    /// The system and the meter must outlive it.
    pick_search(const bit_system& system, const bit_kernels& kernels, finder found, meter& work);

    /// Lays out the root for up to so many picks, 1 or more, and a need above 0. The same arguments
    /// give the same subtrees on every thread.
    void plant(std::size_t picks, value_type need);

    std::size_t subtrees() const { return levels_[0].branches; }

    /// No choice in a subtree weighs more.
    value_type ceiling(std::size_t subtree) const { return ceiling(levels_[0], subtree); }

    void enter(std::size_t subtree);

    /// Searches on until the meter is at `until`, for a need no lower than the root's. Returns
    /// whether the subtree is finished.
    bool run(value_type need, std::uint64_t until);

    /// About how much of the subtree is done.
    double share_done() const;

    /// The nodes since the last call.
    std::uint64_t take_nodes() { return std::exchange(nodes_, 0); }

private:
    /// A node. Its branches are the first sites, and each may go on only with later ones.
    struct level {
        bit_system system;
        std::vector<value_type> gain;
        std::vector<value_type> gain_sums; // of bounds on the best 0, 1, 2... gains
        std::size_t picks = 0;             // that are left
        value_type value = 0;              // of the earlier ones
        bool is_by_target = false;         // or else the sites are in the order of `gain_sums`
        std::size_t branches = 0;
        std::size_t next = 0;
    };

    /// The sites `first` to `last - 1` of a system, for the targets in `open_`.
    struct site_range {
        const bit_system& system;
        std::size_t first;
        std::size_t last;
    };

    static value_type ceiling(const level& at, std::size_t branch);
    void take_branch(level& at, std::size_t branch);
    void open_level(level& made, site_range sites, std::size_t picks, value_type value);
    void sort_by_gain(level& made, std::size_t count);
    void branch_on_target(level& made);
    void pick_two(site_range sites, value_type value);
    void pick_one(site_range sites, const std::vector<gain_term>& open, value_type value);
    void report(value_type value);

    const bit_system& system_;
    const bit_kernels& kernels_;
    finder found_;
    meter& work_;
    memory_lease lease_;
    value_type total_ = 0;
    value_type need_ = 0;
    std::uint64_t nodes_ = 0;

    std::vector<level> levels_;
    std::size_t depth_ = 0; // the levels in use
    std::size_t subtree_ = 0;
    std::vector<site_id> picked_;

    std::vector<gain_term> open_;      // after the branch at hand
    std::vector<gain_term> last_open_; // after one more pick
    std::vector<value_type> gains_;
    std::vector<value_type> last_gains_;
    std::vector<std::uint32_t> places_;
    std::vector<std::uint32_t> last_places_;
    std::vector<std::uint32_t> order_;
};

} // namespace boost_tww::detail

#endif
