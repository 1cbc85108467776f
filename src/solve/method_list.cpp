#include "solve/method_list.hpp"

#include "branching/branching_method.hpp"
#include "profile_table/table_method.hpp"

#include <array>

namespace boost_tww::detail {

namespace {

/// Every method, in the order of their turns.
constexpr std::array all_methods{
    &make_branching_method,
    &make_table_method,
};

} // namespace

method_list::method_list(method asked) {
    for (const auto make : all_methods)
        if (std::unique_ptr<exact_method> m = make();
            asked == method::automatic || asked == m->name())
            methods_.push_back(std::move(m));
    if (methods_.empty())
        throw invalid_input("there is no such method");
}

method usual_method(method asked, const adjacency* graph) {
    if (asked != method::automatic)
        return asked;
    return graph != nullptr && as_tree(*graph) != nullptr ? method::twin_width
                                                          : method::branch_and_bound;
}

} // namespace boost_tww::detail
