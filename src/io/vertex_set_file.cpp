#include <boost_tww/vertex_files.hpp>

#include "io/flag_columns.hpp"
#include "io/listing.hpp"
#include "io/side_columns.hpp"

#include <boost_tww/detail/table_rules.hpp>

#include <algorithm>
#include <optional>
#include <string>
#include <utility>
#include <vector>

namespace boost_tww {

namespace {

using namespace detail;

/// Picks rows by a column, which is given as `NAME` for yes and no, or as `NAME=WORD`.
class row_picker {
public:
    explicit row_picker(const std::optional<std::string>& choice) {
        if (!choice)
            return;
        const std::size_t sign = choice->find('=');
        column_ = choice->substr(0, sign);
        if (sign != std::string::npos)
            word_ = trimmed(std::string_view(*choice).substr(sign + 1));
    }

    const std::optional<std::string>& column() const { return column_; }

    /// Nothing if the cell should say yes or no, and does not.
    std::optional<bool> picks(std::string_view cell) const {
        if (!word_)
            return truth_of(cell);
        // pandas writes 2 as 2.0 in a column with gaps.
        return lower_case(cell) == lower_case(*word_) ||
               (whole_number(*word_) && cell == *word_ + ".0");
    }

    std::string criterion() const { return word_ ? quote(*word_) : "a yes or 1"; }

    static std::string fault(std::string_view name, std::string_view cell,
                             const std::string& column) {
        return "vertex " + quote(name) + " has " + quote(cell) + " under " + column +
               ", which is neither yes nor no: to pick the rows with one word, give the column as "
               "NAME=WORD";
    }

private:
    std::optional<std::string> column_;
    std::optional<std::string> word_;
};

/// Reads a list of names, or a table that has them in one column.
class vertex_set_reader {
public:
    vertex_set_reader(const input& source, const vertex_names& names, const read_options& options,
                      set_purpose purpose)
        : names_(names), purpose_(purpose), picker_(options.value_column),
          table_(source, names, options), columns_(table_, options.name_column, picker_.column()),
          members_(names.size()) {}

    vertex_values<bool> run() {
        bool has_row = table_.next();
        for (; has_row && is_title(); has_row = table_.next())
            table_.note_heading();
        if (has_row && is_heading()) {
            columns_.read_headings();
            has_row = table_.next();
        }
        if (has_row && is_table())
            read_table();
        else
            for (; has_row; has_row = table_.next())
                read_name();
        return finish();
    }

private:
    const row_reader& rows() const { return table_.rows; }
    std::string_view line() const { return trimmed(rows().lines().line()); }

    /// A name with spaces needs no quotes on a line of its own.
    std::string_view whole_name() const {
        return line()[0] == '"' || (table_.separator != blanks && !names_.find(line())) ||
                       rows().fields().size() == 1
                   ? rows()[0]
                   : line();
    }

    /// A single cell above the headings of a wider table.
    bool is_title() const {
        if (table_.separator == blanks || rows().fields().size() > 1 || names_.find(rows()[0]) ||
            is_name_heading(rows()[0]))
            return false;
        row_reader ahead = rows();
        while (ahead.next_data() && !names_.find(ahead[0]))
            if (ahead.fields().size() > 1)
                return true;
        return false;
    }

    bool is_heading() const {
        const std::vector<std::string_view>& fields = rows().fields();
        if (columns_.row_has_asked_heading())
            return true;
        if (names_.find(whole_name()) ||
            (columns_.are_asked_for() && names_.find(columns_.likely_name())))
            return false;
        if (columns_.is_value_asked_for() && fields.size() > 1)
            return !picker_.picks(columns_.likely_value()).value_or(false) &&
                   !truth_of(columns_.likely_value());
        return is_usual_heading() || (table_.separator != blanks && fields.size() > 1 &&
                                      std::none_of(fields.begin(), fields.end(), is_number));
    }

    bool is_usual_heading() const {
        const std::vector<std::string_view>& fields = rows().fields();
        return is_name_heading(whole_name()) ||
               (names_.are_numbers() && !is_digit(line()[0]) && line()[0] != '-') ||
               (table_.separator != blanks && fields.size() > 1 &&
                (fields[0].empty() || std::any_of(fields.begin(), fields.end(), is_name_heading)));
    }

    /// A plain list stays one under a `name_column`, which may be meant for other files.
    bool is_table() const {
        const std::size_t headings = columns_.headings().size();
        if (columns_.is_value_asked_for() || (headings > 1 && table_.separator != blanks))
            return true;
        return columns_.are_asked_for() && rows().fields().size() > 1 && !names_.find(line());
    }

    void read_name() {
        const std::string_view name = whole_name();
        if (name != line())
            table_.expect_fields(1, "one vertex, or a heading 'name' above a wider table");
        // A vertex with more behind it is no site that the graph omits.
        if (rows().fields().size() > 1 && names_.find(rows()[0]))
            table_.vertex(name);
        add(name, true);
    }

