#include <boost_tww/vertex_files.hpp>

#include "io/vertex_table.hpp"

#include <algorithm>
#include <optional>
#include <string>
#include <vector>

namespace boost_tww {

namespace {

using namespace detail;

std::optional<bool> truth_of(std::string_view field) {
    const std::string word = lower_case(field);
    if (is_one_of(word, "1 1.0 true yes y"))
        return true;
    return is_one_of(word, "0 0.0 false no n") ? std::optional(false) : std::nullopt;
}

bool says_membership(const std::string& heading) {
    for (const char* const word :
         {"site", "candidate", "allowed", "eligible", "permitted", "selected", "member"})
        if (heading.find(word) != std::string::npos)
            return !starts_with(heading, "no");
    return false;
}

/// Reads a list of names, or a table that has them in one column.
class vertex_set_reader {
public:
    vertex_set_reader(const input& source, const vertex_names& names, const read_options& options)
        : names_(names), table_(source, names, options), members_(names.size()) {}

    vertex_values<bool> run() {
        for (bool first = true; table_.next(); first = false) {
            if (first && is_heading())
                read_heading();
            else if (heading_.size() > 1)
                read_row();
            else
                read_name();
        }
        refuse_unused_flags();
        if (std::find(members_.begin(), members_.end(), true) == members_.end())
            table_.file.note("lists no vertex");
        return {std::move(members_), table_.file.notes()};
    }

private:
    /// What the rows have shown of a column.
    struct column_use {
        bool has_true = false;
        bool has_false = false;
        bool has_other = false;
    };

    const row_reader& rows() const { return table_.rows; }
    std::string_view line() const { return trimmed(rows().lines().line()); }

    /// A name with spaces needs no quotes on a line of its own.
    std::string_view whole_name() const {
        return line()[0] == '"' || (table_.separator != blanks && !names_.find(line())) ||
                       rows().fields().size() == 1
                   ? rows()[0]
                   : line();
    }

    bool is_heading() const {
        const auto is_usual = [](std::string_view field) {
            return is_one_of(lower_case(field), name_headings);
        };
        const bool is_table = table_.separator != blanks && rows().fields().size() > 1;
        return !names_.find(whole_name()) &&
               (is_usual(whole_name()) ||
                (names_.are_numbers() && !is_digit(line()[0]) && line()[0] != '-') ||
                (is_table && (rows()[0].empty() || std::any_of(rows().fields().begin(),
                                                               rows().fields().end(), is_usual))));
    }

    void read_heading() {
        table_.note_heading();
        if (table_.separator == blanks)
            return;
        for (const std::string_view field : rows().fields())
            heading_.push_back(lower_case(field));
        uses_.resize(heading_.size());
        // A first column without a heading is an index.
        name_column_ = column_headed(heading_, name_headings).value_or(heading_[0].empty() ? 1 : 0);
        for (std::size_t column = 0; column < heading_.size(); ++column)
            if (column != name_column_ && says_membership(heading_[column]))
                flag_column_ = column;
    }

    void read_name() {
        const std::string_view name = whole_name();
        if (name != line())
            table_.expect_fields(1, "one vertex, or a heading 'name' above a wider table");
        members_[table_.vertex(name)] = true;
    }

    void read_row() {
        if (!names_.find(rows()[name_column_]) && is_totals_label(rows()[name_column_]))
            return;
        const vertex_id v = table_.vertex(rows()[name_column_]);
        for (std::size_t column = 0; column < uses_.size(); ++column) {
            const std::optional<bool> truth = truth_of(rows()[column]);
            (!truth   ? uses_[column].has_other
             : *truth ? uses_[column].has_true
                      : uses_[column].has_false) = true;
        }
        if (flag_column_ && truth_of(rows()[*flag_column_]) == false)
            excluded_.push_back(v);
        members_[v] = true;
    }

    /// A column of yes and no may say which rows are meant, so it is used or refused, and never
    /// passed over.
    void refuse_unused_flags() {
        for (std::size_t column = 0; column < uses_.size(); ++column) {
            if (column == name_column_ || heading_[column].empty() || uses_[column].has_other ||
                !uses_[column].has_false)
                continue;
            if (column != flag_column_)
                table_.file.fail(0, "the column " + quote(heading_[column]) +
                                        " may say which rows are meant: give it the heading "
                                        "'selected', or remove it");
            for (const vertex_id v : excluded_)
                members_[v] = false;
            table_.file.note("took only the rows that have a yes or 1 under " +
                             quote(heading_[column]));
        }
    }

    const vertex_names& names_;
    vertex_table table_;
    std::vector<bool> members_;
    std::vector<std::string> heading_;
    std::vector<column_use> uses_;
    std::size_t name_column_ = 0;
    std::optional<std::size_t> flag_column_;
    std::vector<vertex_id> excluded_;
};

} // namespace

vertex_values<bool> read_vertex_set(const input& source, const vertex_names& names,
                                    const read_options& options) {
    return vertex_set_reader(source, names, options).run();
}

} // namespace boost_tww
