#ifndef BOOST_TWW_COUNTING_COUNT_JOINER_HPP
#define BOOST_TWW_COUNTING_COUNT_JOINER_HPP

#include "counting/count_network.hpp"

#include <array>
#include <cstddef>
#include <cstdint>
#include <vector>

namespace boost_tww::detail {

/// How large a table may grow.
struct row_limit {
    std::size_t rows;
    bool is_beam = false; ///< Whether a larger one is cut to its best rows, rather than not made.
};

/// Contracts two tables into one, which closes the nodes that no other table touches. Of rows with
/// the same states and number of sites it keeps the best, and none that loses more than the gap.
class count_joiner {
public:
    explicit count_joiner(meter& work)
        : work_(work), lease_(work.limits()), outcome_lease_(work.limits()) {}

    static constexpr std::uint32_t no_table = ~std::uint32_t{0};

    /// The result takes the place of `left`. With `no_table` on the right it only closes nodes.
    /// Returns false, and changes nothing, if the result is too large.
    bool join(count_network& net, std::uint32_t left, std::uint32_t right, row_limit limit);

    /// Of all the joins so far. A search that drops a network may drop the traces made for it.
    std::vector<count_trace> traces;
    bool has_cut = false; ///< Whether a beam has dropped a row that was within the gap.
    std::uint64_t rows_made = 0;

private:
    /// What a state on the left and one on the right come to.
    struct outcome {
        double loss = endless_loss;
        std::uint64_t key = 0; ///< At first, the index of the state.
        value_type worth = 0;
        std::uint64_t closed_bit = 0;
        vertex_id sites = 0;
    };

    /// A node that both tables touch, or that is closed.
    struct meeting {
        const count_column* left;
        const count_column* right;
        std::size_t first_outcome;
        std::size_t column; ///< Of the result, unless it is closed.
    };

    struct passing {
        const count_column* from;
        std::size_t column;
    };

    /// A row, with what its passing columns give.
    struct half {
        std::uint64_t bits; ///< Of the nodes that both tables touch.
        double loss;
        std::uint64_t key;
        count_row row;
    };

    /// A row on the left, and the rows on the right that agree with it.
    struct match {
        const half* left;
        const half* first;
        const half* last;
    };

    struct made_row {
        count_row row;
        count_trace::origin origin;
        double loss;
    };

    bool plan(const count_network& net, const count_table& left, const count_table& right);
    void meet(const count_network& net, vertex_id v, const count_column* left,
              const count_column* right);
    void close(const count_network& net, vertex_id v, const meeting& at);
    void merge(const count_network& net, vertex_id v, const meeting& at);
    void list_halves(const count_table& table, std::size_t side, double price);
    void list_matches();
    std::uint64_t pairs_within(double slack) const;
    bool narrow_slack(row_limit limit);
    bool pair_rows(vertex_id most_sites, row_limit limit);
    void pair_with(const match& m, vertex_id most_sites, std::size_t most_rows);
    void keep(const made_row& made);
    void index_rows(std::size_t room);
    void cut_to(std::size_t rows);
    void commit(count_network& net, std::uint32_t left, std::uint32_t right);

    meter& work_;
    memory_lease lease_; // for the rows of a join
    memory_lease outcome_lease_;
    double slack_ = 0; // the most that a row may lose
    std::uint64_t pairs_left_ = 0;
    std::vector<count_column> columns_;
    std::vector<vertex_id> closed_;
    std::vector<meeting> meetings_;
    std::vector<outcome> outcomes_;
    std::array<std::vector<passing>, 2> passing_;
    std::array<std::vector<half>, 2> halves_;
    std::vector<match> matches_;
    std::vector<made_row> made_;
    std::vector<std::uint32_t> slots_; // 1 + a place in `made_`
};

} // namespace boost_tww::detail

#endif