    void read_table() {
        std::optional<std::size_t> flag = columns_.asked_value();
        const std::vector<std::string>& headings = columns_.headings();
        // A first column without a heading is an index.
        const bool indexed = !headings.empty() && headings[0].empty() && flag != 1U;
        const std::size_t name = columns_.name_column(flag).value_or(indexed || flag == 0U ? 1 : 0);
        if (!flag)
            flag = find_flag_column(table_, columns_, name, purpose_);
        const std::size_t width = headings.empty() ? rows().fields().size() : headings.size();
        std::size_t widest = 0;
        for (bool has_row = true; has_row; has_row = table_.next()) {
            // A stray separator would shift the cells.
            if (table_.separator == blanks ||
                (flag && !headings.empty() && rows().fields().size() > width))
                table_.expect_fields(width, "a field for each column");
            widest = std::max(widest, rows().fields().size());
            if (names_.find(rows()[name]) || !is_totals_label(rows()[name]))
                add(rows()[name], !flag || is_picked(name, *flag));
        }
        if (flag)
            table_.file.note("took only the rows that have " + picker_.criterion() + " under " +
                             columns_.describe(*flag));
        columns_.note_ignored(name, flag, widest);
    }

    bool is_picked(std::size_t name, std::size_t flag) const {
        const std::optional<bool> picked = picker_.picks(rows()[flag]);
        if (!picked)
            rows().fail(row_picker::fault(rows()[name], rows()[flag], columns_.describe(flag)));
        return picked.value();
    }

    void add(std::string_view name, bool is_member) {
        const std::optional<std::size_t> v = names_.find(name);
        knows_a_name_ = knows_a_name_ || v;
        if (!v && !is_member)
            return passed_over_.add(name, rows().lines().number());
        if (!v && purpose_ != set_purpose::any && names_.is_two_sided() &&
            name_fault(name) == nullptr)
            return omitted_.add(name, rows().lines().number());
        if (!is_member)
            return;
        const std::size_t member = v ? *v : table_.vertex(name);
        if (purpose_ == set_purpose::fixed && !names_.is_on(member, side::site))
            rows().fail("vertex " + quote(name) + " is a target, not a site");
        if (purpose_ == set_purpose::candidates && !names_.is_on(member, side::site))
            omitted_.add(name, rows().lines().number());
        members_[member] = true;
    }

    vertex_values<bool> finish() {
        // A file in which no name is known is about another graph. But the few sites that are open
        // may all be too far away.
        const row_tally& unknown = omitted_.count > 0 ? omitted_ : passed_over_;
        if (!knows_a_name_ && unknown.count > 0 &&
            (purpose_ != set_purpose::fixed || passed_over_.count > 0))
            table_.file.fail(unknown.first_line, "vertex " + quote(unknown.first_name) +
                                                     " is not in the graph, and no other is");
        if (omitted_.count > 0)
            table_.file.note(omitted_sites_note(omitted_));
        if (std::find(members_.begin(), members_.end(), true) == members_.end())
            table_.file.note("lists no vertex");
        return {std::move(members_), table_.file.notes()};
    }

    const vertex_names& names_;
    set_purpose purpose_;
    row_picker picker_;
    vertex_table table_;
    side_columns columns_;
    std::vector<bool> members_;
    bool knows_a_name_ = false;
    row_tally omitted_;
    row_tally passed_over_; // names that are neither vertices nor picked
};

} // namespace

vertex_values<bool> read_vertex_set(const input& source, const vertex_names& names,
                                    const read_options& options) {
    return vertex_set_reader(source, names, options, set_purpose::any).run();
}

vertex_values<bool> read_candidates(const input& source, const vertex_names& names,
                                    const read_options& options) {
    return vertex_set_reader(source, names, options, set_purpose::candidates).run();
}

vertex_values<bool> read_fixed(const input& source, const vertex_names& names,
                               const read_options& options) {
    return vertex_set_reader(source, names, options, set_purpose::fixed).run();
}

vertex_values<bool> column_vertex_set(const graph_file& file, const std::string& column) {
    return picked_cells(file.column(row_picker(column).column().value()), column,
                        file.vertex_count(), [&](std::size_t v) { return file.names()[v]; });
}

vertex_values<bool> detail::picked_cells(const vertex_column& column, const std::string& choice,
                                         std::size_t order,
                                         const std::function<std::string(std::size_t)>& name_of) {
    const row_picker picker(choice);
    value_origin origin{column.file};
    std::vector<bool> members(order);
    for (const vertex_column::cell* const cell : cells_that_count(column, order)) {
        const std::optional<bool> picked = picker.picks(trimmed(cell->text));
        if (!picked)
            origin.fail(cell->line,
                        row_picker::fault(name_of(cell->vertex), cell->text, quote(column.name)));
        members[cell->vertex] = picked.value();
    }
    if (std::find(members.begin(), members.end(), true) == members.end())
        origin.note("no vertex has " + picker.criterion() + " under " + quote(column.name));
    return {std::move(members), std::move(origin.notes)};
}

} // namespace boost_tww
