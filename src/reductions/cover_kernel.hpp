#ifndef BOOST_TWW_SRC_REDUCTIONS_COVER_KERNEL_HPP
#define BOOST_TWW_SRC_REDUCTIONS_COVER_KERNEL_HPP

#include "problem/cover_system.hpp"

#include <cstddef>
#include <vector>

namespace boost_tww::detail {

/// What reductions leave of a system. Any covers of the parts unfold to a cover of the whole, which
/// costs as much as they do and `spent`. Least covers unfold to a least cover.
class cover_kernel {
public:
    explicit cover_kernel(std::size_t sites = 0) : sites_(sites) {}

    /// Each is connected, and its vertices are sites of the whole. A fold changes what they cost.
    std::vector<cover_system> parts;

    value_type spent() const { return spent_; }

    void take(site_id s, value_type cost);

    /// A decision that waits for the cover of what is left: if that has all of `asked` it gains
    /// `if_all`, and if not it gains `otherwise`. Either way that adds `cost`.
    void fold(span<site_id> asked, span<site_id> if_all, span<site_id> otherwise, value_type cost);

    /// Adds the kernel of a system whose site s is `sites[s]` here.
    void append(cover_kernel inner, const std::vector<vertex_id>& sites);

    /// The cover of the whole for the sites of a cover of each part.
    std::vector<site_id> unfolded(const std::vector<vertex_id>& chosen) const;

    /// The other way: changes the flags of a cover of the whole to suit the parts.
    void fold_flags(std::vector<char>& is_chosen) const;

    /// Gives the parts what is left of these cliques of the whole, which is a graph with even
    /// costs. With `spent`, they bound a cover at least as well as before.
    void fold_cliques(const ragged<site_id>& cliques);

    bool has_folds() const { return folds_.rows() > 0; }

private:
    static constexpr std::size_t rows_per_fold = 3;

    std::size_t sites_;
    value_type spent_ = 0;
    std::vector<site_id> taken_;
    ragged<site_id> folds_; // the three lists of each, from the first to the last
};

} // namespace boost_tww::detail

#endif
