// A table with a row for each target and a column for each site, or the other way round. Its cells
// are distances, or 0 and 1. The first row and the first column may each hold names.

#include "io/formats/readers.hpp"
#include "io/rows.hpp"
#include "io/written_numbers.hpp"

#include <boost_tww/decimal.hpp>
#include <boost_tww/detail/table_rules.hpp>

#include <algorithm>
#include <set>
#include <string>
#include <vector>

namespace boost_tww::detail {

namespace {

using matrix_row = std::vector<std::string>;

/// So many rows show where a matrix has its names.
constexpr std::size_t telling_rows = 50;

/// What the corner above the names of the rows usually says.
constexpr std::string_view corner_words =
    "id name label index node vertex zone site target origin destination from to source demand "
    "customer client facility location tract geoid zip element item set row";

/// What pandas calls the last column and the last row of a table with margins.
constexpr std::string_view margin_label = "All";

bool is_truth_word(std::string_view text) {
    return is_one_of(text, "True False TRUE FALSE true false");
}

bool could_be_cell(const std::string& text) {
    return is_number(text) || is_gap(text) || is_truth_word(text);
}

bool are_mostly_words(const matrix_row& texts) {
    const auto cells =
        static_cast<std::size_t>(std::count_if(texts.begin(), texts.end(), could_be_cell));
    return !texts.empty() && 2 * cells <= texts.size();
}

bool are_whole_numbers(const matrix_row& texts) {
    return std::all_of(texts.begin(), texts.end(),
                       [](const std::string& text) { return whole_number(text).has_value(); });
}

/// Whether they are distinct numbers, as ids are.
bool could_be_ids(const matrix_row& texts) {
    return std::all_of(texts.begin(), texts.end(), is_number) &&
           std::set(texts.begin(), texts.end()).size() == texts.size();
}

bool count_upwards(const matrix_row& texts) {
    const std::uint64_t first = texts.size() > 2 && texts[0] == "1" ? 1 : 0;
    for (std::size_t i = 0; i < texts.size(); ++i)
        if (whole_number(texts[i]) != first + i)
            return false;
    return texts.size() > 2;
}

bool is_corner_word(std::string_view text) {
    const std::string lower = lower_case(text);
    return is_one_of(std::string_view(lower).substr(0, lower.find_first_of(" _/\\")),
                     corner_words) &&
           std::none_of(lower.begin(), lower.end(), is_digit);
}

/// Whether a heading is a corner word alone, or with `id` or the like. A site may be `Zone East`.
bool heads_names(std::string_view heading) {
    const std::string lower = lower_case(heading);
    const std::size_t end = lower.find_first_of(" _");
    return is_corner_word(heading) &&
           (end == std::string::npos || is_one_of(lower.substr(end + 1), "id no code name"));
}

/// Whether two names belong to one series, as A and B or site_9 and site_10 do.
bool are_of_a_series(const std::string& a, const std::string& b) {
    const auto stem = [](const std::string& name) {
        const std::size_t end = name.find_last_not_of("0123456789") + 1;
        return name.substr(0, end == name.size() && end > 0 ? end - 1 : end);
    };
    return !could_be_cell(a) && !could_be_cell(b) && stem(a) == stem(b);
}

std::optional<bool> incidence(std::string text) {
    if (text == "0" || text == "1")
        return text == "1";
    if (is_truth_word(text))
        return lower_case(text) == "true";
    if (text.size() == 3 && text[1] == ',')
        text[1] = '.';
    const std::optional<decimal> value = decimal::parse(text);
    if (!value || value->places() > 0 || value->is_negative() || value->floor(0) > 1)
        return std::nullopt;
    return value->floor(0) == 1;
}

class matrix_reader {
public:
    matrix_reader(text_file& file, const read_options& options)
        : file_(file), options_(options), rows_(file, file.separator()),
          row_side_(options.transpose ? side::site : side::target),
          column_side_(options.transpose ? side::target : side::site) {
        listing_.wanted = options.edge_values;
        listing_.two_sided = true;
    }

    siting_listing read() {
        take_sample();
        const bool has_header = finds_header();
        matrix_row header;
        if (has_header) {
            header = std::move(sample_.front());
            sample_.erase(sample_.begin());
            if (const std::optional<std::string> fault = fault_as_matrix(header))
                file_.fail(first_line_, *fault);
            skip_index(header);
        }
        has_row_names_ = has_header ? finds_row_names(header) : are_mostly_words(first_column(0));
        add_columns(header);
        if (!has_row_names_)
            check_unnamed_rows(has_header);

        while (rows_.next_data() && line() < first_line_) {
        }
        if (file_.separator() != blanks && has_header)
            rows_.take_marks_for_names();
        for (bool is_there = !has_header || rows_.next_data(); is_there;
             is_there = rows_.next_data())
            add_row();
        if (height_ == 0 || columns_ == 0)
            file_.fail(0, "the matrix has no cells");
        if (listing_.wanted && listing_.edges.empty())
            file_.fail(0, "the matrix has no distances: all its cells are empty");
        file_.note("took " + described(height_, "row", row_side_, has_row_names_) + ", and " +
                   described(columns_, "column", column_side_, has_header));
        return std::move(listing_);
    }

private:
    std::size_t line() const { return rows_.lines().number(); }

