#include "io/formats/readers.hpp"
#include "io/headings.hpp"
#include "io/table/table_layout.hpp"
#include "io/table/vertex_lookup.hpp"
#include "support/machine.hpp"

#include <boost_tww/detail/table_rules.hpp>

#include <algorithm>
#include <unordered_map>
#include <utility>

namespace boost_tww::detail {

namespace {

/// What is left of a name without case, spaces, a final full stop, and zeros that pad a number.
std::string loose_spelling(const std::string& name) {
    std::string loose = lower_case(name);
    for (const std::string_view space : {" ", "\xc2\xa0"})
        for (std::size_t at = 0; (at = loose.find(space, at)) != std::string::npos;)
            loose.erase(at, space.size());
    const bool number = is_number(loose);
    if (number && loose.find('.') != std::string::npos)
        loose.erase(loose.find_last_not_of('0') + 1);
    if (number)
        loose.erase(0, loose.find_first_not_of('0'));
    return loose.erase(loose.find_last_not_of('.') + 1);
}

/// Names are compared exactly, so a slip of the pen makes a new vertex.
void note_lookalikes(const vertex_names& names, text_file& file) {
    constexpr std::size_t most = 20'000; // larger tables are not typed by hand
    std::unordered_map<std::string, std::size_t> seen;
    for (std::size_t v = 0; v < std::min(most, names.size()); ++v)
        if (const auto [first, is_new] = seen.emplace(loose_spelling(names[v]), v); !is_new)
            return file.note(quote(names[first->second]) + " and " + quote(names[v]) +
                             " look alike, but are two vertices");
}

class table_reader {
public:
    table_reader(text_file& file, char separator, const read_options& options)
        : file_(file), options_(options), separator_(separator),
          layout_(find_layout(file, separator, options)), rows_(file, separator),
          lookup_(listing_, file, options, layout_.two_sided || options.two_sided) {}

    edge_listing run() {
        listing_.directed = layout_.directed;
        listing_.wanted = options_.edge_values;
        reserve_large(listing_.edges, static_cast<std::size_t>(std::count(
                                          file_.text().begin(), file_.text().end(), '\n')) +
                                          1);
        while (rows_.next()) {
            if (rows_.is_comment())
                add_comment();
            else if (rows_.lines().number() < layout_.first_line)
                pass_header();
            else if (!repeats_header() && !is_totals_row())
                add_row();
        }
        lookup_.flush();
        rows_.next_data(); // fails if a quote has ended the loop
        if (listing_.names.size() == 0 && layout_.header.empty() && layout_.edges != 0U)
            file_.fail(0, "the file holds no graph");
        if (tight_comment_ != 0 && marked_name_)
            refuse_mark(tight_comment_);
        if (tight_comment_ != 0)
            file_.note("lines that start with # or %, such as line " +
                       std::to_string(tight_comment_) + ", were taken for comments");
        if (!layout_.is_certain)
            refuse_other_shapes();
        apply_claims();
        note_lookalikes(listing_.names, file_);
        if (options_.two_sided && options_.edge_values) {
            note_lone_targets();
            note_missing_own_pairs();
        }
        if (singles_ > 0)
            file_.note("took " + counted(singles_, "row") +
                       " with one name for a vertex without an edge, such as " + first_single_);
        listing_.two_sided = layout_.two_sided || options_.two_sided;
        if (layout_.order && !listing_.two_sided)
            number_vertices();
        return std::move(listing_);
    }

private:
    bool repeats_header() const {
        return !layout_.header.empty() && std::equal(layout_.header.begin(), layout_.header.end(),
                                                     rows_.fields().begin(), rows_.fields().end());
    }

    /// CSV has no comments, so under its header a name may start with their mark.
    void pass_header() {
        if (separator_ != blanks && rows_.lines().number() == layout_.header_line)
            rows_.take_marks_for_names();
    }

    /// A spreadsheet's last row may sum up the others.
    bool is_totals_row() {
        constexpr std::size_t longest = 1000; // bytes after a row that may be the last
        if (rows_.lines().bytes_left() > longest || !is_totals_label(rows_[0]))
            return false;
        lookup_.flush();
        const std::string_view other = rows_[layout_.to];
        return !listing_.names.find(rows_[0]) &&
               !listing_.names.find(side_name(side::site, rows_[0])) &&
               (is_number(other) || other.empty()) && skip_totals(file_, rows_, 0);
    }

    void add_comment() {
        const std::string_view line = trimmed(rows_.lines().line());
        if (line.size() < 2 || is_blank(line[1]) || line[1] == line[0])
            return;
        if (tight_comment_ == 0)
            tight_comment_ = rows_.lines().number();
        // Below the header of a CSV file, a row of fields is more likely an edge than a comment.
        const bool among_data = first_row_ != 0 || (layout_.first_line != 0 &&
                                                    rows_.lines().number() >= layout_.first_line);
        marked_name_ = marked_name_ || (among_data && !is_blank(separator_) &&
                                        line.find(separator_) != std::string_view::npos);
    }

