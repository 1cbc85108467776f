#include "dense/pick_search.hpp"

#include <boost/assert.hpp>

#include <algorithm>
#include <array>
#include <numeric>

namespace boost_tww::detail {

namespace {

/// A branch by a target has more sites left than one by gain, and counts for so many of those. With
/// so few of those, finding the target costs more than it can save.
constexpr std::size_t target_branch_cost = 2;
constexpr std::size_t few_branches = 4;

/// The terms without the targets of one site.
inline void close_targets(const std::vector<gain_term>& terms, std::size_t place,
                          std::vector<gain_term>& open) {
    open.resize(terms.size());
    std::size_t count = 0;
    for (const gain_term& term : terms) {
        open[count] = {term.column, term.mask & ~term.column[place], term.shift};
        count += open[count].mask != 0 ? 1 : 0;
    }
    open.resize(count);
}

} // namespace

pick_search::pick_search(const bit_system& system, const bit_kernels& kernels, finder found,
                         meter& work)
    : system_(system), kernels_(kernels), found_(std::move(found)), work_(work),
      lease_(work.limits()), total_(total_weight(system.terms)), gains_(system.stride),
      last_gains_(system.stride), places_(system.stride), last_places_(system.stride) {
    BOOST_ASSERT(total_ < value_limit);
}

void pick_search::plant(std::size_t picks, value_type need) {
    BOOST_ASSERT(picks > 0 && need > 0);
    lease_.resize(picks * sizeof(word) * (system_.bits.size() + 3 * system_.stride));
    levels_.resize(picks);
    need_ = need;
    open_ = system_.terms;
    open_level(levels_[0], {system_, 0, system_.sites()}, picks, 0);
    depth_ = 0;
}

void pick_search::enter(std::size_t subtree) {
    levels_[0].next = subtree_ = subtree;
    depth_ = 1;
}

value_type pick_search::ceiling(const level& at, std::size_t branch) {
    const auto best = [&](std::size_t first, std::size_t count) {
        return at.gain_sums[std::min(first + count, at.gain.size())] - at.gain_sums[first];
    };
    return at.value +
           (at.is_by_target ? at.gain[branch] + best(0, at.picks - 1) : best(branch, at.picks));
}

/// Lists the sites in `order_` by falling gain, and sums bounds on their gains. It is a counting
/// sort by the leading binary digits, so large gains are rounded up.
void pick_search::sort_by_gain(level& made, std::size_t count) {
    constexpr std::size_t most_buckets = 256;
    value_type best = 0;
    for (std::size_t i = 0; i < count; ++i)
        best = std::max(best, gains_[places_[i]]);
    unsigned shift = 0;
    while (best >> shift >= value_type{most_buckets})
        ++shift;
    const auto top = static_cast<std::size_t>(best >> shift);
    const auto bucket = [&](std::uint32_t place) {
        return top - static_cast<std::size_t>(gains_[place] >> shift);
    };
    std::array<std::uint32_t, most_buckets + 1> starts;
    std::fill_n(starts.begin(), top + 2, 0);
    for (std::size_t i = 0; i < count; ++i)
        ++starts[bucket(places_[i]) + 1];
    std::partial_sum(starts.begin(), starts.begin() + top + 1, starts.begin());
    order_.resize(count);
    for (std::size_t i = 0; i < count; ++i)
        order_[starts[bucket(places_[i])]++] = places_[i];

    made.gain_sums.resize(count + 1);
    const value_type rounding = (value_type{1} << shift) - 1;
    for (std::size_t i = 0; i < count; ++i) {
        BOOST_ASSERT(i == 0 || gains_[order_[i]] <= (gains_[order_[i - 1]] | rounding));
        made.gain_sums[i + 1] = made.gain_sums[i] + (gains_[order_[i]] | rounding);
    }
}

void pick_search::open_level(level& made, site_range sites, std::size_t picks, value_type value) {
    BOOST_ASSERT(value < need_);
    const std::size_t useful = kernels_.count(open_.data(), open_.size(), sites.first, sites.last,
                                              1, gains_.data(), places_.data());
    work_.spend(100 + (sites.last - sites.first) * (6 + open_.size()));
    sort_by_gain(made, useful);
    made.picks = picks;
    made.value = value;
    made.is_by_target = false;
    made.next = made.branches = 0;
    const std::vector<value_type>& sums = made.gain_sums;
    if (value + sums[std::min(picks, useful)] < need_)
        return;

    const value_type least_gain = need_ - value - sums[std::min(picks - 1, useful)];
    std::size_t live = useful;
    while (sums[live] - sums[live - 1] < least_gain)
        --live;
    order_.resize(live);
    made.gain.resize(live);
    for (std::size_t i = 0; i < live; ++i) {
        made.gain[i] = gains_[order_[i]];
        order_[i] += static_cast<std::uint32_t>(sites.first);
    }
    while (made.branches < live && ceiling(made, made.branches) >= need_)
        ++made.branches;
    made.system.pack(sites.system, order_, open_, kernels_);
    work_.spend(live * (2 + open_.size()));
    if (need_ == total_ && made.branches > few_branches)
        branch_on_target(made);
}

/// Puts the sites of the rarest target first, if they are fewer than the branches by gain.
void pick_search::branch_on_target(level& made) {
    bit_system& system = made.system;
    const bit_system::rare_target rarest = system.rarest_target();
    work_.spend(2 * system.sites() * system.words());
    if (target_branch_cost * rarest.sites >= made.branches)
        return;
    const word* const column = system.column(rarest.target / 64);
    std::size_t next[2] = {rarest.sites, 0}; // for the sites without it, and those with it
    for (std::uint32_t place = 0; place < system.sites(); ++place) {
        order_[next[column[place] >> rarest.target % 64 & 1]++] = place;
        gains_[place] = made.gain[place];
    }
    BOOST_ASSERT_MSG(next[1] == rarest.sites, "the branches are all the sites of the target");
    for (std::size_t i = 0; i < system.sites(); ++i)
        made.gain[i] = gains_[order_[i]];
    system.reorder(order_);
    made.is_by_target = true;
    made.branches = rarest.sites;
}

void pick_search::report(value_type value) {
    BOOST_ASSERT(value <= total_ && picked_.size() <= levels_.size());
    if (value >= need_)
        need_ = found_(picked_, value);
    BOOST_ASSERT(need_ > value);
}

void pick_search::pick_one(site_range sites, const std::vector<gain_term>& open, value_type value) {
    const std::size_t count = sites.last - sites.first;
    work_.spend(8 + count / 8);
    if (open.empty() || (need_ == total_ &&
                         !kernels_.any_has_all(open.front(), open.back(), sites.first, sites.last)))
        return;
    work_.spend(count * open.size() / 3);
    const std::size_t found =
        kernels_.count(open.data(), open.size(), sites.first, sites.last, need_ - value,
                       last_gains_.data(), last_places_.data());
    for (std::size_t i = 0; i < found; ++i) {
        picked_.push_back(sites.system.site[sites.first + last_places_[i]]);
        report(value + last_gains_[last_places_[i]]);
        picked_.pop_back();
    }
}

void pick_search::pick_two(site_range sites, value_type value) {
    work_.spend(20 + (sites.last - sites.first) * open_.size() / 3);
    const std::size_t found =
        kernels_.count(open_.data(), open_.size(), sites.first, sites.last, (need_ - value + 1) / 2,
                       gains_.data(), places_.data());
    for (std::size_t i = 0; i < found; ++i) {
        const std::size_t place = sites.first + places_[i];
        // Nearly all the time of a full cover goes here, and nearly always there is no last pick.
        if (need_ == total_) {
            gain_term a = open_.front();
            gain_term b = open_.back();
            a.mask &= ~a.column[place];
            b.mask &= ~b.column[place];
            if (!kernels_.any_has_all(a, b, sites.first, sites.last))
                continue;
        }
        close_targets(open_, place, last_open_);
        picked_.push_back(sites.system.site[place]);
        report(value + gains_[places_[i]]);
        pick_one(sites, last_open_, value + gains_[places_[i]]);
        picked_.pop_back();
    }
    work_.spend(found * (8 + (sites.last - sites.first) / 8));
}

void pick_search::take_branch(level& at, std::size_t branch) {
    ++nodes_;
    picked_.resize(depth_);
    picked_.back() = at.system.site[branch];
    const value_type value = at.value + at.gain[branch];
    report(value);
    site_range later{at.system, branch + 1, at.system.sites()};
    close_targets(at.system.terms, branch, open_);
    BOOST_ASSERT(value + total_weight(open_) == total_);
    if (at.picks == 1 || later.first == later.last || open_.empty() || need_ > total_)
        return;
    if (at.picks > 3)
        return open_level(levels_[depth_++], later, at.picks - 1, value);
    // A few barred sites do no harm in the last picks, and loads from a block's start are faster.
    later.first -= later.first % block_sites;
    at.picks == 3 ? pick_two(later, value) : pick_one(later, open_, value);
}

bool pick_search::run(value_type need, std::uint64_t until) {
    need_ = std::max(need_, need);
    while (depth_ > 0 && work_.spent() < until) {
        level& at = levels_[depth_ - 1];
        const std::size_t end = depth_ == 1 ? std::min(subtree_ + 1, at.branches) : at.branches;
        if (at.next >= end || need_ > total_)
            --depth_;
        else if (const std::size_t branch = at.next++; ceiling(at, branch) >= need_)
            take_branch(at, branch);
    }
    return depth_ == 0;
}

double pick_search::share_done() const {
    double done = 0;
    double part = 1;
    for (std::size_t depth = 1; depth < depth_ && levels_[depth].next > 0; ++depth) {
        part /= static_cast<double>(levels_[depth].branches);
        done += part * static_cast<double>(levels_[depth].next - 1);
    }
    return done;
}

} // namespace boost_tww::detail
