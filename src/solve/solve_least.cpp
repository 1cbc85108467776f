#include "graph/power.hpp"
#include "reductions/full_cover.hpp"
#include "schedule/scheduler.hpp"
#include "solve/least_search.hpp"

#include <boost_tww/detail/selection_engine.hpp>

#include <algorithm>
#include <cstddef>
#include <deque>
#include <iterator>
#include <memory>
#include <optional>
#include <utility>
#include <vector>

namespace boost_tww::detail {

namespace {

/// For each edge, or each vertex with a weight, the candidates that reach it.
ragged<vertex_id> reaching_sets(const instance& input, problem kind, std::size_t radius,
                                meter& work, memory_lease& lease) {
    std::optional<compact_graph> far;
    if (radius > 1)
        far = power(*input.graph, radius, work, lease);
    const compact_graph& reach = far ? *far : static_cast<const compact_graph&>(*input.graph);
    lease.grow(32 * reach.footprint());

    ragged<vertex_id> sets;
    const auto add = [&](const std::vector<vertex_id>& vertices) {
        work.spend(10 + 5 * vertices.size());
        std::copy_if(vertices.begin(), vertices.end(), std::back_inserter(sets.entries),
                     [&](vertex_id v) { return input.is_candidate(v); });
        if (sets.entries.size() > sets.start.back())
            sets.end_row();
    };
    std::vector<vertex_id> near;
    for (vertex_id v = 0; v < reach.order(); ++v) {
        if (kind == problem::vertex_cover) {
            for (const vertex_id w : reach.neighbours(v))
                if (v < w)
                    add(near = {v, w});
        } else if (input.weight(v) > 0) {
            near.assign(reach.neighbours(v).begin(), reach.neighbours(v).end());
            near.insert(std::lower_bound(near.begin(), near.end(), v), v);
            add(near);
        }
    }
    return sets;
}

/// A part as a problem of its own: vertex cover if all its sets are pairs, and otherwise the
/// domination of one further vertex for each set.
struct part_search {
    part_search(const hitting_part& part, const solve_options& options, call_clock& clock)
        : cover(part.sets.entries.size() == 2 * part.sets.rows()), input(as_instance(part, cover)),
          search(input, nullptr, cover ? problem::vertex_cover : problem::dominating_set, options,
                 clock) {}

    static instance as_instance(const hitting_part& part, bool cover) {
        const std::size_t order = part.items.size() + (cover ? 0 : part.sets.rows());
        std::vector<vertex_pair> edges;
        for (std::size_t set = 0; set < part.sets.rows(); ++set) {
            if (cover)
                edges.emplace_back(part.sets[set][0], part.sets[set][1]);
            else
                for (const vertex_id item : part.sets[set])
                    edges.emplace_back(item, part.items.size() + set);
        }
        instance made;
        made.graph = std::make_shared<const compact_graph>(checked_order(order), edges);
        for (std::size_t v = 0; v < order && !cover; ++v) {
            made.candidates.push_back(v < part.items.size() ? 1 : 0);
            made.weights.push_back(v < part.items.size() ? 0 : 1);
        }
        return made;
    }

    bool cover;
    instance input;
    least_search search;
};

/// To reach everything is a hitting set problem, which has stronger reductions and falls apart.
/// Nothing if a limit stops the reductions; `plain` then has a greedy start if there was time.
std::optional<least_result<vertex_id>> solve_by_parts(const instance& input, problem kind,
                                                      const solve_options& options,
                                                      call_clock& clock, least_search& plain) {
    solve_options of_parts = options;
    of_parts.radius = 1;
    of_parts.at_least.reset();
    hitting_kernel kernel;
    std::deque<part_search> searches;
    bool ready = false;
    run_limited(clock.remaining(), ledger(0, ceiling(input, kind, 0), {}), [&](budget& limits) {
        meter work(limits);
        memory_lease lease(limits);
        const ragged<vertex_id> sets = reaching_sets(input, kind, options.radius, work, lease);
        std::vector<vertex_id> greedy = hit_greedily(sets, input.graph->order(), work);
        std::sort(greedy.begin(), greedy.end());
        plain.start_from(std::move(greedy));
        kernel = reduce_hitting_set(sets, input.graph->order(), work);
        // The small parts come first, so that a hard one leaves the least undone.
        std::stable_sort(kernel.parts.begin(), kernel.parts.end(),
                         [](const hitting_part& a, const hitting_part& b) {
                             return a.items.size() < b.items.size();
                         });
        for (const hitting_part& part : kernel.parts)
            searches.emplace_back(part, of_parts, clock)
                .search.start_from(hit_greedily(part.sets, checked_order(part.items.size()), work));
        ready = true;
    });
    if (!ready)
        return std::nullopt;
    for (part_search& part : searches)
        part.search.bracket();

    least_result<vertex_id> whole;
    whole.method = options.method == method::automatic ? method::branch_and_bound : options.method;
    whole.vertices = kernel.taken;
    whole.lower_bound = whole.vertices.size();
    for (std::size_t i = 0; i < searches.size(); ++i) {
        const least_result<vertex_id>& found = searches[i].search.finish();
        for (const vertex_id item : found.vertices)
            whole.vertices.push_back(kernel.parts[i].items[item]);
        whole.lower_bound += found.lower_bound;
        whole.states += found.states;
        whole.method = found.method;
    }
    std::sort(whole.vertices.begin(), whole.vertices.end());
    whole.has_solution = true;
    whole.target = whole.value =
        evaluate_selection(input, kind, whole.vertices, options.radius).value();
    whole.status = whole.lower_bound == whole.vertices.size() ? status::optimal : status::stopped;
    return whole;
}

} // namespace

least_result<vertex_id> solve_least_selection(const instance& input,
                                              const std::vector<vertex_pair>* sequence,
                                              problem kind, const solve_options& options) {
    call_clock clock(options);
    least_search search(input, sequence, kind, options, clock);
    // A twin model, or a sequence that the caller wants used, is of the whole graph.
    const bool whole = as_tree(*input.graph) != nullptr ||
                       (sequence != nullptr && options.method == method::twin_width);
    if (search.asks_for_everything() && options.pruning && !whole)
        if (auto found = solve_by_parts(input, kind, options, clock, search))
            return std::move(*found);
    search.bracket();
    return search.finish();
}

} // namespace boost_tww::detail
