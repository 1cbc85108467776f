#include "support/text.hpp"

#include <boost_tww/error.hpp>
#include <boost_tww/linear_model.hpp>

#include <algorithm>
#include <cmath>
#include <locale>
#include <ostream>
#include <sstream>
#include <string_view>
#include <unordered_set>
#include <utility>

namespace boost_tww {

namespace {

using detail::is_digit;
using detail::is_one_of;
using detail::lower_case;
using detail::quote;

/// An LP file would read the e of a name as the exponent of the factor before it.
bool is_plain_name(std::string_view name) {
    const auto is_letter = [](char c) { return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z'); };
    return !name.empty() && is_letter(name[0]) && name[0] != 'e' && name[0] != 'E' &&
           std::all_of(name.begin(), name.end(),
                       [&](char c) { return is_letter(c) || (c >= '0' && c <= '9') || c == '_'; });
}

/// A reader takes one of these for the start of a section or for a bound, in any letter case.
void refuse_lp_keywords(const linear_model& model) {
    constexpr std::string_view keywords =
        "max maximize maximise maximum min minimize minimise minimum st subject such bound bounds "
        "free inf infinity nan gen general generals int integer integers bin binary binaries semi "
        "semis sos";
    constexpr std::size_t longest_name = 255;
    for (const linear_model::variable& v : model.variables)
        if (v.name.size() > longest_name ||
            (!is_digit(v.name.back()) && is_one_of(lower_case(v.name), keywords)))
            throw invalid_input("the variable " + quote(v.name) +
                                " needs another name: the LP format has this one as a keyword, "
                                "or it is longer than 255 characters");
}

void check_model(const linear_model& model) {
    if (model.variables.empty() || model.constraints.empty())
        throw invalid_input("a model needs a variable and a constraint");
    std::unordered_set<std::string_view> names;
    for (const linear_model::variable& v : model.variables) {
        if (!is_plain_name(v.name) || !names.insert(v.name).second)
            throw invalid_input("the variable '" + v.name + "' needs a plain name of its own");
        if (!std::isfinite(v.lower) || !std::isfinite(v.upper) || !std::isfinite(v.objective))
            throw invalid_input("the variable '" + v.name + "' has a number that is not finite");
    }
    std::vector<std::size_t> last_row(model.variables.size(), model.constraints.size());
    for (std::size_t row = 0; row < model.constraints.size(); ++row) {
        bool is_sound = std::isfinite(model.constraints[row].bound);
        for (const auto& [variable, factor] : model.constraints[row].terms)
            is_sound = is_sound && variable < last_row.size() && std::isfinite(factor) &&
                       std::exchange(last_row[variable], row) != row;
        if (!is_sound)
            throw invalid_input("constraint " + std::to_string(row) +
                                " has an unknown or repeated variable, or a number that is not "
                                "finite");
    }
}

/// Numbers as a solver reads them, whatever the locale and the flags of the caller's stream.
class number_writer {
public:
    number_writer() {
        text_.imbue(std::locale::classic());
        text_.precision(clean_digits);
    }

    std::string operator()(double number) {
        if (number == std::round(number) && std::abs(number) < largest_whole)
            return std::to_string(std::llround(number));
        text_.str({});
        text_ << number;
        return text_.str();
    }

private:
    static constexpr int clean_digits = 15; // more would show 3 * 0.1 as 0.30000000000000004
    static constexpr double largest_whole = 0x1p62;
    std::ostringstream text_;
};

void write_sum(std::ostream& out, const linear_model& model,
               const std::vector<linear_model::term>& terms, number_writer& number) {
    constexpr std::size_t terms_per_line = 6; // some readers take only 255 characters in a line
    for (std::size_t i = 0; i < terms.size(); ++i) {
        out << (i > 0 && i % terms_per_line == 0 ? "\n  " : "")
            << (terms[i].factor < 0 ? " - " : " + ");
        if (std::abs(terms[i].factor) != 1)
            out << number(std::abs(terms[i].factor)) << ' ';
        out << model.variables[terms[i].variable].name;
    }
    if (terms.empty())
        out << " 0 " << model.variables[0].name;
}

std::string row_name(std::size_t row) {
    return "c" + std::to_string(row);
}

/// The one of three words that stands for a relation.
const char* spelled(linear_model::relation r, const char* at_most, const char* equal,
                    const char* at_least) {
    if (r == linear_model::relation::equal)
        return equal;
    return r == linear_model::relation::at_most ? at_most : at_least;
}

/// The rows and factors of each variable.
std::vector<std::vector<std::pair<std::size_t, double>>> columns_of(const linear_model& model) {
    std::vector<std::vector<std::pair<std::size_t, double>>> columns(model.variables.size());
    for (std::size_t row = 0; row < model.constraints.size(); ++row)
        for (const auto& [variable, factor] : model.constraints[row].terms)
            columns[variable].emplace_back(row, factor);
    return columns;
}

void check_stream(std::ostream& out) {
    if (!out.flush())
        throw error("the model could not be written");
}

} // namespace

void write_lp(std::ostream& out, const linear_model& model) {
    check_model(model);
    refuse_lp_keywords(model);
    number_writer number;
    // Solvers number the variables as they meet them, so all are in the objective, in their order.
    std::vector<linear_model::term> objective;
    for (std::size_t i = 0; i < model.variables.size(); ++i)
        objective.push_back({i, model.variables[i].objective});
    out << (model.maximises ? "Maximize" : "Minimize") << "\n objective:";
    write_sum(out, model, objective, number);

    out << "\nSubject To\n";
    for (std::size_t row = 0; row < model.constraints.size(); ++row) {
        const linear_model::constraint& c = model.constraints[row];
        out << ' ' << row_name(row) << ':';
        write_sum(out, model, c.terms, number);
        out << spelled(c.compares, " <= ", " = ", " >= ") << number(c.bound) << '\n';
    }
    out << "Bounds\n";
    for (const linear_model::variable& v : model.variables)
        out << ' ' << number(v.lower) << " <= " << v.name << " <= " << number(v.upper) << '\n';
    out << "General\n";
    for (const linear_model::variable& v : model.variables)
        if (v.is_integer)
            out << ' ' << v.name << '\n';
    out << "End\n";
    check_stream(out);
}

void write_mps(std::ostream& out, const linear_model& model) {
    check_model(model);
    number_writer number;
    if (model.maximises)
        out << "* The objective is negated: the maximum is minus the minimum of this model.\n";
    out << "NAME boost_tww FREE\nROWS\n N objective\n";
    for (std::size_t row = 0; row < model.constraints.size(); ++row)
        out << spelled(model.constraints[row].compares, " L ", " E ", " G ") << row_name(row)
            << '\n';

    out << "COLUMNS\n";
    const auto columns = columns_of(model);
    bool is_among_integers = false;
    const auto mark = [&](bool is_integer) {
        if (std::exchange(is_among_integers, is_integer) != is_integer)
            out << " MARKER 'MARKER' " << (is_integer ? "'INTORG'\n" : "'INTEND'\n");
    };
    for (std::size_t i = 0; i < model.variables.size(); ++i) {
        const linear_model::variable& v = model.variables[i];
        mark(v.is_integer);
        out << ' ' << v.name << " objective "
            << number(model.maximises ? -v.objective : v.objective) << '\n';
        for (const auto& [row, factor] : columns[i])
            out << ' ' << v.name << ' ' << row_name(row) << ' ' << number(factor) << '\n';
    }
    mark(false);

    out << "RHS\n";
    for (std::size_t row = 0; row < model.constraints.size(); ++row)
        if (const double bound = model.constraints[row].bound; bound != 0)
            out << " RHS " << row_name(row) << ' ' << number(bound) << '\n';
    out << "BOUNDS\n";
    for (const linear_model::variable& v : model.variables) {
        if (v.lower != 0)
            out << " LO BOUND " << v.name << ' ' << number(v.lower) << '\n';
        out << " UP BOUND " << v.name << ' ' << number(v.upper) << '\n';
    }
    out << "ENDATA\n";
    check_stream(out);
}

} // namespace boost_tww
