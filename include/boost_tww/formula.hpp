#ifndef BOOST_TWW_FORMULA_HPP
#define BOOST_TWW_FORMULA_HPP

#include <boost_tww/error.hpp>

#include <cstddef>
#include <cstdint>
#include <memory>
#include <optional>
#include <ostream>
#include <string>
#include <utility>
#include <vector>

namespace boost_tww {

namespace detail {
struct condition_node;
}

/// The limits of a formula. What passes one throws `invalid_input`.
inline constexpr std::size_t max_formula_variables = 12;
inline constexpr std::size_t max_formula_labels = 16;
inline constexpr std::size_t max_formula_nesting = 100;
inline constexpr std::size_t max_formula_quantifiers = 8; ///< Inside one another.
inline constexpr std::size_t max_formula_size = 100'000;  ///< Atoms and connectives.

/// A vertex in a formula. The one named y is the vertex that is counted.
class variable {
public:
    /// A name is a letter or underscore, then letters, digits, underscores and primes, and is no
    /// keyword. Throws `invalid_input` for anything else.
    explicit variable(std::string name);

    const std::string& name() const { return name_; }

private:
    std::string name_;
};

/// A statement about variables. Copies share their storage.
class condition {
public:
    explicit condition(bool truth = true);

    /// For the library's use.
    explicit condition(std::shared_ptr<const detail::condition_node> node)
        : node_(std::move(node)) {}
    const detail::condition_node& node() const { return *node_; }

private:
    std::shared_ptr<const detail::condition_node> node_;
};

/// `E(u,v)`.
condition adjacent(const variable& u, const variable& v);
condition operator==(const variable& u, const variable& v);
condition operator!=(const variable& u, const variable& v);

/// `Name(v)`, for a label that `annotate` binds to a property map.
condition has_label(const std::string& name, const variable& v);

condition operator!(const condition& c);
condition operator&&(const condition& a, const condition& b);
condition operator||(const condition& a, const condition& b);
condition implies(const condition& a, const condition& b);
condition iff(const condition& a, const condition& b);

/// Of no conditions, the first is true and the second false.
condition all_of(const std::vector<condition>& conditions);
condition any_of(const std::vector<condition>& conditions);
condition all_distinct(const std::vector<variable>& variables);

/// `dist(u,v) <= edges`. Throws `invalid_input` if that is below 0.
condition at_most_apart(const variable& u, const variable& v, std::int64_t edges);

/// `exists z (c)` and `forall z (c)`. No variable around them may have the name of z.
condition exists(const variable& z, const condition& c);
condition forall(const variable& z, const condition& c);

/// The set that a formula chooses in place of a tuple.
class set_variable {
public:
    /// It is named as a variable is, but not y.
    explicit set_variable(std::string name);

    const std::string& name() const { return name_; }

    /// `S(v)`: v is in the set.
    condition operator()(const variable& v) const { return has_label(name_, v); }

private:
    std::string name_;
};

/// A number of vertices, never a weight, that makes a condition when compared with an integer.
struct vertex_number {
    std::string name;                 ///< Of the variable or the set.
    std::optional<condition> counted; ///< Nothing for a set.
};

/// `#z (c)` and `#S`.
vertex_number number_of(const variable& z, const condition& c);
vertex_number number_of(const set_variable& set);

condition operator<(const vertex_number& number, std::int64_t bound);
condition operator<=(const vertex_number& number, std::int64_t bound);
condition operator==(const vertex_number& number, std::int64_t bound);
condition operator!=(const vertex_number& number, std::int64_t bound);
condition operator>=(const vertex_number& number, std::int64_t bound);
condition operator>(const vertex_number& number, std::int64_t bound);

/// A sum of counts with integer factors.
struct count_sum {
    struct term {
        std::int64_t factor;
        condition counted;
        std::optional<variable> partner = {}; ///< With one, it counts pairs of y and this.
        std::optional<set_variable> set = {}; ///< With one, it is the size of this.
    };
    std::vector<term> terms;
};

/// `#y (c)`: the number, or the weight, of the vertices y that meet c.
count_sum count(const condition& c);
/// `#S`, and `#y,z (c)`: the number of ordered pairs of y and z that meet c. Neither is ever a
/// weight, and only a formula over a set takes them.
count_sum count(const set_variable& set);
count_sum count_pairs(const variable& z, const condition& c);
count_sum operator+(count_sum a, const count_sum& b);
count_sum operator-(count_sum a, const count_sum& b);
count_sum operator-(count_sum a);
/// Throws `overflow_error` if a factor leaves 64 bits.
count_sum operator*(std::int64_t factor, count_sum a);

/// `exists variables where guard: sum` or `exists set S where guard: sum`, to be maximised or
/// compared with a threshold.
class formula {
public:
    /// Throws `invalid_input` for no variables, one that is repeated, undeclared or named y, for y
    /// in the guard, for a quantifier or distance with two free variables, and past a limit.
    formula(std::vector<variable> variables, condition guard, count_sum sum,
            std::optional<std::int64_t> threshold = {});

    /// Over a set, a quantifier or distance may have any free variables.
    formula(set_variable set, condition guard, count_sum sum,
            std::optional<std::int64_t> threshold = {});

    /// A formula has either variables or a set.
    const std::vector<variable>& variables() const { return variables_; }
    const std::optional<set_variable>& set() const { return set_; }
    const condition& guard() const { return guard_; }
    const count_sum& sum() const { return sum_; }
    std::optional<std::int64_t> threshold() const { return threshold_; }

    /// The labels that occur, sorted.
    const std::vector<std::string>& labels() const { return labels_; }

private:
    void check_parts();

    std::vector<variable> variables_;
    std::optional<set_variable> set_;
    condition guard_;
    count_sum sum_;
    std::optional<std::int64_t> threshold_;
    std::vector<std::string> labels_;
};

formula exists(std::vector<variable> variables, count_sum sum);
formula exists(std::vector<variable> variables, condition guard, count_sum sum);
formula exists(set_variable set, count_sum sum);
formula exists(set_variable set, condition guard, count_sum sum);

/// The same formula, asking whether its sum reaches `threshold`.
formula operator>=(const formula& f, std::int64_t threshold);

/// Text that `parse_formula` reads back as an equal formula.
std::string to_string(const formula& f);
std::ostream& operator<<(std::ostream& out, const formula& f);

/// Whether two formulas are written the same way.
bool operator==(const formula& a, const formula& b);
bool operator!=(const formula& a, const formula& b);

} // namespace boost_tww

#endif
