#include "export/formula_program.hpp"

#include "formula/evaluate.hpp"
#include "formula/set_formula.hpp"

#include <boost/assert.hpp>

#include <map>
#include <string>
#include <utility>
#include <vector>

namespace boost_tww::detail {

namespace {

/// Writes a counting model with 0/1 variables: x for a site, g for a gate, p for a pair that is
/// set, and c for a case of a target. Constants are multiples of `one`.
class model_writer {
public:
    model_writer(const resolved_question& q, const counting_model& model, meter& work,
                 memory_lease& lease)
        : work_(work), lease_(lease), of_bit_(model.bits(), none) {
        program_.maximises = true;
        for (vertex_id v = 0; v < model.sites; ++v)
            if (q.input->is_candidate(v)) {
                of_bit_[v] = add("x" + std::to_string(v));
                program_.sites.push_back(v);
            }
        one_ = add("one");
        program_.variables[one_].lower = 1;
        for (vertex_id bit = model.sites; bit < model.bits(); ++bit)
            of_bit_[bit] = add("g" + std::to_string(bit - model.sites));

        add_worth({{one_, 1}}, model.base);
        limit_size(model);
        for (vertex_id bit = 0; bit < model.bits(); ++bit)
            for (const unsigned value : {0U, 1U})
                add_worth(truth_of(bit, value), model.bit_worths[bit][value]);
        for (const counting_model::pair_worth& pair : model.pairs)
            add_pair(pair);
        for (std::size_t t = 0; t < model.targets.size(); ++t)
            add_target(model.targets[t], "c" + std::to_string(t) + '_');

        for (const auto& [variable, worth] : objective_)
            program_.variables[variable].objective = q.input->value_units(worth);
        if (q.at_least)
            require(objective_, relation::at_least, static_cast<double>(*q.at_least));
        if (program_.constraints.empty()) // the formats need one
            program_.constraints.push_back({{{one_, 1}}, relation::equal, 1});
    }

    integer_program<vertex_id> take() { return std::move(program_); }

private:
    using relation = linear_model::relation;
    using sum = std::map<std::size_t, value_type>; // the factor of each variable

    /// Neighbouring counts at which a target is worth the same.
    struct count_range {
        value_type least;
        value_type most;
        value_type worth;
    };

    static constexpr std::size_t none = static_cast<std::size_t>(-1);

    static void add_multiple(sum& to, const sum& part, value_type times) {
        for (const auto& [variable, factor] : part)
            if ((to[variable] += times * factor) == 0)
                to.erase(variable);
    }

    void account_for(std::size_t terms) {
        constexpr std::size_t bytes_per_entry = 128; // with the text that it becomes
        work_.spend(100 * (terms + 1));
        lease_.grow(bytes_per_entry * (terms + 1));
    }

    std::size_t add(std::string name) {
        account_for(1);
        program_.variables.push_back({std::move(name)});
        return program_.variables.size() - 1;
    }

    /// It leaves out an inequality that the variables' own bounds imply.
    void require(const sum& left, relation compares, double bound = 0) {
        linear_model::constraint made{{}, compares, bound};
        double least = 0;
        double most = 0;
        for (const auto& [variable, factor] : left) {
            const auto amount = static_cast<double>(factor);
            if (variable == one_) {
                made.bound -= amount;
            } else {
                made.terms.push_back({variable, amount});
                (factor < 0 ? least : most) += amount;
            }
        }
        if ((compares == relation::at_least || most <= made.bound) &&
            (compares == relation::at_most || least >= made.bound))
            return;
        account_for(made.terms.size());
        program_.constraints.push_back(std::move(made));
    }

    /// 1 if a bit has a value. One that does not exist, or is no candidate, is not set.
    sum truth_of(vertex_id bit, unsigned value) const {
        sum truth;
        if (value == 0)
            truth[one_] = 1;
        if (bit != no_vertex && of_bit_[bit] != none)
            truth[of_bit_[bit]] = value == 0 ? -1 : 1;
        return truth;
    }

