// Tables with a point in each row. Their headings say which columns are the coordinates.

#include "io/formats/point_list.hpp"
#include "io/headings.hpp"
#include "io/rows.hpp"
#include "io/written_numbers.hpp"

#include <boost_tww/detail/table_rules.hpp>

#include <algorithm>
#include <optional>
#include <utility>
#include <vector>

namespace boost_tww::detail {

namespace {

constexpr std::string_view longitude_words =
    "lon lng long longitude intptlon intptlong intptlon00 intptlon10 intptlon20";
constexpr std::string_view latitude_words =
    "lat latitude intptlat intptlat00 intptlat10 intptlat20";
constexpr std::string_view x_words = "x xcoord easting eastings";
constexpr std::string_view y_words = "y ycoord northing northings";
constexpr std::string_view point_name_words = "id name label node vertex site";

/// So many rows of titles may stand above the headings.
constexpr std::size_t most_title_rows = 20;

/// Whether a heading such as `stop_lat` or `X (m)` has one of the words.
bool mentions(std::string_view heading, std::string_view words) {
    std::string parts = lower_case(heading);
    std::replace_if(
        parts.begin(), parts.end(), [](char c) { return !is_digit(c) && (c < 'a' || c > 'z'); },
        ' ');
    for (std::string_view rest = trimmed(parts); !rest.empty();)
        if (is_one_of(take_word(rest), words))
            return true;
    return false;
}

class point_table {
public:
    /// Reads up to the headings.
    point_table(text_file& file, const read_options& options)
        : file_(file), options_(options), rows_(file, file.separator()) {
        find_headings();
        for (const std::string& name : options.vertex_columns)
            kept_.push_back(column_named(name));
        name_ = find_names();
        if (file.separator() != blanks)
            rows_.take_marks_for_names();
    }

    point_layout layout() const { return {x_, y_, on_, name_}; }

    point_list read() {
        point_list list;
        list.on = on_;
        list.axes = quoted_list({headings_[x_], headings_[y_]});
        list.advice = " (for degrees, head them 'lon' and 'lat')";
        list.headings = headings_;
        list.columns.resize(kept_.size());
        for (std::size_t i = 0; i < kept_.size(); ++i)
            if (kept_[i])
                list.columns[i].emplace();
        while (rows_.next_data())
            if (!skip_totals(file_, rows_, name_.value_or(0)))
                add_row(list);
        numbers_.report_doubt(file_);
        for (std::size_t column = 0; column < headings_.size(); ++column)
            if (!is_value(column) && column != name_)
                list.unread.push_back(column_name(headings_, column));
        return list;
    }

private:
    std::size_t line() const { return rows_.lines().number(); }

    bool is_value(std::size_t column) const {
        return column == x_ || column == y_ ||
               std::find(kept_.begin(), kept_.end(), column) != kept_.end();
    }

    /// The one column whose heading passes a test.
    template <class Test>
    std::optional<std::size_t> only_column(const Test& passes) const {
        const auto found = std::find_if(headings_.begin(), headings_.end(), passes);
        if (found == headings_.end())
            return std::nullopt;
        if (const auto other = std::find_if(found + 1, headings_.end(), passes);
            other != headings_.end())
            rows_.fail("it is not clear which of the columns " + quoted_list({*found, *other}) +
                       " is meant: name the two coordinates with read_options::columns");
        return static_cast<std::size_t>(found - headings_.begin());
    }

    std::optional<std::size_t> column_named(const std::string& name) const {
        return find_column(file_, headings_, name, headings_.size());
    }

    std::optional<std::size_t> axis(std::string_view words) const {
        const auto exact =
            only_column([&](const std::string& h) { return is_one_of(lower_case(h), words); });
        return exact ? exact
                     : only_column([&](const std::string& h) { return mentions(h, words); });
    }

    bool take_axes(std::optional<std::size_t> x, std::optional<std::size_t> y) {
        if (!x || !y || x == y)
            return false;
        x_ = *x;
        y_ = *y;
        if (mentions(headings_[x_], latitude_words) && mentions(headings_[y_], longitude_words))
            std::swap(x_, y_);
        on_ = mentions(headings_[x_], longitude_words) && mentions(headings_[y_], latitude_words)
                  ? surface::sphere
                  : surface::plane;
        return true;
    }

    bool find_axes() {
        if (options_.columns)
            return take_axes(column_named(options_.columns->first),
                             column_named(options_.columns->second));
        return take_axes(axis(longitude_words), axis(latitude_words)) ||
               take_axes(axis(x_words), axis(y_words));
    }

