#include "io/table/table_evidence.hpp"

#include "io/table/headings.hpp"

#include <algorithm>
#include <set>
#include <string_view>

namespace boost_tww::detail {

namespace {

/// What the sampled rows have in one column.
struct column_facts {
    column_facts(span<sampled_row> rows, std::size_t column) {
        std::optional<std::uint64_t> last;
        for (const sampled_row& r : rows) {
            if (column >= r.fields.size() || r.fields[column].empty() || r.is_single())
                continue;
            const std::string& field = r.fields[column];
            const std::optional<std::uint64_t> number = whole_number(field);
            is_counting = is_counting && number && (filled == 0 || (last && *number == *last + 1));
            last = number;
            ++filled;
            values.insert(field);
            is_whole = is_whole && number;
            has_text = has_text ||
                       !(is_number(field) || is_one_of(lower_case(field), "na nan null none inf"));
        }
    }

    bool is_distinct() const { return values.size() == filled; }
    bool has_fractions() const { return !is_whole && !has_text; }

    /// The share of the values of both columns that they have in common.
    double overlap(const column_facts& other) const {
        const auto common = static_cast<double>(
            std::count_if(values.begin(), values.end(),
                          [&](std::string_view v) { return other.values.count(v) != 0; }));
        return common == 0
                   ? 0
                   : common / (static_cast<double>(values.size() + other.values.size()) - common);
    }

    std::set<std::string_view> values;
    std::size_t filled = 0;
    bool is_whole = true;
    bool has_text = false;
    bool is_counting = true;
};

bool is_zero_field(const std::string& field) {
    return is_number(field) &&
           field.substr(0, field.find_first_of("eE")).find_first_of("123456789") ==
               std::string::npos;
}

/// It has as many rows as columns, and either zeros on its diagonal or the same names along its top
/// and its side.
bool is_square_matrix(span<sampled_row> all) {
    const std::vector<std::string>& top = all[0].fields;
    const std::size_t rows = all.size();
    const bool square =
        rows >= 3 && (rows == top.size() || (rows + 5 >= sampled_rows && rows < top.size()));
    bool zeros = square;
    bool names = square;
    bool zeros_below = rows >= 4 && (rows == top.size() + 1 || rows == top.size());
    const std::size_t skip = top[0].empty() ? 1 : 0;
    for (std::size_t i = 0; i < rows && (zeros || names || zeros_below); ++i) {
        const std::vector<std::string>& fields = all[i].fields;
        if (fields.size() != top.size())
            return false;
        zeros = zeros && is_zero_field(fields[i]);
        names = names && (i == 0 || (fields[0] == top[i] && is_number(fields[1])));
        zeros_below = zeros_below &&
                      (i == 0 || is_zero_field(fields[std::min(i - 1 + skip, top.size() - 1)]));
    }
    return zeros || names || zeros_below;
}

/// Below the first row and right of the first column it has only zeros and ones.
bool is_bit_matrix(span<sampled_row> rows) {
    const auto is_bit = [](const std::string& field) {
        return is_zero_field(field) || is_one_of(field, "1 1.0");
    };
    return rows.size() >= 2 && std::all_of(rows.begin() + 1, rows.end(), [&](const sampled_row& r) {
               return r.fields.size() >= (rows.size() > 2 ? 3 : 4) &&
                      std::all_of(r.fields.begin() + 1, r.fields.end(), is_bit);
           });
}

/// Whether each row is a vertex with its neighbours, all of which list it back.
bool lists_each_other(span<sampled_row> rows) {
    std::set<std::pair<std::string_view, std::string_view>> arcs;
    for (const sampled_row& r : rows)
        for (std::size_t i = 1; i < r.fields.size(); ++i)
            if (r.fields[i] == r.fields[0] || !arcs.emplace(r.fields[0], r.fields[i]).second)
                return false;
    return std::all_of(arcs.begin(), arcs.end(), [&](const auto& arc) {
        return arcs.count({arc.second, arc.first}) != 0;
    });
}

class evidence_check {
public:
    evidence_check(const text_file& file, span<sampled_row> rows,
                   const std::vector<std::string>& headings, std::size_t first)
        : file_(file), rows_(rows), headings_(headings), first_(first), from_(rows, first),
          to_(rows, first + 1) {
        for (const sampled_row& r : rows)
            if (!r.is_single()) {
                narrowest_ = std::min(narrowest_, r.fields.size());
                widest_ = std::max(widest_, r.fields.size());
            }
    }

    void run() const {
        check_names();
        if (!headings_.empty())
            check_headings();
        if (widest_ <= first_ + 2)
            return;
        const column_facts third(rows_, first_ + 2);
        check_further_columns();
        if (!third.has_text && third.filled > 0)
            check_numbers(third);
    }

private:
    static constexpr const char* say_columns = "name the columns of the two ends with --columns";
    static constexpr const char* say_lists =
        "if each row is a vertex and its neighbours, give --format adjacency-list";

    [[noreturn]] void fail(const std::string& cause) const { file_.fail(rows_[0].line, cause); }

    /// A name such as (0, 1) falls apart at the separator.
    void check_names() const {
        const auto is_torn = [](const std::string& name) {
            return !name.empty() && (name[0] == '(' || name[0] == '[') &&
                   name.find_first_of(")]") == std::string::npos;
        };
        if (first_ < rows_[0].fields.size() && is_torn(rows_[0].fields[first_]))
            fail("the names seem to hold spaces or commas: put them in quotes, or save the graph "
                 "as GraphML");
        if (std::any_of(to_.values.begin(), to_.values.end(), [](std::string_view name) {
                return starts_with(name, "{}") || starts_with(name, "{'");
            }))
            fail("this looks like NetworkX's multiline adjacency lists, which are not supported: "
                 "save the graph as GraphML");
    }

