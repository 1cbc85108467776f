#include "tuples/tuple_finder.hpp"

#include "tuples/subset_bounds.hpp"
#include "tuples/tuning.hpp"

#include <boost/assert.hpp>

#include <algorithm>

namespace boost_tww::detail {

namespace {

/// Either bound may be `no_solution`.
bool fall_short(value_type first, value_type second, value_type need) {
    return first == no_solution || second == no_solution || first + second < need;
}

} // namespace

tuple_finder::tuple_finder(tuple_context& context, subset_bounds* subsets, bool pruning)
    : c_(context), subsets_(subsets), pruning_(pruning), tuple_(context) {
    while (levels_.size() <= context.p.variables())
        levels_.emplace_back(context, tuple_);
}

void tuple_finder::begin() {
    first_level_ = tuple_.size();
    is_open_ = false;
}

bool tuple_finder::run(ledger& known, std::uint64_t until) {
    while (c_.work.spent() < until && !known.settled()) {
        BOOST_ASSERT(tuple_.size() >= first_level_);
        const outcome found = is_open_ ? step(known, until) : open_level(known, until);
        if (found != outcome::closed)
            continue;
        if (tuple_.size() == first_level_)
            return true;
        tuple_.pop();
        const unsigned tried = levels_[tuple_.size()].tried;
        bar_orbit(tried, tuple_.vertices()[tried]);
        is_open_ = true;
    }
    return false;
}

void tuple_finder::place(unsigned variable, vertex_id v) {
    BOOST_ASSERT_MSG(!tuple_.is_barred(variable, v), "bars are the same within an orbit");
    levels_[tuple_.size()].tried = variable;
    tuple_.push(variable, v);
    is_open_ = false;
}

void tuple_finder::bar_orbit(unsigned variable, vertex_id v) {
    tuple_.bar(c_.structure.orbits(tuple_.left().free)[variable], v);
}

/// For a single variable the first bound is all but exact. And the differences between functions
/// take room in the diagram, which a formula with many facts may need for itself.
bool tuple_finder::may_use_subsets() const {
    const variable_set free = tuple_.left().free;
    return subsets_ != nullptr && (free & (free - 1)) != 0 &&
           c_.functions.fullness() < tuple_tuning::most_fullness;
}

tuple_finder::outcome tuple_finder::bound_by_rest(level& at, value_type need) {
    at.excess.take_excess(tuple_.relaxed().worth);
    if (fall_short(at.rest.value(), at.excess.ceiling(), need))
        return outcome::closed;
    at.excess.list();
    // Where most vertices are near, trying them for each variable apart would only repeat work.
    at.is_growing = at.excess.affected() < tuple_tuning::most_near_passes * c_.p.order();
    return fall_short(at.rest.value(), at.excess.bound(), need) ? outcome::closed : outcome::open;
}

tuple_finder::outcome tuple_finder::open_level(ledger& known, std::uint64_t until) {
    level& at = levels_[tuple_.size()];
    const variable_set free = tuple_.left().free;
    const value_type need = pruning_ ? known.need() : any_value;
    known.add_states(1);
    if (free == 0) {
        BOOST_ASSERT(tuple_.left().guard != diagram::zero);
        at.worth.take_worth();
        if (at.worth.ceiling() >= known.need())
            known.offer(at.worth.ceiling(), c_.p.as_declared(tuple_.vertices()));
        return outcome::closed;
    }

    // The second bound is the cheaper once its rest is known, but that is not worked out in vain.
    const bool has_rest = tuple_.size() > 0 && may_use_subsets();
    at.rest = has_rest ? subsets_->known(tuple_.relaxed()) : std::nullopt;
    at.rooted.reset();
    at.is_growing = false;
    if (at.rest && bound_by_rest(at, need) == outcome::closed)
        return outcome::closed;
    at.worth.take_worth();
    if (at.worth.ceiling() < need)
        return outcome::closed;
    at.worth.list();
    if (at.worth.bound() < need)
        return outcome::closed;
    if (has_rest && !at.rest) {
        if (!(at.rest = subsets_->solve(tuple_.relaxed(), until)))
            return outcome::waiting;
        if (bound_by_rest(at, need) == outcome::closed)
            return outcome::closed;
    }

    // A variable that the guard ties to the placed ones has few vertices, and goes first.
    variable_set tied = 0;
    for_each_variable(free, [&](unsigned i) { tied |= tuple_.admits_untouched(i) ? 0 : 1U << i; });
    at.variable = lowest_bit(tied != 0 ? tied : free);
    at.is_growing = at.is_growing && tied == 0;
    is_open_ = true;
    return outcome::open;
}

/// Makes the placing that may add the most to the excess. False if none adds anything.
bool tuple_finder::grow(level& at) {
    gain_lists::choice best{0, no_vertex};
    unsigned mover = 0;
    for_each_variable(tuple_.left().free, [&](unsigned i) {
        if (const gain_lists::choice own = at.excess.best(i); own.gain > best.gain) {
            best = own;
            mover = i;
        }
    });
    if (best.vertex != no_vertex) // the first of an orbit stands for all, which keeps the rests few
        place(lowest_bit(c_.structure.orbits(tuple_.left().free)[mover]), best.vertex);
    return best.vertex != no_vertex;
}

/// The same argument once more: with the variable at v, the relaxed question is worth at most the
/// best of the other variables, plus the excess on v and its neighbours.
std::optional<tuple_finder::rooted_bound> tuple_finder::rooted_bound_of(unsigned variable,
                                                                        std::uint64_t until) {
    diagram& d = c_.functions;
    const tuple_question with = tuple_.relaxed();
    const variable_set own = 1U << variable;
    const tuple_question others{with.free & ~own, d.whatever_facts(with.guard, own),
                                d.whatever_facts(d.given(with.worth, own, apart), own)};
    const std::optional<value_type> rest = subsets_->solve(others, until);
    if (!rest)
        return std::nullopt;
    const auto excess = [&](relation r) {
        const function_id above = d.subtract(d.given(with.worth, own, r), others.worth);
        return std::max<value_type>(d[above].most, 0);
    };
    return rooted_bound{*rest == no_solution ? *rest : *rest + excess(same) * c_.p.heaviest,
                        excess(joined)};
}

tuple_finder::outcome tuple_finder::step(ledger& known, std::uint64_t until) {
    level& at = levels_[tuple_.size()];
    const value_type need = pruning_ ? known.need() : any_value;
    const value_type excess = at.rest ? at.excess.bound() : 0;
    if ((at.rest && fall_short(*at.rest, excess, need)) || at.worth.bound() < need)
        return outcome::closed;
    if (at.is_growing && (at.is_growing = grow(at)))
        return outcome::open;
    if (!at.rooted && (at.rest || tuple_.size() == 0) && may_use_subsets() &&
        !(at.rooted = rooted_bound_of(at.variable, until)))
        return outcome::waiting;

    const vertex_id v = at.worth.best(at.variable).vertex;
    const value_type reach = c_.p.reach[v];
    if (at.rooted && fall_short(at.rooted->rest, excess + at.rooted->slope * reach, need)) {
        bar_orbit(at.variable, v);
        at.worth.give_up_reach(at.variable, reach);
    } else {
        place(at.variable, v);
    }
    return outcome::open;
}

} // namespace boost_tww::detail