    void add_worth(const sum& truth, value_type worth) {
        if (worth == no_solution)
            require(truth, relation::at_most);
        else
            add_multiple(objective_, truth, worth);
    }

    void limit_size(const counting_model& model) {
        sum size;
        for (std::size_t x = 0; x < program_.sites.size(); ++x)
            size[x] = 1;
        if (model.fewest == model.most)
            return require(size, relation::equal, model.most);
        require(size, relation::at_least, model.fewest);
        require(size, relation::at_most, model.most);
    }

    /// Only the side of p = x x' that the objective pushes against is needed.
    void add_pair(const counting_model::pair_worth& pair) {
        BOOST_ASSERT(pair.first < pair.second && pair.worth != 0);
        const std::size_t first = of_bit_[pair.first];
        const std::size_t second = of_bit_[pair.second];
        if (first == none || second == none)
            return;
        const std::size_t p =
            add("p" + std::to_string(pair.first) + '_' + std::to_string(pair.second));
        objective_[p] = pair.worth;
        if (pair.worth < 0)
            return require({{first, 1}, {second, 1}, {p, -1}}, relation::at_most, 1);
        require({{p, 1}, {first, -1}}, relation::at_most);
        require({{p, 1}, {second, -1}}, relation::at_most);
    }

    static std::vector<count_range> ranges_of(const counting_target& target, unsigned bit) {
        std::vector<count_range> ranges;
        for (std::size_t met = 0; met <= target.inputs.size(); ++met) {
            const value_type worth = target.worths.at(bit, met);
            const auto count = static_cast<value_type>(met);
            if (met > 0 && worth == target.worths.at(bit, met - 1) && worth != no_solution)
                ranges.back().most = count;
            else if (worth != no_solution)
                ranges.push_back({count, count, worth});
        }
        return ranges;
    }

    /// A case is a value of the target's own bit with a range. Exactly one holds, and the count
    /// lies between its ends. The last case of each value is what the others leave, and needs no
    /// variable.
    void add_target(const counting_target& target, const std::string& stem) {
        sum above_least;
        for (const bit_literal input : target.inputs)
            add_multiple(above_least, truth_of(bit_in(input), is_met(input, 1) ? 1 : 0), 1);
        sum above_most = above_least;
        const auto add_case = [&](const sum& holds, const count_range& range) {
            add_multiple(above_least, holds, -range.least);
            add_multiple(above_most, holds, -range.most);
            add_worth(holds, range.worth);
        };
        std::size_t cases = 0;
        for (const unsigned bit : {0U, 1U}) {
            sum left = truth_of(target.own_bit, bit);
            const std::vector<count_range> ranges = ranges_of(target, bit);
            if (left.empty() || ranges.empty()) {
                add_worth(left, no_solution);
                continue;
            }
            for (std::size_t i = 0; i + 1 < ranges.size(); ++i) {
                BOOST_ASSERT(ranges[i].most < ranges[i + 1].least);
                const sum holds{{add(stem + std::to_string(cases++)), 1}};
                add_case(holds, ranges[i]);
                add_multiple(left, holds, -1);
            }
            add_case(left, ranges.back());
            require(left, relation::at_least);
        }
        require(above_least, relation::at_least);
        require(above_most, relation::at_most);
    }

    meter& work_;
    memory_lease& lease_;
    std::vector<std::size_t> of_bit_;
    std::size_t one_ = none;
    sum objective_; // in the units of the weights
    integer_program<vertex_id> program_;
};

} // namespace

integer_program<vertex_id> formula_program(const resolved_question& q, meter& work,
                                           memory_lease& lease) {
    const formula& f = q.formula.value();
    sum_range(*q.input, f);
    bound_labels(*q.input, f);
    return model_writer(q, compile_set_formula(*q.input, f, work), work, lease).take();
}

} // namespace boost_tww::detail
