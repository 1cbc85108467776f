#include "sequence/prover.hpp"

#include "graph/deferred_graph.hpp"
#include "sequence/greedy.hpp"
#include "sequence/narrower.hpp"
#include "sequence/sequence_board.hpp"
#include "support/parallel.hpp"

#include <boost_tww/detail/contraction_tree.hpp>
#include <boost_tww/graph_power.hpp>

#include <boost/assert.hpp>

#include <cstddef>
#include <cstdint>
#include <map>
#include <memory>
#include <optional>
#include <utility>
#include <vector>

namespace boost_tww::detail {

namespace {

/// One thread's work on one component: narrower sequences and higher bounds, in turns.
class refiner {
public:
    refiner(sequence_board& board, std::size_t part, sequence_goal goal, bool leading,
            random_source& random, meter& work)
        : board_(board), part_(part), work_(work), narrower_(board.graph(part), random, work),
          prover_(board.graph(part), leading, random, work) {
        // Proofs seldom close the gap on a large graph, so they get much time only if one is asked
        // for.
        const bool small = board.graph(part).order() <= prover::most_subgraph_order;
        proving_share_ = goal == sequence_goal::proven ? 2 : (small ? 1 : 0.02);
    }

    void take_turn() {
        if (board_.width(part_) <= board_.lower_bound())
            return;
        const std::uint64_t start = work_.spent();
        const bool proving = lead_of_proving_ < 0;
        if (proving)
            prove();
        else
            improve();
        lead_of_proving_ +=
            static_cast<double>(work_.spent() - start) * (proving ? 1 : -proving_share_);
    }

private:
    void improve() {
        if (board_.width(part_) <= narrower_.goal())
            narrower_.beat(board_.best(part_));
        if (std::optional<draft> found = narrower_.attempt())
            board_.offer(part_, std::move(*found));
    }

    void prove() {
        const vertex_id width = board_.lower_bound();
        const width_verdict verdict = prover_.attempt(width);
        if (verdict == width_verdict::impossible)
            board_.raise_bound(width + 1);
        else if (verdict == width_verdict::possible)
            board_.offer(part_, {prover_.sequence(), width});
    }

    sequence_board& board_;
    std::size_t part_;
    meter& work_;
    narrower narrower_;
    prover prover_;
    double proving_share_;
    double lead_of_proving_ = -1;
};

void refine(sequence_board& board, sequence_goal goal, const sequence_options& options,
            call_limits& limits) {
    run_parallel(options.threads, limits, [&](unsigned thread) {
        meter work(limits);
        random_source random(mix(options.seed) + thread + 1);
        // The components that tie for the width take turns, the first few at a time. Any one of
        // them may raise the bound, and all must become narrower.
        constexpr std::size_t most_tied = 8;
        std::map<std::size_t, refiner> refiners;
        for (std::vector<std::size_t> parts; !(parts = board.widest(most_tied)).empty();) {
            if (refiners.size() > 2 * most_tied)
                refiners.clear();
            for (const std::size_t part : parts)
                refiners.try_emplace(part, board, part, goal, thread == 0, random, work)
                    .first->second.take_turn();
        }
        limits.halt();
    });
}

found_sequence search(const compact_graph& graph, sequence_goal goal,
                      const sequence_options& options, std::unique_ptr<sequence_board>& board,
                      call_limits& limits) {
    try {
        meter work(limits);
        random_source random(options.seed);
        board = std::make_unique<sequence_board>(graph, work);
        board->draft_all({}, no_vertex, random, work);
        if (goal == sequence_goal::proven || options.time_limit)
            refine(*board, goal, options, limits);
    } catch (const interrupted&) {
        if (!board) {
            trigraph_core trigraph(graph);
            found_sequence found;
            sweep(trigraph, found.sequence);
            found.width = trigraph.width();
            return found;
        }
        board->sweep_rest();
    }
    return board->result();
}

/// A model has a sequence already. Only a small one is listed to look for a better.
bool is_worth_listing(const contraction_tree& tree, sequence_goal goal,
                      const sequence_options& options) {
    constexpr std::uint64_t most_edges = 1'000'000;
    return tree.width() > 0 && tree.edge_count() <= most_edges &&
           (goal == sequence_goal::proven || options.time_limit);
}

} // namespace

found_sequence find_sequence(const adjacency& graph, sequence_goal goal,
                             const sequence_options& options) {
    std::unique_ptr<sequence_board> board;
    call_limits limits =
        limits_for(options, {}, [&] { return board ? board->progress() : sequence_progress(); });
    const contraction_tree* const tree = as_tree(graph);
    if (tree == nullptr)
        return search(as_lists(graph), goal, options, board, limits);
    found_sequence own{tree->sequence(), tree->width(), 0};
    if (!is_worth_listing(*tree, goal, options))
        return own;
    found_sequence found = search(*listed_power(*tree, 1), goal, options, board, limits);
    BOOST_ASSERT(found.lower_bound <= own.width);
    own.lower_bound = found.lower_bound;
    return found.width < own.width ? found : own;
}

} // namespace boost_tww::detail
