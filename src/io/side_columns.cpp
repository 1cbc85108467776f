#include "io/side_columns.hpp"

#include "io/headings.hpp"

#include <boost_tww/error.hpp>

#include <algorithm>
#include <limits>
#include <utility>

namespace boost_tww::detail {

namespace {

/// The likeliest comes first.
constexpr std::string_view side_name_headings = "name vertex node id label candidate site";

/// A side file's rows may be wider than those that have been seen.
constexpr std::size_t any_width = std::numeric_limits<std::size_t>::max();

std::optional<std::size_t> position_in(const std::optional<std::string>& wanted) {
    return wanted ? column_numbered(*wanted, any_width) : std::nullopt;
}

} // namespace

bool is_name_heading(std::string_view field) {
    return is_one_of(lower_case(field), side_name_headings);
}

side_columns::side_columns(vertex_table& table, std::optional<std::string> name,
                           std::optional<std::string> value)
    : table_(table), name_(std::move(name)), value_(std::move(value)) {}

bool side_columns::row_has_asked_heading() const {
    const std::vector<std::string_view>& fields = table_.rows.fields();
    const auto has = [&](const std::optional<std::string>& wanted) {
        // A number that is too large for a position, such as a year, is a heading.
        return wanted && position_in(wanted).value_or(fields.size()) >= fields.size() &&
               std::any_of(fields.begin(), fields.end(), [&](std::string_view field) {
                   return lower_case(field) == lower_case(*wanted);
               });
    };
    return has(name_) || has(value_);
}

std::string_view side_columns::likely_name() const {
    return table_.rows[position_in(name_).value_or(position_in(value_) == 0U ? 1 : 0)];
}

std::string_view side_columns::likely_value() const {
    const std::size_t last = table_.rows.fields().size() - 1;
    const std::size_t unasked = last > 0 && position_in(name_) == last ? last - 1 : last;
    return table_.rows[position_in(value_).value_or(unasked)];
}

void side_columns::read_headings() {
    headings_.assign(table_.rows.fields().begin(), table_.rows.fields().end());
    table_.note_heading();
}

std::optional<std::size_t> side_columns::headed(std::string_view words) const {
    while (!words.empty())
        if (const auto columns = columns_headed(headings_, take_word(words)); !columns.empty())
            return columns[0];
    return std::nullopt;
}

std::size_t side_columns::find(const std::string& wanted, const char* option) const {
    const std::optional<std::size_t> column =
        find_column(table_.file, headings_, wanted, any_width);
    if (!column || (*column >= headings_.size() && !table_.any_row_left([&](const row_reader& row) {
            return !row[*column].empty();
        })))
        table_.file.fail(0,
                         "there is no column " + quote(wanted) + " for " + option +
                             (headings_.empty() ? ", and the file has no headings"
                                                : ": the headings are " + quoted_list(headings_)));
    return column.value();
}

std::optional<std::size_t> side_columns::asked_value() const {
    return value_ ? std::optional(find(*value_, "read_options::value_column")) : std::nullopt;
}

bool side_columns::has_vertices(std::size_t column) const {
    // Further right, 0 and 1 under `candidate` or `site` are a no and a yes.
    const bool may_be_flag = column > 0 && !headings_[0].empty() &&
                             is_one_of(lower_case(headings_[column]), "candidate site");
    return table_.any_row_left([&](const row_reader& row) {
        return table_.names().find(row[column]) &&
               !(may_be_flag && is_one_of(lower_case(row[column]), "0 1 x y n"));
    });
}

std::optional<std::size_t> side_columns::name_column(std::optional<std::size_t> value) const {
    if (name_) {
        const std::size_t column = find(*name_, "read_options::name_column");
        if (column == value)
            table_.file.fail(0, "the column " + describe(column) +
                                    " cannot hold both the names and the values");
        return column;
    }
    std::optional<std::size_t> first;
    for (std::string_view words = side_name_headings; !words.empty();) {
        const std::optional<std::size_t> column = headed(take_word(words));
        if (!column || column == value)
            continue;
        if (has_vertices(*column))
            return column;
        first = first.value_or(*column);
    }
    return first && value != 0U && !headings_[0].empty() && has_vertices(0) ? 0 : first;
}

std::string side_columns::describe(std::size_t column) const {
    return column < headings_.size() && !headings_[column].empty() ? quote(headings_[column])
                                                                   : std::to_string(column + 1);
}

void side_columns::note_ignored(std::size_t name, std::optional<std::size_t> value,
                                std::size_t width) const {
    std::string list;
    std::size_t count = 0;
    for (std::size_t column = 0; column < std::max(width, headings_.size()); ++column)
        if (column != name && column != value)
            list += (count++ == 0 ? "" : ", ") + describe(column);
    if (count > 0)
        table_.file.note("took the names from the column " + describe(name) +
                         (value ? " and the values from " + describe(*value) : "") +
                         ", and ignored the column" + (count == 1 ? " " : "s ") + list);
}

void value_origin::fail(std::size_t line, const std::string& cause) const {
    throw read_error(file, line, cause);
}

void row_tally::add(std::string_view name, std::size_t line) {
    if (count++ == 0) {
        first_name = name;
        first_line = line;
    }
}

std::string row_tally::summary() const {
    return counted(count, "name") + (count == 1 ? ", " : ", such as ") + quote(first_name) +
           (first_line > 0 ? " on line " + std::to_string(first_line) : "");
}

std::vector<const vertex_column::cell*> cells_that_count(const vertex_column& column,
                                                         std::size_t order) {
    std::vector<const vertex_column::cell*> cells;
    std::vector<bool> is_seen(order);
    for (auto cell = column.cells.rbegin(); cell != column.cells.rend(); ++cell) {
        if (!is_seen[cell->vertex])
            cells.push_back(&*cell);
        is_seen[cell->vertex] = true;
    }
    std::reverse(cells.begin(), cells.end());
    return cells;
}

std::string omitted_sites_note(const row_tally& sites) {
    return "left out " + sites.summary() + ": a site that the graph does not list reaches nobody";
}

} // namespace boost_tww::detail