    void check_single(std::string_view name) const {
        if (name.empty())
            rows_.fail("the row names no vertex");
        if (rows_.lines().bytes_left() == 0 && file_.text().back() != '\n' &&
            file_.text().back() != separator_)
            rows_.fail("the last row has only one name: the file may be cut short");
        if (rows_.fields().size() == 1 && separator_ != blanks &&
            name.find_first_of("\t;,") != std::string_view::npos && !has_quotes())
            rows_.fail("this row has another separator than the rest");
    }

    bool has_quotes() const { return rows_.lines().line().find('"') != std::string_view::npos; }

    void add_datum(std::string_view text) {
        listing_.data.push_back({edges_, rows_.lines().number(), std::string(text)});
    }

    void add_attributes(std::string_view rest) {
        // A row that repeats the last one up to its final value has no new name to report.
        const std::string_view names = rest.substr(0, rest.rfind(':'));
        if (!listing_.wanted && names == last_names_)
            return;
        last_names_ = names;
        while (const auto attribute = take_attribute(rest))
            if (listing_.wanted && equal_in_any_case(*listing_.wanted, attribute->first))
                add_datum(attribute->second);
            else
                listing_.add_unused(attribute->first);
    }

    void add_row() {
        const std::string_view from = rows_[layout_.from];
        const std::string_view to = rows_[layout_.to];
        if (from.empty() || to.empty()) {
            check_single(from.empty() ? to : from);
            if (singles_++ == 0)
                first_single_ = quote(from.empty() ? to : from);
        } else {
            check_width();
            if (layout_.values)
                add_datum(rows_[*layout_.values]);
            ++edges_;
        }
        if (!to.empty() && (to[0] == '#' || to[0] == '%') && !has_quotes())
            marked_name_ = true;
        if (!from.empty() && (from[0] == '#' || from[0] == '%') && !has_quotes())
            marked_rows_.emplace_back(from.substr(1), rows_.lines().number());
        lookup_.add(from, to, rows_.lines().number());
        if (!rows_.is_verbatim())
            lookup_.flush();
    }

    /// A row that is longer than the others has a separator inside a name, or lists more
    /// neighbours.
    void check_width() {
        std::size_t width = rows_.fields().size();
        if (width == 3 && layout_.header.size() < 3 && is_attributes(rows_[2])) {
            width = 2;
            add_attributes(rows_[2]);
        } else if (separator_ != blanks) {
            if (width > 2 && layout_.header.size() == 2 && !is_number(rows_[2]))
                rows_.fail("the row has more fields than the header: put a name that holds the "
                           "separator in quotes, or, if each row lists a vertex's neighbours, give "
                           "graph_format::adjacency_list");
        } else if (width > 2 && (starts_with(rows_[2], "{") || starts_with(rows_[2], "#"))) {
            width = 2; // a remark, or attributes in another notation
            if (rows_[2][0] == '{')
                listing_.add_unused("attributes");
        } else if (has_attributes(rows_.lines().line())) {
            rows_.fail("more than two names come before the attributes: put names with spaces in "
                       "quotes, or save the graph as GraphML");
        }
        for (; named_columns_ < std::max(width, layout_.header.size()); ++named_columns_)
            if (named_columns_ != layout_.from && named_columns_ != layout_.to &&
                named_columns_ != layout_.values)
                listing_.add_unused(column_name(layout_.header, named_columns_));
        if (first_row_ == 0) {
            first_row_ = rows_.lines().number();
            width_ = width;
        }
        if (separator_ == blanks && width != width_ && !layout_.is_certain && !ends_in_words())
            rows_.fail("this row has " + counted(width, "field") + " and line " +
                       std::to_string(first_row_) + " has " + std::to_string(width_) +
                       ": put names with spaces in quotes, or, if each row is a vertex and its "
                       "neighbours, give graph_format::adjacency_list or graph_format::sif");
    }

    /// After two numbers, words are no vertices, however many a street's name has.
    bool ends_in_words() const {
        return width_ > 2 && whole_number(rows_[0]) && whole_number(rows_[1]) &&
               !rows_[2].empty() && !is_number(rows_[2]);
    }

