#include <boost_tww/decimal.hpp>
#include <boost_tww/vertex_files.hpp>

#include "io/listing.hpp"
#include "io/vertex_table.hpp"
#include "support/values.hpp"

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

/// What a file of amounts holds.
struct amount_kind {
    std::string noun;
    side of;
    bool has_fractions;
};

struct amount_columns {
    std::size_t name;
    std::size_t amount;
};

/// Goes by the usual headings, and otherwise by where the first row has text and numbers.
amount_columns find_columns(const std::vector<std::string>& heading, const row_reader& first,
                            const std::string& noun) {
    const auto headed = [&](std::string_view words) {
        return column_headed(heading, words).value_or(heading.size());
    };
    amount_columns found{headed(name_headings), headed(noun + " " + noun + "s")};
    // A first column without a heading is an index, which may or may not be the vertex.
    const bool indexed = heading[0].empty() && heading.size() > 2;
    if (found.name == heading.size()) {
        if (indexed && is_number(first[0]) && is_number(first[1]))
            first.fail("it is not clear which column has the vertices: give it the heading 'name'");
        found.name = (indexed && is_number(first[0])) || found.amount == 0 ? 1 : 0;
    }
    std::vector<std::size_t> numeric;
    for (std::size_t column = indexed ? 1 : 0; column < heading.size(); ++column)
        if (column != found.name && (is_number(first[column]) || heading.size() == 2))
            numeric.push_back(column);
    if (found.amount == heading.size() && numeric.size() != 1)
        first.fail("it is not clear which column has the " + noun + "s: give it the heading " +
                   quote(noun));
    return {found.name, found.amount < heading.size() ? found.amount : numeric[0]};
}

class amount_reader {
public:
    amount_reader(const input& source, const vertex_names& names, const read_options& options,
                  amount_kind kind)
        : names_(names), kind_(std::move(kind)), table_(source, names, options),
          is_listed_(names.size()) {
        while (table_.next())
            entries_.empty() && is_heading() ? read_heading() : read_row();
        if (entries_.empty() && names.size() > 0)
            table_.file.fail(0, "the file holds no " + kind_.noun + "s");
    }

    vertex_amounts as_weights() {
        if (strangers_.size() > 0) {
            const entry& first =
                *std::find_if(entries_.begin(), entries_.end(),
                              [&](const entry& e) { return e.vertex >= names_.size(); });
            // A file in which no name is known is about another graph.
            if (strangers_.size() == entries_.size())
                table_.file.fail(first.line, "vertex " + quote(strangers_[0]) +
                                                 " is not in the graph, and no other is");
            table_.file.note("took " + counted(strangers_.size(), "name") +
                             " without an edge, such as " + quote(strangers_[0]) + " on line " +
                             std::to_string(first.line) + ", for targets that are out of reach");
        }
        std::size_t missing = 0;
        for (std::size_t v = 0; v < names_.size(); ++v)
            missing += is_missing(v) ? 1 : 0;
        if (missing > 0)
            table_.file.note("gave the weight 0 to " + counted(missing, "vertex") +
                             " that it does not list");
        return scaled(0);
    }

    vertex_amounts as_costs(const std::function<bool(std::size_t)>& needs_cost) {
        for (std::size_t v = 0; v < names_.size(); ++v)
            if (is_missing(v) && (!needs_cost || needs_cost(v)))
                table_.file.fail(0, "the candidate " + quote(names_[v]) + " has no cost");
        return scaled(-1);
    }

private:
    /// Names that are not in the graph are numbered after its vertices.
    struct entry {
        std::size_t vertex;
        decimal amount;
        std::size_t line;
    };

    const row_reader& rows() const { return table_.rows; }
    bool is_missing(std::size_t v) const { return !is_listed_[v] && names_.is_on(v, kind_.of); }
    std::string name_of(std::size_t v) const {
        return v < names_.size() ? names_[v] : strangers_[v - names_.size()];
    }

    bool is_heading() const {
        const bool has_words =
            rows()[0].empty() || rows().fields().size() == 1 || !is_number(rows().fields().back());
        return has_words && !names_.find(rows()[0]) && !names_.find(table_.unquoted_name()) &&
               !is_number(rows()[0]);
    }

    void read_heading() {
        heading_.clear();
        for (const std::string_view field : rows().fields())
            heading_.push_back(lower_case(field));
        table_.note_heading();
    }

