#include "sequence/table_sequence.hpp"

#include "model/tree_recorder.hpp"
#include "sequence/sequence_board.hpp"

#include <optional>
#include <vector>

namespace boost_tww::detail {

std::optional<std::vector<vertex_pair>> sequence_for_table(const compact_graph& graph,
                                                           vertex_id most_width, meter& work) {
    const memory_lease scratch(work.limits(), 3 * trigraph_bytes(graph));
    random_source random;
    sequence_board board(graph, work);
    if (!board.draft_all({}, most_width, random, work))
        return std::nullopt;
    return board.result().sequence;
}

} // namespace boost_tww::detail
