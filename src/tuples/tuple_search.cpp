#include "tuples/tuple_search.hpp"

#include "schedule/root_queue.hpp"
#include "tuples/subset_bounds.hpp"

#include <boost/assert.hpp>

#include <algorithm>
#include <functional>
#include <memory>
#include <mutex>
#include <optional>
#include <utility>

namespace boost_tww::detail {

namespace {

class tuple_searcher final : public stepping_searcher {
public:
    tuple_searcher(const formula_problem& p, bool pruning, ledger& known, call_limits& limits)
        : stepping_searcher(known, limits), c_(p, limits), subsets_(c_),
          finder_(c_, pruning ? &subsets_ : nullptr, pruning),
          whole_(c_.bounds.of(c_.formula.worth)) {
        finder_.tuple().pose(c_.whole());
    }

    void share(std::shared_ptr<root_queue> roots) { roots_ = std::move(roots); }

    /// The bound on the tuples that start with the root of this number or a later one. The
    /// variables of the first one's orbit can then have no earlier root either.
    std::function<value_type(std::size_t)> root_bounds() {
        const std::vector<value_type>& reach = c_.p.reach;
        const std::vector<vertex_id>& vertices = c_.p.ranking;
        const position_run all{0, c_.p.order()};
        value_type rest = c_.sums.over(whole_.idle, all);
        value_type slope = 0;
        for (unsigned i = 0; i < c_.p.variables(); ++i) {
            const value_type rise = whole_.rise_if_joined[i];
            rest += std::max<value_type>(whole_.rise_if_same[i], 0) * c_.p.heaviest;
            if ((first_orbit() >> i & 1U) != 0 && (rise >= 0) == is_falling())
                slope += rise;
            else
                rest += rise * reach[rise >= 0 ? vertices.front() : vertices.back()];
        }
        return [&p = c_.p, falling = is_falling(), slope, rest,
                ceiling = c_.sums.over(whole_.ceiling, all)](std::size_t root) {
            return std::min(ceiling, rest + slope * p.reach[root_vertex(p, falling, root)]);
        };
    }

    bool step() override {
        partial_tuple& tuple = finder_.tuple();
        if (tuple.size() > 0) {
            if (finder_.run(known_, turn_ends_))
                tuple.pop();
            return true;
        }
        c_.work.spend(20);
        if (!(root_ = roots_->next(root_)))
            return false;
        BOOST_ASSERT_MSG(barred_ <= *root_, "only earlier roots are barred");
        for (; barred_ < *root_; ++barred_)
            tuple.bar(first_orbit(), root_vertex(c_.p, is_falling(), barred_));
        if (const vertex_id v = root_vertex(c_.p, is_falling(), *root_); tuple.admits(0, v)) {
            tuple.push(0, v);
            finder_.begin();
        }
        return true;
    }

    std::uint64_t work_spent() const override { return c_.work.spent(); }

private:
    /// Whether the roots go by falling reach.
    bool is_falling() const { return whole_.rise_if_joined[0] >= 0; }
    variable_set first_orbit() { return c_.structure.orbits(c_.p.all_variables())[0]; }

    static vertex_id root_vertex(const formula_problem& p, bool falling, std::size_t root) {
        return p.ranking[falling ? root : p.ranking.size() - 1 - root];
    }

    tuple_context c_;
    subset_bounds subsets_;
    tuple_finder finder_;
    const envelopes::envelope& whole_;
    std::shared_ptr<root_queue> roots_;
    std::optional<std::size_t> root_;
    std::size_t barred_ = 0; // the roots that are
};

} // namespace

searcher_factory tuple_search(const formula_problem& p, bool pruning, ledger& known,
                              call_limits& limits) {
    struct shared_state {
        std::once_flag made;
        std::shared_ptr<root_queue> roots;
    };
    return [&p, pruning, &known, &limits, shared = std::make_shared<shared_state>()](unsigned) {
        auto made = std::make_unique<tuple_searcher>(p, pruning, known, limits);
        std::call_once(shared->made, [&] {
            const auto unbounded = [](std::size_t) { return value_limit; };
            shared->roots = std::make_shared<root_queue>(
                p.order(), pruning ? made->root_bounds() : unbounded, known);
        });
        made->share(shared->roots);
        return made;
    };
}

} // namespace boost_tww::detail