    void read_row() {
        const std::size_t width = rows().fields().size();
        if (entries_.empty() && heading_.size() > 1 &&
            (table_.separator != blanks || width == heading_.size()))
            columns_ = find_columns(heading_, rows(), kind_.noun);
        if (columns_ &&
            (table_.separator == blanks ? width == heading_.size() : width <= heading_.size()))
            return add(rows()[columns_->name], rows()[columns_->amount]);
        const std::string expected = "a vertex and its " + kind_.noun;
        if (width == 3 && table_.separator == ',' && whole_number(rows()[1]) &&
            whole_number(rows()[2]))
            rows().fail("expected " + expected +
                        ", but found 3 fields: write numbers without commas");
        if (table_.unquoted_name() == rows()[0])
            table_.expect_fields(2, expected.c_str());
        add(table_.unquoted_name(), rows().fields().back());
    }

    void add(std::string_view name, std::string_view word) {
        std::optional<std::size_t> v = names_.find(name, kind_.of);
        if (!v && is_totals_label(name))
            return table_.file.note("line " + std::to_string(rows().lines().number()) +
                                    " was taken for a row of totals");
        if (!v) {
            if (const char* const fault = name_fault(name))
                rows().fail(fault);
            if (kind_.of == side::site)
                rows().fail(
                    "vertex " + quote(name) +
                    (names_.find(name) ? " is a target, not a site" : " is not in the graph"));
            v = names_.size() + strangers_.insert(name);
            is_listed_.resize(names_.size() + strangers_.size());
        }
        if (is_listed_[*v])
            rows().fail("vertex " + quote(name) + " has a " + kind_.noun + " already");
        is_listed_[*v] = true;
        entries_.push_back({*v, parse(word, name), rows().lines().number()});
    }

    decimal parse(std::string_view word, std::string_view name) const {
        const auto fail_if = [&](bool is_wrong, const char* cause) {
            if (is_wrong)
                rows().fail("the " + kind_.noun + " " + quote(word) + " of vertex " + quote(name) +
                            cause);
        };
        const std::optional<decimal> amount = decimal::parse(word);
        fail_if(starts_with(word, "-") && is_number(word) && (!amount || amount->is_negative()),
                " is negative");
        fail_if(is_number(word) && word.find(',') != std::string_view::npos,
                " has a comma, which may divide thousands or start a fraction: write it without a "
                "comma");
        // Where whole numbers are asked for, 12.000 may mean thousands.
        const bool is_grouped = word.size() > 4 && word.substr(word.size() - 4) == ".000";
        fail_if(!kind_.has_fractions && (!amount || amount->places() > 0 || is_grouped),
                " is not a whole number: write only digits, or use read_decimal_weights");
        fail_if(!amount, " is not a number of up to 36 digits");
        fail_if(amount->floor(0) >= value_limit, " would overflow: it must be below 2^60");
        return amount.value();
    }

    vertex_amounts scaled(std::int64_t unlisted) const {
        vertex_amounts result;
        for (const entry& e : entries_)
            result.decimal_places = std::max(result.decimal_places, e.amount.places());
        result.values.assign(names_.size(), unlisted);
        result.notes = table_.file.notes();
        std::int64_t total = 0;
        for (const entry& e : entries_) {
            const std::int64_t count = e.amount.floor(result.decimal_places);
            if ((total += count) >= value_limit)
                table_.file.fail(e.line,
                                 "overflow: the total " + kind_.noun + " reaches 2^60 at vertex " +
                                     quote(name_of(e.vertex)) +
                                     (result.decimal_places == 0
                                          ? ""
                                          : ", counted in " +
                                                counted(result.decimal_places, "decimal place") +
                                                ": round to fewer"));
            if (e.vertex < names_.size())
                result.values[e.vertex] = count;
            else
                result.out_of_reach.emplace_back(name_of(e.vertex), count);
        }
        return result;
    }

    const vertex_names& names_;
    amount_kind kind_;
    vertex_table table_;
    std::vector<std::string> heading_;
    std::optional<amount_columns> columns_;
    std::vector<entry> entries_;
    std::vector<bool> is_listed_;
    vertex_names strangers_;
};

} // namespace

vertex_values<std::int64_t> read_weights(const input& source, const vertex_names& names,
                                         const read_options& options) {
    vertex_amounts whole =
        amount_reader(source, names, options, {"weight", side::target, false}).as_weights();
    return {std::move(whole.values), std::move(whole.notes), std::move(whole.out_of_reach)};
}

vertex_amounts read_decimal_weights(const input& source, const vertex_names& names,
                                    const read_options& options) {
    return amount_reader(source, names, options, {"weight", side::target, true}).as_weights();
}

vertex_amounts read_costs(const input& source, const vertex_names& names,
                          const std::function<bool(std::size_t)>& needs_cost,
                          const read_options& options) {
    return amount_reader(source, names, options, {"cost", side::site, true}).as_costs(needs_cost);
}

} // namespace boost_tww