    void check_headings() const {
        if (headings_.size() < first_ + 2)
            return;
        const bool are_linked = from_.overlap(to_) > 0;
        const bool is_wide = headings_.size() > first_ + 2;
        const bool has_data =
            is_data_heading(headings_[first_]) || is_data_heading(headings_[first_ + 1]);
        if (from_.is_distinct() && !are_linked && (has_data || (is_wide && from_.filled > 1)))
            fail(std::string(
                     "no name occurs twice in the first column, nor in the second as well, so this "
                     "may be a table of nodes or a matrix: if each row is an edge, ") +
                 say_columns);
        if (is_wide ? has_data : is_data_heading(headings_[first_ + 1]) && !are_linked)
            fail("the columns " + quote(headings_[first_]) + " and " +
                 quote(headings_[first_ + 1]) +
                 " do not look like the ends of an edge: " + say_columns);
    }

    /// Further columns are data if they are numbers, or words that are no vertices and have a
    /// heading or repeat.
    void check_further_columns() const {
        for (std::size_t column = first_ + 2; column < widest_; ++column) {
            const column_facts facts(rows_, column);
            if (!facts.has_text)
                continue;
            const bool has_vertices = facts.overlap(from_) > 0 || facts.overlap(to_) > 0;
            const bool is_kind =
                facts.values.size() <=
                    std::max<std::size_t>(facts.filled / 3, facts.filled > 1 ? 1 : 0) &&
                narrowest_ > column;
            const bool relation_between =
                from_.overlap(to_) == 0 &&
                to_.values.size() <= std::max(facts.values.size(), to_.filled / 3);
            const bool is_date =
                std::all_of(facts.values.begin(), facts.values.end(), [](std::string_view v) {
                    return is_digit(v[0]) && v.find_first_of("-/:") != std::string_view::npos;
                });
            if (has_vertices ||
                (column >= headings_.size() && !is_date && (!is_kind || relation_between)))
                fail("column " + std::to_string(column + 1) +
                     " may hold vertices too: " + say_lists +
                     "; if it is a source, a relation and targets, --format sif; if it is one "
                     "edge, " +
                     say_columns + ", and put names with spaces in quotes");
        }
    }

    /// The third column has numbers, and so might the ends.
    void check_numbers(const column_facts& third) const {
        if (from_.has_fractions() != to_.has_fractions())
            fail(std::string(
                     "only one of the first two columns has fractions, so it may be a distance: ") +
                 say_columns);
        if (!from_.is_whole || !to_.is_whole || !third.is_whole)
            return;
        if ((narrowest_ < widest_ && headings_.empty()) ||
            (from_.is_distinct() && lists_each_other(rows_)))
            fail(std::string("this looks like adjacency lists: ") + say_lists +
                 "; if it is one edge, " + say_columns);
        // A path or a cycle counts up in both its first columns, and a short tree may do so by
        // chance.
        constexpr std::size_t longest_by_chance = 12;
        const bool is_path = to_.overlap(from_) > 0.8 &&
                             std::count_if(rows_.begin(), rows_.end(), [&](const sampled_row& r) {
                                 return r.fields.size() > first_ + 1 &&
                                        whole_number(r.fields[first_ + 1]) !=
                                            whole_number(r.fields[first_]).value_or(0) + 1;
                             }) <= 1;
        const bool is_numbered = from_.is_counting && from_.filled > longest_by_chance &&
                                 !is_path && third.values.size() > 1;
        if (is_numbered || (from_.is_distinct() && to_.overlap(third) > 0 &&
                            to_.overlap(third) >= from_.overlap(to_) && third.values.size() > 1))
            fail(std::string("the first column may number the rows: ") + say_columns + "; " +
                 say_lists);
        if (from_.overlap(to_) == 0 && from_.overlap(third) > 0.3 &&
            2 * third.values.size() >= to_.values.size() && third.values.size() > 1)
            fail(std::string(
                     "the first column shares its names with the third and not with the second: ") +
                 say_columns);
    }

    const text_file& file_;
    span<sampled_row> rows_;
    const std::vector<std::string>& headings_;
    std::size_t first_;
    column_facts from_;
    column_facts to_;
    std::size_t narrowest_ = ~std::size_t{0};
    std::size_t widest_ = 0;
};

} // namespace

void refuse_matrix(const text_file& file, span<sampled_row> rows) {
    if (is_square_matrix(rows) && !lists_each_other(rows))
        file.fail(rows[0].line, "this looks like an adjacency matrix, which is not supported: list "
                                "one edge in each row");
    if (is_bit_matrix(rows) && !named_ends(rows[0].fields))
        file.fail(rows[0].line, "this looks like a matrix of zeros and ones, which is not "
                                "supported: list one edge in each row");
}

void demand_evidence(const text_file& file, span<sampled_row> rows,
                     const std::vector<std::string>& headings, std::size_t first) {
    if (!rows.empty())
        evidence_check(file, rows, headings, first).run();
}

bool share_names(span<sampled_row> rows, std::size_t a, std::size_t b) {
    return column_facts(rows, a).overlap(column_facts(rows, b)) > 0;
}

} // namespace boost_tww::detail