    void find_headings() {
        for (std::size_t titles = 0; titles <= most_title_rows; ++titles) {
            const row_reader before = rows_;
            if (!rows_.next_data())
                break;
            headings_.assign(rows_.fields().begin(), rows_.fields().end());
            if (!find_axes())
                continue;
            if (titles > 0)
                file_.note("skipped " + counted(titles, "row") + " above line " +
                           std::to_string(line()));
            if (options_.header == header_row::absent ||
                (options_.header == header_row::automatic &&
                 (is_number(headings_[x_]) || is_number(headings_[y_])))) {
                for (std::size_t column = 0; column < headings_.size(); ++column)
                    headings_[column] = std::to_string(column + 1);
                rewind(before.lines().number());
            }
            return;
        }
        file_.fail(0, options_.columns
                          ? "the table lacks the two columns " +
                                quoted_list({options_.columns->first, options_.columns->second})
                          : "no headings such as 'x' and 'y', or 'lon' and 'lat', were found: add "
                            "them, or name the two coordinates with read_options::columns");
    }

    void rewind(std::size_t to_line) {
        rows_ = row_reader(file_, file_.separator());
        while (line() < to_line && rows_.next_data()) {
        }
    }

    /// The first column, unless it has values or is a nameless index beside a column of names.
    std::optional<std::size_t> find_names() const {
        if (const std::optional<std::size_t> asked = asked_names(headings_, file_, options_))
            return asked;
        if (!is_value(0) && !headings_[0].empty())
            return 0;
        for (std::size_t column = 1; column < headings_.size(); ++column)
            if (!is_value(column) && mentions(headings_[column], point_name_words))
                return column;
        return is_value(0) ? std::nullopt : std::optional<std::size_t>(0);
    }

    void check_width() const {
        const std::size_t width = rows_.fields().size();
        if (width > headings_.size() || (width < headings_.size() && file_.separator() == blanks))
            rows_.fail("expected " + counted(headings_.size(), "field") + ", but found " +
                       std::to_string(width) +
                       ": head every column, and put what holds a separator in quotes");
    }

    void add_row(point_list& list) {
        check_width();
        const std::string name =
            name_ ? std::string(rows_[*name_]) : std::to_string(list.points.size() + 1);
        list.points.push_back({name, line(), {coordinate(x_, name), coordinate(y_, name)}});
        for (std::size_t i = 0; i < kept_.size(); ++i)
            if (const std::optional<std::size_t> column = kept_[i])
                list.columns[i].value().push_back(number_at(*column));
    }

    /// Between semicolons a comma may start the fraction, and a point divide thousands.
    std::optional<decimal> read_number(std::size_t column) {
        return file_.separator() == ';' ? numbers_.read(rows_[column], line())
                                        : decimal::parse(rows_[column]);
    }

    /// A cell, with a point for a decimal comma.
    std::string number_at(std::size_t column) {
        std::string text(rows_[column]);
        if (file_.separator() == ';' && read_number(column))
            std::replace(text.begin(), text.end(), ',', '.');
        return text;
    }

    double coordinate(std::size_t column, const std::string& name) {
        const std::optional<decimal> value = read_number(column);
        if (!value)
            rows_.fail("the point " + quote(name) + " has " +
                       (rows_[column].empty() ? "nothing" : quote(rows_[column])) + " under " +
                       quote(headings_[column]) + ", where a number such as -1.25 is needed");
        return static_cast<double>(value.value());
    }

    text_file& file_;
    const read_options& options_;
    row_reader rows_;
    std::vector<std::string> headings_; // their numbers, if the table has none
    std::size_t x_ = 0;
    std::size_t y_ = 1;
    surface on_ = surface::plane;
    std::optional<std::size_t> name_;              // without it the points are numbered
    std::vector<std::optional<std::size_t>> kept_; // by `read_options::vertex_columns`
    number_column numbers_{true}; // between semicolons; all columns share one decimal mark
};

} // namespace

point_layout layout_of_points(const input& sample, const read_options& options) {
    text_file file(sample, options.max_bytes);
    return point_table(file, options).layout();
}

point_list table_points(text_file& file, const read_options& options) {
    return point_table(file, options).read();
}

siting_listing read_points(text_file& file, const read_options& options) {
    return list_points(table_points(file, options), file, options);
}

} // namespace boost_tww::detail
