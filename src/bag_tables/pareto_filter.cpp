#include "bag_tables/pareto_filter.hpp"

#include "bag_tables/tuning.hpp"

#include <boost/assert.hpp>

#include <algorithm>

namespace boost_tww::detail {

void pareto_filter::rank(const bag_table& table, const std::vector<column>& columns) {
    conflicts_.assign(table.words, 0);
    for (std::size_t c = 0; c < columns.size(); ++c)
        if (columns[c].is_conflict)
            set_bit(conflicts_.data(), c);
    ranked_.resize(table.size());
    with_fast_counting([&] {
        for (std::uint32_t row = 0; row < table.size(); ++row) {
            std::uint32_t offered = 0;
            for (std::size_t w = 0; w < table.words; ++w)
                offered += count_bits(table.bits_of(row)[w] ^ conflicts_[w]);
            ranked_[row] = {table.rows[row].score, offered, row};
        }
    });
    std::sort(ranked_.begin(), ranked_.end(), [&](const ranked_row& a, const ranked_row& b) {
        if (a.score != b.score)
            return a.score > b.score;
        if (table.rows[a.row].value != table.rows[b.row].value)
            return table.rows[a.row].value > table.rows[b.row].value;
        return a.tie != b.tie ? a.tie > b.tie : a.row < b.row;
    });
    work_.spend(20 + table.size() * (table.size() < bag_tuning::scan_from ? 25 : 80));
}

/// In scores the test reads
///
///     (best - score(A)) + (m of the columns that only A has) + (w - m of those that only B has) <=
///     best - score(B).
///
/// Every difference costs something and the right side is small, so a scan can soon give up on a
/// block.
void pareto_filter::prepare_scanner(const std::vector<column>& columns) {
    costs_.clear();
    for (const column& c : columns)
        costs_.push_back(
            {{{0, c.is_conflict ? value_limit : c.multiplier}, {c.weight - c.multiplier, 0}}});
    scanner_.reset(costs_, ranked_.front().score - ranked_.back().score);
}

inline bool pareto_filter::beats(const bag_table& table, const std::vector<column>& columns,
                                 std::size_t a, std::size_t b) const {
    value_type lead = table.rows[a].value - table.rows[b].value;
    BOOST_ASSERT(rules_.counting || table.rows[a].count == table.rows[b].count);
    if (table.rows[a].count != table.rows[b].count)
        lead -= rules_.counting->gap + 1;
    for (std::size_t w = 0; w < table.words && lead >= 0; ++w) {
        const word of_a = table.bits_of(a)[w];
        const word of_b = table.bits_of(b)[w];
        if ((of_a & ~of_b & conflicts_[w]) != 0)
            return false;
        for (word lacking = of_b & ~of_a; lacking != 0 && lead >= 0; lacking &= lacking - 1)
            lead -= columns[64 * w + lowest_bit(lacking)].weight;
    }
    return lead >= 0;
}

const std::vector<std::uint32_t>&
pareto_filter::run(const bag_table& table, const std::vector<column>& columns, std::size_t most) {
    BOOST_ASSERT(table.words == words_for(columns.size()));
    rank(table, columns);
    kept_.clear();
    best_cut_ = no_solution;
    bool scanning = false;
    for (const ranked_row& next : ranked_) {
        // The scanner's tables pay once a fair number of rows is kept and as many are yet to come.
        if (!scanning && kept_.size() == bag_tuning::scan_from &&
            &ranked_.back() - &next >= std::ptrdiff_t{bag_tuning::scan_from}) {
            scanning = true;
            prepare_scanner(columns);
            for (const std::uint32_t row : kept_)
                scanner_.add(table.bits_of(row), ranked_.front().score - table.rows[row].score);
        }
        const word* const bits = table.bits_of(next.row);
        const value_type distance = ranked_.front().score - next.score;
        std::size_t tests = 0;
        const auto spares = [&](std::uint32_t row) {
            ++tests;
            return !beats(table, columns, row, next.row);
        };
        const bool unbeaten = scanning
                                  ? scanner_.scan(bits, distance, kept_.size(),
                                                  [&](std::size_t i) { return spares(kept_[i]); })
                                  : std::all_of(kept_.begin(), kept_.end(), spares);
        work_.spend(6 * tests);
        if (!unbeaten)
            continue;
        if (kept_.size() == most) {
            best_cut_ = next.score;
            break;
        }
        kept_.push_back(next.row);
        if (scanning)
            scanner_.add(bits, distance);
    }
    return kept_;
}

} // namespace boost_tww::detail
