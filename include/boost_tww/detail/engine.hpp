#ifndef BOOST_TWW_DETAIL_ENGINE_HPP
#define BOOST_TWW_DETAIL_ENGINE_HPP

#include <boost_tww/answer.hpp>
#include <boost_tww/detail/intake.hpp>
#include <boost_tww/question.hpp>
#include <boost_tww/search_options.hpp>

#include <functional>
#include <optional>
#include <type_traits>
#include <utility>
#include <vector>

// The way from the public templates to the compiled solvers, which know vertices by number.
namespace boost_tww::detail {

enum class search_event { better_solution, better_bound };

/// The options and the visitor of a call.
struct search_request : search_settings {
    std::optional<std::vector<vertex_id>> start = {};
    std::optional<std::vector<vertex_pair>> sequence = {}; ///< Valid for the graph.
    std::function<bool(search_event, const answer<vertex_id>&)> visit = {};
};

answer<vertex_id> answer_question(const instance& input, const question<vertex_id>& asked,
                                  const search_request& request);

answer_series<vertex_id> answer_each(const instance& input, const question<vertex_id>& asked,
                                     const search_request& request);

plan_list<answer<vertex_id>> answer_plans(const instance& input, const question<vertex_id>& asked,
                                          std::size_t count, const search_request& request);

/// It must not outlive the question or the numbering.
template <class Vertex>
question<vertex_id> numbered(const question<Vertex>& asked, const vertex_numbering<Vertex>& ids) {
    question<vertex_id> result{asked, {{}, asked.condition.is_hereditary}};
    if (asked.condition.holds)
        result.condition.holds = [&](const std::vector<vertex_id>& set) {
            return asked.condition.holds(ids.descriptors(set));
        };
    return result;
}

template <class Vertex>
search_request numbered(const search_options<Vertex>& options,
                        const vertex_numbering<Vertex>& ids) {
    search_request request{options};
    if (options.start)
        request.start = ids.numbers(*options.start);
    if (options.sequence)
        request.sequence = intake_sequence(ids, *options.sequence);
    return request;
}

template <class Vertex>
answer<Vertex> to_descriptors(const answer<vertex_id>& found, const vertex_numbering<Vertex>& ids) {
    return {found, ids.descriptors(found.vertices), ids.descriptors(found.left_out)};
}

template <class Vertex>
std::vector<answer<Vertex>> to_descriptors(const std::vector<answer<vertex_id>>& found,
                                           const vertex_numbering<Vertex>& ids) {
    std::vector<answer<Vertex>> mapped;
    mapped.reserve(found.size());
    for (const answer<vertex_id>& one : found)
        mapped.push_back(to_descriptors(one, ids));
    return mapped;
}

/// Runs an event of a visitor, and says whether to go on.
template <class Event>
bool goes_on_after(const Event& event) {
    if constexpr (std::is_void_v<decltype(event())>) {
        event();
        return true;
    } else {
        return static_cast<bool>(event());
    }
}

} // namespace boost_tww::detail

#endif
