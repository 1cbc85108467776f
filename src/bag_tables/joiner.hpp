#ifndef BOOST_TWW_SRC_BAG_TABLES_JOINER_HPP
#define BOOST_TWW_SRC_BAG_TABLES_JOINER_HPP

#include "bag_tables/bag_network.hpp"
#include "bag_tables/pareto_filter.hpp"

#include <boost_tww/detail/hash_index.hpp>

#include <array>
#include <vector>

namespace boost_tww::detail {

/// Makes the table of the union of two bags. It only reads the network, so several can work at
/// once.
///
/// A pair of rows reaches what either reaches, and earns the weight of the shared targets that no
/// third bag holds. Its best solution is below the network's bound by at least its *loss*:
///
///     (how far each row's score is from its bag's best)
///         + (m for each target that both reach) + (w - m for each closing column that neither
///         has).
///
/// All terms are at least 0, so only a small share of the pairs need be formed when little may be
/// lost.
class joiner {
public:
    joiner(const bag_network& net, trace_pool& pool, scan_kernel kernel, meter& work);

    /// What to do when a table outgrows its limit.
    enum class overflow { cut, give_up };

    /// Keeps the unbeaten rows that lose `most_loss` or less, and of those the best `most_rows`.
    /// The work is limited in proportion, which cuts rows too. After giving up, only `was_cut`
    /// means anything.
    void join(bag_id a, bag_id b, value_type most_loss, std::size_t most_rows, overflow policy);

    /// The rest describes the last join. Its columns are the merged boundary.
    const bag_table& result() const { return result_; }

    /// What a row without loss would score.
    value_type ideal_score() const { return ideal_; }

    bool was_cut() const { return least_cut_loss_ != value_limit; }

    /// No row that was cut loses less.
    value_type least_cut_loss() const { return least_cut_loss_; }

private:
    /// One of the two tables, with its bits moved to where the join needs them.
    struct side {
        const bag_table* table = nullptr;
        std::vector<std::uint32_t> to_open;   // by place, or `no_vertex`
        std::vector<std::uint32_t> to_shared; // likewise
        std::size_t rows = 0;                 // those that do not lose too much alone
        std::vector<word> open;
        std::vector<word> shared;

        value_type loss(std::size_t row) const {
            return table->rows[0].score - table->rows[row].score;
        }
    };

    void lay_out(bag_id a, bag_id b);
    void spread(side& s);
    bool may_go_on(std::size_t x);
    void pair_all();
    void pair_by_scanning();
    void try_pair(std::size_t x, std::size_t y);
    void add_candidate(const bag_row& row, const trace* partner);
    std::uint32_t hash(const word* bits, spend_type count) const;
    void filter();

    const bag_network& net_;
    trace_pool& pool_;
    meter& work_;
    memory_lease lease_;
    pareto_filter pareto_;
    row_scanner scanner_;

    std::array<side, 2> sides_; // the second has more rows
    std::vector<column> open_;
    std::vector<column> shared_;
    std::vector<word> closing_;   // among the shared
    std::vector<word> conflicts_; // among the shared
    std::vector<bit_costs> costs_;
    value_type closing_weight_ = 0;
    value_type ideal_ = 0;
    value_type beaten_from_ = 0; // a row that loses this much more than another is beaten by it
    value_type most_loss_ = 0;
    std::size_t most_rows_ = 0;
    std::size_t most_candidates_ = 0;
    std::uint64_t work_limit_ = 0;
    overflow policy_ = overflow::cut;
    value_type least_cut_loss_ = 0;

    bag_table candidates_;               // with the traces of their first rows
    std::vector<const trace*> partners_; // those of their second rows
    std::vector<const trace*> kept_partners_;
    bool hashing_ = false;
    hash_index index_;
    std::vector<word> key_;
    bag_table result_;
};

} // namespace boost_tww::detail

#endif
