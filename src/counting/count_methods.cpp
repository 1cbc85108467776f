#include "counting/count_methods.hpp"

#include "counting/count_annealer.hpp"
#include "counting/count_search.hpp"
#include "counting/plain_forms.hpp"
#include "counting/tuning.hpp"

#include <memory>
#include <optional>
#include <utility>

namespace boost_tww::detail {

namespace {

using shared_model = std::shared_ptr<const counting_model>;

count_effort table_effort(const search_context& c) {
    // A row takes some hundred bytes while it is made, and many tables are alive at once.
    constexpr std::size_t bytes_per_row = 4096;
    const std::size_t room = c.limits.memory_share(bytes_per_row, count_tuning::most_rows);
    count_effort effort{count_tuning::first_rows, count_tuning::first_rows, 1, c.options.pruning};
    for (; effort.most_rows * count_tuning::row_growth <= room; ++effort.rounds)
        effort.most_rows *= count_tuning::row_growth;
    return effort;
}

template <class Problem>
shared_model shared_model_of(const Problem& problem, const search_context& c) {
    meter work(c.limits);
    return std::make_shared<const counting_model>(model_of(problem, work));
}

template <class Problem>
search_plan tables_for(const Problem& problem, std::size_t entries, const search_context& c) {
    const auto make = [&](unsigned) {
        return make_count_search(shared_model_of(problem, c), table_effort(c), c.known, c.limits);
    };
    return {make, sharing::none, role::usual,
            c.alone() ? 0 : count_tuning::set_up_per_entry * entries};
}

} // namespace

search_method count_table_method() {
    search_method m{method::bag_tables, {feature::costs, feature::demands}};
    m.for_counts = [](const shared_model& model, const search_context& c) {
        return search_plan{
            [&](unsigned) { return make_count_search(model, table_effort(c), c.known, c.limits); }};
    };
    m.for_cover = [](cover_question& question,
                     const search_context& c) -> std::optional<search_plan> {
        if (question.system.has_unit_demands())
            return std::nullopt;
        return tables_for(question.system, question.system.size(), c);
    };
    return m;
}

search_method demand_table_method() {
    search_method m{method::bag_tables, {feature::demands}};
    m.for_selection = [](const coverage_problem& p, const presolved&,
                         const search_context& c) -> std::optional<search_plan> {
        if (p.demands.empty())
            return std::nullopt;
        return tables_for(p, p.footprint(), c);
    };
    return m;
}

search_method count_branching_method() {
    search_method m{method::branch_and_bound, {}};
    m.for_counts = [](const shared_model& model, const search_context& c) {
        const count_effort effort{count_tuning::branch_rows, count_tuning::branch_rows,
                                  count_tuning::branch_rounds, c.options.pruning};
        return search_plan{
            [&, effort](unsigned) { return make_count_search(model, effort, c.known, c.limits); },
            sharing::none, role::usual, c.alone() ? 0 : count_tuning::branching_delay};
    };
    return m;
}

search_method count_annealing_method() {
    search_method m{method::automatic, {feature::demands}};
    m.for_selection = [](const coverage_problem& p, const presolved&,
                         const search_context& c) -> std::optional<search_plan> {
        if (p.demands.empty())
            return std::nullopt;
        const auto make = [&](unsigned thread) {
            return make_count_annealer(shared_model_of(p, c), thread, c.known, c.limits);
        };
        return search_plan{make, sharing::helping, role::improver};
    };
    m.for_counts = [](const shared_model& model, const search_context& c) {
        return search_plan{[&](unsigned thread) {
                               return make_count_annealer(model, thread + 1, c.known, c.limits);
                           },
                           sharing::helping, role::reserve};
    };
    return m;
}

} // namespace boost_tww::detail
