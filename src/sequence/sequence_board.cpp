#include "sequence/sequence_board.hpp"

#include "sequence/greedy.hpp"
#include "sequence/twins.hpp"

#include <boost/assert.hpp>

#include <algorithm>
#include <cstddef>
#include <mutex>
#include <optional>
#include <utility>
#include <vector>

namespace boost_tww::detail {

sequence_board::sequence_board(const compact_graph& graph, meter& work) {
    const vertex_mask present = contract_twins(graph, twin_steps_, work);
    parts_ = split_components(graph, present, work);
    // Only twins contract without a red edge.
    for (const component& part : parts_)
        if (part.graph.order() > 1) {
            BOOST_ASSERT(part.graph.order() >= 4); // a smaller one has twins
            lower_bound_ = 1;
        }
}

void sequence_board::add_draft(draft made) {
    BOOST_ASSERT(made.steps.size() + 1 == graph(drafts_.size()).order());
    if (made.width > 0)
        by_width_.emplace(made.width, drafts_.size());
    drafts_.push_back(std::move(made));
    drafting_.reset();
    drafted_steps_.clear();
}

bool sequence_board::draft_all(const greedy_style& style, vertex_id most, random_source& random,
                               meter& work) {
    while (drafts_.size() < parts_.size()) {
        const component& part = parts_[drafts_.size()];
        work.spend(200 + 20 * part.graph.footprint());
        if (part.is_tree()) {
            add_draft(contract_tree(part));
            lower_bound_ = std::max(lower_bound_, drafts_.back().width);
            continue;
        }
        trigraph_core& trigraph = drafting_.emplace(part.graph);
        if (!contract_greedily(trigraph, style, most, drafted_steps_, random, work))
            return false;
        add_draft({std::move(drafted_steps_), trigraph.width()});
    }
    return true;
}

void sequence_board::forget_drafts() {
    drafts_.clear();
    by_width_.clear();
}

void sequence_board::sweep_rest() {
    while (drafts_.size() < parts_.size()) {
        trigraph_core& trigraph =
            drafting_ ? *drafting_ : drafting_.emplace(parts_[drafts_.size()].graph);
        sweep(trigraph, drafted_steps_);
        add_draft({std::move(drafted_steps_), trigraph.width()});
    }
}

draft sequence_board::best(std::size_t part) const {
    const std::lock_guard<std::mutex> lock(mutex_);
    return drafts_[part];
}

vertex_id sequence_board::width(std::size_t part) const {
    const std::lock_guard<std::mutex> lock(mutex_);
    return drafts_[part].width;
}

std::vector<std::size_t> sequence_board::widest(std::size_t most) const {
    const std::lock_guard<std::mutex> lock(mutex_);
    std::vector<std::size_t> parts;
    for (auto at = by_width_.rbegin(); at != by_width_.rend() && parts.size() < most; ++at) {
        if (at->first <= lower_bound_ || at->first < by_width_.rbegin()->first)
            break;
        parts.push_back(at->second);
    }
    return parts;
}

void sequence_board::offer(std::size_t part, draft found) {
    BOOST_ASSERT(found.steps.size() + 1 == graph(part).order());
    const std::lock_guard<std::mutex> lock(mutex_);
    if (found.width >= drafts_[part].width)
        return;
    by_width_.erase({drafts_[part].width, part});
    by_width_.emplace(found.width, part);
    drafts_[part] = std::move(found);
}

void sequence_board::raise_bound(vertex_id bound) {
    const std::lock_guard<std::mutex> lock(mutex_);
    lower_bound_ = std::max(lower_bound_, bound);
}

vertex_id sequence_board::lower_bound() const {
    const std::lock_guard<std::mutex> lock(mutex_);
    return lower_bound_;
}

sequence_progress sequence_board::progress() const {
    const std::lock_guard<std::mutex> lock(mutex_);
    sequence_progress now;
    if (drafts_.size() == parts_.size())
        now.width = by_width_.empty() ? 0 : by_width_.rbegin()->first;
    now.lower_bound = lower_bound_;
    return now;
}

found_sequence sequence_board::result() const {
    const sequence_progress last = progress();
    found_sequence found{twin_steps_, last.width.value(), last.lower_bound};
    BOOST_ASSERT(found.lower_bound <= found.width);
    vertex_id survivor = no_vertex;
    for (std::size_t part = 0; part < parts_.size(); ++part) {
        const std::vector<vertex_id>& original = parts_[part].original;
        const std::vector<vertex_pair>& steps = drafts_[part].steps;
        for (const auto& [kept, removed] : steps)
            found.sequence.emplace_back(original[kept], original[removed]);
        const vertex_id rest = original[steps.empty() ? 0 : steps.back().first];
        if (survivor == no_vertex)
            survivor = rest;
        else
            found.sequence.emplace_back(survivor, rest);
    }
    return found;
}

} // namespace boost_tww::detail
