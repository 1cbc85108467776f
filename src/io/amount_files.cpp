#include <boost_tww/vertex_files.hpp>

#include "io/amount_list.hpp"
#include "io/side_columns.hpp"

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace boost_tww {

namespace {

using namespace detail;

bool is_year(std::string_view field) {
    return field.size() == 4 && whole_number(field) &&
           (starts_with(field, "19") || starts_with(field, "20"));
}

/// Whether a word stands for a kind of place or its code, and so is hardly the name of one.
bool is_kind_of_place(std::string_view field) {
    const std::string word = lower_case(field);
    return is_name_heading(word) || word.find("_id") != std::string::npos ||
           is_one_of(word, "zone target tract block area region district county city town "
                           "municipality state country place location point customer client "
                           "facility depot store station code zip postcode geoid fips year");
}

/// Finds the names and the amounts in a table.
class amount_reader {
public:
    amount_reader(const input& source, const vertex_names& names, const read_options& options,
                  const amount_kind& kind)
        : names_(names), noun_(kind.noun), table_(source, names, options),
          columns_(table_, options.name_column, options.value_column),
          amounts_(names, kind, source.name(), table_.separator == ';') {}

    vertex_amounts run() {
        bool has_row = table_.next();
        for (bool is_settled = false; has_row && !is_settled && is_heading();
             has_row = table_.next()) {
            is_settled = rows().fields().size() > 1 && columns_.row_has_asked_heading();
            columns_.read_headings();
        }
        if (!has_row && names_.size() > 0)
            table_.file.fail(0, "the file holds no " + noun_ + "s");
        if (has_row)
            find_columns();
        for (; has_row; has_row = table_.next())
            read_row();
        if (found_)
            columns_.note_ignored(found_->name, found_->amount, widest_);
        vertex_amounts result = amounts_.finish();
        result.notes.insert(result.notes.begin(), table_.file.notes().begin(),
                            table_.file.notes().end());
        return result;
    }

private:
    struct amount_columns {
        std::size_t name;
        std::size_t amount;
    };

    const row_reader& rows() const { return table_.rows; }
    const std::vector<std::string>& headings() const { return columns_.headings(); }

    bool is_heading() const {
        const std::vector<std::string_view>& fields = rows().fields();
        const std::string_view name = columns_.likely_name();
        if (names_.find(name) || names_.find(table_.unquoted_name()) || is_number(name))
            return columns_.row_has_asked_heading() && !is_number(columns_.likely_value()) &&
                   !is_number(name);
        if (columns_.row_has_asked_heading())
            return true;
        const bool is_under_headings = headings().size() > 1 &&
                                       (table_.separator != blanks || columns_.are_asked_for()) &&
                                       fields.size() <= headings().size();
        const auto is_datum = [&](std::string_view field) {
            return is_number(field) || names_.find(field);
        };
        if (is_under_headings && std::any_of(fields.begin(), fields.end(), is_datum))
            return false;
        return name.empty() || fields.size() == 1 || !is_number(columns_.likely_value()) ||
               has_years_for_headings(name);
    }

    /// A row such as `zone,2020` could also give the weight of a place without an edge.
    bool has_years_for_headings(std::string_view name) const {
        const std::vector<std::string_view>& fields = rows().fields();
        return is_year(columns_.likely_value()) &&
               (is_kind_of_place(name) || (names_.size() > 0 && is_number(names_[0])) ||
                std::count_if(fields.begin(), fields.end(), is_year) > 1);
    }

    /// Goes by the options, then by the usual headings, and then by where the first row has text
    /// and numbers.
    void find_columns() {
        const std::size_t width = headings().empty() ? rows().fields().size() : headings().size();
        const bool has_headings = headings().size() > 1 &&
                                  (table_.separator != blanks || width == rows().fields().size());
        if (!has_headings && !columns_.are_asked_for())
            return;
        std::optional<std::size_t> amount = columns_.asked_value();
        if (!amount)
            amount =
                columns_.headed(noun_ + " " + noun_ + "s" + (noun_ == "count" ? " times" : ""));
        std::optional<std::size_t> name = columns_.name_column(amount);
        // A first column without a heading is an index, which may or may not be the vertex.
        const bool indexed = headings().size() > 2 && headings()[0].empty();
        if (!name) {
            const bool has_number_first = indexed && is_number(rows()[0]) && amount != 1U;
            if (has_number_first && is_number(rows()[1]))
                rows().fail("it is not clear which column has the vertices: name it in "
                            "read_options::name_column");
            name = has_number_first || amount == 0U ? 1 : 0;
        }
        found_ = {*name, amount ? *amount : only_numeric_column(*name, indexed ? 1 : 0, width)};
    }

    std::size_t only_numeric_column(std::size_t name, std::size_t first, std::size_t width) const {
        std::vector<std::size_t> numeric;
        for (std::size_t column = first; column < width; ++column)
            if (column != name && (is_number(rows()[column]) || width == 2))
                numeric.push_back(column);
        if (numeric.size() != 1)
            rows().fail("it is not clear which column has the " + noun_ + "s: name " +
                        (headings().empty() ? "it" : "one of " + quoted_list(headings())) +
                        " in read_options::value_column");
        return numeric[0];
    }

    void read_row() {
        const std::size_t width = rows().fields().size();
        const std::size_t line = rows().lines().number();
        if (found_ && fits_columns(width)) {
            widest_ = std::max(widest_, width);
            return amounts_.add(rows()[found_->name], rows()[found_->amount], line);
        }
        const std::string expected = "a vertex and its " + noun_;
        if (width == 3 && table_.separator == ',' && whole_number(rows()[1]) &&
            whole_number(rows()[2]))
            rows().fail("expected " + expected +
                        ", but found 3 fields: write numbers without commas, or name a column in "
                        "read_options::value_column");
        // Between blanks, only a name before a single number can do without quotes.
        if (found_ && (table_.separator != blanks ||
                       (columns_.are_asked_for() && (headings().size() != 2 || found_->name != 0))))
            table_.expect_fields(std::max(headings().size(), widest_), "a field for each column");
        if (table_.unquoted_name() == rows()[0])
            table_.expect_fields(2, expected.c_str());
        amounts_.add(table_.unquoted_name(), rows().fields().back(), line);
    }

    bool fits_columns(std::size_t width) const {
        if (table_.separator != blanks)
            return headings().empty() || width <= headings().size();
        return headings().empty() ? widest_ == 0 || width == widest_ : width == headings().size();
    }

    const vertex_names& names_;
    std::string noun_;
    vertex_table table_;
    side_columns columns_;
    amount_list amounts_;
    std::optional<amount_columns> found_;
    std::size_t widest_ = 0;
};

vertex_amounts amounts_in_column(const graph_file& file, const std::string& name,
                                 const amount_kind& kind) {
    const vertex_column& column = file.column(name);
    const auto is_on_side = [&](const vertex_column::cell& cell) {
        return file.names().is_on(cell.vertex, kind.of);
    };
    if (!column.cells.empty() && std::none_of(column.cells.begin(), column.cells.end(), is_on_side))
        value_origin{column.file}.fail(
            0, "only the " + std::string(kind.of == side::site ? "targets" : "sites") + " have " +
                   quote(name) + ", but a " + kind.noun + " belongs to a " +
                   (kind.of == side::site ? "site" : "target"));
    amount_list amounts(file.names(), kind, column.file, false);
    for (const vertex_column::cell* const cell : cells_that_count(column, file.vertex_count()))
        if (is_on_side(*cell))
            amounts.add(std::size_t{cell->vertex}, trimmed(cell->text), cell->line);
    return amounts.finish();
}

} // namespace

vertex_values<std::int64_t> read_weights(const input& source, const vertex_names& names,
                                         const read_options& options) {
    vertex_amounts whole =
        amount_reader(source, names, options, {"weight", side::target, false}).run();
    return {std::move(whole.values), std::move(whole.notes), std::move(whole.out_of_reach)};
}

vertex_amounts read_decimal_weights(const input& source, const vertex_names& names,
                                    const read_options& options) {
    return amount_reader(source, names, options, {"weight", side::target, true}).run();
}

vertex_amounts read_costs(const input& source, const vertex_names& names,
                          const std::function<bool(std::size_t)>& needs_cost,
                          const read_options& options) {
    return amount_reader(source, names, options, {"cost", side::site, true, needs_cost}).run();
}

vertex_values<std::int64_t> read_times(const input& source, const vertex_names& names,
                                       std::int64_t usual, const read_options& options) {
    return amount_reader(source, names, options, {"count", side::target, false, {}, usual}).run();
}

vertex_values<std::int64_t> column_times(const graph_file& file, const std::string& column,
                                         std::int64_t usual) {
    return amounts_in_column(file, column, {"count", side::target, false, {}, usual});
}

vertex_amounts column_weights(const graph_file& file, const std::string& column) {
    return amounts_in_column(file, column, {"weight", side::target, true});
}

vertex_amounts column_costs(const graph_file& file, const std::string& column,
                            const std::function<bool(std::size_t)>& needs_cost) {
    return amounts_in_column(file, column, {"cost", side::site, true, needs_cost});
}

} // namespace boost_tww
