#ifndef BOOST_TWW_COUNTING_COUNT_NETWORK_HPP
#define BOOST_TWW_COUNTING_COUNT_NETWORK_HPP

#include "formula/counting_model.hpp"

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <limits>
#include <memory>
#include <optional>
#include <utility>
#include <vector>

// A counting model as tables that can be contracted.
//
// A *node* is a bit with a counter, and is worth something by the two. A *table* stands for some
// arcs between nodes, and for the nodes that are closed inside it. It has a column for each open
// node that it touches, whose *state* is the node's bit and what the table adds to its count. A
// solution takes a row of each table, such that all agree on the bits.
//
// Each state s of a column has a multiplier m(s), and each chosen site pays a price p. Let
//
//     a row score    its value - p * its sites + the sum of m over its states,
//     a node score   its worth - p * its bit   - the sum of m over one state of each column.
//
// The multipliers cancel, so a solution with k sites is worth p k and the sum of its scores. The
// *top* of a table or node is at least its best score, and the tops add up to a bound. What a row
// or state falls short of a top is its *loss*. No solution that is worth the need loses more in all
// than the *gap* between the bound and the need.
namespace boost_tww::detail {

inline constexpr double endless_loss = std::numeric_limits<double>::infinity();

struct count_state {
    std::uint32_t count = 0;
    unsigned bit = 0;
    double multiplier = 0;
    double loss = 0; ///< The node loses at least this much with it.
};

struct count_column {
    vertex_id node = no_vertex;
    std::vector<count_state> states;
    unsigned shift = 0;
    std::uint64_t mask = 0;

    std::size_t index_in(std::uint64_t key) const {
        return static_cast<std::size_t>(key >> shift & mask);
    }
    const count_state& state_in(std::uint64_t key) const { return states[index_in(key)]; }

    /// The most that any of its states adds.
    std::uint32_t most_count() const;
};

/// Gives each column its bits of a key. False if they do not fit.
bool lay_out(std::vector<count_column>& columns);

struct count_row {
    std::uint64_t key = 0;
    value_type value = 0;
    vertex_id sites = 0;      ///< The chosen among its closed nodes, if the model limits them.
    std::uint32_t origin = 0; ///< Its place in the table's trace.
};

/// How the rows of a table were made.
struct count_trace {
    static constexpr std::uint32_t none = ~std::uint32_t{0};
    struct origin {
        std::uint32_t left;
        std::uint32_t right;
        std::uint64_t bits; ///< Of the closed nodes.
    };

    std::uint32_t left = none;
    std::uint32_t right = none;
    std::vector<vertex_id> closed;
    std::vector<origin> origins;
    memory_lease lease;
};

struct count_table {
    std::vector<count_column> columns; ///< By rising node.
    std::vector<count_row> rows;       ///< None if the table is gone.
    std::uint32_t trace = count_trace::none;
    double top = 0;

    double score(const count_row& row, double price) const {
        double sum = static_cast<double>(row.value) - price * row.sites;
        for (const count_column& column : columns)
            sum += column.state_in(row.key).multiplier;
        return sum;
    }

    const count_column& column_of(vertex_id node) const;
};

struct count_node {
    std::vector<std::uint32_t> tables; ///< None once it is closed.
    unsigned bits = 3;                 ///< Has a 1 at each value that its bit may still take.
    std::uint32_t count = 0;           ///< What it has counted for sure, outside all columns.
    std::uint64_t most_added = 0;      ///< By all its columns together.
    double top = 0;
};

/// A share of the memory limit that is taken again by each copy.
class copied_lease : public memory_lease {
public:
    explicit copied_lease(call_limits& limits) : memory_lease(limits), limits_(&limits) {}
    copied_lease(const copied_lease& other)
        : memory_lease(*other.limits_, other.bytes()), limits_(other.limits_) {}
    copied_lease(copied_lease&&) = default;
    copied_lease& operator=(const copied_lease& other) { return *this = copied_lease(other); }
    copied_lease& operator=(copied_lease&&) = default;
    ~copied_lease() = default;

private:
    call_limits* limits_;
};

/// A search copies it to branch. The first nodes are the model's bits.
class count_network {
public:
    /// It has a table for each two nodes that an input or a pair ties together.
    count_network(const counting_model& model, meter& work);

