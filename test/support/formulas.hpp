#ifndef BOOST_TWW_TEST_SUPPORT_FORMULAS_HPP
#define BOOST_TWW_TEST_SUPPORT_FORMULAS_HPP

#include "support/brute_force.hpp"

#include <boost_tww/annotate.hpp>
#include <boost_tww/formula.hpp>

#include <array>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <optional>
#include <utility>
#include <vector>

namespace test {

/// A random formula, with an evaluator that shares no code with the library.
class random_formula {
public:
    /// The labels are P and Q.
    random_formula(dice& roll, std::size_t variables, bool labelled);

    /// A formula that says the same of each of several groups of variables.
    random_formula(dice& roll, std::size_t groups, std::size_t group_size, bool labelled);

    const boost_tww::formula& formula() const { return *formula_; }

    struct world {
        matrix adjacent;
        std::vector<std::int64_t> weights;
        std::vector<bool> candidates;
        std::array<std::vector<bool>, 2> labels;
    };

    maybe_value value(const world& w, vertex_list tuple) const;

    /// Tries every tuple.
    maybe_value optimum(const world& w) const;

private:
    /// y is the last vertex of the list.
    using meaning = std::function<bool(const world&, const vertex_list&)>;
    using statement = std::pair<boost_tww::condition, meaning>;

    void declare(std::size_t variables);
    static statement count_at_least(std::size_t least, const std::vector<statement>& parts);
    statement atom(dice& roll, bool counting) const;
    statement compound(dice& roll, std::size_t depth, bool counting) const;

    bool labelled_;
    std::vector<boost_tww::variable> variables_;
    vertex_list in_use_; // the variables that new atoms speak of
    meaning guard_;
    std::vector<std::pair<std::int64_t, meaning>> terms_;
    std::optional<boost_tww::formula> formula_;
};

inline random_formula::world random_world(const graph& g, dice& roll, bool plain) {
    random_formula::world w{to_matrix(g), {}, {}, {}};
    for (std::size_t v = 0; v < num_vertices(g); ++v) {
        w.weights.push_back(plain ? 1 : static_cast<std::int64_t>(roll.below(6)));
        w.candidates.push_back(plain || roll.percent(85));
        for (std::vector<bool>& label : w.labels)
            label.push_back(roll.percent(50));
    }
    return w;
}

template <class Graph>
boost_tww::annotated_graph<std::size_t> annotated(const Graph& g, const random_formula::world& w,
                                                  bool plain) {
    const auto in = [](const std::vector<bool>& set) {
        return [&set](std::size_t v) { return set[v]; };
    };
    return plain ? boost_tww::annotate(g)
                 : boost_tww::annotate(g)
                       .weights(w.weights.data())
                       .candidates(in(w.candidates))
                       .label("P", in(w.labels[0]))
                       .label("Q", in(w.labels[1]));
}

} // namespace test

#endif