    static std::string described(std::size_t count, const char* noun, side on, bool are_named) {
        return counted(count, noun) + (are_named ? " with" : " without") + " names for the " +
               (on == side::site ? "sites" : "targets");
    }

    /// Leaves out the titles, which are lone words above wider rows.
    void take_sample() {
        std::vector<std::size_t> lines;
        for (row_reader rows = rows_; sample_.size() < telling_rows && rows.next_data();) {
            sample_.emplace_back(rows.fields().begin(), rows.fields().end());
            lines.push_back(rows.lines().number());
        }
        if (sample_.empty())
            file_.fail(0, "the file is empty");
        auto first = std::find_if(sample_.begin(), sample_.end(), [](const matrix_row& row) {
            return row.size() > 1 || could_be_cell(row[0]);
        });
        // Above a single column a word is its name, and in a series it names a row without routes.
        if (first == sample_.end() || first->size() == 1 ||
            are_of_a_series(sample_[0][0], first->front()))
            first = sample_.begin();
        const auto titles = static_cast<std::size_t>(first - sample_.begin());
        first_line_ = lines[titles];
        sample_.erase(sample_.begin(), first);
        if (titles > 0)
            file_.note("skipped " + counted(titles, "row") + " above line " +
                       std::to_string(first_line_));
    }

    /// pandas writes the numbers of the rows without a heading, even if the names follow.
    void skip_index(matrix_row& header) {
        if (header.size() < 3 || !header[0].empty())
            return;
        matrix_row names;
        for (const matrix_row& row : sample_) {
            if (row.size() < 2 || !whole_number(row[0]))
                return;
            names.push_back(row[1]);
        }
        if (!has_names_beside_index({header.begin() + 1, header.end()}, names))
            return;
        file_.note("took the first column for an index, and " + quote(header[1]) + " for names");
        index_ = 1;
        header.erase(header.begin());
        for (matrix_row& row : sample_)
            row.erase(row.begin());
    }

    matrix_row first_column(std::size_t from_row) const {
        matrix_row column;
        for (std::size_t row = from_row; row < sample_.size(); ++row)
            column.push_back(sample_[row][0]);
        return column;
    }

    bool could_be_cells(const matrix_row& texts) const {
        return options_.edge_values ||
               std::all_of(texts.begin(), texts.end(),
                           [](const std::string& text) { return incidence(text).has_value(); });
    }

    bool finds_header() const {
        if (options_.header != header_row::automatic)
            return options_.header == header_row::present;
        const std::string& corner = sample_[0][0];
        const matrix_row rest(sample_[0].begin() + 1, sample_[0].end());
        if (rest.empty())
            return !could_be_cell(corner);
        if (are_mostly_words(rest) || is_corner_word(corner))
            return true;
        if (sample_.size() == 1 || !could_be_ids(rest))
            return false;
        if (!could_be_cells(rest))
            return !is_number(corner) || count_upwards(sample_[0]);
        const matrix_row& next = sample_[1];
        if (corner.empty()) {
            // Data frames leave the corner empty, but so does a matrix without its diagonal.
            if (are_mostly_words(first_column(1)) ||
                (are_whole_numbers(rest) && next.size() > 1 && !next[1].empty()))
                return true;
        } else if (could_be_cell(corner) || are_of_a_series(corner, next[0])) {
            return false;
        } else if (is_number(next[0]) || !are_whole_numbers(rest)) {
            return is_number(next[0]);
        }
        file_.fail(first_line_, "it is not clear whether this row names the columns: say so with "
                                "header_row::present or header_row::absent");
    }

    /// Gives the header a corner if it has left that out, as R does.
    bool finds_row_names(matrix_row& header) const {
        if (header[0].empty() || sample_.empty())
            return true;
        const matrix_row column = first_column(0);
        if (!is_corner_word(header[0]) &&
            std::all_of(sample_.begin(), sample_.end(),
                        [&](const matrix_row& row) { return row.size() == header.size() + 1; })) {
            header.emplace(header.begin());
            return true;
        }
        if (are_mostly_words(column) || is_corner_word(header[0]))
            return true;
        if (header.size() == 1 || !could_be_ids(column) || are_of_a_series(header[0], header[1]) ||
            is_number(header[0]))
            return false;
        if (is_number(header[1]) || !could_be_cells(column))
            return true;
        if (!are_whole_numbers(column))
            return false;
        file_.fail(first_line_, "it is not clear whether the column " + quote(header[0]) +
                                    " names the rows: head it 'name' if so, and otherwise put a "
                                    "column of names before it");
    }

