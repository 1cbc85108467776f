#ifndef BOOST_TWW_COUNTING_DIFFUSION_HPP
#define BOOST_TWW_COUNTING_DIFFUSION_HPP

#include "counting/count_network.hpp"

#include <cstddef>
#include <cstdint>
#include <vector>

namespace boost_tww::detail {

/// Moves the multipliers and the price of a network so that its bound falls. The network's tables
/// must not change while this lives.
///
/// One step makes a node and one of its tables agree on how good each state of their column is.
/// With maxima that is max-sum diffusion (Kovalevsky and Koval; Werner 2007), which can stall. So
/// the maxima are first softened at a temperature, where the same step is Sinkhorn's scaling.
///
/// The states of a node are paths through a *trellis*, with a layer of edges for each column and a
/// point for each bit and count so far. So a node is bounded by the hull of its worths.
class diffusion {
public:
    diffusion(count_network& net, meter& work);

    /// At a temperature of 0 the price stays.
    void run(double temperature, std::size_t sweeps);

    /// Sets the network's tops, losses, bound and margin for its multipliers.
    void measure();

    /// The multipliers, and last the price.
    std::vector<double> saved() const;
    void restore(const std::vector<double>& saved);

private:
    struct edge {
        std::uint32_t from;
        std::uint32_t to;
        std::uint32_t state; ///< In `states_`.
    };

    struct index_range {
        std::uint32_t first;
        std::uint32_t last;
    };

    /// A column, and its layer.
    struct link {
        const count_column* column;
        std::uint32_t table;
        index_range states;
        index_range edges;
        index_range points; ///< That its edges end in.
    };

    /// Its first two points are the values of its bit.
    struct trellis {
        vertex_id node;
        index_range links;
        index_range points;
    };

    void add_trellis(vertex_id v);
    void add_layer(const trellis& t, std::uint32_t table, index_range before);
    double score_paths(const trellis& t);
    double score_rows(std::uint32_t table);

    template <class Ring>
    void load(const Ring& ring);
    template <class Ring>
    void balance(const trellis& t);
    template <class Ring>
    void balance(const link& l);
    void move_price(double temperature);

    count_network& net_;
    meter& work_;
    memory_lease lease_;
    std::vector<trellis> trellises_;
    std::vector<link> links_;
    std::vector<edge> edges_;
    std::vector<count_state*> states_;
    std::vector<std::uint32_t> point_codes_; // twice the count, plus the bit
    std::vector<std::uint32_t> point_at_;    // by code, in the layer that is being made
    std::vector<std::size_t> first_row_;     // by table, in `row_weights_`

    // The weights are scores, or their exponentials, relative to the best at the start of a run.
    std::vector<double> row_weights_;
    std::vector<double> edge_weights_;
    std::vector<double> moved_;  // by state: what its edges have gained, and its rows lost
    std::vector<double> before_; // by point: the weight of the paths to it
    std::vector<double> after_;  // and of those from it
    std::vector<double> in_node_;
    std::vector<double> in_table_;

    double mean_sites_ = 0;
    double site_variance_ = 0;
    double price_gain_ = 1;
    double last_excess_ = 0;
};

} // namespace boost_tww::detail

#endif
