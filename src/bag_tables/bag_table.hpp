#ifndef BOOST_TWW_SRC_BAG_TABLES_BAG_TABLE_HPP
#define BOOST_TWW_SRC_BAG_TABLES_BAG_TABLE_HPP

#include "bag_tables/trace.hpp"
#include "problem/bag_layout.hpp"
#include "support/bits.hpp"
#include "support/values.hpp"

#include <optional>
#include <vector>

namespace boost_tww::detail {

/// One way to choose items in a bag.
struct bag_row {
    value_type value; ///< The weight of the closed targets that it reaches, less the prices paid.
    value_type score; ///< Its value plus the multipliers of its bits.
    const trace* chosen;
    spend_type count; ///< Of its items if they are counted, and otherwise 0. An item counts as
                      ///< often as it costs.
};

/// The rows of a bag. Once filtered, they are in the order of falling score.
struct bag_table {
    std::size_t words = 0; ///< For the bits of a row.
    std::vector<bag_row> rows;
    std::vector<word> bits;

    std::size_t size() const { return rows.size(); }
    const word* bits_of(std::size_t row) const { return bits.data() + row * words; }
    std::size_t bytes() const {
        return rows.capacity() * sizeof(bag_row) + bits.capacity() * sizeof(word);
    }

    void reset(std::size_t columns) {
        words = words_for(columns);
        rows.clear();
        bits.clear();
    }

    /// Returns the bits of the new row, which are 0.
    word* add(const bag_row& row) {
        rows.push_back(row);
        for (std::size_t i = 0; i < words; ++i)
            bits.push_back(0);
        return bits.data() + bits.size() - words;
    }

    void add(const bag_row& row, const word* row_bits) {
        rows.push_back(row);
        for (std::size_t i = 0; i < words; ++i)
            bits.push_back(row_bits[i]);
    }

    /// Becomes the listed rows of another table.
    void select(const bag_table& from, const std::vector<std::uint32_t>& listed) {
        words = from.words;
        rows.resize(listed.size());
        bits.resize(listed.size() * words);
        for (std::size_t i = 0; i < listed.size(); ++i) {
            rows[i] = from.rows[listed[i]];
            for (std::size_t w = 0; w < words; ++w)
                bits[i * words + w] = from.bits_of(listed[i])[w];
        }
    }
};

/// Asks for a number of items, where a price alone cannot find it.
struct count_rule {
    spend_type k;
    bool or_fewer;

    /// The solutions that matter are at most this far below the best one of any count.
    value_type gap;
};

/// What holds for all the tables of a search.
struct row_rules {
    value_type price = 0; ///< Of one item, or one unit of cost.
    value_type grain = 1; ///< Divides every value and weight. Multipliers are finer.
    std::optional<count_rule> counting;
};

} // namespace boost_tww::detail

#endif
