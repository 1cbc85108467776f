#include "tuples/subset_bounds.hpp"

#include "support/bits.hpp"

#include <boost/assert.hpp>

namespace boost_tww::detail {

std::optional<value_type> subset_bounds::known(tuple_question asked) const {
    const auto entry = values_.find(asked.key());
    return entry == values_.end() ? std::nullopt : std::optional(entry->second);
}

std::optional<value_type> subset_bounds::solve(tuple_question asked, std::uint64_t until) {
    if (const std::optional<value_type> value = known(asked))
        return value;
    BOOST_ASSERT_MSG(asked.free != 0 && asked.free != c_.p.all_variables(),
                     "a search waits only for one with fewer variables");
    std::unique_ptr<search>& s = searches_[count_bits(asked.free)];
    if (!s)
        s = std::make_unique<search>(c_, this);
    if (s->key != asked.key()) {
        s->key = asked.key();
        s->found.emplace(any_value, value_limit, std::nullopt);
        s->finder.tuple().pose(asked);
        s->finder.begin();
    }
    ledger& found = s->found.value();
    if (!s->finder.run(found, until))
        return std::nullopt;
    constexpr std::size_t bytes_per_entry = 48;
    lease_.grow(bytes_per_entry);
    return values_[asked.key()] = found.best_value().value_or(no_solution);
}

} // namespace boost_tww::detail
