#include "reductions/cover_kernel.hpp"

#include <boost/assert.hpp>

#include <algorithm>
#include <cstdint>
#include <utility>

namespace boost_tww::detail {

void cover_kernel::take(site_id s, value_type cost) {
    taken_.push_back(s);
    spent_ += cost;
}

void cover_kernel::fold(span<site_id> asked, span<site_id> if_all, span<site_id> otherwise,
                        value_type cost) {
    BOOST_ASSERT_MSG(if_all.empty() || asked.size() == 1,
                     "one site stands for those that are merged");
    for (const span<site_id> list : {asked, if_all, otherwise}) {
        folds_.entries.insert(folds_.entries.end(), list.begin(), list.end());
        folds_.end_row();
    }
    spent_ += cost;
}

void cover_kernel::append(cover_kernel inner, const std::vector<vertex_id>& sites) {
    BOOST_ASSERT(sites.size() == inner.sites_);
    spent_ += inner.spent_;
    for (const site_id s : inner.taken_)
        taken_.emplace_back(sites[s]);
    for (std::size_t row = 0; row < inner.folds_.rows(); ++row) {
        for (const site_id s : inner.folds_[row])
            folds_.entries.emplace_back(sites[s]);
        folds_.end_row();
    }
    for (cover_system& part : inner.parts) {
        for (vertex_id& s : part.vertex)
            s = sites[s];
        parts.push_back(std::move(part));
    }
}

std::vector<site_id> cover_kernel::unfolded(const std::vector<vertex_id>& chosen) const {
    std::vector<site_id> cover = taken_;
    for (const vertex_id s : chosen)
        cover.emplace_back(s);
    std::vector<char> is_chosen(sites_);
    for (const site_id s : cover) {
        BOOST_ASSERT_MSG(is_chosen[s] == 0, "no site is paid for twice");
        is_chosen[s] = 1;
    }
    for (std::size_t row = folds_.rows(); row > 0;) {
        row -= rows_per_fold;
        const bool has_all = std::all_of(folds_[row].begin(), folds_[row].end(),
                                         [&](site_id s) { return is_chosen[s] != 0; });
        for (const site_id s : folds_[row + (has_all ? 1 : 2)]) {
            BOOST_ASSERT(is_chosen[s] == 0);
            is_chosen[s] = 1;
            cover.push_back(s);
        }
    }
    return cover;
}

// The site that is asked for has taken over the targets of those that come with it.
void cover_kernel::fold_flags(std::vector<char>& is_chosen) const {
    for (std::size_t row = 0; row < folds_.rows(); row += rows_per_fold)
        for (const site_id s : folds_[row + 1])
            if (is_chosen[s] != 0)
                is_chosen[folds_[row][0]] = 1;
}

// A fold has one neighbour more than it has twins, and a twin's clique has one of them at most. So
// some neighbour is in another clique, and the site that stands for all takes its place there.
void cover_kernel::fold_cliques(const ragged<site_id>& cliques) {
    BOOST_ASSERT(cliques.entries.size() == sites_);
    std::vector<std::uint32_t> clique_of(sites_);
    for (std::uint32_t c = 0; c < cliques.rows(); ++c)
        for (const site_id s : cliques[c])
            clique_of[s] = c;
    for (std::size_t row = 0; row < folds_.rows(); row += rows_per_fold) {
        const span<site_id> twins = folds_[row + 2];
        BOOST_ASSERT(folds_[row].size() == 1 && folds_[row + 1].size() == twins.size());
        for (const site_id merged : folds_[row + 1])
            if (std::none_of(twins.begin(), twins.end(),
                             [&](site_id twin) { return clique_of[twin] == clique_of[merged]; }))
                clique_of[folds_[row][0]] = clique_of[merged];
    }
    for (cover_system& part : parts) {
        const auto number = [&](site_id s) { return clique_of[part.vertex[s]]; };
        std::vector<site_id>& sites = part.cliques.entries = first_numbers<site_id>(part.sites());
        std::stable_sort(sites.begin(), sites.end(),
                         [&](site_id a, site_id b) { return number(a) < number(b); });
        for (std::size_t end = 1; end <= sites.size(); ++end)
            if (end == sites.size() || number(sites[end]) != number(sites[end - 1]))
                part.cliques.start.push_back(end);
    }
}

} // namespace boost_tww::detail
