#include "sequence/table_sequence.hpp"

#include "graph/tree_recorder.hpp"
#include "sequence/sequence_board.hpp"

#include <cstddef>
#include <cstdint>
#include <optional>
#include <utility>
#include <vector>

namespace boost_tww::detail {

std::uint64_t table_load(const compact_graph& graph, const std::vector<vertex_pair>& steps,
                         meter& work) {
    trigraph_core trigraph(graph);
    std::uint64_t load = 0;
    for (const auto& [kept, removed] : steps) {
        work.spend(50 + 20 * std::size_t{trigraph.degree(kept)});
        trigraph.contract(kept, removed);
        for (const auto& e : trigraph.red_edges(kept))
            load += std::uint64_t{trigraph.red_degree(kept)} + trigraph.red_degree(e.to);
    }
    return load;
}

std::optional<std::vector<vertex_pair>> sequence_for_table(const compact_graph& graph,
                                                           vertex_id most_width, meter& work) {
    const memory_lease scratch(work.limits(), 3 * trigraph_bytes(graph));
    // On a large graph a further pass costs more than the few percent that it saves.
    constexpr std::size_t most_footprint = 20'000;
    const std::vector<greedy_style> styles{{}, {0.8F, 0.5F, 0}, {0, 1.5F, 0}, {0.5F, 0, 1}};
    random_source random;
    std::optional<std::vector<vertex_pair>> best;
    std::uint64_t least_load = 0;
    sequence_board board(graph, work);
    for (const greedy_style& style : styles) {
        board.forget_drafts();
        if (!board.draft_all(style, most_width, random, work))
            break;
        std::vector<vertex_pair> steps = board.result().sequence;
        if (graph.footprint() > most_footprint)
            return steps;
        if (const std::uint64_t load = table_load(graph, steps, work); !best || load < least_load) {
            best = std::move(steps);
            least_load = load;
        }
    }
    return best;
}

} // namespace boost_tww::detail
