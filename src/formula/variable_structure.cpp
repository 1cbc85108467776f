#include "formula/variable_structure.hpp"

#include "support/machine.hpp"

#include <boost/assert.hpp>

#include <algorithm>
#include <cstdint>
#include <optional>
#include <utility>

namespace boost_tww::detail {

namespace {

/// The search for symmetries ends after this much work, which only a huge diagram needs.
constexpr std::uint64_t most_symmetry_work = 30'000'000;

/// Numbers by which to tell whether two colourings of the variables look alike to a formula.
///
/// Give the answers to each question odds that sum to 1 and depend only on the colours of its
/// variables. The expected value of a function is then the same for two colourings that a symmetry
/// maps to each other. With random odds modulo 2^64 it almost never is otherwise.
class fingerprints {
public:
    using colouring = std::array<std::uint64_t, atom_query::variables + 1>; // y is last

    fingerprints(const compiled_formula& formula, meter& work)
        : d_(formula.functions), work_(work) {
        guard_ = number(formula.guard);
        worth_ = number(formula.worth);
        values_.resize(steps_.size());
    }

    std::pair<std::uint64_t, std::uint64_t> of(const colouring& colours) {
        work_.spend(10 * steps_.size());
        for (std::size_t i = 0; i < steps_.size(); ++i) {
            const auto& [f, next] = steps_[i];
            if (d_.is_constant(f)) {
                values_[i] = mix(static_cast<std::uint64_t>(d_[f].most));
                continue;
            }
            const std::uint64_t odds = mix(kind_of(d_[f].asks, colours));
            const std::uint64_t if_apart = values_[next[apart]];
            values_[i] = if_apart + odds * (values_[next[joined]] - if_apart) +
                         mix(odds) * (values_[next[same]] - if_apart);
        }
        return {values_[guard_], values_[worth_]};
    }

private:
    static std::uint64_t kind_of(atom_query q, const colouring& colours) {
        const std::uint64_t own = colours[q.stage()];
        if (!q.is_fact() && !q.is_label())
            return own << 16 | 1;
        if (q.is_label())
            return own << 16 | q.label() << 8 | 2;
        const std::uint64_t other = colours[q.earlier()];
        return std::max(own, other) << 16 | std::min(own, other) << 8 | 3;
    }

    /// Lists a function after those that it goes on to.
    std::size_t number(function_id f) {
        if (const auto known = numbers_.find(f); known != numbers_.end())
            return known->second;
        std::array<std::size_t, 3> next{};
        for (const relation r : {apart, joined, same})
            next[r] = d_.is_constant(f) ? 0 : number(d_[f].next[r]);
        steps_.emplace_back(f, next);
        return numbers_[f] = steps_.size() - 1;
    }

    const diagram& d_;
    meter& work_;
    std::unordered_map<function_id, std::size_t> numbers_;
    std::vector<std::pair<function_id, std::array<std::size_t, 3>>> steps_;
    std::vector<std::uint64_t> values_;
    std::size_t guard_ = 0;
    std::size_t worth_ = 0;
};

/// A likely symmetry that takes `first` to `second`. It moves as few other variables as it can, so
/// that it still serves once some are placed.
std::optional<std::vector<unsigned>> guess_symmetry(fingerprints& prints, unsigned variables,
                                                    unsigned first, unsigned second) {
    fingerprints::colouring before{};
    before.back() = variables + 1;
    fingerprints::colouring after = before;
    std::vector<unsigned> places(variables, variables);
    const auto may_move = [&](unsigned from, unsigned to) {
        if (to == variables || after[to] != 0)
            return false;
        before[from] = after[to] = from + 1;
        if (prints.of(before) == prints.of(after))
            places[from] = to;
        else
            before[from] = after[to] = 0;
        return places[from] == to;
    };
    if (!may_move(first, second))
        return std::nullopt;
    for (unsigned from = 0; from < variables; ++from) {
        const auto back =
            static_cast<unsigned>(std::find(places.begin(), places.end(), from) - places.begin());
        bool is_placed = from == first || may_move(from, from) || may_move(from, back);
        for (unsigned to = 0; to < variables && !is_placed; ++to)
            is_placed = may_move(from, to);
        if (!is_placed)
            return std::nullopt;
    }
    return places;
}

} // namespace

variable_structure::variable_structure(const formula_problem& p, compiled_formula& formula,
                                       meter& work) {
    const std::uint64_t until = work.spent() + most_symmetry_work;
    fingerprints prints(formula, work);
    for (unsigned later = 1; later < p.variables() && work.spent() < until; ++later)
        for (unsigned earlier = 0; earlier < later && work.spent() < until; ++earlier) {
            compare(formula, earlier, later);
            std::optional<std::vector<unsigned>> places =
                guess_symmetry(prints, p.variables(), earlier, later);
            if (!places || !formula.is_invariant(p, *places))
                continue;
            variable_set moved = 0;
            for (unsigned i = 0; i < p.variables(); ++i)
                moved |= (*places)[i] != i ? 1U << i : 0;
            symmetries_.push_back({std::move(*places), moved});
        }
}

void variable_structure::compare(compiled_formula& formula, unsigned earlier, unsigned later) {
    diagram& d = formula.functions;
    const auto note = [&](variable_sets& sets, bool holds) {
        sets[earlier] |= holds ? 1U << later : 0;
        sets[later] |= holds ? 1U << earlier : 0;
    };
    const auto forbids = [&](relation r) {
        return d.given(formula.guard, atom_query::between(earlier, later), r) == diagram::zero;
    };
    // What the later variable adds to a vertex that stands so to it and to the earlier one.
    const auto added = [&](function_id worth, relation to_earlier, relation to_later) {
        const function_id rest = d.given(worth, 1U << earlier, to_earlier);
        return d.subtract(d.given(rest, 1U << later, to_later), d.given(rest, 1U << later, apart));
    };
    const auto most = [&](function_id f) { return d[f].most; };
    const function_id alone = d.given(formula.worth, ~(1U << earlier | 1U << later), apart);
    note(distinct, forbids(same));
    note(unrepeated, forbids(same) || (most(added(formula.worth, joined, joined)) <= 0 &&
                                       most(added(formula.worth, same, same)) <= 0));
    note(tied, forbids(apart) ||
                   most(d.subtract(added(alone, joined, joined), added(alone, apart, joined))) > 0);
}

const variable_sets& variable_structure::orbits(variable_set free) {
    const auto [entry, is_new] = orbits_.try_emplace(free);
    variable_sets& orbit = entry->second;
    if (!is_new)
        return orbit;
    for_each_variable(free, [&](unsigned i) { orbit[i] = 1U << i; });
    for (const symmetry& s : symmetries_)
        for_each_variable((s.moved & ~free) == 0 ? s.moved : 0, [&](unsigned i) {
            const variable_set united = orbit[i] | orbit[s.places[i]];
            BOOST_ASSERT((free >> s.places[i] & 1U) != 0);
            for_each_variable(united, [&](unsigned j) { orbit[j] = united; });
        });
    return orbit;
}

} // namespace boost_tww::detail