    const counting_model& model() const { return *model_; }
    const count_worths& worths(vertex_id node) const { return (*worths_)[node]; }
    vertex_id sites_in(vertex_id node, unsigned bit) const {
        return node < counted_sites_ ? bit : 0;
    }

    /// With so much added by its columns. `no_solution` if that is forbidden.
    value_type worth(vertex_id node, unsigned bit, std::size_t added) const {
        return (nodes[node].bits >> bit & 1U) == 0
                   ? no_solution
                   : worths(node).at(bit, nodes[node].count + added);
    }

    /// The part of the bound that is no top.
    double settled_score() const;

    /// Both allow for rounding.
    double upper_bound() const { return is_void ? -endless_loss : bound + margin; }
    double gap() const { return upper_bound() - need; }
    bool is_hopeless() const { return is_void || gap() < 0; }
    bool is_solved() const { return open_nodes == 0; }

    /// Takes a table out, and its top out of the bound.
    count_table take(std::uint32_t table);

    /// Puts a table into an empty place. States that no row has are dropped, and a column with one
    /// state passes to its node.
    void put(std::uint32_t place, count_table table, meter& work);

    /// Drops the rows that lose more than the gap. Returns how many.
    std::size_t prune(meter& work);

    /// Keeps the rows of a table that `keeps`.
    template <class Keeps>
    std::size_t filter(std::uint32_t place, const Keeps& keeps, meter& work) {
        std::vector<count_row>& rows = tables[place].rows;
        work.spend(4 * rows.size() * (1 + tables[place].columns.size()));
        const auto end =
            std::remove_if(rows.begin(), rows.end(), [&](const count_row& r) { return !keeps(r); });
        const auto dropped = static_cast<std::size_t>(rows.end() - end);
        if (dropped > 0) {
            count_table table = take(place);
            table.rows.resize(table.rows.size() - dropped);
            put(place, std::move(table), work);
        }
        return dropped;
    }

    /// Gives up the places of the tables that are gone.
    void compact();

    struct solution {
        value_type value;
        std::vector<vertex_id> sites;
    };

    /// The best, once it is solved and has one table at most.
    std::optional<solution> best(const std::vector<count_trace>& traces) const;

    std::vector<count_node> nodes;
    std::vector<count_table> tables;
    std::size_t open_nodes = 0;
    std::size_t cells = 0; ///< The rows times the columns, of all tables.
    vertex_id settled_sites = 0;
    bool is_void = false;

    double price = 0;
    double bound = 0;
    double margin = 0;       ///< The most that rounding can have cost the bound or a loss.
    double least_margin = 0; ///< That for the sizes of the worths alone.
    double need = -1e300;    ///< Finite, so that the gap is less than an endless loss.

private:
    void pass_to_node(vertex_id v, const count_state& only, count_table& table);

    const counting_model* model_;
    std::shared_ptr<const std::vector<count_worths>> worths_;
    vertex_id counted_sites_;
    value_type settled_value_; // of the nodes that were closed outside all tables
    std::vector<vertex_id> settled_ones_;
    copied_lease lease_;
};

/// The margin for a sum of so many terms, whose sizes add up to `magnitude`. It also covers the
/// further sums by which contractions keep the bound up to date.
inline double rounding_margin(std::size_t terms, double magnitude) {
    return 16 * (static_cast<double>(terms) + 64) * std::numeric_limits<double>::epsilon() *
           magnitude;
}

} // namespace boost_tww::detail

#endif