    /// Rows are then named by their places, so none may be lost or mistaken.
    void check_unnamed_rows(bool has_header) {
        if (!has_header && options_.header == header_row::automatic && count_upwards(sample_[0]))
            file_.note("took line " + std::to_string(first_line_) +
                       " for cells: if it numbers the columns, say so with header_row::present");
        if (count_upwards(first_column(0)))
            file_.note("took the first column for cells: if it numbers the rows, head it 'name'");
        if (!options_.edge_values || file_.separator() == blanks)
            return;
        const std::string separators(width_ - 1, file_.separator());
        for (line_reader lines(file_); width_ > 1 && lines.next();)
            if (lines.number() > first_line_ && lines.line() == separators)
                lines.fail("a row without a name has only empty cells: write NA in them, or "
                           "remove the row");
    }

    vertex_id add_vertex(side on, std::string_view name, std::size_t at) {
        if (name.empty())
            file_.fail(at, on == row_side_ ? "a row has no name" : "a column has no name");
        const std::size_t next = listing_.names.size();
        if (named_vertex(listing_, side_name(on, name), file_, at, options_) != next)
            file_.fail(at, (on == row_side_ ? "two rows" : "two columns") +
                               (" have the name " + quote(name)));
        return static_cast<vertex_id>(next);
    }

    /// They become the first vertices.
    void add_columns(const matrix_row& header) {
        width_ = header.size();
        for (std::size_t row = 0; header.empty() && row < sample_.size(); ++row)
            width_ = std::max(width_, sample_[row].size());
        const std::size_t first = has_row_names_ ? 1 : 0;
        columns_ = width_ - first;
        const bool may_have_totals = header.size() > first + 1;
        has_margins_ = may_have_totals && header.back() == margin_label;
        if (may_have_totals && is_margin(header.back(), header.back())) {
            file_.note("the column " + quote(header.back()) + " was taken for totals");
            --columns_;
        }
        for (std::size_t column = 0; column < columns_; ++column)
            add_vertex(column_side_,
                       header.empty() ? std::to_string(column + 1) : header[first + column],
                       first_line_);
    }

    /// A row may end in empty cells, but not without their separators.
    void check_width() const {
        const std::size_t fields = rows_.fields().size() - index_;
        const std::string_view text = rows_.lines().line();
        if (fields > width_ ||
            (fields < width_ &&
             (file_.separator() == blanks ||
              static_cast<std::size_t>(std::count(text.begin(), text.end(), file_.separator())) +
                      1 <
                  width_ + index_)))
            rows_.fail("the row has " + counted(fields, "field") + ", but the matrix has " +
                       std::to_string(width_));
    }

    void add_row() {
        if (has_row_names_ && skip_totals(file_, rows_, index_))
            return;
        if (has_margins_ && rows_[index_] == margin_label)
            return file_.note("the row " + quote(margin_label) + " was taken for totals");
        check_width();
        ++height_;
        const vertex_id row = add_vertex(
            row_side_, has_row_names_ ? std::string(rows_[index_]) : std::to_string(height_),
            line());
        for (vertex_id column = 0; column < columns_; ++column) {
            const std::string_view cell = rows_[index_ + column + (has_row_names_ ? 1 : 0)];
            if (listing_.wanted ? cell.empty() : !is_one(cell, column))
                continue;
            listing_.edges.push_back(options_.transpose ? vertex_pair(row, column)
                                                        : vertex_pair(column, row));
            if (listing_.wanted)
                listing_.add_data(*listing_.wanted, cell, line());
        }
    }

    bool is_one(std::string_view cell, vertex_id column) const {
        const std::optional<bool> value = incidence(std::string(cell));
        if (!value)
            rows_.fail("the column " + quote(listing_.names[column].substr(1)) + " has " +
                       (cell.empty() ? "an empty cell" : quote(cell)) +
                       ", but the cells must be 0 or 1 unless they are read as distances, with "
                       "read_options::edge_values and a radius");
        return value.value();
    }

    text_file& file_;
    const read_options& options_;
    row_reader rows_;
    side row_side_;
    side column_side_;
    std::vector<matrix_row> sample_;
    std::size_t first_line_ = 0; // below the titles
    std::size_t index_ = 0;      // 1 if a column before the names is skipped
    bool has_row_names_ = false;
    bool has_margins_ = false;
    std::size_t width_ = 0;   // in fields, with those of names and totals
    std::size_t columns_ = 0; // of cells
    std::size_t height_ = 0;
    siting_listing listing_;
};

} // namespace

bool has_names_beside_index(const std::vector<std::string>& headings,
                            const std::vector<std::string>& cells) {
    if (headings.size() < 2 || cells.empty())
        return false;
    return are_mostly_words(cells) || headings[0] == "Unnamed: 0" ||
           (heads_names(headings[0]) && !are_of_a_series(headings[0], headings[1]) &&
            are_whole_numbers(cells) && could_be_ids(cells));
}

bool is_margin(std::string_view label, std::string_view last_heading) {
    return is_totals_label(label) || (label == margin_label && last_heading == margin_label);
}

siting_listing read_matrix(text_file& file, const read_options& options) {
    return matrix_reader(file, options).read();
}

} // namespace boost_tww::detail
