#include "io/amount_list.hpp"

#include "io/listing.hpp"
#include "support/values.hpp"

#include <algorithm>
#include <optional>
#include <utility>

namespace boost_tww::detail {

namespace {

/// Spreadsheets drop the zeros at the start of a code. Empty unless a target differs only by those.
std::string remark_on_zeros(const vertex_names& names, std::string_view name) {
    constexpr std::size_t longest_code = 15; // that of a census block
    if (!whole_number(name))
        return {};
    std::string other(name.substr(std::min(name.find_first_not_of('0'), name.size() - 1)));
    for (; other.size() <= longest_code; other.insert(0, 1, '0'))
        if (names.find(other, side::target))
            return "; " + quote(name) + " differs from " + quote(other) + " only by leading zeros";
    return {};
}

} // namespace

amount_list::amount_list(const vertex_names& names, amount_kind kind, std::string file,
                         bool has_semicolons)
    : names_(names), kind_(std::move(kind)), origin_{std::move(file)}, numbers_(has_semicolons),
      is_listed_(names.size()) {}

bool amount_list::needs_cost(std::size_t v) const {
    return names_.is_on(v, side::site) && (!kind_.needs_cost || kind_.needs_cost(v));
}

std::string amount_list::name_of(std::size_t v) const {
    return v < names_.size() ? names_[v] : strangers_[v - names_.size()];
}

void amount_list::add(std::string_view name, std::string_view cell, std::size_t line) {
    if (const std::optional<std::size_t> v = names_.find(name, kind_.of))
        return add(*v, cell, line);
    if (is_totals_label(name))
        return origin_.note("line " + std::to_string(line) + " was taken for a row of totals");
    if (const char* const fault = name_fault(name))
        origin_.fail(line, fault);
    // A table of all places has gaps for those of the other side.
    if (is_gap(cell) && (kind_.of == side::site || names_.find(name)))
        return;
    if (kind_.of == side::site) {
        if (!names_.is_two_sided())
            origin_.fail(line, "vertex " + quote(name) + " is not in the graph");
        return unknown_.add(name, line);
    }
    if (cell.empty())
        return blank_.add(name, line);
    unknown_.add(name, line);
    if (lookalike_.empty())
        lookalike_ = remark_on_zeros(names_, name);
    const std::size_t stranger = names_.size() + strangers_.insert(name);
    is_listed_.resize(names_.size() + strangers_.size());
    add(stranger, cell, line);
}

void amount_list::add(std::size_t vertex, std::string_view cell, std::size_t line) {
    if (kind_.of == side::site && !is_number(cell) && is_gap(cell) && !needs_cost(vertex))
        return;
    if (is_listed_[vertex])
        origin_.fail(line,
                     "vertex " + quote(name_of(vertex)) + " has a " + kind_.noun + " already");
    is_listed_[vertex] = true;
    if (cell.empty() && kind_.of == side::site)
        origin_.fail(line, "the candidate " + quote(name_of(vertex)) + " has no cost");
    if (cell.empty())
        return blank_.add(name_of(vertex), line);
    amounts_.push_back(parse(cell, vertex, line));
    entries_.push_back({vertex, line});
}

decimal amount_list::parse(std::string_view cell, std::size_t v, std::size_t line) {
    const auto fail = [&](const std::string& cause) {
        origin_.fail(line, "the " + kind_.noun + " " + quote(cell) + " of vertex " +
                               quote(name_of(v)) + " " + cause);
    };
    const std::optional<decimal> amount = numbers_.read(cell, line);
    if (starts_with(cell, "-") && is_number(cell) && (!amount || amount->is_negative()))
        fail("is negative");
    if (!amount && is_gap(cell))
        fail("is not a number: write one in its place");
    if (!amount)
        fail(numbers_.fault_of(cell));
    // Where whole numbers are asked for, 12.000 may mean thousands.
    if (!kind_.has_fractions &&
        (amount.value().places() > 0 || numbers_.loss().sum > 0 ||
         (cell.size() > 4 && is_one_of(cell.substr(cell.size() - 4), ".000 ,000"))))
        fail(std::string("is not a whole number: write only digits") +
             (kind_.noun == "weight" ? ", or use read_decimal_weights" : ""));
    if (amount.value().floor(0) >= value_limit)
        fail("would overflow: it must be below 2^60");
    return amount.value();
}

void amount_list::check_weights() {
    const std::string usual = "the " + kind_.noun + " " + std::to_string(kind_.usual);
    if (entries_.empty() && names_.size() > 0)
        origin_.fail(0, "the file holds no " + kind_.noun + "s");
    if (unknown_.count > 0) {
        // A file in which no name is known is about another graph.
        if (unknown_.count == entries_.size())
            origin_.fail(unknown_.first_line, "vertex " + quote(unknown_.first_name) +
                                                  " is not in the graph, and no other is" +
                                                  lookalike_);
        origin_.note("took " + counted(unknown_.count, "name") + " without an edge, such as " +
                     quote(unknown_.first_name) + " on line " +
                     std::to_string(unknown_.first_line) + ", for targets that are out of reach" +
                     lookalike_);
    }
    if (blank_.count > 0)
        origin_.note("took an empty cell for " + usual + " at " + blank_.summary());
    std::size_t missing = 0;
    for (std::size_t v = 0; v < names_.size(); ++v)
        missing += !is_listed_[v] && names_.is_on(v, side::target) ? 1 : 0;
    if (missing > 0)
        origin_.note("gave " + usual + " to " + counted(missing, "vertex") +
                     " that it does not list");
}

void amount_list::check_costs() {
    if (entries_.empty() && unknown_.count > 0)
        origin_.fail(unknown_.first_line,
                     "vertex " + quote(unknown_.first_name) +
                         (names_.find(unknown_.first_name) ? " is a target, not a site"
                                                           : " is not in the graph"));
    for (std::size_t v = 0; v < names_.size(); ++v)
        if (!is_listed_[v] && needs_cost(v))
            origin_.fail(0, "the candidate " + quote(names_[v]) + " has no cost");
    if (unknown_.count > 0)
        origin_.note(omitted_sites_note(unknown_));
}

vertex_amounts amount_list::finish() {
    const bool is_weight = kind_.of == side::target;
    is_weight ? check_weights() : check_costs();
    if (const auto doubt = numbers_.doubt(); doubt && doubt->is_fatal)
        origin_.fail(doubt->line, doubt->text);
    else if (doubt)
        origin_.note(doubt->text);

    // The solvers multiply the total weight by k + 1. Room for more than a million would blunt the
    // weights of huge graphs.
    constexpr std::size_t largest_k = 1 << 20;
    fitted_amounts fitted =
        fit_amounts(amounts_, is_weight ? std::min(is_listed_.size(), largest_k) + 1 : 1);
    if (fitted.counts.size() < entries_.size()) {
        const entry& last = entries_[fitted.counts.size()];
        origin_.fail(last.line, "overflow: the total " + kind_.noun + " reaches 2^60 at vertex " +
                                    quote(name_of(last.vertex)));
    }
    fitted.loss.sum += numbers_.loss().sum;
    fitted.loss.largest += numbers_.loss().largest;
    if (fitted.loss.sum > 0)
        origin_.note(fitted.loss.note("the " + kind_.noun + "s", fitted.places));

    vertex_amounts result;
    result.decimal_places = fitted.places;
    result.rounding = fitted.loss.sum;
    result.notes = origin_.notes;
    result.values.assign(names_.size(), is_weight ? kind_.usual : -1);
    for (std::size_t i = 0; i < entries_.size(); ++i) {
        if (const std::size_t v = entries_[i].vertex; v < names_.size())
            result.values[v] = fitted.counts[i];
        else
            result.out_of_reach.emplace_back(name_of(v), fitted.counts[i]);
    }
    return result;
}

} // namespace boost_tww::detail
