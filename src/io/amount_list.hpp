#ifndef BOOST_TWW_SRC_IO_AMOUNT_LIST_HPP
#define BOOST_TWW_SRC_IO_AMOUNT_LIST_HPP

#include "io/side_columns.hpp"
#include "io/written_numbers.hpp"

#include <boost_tww/vertex_files.hpp>

#include <cstddef>
#include <functional>
#include <string>
#include <string_view>
#include <vector>

namespace boost_tww::detail {

/// What a list of amounts holds.
struct amount_kind {
    std::string noun;
    side of;
    bool has_fractions;

    /// Which sites must have a cost. If it is empty, all must.
    std::function<bool(std::size_t)> needs_cost = {};

    /// For a target that is not listed. It is 0 unless the amounts are whole.
    std::int64_t usual = 0;
};

/// Collects the weights or costs of vertices, from whatever table.
class amount_list {
public:
    amount_list(const vertex_names& names, amount_kind kind, std::string file, bool has_semicolons);

    void add(std::string_view name, std::string_view cell, std::size_t line);
    void add(std::size_t vertex, std::string_view cell, std::size_t line);

    /// Checks that nothing is missing, and brings the amounts to one unit.
    vertex_amounts finish();

private:
    /// Names that are not in the graph are numbered after its vertices.
    struct entry {
        std::size_t vertex;
        std::size_t line;
    };

    bool needs_cost(std::size_t v) const;
    std::string name_of(std::size_t v) const;
    decimal parse(std::string_view cell, std::size_t v, std::size_t line);
    void check_weights();
    void check_costs();

    const vertex_names& names_;
    amount_kind kind_;
    value_origin origin_;
    number_column numbers_;
    std::vector<entry> entries_;
    std::vector<decimal> amounts_; // of the entries
    std::vector<bool> is_listed_;
    vertex_names strangers_;
    std::string lookalike_; // a remark on a name that is unknown
    row_tally unknown_;
    row_tally blank_;
};

} // namespace boost_tww::detail

#endif