    /// What only the whole table shows.
    void refuse_other_shapes() const {
        const bool is_bare = layout_.header.empty() && options_.header == header_row::automatic;
        if (is_bare && separator_ == blanks && width_ > 2 && singles_ > 0)
            file_.fail(first_row_,
                       "this looks like adjacency lists: if each row is a vertex and its "
                       "neighbours, give graph_format::adjacency_list; if it is one edge, name the "
                       "columns of the two ends with read_options::columns");
        if (is_bare && edges_ == 0 && singles_ > 1 &&
            listing_.names[0].find_first_of("-:>/") != std::string::npos)
            file_.fail(0, "no row has two names: put a blank or a comma between them, or, for "
                          "vertices without edges, give graph_format::adjacency_list");
        for (const auto& [name, line] : marked_rows_)
            if (!marked_name_ && listing_.names.find(name))
                refuse_mark(line);
    }

    [[noreturn]] void refuse_mark(std::size_t line) const {
        file_.fail(line, "this may be a comment or a name that starts with # or %: put such names "
                         "in quotes, and a space after a comment's mark");
    }

    /// Two columns that say the same, or a first one that numbers the rows, are hardly the ends.
    void note_lone_targets() {
        if (options_.columns || listing_.unused_data.empty() || listing_.edges.size() < 3 ||
            named_ends(layout_.header))
            return;
        std::vector<vertex_id> target_of(listing_.names.size(), no_vertex);
        for (const auto& [site, target] : listing_.edges)
            if (const vertex_id last = std::exchange(target_of[site], target);
                last != no_vertex && last != target)
                return;
        file_.note("each site has just one target: if those are in other columns, name them with "
                   "read_options::columns");
    }

    /// Tables of the distances among some places often leave out the zeros.
    void note_missing_own_pairs() {
        std::vector<vertex_id> as_target(listing_.names.size(), no_vertex);
        for (const auto& [site, target] : listing_.edges) {
            if (as_target[site] == no_vertex) {
                const auto own =
                    listing_.names.find(side_name(side::target, listing_.names[site].substr(1)));
                if (!own)
                    return;
                as_target[site] = static_cast<vertex_id>(*own);
            }
            if (as_target[site] == target)
                return;
        }
        if (!listing_.edges.empty())
            file_.note("every site is a target too, but none reaches itself: add rows with the "
                       "distance 0 if they do");
    }

    /// Counts above the table stand for vertices without an edge too.
    void number_vertices() {
        const line_reader& end = rows_.lines();
        numbered_vertices numbered(claimed_order(*layout_.order, end, options_));
        std::vector<vertex_id> number;
        for (std::size_t v = 0; v < listing_.names.size(); ++v) {
            const std::string name = listing_.names[v];
            std::string_view rest = name;
            number.push_back(numbered.take(rest, end));
        }
        for (vertex_pair& edge : listing_.edges)
            edge = {number[edge.first], number[edge.second]};
        numbered.finish(listing_, file_);
    }

    void apply_claims() {
        if (layout_.edges > listing_.edges.size())
            listing_.promise = {*layout_.edges, rows_.lines().number()};
        if (layout_.vertices > listing_.names.size())
            file_.note("the header counts " + counted(*layout_.vertices, "vertex") +
                       ", but only the " + std::to_string(listing_.names.size()) +
                       " that rows name are kept");
    }

    text_file& file_;
    const read_options& options_;
    char separator_;
    table_layout layout_;
    row_reader rows_;
    edge_listing listing_;
    vertex_lookup lookup_;
    std::size_t edges_ = 0;  // with those that `lookup_` still holds
    std::string last_names_; // of attributes
    std::size_t singles_ = 0;
    std::string first_single_;
    std::size_t named_columns_ = 0; // those that have been reported as unused
    std::vector<std::pair<std::string, std::size_t>>
        marked_rows_;               // the names after a mark, and their lines
    std::size_t first_row_ = 0;     // the line of the first edge
    std::size_t width_ = 0;         // its number of fields
    std::size_t tight_comment_ = 0; // the first line with a word right after # or %
    bool marked_name_ = false;      // whether names seem to start so too
};

} // namespace

std::pair<std::size_t, std::size_t> layout_of_pairs(const input& sample,
                                                    const read_options& options) {
    text_file file(sample, options.max_bytes);
    const table_layout layout = find_layout(file, ',', options);
    return {layout.from, layout.to};
}

bool fits_edge_list(const text_file& file) {
    line_reader first(file);
    first.next_content("");
    const bool is_snap_or_konect =
        file.separator() == '\t' && file.extension() != ".tsv" &&
        (starts_with(first.line(), "#") || starts_with(first.line(), "%"));
    return file.separator() == blanks || is_snap_or_konect;
}

bool fits_csv(const text_file& file) {
    return !fits_edge_list(file);
}

edge_listing read_edge_list(text_file& file, const read_options& options) {
    return table_reader(file, file.separator() == '\t' ? '\t' : blanks, options).run();
}

edge_listing read_csv(text_file& file, const read_options& options) {
    return table_reader(file, file.separator() == blanks ? ',' : file.separator(), options).run();
}

} // namespace boost_tww::detail
