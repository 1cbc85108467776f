#ifndef BOOST_TWW_SRC_BAG_TABLES_CONTRACTOR_HPP
#define BOOST_TWW_SRC_BAG_TABLES_CONTRACTOR_HPP

#include "bag_tables/joiner.hpp"

#include <vector>

namespace boost_tww::detail {

/// Changes a network, and keeps it simple:
///
/// - A column that every row of a bag has is reached for good, and leaves all bags.
/// - A column that no row of a bag has leaves that bag, and is closed once only one bag holds it.
/// - A bag with one row is settled.
///
/// This cuts the network apart, and does the work of many reduction rules. A change reaches only
/// the holders of the bag's own columns, so threads can work on regions whose borders are frozen.
class contractor {
public:
    /// The changes are added to `tally`. Bags that are `frozen` are left alone.
    contractor(bag_network& net, bag_tally& tally, scan_kernel kernel, meter& work,
               const std::vector<char>* frozen = nullptr);

    /// Puts the last table of `made` in place of the bags that it joined. It is not simplified yet,
    /// so the joins of other bags stay valid.
    void install(bag_id kept, bag_id removed, const joiner& made);

    /// Drops the rows for which `drops(row)` holds.
    template <class Drops>
    void drop_rows(bag_id bag, const Drops& drops) {
        kept_.clear();
        for (std::uint32_t row = 0; row < net_.tables[bag].size(); ++row)
            if (!drops(row))
                kept_.push_back(row);
        if (kept_.size() == net_.tables[bag].size())
            return;
        scratch_.select(net_.tables[bag], kept_);
        replace_table(bag, scratch_);
        queue(bag);
    }

    /// Drops the rows that are in no solution worth `need`.
    void prune(value_type need);

    /// Marks a bag as one that may not be simple.
    void queue(bag_id bag);

    /// Applies the rules to the marked bags, and to all that this affects.
    void simplify();

private:
    void replace_table(bag_id bag, const bag_table& table);
    bool close_columns(bag_id bag);
    void remove_constant_columns(bag_id bag);
    void repack(bag_id bag);
    void close(column_id c, value_type earned);

    bag_network& net_;
    bag_tally& tally_;
    meter& work_;
    const std::vector<char>* frozen_;
    pareto_filter pareto_;
    std::vector<bag_id> queue_;
    std::vector<char> is_queued_;

    bag_table scratch_;
    bag_table filtered_;
    std::vector<std::uint32_t> kept_;
    std::vector<word> leaving_; // by place in the bag at hand
    std::vector<word> in_all_;
    std::vector<std::uint32_t> new_place_;
    std::vector<column> columns_;
    std::vector<column_id> boundary_;
};

} // namespace boost_tww::detail

#endif
