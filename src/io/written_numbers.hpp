#ifndef BOOST_TWW_SRC_IO_WRITTEN_NUMBERS_HPP
#define BOOST_TWW_SRC_IO_WRITTEN_NUMBERS_HPP

// Numbers as people and their programs write them: with gaps, decimal commas and too many digits.

#include "io/text_file.hpp"

#include <boost_tww/decimal.hpp>

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace boost_tww::detail {

/// Whether a cell is empty, or says that it has no finite number, as NA, NULL, nan and inf do.
bool is_gap(std::string_view text);

/// Whether a number is above every `decimal`, as the largest float and double are.
bool is_huge(std::string_view text);

/// What rounding has changed.
struct rounding_loss {
    double sum = 0;
    double largest = 0;

    void add(double error);
    decimal round(const decimal& value, unsigned places);
    std::string note(const std::string& what, unsigned places) const;
};

/// Reads the numbers of one column, and watches their points and commas.
class number_column {
public:
    /// Semicolons divide the fields where a comma starts a fraction.
    explicit number_column(bool has_semicolons) : has_semicolons_(has_semicolons) {}

    /// Digits that a `decimal` cannot hold are rounded off.
    std::optional<decimal> read(std::string_view text, std::size_t line);

    /// Why `read` gave nothing, such as "is not a number".
    std::string fault_of(std::string_view text) const;

    struct remark {
        std::size_t line;
        std::string text;
        bool is_fatal;
    };

    /// About a number such as 1.300, unless the others show that its mark starts a fraction.
    std::optional<remark> doubt() const;

    /// Gives the file that remark, as a failure or as a note.
    void report_doubt(text_file& file) const;

    const rounding_loss& loss() const { return loss_; }

private:
    /// What the column has shown of the point, or of the comma.
    struct mark_use {
        bool starts_fractions = false;
        std::string doubtful; ///< The first number in which it may divide thousands.
        std::size_t line = 0;

        bool occurs() const { return starts_fractions || !doubtful.empty(); }
    };

    std::optional<decimal> parse(std::string_view text);
    void watch(mark_use& use, std::string_view text, std::size_t mark, std::size_t line);

    bool has_semicolons_;
    bool has_bare_number_ = false;
    bool has_padded_number_ = false;
    mark_use point_;
    mark_use comma_;
    rounding_loss loss_;
};

/// Amounts as multiples of 10^-`places`.
struct fitted_amounts {
    std::vector<std::int64_t> counts; ///< They stop before the one that takes the total to 2^60.
    unsigned places = 0;
    rounding_loss loss;
};

/// Keeps the amounts, which are not negative, exact if it can. Otherwise it rounds their fractions
/// so that `terms` times their total is below 2^60.
fitted_amounts fit_amounts(const std::vector<decimal>& amounts, std::size_t terms);

} // namespace boost_tww::detail

#endif
