#include "profile_table/requirements.hpp"

#include <boost/assert.hpp>

namespace boost_tww::detail {

requirements::requirements(call_limits& limits) : lease_(limits), parts_(limits) {
    number({});
}

requirements::id requirements::number(const table& t) {
    const auto [entry, added] = numbers_.emplace(t, static_cast<id>(tables_.size()));
    if (added) {
        tables_.push_back(&entry->first);
        lease_.grow(sizeof(table) + 64);
    }
    return entry->second;
}

requirements::id requirements::forbidding(id r, atom_query fact, relation answer) {
    table t = (*this)[r];
    if (fact.is_label()) {
        t[fact.stage()].labels[answer == apart ? 1 : 0] |= 1U << fact.label();
        BOOST_ASSERT((t[fact.stage()].labels[0] & t[fact.stage()].labels[1]) == 0);
    } else {
        t[fact.stage()].forbidden[answer] |= 1U << fact.earlier();
        t[fact.earlier()].forbidden[answer] |= 1U << fact.stage();
    }
    return number(t);
}

requirements::id requirements::among(id r, variable_set variables) {
    if (r == nothing)
        return nothing;
    return parts_.remember(std::uint64_t{r} << 32 | variables, [&] {
        table t{};
        for (unsigned i = 0; i < atom_query::variables; ++i)
            if ((variables >> i & 1U) != 0) {
                t[i] = (*this)[r][i];
                for (variable_set& others : t[i].forbidden)
                    others &= variables;
            }
        return number(t);
    });
}

} // namespace boost_tww::detail
