#include "graph/ball_lists.hpp"

#include "support/parallel.hpp"

#include <boost/assert.hpp>

#include <algorithm>

namespace boost_tww::detail {

namespace {

/// So many searches make one job, which is worth a thread's start.
constexpr std::size_t searches_per_job = 128;

/// What a search keeps for each vertex, at most.
constexpr std::size_t search_bytes_per_vertex = 24;

struct ball_job {
    ragged<vertex_id> balls;
    memory_lease lease;
};

/// `reversed` says that the arcs are, and then the searches start from the targets.
ragged<vertex_id> search_all(const arc_network& arcs, bool reversed, arc_radius radius,
                             const vertex_mask& sources, const vertex_mask& targets,
                             unsigned threads, meter& work, memory_lease& lease) {
    const vertex_mask& wanted = reversed ? sources : targets;
    std::vector<vertex_id> centres;
    for (vertex_id v = 0; v < sources.size(); ++v)
        if ((reversed ? targets : sources)[v] != 0)
            centres.push_back(v);

    std::vector<ball_job> jobs((centres.size() + searches_per_job - 1) / searches_per_job);
    std::vector<std::unique_ptr<ball_search>> searches(
        std::min<std::size_t>(usable_threads(threads), jobs.size()));
    const memory_lease scratch(work.limits(),
                               searches.size() * sources.size() * search_bytes_per_vertex);
    const auto run_job = [&](std::size_t number, unsigned thread) {
        if (!searches[thread])
            searches[thread] = search_along(arcs, radius);
        ball_job job{{}, memory_lease(work.limits())};
        meter own(work.limits());
        work.limits().poll();
        for (std::size_t i = number * searches_per_job;
             i < std::min((number + 1) * searches_per_job, centres.size()); ++i) {
            const std::vector<vertex_id>& ball = searches[thread]->run({&centres[i], 1});
            own.spend(40 * ball.size());
            std::copy_if(ball.begin(), ball.end(), std::back_inserter(job.balls.entries),
                         [&](vertex_id v) { return wanted[v] != 0; });
            job.balls.end_row();
            job.lease.resize(job.balls.entries.capacity() * sizeof(vertex_id));
        }
        jobs[number] = std::move(job);
    };
    if (!jobs.empty())
        share_out(jobs.size(), static_cast<unsigned>(searches.size()), work.limits(), run_job);

    for (const ball_job& job : jobs)
        lease.grow(job.balls.bytes());
    return ragged<vertex_id>::gather(sources.size(), [&](auto emit) {
        for (std::size_t i = 0; i < centres.size(); ++i) {
            const span<vertex_id> ball = jobs[i / searches_per_job].balls[i % searches_per_job];
            work.spend(2 * ball.size());
            for (const vertex_id v : ball)
                reversed ? emit(v, centres[i]) : emit(centres[i], v);
        }
    });
}

} // namespace

ragged<vertex_id> list_balls(const arc_network& arcs, arc_radius radius, const vertex_mask& sources,
                             const vertex_mask& targets, unsigned threads, meter& work,
                             memory_lease& lease) {
    const double slack = arcs.slack(radius.is_two_sided);
    if (std::count(targets.begin(), targets.end(), 1) * (slack > 0 ? 2 : 1) >=
        std::count(sources.begin(), sources.end(), 1))
        return search_all(arcs, false, radius, sources, targets, threads, work, lease);
    arc_network back = arcs.reversed();
    if (slack == 0)
        return search_all(back, true, radius, sources, targets, threads, work, lease);

    // A source's ball lies between an inner and an outer one. Where those differ, it is searched
    // forwards.
    memory_lease scratch(work.limits());
    const double given = back.floating_radius();
    back.floating_radius() = given * (1 - slack);
    const auto inner = search_all(back, true, radius, sources, targets, threads, work, scratch);
    back.floating_radius() = given * (1 + 2 * slack);
    const auto outer = search_all(back, true, radius, sources, targets, threads, work, scratch);
    vertex_mask is_doubtful(sources.size());
    for (std::size_t v = 0; v < sources.size(); ++v)
        is_doubtful[v] = inner[v].size() != outer[v].size() ? 1 : 0;
    const auto exact =
        search_all(arcs, false, radius, is_doubtful, targets, threads, work, scratch);
    lease.grow(outer.bytes());
    return ragged<vertex_id>::gather(sources.size(), [&](auto emit) {
        for (std::size_t v = 0; v < sources.size(); ++v) {
            const span<vertex_id> ball = is_doubtful[v] != 0 ? exact[v] : inner[v];
            BOOST_ASSERT(inner[v].size() <= ball.size() && ball.size() <= outer[v].size());
            for (const vertex_id target : ball)
                emit(v, target);
        }
    });
}

} // namespace boost_tww::detail
