#include "io/table/table_evidence.hpp"

#include <algorithm>
#include <set>
#include <string_view>

namespace boost_tww::detail {

namespace {

constexpr const char* say_columns = "name the columns of the two ends with read_options::columns";

/// What the sampled rows have in one column.
struct column_facts {
    column_facts(span<sampled_row> rows, std::size_t column) {
        for (const sampled_row& r : rows) {
            if (r.is_gap(column) || r.is_single())
                continue;
            ++filled;
            values.insert(r.fields[column]);
            has_text = has_text || !r.is_numeric(column);
            is_whole = is_whole && r.fields[column].find_first_of(".,") == std::string::npos;
        }
    }

    bool is_distinct() const { return values.size() == filled; }
    bool has_fractions() const { return !is_whole && !has_text; }

    std::size_t shared_with(const column_facts& other) const {
        return static_cast<std::size_t>(
            std::count_if(values.begin(), values.end(),
                          [&](std::string_view v) { return other.values.count(v) != 0; }));
    }

    std::set<std::string_view> values;
    std::size_t filled = 0;
    bool is_whole = true;
    bool has_text = false;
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
    // A few weighted edges may have either by chance.
    bool zeros = square && (rows > 3 || all[1].fields[0] == top[1]);
    bool names = square && (rows > 4 || !all[0].is_numeric(0));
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

/// Whether the headings after the first could be the names of sites.
bool heads_sites(const std::vector<std::string>& headings) {
    return headings.size() > 2 &&
           std::all_of(headings.begin() + 1, headings.end(), [](const std::string& heading) {
               return !is_number(heading) && kind_of_heading(heading) == heading_kind::unknown;
           });
}

/// Below the first row and right of the first column it has only zeros and ones. So has a shallow
/// tree with unit weights, but that is narrow and names both its ends alike.
bool is_bit_matrix(span<sampled_row> rows) {
    const auto is_bit = [](const std::string& field) {
        return is_zero_field(field) || is_one_of(field, "1 1.0");
    };
    return rows.size() >= 2 && std::all_of(rows.begin() + 1, rows.end(), [&](const sampled_row& r) {
               return r.fields.size() >= 3 &&
                      std::all_of(r.fields.begin() + 1, r.fields.end(), is_bit) &&
                      (rows[0].is_numeric(1)
                           ? r.fields.size() > 4 || (rows.size() > 2 && is_bit(r.fields[0]))
                           : heads_sites(rows[0].fields) &&
                                 (r.fields.size() > 3 || !r.is_numeric(0)));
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

/// Whether the table is the same graph as lists of neighbours and as edges, as a tree may be.
bool first_neighbours_suffice(span<sampled_row> rows) {
    std::set<std::pair<std::string_view, std::string_view>> edges;
    for (const sampled_row& r : rows)
        if (r.fields.size() > 1)
            edges.emplace(std::minmax(r.fields[0], r.fields[1]));
    for (const sampled_row& r : rows)
        for (std::size_t i = 2; i < r.fields.size(); ++i)
            if (edges.count(std::minmax(r.fields[0], r.fields[i])) == 0)
                return false;
    return rows.size() < sampled_rows;
}

class evidence_check {
public:
    evidence_check(text_file& file, span<sampled_row> rows,
                   const std::vector<std::string>& headings, std::size_t first)
        : file_(file), rows_(rows), headings_(headings), first_(first), from_(rows, first),
          to_(rows, first + 1), third_(rows, first + 2), are_linked_(from_.shared_with(to_) > 0) {
        for (const sampled_row& r : rows)
            if (!r.is_single()) {
                narrowest_ = std::min(narrowest_, r.fields.size());
                widest_ = std::max(widest_, r.fields.size());
            }
    }

    column_pair run() const {
        const column_pair usual(first_, first_ + 1);
        check_names();
        if (has_points())
            fail("this looks like a table of points: give graph_format::points, under headings "
                 "such as x and y; if each row is an edge, ");
        if (headings_.empty() && has_relations()) {
            file_.note(
                std::string("column 2 was taken for the relation of SIF: if it holds vertices, ") +
                say_columns);
            return {0, 2};
        }
        if (headings_.size() < first_ + 2) {
            check_neighbours();
        } else if (const column_pair ends = headed_ends(); ends != usual) {
            file_.note("the column " +
                       quote(headings_[ends.first == first_ ? first_ + 1 : first_]) +
                       " was taken for data: if it holds vertices, " + say_columns);
            return ends;
        }
        if (from_.has_fractions() || to_.has_fractions() || kind(first_) == heading_kind::x ||
            (kind(first_ + 1) == heading_kind::remark && has_key()) ||
            (third_.filled > 0 &&
             (from_.is_distinct() || !are_linked_ || third_.has_text || narrowest_ < widest_)))
            file_.note("the first two columns were taken for the ends of the edges: if they are "
                       "not, give read_options::columns, graph_format::adjacency_list, "
                       "graph_format::sif, graph_format::matrix or graph_format::points");
        return usual;
    }

private:
    [[noreturn]] void fail(const std::string& cause) const {
        file_.fail(rows_[0].line, cause + say_columns);
    }

    heading_kind kind(std::size_t column) const {
        return column < headings_.size() ? kind_of_heading(headings_[column])
                                         : heading_kind::unknown;
    }

    /// Whether the first column could name one thing in each row, as in a table of nodes.
    bool has_key() const { return from_.is_distinct() && !are_linked_; }

    /// A name such as (0, 1) falls apart at the separator.
    void check_names() const {
        const std::string_view name =
            first_ < rows_[0].fields.size() ? std::string_view(rows_[0].fields[first_]) : "";
        if (name.find_first_of("([") == 0 && name.find_first_of(")]") == std::string::npos)
            file_.fail(rows_[0].line, "the names seem to hold spaces or commas: put them in "
                                      "quotes, or save the graph as GraphML");
        if (std::any_of(to_.values.begin(), to_.values.end(), [](std::string_view end) {
                return starts_with(end, "{}") || starts_with(end, "{'");
            }))
            file_.fail(rows_[0].line, "this looks like NetworkX's multiline adjacency lists, which "
                                      "are not supported: save the graph as GraphML");
    }

    bool has_points() const {
        // Benchmarks count their sites and targets, and then mark each point with a letter.
        if (headings_.empty())
            return rows_.size() > 2 && rows_[0].fields.size() == 2 && rows_[0].is_numeric(0) &&
                   rows_[0].is_numeric(1) &&
                   std::all_of(rows_.begin() + 1, rows_.end(), [](const sampled_row& r) {
                       return r.fields[0].size() == 1 && !r.is_numeric(0) && r.is_numeric(2) &&
                              r.is_numeric(3);
                   });
        const auto axes = columns_of(headings_, heading_kind::x, heading_kind::y);
        if (!axes || column_facts(rows_, axes->first).has_text)
            return false;
        // x and y are also letters for the two ends.
        if (std::max(axes->first, axes->second) == first_ + 1)
            return from_.has_fractions() || to_.has_fractions();
        return has_key() || std::min(axes->first, axes->second) == first_ + 1;
    }

    /// Whether the rows are those of SIF, but with commas or the like between their fields.
    /// Cytoscape's usual relations are pp and pd.
    bool has_relations() const {
        return file_.extension() == ".sif" && !is_blank(file_.separator()) && widest_ == 3 &&
               to_.has_text && !are_linked_ && third_.has_text == from_.has_text &&
               (third_.shared_with(from_) > 0 ||
                to_.values.count("pp") + to_.values.count("pd") > 0);
    }

    bool is_data(std::size_t column) const {
        // In `site,demand,distance` the demand is a place, and in `site,demand` an amount.
        if (column == first_ + 1 && to_.is_whole && headings_.size() > first_ + 2 &&
            lower_case(headings_[column]) == "demand" && (!has_key() || is_data(column + 1)))
            return false;
        if (column <= first_ + 1 &&
            is_one_of(lower_case(headings_[column]), "label relation interaction"))
            return !remark_is_end(column);
        return kind(column) == heading_kind::remark ||
               (kind(column) == heading_kind::number && !column_facts(rows_, column).has_text);
    }

    /// After an `m`, an `n` is the other end.
    bool is_n_of_pair(std::size_t column) const {
        return column < headings_.size() && lower_case(headings_[first_]) == "m" &&
               lower_case(headings_[column]) == "n";
    }

    /// Whether the heading is that of a count or a time, which is no end beside a label.
    bool is_tally(std::size_t column) const {
        return column < headings_.size() && !is_n_of_pair(column) &&
               is_one_of(lower_case(headings_[column]), "n year date");
    }

    /// In `artist,label,year` the label is an end, in `parent,label,child` a remark, and in
    /// `id,label,year` a node's own name.
    bool remark_is_end(std::size_t column) const {
        std::size_t next = first_ + 2; // the end in its place
        while (next < headings_.size() && is_data(next))
            ++next;
        if (column == first_)
            return is_tally(next);
        if (is_n_of_pair(next))
            return false;
        if (has_key() &&
            (4 * to_.values.size() > 3 * to_.filled || kind(first_) == heading_kind::id ||
             is_one_of(lower_case(headings_[first_]), "name node vertex")))
            return false;
        const column_facts other(rows_, next);
        if (is_tally(next) || (are_linked_ && other.has_text))
            return true;
        return lower_case(headings_[column]) == "label" &&
               (other.shared_with(from_) == 0 || !(has_key() || other.has_text || to_.has_text));
    }

    column_pair headed_ends() const {
        if (are_linked_ && from_.has_text)
            return {first_, first_ + 1};
        std::vector<std::size_t> ends;
        for (std::size_t column = first_; column < headings_.size() && ends.size() < 2; ++column)
            if (!is_data(column))
                ends.push_back(column);
        if (is_data(first_ + 1) && !is_data(first_) && from_.is_distinct() &&
            (ends.size() < 2 ? !are_linked_ || headings_.size() > first_ + 2
                             : !share_names(rows_, first_, ends[1]) || is_tally(ends[1])))
            fail("the column " + quote(headings_[first_ + 1]) +
                 " holds data, so this looks like a table of nodes: if each row is an edge, ");
        if (has_key() && to_.has_fractions() && !third_.has_text && heads_sites(headings_))
            fail("this looks like a matrix of distances: give graph_format::matrix; if each row is "
                 "an edge, ");
        if (has_key() && !is_data(first_) && !is_data(first_ + 2) && third_.has_text &&
            2 * third_.shared_with(to_) >= third_.values.size())
            fail("the second column shares its names with the third and not with the first: ");
        return ends.size() == 2 ? column_pair(ends[0], ends[1]) : column_pair(first_, first_ + 1);
    }

    /// Whether a word is as long as some end, and starts with the same case of letter.
    bool is_spelt_like_an_end(std::string_view word) const {
        const auto is_alike = [&](std::string_view end) {
            return end.size() == word.size() && !is_digit(end[0]) &&
                   (end[0] >= 'a') == (word[0] >= 'a');
        };
        return std::any_of(from_.values.begin(), from_.values.end(), is_alike) ||
               std::any_of(to_.values.begin(), to_.values.end(), is_alike);
    }

    /// Without headings, only the names can show that a third column has vertices.
    void check_neighbours() const {
        const auto& words = third_.values;
        // Gephi writes its lists with semicolons, and their leaves may occur nowhere else.
        const bool may_be_leaves =
            (file_.separator() == ';' || widest_ > narrowest_ + 1) && third_.has_text &&
            (words.size() > 1 || widest_ > narrowest_) && 3 * words.size() > third_.filled &&
            std::all_of(words.begin(), words.end(),
                        [&](std::string_view word) { return is_spelt_like_an_end(word); });
        if ((may_be_leaves ||
             (third_.filled > 0 && from_.is_distinct() && lists_each_other(rows_))) &&
            !first_neighbours_suffice(rows_))
            fail("column 3 seems to hold vertices too: if each row is a vertex and its neighbours, "
                 "give graph_format::adjacency_list; if it is one edge, ");
    }

    text_file& file_;
    span<sampled_row> rows_;
    const std::vector<std::string>& headings_;
    std::size_t first_;
    column_facts from_;
    column_facts to_;
    column_facts third_;
    bool are_linked_; // whether the first two columns share a name
    std::size_t narrowest_ = ~std::size_t{0};
    std::size_t widest_ = 0;
};

/// One comma with a space after it is usual in a name, as in "Portland, OR".
bool is_list_cell(std::string_view cell) {
    const std::size_t comma = cell.find(',');
    return cell.find_first_of(";|") != std::string_view::npos ||
           (comma != std::string_view::npos && cell[0] != '(' &&
            (cell.find_first_of("[{") == 0 || cell.substr(comma, 2) != ", " ||
             comma != cell.rfind(',')));
}

} // namespace

void refuse_matrix(const text_file& file, span<sampled_row> rows) {
    const bool is_square = is_square_matrix(rows) && !lists_each_other(rows);
    if ((is_square || is_bit_matrix(rows)) && !named_ends(rows[0].fields))
        file.fail(rows[0].line,
                  std::string("this looks like ") +
                      (is_square ? "an adjacency matrix" : "a matrix of zeros and ones") +
                      ": for a row of each target and a column of each site, give "
                      "graph_format::matrix; if each row is an edge, " +
                      say_columns);
}

column_pair usual_ends(text_file& file, span<sampled_row> rows,
                       const std::vector<std::string>& headings, std::size_t first) {
    return rows.empty() ? column_pair(first, first + 1)
                        : evidence_check(file, rows, headings, first).run();
}

void note_lists_and_flags(text_file& file, span<sampled_row> rows,
                          const std::vector<std::string>& headings, column_pair ends) {
    for (const std::size_t end : {ends.first, ends.second}) {
        const auto cells = column_facts(rows, end).values;
        if (const auto list = std::find_if(cells.begin(), cells.end(), is_list_cell);
            list != cells.end())
            file.note(quote(*list) +
                      " was taken for one name: if it is a list, give each member "
                      "a row, or give each a field and use graph_format::adjacency_list");
    }
    const auto is_off = [](std::string_view v) { return is_one_of(lower_case(v), "0 no false"); };
    const auto is_on = [](std::string_view v) { return is_one_of(lower_case(v), "1 yes true"); };
    for (std::size_t column = 0; column < headings.size(); ++column) {
        const auto cells = column_facts(rows, column).values;
        if (column != ends.first && column != ends.second && !headings[column].empty() &&
            !is_one_of(lower_case(headings[column]), "key oneway reversed") && // of OSMnx's streets
            cells.size() == 2 && is_off(*cells.begin()) && is_on(*cells.rbegin()) &&
            kind_of_heading(headings[column]) != heading_kind::number)
            file.note("rows with " + quote(*cells.begin()) + " under " + quote(headings[column]) +
                      " are edges like the others: remove them if they should not be");
    }
}

bool share_names(span<sampled_row> rows, std::size_t a, std::size_t b) {
    return column_facts(rows, a).shared_with(column_facts(rows, b)) > 0;
}

} // namespace boost_tww::detail
