// OR-Library's set cover. Its rows are the targets, and its columns the sites. Both layouts open
// with their numbers, and lines may break anywhere.
//   orlib: the cost of each column; then for each row, how many columns cover it, and which.
//   rail:  for each column, its cost, how many rows it covers, and which.

#include "io/formats/readers.hpp"
#include "support/values.hpp"

#include <boost_tww/error.hpp>

#include <algorithm>
#include <limits>

namespace boost_tww::detail {

namespace {

class cover_reader {
public:
    cover_reader(const text_file& file, const read_options& options)
        : lines_(file), options_(options) {}

    siting_listing by_rows() {
        read_sizes();
        while (listing_.costs.size() < sites_)
            read_cost();
        for (vertex_id row = 0; row < targets_; ++row) {
            start_record();
            for (std::uint64_t left = take("the number of a row's columns"); left > 0; --left)
                listing_.edges.emplace_back(take_member("column", sites_), sites_ + row);
        }
        return finish("by columns, use graph_format::rail");
    }

    siting_listing by_columns() {
        read_sizes();
        for (vertex_id column = 0; column < sites_; ++column) {
            start_record();
            read_cost();
            for (std::uint64_t left = take("the number of a column's rows"); left > 0; --left)
                listing_.edges.emplace_back(column, sites_ + take_member("row", targets_));
        }
        return finish("by rows, use graph_format::orlib");
    }

    /// Whether each row or column has started on a line of its own, as in the published files.
    bool keeps_to_lines() const { return keeps_to_lines_; }

private:
    bool has_more() {
        if (rest_.empty() && lines_.next_content("#%"))
            rest_ = lines_.line();
        return !rest_.empty();
    }

    std::uint64_t take(const char* what) {
        if (!has_more())
            lines_.fail(std::string("expected ") + what +
                        ", but the file ends: it may be cut short");
        return lines_.take_number(rest_, what);
    }

    vertex_id take_member(const char* noun, vertex_id count) {
        const std::uint64_t number = take("the number of a row or column");
        if (number == 0 || number > count)
            lines_.fail(noun + (" " + std::to_string(number)) + " is outside 1.." +
                        std::to_string(count) +
                        ": graph_format::orlib lists each row's columns, and graph_format::rail "
                        "each column's rows");
        return static_cast<vertex_id>(number - 1);
    }

    void start_record() { keeps_to_lines_ = keeps_to_lines_ && rest_.empty(); }

    void read_sizes() {
        targets_ = claimed_order(take("the number of rows"), lines_, options_);
        sites_ = claimed_order(take("the number of columns"), lines_, options_);
        after_sizes_ = lines_;
    }

    void read_cost() {
        const std::uint64_t cost = take("a cost that is a whole number");
        if (cost >= static_cast<std::uint64_t>(value_limit - total_cost_))
            lines_.fail("overflow: the total cost reaches 2^60");
        total_cost_ += listing_.costs.emplace_back(static_cast<value_type>(cost));
    }

    siting_listing finish(const char* other_layout) {
        if (has_more())
            lines_.fail("found " + quote(rest_) + " after all " + counted(targets_, "row") +
                        " and " + counted(sites_, "column") + ": if the file goes " + other_layout);
        name_numbered_sides(listing_, sites_, targets_, after_sizes_, options_);
        return std::move(listing_);
    }

    line_reader lines_;
    line_reader after_sizes_ = lines_;
    const read_options& options_;
    std::string_view rest_; // of the line
    vertex_id sites_ = 0;
    vertex_id targets_ = 0;
    value_type total_cost_ = 0;
    bool keeps_to_lines_ = true;
    siting_listing listing_;
};

std::size_t count_words(std::string_view line) {
    std::size_t words = 0;
    while (!take_word(line).empty())
        ++words;
    return words;
}

/// Whether two numbers head lines that no edge list has: some are longer than an edge and its
/// weight, or as long and among lone numbers. `most_lines` bounds the look.
bool has_ragged_lines(const text_file& file, std::size_t most_lines) {
    constexpr std::size_t widest_edge = 8; // published files have a dozen costs or more on a line
    line_reader lines(file);
    if (!lines.next_content("#%") || count_words(lines.line()) != 2)
        return false;
    std::size_t least = std::numeric_limits<std::size_t>::max();
    std::size_t most = 0;
    for (; most_lines > 0 && lines.next_content("#%"); --most_lines) {
        least = std::min(least, count_words(lines.line()));
        most = std::max(most, count_words(lines.line()));
    }
    if (least == most)
        return most_lines == 0 && most > widest_edge;
    return most > 3 || (most == 3 && least == 1);
}

/// A file fits only if every number in it has its place in the layout.
bool fits_cover(const text_file& file, siting_listing (cover_reader::*read)()) {
    constexpr std::size_t telling_lines = 200;
    if (!has_ragged_lines(file, telling_lines))
        return false;
    const read_options defaults;
    cover_reader reader(file, defaults);
    try {
        return !(reader.*read)().edges.empty() && reader.keeps_to_lines();
    } catch (const read_error&) {
        return false;
    }
}

} // namespace

bool fits_orlib(const text_file& file) {
    return fits_cover(file, &cover_reader::by_rows);
}

bool fits_rail(const text_file& file) {
    return fits_cover(file, &cover_reader::by_columns);
}

siting_listing read_orlib(text_file& file, const read_options& options) {
    return cover_reader(file, options).by_rows();
}

siting_listing read_rail(text_file& file, const read_options& options) {
    return cover_reader(file, options).by_columns();
}

} // namespace boost_tww::detail
