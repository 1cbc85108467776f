#include "covers/cover_method.hpp"

#include "covers/cover_branching.hpp"
#include "covers/packing_search.hpp"
#include "covers/tuning.hpp"

namespace boost_tww::detail {

namespace {

class cover_method final : public exact_method {
public:
    method name() const override { return method::branch_and_bound; }

    std::optional<search_plan> plan(cover_question& question, const search_context& c) override {
        return search_plan{name(), cover_branching(question, c.options.pruning, c.limits),
                           crew::dividing};
    }

    using exact_method::plan;
};

class packing_method final : public exact_method {
public:
    method name() const override { return method::branch_and_bound; }

    std::optional<search_plan> plan(cover_question& question, const search_context& c) override {
        if (!c.options.pruning || !question.system.has_unit_costs() ||
            !question.system.has_unit_demands())
            return std::nullopt;
        return search_plan{name(), [&] { return make_packing_search(question, c.limits); },
                           crew::first_thread, cover_tuning::packing_delay};
    }

    using exact_method::plan;
};

} // namespace

std::unique_ptr<exact_method> make_packing_method() {
    return std::make_unique<packing_method>();
}

std::unique_ptr<exact_method> make_cover_method() {
    return std::make_unique<cover_method>();
}

} // namespace boost_tww::detail
