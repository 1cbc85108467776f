#include "covers/cover_method.hpp"

#include "covers/cover_branching.hpp"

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

} // namespace

std::unique_ptr<exact_method> make_cover_method() {
    return std::make_unique<cover_method>();
}

} // namespace boost_tww::detail
