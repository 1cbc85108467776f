#include "io/flag_columns.hpp"

#include <boost/algorithm/string/predicate.hpp>

#include <algorithm>
#include <string>
#include <vector>

namespace boost_tww::detail {

namespace {

/// What the rows have shown of a column.
struct flag_evidence {
    bool has_yes = false;
    bool has_no = false;
    bool has_blank = false;
    bool has_other = false;
    bool has_word = false; ///< Such as yes or false, which unlike 0, x and NA mean nothing else.
    bool has_zero = false;

    void add(std::string_view cell) {
        const std::optional<bool> truth = truth_of(cell);
        (cell.empty() ? has_blank : !truth ? has_other : *truth ? has_yes : has_no) = true;
        if (truth && !cell.empty()) {
            has_word = has_word || is_one_of(lower_case(cell), "yes no true false");
            has_zero = has_zero || cell[0] == '0' || cell == "n" || cell == "N";
        }
    }

    bool may_pick_rows() const {
        return !has_other && (has_word ? has_no || has_blank : has_zero && !has_blank);
    }
};

/// Whether a heading has one of the words, and does not deny it.
bool affirms(const std::string& heading, std::string_view words, bool only_at_end = false) {
    while (!words.empty()) {
        const std::string_view word = take_word(words);
        const std::size_t at = heading.rfind(word);
        if (at == std::string::npos || (only_at_end && at + word.size() != heading.size()))
            continue;
        const std::string before = heading.substr(0, at);
        const auto denies = [&](const char* prefix) { return boost::ends_with(before, prefix); };
        return !starts_with(heading, "no") && before.find("not") == std::string::npos &&
               !denies("un") && !denies("in") && !denies("dis") && !denies("de");
    }
    return false;
}

/// 2 if a heading names this very purpose, 1 if it suits any, and otherwise 0.
int aptness(const std::string& heading, set_purpose purpose) {
    if (affirms(heading, "candidate allowed eligible permitted"))
        return purpose == set_purpose::fixed ? 0 : 2;
    // At the end, since a fixed cost is no flag.
    if (affirms(heading, "fixed open existing required fixed_site open_site existing_site", true))
        return purpose == set_purpose::fixed ? 2 : 0;
    return affirms(heading, "site selected member") ? 1 : 0;
}

/// Whether the column is of yes and no. Under `site_type` or `members`, only the cells can tell.
bool is_flag(const std::string& heading, const flag_evidence& cells) {
    return cells.has_word || (!cells.has_other && (cells.has_yes || cells.has_zero)) ||
           starts_with(heading, "is_") ||
           is_one_of(heading, "selected fixed allowed eligible permitted");
}

} // namespace

std::optional<bool> truth_of(std::string_view cell) {
    const std::string word = lower_case(cell);
    if (is_one_of(word, "1 1.0 1,0 true t yes y x ja wahr oui vrai si \u2713 \u2714"))
        return true;
    if (word.empty() ||
        is_one_of(word, "0 0.0 0,0 false f no n nein falsch non faux - na nan null"))
        return false;
    return std::nullopt;
}

std::optional<std::size_t> find_flag_column(const vertex_table& table, const side_columns& columns,
                                            std::size_t name_column, set_purpose purpose) {
    std::vector<flag_evidence> seen(columns.headings().size());
    table.any_row_left([&](const row_reader& row) {
        if (!is_totals_label(row[name_column]) || table.names().find(row[name_column]))
            for (std::size_t column = 0; column < seen.size(); ++column)
                seen[column].add(row[column]);
        return false;
    });
    std::vector<int> ranks(seen.size());
    for (std::size_t column = 0; column < seen.size(); ++column)
        if (const std::string heading = lower_case(columns.headings()[column]);
            column != name_column && is_flag(heading, seen[column]))
            ranks[column] = aptness(heading, purpose);
    // Of two that are as apt, one that says yes throughout picks nothing.
    const auto merit = [&](std::size_t column) {
        const bool picks = seen[column].has_no || seen[column].has_blank || seen[column].has_other;
        return ranks[column] == 0 ? 0 : ranks[column] + (picks ? 2 : 0);
    };
    std::optional<std::size_t> best;
    for (std::size_t column = 0; column < seen.size(); ++column)
        if (merit(column) > (best ? merit(*best) : 0))
            best = column;
    const bool best_picks = best && merit(*best) > 2;
    for (std::size_t column = 0; column < seen.size(); ++column) {
        const bool is_rival = best_picks ? merit(column) == merit(*best)
                                         : seen[column].may_pick_rows() && ranks[column] == 0 &&
                                               !(best && ranks[*best] == 2);
        if (is_rival && column != best && column != name_column &&
            !columns.headings()[column].empty())
            table.file.fail(0, "the column " + columns.describe(column) +
                                   " may say which rows are meant: name the column that does in "
                                   "read_options::value_column, or remove this one");
    }
    return best;
}

} // namespace boost_tww::detail
