#include "graph/ball_lists.hpp"

#include "support/parallel.hpp"

#include <algorithm>
#include <optional>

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

} // namespace

ragged<vertex_id> list_balls(const arc_network& arcs, arc_radius radius, const vertex_mask& sources,
                             const vertex_mask& targets, unsigned threads, meter& work,
                             memory_lease& lease) {
    std::optional<arc_network> reversed;
    if (arcs.is_reversible(radius.is_two_sided) &&
        std::count(targets.begin(), targets.end(), 1) <
            std::count(sources.begin(), sources.end(), 1))
        reversed = arcs.reversed();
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
            searches[thread] = search_along(reversed ? *reversed : arcs, radius);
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

} // namespace boost_tww::detail
