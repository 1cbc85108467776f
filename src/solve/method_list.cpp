#include "solve/method_list.hpp"

#include "bag_tables/bag_method.hpp"
#include "branching/branching_method.hpp"
#include "covers/cover_method.hpp"
#include "dense/dense_method.hpp"
#include "improving/improving_method.hpp"
#include "profile_table/table_method.hpp"

#include <array>

namespace boost_tww::detail {

namespace {

/// Every method, in the order of their turns.
constexpr std::array all_methods{
    &make_bag_method,     &make_branching_method, &make_linking_method, &make_cover_method,
    &make_packing_method, &make_dense_method,     &make_table_method,   &make_improving_method,
};

} // namespace

std::vector<std::unique_ptr<exact_method>> method_list::named(method asked) {
    std::vector<std::unique_ptr<exact_method>> methods;
    for (const auto make : all_methods)
        if (std::unique_ptr<exact_method> m = make();
            asked == method::automatic || asked == m->name())
            methods.push_back(std::move(m));
    if (methods.empty())
        throw invalid_input("there is no such method");
    return methods;
}

/// Lets each method in turn `attempt` the question while it is open, and credits what it did.
template <class Attempt>
void method_list::let_each_try(ledger& known, const Attempt& attempt) {
    for (const std::unique_ptr<exact_method>& m : methods_) {
        if (!known.settled())
            attempt(*m);
        known.credit(m->name());
    }
}

void method_list::head_start(const coverage_problem& p, const search_context& context) {
    let_each_try(context.known, [&](exact_method& m) { m.head_start(p, context); });
}

void method_list::try_early(const coverage_problem& p, const presolved& left,
                            const search_context& context, std::uint64_t work) {
    context.known.credit(method::automatic); // for the bounds so far
    let_each_try(context.known, [&](exact_method& m) { m.try_early(p, left, context, work); });
}

method usual_method(method asked, const adjacency* graph) {
    if (asked != method::automatic)
        return asked;
    return graph != nullptr && as_tree(*graph) != nullptr ? method::twin_width
                                                          : method::branch_and_bound;
}

} // namespace boost_tww::detail
